#include "diagnose/mistakes/judgement.hpp"

#include "diagnose/mistakes/catalogue.hpp"
#include "diagnose/mistakes/interval.hpp"
#include "diagnose/mistakes/judging.hpp"
#include "diagnose/mistakes/other_conventions.hpp"
#include "pipeline/problems.hpp"
#include "text/numbers.hpp"
#include "text/translation.hpp"

#include <set>

namespace viewlab {
namespace {

/// The k for which the reading is k times the other matrix. Each entry allows an interval of them.
std::optional<Interval> multipleOf(const Reading& reading, const Mat4& other) {
    double low = -HUGE_VAL;
    double high = HUGE_VAL;
    for (int i = 0; i < 16; ++i)
        if (const double entry = other[i / 4][i % 4]; std::abs(entry) > 1e-12) {
            const double ratio = reading.matrix[i / 4][i % 4] / entry;
            const double spread = reading.slack[i / 4][i % 4] / std::abs(entry);
            low = std::max(low, ratio - spread);
            high = std::min(high, ratio + spread);
        }
    const Interval k = low <= -1 && high >= -1 ? Interval(-1) : Interval(low, high);
    return low * high > 0 && reading.agrees(other * k.middle()) ? std::optional(k) : std::nullopt;
}

/// Row 4 of a right matrix holds a 1 or a −1. If it still does, a multiple near 1 is only the rounding's doing.
bool keepsLastRow(const Reading& reading, const Mat4& expected) {
    return reading.agreesAt(expected, 3, 2) && reading.agreesAt(expected, 3, 3);
}

Reading withSlackDoubled(Reading reading) {
    reading.slack *= 2;
    return reading;
}

RightFor whereRight(const Reading& reading, const Viewing& viewing) {
    return whereRight(viewing, reading.kind, [&](const Mat4& other) { return reading.agrees(other); });
}

/// Engines differ in their projections. Their other matrices are simply those of their convention.
std::string engineSentence(const RightFor& right, MatrixKind kind) {
    return right.engines.empty() || kind != MatrixKind::Projection
               ? ""
               : tr("It is the matrix of {}.", listWithAnd(right.engines));
}

/// Where infinity was meant, a matrix may be right for a far plane that only its own row 3 can tell.
std::optional<Cause> finiteFarCause(const Reading& reading, Viewing viewing) {
    if (reading.kind != MatrixKind::Projection || !viewing.projection.isInfinite())
        return std::nullopt;
    const Convention convention = viewing.convention();
    const double beyondLimit = reading.matrix[2][2] / reading.matrix[2][3] - convention.depthAtFar;
    double& distance = viewing.projection.farDistance;
    distance = viewing.projection.nearDistance * (1 + (convention.depthAtFar - convention.depthAtNear) / beyondLimit);
    if (!(distance > viewing.projection.nearDistance) || findProblem(viewing) ||
        !withSlackDoubled(reading).agrees(derivePipeline(viewing).clipFromView()))
        return std::nullopt;
    return Cause{
        "far-not-infinite", Frequency::Commonest,
        tr("Row 3 is that of a far plane at about {}, but the camera's is at infinity.", formatShort(distance, 2)),
        tr("Things beyond that distance are clipped."),
        tr("Use the limit of row 3 as far grows, or give the camera that far plane if you meant it.")};
}

/// Two of its causes turn one thing round twice, so each would say what the numbers deny.
bool undoesItself(const Explanation& explanation) {
    const auto count = [&](std::initializer_list<std::string_view> ids) {
        return std::count_if(explanation.begin(), explanation.end(), [&](const Cause& cause) {
            return std::find(ids.begin(), ids.end(), cause.id) != ids.end();
        });
    };
    return count({"xy-negated", "scale-negated", "y-flipped", "y-not-flipped", "y-flip-diagonal-only"}) > 1 ||
           count({"xy-negated", "scale-negated", "x-negated"}) > 1 ||
           count({"depth-reversed", "near-far-swapped"}) > 1 ||
           count({"wrong-handedness", "handedness-half-converted", "w-row-negated"}) > 1;
}

std::vector<Explanation> explain(const Reading& reading, const std::vector<Judge::Outcome>& outcomes) {
    std::set<std::set<const KnownCause*>> found;
    for (const auto& [matrix, causes] : outcomes)
        if (reading.agrees(matrix))
            found.emplace(causes.begin(), causes.end());
    std::vector<Explanation> explanations;
    for (const auto& causes : found) {
        const auto isPart = [&](const auto& other) {
            return other.size() < causes.size() &&
                   std::includes(causes.begin(), causes.end(), other.begin(), other.end());
        };
        if (std::any_of(found.begin(), found.end(), isPart)) // some of its causes cancel, or change too little to see
            continue;
        explanations.push_back(translated(KnownCauses(causes.begin(), causes.end())));
    }
    if (!std::all_of(explanations.begin(), explanations.end(), undoesItself))
        std::erase_if(explanations, undoesItself);
    return explanations;
}

void judgeWrong(Diagnosis& diagnosis, const Reading& reading, const Viewing& viewing,
                const std::vector<Judge::Outcome>& outcomes, const PrintedMatrix& printed) {
    std::vector<Explanation> explanations = explain(reading, outcomes);
    const std::string meant = descriptionOf(viewing, reading.kind);
    const RightFor right = whereRight(reading, viewing);
    const std::string others = listWithAnd(right.conventions);
    diagnosis.rightFor = right.names;
    if (const auto cause = finiteFarCause(reading, viewing))
        explanations.push_back({*cause});
    if (!others.empty() && !right.differsOnlyInFar)
        explanations.push_back(
            {{"other-convention", Frequency::Occasional,
              tr("This is the right matrix for {}, but not for {}.", others, meant),
              tr("Depth, the direction of $y$ or the sign of $w$ is not what the rest of the program expects."),
              tr("Choose that convention if it is your course's. If not, use your own convention's formula.")}});
    explainBy(std::move(explanations), diagnosis, reading, printed,
              phrase("No known mistake gives these numbers. Is the camera here the one in your program?"));
    // Code shows its own convention, so that another has the same matrix is mere chance.
    if (printed.isComputed && !diagnosis.isUnexplained() && diagnosis.causes().front().id != "other-convention")
        diagnosis.summary = summaryOf(diagnosis.causes(), printed);
    else if (printed.isPlainGrid && reading.agrees(glm::transpose(diagnosis.expected.value_or(Mat4(1)))))
        diagnosis.summary =
            sentences({transposedSummary(printed), others.empty() ? "" : tr("It is also right for {}.", others),
                       engineSentence(right, reading.kind)});
    else if (right.takesAngleAcross)
        diagnosis.summary = others.empty()
                                ? tr("It is right for {}, whose angle is the horizontal one. Give the angle as fovx.",
                                     listWithAnd(right.engines))
                                : tr("It is right for {}, whose angle is the horizontal one. Give the angle as fovx, "
                                     "and choose that engine.",
                                     listWithAnd(right.engines));
    else if (right.differsOnlyInFar)
        diagnosis.summary = sentences({tr("It is right for a far plane at infinity, but this camera's is at {}.",
                                          formatShort(viewing.projection.farDistance)),
                                       engineSentence(right, reading.kind)});
    else if (!others.empty())
        diagnosis.summary =
            sentences({tr("It is right for {}, but not for {}.", others, meant), engineSentence(right, reading.kind)});
}

std::string equivalence(const Interval& k, MatrixKind kind, const Viewing& viewing) {
    const bool wIsPositive = k.middle() * (viewing.projection.isPerspective() ? viewing.convention().wInFront : 1) > 0;
    const bool isNearOne = std::abs(std::abs(k.middle()) - 1) < 0.001;
    std::string text = tr("It is {} times the expected matrix, which is the same mapping after the divide by $w$.",
                          supportedText(k, isNearOne ? 9 : 4));
    if (kind == MatrixKind::Viewport)
        return sentences({text, tr("But the divide comes before this matrix, so it needs another after it.")});
    return wIsPositive
               ? text
               : sentences({text, tr("But $w$ is negative in front of the eye, so a GPU would clip everything.")});
}

/// Only the part of the viewing that this matrix is made from can be at fault.
Viewing relevantPart(Viewing viewing, MatrixKind kind) {
    if (kind != MatrixKind::View && cameraProblem(viewing.camera))
        viewing.camera = {};
    if (kind != MatrixKind::Projection && projectionProblem(viewing))
        viewing.projection = {};
    return viewing;
}

Cause causeOf(const Problem& problem) {
    const bool isUp = problem.fields.has(Parameter::Up);
    return {isUp ? "up-parallel-to-gaze" : "degenerate-camera", Frequency::Common, problem.message,
            isUp ? tr("The picture vanishes: the matrix has rows of zeros or of nan.")
                 : tr("The picture vanishes, or its depths are lost."),
            isUp ? tr("Choose an up that is not along the gaze, such as (0, 0, -1) when looking straight down.")
                 : tr("Change the camera, not the formula.")};
}

} // namespace

std::optional<Explanation> simplestExplanation(const Reading& reading, const Viewing& viewing) {
    const Viewing relevant = relevantPart(viewing, reading.kind);
    if (findProblem(relevant))
        return std::nullopt;
    const Reading loose = withFloatSlack(reading, relevant);
    const auto cost = [](const KnownCauses& causes) {
        int sum = 0;
        for (const KnownCause* cause : causes)
            sum += static_cast<int>(cause->frequency);
        return std::pair(causes.size(), sum);
    };
    std::optional<KnownCauses> best;
    for (std::size_t most = 0; most <= 2 && !best; most += 2)
        walkMistakes(relevant, reading.kind, most, [&](const Mat4& matrix, const KnownCauses& causes) {
            const bool fits = loose.agrees(matrix) || (causes.empty() && loose.agrees(-matrix));
            if (fits && (!best || cost(causes) < cost(*best)))
                best = causes;
        });
    return best ? std::optional(translated(*best)) : std::nullopt;
}

const std::vector<Judge::Outcome>& Judge::shortlist(MatrixKind kind) {
    if (shortlists_.contains(kind))
        return shortlists_[kind];
    std::vector<Outcome>& outcomes = shortlists_[kind];
    const Viewing viewing = relevantPart(viewing_, kind);
    const auto loosest = [&](MatrixOrder order) {
        return withFloatSlack(readingOf(printed_.asColumns, printed_.slackIfRounded, order, kind), viewing);
    };
    const Reading columns = loosest(MatrixOrder::Columns);
    const Reading rows = loosest(MatrixOrder::Rows);
    walkMistakes(viewing, kind, mostMistakes_, [&](const Mat4& matrix, const KnownCauses& causes) {
        if (!causes.empty() && (columns.agrees(matrix) || rows.agrees(matrix)))
            outcomes.push_back({matrix, causes});
    });
    return outcomes;
}

Diagnosis Judge::verdictOn(const Reading& asPrinted) {
    const Viewing viewing = relevantPart(viewing_, asPrinted.kind);
    const std::string behaviour = behaviourOf(asPrinted.matrix, asPrinted.slack, asPrinted.kind, viewing);
    if (const auto problem = findProblem(viewing))
        return {.kind = asPrinted.kind,
                .matrix = asPrinted.matrix,
                .explanations = {{causeOf(*problem)}},
                .summary = tr("No matrix is right for this camera."),
                .behaviour = behaviour};
    const Reading reading = withFloatSlack(asPrinted, viewing);
    const Mat4 expected = productFor(reading.kind, viewing).whole.matrix;
    Diagnosis diagnosis = comparedWith(expected, reading, printed_);
    diagnosis.behaviour = behaviour;
    diagnosis.blindSpot = blindSpotOf(viewing, reading.kind);
    const auto k = multipleOf(reading, expected);
    if (diagnosis.verdict == Verdict::Correct) {
        if (reading.kind == MatrixKind::Projection && (reading.matrix[0][0] == 0 || reading.matrix[1][1] == 0))
            diagnosis.summary = sentences(
                {diagnosis.summary, tr("But a scale is printed as 0, and so cannot be judged: print more digits.")});
        const RightFor right = whereRight(reading, viewing);
        diagnosis.rightFor = right.names;
        if (viewing.reversedZ || viewing.projection.isInfinite())
            diagnosis.summary = sentences({diagnosis.summary, engineSentence(right, reading.kind)});
    } else if (k && !keepsLastRow(reading, expected)) {
        diagnosis.verdict = Verdict::Equivalent;
        diagnosis.summary = equivalence(*k, reading.kind, viewing);
    } else {
        judgeWrong(diagnosis, reading, viewing, shortlist(reading.kind), printed_);
        if (k && diagnosis.explanations.empty() && withSlackDoubled(reading).agrees(expected)) {
            diagnosis.verdict = Verdict::Correct;
            diagnosis.summary = tr("Every entry agrees, to within one in the last digit printed.");
        }
    }
    return diagnosis;
}

} // namespace viewlab
