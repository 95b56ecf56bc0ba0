#include "pipeline/model.hpp"

namespace viewlab {
namespace {

// clang-format off
template <class Number>
Grid<Number> rotationAboutX(const Number& c, const Number& s) {
    return {{{1, 0,  0, 0},
             {0, c, -s, 0},
             {0, s,  c, 0},
             {0, 0,  0, 1}}};
}

template <class Number>
Grid<Number> rotationAboutY(const Number& c, const Number& s) {
    return {{{ c, 0, s, 0},
             { 0, 1, 0, 0},
             {-s, 0, c, 0},
             { 0, 0, 0, 1}}};
}

template <class Number>
Grid<Number> rotationAboutZ(const Number& c, const Number& s) {
    return {{{c, -s, 0, 0},
             {s,  c, 0, 0},
             {0,  0, 1, 0},
             {0,  0, 0, 1}}};
}
// clang-format on

} // namespace

Product modelProduct(const Placement& placement) {
    const Transform& transform = placement.transform;
    const Vec3 radians = glm::radians(transform.rotateDegrees);
    const auto scale = [&](const char* name, int axis) {
        return Formula(name, transform.scale[axis], {Parameter::Scale});
    };
    const auto move = [&](const char* name, int axis) {
        return Formula(name, transform.translate[axis], {Parameter::Translate});
    };
    const auto cosine = [&](const char* name, int axis) {
        return Formula(name, std::cos(radians[axis]), {Parameter::Rotate});
    };
    const auto sine = [&](const char* name, int axis) {
        return Formula(name, std::sin(radians[axis]), {Parameter::Rotate});
    };

    std::vector<Factor> factors{
        {"S", "scales along the object's own axes", scalingGrid(scale("s_x", 0), scale("s_y", 1), scale("s_z", 2))},
        {"R_x", "turns by $α$ about $x$", rotationAboutX(cosine("cos α", 0), sine("sin α", 0))},
        {"R_y", "turns by $β$ about $y$", rotationAboutY(cosine("cos β", 1), sine("sin β", 1))},
        {"R_z", "turns by $γ$ about $z$", rotationAboutZ(cosine("cos γ", 2), sine("sin γ", 2))},
        {"T", "moves the object into place", translationGrid(move("d_x", 0), move("d_y", 1), move("d_z", 2))}};
    if (placement.worldFromParent) {
        Grid<Formula> parent = entriesAsSymbols(*placement.worldFromParent, "p");
        parent[3] = {0, 0, 0, 1};
        factors.emplace_back("M_{parent}", "the model matrix of the object's parent", parent);
    }
    return {"M_{model}", "object space to world space", std::move(factors)};
}

Mat4 parentFromObject(const Transform& transform) {
    const Vec3 c = glm::cos(glm::radians(transform.rotateDegrees));
    const Vec3 s = glm::sin(glm::radians(transform.rotateDegrees));
    return translation(transform.translate) * fromRows(rotationAboutZ(c.z, s.z)) * fromRows(rotationAboutY(c.y, s.y)) *
           fromRows(rotationAboutX(c.x, s.x)) * scaling(transform.scale);
}

Transform transformOf(const Mat4& parentFromObject) {
    glm::dmat3 axes(parentFromObject);
    Vec3 scale(glm::length(axes[0]), glm::length(axes[1]), glm::length(axes[2]));
    if (glm::determinant(axes) < 0)
        scale.x = -scale.x;
    for (int i = 0; i < 3; ++i)
        axes[i] = scale[i] != 0 ? axes[i] / scale[i] : glm::dmat3(1)[i];
    // R_z first. What remains once it is undone is R_y · R_x, which also holds where y turns a quarter.
    const double aboutZ = std::atan2(axes[0].y, axes[0].x);
    const glm::dmat3 rest = glm::dmat3(fromRows(rotationAboutZ(std::cos(aboutZ), -std::sin(aboutZ)))) * axes;
    const Vec3 radians(std::atan2(-rest[2].y, rest[1].y), std::atan2(-rest[0].z, rest[0].x), aboutZ);
    return {parentFromObject[3], glm::degrees(radians), scale};
}

} // namespace viewlab
