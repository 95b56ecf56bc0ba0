#include "diagnose/printed/whole_matrix.hpp"

#include "base/error.hpp"
#include "text/scanner.hpp"
#include "text/text.hpp"
#include "text/translation.hpp"

#include <algorithm>
#include <cmath>

namespace viewlab {
namespace {

/// The text before the matrix, without the brackets or the LaTeX that open it.
std::string_view beforeOpening(std::string_view lead) {
    if (const std::size_t begin = lead.rfind("\\begin{"); begin != std::string_view::npos)
        lead = lead.substr(0, begin);
    lead = lead.substr(0, lead.find_last_not_of("([{ \t\n") + 1);
    for (const std::string_view opening : {"\\left", "np.array", "array"})
        if (lead.ends_with(opening))
            lead.remove_suffix(opening.size());
    return lead.substr(0, lead.find_last_not_of(" \t\n") + 1);
}

/// The functions whose brackets are still open where the matrix begins.
std::vector<std::string> openCalls(std::string_view lead) {
    std::vector<std::string> names;
    for (std::size_t at = 0; at < lead.size(); ++at) {
        const std::string_view before = lead.substr(0, at);
        if (lead[at] == '(')
            names.emplace_back(before.substr(before.find_last_not_of(nameCharacters) + 1));
        else if (lead[at] == ')' && !names.empty())
            names.pop_back();
    }
    return names;
}

/// What follows its closing brackets, such as "t" and "inverse" in […]).T.inverse(). MATLAB's mark is "'".
std::vector<std::string> methodsAfter(std::string_view rest) {
    std::vector<std::string> names;
    Scanner text(rest);
    text.takeWhile(" \t\n,;");
    if (!text.isAtOneOf("])"))
        return names;
    for (text.takeWhile("()] ,\n"); text.isAtOneOf(".'"); text.takeWhile("()] ,\n"))
        names.emplace_back(text.take(".") ? text.takeWhile(nameCharacters) : text.takeBytes(1));
    return names;
}

} // namespace

double commonFactor(std::string_view text, const PrintedNumber& first) {
    const std::string_view lead = beforeOpening(text.substr(0, first.begin));
    const bool isLatex = text.substr(lead.size(), first.begin - lead.size()).find("\\begin{") != std::string_view::npos;
    const auto signAfter = [&](std::string_view before) {
        before = trim(lastLineOf(before));
        if (!before.ends_with('-'))
            return 1;
        before = trim(before.substr(0, before.size() - 1));
        return before.empty() || before.ends_with('=') || before.ends_with('$') || before.ends_with("\\[") ? -1 : 1;
    };
    const bool hasDecimalComma = lastLineOf(lead).find('.') == std::string_view::npos;
    const std::vector<PrintedNumber> numbers = scanNumbers(lead, hasDecimalComma ? Comma::Decimal : Comma::Separator);
    if (!numbers.empty()) {
        const PrintedNumber& number = numbers.back();
        const std::string_view before = lead.substr(0, number.begin);
        const std::string_view between = lead.substr(number.end);
        const std::string_view words = trim(lastLineOf(before));
        const bool isStarred = between.find_first_not_of(' ') + 1 == between.size() && between.ends_with('*') &&
                               (number.hasExponent || words.empty() ||
                                std::string_view("=:-").find(words.back()) != std::string_view::npos);
        const bool onSameLine = text.substr(number.end, first.begin - number.end).find('\n') == std::string_view::npos;
        const bool isCoefficient = isLatex ? number.exact || trim(before).ends_with('=')
                                           : number.exact && onSameLine && std::abs(number.value) < 1;
        const bool touchesBracket = text[number.end] == '[' && (words.empty() || words.ends_with('='));
        const bool isAnnounced = words.ends_with("scale factor is"); // untranslated: as Octave prints it
        if (isStarred || (between.empty() && (isCoefficient || touchesBracket || isAnnounced)))
            return number.value * signAfter(before);
    }
    if (isLatex)
        return signAfter(lead);
    const std::string_view beforeDash = trim(lead.substr(0, lead.size() - 1));
    if (lead.ends_with('-') && (beforeDash.ends_with('=') || text.substr(lead.size()).starts_with("np.")))
        throw InputError(tr("On line {}, the '-' before the matrix would change all of it. Paste the result, "
                            "or remove the dash if it is no sign.",
                            lineAt(text, lead.size())));
    return 1;
}

bool isTransposed(std::string_view text, const PrintedNumber& first, const PrintedNumber& last) {
    const std::string lead = lowerCase(text.substr(0, first.begin));
    const bool isInQuotes = std::count(lead.begin(), lead.end(), '\'') % 2 == 1;
    bool transposed = false;
    const auto apply = [&](const std::string& name) {
        if (name == "inv" || name.find("inverse") != std::string::npos || name.starts_with("invert"))
            throw InputError(
                tr("'{}' changes all of the matrix. Paste the result, with nothing left to work out.", name));
        transposed ^= name == "t" || name.find("transpose") != std::string::npos || (name == "'" && !isInQuotes);
    };
    for (const std::string& name : openCalls(lead))
        apply(name);
    for (const std::string& name : methodsAfter(lowerCase(text.substr(last.end))))
        apply(name);
    return transposed;
}

} // namespace viewlab
