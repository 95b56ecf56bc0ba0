// Giving back the unsaved work that the WorkStore kept.
#pragma once

#include "ui/ui.hpp"
#include "workspace/work_store.hpp"

namespace viewlab {

/// Shows what a reloaded page had, and offers what windows that have ended left.
void recoverAtStart(Ui& ui, WorkStore& store);

/// Offers to restore the first of the names, which are the WorkStore's.
void offerUnsavedWork(Ui& ui, const std::string& message, const std::vector<std::string>& names);

} // namespace viewlab
