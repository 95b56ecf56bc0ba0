#include "export/formats.hpp"

#include "base/error.hpp"
#include "export/code.hpp"
#include "export/comment.hpp"
#include "export/json.hpp"
#include "export/latex.hpp"
#include "export/matrix_text.hpp"
#include "figure/verdicts.hpp"
#include "pipeline/formula_text.hpp"
#include "pipeline/intrinsics.hpp"
#include "pipeline/transform/decomposition.hpp"
#include "text/markup.hpp"
#include "text/text.hpp"
#include "text/translation.hpp"

namespace viewlab {
namespace {

Library libraryOf(Format format) {
    return format == Format::Glm ? Library::Glm : format == Format::Eigen ? Library::Eigen : Library::Numpy;
}

Factor transposed(Factor factor) {
    const bool isProduct = factor.name.find("·") != std::string::npos;
    factor.name = replaceAll((isProduct ? "(" + factor.name + ")" : factor.name) + "^T", "^{-1}^T", "^{-T}");
    factor.matrix = glm::transpose(factor.matrix);
    std::swap(factor.rows, factor.columns);
    for (int row = 0; row < 4; ++row)
        for (int column = 0; column < row; ++column)
            std::swap(factor.formulas[row][column], factor.formulas[column][row]);
    return factor;
}

/// As text or LaTeX.
std::string matrixOnPaper(Format format, const ShownMatrix& shown, bool symbols) {
    Product product = shown.product;
    symbols = symbols && !product.whole.name.ends_with("^{-1}"); // an inverse is known only by its numbers
    const bool isLimit = symbols && !product.beforeLimit.empty();
    if (isLimit) {
        product.factors = product.beforeLimit;
        // Translators: {} is what a matrix does, and "their" means its factors.
        product.whole.meaning = tr("{}: the limit of their product as $f$ grows without end", product.whole.meaning);
    }
    if (shown.transposed) {
        product.whole = transposed(product.whole);
        std::transform(product.factors.begin(), product.factors.end(), product.factors.begin(), transposed);
    }
    const Pipeline* legend = symbols ? shown.productOf : nullptr;
    if (format == Format::Text) {
        if (legend)
            product.whole.meaning = tr("{}; {}", product.whole.meaning, wholeProductLegend(*legend));
        product.factors.push_back(product.whole);
        std::string text = factorsAsText(product.factors, symbols);
        if (shown.steps)
            text += plainText(join(describe(decompositionOf(modelProduct(*shown.steps))), "\n  ")) + "\n";
        return text;
    }
    if (shown.transposed) // a row vector meets the matrices from the left
        std::reverse(product.factors.begin(), product.factors.end());
    else if (shown.steps)
        return stepsAsLatex(*shown.steps, product, symbols);
    return derivationAsLatex(product, symbols, isLimit) + (legend ? productLegendAsLatex(*legend) : "");
}

std::optional<Factor> visionFactorNamed(const std::string& name, const Viewing& viewing) {
    if (name == "rt" || name == "extrinsics")
        return extrinsicFactor(viewing);
    if (name != "k" && name != "intrinsics")
        return std::nullopt;
    if (!viewing.projection.isPerspective())
        throw InputError(tr("only a perspective camera has a K. Use --projection perspective."));
    return intrinsicFactor(viewing);
}

} // namespace

std::string matricesAs(Format format, const std::vector<ShownMatrix>& matrices, bool symbols) {
    constexpr std::array markers{"", "", "% ", "// ", "// ", "# "}; // in the order of Format
    const char* marker = markers.at(static_cast<std::size_t>(format));
    const bool isCode = format != Format::Text && format != Format::Latex;
    std::vector<std::string> blocks;
    for (const ShownMatrix& shown : matrices) {
        const std::string name = shown.whole().plainName();
        std::string& block =
            blocks.emplace_back(shown.titled(name) == name ? "" : commentOf(marker, shown.titled(name)));
        block += shown.lacksInverse ? commentOf(marker, tr("{} is singular, so it has no inverse.", name))
                 : isCode           ? matrixAsCode(shown, libraryOf(format))
                                    : matrixOnPaper(format, shown, symbols);
    }
    return (isCode ? preambleOf(matrices, libraryOf(format)) : "") + join(blocks, "\n");
}

std::string matricesAs(Format format, const Pipeline& pipeline, const MatrixChoice& choice) {
    if (format == Format::Json)
        return pipelineAsJson(pipeline);
    const std::string name = canonicalName(choice.name);
    const MatrixForm form{choice.factors, choice.inverse, choice.rowVectors};
    std::vector<ShownMatrix> matrices;
    for (const MatrixKind role : fourMatrices)
        if (name.empty() || name == matrixKindNames[role] || name == canonicalName(pipeline[role].whole.plainName()))
            matrices.push_back(shownMatrix(pipeline, role, form));
    if (name == "product" || name == "m") {
        ShownMatrix product = shownMatrix(pipeline, MatrixKind::Product, form);
        if (format >= Format::Glm && form.factors && !form.inverse) { // code has its own names for the four
            for (const MatrixKind role : fourMatrices)
                matrices.push_back(shownMatrix(pipeline, role));
            product.product.factors.clear();
        }
        matrices.push_back(std::move(product));
    }
    if (matrices.empty()) {
        const auto ofVision = visionFactorNamed(name, pipeline.viewing);
        matrices.push_back(shownFactor(ofVision ? *ofVision : factorNamed(pipeline, choice.name),
                                       {false, choice.inverse, choice.rowVectors}));
    }
    if (format == Format::Text && name.empty() && !choice.inverse && pipeline.viewing.projection.intrinsics &&
        pipeline.viewing.projection.isPerspective())
        for (const Factor& factor : {intrinsicFactor(pipeline.viewing), extrinsicFactor(pipeline.viewing)})
            matrices.push_back(shownFactor(factor));
    return matricesAs(format, matrices, choice.symbols);
}

std::string traceAs(Format format, const FrameState& state, const TracedPoint& point, const TraceChoice& choice) {
    const Scene& scene = state.scene;
    const Pipeline pipeline = pipelineFor(state, point.object);
    const Trace trace = tracePoint(pipeline, point.homogeneous());
    if (format == Format::Text)
        return traceAsText(pipeline, trace, choice.symbols, choice.gpuClip) +
               (scene.has(choice.frame) ? plainText(inFrameText(scene, choice.frame, trace.world)) + "\n" : "");
    if (format == Format::Json)
        return traceAsJson(trace, scene, choice);
    if (format == Format::Latex)
        return traceAsLatex(pipeline, trace, scene.has(point.object) ? shownName(scene.objects[point.object]) : "",
                            choice.symbols);
    return traceAsCode(pipeline, trace, libraryOf(format));
}

std::string pixelTraceAs(Format format, const FrameState& state, const TracedPixel& pixel, const TraceChoice& choice) {
    const Scene& scene = state.scene;
    const Pipeline pipeline = derivePipeline(scene.viewing);
    const PixelTrace trace = tracePixel(pipeline, state.solids, pixel);
    if (format == Format::Text)
        return unprojectionAsText(pipeline, trace.way) + gpuClipAsText(choice.gpuClip) + plainText(rayText(trace.ray)) +
               "\n" + plainText(pixelVerdict(trace, scene)) + "\n" +
               (scene.has(choice.frame) ? plainText(inFrameText(scene, choice.frame, trace.way.world)) + "\n" : "");
    if (format == Format::Json)
        return pixelTraceAsJson(trace, scene, choice);
    return format == Format::Latex ? unprojectionAsLatex(pipeline, trace.way)
                                   : unprojectionAsCode(pipeline, trace.way, libraryOf(format));
}

} // namespace viewlab
