#include "figure/clutter.hpp"

namespace viewlab {

Clutter::Clutter(const Picture& picture) {
    constexpr std::size_t tooManyToAvoid = 400; // a wireframe, or a crowd of objects
    for (const Sketch& sketch : picture.sketches)
        for (std::size_t i = 0; i < sketch.strokes.size() && sketch.strokes.size() < tooManyToAvoid; ++i) {
            const Stroke& stroke = sketch.strokes[i];
            const auto from = picture.placeOfClip(sketch.clipFromSketch * Vec4(stroke.from, 1));
            const auto to = picture.placeOfClip(sketch.clipFromSketch * Vec4(stroke.to, 1));
            if (from && to && stroke.colour.a > 0.3) // a glow hides nothing
                segments_.push_back({*from, *to, stroke.width});
        }
    for (std::size_t i = 0; i < picture.solids.size() && picture.solids.size() < tooManyToAvoid; ++i) {
        const Solid& solid = picture.solids[i];
        if (const auto& dimming = picture.dimming;
            dimming && dimming->opacity < 0.01 && solid.containmentIn(dimming->volumeFromWorld) != Containment::Inside)
            continue; // its bounds say little of where it is seen
        const Mat4 clipFromObject = picture.clipFromWorld() * solid.worldFromObject;
        Bounds seen;
        for (int corner = 0; corner < 8; ++corner)
            if (const auto place = picture.placeOfClip(clipFromObject * Vec4(solid.mesh->bounds.corner(corner), 1)))
                seen.include({*place, 0});
        if (!seen.empty())
            solids_.push_back({seen.low, seen.high});
    }
}

bool Clutter::Segment::crosses(const Rect& box) const {
    const Rect reach = box.grown(width / 2 - 0.5);
    if (!reach.overlaps({glm::min(from, to), glm::max(from, to)}))
        return false;
    const Vec2 across(from.y - to.y, to.x - from.x);
    return std::abs(glm::dot(across, reach.centre() - from)) <= glm::dot(glm::abs(across), reach.size() / 2.0);
}

double Clutter::Segment::distanceTo(const Vec2& point) const {
    const Vec2 along = to - from;
    const double t = glm::dot(point - from, along) / std::max(glm::dot(along, along), 1e-12);
    return glm::distance(point, from + std::clamp(t, 0.0, 1.0) * along);
}

double Clutter::under(const Rect& box) const {
    double amount = 0;
    for (const Segment& segment : segments_)
        amount += segment.crosses(box) ? 1 : 0;
    for (const Rect& solid : solids_) {
        const Vec2 shared = solid.within(box).size();
        amount += 1.2 * shared.x * shared.y / (box.width() * box.height());
    }
    return amount;
}

bool Clutter::hidesASolid(const Rect& box) const {
    return std::any_of(solids_.begin(), solids_.end(), [&](const Rect& solid) {
        const Vec2 shared = solid.within(box).size();
        return shared.x * shared.y > 0.2 * solid.width() * solid.height();
    });
}

bool Clutter::hidesWhatIsAt(const Rect& box, const Vec2& point) const {
    return std::any_of(segments_.begin(), segments_.end(), [&](const Segment& segment) {
        const bool isDot = segment.from == segment.to && segment.width > 9;
        return segment.crosses(box) && (isDot || segment.distanceTo(point) < 1);
    });
}

} // namespace viewlab
