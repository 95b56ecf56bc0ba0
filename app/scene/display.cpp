#include "scene/display.hpp"

#include "pipeline/camera_moves.hpp"
#include "pipeline/infinite_far.hpp"
#include "pipeline/problems.hpp"

namespace viewlab {

Observer reframed(const Viewing& viewing, Vantage vantage) {
    const Vec3 back = -viewing.camera.gaze() * Vec3(1, 1, viewing.convention().worldHand);
    const double heading = glm::degrees(std::atan2(back.x + 0.0, back.z + 0.0));
    return {vantage, std::isfinite(heading) ? std::round(heading) : 0};
}

std::optional<Viewing> comparedViewing(const Scene& scene, const Display& display) {
    if (display.pinned || !display.bothProjections)
        return display.pinned;
    Viewing other = scene.viewing;
    other.projection =
        withSameSubject(viewingWithSubject(scene),
                        other.projection.isPerspective() ? ProjectionKind::Orthographic : ProjectionKind::Perspective);
    return findProblem(other) ? std::nullopt : std::optional(other);
}

TracedPoint tracedPoint(const Scene& scene, const Display& display) {
    if (display.traced)
        return {display.traced->point, scene.has(display.traced->object) ? display.traced->object : noObject,
                display.traced->w};
    if (!scene.has(display.chosen))
        return {};
    const MeshPointer& mesh = scene.objects[display.chosen].mesh;
    if (!mesh || mesh->vertices.empty())
        return {Vec3(0), display.chosen};
    const auto top = std::max_element(mesh->vertices.begin(), mesh->vertices.end(),
                                      [](const Vertex& a, const Vertex& b) { return a.position.y < b.position.y; });
    return {mesh->origin + Vec3(top->position), display.chosen};
}

Triangle triangleToClip(const Pipeline& pipeline, const Display& display) {
    if (display.triangle)
        return *display.triangle;
    const Corners volume = volumeInViewSpace(pipeline.viewing);
    // With a far plane at 100 it must still be by the subject, and reach only a little behind the eye.
    const Projection& projection = pipeline.viewing.projection;
    const double length = std::abs(farForDrawing(projection) - projection.nearDistance);
    const double subject = std::max(subjectDistance(pipeline.viewing), 2.0);
    const double share = std::min(1.0, 1.8 * subject / length);
    const double back =
        projection.isPerspective() && share < 1 ? (projection.nearDistance + 0.14 * subject) / length : 0.45 * share;
    const auto at = [&](double x, double y, double z) {
        const auto across = [&](int first) {
            return glm::mix(glm::mix(volume[first], volume[first + 1], x),
                            glm::mix(volume[first + 2], volume[first + 3], x), y);
        };
        return transformPoint(pipeline.viewToWorld.matrix, glm::mix(across(0), across(4), z));
    };
    return {at(0.3, 0.55, 0.3 * share), at(0.62, 1.22, 0.3 * share), at(-0.6, 1.9, -std::min(back, 0.45))};
}

std::string nameOf(MatrixPage page) {
    constexpr std::array topics{"", "gpu", "steps", "intrinsics"};
    return page.isMatrix() ? matrixKindNames[page.matrix] : topics.at(static_cast<std::size_t>(page.topic));
}

MatrixPage matrixPageNamed(std::string_view name) {
    std::vector<std::string> names;
    names.reserve(matrixPages.size());
    for (const MatrixPage page : matrixPages)
        names.push_back(nameOf(page));
    return matrixPages.at(indexOfName(name, names, matrixKindNames.what));
}

} // namespace viewlab
