// The second pass over pasted text: which sixteen of its numbers are the matrix?
#pragma once

#include "diagnose/printed/number_scan.hpp"

namespace viewlab {

/// Leaves out indices, sizes, time stamps and numbers in the words around. Throws an InputError that says what it
/// found unless exactly one matrix remains.
std::vector<PrintedNumber> findEntries(std::string_view text);

/// Where to cut a text so that each part holds one matrix.
std::vector<std::size_t> endsOfMatrices(std::string_view text);

} // namespace viewlab
