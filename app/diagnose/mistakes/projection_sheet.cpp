#include "diagnose/mistakes/worksheets.hpp"

namespace viewlab {
namespace {

void workOutPlanes(ProjectionSheet& s) {
    s.n = s.forwardZ * s.nearDistance;
    s.f = s.forwardZ * s.farDistance;
    if (s.fromAngle) {
        const double half = s.nearDistance * std::tan(s.halfAngle);
        s.t = s.horizontal ? half / s.aspect : half;
        s.r = s.horizontal ? half : s.aspect * half;
        s.b = -s.t;
        s.l = -s.r;
    }
}

void workOutFactors(ProjectionSheet& s) {
    const double n = s.n;
    const double f = s.f;
    const Vec2 k = s.forwardZ * s.slant;
    if (s.perspective())
        s.squish =
            s.wInFront * s.forwardZ * fromRows({{{n, 0, 0, 0}, {0, n, 0, 0}, {0, 0, n + f, -n * f}, {0, 0, 1, 0}}});
    else
        s.squish = fromRows({{{1, 0, k.x, -n * k.x}, {0, 1, k.y, -n * k.y}, {0, 0, 1, 0}, {0, 0, 0, 1}}});
    const double range = s.depthAtNear - s.depthAtFar;
    s.move = -Vec3((s.l + s.r) / 2, (s.b + s.t) / 2, (f * s.depthAtNear - n * s.depthAtFar) / range);
    s.scale = {2 / (s.r - s.l), 2 * s.ndcUp / (s.t - s.b), range / (n - f)};
}

void multiplyFactors(ProjectionSheet& s) {
    Mat4 box = scaling(s.scale);
    box[3] = Vec4(s.movesLast ? s.move : s.scale * s.move, 1);
    s.m = s.squishesLast ? s.squish * box : box * s.squish;
}

} // namespace

ProjectionSheet::ProjectionSheet(const Viewing& viewing) : kind(viewing.projection.kind) {
    const Convention convention = viewing.convention();
    signedPlanes = convention.signedPlanes;
    forwardZ = convention.forwardZ;
    ndcUp = convention.ndcUp * convention.viewUp;
    wInFront = convention.wInFront;
    depthAtNear = convention.depthAtNear;
    depthAtFar = convention.depthAtFar;

    const Projection& projection = viewing.projection;
    const Sides sides = viewing.sides();
    l = sides.left;
    r = sides.right;
    b = convention.viewUp > 0 ? sides.bottom : -sides.top;
    t = convention.viewUp > 0 ? sides.top : -sides.bottom;
    nearDistance = projection.nearDistance;
    infinite = projection.isInfinite();
    farDistance = infinite ? 1e15 * nearDistance : projection.farDistance; // the same to a double's last digit
    fromAngle = projection.fieldOfView || (perspective() && !projection.intrinsics && l == -r && b == -t && t > 0);
    horizontal = projection.fieldOfView && projection.fieldOfView->isHorizontal;
    halfAngle = fromAngle ? std::atan((horizontal ? r : t) / nearDistance) : 0;
    aspect = (r - l) / (t - b);
    if (projection.intrinsics && perspective())
        pixel = nearDistance / projection.intrinsics->focal;
    const double radians = glm::radians(projection.shearDegrees);
    slant = (kind == ProjectionKind::Oblique ? projection.shear : 0) *
            Vec2(std::cos(radians), convention.viewUp * std::sin(radians));
}

void ProjectionSheet::scaleSides(double factor) {
    for (double* side : {&l, &r, &b, &t})
        *side *= fromAngle ? factor : 1;
}

void ProjectionSheet::shiftByPixels(double x, double y) {
    l += x * pixel.x;
    r += x * pixel.x;
    b += y * pixel.y;
    t += y * pixel.y;
}

const Derivation<ProjectionSheet>& projectionDerivation() {
    static const Derivation<ProjectionSheet> derivation = [] {
        auto mistakes = volumeMistakes();
        for (auto& mistake : projectionMatrixMistakes())
            mistakes.push_back(std::move(mistake));
        return Derivation<ProjectionSheet>{{[](ProjectionSheet&) {}, workOutPlanes, workOutFactors, multiplyFactors},
                                           mistakes};
    }();
    return derivation;
}

} // namespace viewlab
