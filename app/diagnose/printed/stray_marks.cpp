#include "diagnose/printed/stray_marks.hpp"

#include "base/error.hpp"
#include "text/decode.hpp"
#include "text/digit_groups.hpp"
#include "text/punctuation.hpp"
#include "text/scanner.hpp"
#include "text/text.hpp"
#include "text/translation.hpp"

#include <algorithm>
#include <cctype>

namespace viewlab {
namespace {

using Tokens = std::vector<std::string_view>;

bool isOneOf(std::string_view token, std::string_view characters) {
    return token.size() == 1 && characters.find(token[0]) != std::string_view::npos;
}

/// Brackets, rules, quotes, arrows and emoji outside ASCII, which only ever frame a matrix.
bool isFrame(char32_t c) {
    const auto within = [c](char32_t first, char32_t last) { return c >= first && c <= last; };
    return within(0x2502, 0x254B) || within(0x2551, 0x2573) || within(0x239B, 0x23B3) || within(0x2308, 0x230B) ||
           within(0x27E6, 0x27EF) || within(0x3008, 0x300F) || within(0x2018, 0x201D) || within(0xF8EB, 0xF8FB) ||
           within(0x2600, 0x2714) || within(0x2717, 0x2775) || within(0x1F300, 0x1FAFF) ||
           std::u32string_view(U"■¦«»‖∣…•→⇒≈▶▸►▼").find(c) != std::u32string_view::npos;
}

bool isInWord(char32_t c) {
    return c < 0x80 ? std::isalnum(static_cast<int>(c)) != 0 || c == '_' : !isFrame(c);
}

/// Words and single marks, without the spaces. A frame counts as a "|".
Tokens tokensOf(std::string_view text) {
    Tokens tokens;
    bool inWord = false;
    for (Scanner scanner(text); !scanner.atEnd();) {
        const auto [c, bytes] = scanner.takeCharacter();
        const bool isPointInNumber = c == '.' && inWord && isDigit(tokens.back()[0]);
        const bool continues = inWord && (isInWord(c) || isPointInNumber);
        if (continues)
            tokens.back() = {tokens.back().data(), tokens.back().size() + bytes.size()};
        else if (c != ' ' && c != '\t' && c != '\f' && c != '\v' && c != '\0')
            tokens.push_back(isFrame(c) ? "|" : bytes);
        inWord = continues || isInWord(c);
    }
    return tokens;
}

bool isAsciiText(std::string_view token) {
    return std::all_of(token.begin(), token.end(), [](char c) { return static_cast<unsigned char>(c) < 0x80; });
}

bool isWord(std::string_view token) {
    return !isAsciiText(token) || isInWord(token[0]);
}

bool isListed(std::string_view token, std::string_view words) {
    return words.find(" " + lowerCase(token) + " ") != std::string_view::npos;
}

/// A word that changes the number beside it, or a mark that is not known to leave it alone.
bool isMeaningful(std::string_view token) {
    if (!isAsciiText(token)) // one character, or one of two bytes in a code page; more make a label
        return lengthOf(withValidCharacters(token)) <= (withValidCharacters(token) == token ? 1U : 2U);
    if (isWord(token))
        return isListed(token, // untranslated: words of code and of LaTeX
                        " minus neg negative pm mp pi deg degrees rad radians circ sin cos tan cot atan tanf sinf "
                        "cosf sqrt sqrtf exp frac overline bar mm cm km percent ");
    return !isOneOf(token, ",;:=()[]{}<>|&\"'`$#@*/\\.+");
}

std::string nameOf(std::string_view token) {
    const bool isOneCharacter = lengthOf(token) == 1 || withValidCharacters(token) != token;
    return isOneCharacter ? nameOfFirstCharacter(token) : tr("'{}'", token.substr(0, 200));
}

bool isBrokenNumber(std::string_view token) {
    return isWord(token) && isDigit(token[0]) && token.find_first_not_of("0123456789.") != std::string_view::npos;
}

/// Looks at the text between the entries.
class Surroundings {
public:
    Surroundings(std::string_view text, const std::vector<PrintedNumber>& entries) : text_(text), entries_(entries) {}

