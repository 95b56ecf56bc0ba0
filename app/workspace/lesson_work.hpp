// The work of a lesson: each step as the student left it.
#pragma once

#include "workspace/code_editor.hpp"
#include "workspace/workbench.hpp"

namespace viewlab {

/// One step as a student is working on it.
struct LessonRun : StepState {
    LessonPointer lesson;
    int index = 0;
    Workbench bench;
    Variables knobs;
    CodeEditor code;
    bool isSolved = false;          ///< its task is asked, and done
    bool changeWasRefused = false;  ///< because the step holds its kind of camera; whoever says so clears this
    std::string unreadable;         ///< why one of the blanks could not be checked
    std::optional<Snapshot> linked; ///< what a link to an earlier form of the step held

    LessonRun(LessonPointer of, int step, const Snapshot& start, const LoadedModels& models);

    const LessonStep& step() const { return lesson->steps.at(index); }
    Snapshot snapshot() const { return {bench.editor.withinLimits(), bench.display, knobs, code.paste}; }
    Variables variables() const { return variablesOf(step(), knobs, *this); }

    bool hidesLines() const { return linesShown < std::ssize(step().lines); }
    bool hidesAnswer() const { return step().prediction && !revealed; }
    bool asksTask() const { return step().task && !hidesLines() && !hidesAnswer(); }
    bool isFinished() const { return !hidesLines() && !hidesAnswer() && (isSolved || !step().task); }
    /// Whether the scene is not the step's start, its answer or its solution.
    bool hasOwnScene() const;
    /// Whether the student has done more than read on and look around.
    bool hasAnswers() const;
    bool holdsWork() const;

    /// Takes as much of it as fits this step, which may have been edited since.
    void takeProgress(StepState progress);
    /// Changes to one of the step's own snapshots, in the present convention if the step follows that.
    void show(const Snapshot& other);
    /// Takes back a change after which the step's words would be false. Call it once a pass.
    void holdKindOfCamera();
    /// Works out the answers of the blanks, and whether the task is done.
    void judge(const FrameState& state);

private:
    std::pair<Viewing, Display> held_;
};

class LessonWork {
public:
    explicit LessonWork(const Document& document);

    LessonPointer lesson;
    SourceFile file;
    LoadedModels models;
    std::map<int, LessonRun> runs; ///< of the steps that have been visited
    int index = 0;
    ConventionId convention = ConventionId::Textbook; ///< which each step takes if it can

    LessonRun& run() { return runs.at(index); }
    const LessonRun& run() const { return runs.at(index); }
    Document document() const;
    bool holdsWork() const;

    /// Does nothing if there is no such step.
    void goTo(int step);
    /// Begins the document's step anew, from its snapshot.
    void begin(const Document& document);
    /// Carries the work over to another reading of the lesson: in another language, or after its file was edited.
    void follow(const LessonPointer& fresh);
    /// Takes the steps that were answered only in the other copy. Returns false if both have work of their own in one.
    bool takeStepsOf(LessonWork other);
};

/// Whether it is more than the start of a step, as a link's own scene is.
bool changesItsStep(const Document& document);

} // namespace viewlab
