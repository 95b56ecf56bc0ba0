// Where to look when every matrix is right and the screen is still empty.
#pragma once

#include "diagnose/review/review.hpp"

namespace viewlab {

std::vector<std::string> nextStepsFor(const Review& review);

/// Markup, if a sound view and projection leave the model's origin out of the picture.
std::optional<std::string> whyNothingShows(const Review& review);

struct ShaderOrder {
    bool takesRowVectors = false;
    std::optional<Cause> fault;
};

/// From a line that sets gl_Position, wherever in the text it stands: a shader is often a string in the program.
std::optional<ShaderOrder> shaderOrderIn(const std::string& text);

} // namespace viewlab