    void check() const {
        for (std::size_t i = 0; i < entries_.size(); ++i) {
            checkBefore(i);
            checkAfter(i);
            checkBrackets(i);
            if (i % 4 != 0)
                checkInsideRow(i);
        }
        checkAfterMatrix();
    }

private:
    std::string_view gapBefore(std::size_t i) const { return viewlab::gapBefore(text_, entries_, i); }

    /// The parts of the gaps that are on the entry's own line.
    std::string_view before(std::size_t i) const { return lastLineOf(gapBefore(i)); }
    std::string_view after(std::size_t i) const { return gapBefore(i + 1).substr(0, gapBefore(i + 1).find('\n')); }

    std::string_view printed(std::size_t i) const { return entries_[i].in(text_); }

    /// Whether this holds before every entry that starts a row, or before every other one.
    template <class Holds>
    bool everywhereLike(std::size_t i, Holds holds) const {
        for (std::size_t j = 0; j < entries_.size(); ++j)
            if ((j % 4 == 0) == (i % 4 == 0) && !holds(j))
                return false;
        return true;
    }

    int lineOf(std::size_t i) const { return lineAt(text_, entries_[i].end); }

    [[noreturn]] static void refuse(const std::string& why) { throw InputError(withValidCharacters(why)); }

    enum Side { Before, After };

    [[noreturn]] void refuseToken(std::size_t i, std::string_view token, Side side) const {
        const bool isLost = withValidCharacters(token).find("\uFFFD") != std::string::npos || token == "?";
        const std::string what =
            side == Before ? tr("On line {}, {} stands before {} and could change its value, as a sign or a unit does.",
                                lineOf(i), nameOf(token), printed(i))
                           : tr("On line {}, {} stands after {} and could change its value, as a sign or a unit does.",
                                lineOf(i), nameOf(token), printed(i));
        refuse(sentences({what, isLost ? tr("If it was a minus sign, type it again as '-', or save the text as UTF-8.")
                                       : tr("Write each entry as a plain number, such as -1.5.")}));
    }

    void checkBefore(std::size_t i) const {
        if (before(i).ends_with('\0')) // where TeX's symbol font has its minus
            refuseToken(i, before(i).substr(before(i).size() - 1), Before);
        Tokens tokens = tokensOf(before(i));
        if (tokens.empty())
            return checkLineAbove(i);
        const std::string_view last = tokens.back();
        const bool touches = before(i).ends_with(last);
        const bool endsInIdeograph =
            last.size() >= 6 && (static_cast<unsigned char>(last[last.size() - 3]) - 0xE4U) < 6;
        const bool endsInMinus = last.ends_with("负") || last.ends_with("負") || last.ends_with("一");
        if ((touches && isWord(last) && (isAsciiText(last) ? printed(i)[0] == '.' : !endsInIdeograph)) || endsInMinus ||
            (last == "+" && printed(i)[0] == '-') ||
            (touches && (last == "/" || last == ".") && tokens.size() == 1 && i % 4 != 0))
            refuseToken(i, last, Before);

        // A sign or a function may stand outside a bracket: -[1 0 0 0], cos(30).
        const std::size_t all = tokens.size();
        while (!tokens.empty() && isOneOf(tokens.back(), "([{\"'$*`"))
            tokens.pop_back();
        if (tokens.empty() || !isMeaningful(tokens.back()))
            return;
        const std::string_view mark = tokens.back();
        const bool standsApart = text_[mark.data() + mark.size() - text_.data()] == ' ';
        const bool afterWords = tokens.size() > 1 && !isOneOf(tokens[tokens.size() - 2], "=,;([{");
        const bool endsWords = afterWords && (mark == "!" || (isOneOf(mark, "-?") && tokens.size() < all));
        const bool isBullet = i % 4 == 0 && everywhereLike(i, [&](std::size_t j) {
                                  return before(j).find(std::string(mark) + " ") != std::string_view::npos;
                              });
        if (!standsApart || !(isBullet || endsWords))
            refuseToken(i, mark, Before);
    }

