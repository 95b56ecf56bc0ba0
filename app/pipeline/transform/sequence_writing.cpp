#include "pipeline/transform/sequence_text.hpp"
#include "text/numbers.hpp"
#include "text/text.hpp"

namespace viewlab {

std::string stepText(const TransformStep& step, std::optional<int> digits) {
    const auto number = [&](double value) { return digits ? formatShort(value, *digits) : formatExact(value); };
    const auto letter = [](int axis) { return std::string(1, "xyz"[axis]); };
    const Vec3& v = step.vector;
    const std::string vector = join({number(v.x), number(v.y), number(v.z)}, ", ");
    const std::optional<int> axis = principalAxis(v);
    const std::string direction = axis ? letter(*axis) : vector;
    std::vector<std::string> parts;
    switch (step.kind) {
    case StepKind::Translate:
        parts = {vector};
        break;
    case StepKind::Rotate:
        parts = {number(step.amount), direction};
        break;
    case StepKind::Scale:
        parts = {v == Vec3(v.x) ? number(v.x) : vector};
        break;
    case StepKind::Shear:
        parts = {letter(step.to), letter(step.from), number(step.amount)};
        break;
    case StepKind::Mirror:
        parts = {direction};
        break;
    case StepKind::Matrix:
        for (int i = 0; i < 16; ++i)
            parts.push_back((i > 0 && i % 4 == 0 ? " " : "") + number(step.matrix[i % 4][i / 4]));
        break;
    case StepKind::Inverse:
        parts = {sequenceText(step.inverted, digits)};
    }
    return stepKindNames[step.kind] + "(" + join(parts, ", ") + ")";
}

std::string sequenceText(const Sequence& sequence, std::optional<int> digits) {
    std::vector<std::string> steps;
    steps.reserve(sequence.size());
    for (const TransformStep& step : sequence)
        steps.push_back(step.isOn ? stepText(step, digits) : "off(" + stepText(step, digits) + ")");
    return steps.empty() ? "identity" : join(steps, " * ");
}

} // namespace viewlab
