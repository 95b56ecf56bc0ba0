#include "diagnose/mistakes/model_check.hpp"

#include "diagnose/mistakes/catalogue.hpp"
#include "diagnose/mistakes/judging.hpp"
#include "diagnose/mistakes/plain_mistakes.hpp"
#include "pipeline/rodrigues.hpp"
#include "pipeline/transform/sequence_text.hpp"
#include "text/markup.hpp"
#include "text/translation.hpp"

#include <fmt/format.h>

#include <numeric>

namespace viewlab {
namespace {

/// Other steps than were meant, and the mistake that leads to them. Its message is written only if it is needed.
struct Slip {
    const char* id;
    Sequence steps;
    std::size_t at = 0; ///< the step that it concerns
};

TransformStep asMatrixStep(const Mat4& matrix) {
    return {.kind = StepKind::Matrix, .matrix = matrix};
}

void addOrders(const Sequence& meant, std::vector<Slip>& slips, bool triesAll) {
    std::vector<std::size_t> order(meant.size());
    std::iota(order.begin(), order.end(), 0);
    slips.push_back({"product-order", {meant.rbegin(), meant.rend()}});
    for (std::size_t i = 0; i + 1 < meant.size(); ++i) {
        slips.push_back({"product-order", meant});
        std::swap(slips.back().steps[i], slips.back().steps[i + 1]);
    }
    while (triesAll && meant.size() <= 5 && std::next_permutation(order.begin(), order.end())) {
        slips.push_back({"product-order", {}});
        for (const std::size_t index : order)
            slips.back().steps.push_back(meant[index]);
    }
}

void addPivots(const Sequence& meant, std::vector<Slip>& slips) {
    for (std::size_t i = 0; i < meant.size(); ++i)
        for (std::size_t j = i + 2; j < meant.size(); ++j) {
            if (meant[i].kind != StepKind::Translate || meant[j].kind != StepKind::Translate ||
                meant[i].vector != -meant[j].vector)
                continue;
            for (const auto& [id, after, before] : {std::tuple("pivot-reversed", -1.0, -1.0),
                                                    {"pivot-missing", 0.0, 0.0},
                                                    {"pivot-not-undone", 0.0, 1.0},
                                                    {"pivot-not-undone", 1.0, 0.0}}) {
                slips.push_back({id, meant, i});
                slips.back().steps[i].vector *= after;
                slips.back().steps[j].vector *= before;
            }
        }
}

void addRotationSlips(const TransformStep& step, const std::function<void(const char*, const TransformStep&)>& add) {
    const auto by = [&](double degrees, const Vec3& axis) { return TransformStep{StepKind::Rotate, axis, degrees}; };
    add("angle-sign", by(-step.amount, step.vector));
    add("degrees-as-radians", by(glm::degrees(step.amount), step.vector));
    add("radians-as-degrees", by(glm::radians(step.amount), step.vector));
    const auto axis = principalAxis(glm::abs(glm::normalize(step.vector)));
    for (int other = 1; axis && other <= 2; ++other) {
        add("wrong-axis", by(step.amount, glm::dmat3(1)[(*axis + other) % 3]));
        Mat4 matrix = matrixOfStep(step);
        matrix[(*axis + other) % 3][(*axis + 3 - other) % 3] *= -1;
        add("sine-signs-alike", asMatrixStep(matrix));
    }
    const Vec2 turn = unitCircle(step.amount);
    add("axis-not-normalised", asMatrixStep(rodrigues(step.vector, turn.x, turn.y)));
}

std::vector<Slip> slipsOf(const Sequence& meant, bool isFirst) {
    std::vector<Slip> slips;
    addPivots(meant, slips);
    for (std::size_t i = 0; i < meant.size(); ++i) {
        const auto add = [&](const char* id, const TransformStep& instead) {
            slips.push_back({id, meant, i});
            slips.back().steps[i] = instead;
        };
        const TransformStep& step = meant[i];
        const Mat4 matrix = matrixOfStep(step);
        if (step.kind == StepKind::Rotate)
            addRotationSlips(step, add);
        if (step.kind == StepKind::Translate) {
            add("translation-sign", {StepKind::Translate, -step.vector});
            add("translation-in-last-row", asMatrixStep(glm::transpose(matrix)));
        }
        if (step.kind == StepKind::Scale && step.vector == Vec3(step.vector.x))
            add("scale-includes-w", asMatrixStep(Mat4(step.vector.x)));
        add("step-missing", asMatrixStep(Mat4(1)));
        add("step-twice", asMatrixStep(matrix * matrix));
    }
    addOrders(meant, slips, isFirst);
    return slips;
}

Cause causeOfSlip(const Slip& slip, const Sequence& meant) {
    using enum Frequency;
    static constexpr std::array<KnownCause, 14> causes{{
        {"product-order", Commonest, phrase("The steps are in another order: this is {}, but {} is meant."),
         phrase("The object swings round the origin, or its move is rotated or scaled too."),
         phrase("The step on the right acts first. GLM's and OpenGL's calls each multiply on the right, so the last "
                "call acts first.")},
        {"pivot-reversed", Commonest, phrase("The two translations round the pivot are exchanged."),
         phrase("The object turns or grows about the point opposite the pivot."),
         phrase("Multiply translate(pivot), the step, and translate(-pivot), in that order.")},
        {"pivot-missing", Commonest, phrase("The translations to and from the pivot are missing."),
         phrase("The object turns or grows about the origin."),
         phrase("Multiply translate(pivot), the step, and translate(-pivot), in that order.")},
        {"pivot-not-undone", Commonest, phrase("Only one of the two translations round the pivot is there."),
         phrase("The object jumps by the pivot's position."),
         phrase("Multiply translate(pivot), the step, and translate(-pivot), in that order.")},
        {"angle-sign", Commonest,
         // Translators: here and below, the value is a step as it is typed, such as rotate(30, y).
         phrase("The rotation {} turns the other way."), phrase("The object turns backwards."),
         phrase("Negate the angle, or exchange the two sines. About y, the minus stands in row 3.")},
        {"degrees-as-radians", Commonest, phrase("The angle of {} went in as degrees, where radians are expected."),
         phrase("The object turns by a seemingly random angle, and spins fast."),
         phrase("Convert first: angle · pi / 180, or glm::radians(angle).")},
        {"radians-as-degrees", Common, phrase("The angle of {} was converted to radians once too often."),
         phrase("The object hardly turns."), phrase("Convert once. glRotate takes degrees, and GLM takes radians.")},
        {"wrong-axis", Occasional, phrase("The rotation {} is about another axis."),
         phrase("The object tumbles where it should turn."),
         phrase("The row and the column of the axis stay as in the identity.")},
        {"sine-signs-alike", Common, phrase("Both sines of {} have the same sign."),
         phrase("The object is sheared, and flat at 45°."), phrase("One of the two sines has a minus.")},
        {"axis-not-normalised", Common, phrase("The axis of {} was not made a unit vector."),
         phrase("The object is stretched as it turns."), phrase("Normalise the axis before Rodrigues' formula.")},
        {"translation-sign", Common, phrase("The step {} goes the other way."),
         phrase("The object is on the opposite side."),
         phrase("A model matrix moves by the object's position. Only a view matrix moves by minus the eye's.")},
        {"scale-includes-w", Occasional, phrase("The whole matrix of {} is scaled, with its bottom right entry."),
         phrase("The object keeps its size, since the divide by $w$ undoes the scale."),
         phrase("Scale only x, y and z: the bottom right entry stays 1.")},
        {"step-missing", Common, phrase("The step {} is missing."), phrase("That step has no effect."),
         phrase("See that its result is kept, as in m = glm::rotate(m, a, v), and that nothing overwrites it.")},
        {"step-twice", Occasional, phrase("The step {} is applied twice."), phrase("The object goes twice as far."),
         phrase("Start from the identity in each frame, and multiply each step in once.")},
    }};
    const auto known =
        std::find_if(causes.begin(), causes.end(), [&](const KnownCause& cause) { return cause.id == slip.id; });
    if (known == causes.end()) // a view matrix can have the same fault
        return viewMistakeNamed(slip.id);
    Cause cause = known->translated();
    const std::string faulty =
        escapeMarkup(cause.id == "product-order" ? sequenceText(slip.steps, 4) : stepText(meant.at(slip.at), 4));
    const std::string allMeant = escapeMarkup(sequenceText(meant, 4));
    cause.message = filledIn(known->message, fmt::make_format_args(faulty, allMeant));
    return cause;
}

std::vector<Explanation> explainModel(const Reading& reading, const Sequence& meant) {
    std::vector<Explanation> found;
    const auto add = [&](Explanation explanation) {
        const auto hasSameIds = [&](const Explanation& other) {
            return std::is_permutation(other.begin(), other.end(), explanation.begin(), explanation.end(),
                                       [](const Cause& a, const Cause& b) { return a.id == b.id; });
        };
        if (found.size() < 12 && std::none_of(found.begin(), found.end(), hasSameIds))
            found.push_back(std::move(explanation));
    };
    const std::vector<Slip> slips = meant.empty() ? std::vector<Slip>() : slipsOf(meant, true);
    for (const Slip& slip : slips)
        if (reading.agrees(productOf(slip.steps)))
            add({causeOfSlip(slip, meant)});
    const bool looksFurther = found.empty() && meant.size() <= 6;
    for (std::size_t i = 0; looksFurther && i < slips.size() && i < 70; ++i) {
        const Slip& first = slips[i];
        if (reading.agrees(glm::transpose(productOf(first.steps))))
            add({causeOfSlip(first, meant), viewMistakeNamed("transposed")});
        for (const Slip& second : slipsOf(first.steps, false))
            if ((second.at != first.at || std::string_view(second.id) != first.id) &&
                reading.agrees(productOf(second.steps)))
                add({causeOfSlip(first, meant), causeOfSlip(second, first.steps)});
    }
    return found;
}

Diagnosis judgeModel(const Reading& asPrinted, const Sequence& meant, const PrintedMatrix& printed) {
    const Reading reading = withFloatSlack(asPrinted, {});
    Diagnosis diagnosis = comparedWith(productOf(meant), reading, printed);
    if (diagnosis.verdict == Verdict::Wrong)
        explainBy(explainModel(reading, meant), diagnosis, reading, printed,
                  phrase("No known mistake gives these numbers. Are the steps here those of your program?"));
    diagnosis.behaviour = behaviourOf(asPrinted.matrix, asPrinted.slack, MatrixKind::Model, {});
    return diagnosis;
}

} // namespace

Diagnosis diagnoseModel(const PrintedMatrix& printed, const Sequence& meant, std::optional<MatrixOrder> order) {
    Sequence steps = meant;
    std::erase_if(steps, [](const TransformStep& step) { return !step.isOn || matrixOfStep(step) == Mat4(1); });
    const auto within = [&](const Mat4& slack) {
        return inLikelierOrder(printed, order ? order : printed.order, {[&](MatrixOrder tried) {
                                   return judgeModel(readingOf(printed.asColumns, slack, tried, MatrixKind::Model),
                                                     steps, printed);
                               }});
    };
    Diagnosis best = within(printed.slack);
    // People cut digits off as often as they round them, which doubles the slack.
    if (best.isUnexplained())
        if (Diagnosis cutOff = within(2.0 * printed.slackIfRounded + 1e-5); !cutOff.isUnexplained())
            best = std::move(cutOff);
    nameLoneEntry(best);
    return best;
}

} // namespace viewlab
