#include "export/latex.hpp"

#include "base/numbers.hpp"
#include "base/text.hpp"
#include "pipeline/formula_text.hpp"

#include <fmt/format.h>

namespace viewlab {
namespace {

std::string latexMaths(std::string text) {
    const std::initializer_list<std::pair<const char*, const char*>> signs{
        {"−", "-"},        {"·", "\\cdot "}, {"cos", "\\cos"},  {"sin", "\\sin"},
        {"α", "\\alpha "}, {"β", "\\beta "}, {"γ", "\\gamma "}, {"φ", "\\varphi "}};
    for (const auto& [from, to] : signs)
        text = replaceAll(text, from, to);
    return text;
}

std::string latexName(const Factor& factor) {
    return factor.name.ends_with('}') ? replaceAll(factor.name, "_{", "_{\\mathrm{") + "}" : factor.name;
}

std::string latexNumber(double value) {
    const std::vector<std::string> parts = split(formatShort(withoutDust(value), 5), 'e');
    return parts.size() == 1 ? parts[0] : fmt::format("{} \\times 10^{{{}}}", parts[0], std::stoi(parts[1]));
}

std::string latexMatrix(const Factor& factor, bool symbols) {
    std::string text = "\\begin{bmatrix}\n";
    for (int i = 0; i < 16; ++i) {
        text += i % 4 == 0 ? "  " : " & ";
        text += symbols ? latexMaths(formulaText(factor.formulas[i / 4][i % 4], FormulaStyle::Fractions))
                        : latexNumber(factor.matrix[i % 4][i / 4]);
        text += i == 15 ? "\n" : i % 4 == 3 ? " \\\\\n" : "";
    }
    return text + "\\end{bmatrix}";
}

std::string latexColumn(const Vec4& v) {
    return fmt::format(R"(\begin{{bmatrix}} {} \\ {} \\ {} \\ {} \end{{bmatrix}})", latexNumber(v.x), latexNumber(v.y),
                       latexNumber(v.z), latexNumber(v.w));
}

} // namespace

std::string latexText(std::string_view text) {
    std::string escaped;
    for (const char letter : text) {
        const char* name = letter == '\\'  ? "backslash"
                           : letter == '<' ? "less"
                           : letter == '>' ? "greater"
                           : letter == '|' ? "bar"
                           : letter == '^' ? "asciicircum"
                           : letter == '~' ? "asciitilde"
                                           : nullptr;
        if (name)
            escaped += fmt::format("\\text{}{{}}", name);
        else if (std::string_view("#$%&_{}").find(letter) != std::string_view::npos)
            escaped += {'\\', letter};
        else
            escaped += static_cast<unsigned char>(letter) < 32 ? ' ' : letter;
    }
    return escaped;
}

std::string factorsAsLatex(const std::vector<Factor>& factors, bool symbols) {
    std::string text;
    for (const Factor& factor : factors)
        text += fmt::format("\\[\n{} = {}\n\\]\n", latexName(factor), latexMatrix(factor, symbols));
    return text;
}

std::string derivationAsLatex(const Product& product, bool symbols) {
    std::vector<std::string> names;
    std::vector<std::string> matrices;
    for (auto factor = product.factors.rbegin(); factor != product.factors.rend(); ++factor) {
        names.push_back(latexName(*factor));
        matrices.push_back(latexMatrix(*factor, symbols));
    }
    return fmt::format("\\begin{{align*}}\n{} &= {} \\\\\n&= {} \\\\\n&= {}\n\\end{{align*}}\n",
                       latexName(product.whole), join(names, " \\, "), join(matrices, "\n"),
                       latexMatrix(product.whole, symbols));
}

std::string traceAsLatex(const Pipeline& pipeline, const Trace& trace, const std::string& objectName, bool symbols) {
    std::vector<std::string> lines;
    const auto step = [&](Role role, const char* to, const Vec4& before, const Vec4& after) {
        lines.push_back(fmt::format("p_{{\\mathrm{{{}}}}} &= {}\n{}\n= {}", to,
                                    latexMatrix(pipeline[role].whole, symbols), latexColumn(before),
                                    latexColumn(after)));
    };
    if (!objectName.empty()) {
        lines.push_back(fmt::format(R"(p_{{\text{{{}}}}} &= {})", latexText(objectName), latexColumn(trace.object)));
        step(Role::Model, "world", trace.object, trace.world);
    }
    step(Role::View, "view", trace.world, trace.view);
    step(Role::Projection, "clip", trace.view, trace.clip);
    if (trace.ndc && trace.window) {
        lines.push_back(R"(p_{\mathrm{ndc}} &= p_{\mathrm{clip}} / w = )" + latexColumn(Vec4(*trace.ndc, 1)));
        step(Role::Viewport, "window", Vec4(*trace.ndc, 1), Vec4(*trace.window, 1));
    }
    return "\\begin{align*}\n" + join(lines, " \\\\\n") + "\n\\end{align*}\n";
}

} // namespace viewlab
