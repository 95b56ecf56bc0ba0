#include "workspace/workspace.hpp"

#include <utility>

namespace viewlab {

const SourceFile* Workspace::openFile() const {
    const SourceFile& file = myCode() ? myCode()->file : lessonWork() ? lessonWork()->file : explore().file;
    return practice() || file.path.empty() ? nullptr : &file;
}

Document Workspace::shownDocument() const {
    Document document = documentOf(places.work());
    if (Snapshot& snapshot = document.snapshot; !showsPaste(snapshot.display, snapshot.paste))
        snapshot.paste = {};
    return document;
}

void Workspace::refresh(double now, bool gestureContinues, const Palette& palette) {
    now_ = now;
    places.noteUse();
    if (std::exchange(language_, spokenLanguage()) != spokenLanguage())
        retranslate();
    LessonRun* run = lesson();
    if (run)
        run->holdKindOfCamera();
    noticeMove();
    if (showsListing())
        code()->paste.isWalked = false;
    if (editor().settle(gestureContinues))
        codeWasEditedLast_ = false;
    if (code() && (code()->settle(gestureContinues, now) || code()->paste.text != code()->history.committed))
        codeWasEditedLast_ = true;
    if (const auto stage = playback.advance(now))
        setStage(*stage);
    if (int& chosen = display().chosen; !scene().has(chosen) || !editor().drawable().has(chosen))
        chosen = scene().has(0) && editor().drawable().has(0) ? 0 : noObject;

    const Paste none;
    if (frame.derive(bench(), code() ? code()->paste : none, run, palette, code() && now < code()->reviewDue())) {
        playback.halts = haltsOf(settled().walk);
        if (run)
            run->judge(settled());
        if (run && !run->lesson->id.empty())
            course.visit(run->lesson->id, run->step().id, run->isFinished());
    }
    frame.advance(now, palette);
}

/// A move to, from or within a lesson glides. Without a move, a change of convention is the user's choice.
void Workspace::noticeMove() {
    const bool isFirst = benchShown_ == nullptr;
    const Place before = std::exchange(placeShown_, place());
    const ConventionId convention = viewing().conventionId;
    const bool conventionChanged = std::exchange(conventionShown_, convention) != convention;
    if (std::exchange(benchShown_, &bench()) != &bench()) {
        playback.stop();
        frame.restart();
        if (!isFirst && (lesson() || before == Place::Lesson))
            animate(lesson() ? 0.9 : 0.6);
    } else if (conventionChanged && (lesson() ? followsConvention(lesson()->step(), convention) : !myCode())) {
        places.chosenConvention = convention;
        if (lesson())
            lessonWork()->convention = convention;
    }
}

void Workspace::retranslate() {
    if (PracticeRun* run = places.find<PracticeRun>())
        run->retranslate();
    if (LessonWork* work = places.find<LessonWork>())
        if (const LessonPointer again = retranslated(*work->lesson, work->file.path, work->models))
            work->follow(again);
}

void Workspace::setStage(double stage) {
    Display& shown = display();
    if (stage != shown.stage) {
        const int step = std::clamp(static_cast<int>(std::ceil(stage)) - 1, 0, stepCount - 1);
        shown.walkSteps =
            shown.walkSteps || (shown.page == stepsPage && !settled().pipeline.placement.transform.sequence);
        shown.page = step == 0 && settled().walk ? stepsPage : stepsOf(settled().pipeline).at(step).role;
    }
    shown.stage = stage;
}

bool Workspace::takesCode(bool codeCan, bool sceneCan) const {
    return display().tab == Tab::Check && codeCan && (codeWasEditedLast_ || !sceneCan);
}

bool Workspace::canUndo() const {
    return !practice() && (editor().canUndo() || takesCode(code() && code()->canUndo(), false));
}

bool Workspace::canRedo() const {
    return !practice() && (editor().canRedo() || takesCode(code() && code()->history.canRedo(), false));
}

void Workspace::undoCode() const {
    myCode() ? myCode()->undo() : code()->history.undo(code()->paste.text);
}

void Workspace::redoCode() const {
    myCode() ? myCode()->redo() : code()->history.redo(code()->paste.text);
}

void Workspace::mendCode(const ReviewedMatrix& matrix) const {
    if (!reviewIsBehind())
        code()->replace(matrix.mendedCode);
}

void Workspace::undo() {
    if (takesCode(code() && code()->canUndo(), editor().canUndo()))
        return undoCode();
    animate(0.25);
    editor().undo();
}

void Workspace::redo() {
    if (takesCode(code() && code()->history.canRedo(), editor().canRedo()))
        return redoCode();
    animate(0.25);
    editor().redo();
}

} // namespace viewlab
