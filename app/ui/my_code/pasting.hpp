// How a text gets into My code: from the clipboard, an example, or a file that is then watched.
#pragma once

#include "ui/ui.hpp"

namespace viewlab {

/// In place of the text before, which one undo brings back.
void paste(Ui& ui, std::string text);
void undoPaste(Ui& ui);
/// A link is opened, and anything else goes to My code.
void pasteClipboard(Ui& ui);

/// Gives the scene the paste's camera. Its convention was not the user's choice, so the next paste is not held to it.
void lendCamera(Ui& ui, const Viewing& viewing);
void takeConventionBack(Ui& ui);

void openCodeFile(Ui& ui, const Path& path);
/// Call once a frame.
void followCodeFile(Ui& ui);

} // namespace viewlab
