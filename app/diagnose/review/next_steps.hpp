// Where to look when every matrix is right and the screen is still empty.
#pragma once

#include "diagnose/review/review.hpp"

namespace viewlab {

std::vector<std::string> nextStepsFor(const Review& review, bool showsShader);

/// Markup, if a printed view and projection leave the model's origin out of the picture. Code is not warned of that,
/// since its geometry may well be elsewhere.
std::optional<std::string> whyNothingShows(const Review& review);

} // namespace viewlab
