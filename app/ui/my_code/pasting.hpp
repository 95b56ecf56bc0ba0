// How a text gets into My code, or into a lesson's step: from the clipboard, or from an example.
#pragma once

#include "ui/ui.hpp"

namespace viewlab {

/// In place of the text before, which Undo brings back.
void paste(Ui& ui, std::string text);
/// What was chosen for the text before does not hold for one that has replaced it.
void forgetChoices(Ui& ui);
void pasteExample(Ui& ui, const std::string& source);
/// A link is opened, and anything else is pasted.
void pasteClipboard(Ui& ui);

} // namespace viewlab
