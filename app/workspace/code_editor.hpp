// The student's text while it is edited, in My code or in a lesson's step.
#pragma once

#include "base/history.hpp"
#include "scene/paste.hpp"

#include <cmath>

namespace viewlab {

class CodeEditor {
public:
    explicit CodeEditor(Paste start = {}) : paste(std::move(start)), history{paste.text} {}

    /// Input changes this freely. Call settle afterwards.
    Paste paste;
    History<std::string> history;

    /// A drag is one undo step, and so is typing until it pauses. Returns whether a step was made.
    bool settle(bool gestureContinues, double now);
    bool canUndo() const { return history.canUndo(paste.text); }
    void type(std::string text, double now);
    void drag(std::string text, double now);
    /// As an undo step of its own.
    void replace(std::string text);
    /// A long text is too slow to review at each key or move, so that waits for a pause.
    double reviewDue() const { return reviewDue_; }

private:
    double typedAt_ = -HUGE_VAL;
    double reviewDue_ = -HUGE_VAL;
};

} // namespace viewlab
