#include "export/latex.hpp"

#include "export/latex_equation.hpp"
#include "export/latex_text.hpp"
#include "export/latex_width.hpp"
#include "text/text.hpp"
#include "text/translation.hpp"

#include <fmt/format.h>

namespace viewlab {
namespace {

/// A long name would overrun the line as a subscript, so it becomes a paragraph.
std::string objectPointAsLatex(const std::string& name, const Vec4& point) {
    const bool fits = printedLength(name) <= 22;
    const std::string paragraph =
        fits ? "" : "\\begin{flushleft}\n" + latexText(tr("The object is {}", name)) + "\n\\end{flushleft}\n";
    const std::string subscript = latexText(fits ? name : trIn("the subscript of an object's point", "object"));
    return fmt::format("{}{}\\[\np_{{\\text{{{}}}}} = {}\n\\]\n", packageNoteFor(paragraph + subscript), paragraph,
                       subscript, latexColumn(point).text);
}

std::string tupleAsLatex(const Vec3& v) {
    return fmt::format("({}, {}, {})", latexNumber(v.x), latexNumber(v.y), latexNumber(v.z));
}

/// One block for each step, so that a line can be broken between any two.
void addNotation(std::vector<std::string>& blocks, const Sequence& sequence, bool inverted, bool isNested) {
    for (std::size_t i = 0; i < sequence.size(); ++i) {
        const std::size_t index = inverted ? sequence.size() - 1 - i : i;
        const TransformStep& step = sequence[index];
        if (!step.isOn)
            continue;
        if (step.kind == StepKind::Inverse) {
            addNotation(blocks, step.inverted, !inverted, true);
            continue;
        }
        const auto axis = principalAxis(step.vector);
        const std::string direction = axis ? std::string(1, "xyz"[*axis]) : tupleAsLatex(step.vector);
        const std::array<std::string, 6> forms{
            // in the order of StepKind
            "T" + tupleAsLatex(step.vector),
            fmt::format("R_{{{}}}({{{}}}^\\circ)", direction, latexNumber(step.amount)),
            "S" + tupleAsLatex(step.vector),
            fmt::format("H_{{{}{}}}({})", "xyz"[step.to], "xyz"[step.from], latexNumber(step.amount)),
            fmt::format("F_{{{}}}", direction),
            isNested ? "A" : stepName(step, index)};
        blocks.push_back(forms.at(static_cast<std::size_t>(step.kind)) + (inverted ? "^{-1}" : ""));
    }
}

/// The name, the factors' names, their matrices, and the whole.
std::string productAsLatex(const Product& product, const std::vector<std::string>& names, const std::string& before,
                           bool symbols) {
    LatexEquation equation(latexName(product.whole));
    if (!names.empty())
        equation.startLine({before + names.front(), latexWidth(names.front())});
    for (std::size_t i = 1; i < names.size(); ++i)
        equation.times({"\\, " + names[i], latexWidth(names[i]) + 2});
    for (auto factor = product.factors.rbegin(); factor != product.factors.rend(); ++factor) {
        LatexBlock block = equation.matrix(*factor, symbols);
        if (factor != product.factors.rbegin())
            equation.times(block);
        else
            equation.startLine({before + block.text, block.width + (before.empty() ? 0 : 24)});
    }
    equation.startLine(equation.matrix(product.whole, symbols));
    return equation.text();
}

} // namespace

std::string derivationAsLatex(const Product& product, bool symbols, bool isLimit) {
    std::vector<std::string> names(product.factors.size());
    std::transform(product.factors.rbegin(), product.factors.rend(), names.begin(), latexName);
    return productAsLatex(product, names.empty() || names.size() > 6 ? names : std::vector{join(names, " \\, ")},
                          isLimit ? "\\lim_{|f| \\to \\infty} " : "", symbols);
}

std::string stepsAsLatex(const Placement& placement, const Product& product, bool symbols) {
    std::vector<std::string> names;
    if (placement.worldFromParent)
        names.push_back(latexName(modelProduct(placement).factors.back()));
    addNotation(names, asSequence(placement.transform), false, false);
    return productAsLatex(product, names.empty() ? std::vector<std::string>{"I"} : names, "", symbols);
}

std::string productLegendAsLatex(const Pipeline& pipeline) {
    const auto name = [&](MatrixKind role) { return latexName(pipeline[role].whole); };
    return fmt::format("\\[\n(a_{{ij}}) = {} \\, {}, \\qquad (b_{{ij}}) = {} \\, {}\n\\]\n", name(MatrixKind::Viewport),
                       name(MatrixKind::Projection), name(MatrixKind::View), name(MatrixKind::Model));
}

std::string traceAsLatex(const Pipeline& pipeline, const Trace& trace, const std::string& objectName, bool symbols) {
    std::string text;
    const auto step = [&](MatrixKind role, const char* to, const Vec4& before, const Vec4& after) {
        LatexEquation equation(fmt::format("p_{{\\mathrm{{{}}}}}", to));
        equation.startLine(equation.matrix(pipeline[role].whole, symbols));
        equation.times(latexColumn(before));
        equation.equals(latexColumn(after));
        text += equation.text();
    };
    if (!objectName.empty()) {
        text += objectPointAsLatex(objectName, trace.object);
        step(MatrixKind::Model, "world", trace.object, trace.world);
    }
    step(MatrixKind::View, "view", trace.world, trace.view);
    step(MatrixKind::Projection, "clip", trace.view, trace.clip);
    if (trace.ndc && trace.window) {
        text +=
            "\\[\np_{\\mathrm{ndc}} = p_{\\mathrm{clip}} / w = " + latexColumn(Vec4(*trace.ndc, 1)).text + "\n\\]\n";
        step(MatrixKind::Viewport, "window", Vec4(*trace.ndc, 1), Vec4(*trace.window, 1));
    }
    return text;
}

std::string unprojectionAsLatex(const Pipeline& pipeline, const Unprojection& way) {
    const auto step = [&](MatrixKind role, const char* to, const Vec4& before, const Vec4& after) {
        LatexEquation equation(fmt::format("p_{{\\mathrm{{{}}}}}", to));
        const Factor inverse = inverseOfCameras(pipeline, role);
        equation.startLine({latexName(inverse), 30});
        equation.times(latexColumn(before));
        equation.startLine(equation.matrix(inverse, false));
        equation.times(latexColumn(before));
        equation.equals(latexColumn(after));
        return equation.text();
    };
    return step(MatrixKind::Viewport, "ndc", way.window, way.ndc) +
           step(MatrixKind::Projection, "scaled", way.ndc, way.scaledView) +
           (way.view.w == 0 ? "\\[\np_{\\mathrm{view}} = " : "\\[\np_{\\mathrm{view}} = p_{\\mathrm{scaled}} / w = ") +
           latexColumn(way.view).text + "\n\\]\n" + step(MatrixKind::View, "world", way.view, way.world);
}

} // namespace viewlab
