#include "diagnose/printed/plain_text.hpp"

#include "text/digit_groups.hpp"
#include "text/punctuation.hpp"
#include "text/scanner.hpp"
#include "text/text.hpp"

#include <algorithm>

namespace viewlab {
namespace {

using Replacements = std::initializer_list<std::pair<const char*, const char*>>;

std::string replaced(std::string text, Replacements replacements) {
    for (const auto& [from, to] : replacements)
        text = replaceAll(text, from, to);
    return text;
}

bool endsInDigit(std::string_view text) {
    return !text.empty() && isDigit(text.back());
}

std::string withoutColourCodes(std::string_view coloured) {
    std::string plain;
    for (Scanner text(coloured); !text.atEnd(); text.takeBytes(1)) { // a code ends in one letter
        plain += text.takeUntil("\x1b[");
        text.take("\x1b[");
        text.takeWhile("0123456789;");
    }
    return plain;
}

/// Thin spaces group digits, unless one of them is plainly between two numbers.
bool hasThinSeparators(std::string_view text) {
    for (const std::string_view thin : {"\u2009", "\u202F"})
        for (std::size_t at = text.find(thin); at != std::string_view::npos; at = text.find(thin, at + 1))
            if (const std::size_t digits = Scanner(text.substr(at + thin.size())).takeWhile(asciiDigits).size();
                endsInDigit(text.substr(0, at)) && (digits == 1 || digits == 2))
                return true;
    return false;
}

/// Characters whose meaning depends on their neighbours: raised digits, fractions, and thin spaces.
std::string withPlainFigures(std::string_view typeset) {
    constexpr std::u32string_view raised = U"⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺";
    constexpr std::u32string_view fractions = U"½⅓⅔¼¾⅕⅛";
    std::string plain;
    bool wasRaised = false;
    const bool thinSpacesGroup = !hasThinSeparators(typeset);
    for (Scanner text(typeset); !text.atEnd();) {
        const auto [character, bytes] = text.takeCharacter();
        const std::size_t power = raised.find(character);
        const std::size_t fraction = fractions.find(character);
        const bool isThinSpace = thinSpacesGroup && (character == U'\u2009' || character == U'\u202F');
        if (power != std::u32string_view::npos)
            plain.append(wasRaised ? "" : "^").push_back("0123456789-+"[power]);
        else if (fraction != std::u32string_view::npos && !endsInDigit(plain))
            plain += {"1121311"[fraction], '/', "2334458"[fraction]};
        else if ((isThinSpace || character == U'’') && endsInDigit(plain) && startsWithGroup(text.rest()))
            plain += '\''; // which the scanner knows as a mark between groups of digits
        else
            plain += bytes;
        wasRaised = power != std::u32string_view::npos;
    }
    return plain;
}

/// Takes "{…}", unless it has braces inside, and returns what it holds.
std::string_view takeFlatGroup(Scanner& text) {
    const std::size_t close = text.isAt("{") ? text.rest().find_first_of("{}", 1) : std::string_view::npos;
    return close != std::string_view::npos && text.isAtOneOf("}", close)
               ? text.takeBytes(close + 1).substr(1, close - 1)
               : "";
}

/// Commands that change only how a number looks. A name ends at a capital, as the tab does in "\tView".
std::string withoutLatexFormatting(std::string_view latex) {
    Scanner text(latex);
    std::string plain(text.takeUntil("\\"));
    while (text.take("\\")) {
        const std::string_view name = text.takeWhile(smallLetters);
        const auto isAmong = [&](std::initializer_list<std::string_view> names) {
            return std::count(names.begin(), names.end(), name) > 0;
        };
        if (isAmong({"phantom", "hphantom", "vphantom", "hspace", "color", "textcolor", "cellcolor"})) {
            takeFlatGroup(text);
            plain += name == "textcolor" ? takeFlatGroup(text) : "";
        } else if (isAmong({"mathbf", "mathrm", "mathit", "mathtt", "mathsf", "boldsymbol", "bm", "text", "textbf",
                            "textrm", "texttt", "mbox", "num", "boxed", "mathord", "mathbin"})) {
            plain += takeFlatGroup(text);
        } else if (isAmong({"quad", "qquad", "displaystyle", "textstyle", "scriptstyle", "hfill", "bf", "t"})) {
            plain += ' ';
        } else {
            plain.append("\\").append(name);
        }
        plain += text.takeUntil("\\");
    }
    return plain;
}

/// "× 10^", "x10^" and "·10^" all become "*10^". A PDF drops the "^", but a sign still shows where it was.
std::string withPlainPowers(std::string text) {
    for (const char* times : {"×", "·", "⋅", "x", "X", "*"})
        for (const char* before : {" ", ""})
            for (const char* after : {" ", ""}) {
                const std::string ten = std::string(before) + times + after + "10";
                text = replaceAll(replaceAll(text, ten + "^", "*10^"), ten + "-", "*10^-");
                text = replaceAll(text, ten + "**", "*10^");
            }
    return text;
}

} // namespace

std::string withPlainSigns(std::string_view text) {
    // The first three are dashes in UTF-8 that some program took for Windows-1252.
    std::string plain = replaced(withoutColourCodes(text), {{"âˆ’", "-"},
                                                            {"â€“", "-"},
                                                            {"â€”", "-"},
                                                            {"&minus;", "-"},
                                                            {"&ndash;", "-"},
                                                            {"&#8722;", "-"},
                                                            {"&#x2212;", "-"},
                                                            {"\\u2212", "-"},
                                                            {"\uF02D", "-"},
                                                            {"&nbsp;", " "},
                                                            {"&amp;", "&"},
                                                            {"，", ", "},
                                                            {"、", ", "},
                                                            {"\u2062", "*"},
                                                            {"\u2028", "\n"},
                                                            {"\u2029", "\n"}});
    plain = replaced(withPlainPunctuation(withPlainFigures(plain)), {{"\\\\", ";"},
                                                                     {"\\,", ""},
                                                                     {"\\!", ""},
                                                                     {"\\;", " "},
                                                                     {"\\:", " "},
                                                                     {"\\ ", " "},
                                                                     {"\\textminus", "-"},
                                                                     {"\\textendash", "-"}});
    plain = replaced(withoutLatexFormatting(plain), {{"{-}", "-"},
                                                     {"$-$", "-"},
                                                     {"{,}", ","},
                                                     {"{.}", "."},
                                                     {"√", "sqrt"},
                                                     {"∞", "inf"},
                                                     {"\\infty", "inf"},
                                                     {"\\dfrac", "\\frac"},
                                                     {"\\tfrac", "\\frac"},
                                                     {"\\r\\n", "\n"},
                                                     {"\\n", "\n"},
                                                     {"{\\times}", "*"},
                                                     {" \\times ", "*"},
                                                     {"\\times ", "*"},
                                                     {"\\times", "*"},
                                                     {" \\cdot ", "*"},
                                                     {"\\cdot ", "*"},
                                                     {"\\cdot", "*"},
                                                     {" \\sqrt", "\\sqrt"}});
    return replaceAll(withPlainPowers(plain), "×", "x");
}

} // namespace viewlab
