// How the window is divided, and what its panes have been turned to. None of this is saved or travels in a link.
#pragma once

#include "base/rect.hpp"
#include "lesson/lesson.hpp"
#include "pipeline/engines.hpp"
#include "ui/my_code/code_editing.hpp"
#include "workspace/code_editor.hpp"

namespace viewlab {

enum class Pane { Controls, Outside, Picture, Tabs };

/// A desk has room for every pane. The other two, and any screen that presents, show one matrix at a time.
enum class ScreenKind { Desk, Sideways, Upright };

/// Where the panes are in this pass. One that is not shown is empty.
struct Layout {
    ScreenKind kind = ScreenKind::Desk;
    Rect topBar, lesson, controls, outside, picture, timeline, tabs;
    Rect code, verdict;                     ///< in My code
    Rect problem, practicePictures, answer; ///< in practice
    Rect compared;                          ///< the picture through the pinned camera or the other projection
    std::optional<Pane> inset;              ///< the view that is small, and lies in a corner of the other
    Rect views;                             ///< all of them together
    double gutter = 8;

    bool isDesk() const { return kind == ScreenKind::Desk; }
};

/// What is shown where there is room for only one matrix and one control.
struct Spotlight {
    std::optional<std::string> factor; ///< by its plain name; if not given, the one at work on the timeline
    std::optional<bool> formulas;
    bool showsCompared = false; ///< where there is no room for both
    std::optional<Parameter> control;

    // As they were in the last pass, so that a change is noticed.
    Viewing viewing;
    Transform transform;
    int chosen = noObject;
    double stage = 0;
    const LessonStep* step = nullptr;
};

/// What is under way in the page of an object's steps.
struct StepEditing {
    std::string text;
    std::optional<Sequence> textIsFor; ///< when the object's steps are others, the text is written anew
    std::string complaint;             ///< about the text, as markup
    std::optional<std::size_t> dragged;
    std::optional<Sequence> beforeTyping; ///< what Esc goes back to
};

enum class MenuPage { Top, File, Lessons, View, Convention, Engines, Languages };

struct Arrangement {
    double sidebarWidth = 250;
    std::optional<double> lessonWidth;
    std::optional<double> codeWidth;
    double tabsHeight = 268;
    std::optional<double> pictureShare; ///< of the width of both views; otherwise it follows the viewport's shape
    std::optional<Pane> enlarged;
    bool presenting = false;
    bool viewsAreSwapped = false; ///< where one is an inset in the other
    bool pastedTextComesFirst = true;
    CodeEditing codeEditing;
    // The first screen does without these controls until they are wanted.
    bool offsetWasUsed = false;
    bool matrixWasOpened = false;
    StepEditing stepEditing;
    std::optional<Engine> engine; ///< the last that was chosen by name
    MatrixKind uniformShown = MatrixKind::Projection;
    std::string lessonBeforePractice; ///< the id of the one that practice was started from
    MenuPage menuPage = MenuPage::Top;
    Spotlight spotlight;

    // Beside a lesson, and on a small screen, there is room for only one group of controls.
    std::optional<MatrixKind> controlsGroup;
    bool showsWholeGroup = false; ///< not just the rows that a step highlights
    double lessonHeight = 0;
    double lessonTextSize = 15;
    Vec2 lessonRoom{0};
    int lessonEnding = 0;
    const LessonStep* lessonShown = nullptr;
    ParameterSet highlightShown;
};

} // namespace viewlab