    /// A formula copied from a web page has each sign on a line of its own.
    void checkLineAbove(std::size_t i) const {
        const std::string_view gap = trim(gapBefore(i));
        const Tokens above = tokensOf(lastLineOf(gap));
        if (i > 0 && above.size() == 1 && isMeaningful(above[0]))
            refuseToken(i, above[0], Before);
    }

    void checkAfter(std::size_t i) const {
        if (i > 0 && gapBefore(i).empty() && !isOneOf(printed(i).substr(0, 1), "+-"))
            refuse(tr("On line {}, '{}{}' is not one number, and nothing parts it into two. Put spaces between the "
                      "entries, and write them without groups of digits.",
                      lineOf(i), printed(i - 1), printed(i)));
        const Tokens tokens = tokensOf(after(i));
        if (tokens.empty())
            return;
        const bool isLast = i + 1 == entries_.size();
        const bool touches = after(i).starts_with(tokens[0]);
        const bool leadsNext =
            !isLast && after(i).size() == gapBefore(i + 1).size() && !touches; // checkBefore names it
        const bool startsRemark = (isLast && (isOneOf(tokens[0], "!?%") || !isMeaningful(tokens[0]))) ||
                                  (!touches && tokens.size() > 1 && isOneOf(tokens[0], "%!-"));
        if (leadsNext && tokens.size() == 1)
            return;
        const bool endsRow = std::all_of(tokens.begin() + 1, tokens.end(), [](auto t) { return isOneOf(t, ",;)]}|"); });
        // untranslated: units, which elsewhere are labels or words
        if (!leadsNext && endsRow && isListed(tokens[0], " m px pt in ft k "))
            refuseToken(i, tokens[0], After);
        if (!startsRemark && (isMeaningful(tokens[0]) || (touches && !isAsciiText(tokens[0]))))
            refuseToken(i, tokens[0], After);
        if (tokens.size() > 1 && isOneOf(tokens[0], "*/\\") && isWord(tokens[1]) &&
            (tokens[0] != "\\" || isMeaningful(tokens[1])))
            refuseToken(
                i, {tokens[0].data(), static_cast<std::size_t>(tokens[1].data() - tokens[0].data()) + tokens[1].size()},
                After);
    }

    /// Spreadsheets and accountants write −1.5 as (1.5).
    void checkBrackets(std::size_t i) const {
        const auto isWrapped = [&](std::size_t j) {
            const Tokens tokens = tokensOf(before(j));
            const bool isCall = tokens.size() > 1 && isWord(tokens[tokens.size() - 2]);
            return !tokens.empty() && tokens.back() == "(" && !isCall && trim(after(j)).starts_with(')');
        };
        if (entries_[i].value > 0 && isWrapped(i) && !everywhereLike(1, isWrapped))
            refuse(tr("On line {0}, the parentheses in ({1}) could mean -{1}, as in a spreadsheet, or just {1}. Write "
                      "the one that you mean.",
                      lineOf(i), printed(i)));
    }

    /// Labels and separators come between all the entries of a row alike. What stands between only some is suspect.
    void checkInsideRow(std::size_t i) const {
        const std::string_view gap = gapBefore(i);
        const auto isSpaces = [&](std::size_t j) {
            return gapBefore(j).find_first_not_of(" \t") == std::string_view::npos;
        };
        if (gap.ends_with(',') && printed(i)[0] != '-' &&
            !everywhereLike(i, [&](std::size_t j) { return !isSpaces(j) || gapBefore(j).empty(); }))
            refuse(tr("On line {}, the comma in '{}{}{}' could part two numbers, mark decimals or group thousands, "
                      "since spaces part the other numbers. Is the matrix whole? Write it with decimal points.",
                      lineOf(i), printed(i - 1), gap, printed(i)));
        const auto hasWords = [&](std::size_t j) {
            const Tokens tokens = tokensOf(gapBefore(j));
            return std::any_of(tokens.begin(), tokens.end(), isWord);
        };
        const Tokens tokens = tokensOf(gap);
        for (std::size_t t = 0; t < tokens.size(); ++t) {
            const std::string_view token = tokens[t];
            const std::string_view next = t + 1 < tokens.size() ? tokens[t + 1] : "";
            if (token == "#" || token == "%" || (token == "/" && isOneOf(next, "/*")))
                return; // a comment
                        // untranslated: types
            const bool isType = isListed(token, " float double f32 f64 float32 float64 glfloat real scalar np tensor ");
            const bool isLabel = isOneOf(next, ":=") || isType;
            const bool isOdd = isWord(token)
                                   ? !isLabel && !everywhereLike(i, hasWords)
                                   : token != "\n" && isMeaningful(token) && gap.find('\n') == std::string_view::npos;
            if (isOdd || (isBrokenNumber(token) && gap.find('\n') == std::string_view::npos))
                refuseToken(i, token, Before);
        }
    }

