// Pasted C++: it is run, its matrices are judged, and a line is found for each fault.
#pragma once

#include "diagnose/review/review.hpp"

namespace viewlab {

/// Throws an InputError if the text is beyond the limits.
Review reviewCode(const std::string& source, const ReviewRequest& request);

} // namespace viewlab
