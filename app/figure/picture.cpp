#include "figure/picture.hpp"

namespace viewlab {

Containment Solid::containmentIn(const Mat4& clipFromWorld) const {
    const Vec3 half = mesh->bounds.size() / 2.0;
    const Mat4 clipFromObject = clipFromWorld * worldFromObject;
    const Vec4 centre = clipFromObject * Vec4(mesh->bounds.centre(), 1);
    Containment containment = Containment::Inside;
    for (int axis = 0; axis < 3; ++axis)
        for (const double side : {-1.0, 1.0}) {
            const auto inwards = [&](const Vec4& clip) { return clip.w + side * clip[axis]; };
            double spread = 0;
            for (int i = 0; i < 3; ++i)
                spread += std::abs(inwards(clipFromObject[i])) * half[i];
            if (inwards(centre) + spread < 0)
                return Containment::Outside;
            if (!(inwards(centre) - spread >= 0))
                containment = Containment::Across;
        }
    return containment;
}

Bounds Solid::boundsInWorld() const {
    if (!isAffine(worldFromObject)) {
        Bounds bounds;
        for (int i = 0; i < 8; ++i) { // a corner may be on its way to infinity
            const Vec4 corner = worldFromObject * Vec4(mesh->bounds.corner(i), 1);
            bounds.include(Vec3(corner) / std::max(corner.w, 0.25));
        }
        return bounds;
    }
    const Vec3 centre = worldFromObject * Vec4(mesh->bounds.centre(), 1);
    Vec3 half(0);
    for (int axis = 0; axis < 3; ++axis)
        half += glm::abs(Vec3(worldFromObject[axis])) * mesh->bounds.size()[axis] / 2.0;
    return {centre - half, centre + half};
}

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

std::vector<Vec3> cornersOf(const Rect& box) {
    return {{box.low, 0}, {box.high.x, box.low.y, 0}, {box.high, 0}, {box.low.x, box.high.y, 0}};
}

glm::dmat3 normalMatrixOf(const Mat4& worldFromObject) {
    glm::dmat3 m(worldFromObject);
    m /= std::max({glm::length(m[0]), glm::length(m[1]), glm::length(m[2]), 1e-300});
    const glm::dmat3 cofactors(glm::cross(m[1], m[2]), glm::cross(m[2], m[0]), glm::cross(m[0], m[1]));
    return glm::determinant(m) < 0 ? -cofactors : cofactors;
}

bool Inset::operator==(const Inset& other) const {
    return clipFromInset == other.clipFromInset && *picture == *other.picture;
}

Sketch Picture::flatSketch() const {
    return overlay(translation({-1, 1, 0}) * scaling({2 / size.x, -2 / size.y, 1}));
}

std::optional<Vec2> Picture::placeOfClip(const Vec4& clip) const {
    if (!(clip.w > 1e-12))
        return std::nullopt;
    const Vec2 place = placeOf(divideByW(clip));
    return fitsFloat(place) ? std::optional(place) : std::nullopt;
}

} // namespace viewlab
