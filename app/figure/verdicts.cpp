#include "figure/verdicts.hpp"

#include "pipeline/formula_text.hpp"
#include "text/markup.hpp"
#include "text/numbers.hpp"
#include "text/translation.hpp"

namespace viewlab {
namespace {

std::string pointText(const Vec4& point) {
    return maths(point.w == 1 ? vectorText(Vec3(point)) : vectorText(point));
}

std::string directionVerdict(const Trace& trace, const Viewing& viewing) {
    if (!viewing.projection.isPerspective())
        return tr("A *direction*. A parallel projection keeps its $w = 0$, so lines along it stay parallel and never "
                  "vanish.");
    if (!trace.ndc || !trace.window)
        return tr("A *direction* parallel to the picture. Its $w$ stays 0, so lines along it stay parallel and never "
                  "vanish.");
    const bool isInPicture = std::max(std::abs(trace.ndc->x), std::abs(trace.ndc->y)) <= 1;
    const std::string place = formatTuple({trace.window->x, trace.window->y}, 5);
    return sentences({trace.isBehindEye ? tr("A *direction* that points behind the eye.") : tr("A *direction*."),
                      isInPicture
                          ? tr("Lines along it meet at the *vanishing point* ${}$, in the picture.", place)
                          : tr("Lines along it meet at the *vanishing point* ${}$, outside the picture.", place)});
}

std::string pointOnRayText(const PixelTrace& trace, const Scene& scene) {
    const std::string point = pointText(trace.way.world);
    if (trace.depthIsGiven && trace.way.world.w == 0)
        return tr("That is the depth of infinity, so it gives the direction {}.", point);
    if (trace.isOutOfRange())
        return tr("That depth is *outside the volume*: a depth is not a distance, and runs from ${}$ at near "
                  "to ${}$ at far. The matrices still give {}.",
                  formatShort(trace.depthRange.x), formatShort(trace.depthRange.y), point);
    if (trace.depthIsGiven)
        return tr("At that depth it is {} in the world.", point);
    if (trace.hit)
        // Translators: an object, and then a point.
        return tr("Its ray meets the {} at {} in the world.", escapeMarkup(shownName(scene.objects[trace.hit->object])),
                  point);
    return tr("Its ray meets nothing between near and far. The numbers are for where it starts, on the near plane.");
}

} // namespace

std::string traceVerdict(const Trace& trace, const Viewing& viewing) {
    if (trace.world == Vec4(0))
        return tr("All four numbers are 0 in the world, and that is neither a point nor a direction.");
    if (trace.isDirection())
        return directionVerdict(trace, viewing);
    const std::string negated =
        trace.world.w < 0
            ? tr("Its $w$ is negative, so all four numbers were negated for the test. A GPU does not do that.")
            : "";
    if (trace.inside() && trace.window) {
        const glm::ivec2 pixel = pixelAt(viewing, *trace.window);
        return sentences({tr("*Inside* all six planes: it lands in pixel ({}, {}).", pixel.x, pixel.y), negated});
    }
    const bool failsInDepth = !trace.failed.empty() && trace.failed.front().axis == 2;
    const bool isBehind = trace.isBehindEye && failsInDepth &&
                          std::min(viewing.projection.nearDistance, viewing.projection.farDistance) >= 0;
    std::vector<std::string> said{isBehind ? tr("*Outside*: it is *behind the eye*, so it is clipped.")
                                           : tr("*Outside*, so it is clipped.")};
    for (const ClipPlane& plane : trace.failed)
        if (!isBehind || &plane == &trace.failed.front()) // behind the eye, the sides say nothing more
            // Translators: left, right, bottom, top, near or far; an inequality; and the same with its numbers.
            said.push_back(tr("The {} plane needs ${}$, and ${}$ is false.", parameterWords[plane.side],
                              plane.inequality(), plane.inequality(trace.clipToTest())));
    if (isBehind && trace.ndc && viewing.projection.isPerspective())
        said.push_back(tr("The divide gives it a false place in the window."));
    if (!trace.ndc)
        said.push_back(tr("It lies in the eye's plane, where $w = 0$ and there is no dividing."));
    said.push_back(negated);
    return sentences(said);
}

std::string nearImageText(const Trace& trace) {
    return trace.onNearPlane ? tr("Its image on the near plane is ${}$ in view space.", vectorText(*trace.onNearPlane))
                             : "";
}

std::string rayText(const Ray& ray) {
    return tr("The *ray* leaves the near plane at ${}$, along ${}$.", vectorText(ray.origin),
              vectorText(ray.direction));
}

std::string pixelVerdict(const PixelTrace& trace, const Scene& scene) {
    return sentences(
        {pointOnRayText(trace, scene), trace.isInViewport ? "" : tr("The pixel is outside the viewport.")});
}

std::string inFrameText(const Scene& scene, int object, const Vec4& world) {
    const std::string name = escapeMarkup(shownName(scene.objects[object]));
    const auto local = inFrameOf(scene, object, world);
    return local ? tr("In the frame of the {} it is {}.", name, pointText(*local))
                 : tr("The frame of the {} is singular, so the point has no coordinates in it.", name);
}

} // namespace viewlab
