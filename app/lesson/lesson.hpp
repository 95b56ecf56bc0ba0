// A lesson, as read from its file. docs/writing-lessons.md describes the format.
#pragma once

#include "lesson/kept_scene.hpp"
#include "lesson/live_drawing.hpp"
#include "lesson/vocabulary.hpp"

namespace viewlab {

/// All that a step sets up, and that the student may then change.
struct Snapshot {
    Scene scene;
    Display display;
    Variables knobs;
    Paste paste;
};

/// A snapshot as a lesson holds it.
struct KeptSnapshot {
    KeptScene scene;
    Display display;
    Variables knobs;
    Paste paste;

    operator Snapshot() const { return {scene, display, knobs, paste}; }
};

/// A slider of the lesson's own.
struct Knob {
    std::string name;
    std::string label;
    double least = 0;
    double most = 1;
    double step = 0; ///< its values are multiples of this, unless it is 0
    bool hasSlider = true;
    Ink ink = Ink::Point;

    double snapped(double value) const { return step > 0 ? std::round(value / step) * step + 0.0 : value; }
};

/// A value of the scene that follows the knobs.
enum class Driven {
    Eye,
    Target,
    Up,
    Fovy,
    Near,
    Far,
    Translate,
    Rotate,
    Point,
    Left,
    Right,
    Bottom,
    Top,
    Shear,
    ClipStep
};
inline constexpr EnumNames<Driven, 15> drivenNames{phraseIn("a kind of name", "driven value"),
                                                   {"eye", "target", "up", "fovy", "near", "far", "translate", "rotate",
                                                    "point", "left", "right", "bottom", "top", "shear", "clip_step"}};

/// Other entries for one factor of the pipeline.
struct Replacement {
    std::string factor;
    std::vector<Expression> entries; ///< row by row: sixteen numbers, or four rows
    std::optional<Expression> when;
};

/// What a student is told, and shown, after an answer that is not the right one.
struct Option {
    std::string text;
    LiveText why;
    std::optional<KeptSnapshot> played;
};

/// A number to type. What was typed is a variable of this name, so the drawings can play it out.
struct AnswerBlank {
    std::string name;
    Expression answer;
    double within = 0.011;
    double start = 0;
};

/// A typed answer that the lesson has foreseen.
struct ForeseenMistake {
    std::optional<Expression> when;
    LiveText why;
};

/// A question. It has either options or blanks.
struct Prediction {
    LiveText question;
    std::vector<Option> options;
    int answer = 0;
    std::vector<AnswerBlank> blanks;
    std::vector<ForeseenMistake> mistakes;
    LiveText explanation;
    KeptSnapshot revealed;
    bool changesSnapshot = false; ///< otherwise revealing leaves the student's changes alone
};

struct Task {
    LiveText request;
    Expression check;
    LiveText hint;
    LiveText praise;
    KeptSnapshot solution;
};

struct LessonStep {
    std::string id;              ///< by which links and progress know it
    std::vector<int> wasNumbers; ///< the steps that it stands for, in links that have no id
    std::string title;
    LiveText text;
    std::vector<LiveText> lines; ///< of a derivation, which appear one at a time
    /// If given, the step holds its kind of camera, and follows only these conventions besides its own.
    std::optional<std::vector<ConventionId>> follows;
    ParameterSet controls;           ///< the rows that stand in its text
    std::optional<LiveText> caption; ///< of the outside view
    std::vector<Expression> frame;
    std::string practice; ///< the kind of problem that it leads on to
    KeptSnapshot start;
    std::vector<Knob> knobs;
    std::vector<std::pair<Driven, Expression>> drives;
    std::optional<LiveText> drivenSteps; ///< of the chosen object's transform
    std::vector<LiveDrawing> drawings;
    std::optional<Replacement> replacement;
    std::optional<Prediction> prediction;
    std::optional<Task> task;
};

struct Lesson {
    std::string id; ///< empty unless it is built in
    std::string title;
    std::string source; ///< the file's text, so that a link can carry it
    std::vector<LessonStep> steps;

    std::optional<int> stepWithId(const std::string& stepId) const;
};

using LessonPointer = std::shared_ptr<const Lesson>;

/// How far a student has come with one step.
struct StepState {
    int linesShown = 0;
    std::vector<int> guesses;                 ///< the options that were chosen, in order
    std::map<std::string, std::string> typed; ///< into the blanks
    Variables checked;                        ///< their values when they were last checked
    bool revealed = false;
    bool answeredRightly = false; ///< rather than having the answer revealed
    bool hinted = false;
    bool solutionWasShown = false;
};

/// The knobs, and `line`, `guess`, `revealed` and the blanks.
Variables variablesOf(const LessonStep& step, Variables knobs, const StepState& progress);
/// With every line shown and the answer revealed.
StepState finishedState(const LessonStep& step, const FrameState& state, const Variables& knobs);

/// Whether the step's words still hold for a camera of this convention and kind.
bool holdsFor(const LessonStep& step, const Viewing& viewing);
bool followsConvention(const LessonStep& step, ConventionId convention);

/// Sets the driven values from the knobs. A camera with a problem is left alone.
void applyDrives(const LessonStep& step, Snapshot& snapshot);

/// Adds the step's replaced factor, drawings and caption to a frame state. Throws an InputError if an expression has no
/// value.
void decorate(FrameState& state, const LessonStep& step, const Variables& variables);

} // namespace viewlab
