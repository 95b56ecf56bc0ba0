#include "pipeline/unproject.hpp"

#include "pipeline/trace.hpp"

namespace viewlab {

Unprojection unproject(const Pipeline& pipeline, const Vec3& window) {
    const Mat4 viewFromClip = glm::inverse(pipeline.clipFromView());
    const Vec4 ndc = glm::inverse(pipeline.windowFromNdc()) * Vec4(window, 1);
    const Vec4 scaled = viewFromClip * ndc;
    const bool isAtInfinity = std::abs(scaled.w) <= 1e-15 * glm::dot(glm::abs(rowOf(viewFromClip, 3)), glm::abs(ndc));
    const Vec4 view =
        isAtInfinity
            ? Vec4(glm::normalize(Vec3(scaled) / scaled.z * static_cast<double>(pipeline.convention.forwardZ)), 0)
            : scaled / scaled.w;
    return {Vec4(window, 1), ndc, scaled, view, pipeline.viewToWorld.matrix * view};
}

Factor inverseOfCameras(const Pipeline& pipeline, MatrixKind role) {
    const Factor& whole = pipeline[role].whole;
    return {whole.name + "^{-1}", "", entriesAsSymbols(glm::inverse(whole.matrix), "m", whole.sources())};
}

Ray rayThrough(const Pipeline& pipeline, const Vec2& window) {
    const Vec3 start = onNearPlane(pipeline.viewing, glm::inverse(pipeline.windowFromNdc()) * Vec4(window, 0, 1));
    const Corners volume = volumeInViewSpace(pipeline.viewing);
    // In perspective all rays come from the eye. Otherwise they run along the volume's edges.
    const Vec3 along = pipeline.viewing.projection.isPerspective() ? start : volume[4] - volume[0];
    const Vec3 ahead = glm::normalize(along) * (along.z * pipeline.convention.forwardZ > 0 ? 1.0 : -1.0);
    const Mat4& worldFromView = pipeline.viewToWorld.matrix;
    return {worldFromView * Vec4(start, 1), worldFromView * Vec4(ahead, 0)};
}

Vec2 windowDepths(const Pipeline& pipeline) {
    const auto inWindow = [&](int ndcDepth) { return (pipeline.windowFromNdc() * Vec4(0, 0, ndcDepth, 1)).z; };
    return {inWindow(pipeline.convention.depthAtNear), inWindow(pipeline.convention.depthAtFar)};
}

} // namespace viewlab
