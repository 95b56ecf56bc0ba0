#include "document/pasted_frame.hpp"

#include "pipeline/problems.hpp"

namespace viewlab {
namespace {

/// The chosen one if it is of this kind, and else the last.
const ReviewedMatrix* matrixInUse(const Review& review, const Paste& paste, MatrixKind which) {
    const ReviewedMatrix* found = nullptr;
    for (const ReviewedMatrix& one : review.matrices)
        found = one.isWhole && one.which == which && one.diagnosis ? &one : found;
    const ReviewedMatrix* chosen = judgedMatrix(review, paste);
    return chosen && chosen->which == which ? chosen : found;
}

std::optional<Mat4> drawable(const ReviewedMatrix* one) {
    return one && one->diagnosis && fitsFloat(one->diagnosis->matrix) ? std::optional(one->diagnosis->matrix)
                                                                      : std::nullopt;
}

} // namespace

const ReviewedMatrix* judgedMatrix(const Review& review, const Paste& paste) {
    const ReviewedMatrix* chosen = review.chosen(paste.name, paste.kind);
    return chosen && chosen->diagnosis ? chosen : nullptr;
}

Scene sceneMeantBy(const Review& review, const FrameState& state, bool asPasted) {
    Scene scene = state.scene;
    const int chosen = state.display.chosen;
    Viewing viewing = scene.viewing;
    for (const MatrixKind which :
         {MatrixKind::Product, MatrixKind::Viewport, MatrixKind::View, MatrixKind::Projection}) {
        const ReviewedMatrix* one = matrixInUse(review, state.paste, which);
        if (!one)
            continue;
        Viewing changed = viewing;
        changed.conventionId = one->viewing.conventionId;
        changed.reversedZ = one->viewing.reversedZ;
        changed.camera = which == MatrixKind::View ? one->viewing.camera : changed.camera;
        changed.viewport = which == MatrixKind::Viewport ? one->viewing.viewport : changed.viewport;
        changed.projection = which == MatrixKind::Projection ? one->viewing.projection : changed.projection;
        viewing = findProblem(changed) ? viewing : changed;
    }
    if (viewing.projection != scene.viewing.projection &&
        viewing.viewport == scene.viewing.viewport) { // so that circles stay round
        const Sides sides = viewing.sides();
        const double aspect = std::abs((sides.right - sides.left) / (sides.top - sides.bottom));
        viewing.viewport.width = static_cast<int>(std::clamp(
            std::round(viewing.viewport.height * std::clamp(aspect, 0.25, 4.0)), 1.0, 1.0 * largestViewport));
    }
    scene.viewing = findProblem(viewing) ? scene.viewing : viewing;
    const ReviewedMatrix* model = matrixInUse(review, state.paste, MatrixKind::Model);
    if (const auto own = drawable(model); own && model->diagnosis && scene.has(chosen)) {
        const Mat4 matrix = asPasted ? *own : model->diagnosis->expected.value_or(*own);
        const auto isModest = [&](int column) { return glm::length(matrix[column]) < 1e6; };
        if (isModest(0) && isModest(1) && isModest(2) && isModest(3))
            scene.objects[chosen].transform = Transform::of({{.kind = StepKind::Matrix, .matrix = matrix}});
    }
    return scene;
}

void usePasted(FrameState& state, const Review& review) {
    Pipeline pipeline = state.pipeline;
    bool isChanged = false;
    for (const MatrixKind role : {MatrixKind::View, MatrixKind::Projection, MatrixKind::Viewport})
        if (const auto matrix = drawable(matrixInUse(review, state.paste, role))) {
            replaceMatrix(pipeline, role, *matrix);
            isChanged = true;
        }
    // A product takes the place of its first factor, with the others divided out.
    const ReviewedMatrix* chosen = judgedMatrix(review, state.paste);
    if (auto matrix = chosen && chosen->which == MatrixKind::Product ? drawable(chosen) : std::nullopt;
        matrix && chosen->diagnosis) {
        const std::vector<MatrixKind>& factors = chosen->diagnosis->factors;
        for (std::size_t i = factors.size(); i-- > 1;)
            *matrix *= inverseOf(pipeline[factors[i]].whole.matrix).value_or(Mat4(1));
        replaceMatrix(pipeline, factors.front(), *matrix);
        isChanged = true;
    }
    if (isChanged)
        usePipeline(state, std::move(pipeline));
}

FrameState stateThrough(const Review& review, const FrameState& state, bool asPasted) {
    const Scene scene = sceneMeantBy(review, state, asPasted);
    FrameState through = scene == state.scene ? state : frameStateOf(scene, state.display, state.palette);
    through.paste = state.paste;
    if (asPasted)
        usePasted(through, review);
    return through;
}

} // namespace viewlab
