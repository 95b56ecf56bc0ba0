// A dash that stands apart from a number may be its minus, a list's bullet, or a separator.
#pragma once

#include "diagnose/printed/number_scan.hpp"

namespace viewlab {

/// Gives each of the sixteen entries the minus that stands apart from it, and lets it begin at its dash, whatever
/// that turns out to be. Throws an InputError where a dash could be either.
void attachLooseSigns(std::string_view text, std::vector<PrintedNumber>& entries);

} // namespace viewlab
