#include "mesh/model_text.hpp"

#include "base/error.hpp"
#include "text/decode.hpp"
#include "text/digit_groups.hpp"
#include "text/numbers.hpp"
#include "text/punctuation.hpp"
#include "text/text.hpp"
#include "text/translation.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

namespace viewlab {
namespace {

constexpr std::size_t nowhere = std::string_view::npos;

bool isPlainNumeral(std::string_view word) {
    return std::all_of(word.begin(), word.end(), [](char letter) {
        return isDigit(letter) || letter == '.' || letter == '-' || letter == '+' || letter == 'e' || letter == 'E';
    });
}

/// "1.#INF" and "1.#QNAN" are no comments, but Microsoft's way to print those.
bool startsComment(std::string_view text, std::size_t at) {
    return text[at] == '#' &&
           !(at >= 2 && text.substr(at - 2, 3) == "1.#" && text.substr(at + 1, 1).find_first_of("IQ") == 0);
}

/// With ASCII for any other sign or digit. An unusual comma or space stays, since it may as well part two numbers.
std::string withAsciiSigns(std::string_view word) {
    const auto isGap = [](char letter) { return letter == ',' || letter == ' '; };
    const std::string plain = withPlainPunctuation(word);
    return std::count_if(plain.begin(), plain.end(), isGap) == std::count_if(word.begin(), word.end(), isGap)
               ? plain
               : std::string(word);
}

/// As C libraries print them: "inf", "-nan(ind)", "1.#QNAN".
bool namesNoNumber(std::string_view word) {
    if (word.starts_with('-') || word.starts_with('+'))
        word.remove_prefix(1);
    return word.starts_with("nan") || word == "inf" || word == "infinity" || word.starts_with("1.#");
}

std::string quotedBriefly(std::string_view text) {
    std::string shown = withValidCharacters(trim(text).substr(0, 60));
    std::replace_if(
        shown.begin(), shown.end(), [](char letter) { return static_cast<unsigned char>(letter) < ' '; }, ' ');
    return tr("'{}'", shown);
}

/// A sentence on what keeps this word from being a number, if it is something that people type.
std::string numberFlaw(std::string_view word) {
    const std::string plain = withAsciiSigns(word);
    if (plain == "-" || plain == "+")
        return tr("The sign {} stands apart from its number: take out the space.", quotedBriefly(word));
    const auto isAscii = [](char letter) { return static_cast<unsigned char>(letter) < 0x80; };
    if (const std::size_t at = std::find_if_not(plain.begin(), plain.end(), isAscii) - plain.begin(); at < plain.size())
        return tr("It holds {}: write numbers like -1234.5, in ASCII or UTF-8.",
                  nameOfFirstCharacter(plain.substr(at)));
    const auto isMark = [](char letter) { return letter == ',' || letter == '.' || letter == '\'' || letter == '_'; };
    if (!plain.empty() && plain.find_first_not_of("0123456789+-,.'_") == nowhere &&
        (std::count_if(plain.begin(), plain.end() - 1, isMark) > 1 || plain.find_first_of("'_") != nowhere))
        return tr("{} has digit groups, or is several numbers: write them like 1234.5, with spaces between.",
                  quotedBriefly(word));
    const std::size_t unit = plain.find_last_of("0123456789") + 1;
    if (unit > 0 && unit < plain.size() && isPlainNumeral(plain.substr(0, unit)))
        return tr("{} has the unit {}: give the number alone.", quotedBriefly(word), quotedBriefly(plain.substr(unit)));
    return "";
}

} // namespace

std::string decodeModelText(std::string bytes) {
    constexpr std::string_view noBreak = "\u00A0";
    std::string text = decodeText(std::move(bytes));
    for (std::size_t at = text.find(noBreak); at != nowhere; at = text.find(noBreak, at + 1)) {
        if (at == 0 || !isDigit(text[at - 1]) || !startsWithGroup(std::string_view(text).substr(at + noBreak.size())))
            std::fill_n(text.begin() + static_cast<std::ptrdiff_t>(at), noBreak.size(), ' ');
    }
    return text;
}

std::string_view takeModelWord(std::string_view& text) {
    const auto codeAt = [text](std::size_t at) { return at < text.size() ? static_cast<unsigned char>(text[at]) : 0; };
    std::size_t start = 0;
    while (start < text.size() && codeAt(start) <= ' ')
        ++start;
    std::size_t end = start;
    // Most of a model's time is spent here, and most characters pass the first test.
    while (codeAt(end) > '#' || (codeAt(end) > ' ' && !startsComment(text, end)))
        ++end;
    const std::string_view word(text.data() + start, end - start);
    text.remove_prefix(end);
    return word;
}

bool isKeyword(std::string_view word, std::string_view keyword) {
    return word == keyword || (word.size() == keyword.size() && lowerCase(word) == keyword);
}

bool mayBeSpacedGroup(std::string_view first, std::string_view second) {
    const std::string_view whole = second.substr(0, second.find_first_of(".,"));
    return whole.size() == 3 && isAllDigits(whole) && mayLeadGroups(withAsciiSigns(first));
}

void ModelText::Mark::note(std::string_view word, std::string_view plain, std::string_view mark) {
    if (isDecimal || plain.find(mark) == nowhere)
        return;
    isDecimal = !isGroupedBy(plain, mark);
    if (!isDecimal && firstDoubtful.empty())
        firstDoubtful = word;
}

std::optional<double> ModelText::number(std::string_view word) {
    if (word.empty())
        return std::nullopt;
    if (!isPlainNumeral(word))
        return unusualNumber(word);
    point_.note(word, word, ".");
    return parseNumber(word);
}

std::optional<double> ModelText::unusualNumber(std::string_view word) {
    std::string plain = lowerCase(withAsciiSigns(word));
    if (plain.ends_with(',')) // as in "1.5, 2, 3"
        plain.pop_back();
    if (namesNoNumber(plain))
        return NAN;
    if (const std::vector<std::string> parts = split(plain, '/'); parts.size() == 2) {
        const auto above = isPlainNumeral(parts[0]) ? parseNumber(parts[0]) : std::nullopt;
        const auto below = isPlainNumeral(parts[1]) ? parseNumber(parts[1]) : std::nullopt;
        return above && below ? std::optional(*above / *below) : std::nullopt;
    }
    const std::string decimal =
        replaceAll(replaceAll(replaceAll(plain, ",", "."), "d+", "e+"), "d-", "e-"); // Fortran's exponent
    if (!isPlainNumeral(decimal) || std::count(decimal.begin(), decimal.end(), '.') > 1)
        return std::nullopt;
    point_.note(word, plain, ".");
    comma_.note(word, plain, ",");
    return parseNumber(decimal);
}

void ModelText::requireClearNumbers() const {
    for (const auto& [mark, letter] : {std::pair{comma_, ","}, std::pair{point_, "."}}) {
        const std::string_view word = mark.firstDoubtful;
        // A point is decimal unless the file shows that its writer used the comma for that.
        if (word.empty() || mark.isDecimal || (*letter == '.' && !comma_.isDecimal))
            continue;
        fail(word, tr("'{}' could be {} or {}. Write all numbers with a decimal point, and without digit groups.", word,
                      replaceAll(word, ",", "."), replaceAll(word, letter, "")));
    }
}

std::string_view ModelText::restOfLine(std::string_view place) const {
    const std::string_view rest = text_.substr(place.data() - text_.data());
    return rest.substr(0, rest.find('\n'));
}

void ModelText::fail(std::string_view place, const std::string& cause) const {
    throw InputError(fmt::format("{}:{}: {}", textOf(path_), lineAt(text_, place.data() - text_.data()), cause));
}

void ModelText::failToRead(std::string_view place, std::string_view expected) const {
    const std::size_t lineStart = text_.substr(0, place.data() - text_.data()).rfind('\n') + 1;
    const std::string_view line = restOfLine(text_.substr(lineStart));
    std::string flaw;
    std::string groups;
    std::string_view rest = line;
    for (std::string_view before, word = takeModelWord(rest); !word.empty() && flaw.empty();
         before = word, word = takeModelWord(rest)) {
        flaw = numberFlaw(word);
        if (groups.empty() && mayBeSpacedGroup(before, word))
            groups = tr("If '{} {}' is one number, write it without digit groups.", before,
                        withValidCharacters(word.substr(0, 30)));
    }
    // Translators: a line of a file, what it should be ("a vertex, which has three numbers"), and advice.
    fail(place, tr("{} is not {}. {}", quotedBriefly(line), expected,
                   !flaw.empty()     ? flaw
                   : !groups.empty() ? groups
                                     : tr("Export the model again.")));
}

} // namespace viewlab
