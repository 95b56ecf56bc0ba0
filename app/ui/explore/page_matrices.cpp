#include "ui/explore/page_matrices.hpp"

#include "pipeline/intrinsics.hpp"
#include "text/text.hpp"

namespace viewlab {
namespace {

std::optional<ShownMatrix> counterpartOf(const Factor& factor, const Product& product, const MatrixForm& form) {
    for (const Factor& other : product.factors)
        if (other.name == factor.name)
            return shownFactor(other, form);
    return std::nullopt;
}

/// The adapter, and the matrix that is uploaded.
std::vector<ShownMatrix> matricesOnGpu(const Pipeline& pipeline, MatrixKind uniform) {
    const Factor& own = pipeline[uniform].whole;
    ShownMatrix uploaded = shownFactor(
        uniform == MatrixKind::Projection ? Product("A·" + own.name, own.meaning, {own, pipeline.adapter}).whole : own);
    uploaded.variable = matrixKindNames[uniform];
    return {shownFactor(pipeline.adapter), uploaded};
}

/// "R_2·S_3", as written, with the middle of a long one left out.
std::string nameOfProduct(const ModelWalk& walk, int count) {
    std::vector<std::string> names;
    for (int i = 0; i < count; ++i)
        names.insert(walk.movesFrame ? names.end() : names.begin(), walk.entries[i].name);
    return names.empty()
               ? "I"
               : join(names.size() > 4 ? std::vector<std::string>{names.front(), "…", names.back()} : names, "·");
}

/// The product so far, and beside it the step that has just been made, or when all are done the way back.
std::vector<ShownMatrix> matricesOfSteps(const FrameState& state) {
    const MatrixForm form{.rowVectors = state.display.rowVectors};
    const auto& walk = state.walk;
    const int count = walk ? walk->current() + 1 : 0;
    std::vector<ShownMatrix> matrices;
    if (!walk || count == walk->count()) {
        Placement& steps = matrices.emplace_back(shownMatrix(state.pipeline, MatrixKind::Model, form))
                               .steps.emplace(state.pipeline.placement);
        steps.transform = Transform::of(asSequence(steps.transform)); // even if they are only the usual three
    } else {
        const Factor soFar(nameOfProduct(*walk, count), tr("the steps so far"),
                           entriesAsSymbols(walk->poseAfter(count), "m"));
        matrices.emplace_back(shownFactor(soFar, form)).variable = "soFar";
    }
    if (!walk || walk->done == walk->count())
        if (ShownMatrix inverse = shownMatrix(state.pipeline, MatrixKind::Model, {false, true, form.rowVectors});
            !inverse.lacksInverse)
            matrices.push_back(std::move(inverse));
    if (matrices.size() == 1 && walk && count > 0) {
        Factor step = stepFactor(walk->entries[count - 1].step, 0);
        step.name = walk->entries[count - 1].name;
        matrices.emplace_back(shownFactor(step, form)).variable = "step";
    }
    return matrices;
}

} // namespace

std::vector<ShownMatrix> openedMatrices(const FrameState& state, MatrixKind kind, const MatrixForm& form,
                                        const Factor* factor) {
    const bool isCompared = state.compared && !form.inverse;
    const MatrixForm alone{form.factors && !isCompared, form.inverse, form.rowVectors};
    ShownMatrix own = factor ? shownFactor(*factor, alone) : shownMatrix(state.pipeline, kind, alone);
    auto other = !isCompared ? std::nullopt
                 : factor    ? counterpartOf(*factor, (*state.compared)[kind], alone)
                             : shownMatrix(*state.compared, kind, alone);
    if (!other)
        return {std::move(own)};
    const bool isPinned = state.display.pinned.has_value();
    own.camera = isPinned ? ShownMatrix::Camera::Now : ShownMatrix::Camera::Only;
    other->camera = isPinned ? ShownMatrix::Camera::Pinned : ShownMatrix::Camera::OtherProjection;
    other->variable += isPinned ? "_pinned" : "_" + projectionNames[state.compared->viewing.projection.kind];
    other->steps.reset(); // they are the same, and are written once
    return comparedComesFirst(state) ? std::vector{*other, own} : std::vector{own, *other};
}

std::vector<ShownMatrix> matricesOfPage(const Ui& ui, MatrixPage page) {
    const FrameState& state = ui.work.shown();
    const Display& display = ui.work.display();
    const Viewing& viewing = state.scene.viewing;
    if (page == gpuPage)
        return matricesOnGpu(state.pipeline, ui.arrangement.uniformShown);
    if (page == stepsPage)
        return matricesOfSteps(state);
    if (page == intrinsicsPage && viewing.projection.isPerspective())
        return {shownFactor(intrinsicFactor(viewing)), shownFactor(extrinsicFactor(viewing))};
    if (page == intrinsicsPage)
        return {shownFactor(extrinsicFactor(viewing))};
    return openedMatrices(state, page.matrix,
                          {page.isOneOfFour() || display.inverse, display.inverse, display.rowVectors});
}

} // namespace viewlab
