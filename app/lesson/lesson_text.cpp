#include "lesson/lesson_text.hpp"

#include "base/error.hpp"
#include "base/limits.hpp"
#include "text/latex_scanner.hpp"
#include "text/text.hpp"
#include "text/translation.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace viewlab {
namespace {

std::string liveNumbersOf(std::string_view matrix) {
    std::string text = "\\matrix{";
    for (int i = 0; i < 16; ++i)
        text += fmt::format("{}{{{{round(entry('{}', {}, {}), 2)}}}}",
                            i == 0       ? ""
                            : i % 4 == 0 ? "\\\\"
                                         : "&",
                            matrix, i / 4 + 1, i % 4 + 1);
    return text + "}";
}

/// What people who know LaTeX will type, as markup writes it.
std::string withoutLatexHabits(std::string_view formula) {
    // clang-format off
    constexpr std::pair<std::string_view, std::string_view> habits[] = {
        {"\\begin{bmatrix}", "\\matrix{"}, {"\\end{bmatrix}", "}"}, {"\\begin{pmatrix}", "\\matrix{"}, {"\\end{pmatrix}", "}"},
        {"\\mathbf", "\\vec"}, {"\\boldsymbol", "\\vec"}, {"\\mathrm", "\\text"}, {"\\operatorname", "\\text"},
        {"\\dfrac", "\\frac"}, {"\\tfrac", "\\frac"}, {"\\qquad", "\\quad"}, {"\\left", ""}, {"\\right", ""},
        {"\\sin", "sin"}, {"\\cos", "cos"}, {"\\tan", "tan"}, {"\\cdot", "·"}, {"\\times", "×"}, {"\\pm", "±"},
        {"\\le", "≤"}, {"\\leq", "≤"}, {"\\ge", "≥"}, {"\\geq", "≥"}, {"\\ne", "≠"}, {"\\neq", "≠"}, {"\\approx", "≈"},
        {"\\to", "→"}, {"\\infty", "∞"}, {"^\\circ", "°"}, {"\\dots", "…"}, {"\\top", "\\text{T}"},
        {"\\alpha", "α"}, {"\\beta", "β"}, {"\\gamma", "γ"}, {"\\delta", "δ"}, {"\\theta", "θ"}, {"\\lambda", "λ"},
        {"\\pi", "π"}, {"\\phi", "φ"}, {"\\varphi", "φ"}, {"\\psi", "ψ"}, {"\\omega", "ω"}, {"\\,", " "}, {"\\;", " "}};
    // clang-format on
    std::string plain;
    for (LatexScanner text(formula); !text.atEnd();) {
        const auto takes = [&](const auto& habit) { return text.takeWord(habit.first); };
        if (const auto* habit = std::find_if(std::begin(habits), std::end(habits), takes); habit != std::end(habits)) {
            plain += habit->second;
        } else if (text.takeWord("\\sqrt")) {
            const std::string inside(text.takeArgument());
            plain += inside.size() > 1 ? "√(" + inside + ")" : "√" + inside;
        } else {
            plain += text.takeToken();
        }
    }
    return plain;
}

/// A line of text has no room for a built-up fraction.
std::string withSlashedFractions(std::string_view formula, int depth = 0) {
    LatexScanner text(formula);
    const auto operand = [&] {
        const std::string inside = withSlashedFractions(text.takeArgument(), depth + 1);
        return inside.find_first_of("+-−/ ") == std::string::npos ? inside : "(" + inside + ")";
    };
    std::string slashed;
    while (!text.atEnd()) {
        if (depth < limits::nesting && text.takeWord("\\frac")) {
            slashed += operand() + "/";
            slashed += operand();
        } else {
            slashed += text.takeBytes(1);
        }
    }
    return slashed;
}

void requireSoundMaths(const std::string& maths, std::string_view fence) {
    if (std::count(maths.begin(), maths.end(), '{') != std::count(maths.begin(), maths.end(), '}'))
        throw InputError(tr("the braces of {} do not match.", fmt::format("{0}{1}{0}", fence, maths)));
    const std::vector<std::string> anywhere{"color", "vec", "text"};
    const std::vector<std::string> displayed{"frac", "matrix", "table",   "column", "numbers", "when",
                                             "mark", "blank",  "compare", "quad",   "hfill"};
    for (LatexScanner text(maths); !text.atEnd();) {
        const std::string_view token = text.takeToken();
        if (!token.starts_with('\\') || token == "\\\\")
            continue;
        const std::string_view name = token.substr(1);
        const auto isIn = [&](const std::vector<std::string>& names) {
            return std::count(names.begin(), names.end(), name) > 0;
        };
        if (isIn(displayed) && fence == "$")
            throw InputError(tr("\\{} needs a line of its own. Put it between double dollar signs.", name));
        if (!isIn(displayed) && !isIn(anywhere))
            throw InputError(
                tr("the command \\{} is not known here. Type a symbol as it is, or use one of these: \\{} \\{}.", name,
                   join(anywhere, " \\"), join(displayed, " \\")));
    }
}

/// Takes the next piece of a formula, and gives it as markup knows it: a symbol gets its colour, and a command that
/// takes expressions gets live values.
std::string takeExpanded(LatexScanner& text, const SymbolInks& symbols) {
    const std::size_t begin = text.place();
    const auto live = [&] { return "{{{" + std::string(text.takeArgument()) + "}}}"; };
    if (text.takeWord("\\numbers"))
        return liveNumbersOf(text.takeArgument());
    if (text.takeWord("\\when"))
        return "\\when" + live();
    if (text.takeWord("\\compare")) {
        const std::string left = live();
        return "\\compare" + left + live();
    }
    if (text.takeWord("\\color")) {
        if (const std::string_view name = text.takeArgument(); !name.starts_with("{{") && !inkNamed(name))
            throw InputError(tr("unknown colour '{}'. {}", name, suggestName(name, inkNames.all())));
    } else if (text.takeAny({"\\text", "\\blank"})) {
        text.takeArgument();
    } else if (text.isAt("{{") && !text.isAt("{{{")) {
        text.takeUntil("}}");
        text.take("}}");
    } else if (text.isAtOneOf("\\{}^()[] ") && !text.isAt("\\vec")) {
        text.takeToken();
    } else if (!text.takeFunctionName()) { // a letter or a vector, with its subscript and its prime
        text.takeWord("\\vec");
        text.takeArgument();
        if (text.take("_"))
            text.takeArgument();
        text.take("′");
        if (const auto symbol = symbols.find(text.since(begin)); symbol != symbols.end())
            return fmt::format("\\color{{{}}}{{{}}}", inkNames[symbol->second], symbol->first);
    }
    return std::string(text.since(begin));
}

} // namespace

std::string markupOfLessonText(std::string_view source, const SymbolInks& symbols, bool isStrict) {
    std::string markup;
    for (LatexScanner text(source); !text.atEnd();) {
        const std::string_view fence = text.isAt("$$") ? "$$" : "$";
        if (const auto typed = text.takeMaths(fence)) {
            const std::string plain = withoutLatexHabits(*typed);
            const std::string shown = fence == "$" ? withSlashedFractions(plain) : plain;
            if (isStrict)
                requireSoundMaths(shown, fence);
            markup += fence;
            for (LatexScanner formula(shown); !formula.atEnd();)
                markup += takeExpanded(formula, symbols);
            markup += fence;
        } else if (isStrict && text.takeAny({"$", "\\[", "\\("})) {
            throw InputError(
                tr("mathematics stands between two dollar signs, or between two pairs of them. For a dollar "
                   "sign itself, write \\$."));
        } else {
            markup += text.takeProse();
        }
    }
    return markup;
}

} // namespace viewlab
