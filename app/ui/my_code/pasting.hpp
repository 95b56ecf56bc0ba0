// How a text gets into My code, or into a lesson's step: from the clipboard, or from an example.
#pragma once

#include "ui/ui.hpp"

namespace viewlab {

/// In place of the text before, which Undo brings back.
void paste(Ui& ui, std::string text);
void pasteExample(Ui& ui, const std::string& source);
/// A link is opened, and anything else is pasted.
void pasteClipboard(Ui& ui);

/// Runs `change`. If that changes the code while it is typed in, the field takes the new text, with its caret there.
void keepingCaret(Ui& ui, const std::function<void()>& change);

} // namespace viewlab
