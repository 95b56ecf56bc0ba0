#include "diagnose/review/trial_arguments.hpp"

#include "diagnose/cpp/words.hpp"
#include "diagnose/review/naming.hpp"
#include "diagnose/review/small_edits.hpp"
#include "text/text.hpp"

#include <algorithm>

namespace viewlab {
namespace {

using cpp::containsAny;

TransformStep firstStep(const Sequence& model, const TransformStep& otherwise) {
    const auto found = std::find_if(model.begin(), model.end(), [&](const TransformStep& step) {
        return step.kind == otherwise.kind && matrixOfStep(step) != Mat4(1);
    });
    return found == model.end() ? otherwise : *found;
}

} // namespace

std::vector<double> argumentFor(const cpp::Function& function, const std::string& parameter, int size,
                                const Viewing& viewing, const Sequence& model, const ArgumentConventions& conventions) {
    const std::optional<MatrixKind> kind = kindOf(function);
    std::optional<Meaning> meaning = kind && kind != MatrixKind::Product
                                         ? meaningAmong(namesOfParameters(function), parameter, size, *kind)
                                         : std::nullopt;
    if (!meaning && parameter.size() > 1 &&
        kind != MatrixKind::Model) // as in a camera's constructor, or a window's reshape
        meaning = size > 1                                       ? meaningOf(parameter, MatrixKind::View)
                  : containsAny(lowerCase(parameter), {"angle"}) ? meaningOf(parameter, MatrixKind::Model)
                                                                 : meaningOf(parameter, MatrixKind::Projection);
    if (!meaning && !kind && (parameter == "w" || parameter == "h"))
        meaning = meaningOf(parameter, MatrixKind::Projection);
    if (!meaning)
        return {};
    const auto angle = [&](double degrees) {
        return std::vector{conventions.wantsRadians ? glm::radians(degrees) : degrees};
    };
    const auto vector = [&](const Vec3& v, double w) {
        return meaning->axis && size <= 1 ? std::vector{v[*meaning->axis]}
               : size == 4                ? std::vector{v.x, v.y, v.z, w}
                                          : std::vector{v.x, v.y, v.z};
    };
    const double sign = conventions.wantsNegativePlanes ? -1 : 1;
    const Sides sides = viewing.sides();
    const TransformStep turn = firstStep(model, {StepKind::Rotate, {1, 2, 3}, trialDegrees});
    const std::string name = plainName(function.name);
    using enum Quantity;
    switch (meaning->quantity) {
    case Fovy:
    case Fovx:
        return angle(viewing.fieldOfView(meaning->quantity == Fovx).degrees /
                     (cpp::containsAny(plainName(parameter), {"half"}) ? 2 : 1));
    case Aspect:
        return {std::pow(viewing.fieldOfView().aspect.value_or(1), conventions.wantsAspectInverted ? -1 : 1)};
    case Near:
        return {sign * viewing.projection.nearDistance};
    case Far:
        return {sign * (viewing.projection.isInfinite() ? 1000 * viewing.projection.nearDistance
                                                        : viewing.projection.farDistance)};
    case Left:
    case Right:
        return {meaning->quantity == Left ? sides.left : sides.right};
    case Bottom:
    case Top:
        return {meaning->quantity == Bottom ? sides.bottom : sides.top};
    case Width:
        return {kind == MatrixKind::Viewport
                    ? viewing.viewport.width
                    : std::round(viewing.viewport.height * viewing.fieldOfView().aspect.value_or(1))};
    case Height:
        return {1.0 * viewing.viewport.height};
    case Eye:
        return vector(viewing.camera.eye, 1);
    case Target:
    case TargetOrGaze:
        return conventions.wantsGaze ? vector(glm::normalize(viewing.camera.gaze()), 0)
                                     : vector(viewing.camera.target(), 1);
    case Gaze:
        return vector(glm::normalize(viewing.camera.gaze()), 0);
    case Up:
        return vector(viewing.camera.up, 0);
    case Angle:
        return angle(turn.amount);
    case Axis:
        return vector(glm::normalize(turn.vector), 0);
    default:
        if (kind == MatrixKind::Viewport)
            return {viewing.viewport.offset[std::min(meaning->axis.value_or(0), 1)]};
        if (size == 1 && !meaning->axis)
            return containsAny(name, {"rot"}) ? angle(turn.amount) : std::vector{2.0};
        return vector(containsAny(name, {"rot"})    ? glm::normalize(turn.vector)
                      : containsAny(name, {"scal"}) ? firstStep(model, {StepKind::Scale, {2, 0.5, 1.5}}).vector
                                                    : firstStep(model, {StepKind::Translate, {1, 0.5, -2}}).vector,
                      1);
    }
}

std::vector<cpp::Argument> typedAndUsed(const cpp::Program& program, std::vector<cpp::Argument> variables,
                                        MatrixKind kind) {
    std::set<std::pair<int, std::string>> typed;
    visitProgram(program, [&](const cpp::Statement& statement) {
        for (const cpp::Declarator& variable : statement.variables) {
            int names = 0; // but for those of types and functions, as in glm::radians(45.0f)
            for (const cpp::Expression& value : variable.values)
                cpp::visitExpression(value, [&](const cpp::Expression& part) {
                    names += (part.form == cpp::Form::Name) - (part.form == cpp::Form::Call);
                });
            if (names == 0)
                typed.emplace(variable.span.line, variable.name);
        }
    });
    std::erase_if(variables, [&](const cpp::Argument& variable) {
        using enum Quantity;
        // Code may well count on its sides being centred, and on its up being an axis.
        const Quantity quantity = meaningOf(variable.name, kind).value_or(Meaning{Up}).quantity;
        return (quantity > Far && quantity != Eye && quantity != Target) || variable.numbers.empty() ||
               !typed.contains({variable.line, variable.name}) || usesOf(program, variable.name) == 0;
    });
    return variables;
}

std::vector<cpp::Argument> variedValues(std::vector<cpp::Argument> variables, MatrixKind kind, std::size_t index) {
    std::size_t count = 2 * index;
    for (cpp::Argument& variable : variables)
        for (double& number : variable.numbers) {
            const double factor = std::array{0.83, 0.61, 0.74, 0.92, 0.57, 0.68, 0.79}.at(count++ % 7);
            if (kind == MatrixKind::View)
                number += 9 * (factor - 0.7);
            else // far goes further, so that it stays beyond near
                number *=
                    meaningOf(variable.name, kind).value_or(Meaning{}).quantity == Quantity::Far ? 2 * factor : factor;
        }
    return variables;
}

std::vector<ArgumentConventions> possibleArgumentConventions(const cpp::Function& function) {
    const std::vector<std::string> names = namesOfParameters(function);
    const std::string all = lowerCase(join(names, " "));
    const bool hasAngle = containsAny(all, {"fov", "angle", "angel", "theta", "field", "rad", "deg", "alpha", "phi"}) ||
                          containsAny(plainName(function.name), {"rot"});
    // The textbook's own letters are z coordinates. Any longer name is a distance.
    const bool hasLetters =
        std::count(names.begin(), names.end(), "n") > 0 && std::count(names.begin(), names.end(), "f") > 0;
    std::vector<ArgumentConventions> conventions;
    const bool saysDegrees = !hasAngle || containsAny(all, {"deg"});
    const bool saysRadians = !saysDegrees && containsAny(all, {"rad"}) && !containsAny(all, {"radius"});
    for (const bool isNegative : {false, true})
        for (const bool isRadians : {false, true})
            if ((!isNegative || hasLetters) && !(isRadians ? saysDegrees : saysRadians))
                conventions.push_back({isRadians, isNegative});
    const auto isEither = [](const std::string& name) {
        return meaningOf(name, MatrixKind::View).value_or(Meaning{Quantity::Eye}).quantity == Quantity::TargetOrGaze;
    };
    if (std::any_of(names.begin(), names.end(), isEither))
        conventions.push_back({.wantsGaze = true});
    return conventions;
}

} // namespace viewlab
