// All that a panel may use.
#pragma once

#include "base/progress.hpp"
#include "figure/clipping_sketch.hpp"
#include "render/renderer.hpp"
#include "ui/arrangement.hpp"
#include "widgets/gui.hpp"
#include "widgets/label.hpp"
#include "workspace/settings.hpp"
#include "workspace/workspace.hpp"

#include <functional>

namespace viewlab {

struct Ui;
using Action = std::function<void(Ui&)>;

/// A message over the foot of the views.
struct Notice {
    std::string markup;
    bool isError = false;
    double until = HUGE_VAL;
    std::vector<std::pair<Label, Action>> choices;
};

/// Long work with a progress bar and a Cancel button.
struct Job {
    std::string title;
    std::shared_ptr<Progress> progress;
    std::function<bool(Ui&)> advance; ///< called once a frame, until it returns true
};

/// Drawn over everything in each pass, until it returns false. It keeps its own state.
using Dialog = std::function<bool(Ui&)>;

/// How the window stands with the file of what it shows.
struct OpenFileWatch {
    Path path;
    bool isDue = false;   ///< it may have changed on disk
    bool isAhead = false; ///< it has, and the window has not followed
};

/// A step's words, from when they are typed until they are in a lesson.
struct StepDraft {
    std::string title;
    std::string text;
};

struct Ui {
    Host& host;
    Renderer& renderer;
    Workspace work;
    Gui gui;
    Settings settings;
    Language language;
    std::string languageName;               ///< as in the settings, unless a flag has named another
    std::vector<Language> languagesOffered; ///< read when the menu first lists them
    Arrangement arrangement;
    Layout layout;

    std::optional<Notice> notice;
    std::optional<Job> job;
    Dialog dialog;
    double dialogHeight = 0; ///< of what the dialog held in the last pass
    std::function<void(Ui&, const Path&)> whenFileIsChosen;
    Path lastFolder;
    OpenFileWatch watch;
    Path lessonBeingWritten;
    StepDraft stepDraft;
    std::string matrixToCopy;
    FateCounts fateCounts;

    std::vector<PlacedPicture> pictures; ///< what the views of this pass want drawn under the interface

    const Palette& palette() const { return gui.palette; }
    /// Both take plain text.
    void tell(const std::string& text, double seconds = 5) {
        notice = {escapeMarkup(text), false, work.now() + seconds};
    }
    void complain(const std::string& text) { notice = {escapeMarkup(text), true}; }
};

} // namespace viewlab