    /// As in […]^T and […] / 2.
    void checkAfterMatrix() const {
        const std::size_t last = entries_.size() - 1;
        std::string_view rest = gapBefore(last + 1);
        if (const std::size_t end = rest.find("\\end{"); end != std::string_view::npos)
            rest.remove_prefix(std::min(rest.find('}', end), rest.size()));
        const std::string closed = replaceAll(rest, "\\right", "");
        rest = std::string_view(closed).substr(std::min(closed.find_first_not_of(")]} "), closed.size()));
        const std::size_t operand = rest.find_first_not_of(' ', 1);
        const bool scales =
            isOneOf(rest.substr(0, 1), "*/") && operand != std::string_view::npos && isDigit(rest[operand]);
        if (scales || rest.starts_with('^') || rest.starts_with("ᵀ"))
            refuse(tr(
                "On line {}, {} after the matrix changes all of it. Paste the result, with nothing left to work out.",
                lineOf(last), nameOfFirstCharacter(rest)));
    }

    std::string_view text_;
    const std::vector<PrintedNumber>& entries_;
};

} // namespace

void refuseStrayMarks(std::string_view text, const std::vector<PrintedNumber>& entries) {
    Surroundings(text, entries).check();
}

std::string likelyCauseOfMiscount(std::string_view text, const std::vector<PrintedNumber>& numbers) {
    std::string grouped;
    for (std::size_t i = 0; i <= numbers.size(); ++i) {
        const std::string_view gap = gapBefore(text, numbers, i);
        const bool isBetween = i > 0 && i < numbers.size();
        // Only what is directly beside a number on its line can have been part of the matrix.
        const Tokens left = i > 0 ? tokensOf(gap.substr(0, gap.find('\n'))) : Tokens();
        const Tokens right = i < numbers.size() ? tokensOf(lastLineOf(gap)) : Tokens();
        for (Tokens tokens : {left, right}) {
            std::erase_if(tokens, [](std::string_view token) { return isOneOf(token, ",;&|()[]{}\\-"); });
            if (tokens.size() == 1 && (isBrokenNumber(tokens[0]) || isMeaningful(tokens[0])) && tokens[0] != "4x4")
                return withValidCharacters(
                    tr("On line {}, {} is not understood: write each entry as a plain number, such as -1.5.",
                       lineAt(text, tokens[0].data() - text.data()), nameOf(tokens[0])));
        }
        if (!isBetween || numbers.size() <= 16 || !grouped.empty() || (gap != " " && gap != ","))
            continue;
        const std::string_view pair = text.substr(numbers[i - 1].begin, numbers[i].end - numbers[i - 1].begin);
        const int line = lineAt(text, numbers[i].begin);
        const double first = std::abs(numbers[i - 1].value);
        if (first >= 1 && first < 1000 && numbers[i - 1].decimals == 0 &&
            startsWithGroup(text.substr(numbers[i].begin)))
            grouped = gap == " " ? tr("If '{}' on line {} is one number, write it without the space.", pair, line)
                                 : tr("If '{}' on line {} is one number, write it without the comma.", pair, line);
    }
    return grouped;
}

} // namespace viewlab
