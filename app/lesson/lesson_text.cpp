#include "lesson/lesson_text.hpp"

#include "base/error.hpp"
#include "base/limits.hpp"
#include "text/text.hpp"
#include "text/translation.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace viewlab {
namespace {

constexpr std::string_view commandLetters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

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
std::string withoutLatexHabits(std::string_view text) {
    // clang-format off
    constexpr std::array<std::pair<std::string_view, std::string_view>, 42> conventions{{
        {"\\begin{bmatrix}", "\\matrix{"}, {"\\end{bmatrix}", "}"}, {"\\begin{pmatrix}", "\\matrix{"}, {"\\end{pmatrix}", "}"},
        {"\\mathbf", "\\vec"}, {"\\boldsymbol", "\\vec"}, {"\\mathrm", "\\text"}, {"\\operatorname", "\\text"},
        {"\\dfrac", "\\frac"}, {"\\tfrac", "\\frac"}, {"\\qquad", "\\quad"}, {"\\left", ""}, {"\\right", ""},
        {"\\sin", "sin"}, {"\\cos", "cos"}, {"\\tan", "tan"}, {"\\cdot", "·"}, {"\\times", "×"}, {"\\pm", "±"},
        {"\\le", "≤"}, {"\\leq", "≤"}, {"\\ge", "≥"}, {"\\geq", "≥"}, {"\\ne", "≠"}, {"\\neq", "≠"}, {"\\approx", "≈"},
        {"\\to", "→"}, {"\\infty", "∞"}, {"^\\circ", "°"}, {"\\dots", "…"}, {"\\top", "\\text{T}"},
        {"\\alpha", "α"}, {"\\beta", "β"}, {"\\gamma", "γ"}, {"\\delta", "δ"}, {"\\theta", "θ"}, {"\\lambda", "λ"},
        {"\\pi", "π"}, {"\\phi", "φ"}, {"\\varphi", "φ"}, {"\\psi", "ψ"}, {"\\omega", "ω"}}};
    // clang-format on
    std::string plain;
    while (!text.empty()) {
        const auto takes = [&](const auto& habit) {
            if (!habit.first.ends_with('}'))
                return takeCommand(text, habit.first);
            const bool begins = text.starts_with(habit.first);
            text.remove_prefix(begins ? habit.first.size() : 0);
            return begins;
        };
        const auto* const habit = std::find_if(conventions.data(), conventions.data() + conventions.size(), takes);
        if (habit != conventions.data() + conventions.size()) {
            plain += habit->second;
        } else if (takeCommand(text, "\\sqrt")) {
            const std::string inside(takeArgument(text));
            plain += inside.size() > 1 ? "√(" + inside + ")" : "√" + inside;
        } else {
            const std::size_t length = text.starts_with("\\\\") ? 2 : 1;
            plain += text.starts_with("\\,") || text.starts_with("\\;") ? " " : text.substr(0, length);
            text.remove_prefix(text.starts_with("\\,") || text.starts_with("\\;") ? 2 : length);
        }
    }
    return plain;
}

/// A line of text has no room for a built-up fraction.
std::string withSlashedFractions(std::string_view text, int depth = 0) {
    const auto operand = [&] {
        const std::string inside = withSlashedFractions(takeArgument(text), depth + 1);
        return inside.find_first_of("+-−/ ") == std::string::npos ? inside : "(" + inside + ")";
    };
    std::string slashed;
    while (!text.empty()) {
        if (depth < limits::nesting && takeCommand(text, "\\frac")) {
            slashed += operand() + "/";
            slashed += operand();
        } else {
            slashed += text.front();
            text.remove_prefix(1);
        }
    }
    return slashed;
}

void requireSoundMaths(const std::string& maths, bool isDisplayed) {
    if (std::count(maths.begin(), maths.end(), '{') != std::count(maths.begin(), maths.end(), '}'))
        throw InputError(tr("the braces of {} do not match.", maths));
    const std::vector<std::string> anywhere{"color", "vec", "text"};
    const std::vector<std::string> displayed{"frac", "matrix", "table",   "column", "numbers", "when",
                                             "mark", "blank",  "compare", "quad",   "hfill"};
    const std::vector<std::string> pieces = split(replaceAll(maths, "\\\\", " "), '\\');
    for (std::size_t i = 1; i < pieces.size(); ++i) {
        const std::string name = pieces[i].substr(0, pieces[i].find_first_not_of(commandLetters));
        const auto isIn = [&](const std::vector<std::string>& names) {
            return std::count(names.begin(), names.end(), name) > 0;
        };
        if (isIn(displayed) && !isDisplayed)
            throw InputError(tr("\\{} needs a line of its own. Put it between double dollar signs.", name));
        if (!isIn(displayed) && !isIn(anywhere))
            throw InputError(
                tr("the command \\{} is not known here. Type a symbol as it is, or use one of these: \\{} \\{}.", name,
                   join(anywhere, " \\"), join(displayed, " \\")));
    }
}

std::string withPlainMaths(std::string_view markup, bool isStrict) {
    std::string plain;
    while (!markup.empty()) {
        const bool isDisplayed = markup.starts_with("$$");
        const std::string_view fence = isDisplayed ? "$$" : "$";
        const std::size_t close = markup.starts_with('$') ? markup.find(fence, fence.size()) : std::string_view::npos;
        std::size_t length = std::min<std::size_t>(markup.starts_with('\\') ? 2 : 1, markup.size());
        if (close != std::string_view::npos) {
            length = close + fence.size();
            const std::string maths = withoutLatexHabits(markup.substr(0, length));
            const std::string shown = isDisplayed ? maths : withSlashedFractions(maths);
            if (isStrict)
                requireSoundMaths(shown, isDisplayed);
            plain += shown;
        } else if (isStrict && (markup.starts_with('$') || markup.starts_with("\\[") || markup.starts_with("\\("))) {
            throw InputError(
                tr("mathematics stands between two dollar signs, or between two pairs of them. For a dollar "
                   "sign itself, write \\$."));
        } else {
            plain += markup.substr(0, length);
        }
        markup.remove_prefix(length);
    }
    return plain;
}

/// A letter or a vector, with its subscript and its prime.
std::string_view takeSymbol(std::string_view& text) {
    const std::string_view before = text;
    takeCommand(text, "\\vec");
    takeArgument(text);
    if (text.starts_with('_')) {
        text.remove_prefix(1);
        takeArgument(text);
    }
    if (text.starts_with("′"))
        takeCharacter(text);
    return before.substr(0, before.size() - text.size());
}

/// Takes what is not a symbol off the front of some mathematics, and gives it as markup knows it.
std::string takeOtherThanSymbol(std::string_view& text) {
    const std::string_view before = text;
    const auto live = [&] { return "{{{" + std::string(takeArgument(text)) + "}}}"; };
    if (takeCommand(text, "\\numbers"))
        return liveNumbersOf(takeArgument(text));
    if (takeCommand(text, "\\when"))
        return "\\when" + live();
    if (takeCommand(text, "\\compare")) {
        const std::string left = live();
        return "\\compare" + left + live();
    }
    if (takeCommand(text, "\\color")) {
        if (const std::string_view name = takeArgument(text); !name.starts_with("{{") && !inkNamed(name))
            throw InputError(tr("unknown colour '{}'. {}", name, suggestName(name, inkNames.all())));
    } else if (takeCommand(text, "\\text") || takeCommand(text, "\\blank")) {
        takeArgument(text);
    } else if (text.starts_with("\\\\")) {
        text.remove_prefix(2);
    } else if (text.starts_with('\\') && !text.starts_with("\\vec")) {
        text.remove_prefix(std::min(text.find_first_not_of(commandLetters, 1), text.size()));
    } else if (text.starts_with("{{") && !text.starts_with("{{{")) {
        text.remove_prefix(std::min(text.find("}}"), text.size() - 2) + 2);
    } else if (text.starts_with("sin") || text.starts_with("cos") || text.starts_with("tan")) {
        text.remove_prefix(3);
    } else if (text.find_first_of("{}^()[] ") == 0) {
        text.remove_prefix(1);
    }
    return std::string(before.substr(0, before.size() - text.size()));
}

/// Colours the symbols, and writes the commands that take expressions with live values.
std::string expandedText(std::string_view text, const SymbolInks& symbols) {
    std::string result;
    bool inMaths = false;
    while (!text.empty()) {
        const bool isEscape = !inMaths && text.front() == '\\';
        if (text.front() == '$' || !inMaths) {
            const std::size_t length = isEscape || text.starts_with("$$") ? std::min<std::size_t>(2, text.size()) : 1;
            inMaths = inMaths != (text.front() == '$');
            result += text.substr(0, length);
            text.remove_prefix(length);
        } else if (const std::string other = takeOtherThanSymbol(text); !other.empty()) {
            result += other;
        } else {
            const std::string_view symbol = takeSymbol(text);
            const auto found = symbols.find(symbol);
            result += found == symbols.end() ? std::string(symbol)
                                             : fmt::format("\\color{{{}}}{{{}}}", inkNames[found->second], symbol);
        }
    }
    return result;
}

} // namespace

std::string markupOfLessonText(std::string_view text, const SymbolInks& symbols, bool isStrict) {
    return expandedText(withPlainMaths(text, isStrict), symbols);
}

} // namespace viewlab
