#include "lesson/lesson.hpp"

#include "pipeline/problems.hpp"
#include "pipeline/transform/sequence_text.hpp"

namespace viewlab {
namespace {

void drive(Driven what, const Value& value, Snapshot& snapshot) {
    Viewing& viewing = snapshot.scene.viewing;
    Transform unused;
    Transform& chosen = snapshot.scene.has(snapshot.display.chosen)
                            ? snapshot.scene.objects[snapshot.display.chosen].transform
                            : unused;
    if (what >= Driven::Left && what <= Driven::Top)
        viewing.projection.use(viewing.sides());
    // clang-format off
    switch (what) {
    case Driven::Eye:       viewing.camera.eye = value.vector(); break;
    case Driven::Target:    viewing.camera.lookAt(value.vector()); break;
    case Driven::Up:        viewing.camera.up = value.vector(); break;
    case Driven::Fovy:      viewing.projection.use(FieldOfView{value.number(), {}}); break;
    case Driven::Near:      viewing.projection.nearDistance = value.number(); break;
    case Driven::Far:       viewing.projection.farDistance = value.number(); break;
    case Driven::Translate: chosen = {value.vector(), chosen.rotateDegrees, chosen.scale}; break;
    case Driven::Rotate:    chosen = {chosen.translate, value.vector(), chosen.scale}; break;
    case Driven::Point:     snapshot.display.traced = {value.vector(), noObject}; break;
    case Driven::Left:      viewing.projection.sides.left = value.number(); break;
    case Driven::Right:     viewing.projection.sides.right = value.number(); break;
    case Driven::Bottom:    viewing.projection.sides.bottom = value.number(); break;
    case Driven::Top:       viewing.projection.sides.top = value.number(); break;
    case Driven::Shear:     viewing.projection.shear = value.number(); break;
    case Driven::ClipStep:  snapshot.display.clipStep = static_cast<int>(std::clamp(value.number(), 0.0, 6.0)); break;
    }
    // clang-format on
}

Mat4 matrixOfEntries(const std::vector<Expression>& entries, const Vocabulary& vocabulary) {
    Mat4 rows;
    for (int i = 0; i < static_cast<int>(entries.size()); ++i) {
        const Value value = entries[i].evaluate(vocabulary);
        if (entries.size() == 4)
            rows[i] = value.parts;
        else
            rows[i / 4][i % 4] = value.number();
    }
    return glm::transpose(rows);
}

} // namespace

std::optional<int> Lesson::stepWithId(const std::string& stepId) const {
    for (int i = 0; i < std::ssize(steps); ++i)
        if (!stepId.empty() && steps[i].id == stepId)
            return i;
    return std::nullopt;
}

void applyDrives(const LessonStep& step, Snapshot& snapshot) {
    if ((step.drives.empty() && !step.drivenSteps) || findProblem(snapshot.scene.viewing))
        return;
    FrameState state = frameStateOf(snapshot.scene, snapshot.display, {});
    state.paste = snapshot.paste;
    const Vocabulary vocabulary = vocabularyOf(state, snapshot.knobs);
    for (const auto& [what, expression] : step.drives)
        if (const Value value = expression.evaluate(vocabulary); fitsFloat(value.parts))
            drive(what, value, snapshot);
    if (step.drivenSteps && snapshot.scene.has(snapshot.display.chosen))
        snapshot.scene.objects[snapshot.display.chosen].transform.sequence =
            readSequence(step.drivenSteps->exactly(vocabulary)).steps;
}

Variables variablesOf(const LessonStep& step, Variables knobs, const StepState& progress) {
    knobs["revealed"] = progress.revealed ? 1 : 0;
    knobs.try_emplace("line", progress.linesShown);
    const int option = progress.revealed && step.prediction ? step.prediction->answer
                       : progress.guesses.empty()           ? -1
                                                            : progress.guesses.back();
    knobs.try_emplace("guess", progress.checked.empty() ? option + 1 : 1);
    if (step.prediction)
        for (const AnswerBlank& blank : step.prediction->blanks)
            knobs[blank.name] = progress.checked.contains(blank.name) ? progress.checked.at(blank.name) : blank.start;
    return knobs;
}

StepState finishedState(const LessonStep& step, const FrameState& state, const Variables& knobs) {
    StepState progress{static_cast<int>(step.lines.size())};
    progress.revealed = true;
    const Vocabulary vocabulary = vocabularyOf(state, variablesOf(step, knobs, progress));
    if (step.prediction)
        for (const AnswerBlank& blank : step.prediction->blanks)
            progress.checked[blank.name] = blank.answer.evaluate(vocabulary).number();
    return progress;
}

bool followsConvention(const LessonStep& step, ConventionId convention) {
    return step.follows && std::count(step.follows->begin(), step.follows->end(), convention) > 0;
}

bool holdsFor(const LessonStep& step, const Viewing& viewing) {
    const bool followsAll = step.follows && step.follows->size() >= conventionNames.names.size(); // and so every engine
    const auto isLike = [&](const KeptSnapshot& snapshot) {
        const Viewing& own = snapshot.scene.viewing;
        return (own.conventionId == viewing.conventionId || followsConvention(step, viewing.conventionId)) &&
               own.projection.kind == viewing.projection.kind &&
               (followsAll ||
                (own.reversedZ == viewing.reversedZ && own.projection.isInfinite() == viewing.projection.isInfinite()));
    };
    const auto playsIt = [&](const Option& option) { return option.played && isLike(*option.played); };
    const std::optional<Prediction>& asked = step.prediction;
    return !step.follows || isLike(step.start) || (step.task && isLike(step.task->solution)) ||
           (asked && (isLike(asked->revealed) || std::any_of(asked->options.begin(), asked->options.end(), playsIt)));
}

void decorate(FrameState& state, const LessonStep& step, const Variables& variables) {
    const Vocabulary vocabulary = vocabularyOf(state, variables);
    for (const Expression& point : step.frame)
        if (const Vec3 at = point.evaluate(vocabulary).vector(); fitsFloat(at))
            state.framed.push_back(at);
    if (const auto& other = step.replacement;
        other && (!other->when || other->when->evaluate(vocabulary).number() != 0)) {
        Pipeline pipeline = state.pipeline;
        replaceFactor(pipeline, other->factor, matrixOfEntries(other->entries, vocabulary));
        usePipeline(state, std::move(pipeline));
    }
    for (const LiveDrawing& live : step.drawings)
        if (auto drawing = drawingOf(live, vocabulary, state.palette))
            state.drawings.push_back(std::move(*drawing));
    if (step.caption)
        state.caption = step.caption->evaluate(vocabulary);
}

} // namespace viewlab
