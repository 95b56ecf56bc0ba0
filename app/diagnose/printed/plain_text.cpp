#include "diagnose/printed/plain_text.hpp"

#include "text/punctuation.hpp"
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

std::size_t leadingDigits(std::string_view text) {
    return std::min(text.find_first_not_of("0123456789"), text.size());
}

std::string withoutColourCodes(std::string_view text) {
    std::string plain;
    for (std::size_t i = 0; i < text.size(); ++i) {
        if (text.substr(i).starts_with("\x1b["))
            i = std::min(text.find_first_not_of("0123456789;", i + 2), text.size());
        else
            plain += text[i];
    }
    return plain;
}

/// Thin spaces group digits, unless one of them is plainly between two numbers.
bool hasThinSeparators(std::string_view text) {
    for (const std::string_view thin : {"\u2009", "\u202F"})
        for (std::size_t at = text.find(thin); at != std::string_view::npos; at = text.find(thin, at + 1))
            if (const std::size_t digits = leadingDigits(text.substr(at + thin.size()));
                endsInDigit(text.substr(0, at)) && (digits == 1 || digits == 2))
                return true;
    return false;
}

/// Characters whose meaning depends on their neighbours: raised digits, fractions, and thin spaces.
std::string withPlainFigures(std::string_view text) {
    constexpr std::u32string_view raised = U"⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺";
    constexpr std::u32string_view fractions = U"½⅓⅔¼¾⅕⅛";
    std::string plain;
    bool wasRaised = false;
    const bool thinSpacesGroup = !hasThinSeparators(text);
    while (!text.empty()) {
        const std::string_view before = text;
        const char32_t character = takeCharacter(text).value_or(0);
        const std::size_t power = raised.find(character);
        const std::size_t fraction = fractions.find(character);
        const bool isThinSpace = thinSpacesGroup && (character == U'\u2009' || character == U'\u202F');
        if (power != std::u32string_view::npos)
            plain.append(wasRaised ? "" : "^").push_back("0123456789-+"[power]);
        else if (fraction != std::u32string_view::npos && !endsInDigit(plain))
            plain += {"1121311"[fraction], '/', "2334458"[fraction]};
        else if ((isThinSpace || character == U'’') && endsInDigit(plain) && leadingDigits(text) == 3)
            plain += '\''; // which the scanner knows as a mark between groups of digits
        else
            plain += before.substr(0, before.size() - text.size());
        wasRaised = power != std::u32string_view::npos;
    }
    return plain;
}

bool isAmong(std::string_view word, std::initializer_list<std::string_view> words) {
    return std::find(words.begin(), words.end(), word) != words.end();
}

/// Takes "{…}" from the front of the text, unless it has braces inside, and returns what it holds.
std::optional<std::string_view> takeGroup(std::string_view& text) {
    const std::size_t close = text.starts_with('{') ? text.find_first_of("{}", 1) : std::string_view::npos;
    if (close == std::string_view::npos || text[close] != '}')
        return std::nullopt;
    const std::string_view inside = text.substr(1, close - 1);
    text.remove_prefix(close + 1);
    return inside;
}

/// Commands that change only how a number looks.
std::string withoutLatexFormatting(std::string_view text) {
    std::string plain;
    for (std::size_t at = text.find('\\'); at != std::string_view::npos; at = text.find('\\')) {
        plain += text.substr(0, at);
        text.remove_prefix(at + 1);
        const std::string_view name = text.substr(0, text.find_first_not_of("abcdefghijklmnopqrstuvwxyz"));
        text.remove_prefix(name.size());
        if (isAmong(name, {"phantom", "hphantom", "vphantom", "hspace", "color", "textcolor", "cellcolor"})) {
            takeGroup(text);
            plain += name == "textcolor" ? takeGroup(text).value_or("") : "";
        } else if (isAmong(name, {"mathbf", "mathrm", "mathit", "mathtt", "mathsf", "boldsymbol", "bm", "text",
                                  "textbf", "textrm", "texttt", "mbox", "num", "boxed", "mathord", "mathbin"})) {
            plain += takeGroup(text).value_or("");
        } else if (isAmong(name, {"quad", "qquad", "displaystyle", "textstyle", "scriptstyle", "hfill", "bf", "t"})) {
            plain += ' ';
        } else {
            plain.append("\\").append(name);
        }
    }
    return plain.append(text);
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
