// What the panels work on: the place that is on the screen, and the frame state that is derived from its work.
#pragma once

#include "document/pasted_frame.hpp"
#include "workspace/course_progress.hpp"
#include "workspace/live_frame.hpp"
#include "workspace/places.hpp"
#include "workspace/playback.hpp"

namespace viewlab {

class Workspace {
public:
    explicit Workspace(Host& host) : places(host) {}

    Places places;
    LiveFrame frame;
    Playback playback;
    CourseProgress course;

    Place place() const { return places.here(); }
    ExploreWork& explore() const { return *places.find<ExploreWork>(); }
    // Each of these is null unless that place is on the screen.
    CodeWork* myCode() const { return place() == Place::MyCode ? places.find<CodeWork>() : nullptr; }
    LessonWork* lessonWork() const { return place() == Place::Lesson ? places.find<LessonWork>() : nullptr; }
    LessonRun* lesson() const { return lessonWork() ? &lessonWork()->run() : nullptr; }
    PracticeRun* practice() const { return place() == Place::Practice ? places.find<PracticeRun>() : nullptr; }
    /// That of My code, or of a lesson's step.
    CodeEditor* code() const { return myCode() ? &myCode()->code : lesson() ? &lesson()->code : nullptr; }

    /// Of the place on the screen. A practice problem has no scene to edit, so it gives Explore's.
    Workbench& bench() const { return myCode() ? myCode()->bench : lesson() ? lesson()->bench : explore().bench; }
    Editor& editor() const { return bench().editor; }
    Display& display() const { return bench().display; }
    Scene& scene() const { return editor().scene; }
    Viewing& viewing() const { return scene().viewing; }

    /// Whether the text and its verdict have the window. My code can also show its matrices in Explore's panels.
    bool showsListing() const { return myCode() && display().tab == Tab::Check; }
    /// The file of what is on the screen.
    const SourceFile* openFile() const;
    /// What is on the screen, and nothing else: all that a link or a lesson's new step may hold.
    Document shownDocument() const;

    /// Call once a pass, before the panels.
    void refresh(double now, bool gestureContinues, const Palette& palette);
    double now() const { return now_; }
    const FrameState& shown() const { return frame.shown(); }
    const FrameState& settled() const { return frame.settled(); }
    const Review& review() const { return frame.review(); }
    /// Whether the code has changed since. The text that was reviewed is that of `settled`.
    bool reviewIsBehind() const { return code() && code()->paste.text != settled().paste.text; }
    /// The pasted matrix that is being looked at, if it has a verdict.
    const ReviewedMatrix* judged() const { return judgedMatrix(review(), settled().paste); }
    bool isAnimating() const { return frame.isMoving() || playback.isMoving(); }

    /// Call before a change that the views should glide to.
    void animate(double seconds = 0.6) { frame.animate(now_, seconds); }
    /// Moves the timeline, and opens the matrix that is at work there.
    void setStage(double stage);

    /// Where both the code and the scene can be edited, these take the one that was edited last.
    bool canUndo() const;
    bool canRedo() const;
    void undo();
    void redo();
    void undoCode() const;
    void redoCode() const;
    /// Does nothing while the review is behind, as its change would undo what was typed since.
    void mendCode(const ReviewedMatrix& matrix) const;

private:
    bool takesCode(bool codeCan, bool sceneCan) const;
    /// Says all that is open in the spoken language, and keeps what the student has done.
    void retranslate();
    void noticeMove();

    Language language_;
    const Workbench* benchShown_ = nullptr; ///< only compared, since it may have gone
    Place placeShown_ = Place::Explore;
    ConventionId conventionShown_ = ConventionId::Textbook;
    bool codeWasEditedLast_ = true;
    double now_ = 0;
};

} // namespace viewlab
