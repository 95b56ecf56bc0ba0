// The last pass over pasted text: does anything that was left out change what the numbers mean?
#pragma once

#include "diagnose/printed/number_scan.hpp"

namespace viewlab {

/// Throws an InputError that names the first character or word beside one of the sixteen entries that could be a sign,
/// a digit group, a unit or a calculation.
void refuseStrayMarks(std::string_view text, const std::vector<PrintedNumber>& entries);

/// For text that has not sixteen numbers: a sentence on what may have split or hidden one. Empty if nothing has.
std::string likelyCauseOfMiscount(std::string_view text, const std::vector<PrintedNumber>& numbers);

} // namespace viewlab
