// What a key does when no control takes it.
#pragma once

#include "ui/ui.hpp"

namespace viewlab {

void applyShortcut(Ui& ui, const KeyPress& press);

} // namespace viewlab
