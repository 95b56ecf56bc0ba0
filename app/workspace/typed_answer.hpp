// A number as a student types it into an answer.
#pragma once

#include <string_view>

namespace viewlab {

/// Reads "-0.5", "0,5", "3/4", "2√3/3" or "1/tan(30)". It knows no word of the scene, which would give answers away.
/// Throws an InputError that quotes the text and gives the way out.
double readAnswer(std::string_view text);

} // namespace viewlab
