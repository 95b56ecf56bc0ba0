// What is open in the window. Panels edit `scene()` and `display`; `refresh` then derives the frame state they all
// read.
#pragma once

#include "document/document.hpp"
#include "document/pasted_frame.hpp"
#include "scene/editor.hpp"
#include "workspace/course_progress.hpp"
#include "workspace/playback.hpp"
#include "workspace/practice_run.hpp"

namespace viewlab {

/// A lesson's step as a student is working on it.
struct LessonRun : StepState {
    LessonPointer lesson;
    int index = 0;
    bool answeredRightly = false; ///< rather than having the answer revealed
    bool hinted = false;
    bool isSolved = false; ///< its task is asked, and done
    bool solutionWasShown = false;
    std::string unreadable;         ///< why one of the blanks could not be checked
    std::optional<Snapshot> linked; ///< what a link to an earlier form of the step held

    const LessonStep& step() const { return lesson->steps.at(index); }
    bool hidesLines() const { return linesShown < std::ssize(step().lines); }
    bool hidesAnswer() const { return step().prediction && !revealed; }
    bool asksTask() const { return step().task && !hidesLines() && !hidesAnswer(); }
    bool isFinished() const { return !hidesLines() && !hidesAnswer() && (isSolved || !step().task); }
};

class Workspace {
public:
    explicit Workspace(const Document& start);

    Editor& editor() { return editor_; }
    const Editor& editor() const { return editor_; }
    Display& display() { return display_; }
    const Display& display() const { return display_; }
    Variables& knobs() { return knobs_; }
    const Variables& knobs() const { return knobs_; }
    LessonRun* lesson() { return lesson_ ? &*lesson_ : nullptr; }
    const LessonRun* lesson() const { return lesson_ ? &*lesson_ : nullptr; }
    PracticeRun* practice() { return practice_ ? &*practice_ : nullptr; }
    const PracticeRun* practice() const { return practice_ ? &*practice_ : nullptr; }
    void leavePractice() { practice_.reset(); }
    std::optional<ExerciseId> nextExercise; ///< opened before the next pass, since panels hold on to the run
    LessonPointer lessonBeforePractice;     ///< if it was started from one
    Playback playback;
    ParameterSet pointedAt;             ///< gathered during a pass, and lit in the next
    std::optional<double> heldEnd;      ///< the same, for the frame state's field of this name
    std::optional<Ink> symbolPointedAt; ///< the same
    CourseProgress course;
    bool changeWasRefused = false; ///< because the step holds its kind of camera; whoever says so clears this

    SourceFile sceneFile;
    SourceFile sceneAsRead; ///< each save starts from this, so a value that comes back is spelt as it was
    SceneChange overrides;  ///< the flags, which hold over a reload until the scene is saved
    SourceFile lessonFile;
    Scene savedScene;
    LoadedModels models; ///< so that saving need not read them again
    std::vector<ModelView> modelCameras;

    Scene& scene() { return editor_.scene; }
    Viewing& viewing() { return editor_.scene.viewing; }
    /// The user's own scene, also while a lesson has put it aside.
    const Scene& ownScene() const { return (aside_ ? aside_->editor : editor_).withinLimits(); }
    /// The file of what is on the screen.
    const SourceFile& openFile() const { return lesson_ ? lessonFile : sceneFile; }
    bool hasUnsavedWork() const { return ownScene() != savedScene; }
    Document document() const;
    Variables variables() const;

    /// Call once a pass, before the panels.
    void refresh(double now, bool gestureContinues, const Palette& palette);
    double now() const { return now_; }
    /// As it is on the screen, which may be on its way to `settled`.
    const FrameState& shown() const { return shown_; }
    const FrameState& settled() const { return settled_; }
    const Review& review() const { return review_; }
    /// The pasted matrix that is being looked at, if it has a verdict.
    const ReviewedMatrix* judged() const { return judgedMatrix(review_, display_); }
    /// A lesson shows the paste beside its step. Otherwise it has the window to itself.
    bool isInMyCode() const { return display_.tab == Tab::Check && !lesson_ && !practice_; }
    /// Why the lesson's drawings are missing, if they are.
    const std::string& lessonError() const { return lessonError_; }
    bool isAnimating() const { return transition_ || playback.isMoving(); }

    /// Call before a change that the views should glide to.
    void animate(double seconds = 0.6);
    /// Moves the timeline, and opens the matrix that is at work there.
    void setStage(double stage);

    /// A scene starts a new undo history. A lesson puts the user's scene aside.
    void open(const Document& document);
    void rememberModels(const LoadedModels& more);
    void goToStep(int index);
    /// Shows a line or an answer that is still hidden, and otherwise goes to the next step.
    void stepOn();
    void reveal();
    /// Each reveals the answer if the student's is right, and otherwise plays theirs out.
    void chooseOption(int option);
    void checkBlanks();
    bool isRight(const AnswerBlank& blank) const;
    /// Keeps the knob to its steps, and moves what it drives.
    void turnKnob(const Knob& knob, double value);
    /// Changes to the convention that the user last chose, if the step follows it.
    void adoptChosenConvention();
    /// Glides to a step's answer or solution.
    void show(const Snapshot& snapshot);
    /// Or practice.
    void leaveLesson();

private:
    struct Aside {
        Editor editor;
        Display display;
    };
    struct Transition {
        FrameState from;
        double start, seconds;
    };
    struct Inputs {
        Viewing meant;
        Display display;
        Variables variables;
        const LessonStep* step = nullptr;
        Colour page{0};
        Language language;

        bool operator==(const Inputs&) const = default;
    };

    void enter(const LessonPointer& entered, int index, const Snapshot& snapshot);
    /// Says all that is open in the spoken language, and keeps what the student has done.
    void retranslate();
    void holdKindOfCamera();
    void judgeStep();
    void derive(const Inputs& inputs, const Palette& palette);

    Editor editor_;
    Display display_;
    Variables knobs_;
    std::optional<LessonRun> lesson_;
    std::optional<PracticeRun> practice_;
    std::optional<Aside> aside_;
    std::map<int, std::pair<LessonRun, Snapshot>> visited_; ///< the lesson's other steps, as they were left
    ConventionId chosenConvention_ = ConventionId::Textbook;
    std::optional<Transition> transition_;
    Inputs inputs_;
    FrameState settled_;
    FrameState shown_;
    Review review_;
    Sequence reviewedModel_;
    std::string lessonError_;
    double now_ = 0;
};

} // namespace viewlab
