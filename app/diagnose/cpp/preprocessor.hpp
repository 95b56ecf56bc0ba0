// The second pass: #define, #if and the #includes of the text's own files are obeyed.
#pragma once

#include "diagnose/cpp/tree.hpp"

namespace viewlab::cpp {

/// The tokens of each translation unit, that of main first. What a header declares is only in the first that has it.
/// Throws an InputError if macros expand beyond the limit.
std::vector<std::vector<Token>> preprocess(Program& program);

/// Only expands the macros in a piece of code.
std::vector<Token> preprocess(const std::vector<Token>& tokens, Directives& directives);

/// Before GLM 0.9.6, these take degrees unless GLM_FORCE_RADIANS is defined.
bool takesGlmAngle(std::string_view function);

} // namespace viewlab::cpp
