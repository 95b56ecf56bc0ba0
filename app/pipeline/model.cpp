#include "pipeline/model.hpp"

#include "pipeline/transform/sequence_text.hpp"
#include "text/markup.hpp"
#include "text/translation.hpp"

#include <fmt/core.h>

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

std::vector<Factor> usualFactors(const Transform& transform) {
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

    return {
        {"S", tr("scales along the object's own axes"), scalingGrid(scale("s_x", 0), scale("s_y", 1), scale("s_z", 2))},
        {"R_x", tr("turns by $α$ about $x$"), rotationAboutX(cosine("cos α", 0), sine("sin α", 0))},
        {"R_y", tr("turns by $β$ about $y$"), rotationAboutY(cosine("cos β", 1), sine("sin β", 1))},
        {"R_z", tr("turns by $γ$ about $z$"), rotationAboutZ(cosine("cos γ", 2), sine("sin γ", 2))},
        {"T", tr("moves the object into place"), translationGrid(move("d_x", 0), move("d_y", 1), move("d_z", 2))}};
}

/// A step whose entries have no short formulas is known by its numbers.
Grid<Formula> stepFormulas(const TransformStep& step) {
    const auto symbol = [](const char* name, double value) { return Formula(name, value, {Parameter::Steps}); };
    const Vec3& v = step.vector;
    if (step.kind == StepKind::Translate)
        return translationGrid(symbol("d_x", v.x), symbol("d_y", v.y), symbol("d_z", v.z));
    if (step.kind == StepKind::Scale)
        return scalingGrid(symbol("s_x", v.x), symbol("s_y", v.y), symbol("s_z", v.z));
    Grid<Formula> formulas = scalingGrid<Formula>(1, 1, 1);
    const std::optional<int> axis = principalAxis(v);
    if (step.kind == StepKind::Shear) {
        formulas[step.to][step.from] = symbol("k", step.amount);
    } else if (step.kind == StepKind::Mirror && axis) {
        formulas[*axis][*axis] = -1;
    } else if (step.kind == StepKind::Rotate && axis) {
        const Vec2 turn = unitCircle(step.amount);
        const std::array about{rotationAboutX<Formula>, rotationAboutY<Formula>, rotationAboutZ<Formula>};
        formulas = about.at(*axis)(symbol("cos θ", turn.x), symbol("sin θ", turn.y));
    } else {
        formulas = entriesAsSymbols(matrixOfStep(step), step.kind == StepKind::Rotate ? "r" : "a", {Parameter::Steps});
    }
    return formulas;
}

} // namespace

std::string stepName(const TransformStep& step, std::size_t index) {
    constexpr std::array letters{"T", "R", "S", "H", "F", "A", "N"}; // in the order of StepKind
    return fmt::format("{}_{{{}}}", letters.at(static_cast<std::size_t>(step.kind)), index + 1);
}

Factor stepFactor(const TransformStep& step, std::size_t index) {
    // Translators: it follows the name of a matrix: "T is translate(1, 0, 0)".
    return {stepName(step, index), trIn("of a matrix", "is {}", escapeMarkup(stepText(step, 4))), stepFormulas(step)};
}

Product modelProduct(const Placement& placement) {
    const auto& sequence = placement.transform.sequence;
    std::vector<Factor> factors = sequence ? std::vector<Factor>() : usualFactors(placement.transform);
    for (std::size_t i = sequence ? sequence->size() : 0; i-- > 0;)
        if ((*sequence)[i].isOn)
            factors.push_back(stepFactor((*sequence)[i], i));
    if (factors.empty())
        factors.emplace_back("I", tr("changes nothing"), scalingGrid<Formula>(1, 1, 1));
    if (placement.worldFromParent)
        factors.emplace_back("M_{parent}", tr("the model matrix of the object's parent"),
                             entriesAsSymbols(*placement.worldFromParent, "p"));
    const char* name = "M_{model}";
    const std::string meaning = tr("object space to world space");
    return sequence ? Product::inNumbers(name, meaning, std::move(factors))
                    : Product(name, meaning, std::move(factors));
}

Sequence asSequence(const Transform& transform) {
    if (transform.sequence)
        return *transform.sequence;
    Sequence steps{{StepKind::Translate, transform.translate}};
    for (const int axis : {2, 1, 0})
        if (transform.rotateDegrees[axis] != 0)
            steps.push_back({StepKind::Rotate, glm::dmat3(1)[axis], transform.rotateDegrees[axis]});
    if (transform.scale != Vec3(1))
        steps.push_back({StepKind::Scale, transform.scale});
    return steps;
}

Mat4 parentFromObject(const Transform& transform) {
    if (transform.sequence)
        return productOf(*transform.sequence);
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
