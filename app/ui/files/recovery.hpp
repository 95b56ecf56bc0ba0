// Giving back the work that the store has kept.
#pragma once

#include "ui/ui.hpp"

namespace viewlab {

/// Opens `start`, or else what a reloaded page had. Then it offers the scenes that windows which have ended left.
void startWith(Ui& ui, const Document& start);

// These take the names under which work is kept.
void offerReplacedWork(Ui& ui, const std::string& kept);
/// Restores the first, and then offers the next.
void restoreWork(Ui& ui, const std::vector<std::string>& names);

} // namespace viewlab
