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

std::string factorsAs(Format format, const std::vector<Factor>& factors, bool symbols) {
    return format == Format::Latex  ? factorsAsLatex(factors, symbols)
           : format == Format::Text ? factorsAsText(factors, symbols)
                                    : factorAsCode(factors.front(), libraryOf(format));
}

/// The product of all four matrices, which are its factors.
std::string productAs(Format format, const Pipeline& pipeline, const MatrixChoice& choice) {
    Product product;
    product.whole = wholeProduct(pipeline);
    for (const MatrixKind role : fourMatrices)
        product.factors.push_back(pipeline[role].whole);
    if (format == Format::Latex)
        return (choice.factors ? derivationAsLatex(product, choice.symbols)
                               : factorsAsLatex({product.whole}, choice.symbols)) +
               (choice.symbols ? productLegendAsLatex(pipeline) : "");
    if (format != Format::Text)
        return (choice.factors
                    ? matricesAsCode(pipeline, {fourMatrices.begin(), fourMatrices.end()}, libraryOf(format), false)
                    : "") +
               factorAsCode(product.whole, libraryOf(format));
    if (choice.symbols)
        product.whole.meaning = tr("{}; {}", product.whole.meaning, wholeProductLegend(pipeline));
    std::vector<Factor> factors = choice.factors ? product.factors : std::vector<Factor>();
    factors.push_back(product.whole);
    return factorsAsText(factors, choice.symbols);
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

/// That a matrix has no inverse is an answer too, so it is written as a comment of the format.
std::string inverseAs(Format format, const Factor& factor, const std::optional<Product>& inverse, bool factors) {
    if (!inverse) {
        constexpr std::array comments{"", "", "% ", "// ", "// ", "# "}; // in the order of Format
        return commentOf(comments.at(static_cast<std::size_t>(format)),
                         tr("{} is singular, so it has no inverse.", factor.plainName()));
    }
    if (format == Format::Latex && factors)
        return derivationAsLatex(*inverse, false);
    std::vector<Factor> all = factors && format == Format::Text ? inverse->factors : std::vector<Factor>();
    all.push_back(inverse->whole);
    return factorsAs(format, all, false);
}

std::string inverseAs(Format format, const Factor& factor) {
    return inverseAs(format, factor, inverseProduct(Product::inNumbers(factor.name, "", {factor})), false);
}

std::string roleAs(Format format, const Pipeline& pipeline, MatrixKind role, const MatrixChoice& choice) {
    Product product = pipeline[role];
    if (choice.inverse)
        return inverseAs(format, product.whole, inverseProduct(product), choice.factors);
    const bool isLimit = choice.symbols && choice.factors && !product.beforeLimit.empty();
    if (isLimit) {
        product.factors = product.beforeLimit;
        // Translators: {} is what a matrix does, and "their" means its factors.
        product.whole.meaning = tr("{}: the limit of their product as $f$ grows without end", product.whole.meaning);
    }
    const bool hasSteps = role == MatrixKind::Model && pipeline.placement.transform.sequence;
    if (format == Format::Latex && hasSteps)
        return stepsAsLatex(pipeline.placement, product, choice.factors, choice.symbols);
    if (format == Format::Latex && choice.factors)
        return derivationAsLatex(product, choice.symbols, isLimit);
    std::vector<Factor> factors = choice.factors ? product.factors : std::vector<Factor>();
    factors.push_back(product.whole);
    return factorsAs(format, factors, choice.symbols) +
           (hasSteps ? plainText(join(describe(decompositionOf(product)), "\n  ")) + "\n" : "");
}

} // namespace

std::string matricesAs(Format format, const Pipeline& pipeline, const MatrixChoice& choice) {
    if (format == Format::Json)
        return pipelineAsJson(pipeline);
    const std::string name = canonicalName(choice.name);
    std::vector<MatrixKind> roles;
    for (const MatrixKind role : fourMatrices)
        if (name.empty() || name == matrixKindNames[role] || name == canonicalName(pipeline[role].whole.plainName()))
            roles.push_back(role);
    if (name == "product" || name == "m")
        return choice.inverse ? inverseAs(format, wholeProduct(pipeline), inverseOfAll(pipeline), choice.factors)
                              : productAs(format, pipeline, choice);
    if (roles.empty()) {
        const auto ofVision = visionFactorNamed(name, pipeline.viewing);
        const Factor& factor = ofVision ? *ofVision : factorNamed(pipeline, choice.name);
        return choice.inverse ? inverseAs(format, factor) : factorsAs(format, {factor}, choice.symbols);
    }
    if (format != Format::Text && format != Format::Latex && !choice.inverse)
        return matricesAsCode(pipeline, roles, libraryOf(format), choice.factors);

    std::vector<std::string> blocks;
    blocks.reserve(roles.size());
    for (const MatrixKind role : roles)
        blocks.push_back(roleAs(format, pipeline, role, choice));
    if (format == Format::Text && name.empty() && !choice.inverse && pipeline.viewing.projection.intrinsics &&
        pipeline.viewing.projection.isPerspective())
        blocks.push_back(
            factorsAsText({intrinsicFactor(pipeline.viewing), extrinsicFactor(pipeline.viewing)}, choice.symbols));
    return join(blocks, "\n");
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
