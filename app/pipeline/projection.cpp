#include "pipeline/projection.hpp"

#include "text/translation.hpp"

namespace viewlab {

VolumeSymbols volumeSymbols(const Viewing& viewing) {
    const Projection& projection = viewing.projection;
    const Sides sides = viewing.sides();
    ParameterSet vertical;
    ParameterSet horizontal;
    if (const auto& field = projection.fieldOfView) {
        vertical = horizontal = {field->isHorizontal ? Parameter::Fovx : Parameter::Fovy, Parameter::Near};
        (field->isHorizontal ? vertical : horizontal) |=
            field->aspect ? ParameterSet{Parameter::Aspect} : ParameterSet{Parameter::Aspect, Parameter::Pixels};
    }
    if (projection.intrinsics)
        vertical = horizontal = {Parameter::Focal, Parameter::Principal, Parameter::Near, Parameter::Pixels};
    const int shown = viewing.convention().planeSign();
    const int toZ = shown * viewing.convention().forwardZ;
    return {{"l", sides.left, horizontal | ParameterSet{Parameter::Left}},
            {"r", sides.right, horizontal | ParameterSet{Parameter::Right}},
            {"b", sides.bottom, vertical | ParameterSet{Parameter::Bottom}},
            {"t", sides.top, vertical | ParameterSet{Parameter::Top}},
            toZ * Formula("n", shown * projection.nearDistance, {Parameter::Near}),
            toZ * Formula("f", shown * projection.farDistance, {Parameter::Far})};
}

Factor squishFactor(std::string name, std::string meaning, const Formula& n, const Formula& a, const Formula& b,
                    const Convention& convention) {
    // clang-format off
    Grid<Formula> formulas{{{n, 0, 0, 0},
                            {0, n, 0, 0},
                            {0, 0, a, b},
                            {0, 0, 1, 0}}};
    // clang-format on
    // −P is the same mapping as P. Conventions that want w > 0 in front of a camera looking along −z use it.
    for (auto& row : formulas)
        for (Formula& entry : row)
            entry = entry * (convention.wInFront * convention.forwardZ);
    return {std::move(name), std::move(meaning), formulas};
}

std::array<Factor, 2> boxFactors(const VolumeSymbols& volume, const Convention& convention) {
    const auto& [l, r, b, t, n, f] = volume;
    const int up = convention.viewUp; // b and t are those of the upright picture
    const int depthRange = convention.depthAtNear - convention.depthAtFar;
    const Formula zAtDepthZero = (n * -convention.depthAtFar + f * convention.depthAtNear) / depthRange;
    return {Factor{"T_{box}", tr("moves the box to the origin"),
                   translationGrid(-(l + r) / 2, -up * (b + t) / 2, -zAtDepthZero)},
            Factor{"S_{box}", tr("scales the box to the canonical volume"),
                   scalingGrid(2 / (r - l), 2 * up * convention.ndcUp / (t - b), depthRange / (n - f))}};
}

namespace {

Factor shear(const VolumeSymbols& volume, const Viewing& viewing) {
    const double radians = glm::radians(viewing.projection.shearDegrees);
    const Formula k = viewing.convention().forwardZ * Formula("k", viewing.projection.shear, {Parameter::Shear});
    const Formula x = k * Formula("cos φ", std::cos(radians), {Parameter::ShearAngle});
    const Formula y = viewing.convention().viewUp * k * Formula("sin φ", std::sin(radians), {Parameter::ShearAngle});
    const Formula& n = volume.n;
    // clang-format off
    return {"H", tr("slides each point sideways by its distance beyond the near plane"),
            {{{1, 0, x, -n * x},
              {0, 1, y, -n * y},
              {0, 0, 1,      0},
              {0, 0, 0,      1}}}};
    // clang-format on
}

} // namespace

Product projectionProduct(const Viewing& viewing) {
    const Convention convention = viewing.convention();
    const VolumeSymbols volume = volumeSymbols(viewing);
    const Formula& n = volume.n;
    const Formula& f = volume.f;
    const auto [move, scale] = boxFactors(volume, convention);
    const std::string meaning = tr("view space to clip space");
    if (viewing.projection.isPerspective())
        return {"M_{per}",
                meaning,
                {squishFactor("P", tr("squishes the frustum into a box"), n, n + f, -n * f, convention), move, scale}};
    if (viewing.projection.kind == ProjectionKind::Oblique)
        return {"M_{obl}", meaning, {shear(volume, viewing), move, scale}};
    return {"M_{orth}", meaning, {move, scale}};
}

int signOfWInFront(const Viewing& viewing) {
    return viewing.projection.isPerspective() ? viewing.convention().wInFront : 1;
}

Factor adapterFactor(const Viewing& viewing) {
    const Convention plain = conventionOf(viewing.conventionId);
    const int s = signOfWInFront(viewing);
    const int y = s * plain.ndcUp;
    const int range = plain.depthAtFar - plain.depthAtNear;
    const int z = s * 2 / range;
    const int shift = -s * (plain.depthAtFar + plain.depthAtNear) / range;
    // clang-format off
    return {"A", tr("the adapter: this convention's clip space to OpenGL's"),
            {{{s, 0, 0,     0},
              {0, y, 0,     0},
              {0, 0, z, shift},
              {0, 0, 0,     s}}}};
    // clang-format on
}

} // namespace viewlab
