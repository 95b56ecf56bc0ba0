#include "figure/picture.hpp"

namespace viewlab {

void Sketch::dot(const Vec3& at, const Colour& colour, const Colour& rim, double width) {
    strokes.push_back({at, at, faded(rim, colour.a), width + 3});
    strokes.push_back({at, at, colour, width});
}

void Sketch::outline(const std::vector<Vec3>& corners, const Colour& colour, double width, Line line) {
    for (std::size_t i = 0; i < corners.size(); ++i)
        strokes.push_back({corners[i], corners[(i + 1) % corners.size()], colour, width, line});
}

Sketch overlay(Mat4 clipFromSketch) {
    for (int column = 0; column < 4; ++column)
        clipFromSketch[column].z = 0;
    return {clipFromSketch, true};
}

bool Inset::operator==(const Inset& other) const {
    return clipFromInset == other.clipFromInset && *picture == *other.picture;
}

std::optional<Vec2> Picture::placeOfClip(const Vec4& clip) const {
    if (!(clip.w > 1e-12))
        return std::nullopt;
    const Vec2 place = placeOf(divideByW(clip));
    return fitsFloat(place) ? std::optional(place) : std::nullopt;
}

} // namespace viewlab
