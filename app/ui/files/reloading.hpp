// Following the open scene, lesson or code as an editor changes its file.
#pragma once

#include "ui/ui.hpp"

namespace viewlab {

/// Whether followOpenFile has something to do.
bool mustLookAtOpenFile(const Ui& ui);

/// Call once a frame. It takes the file's changes where that loses nothing, and otherwise asks.
void followOpenFile(Ui& ui);

/// Runs `save` unless it would write over changes to the open file that the window has not taken. Then it asks.
void whenOpenFileIsOurs(Ui& ui, const Action& save);

} // namespace viewlab
