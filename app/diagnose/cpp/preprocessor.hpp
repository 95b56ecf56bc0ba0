// The second pass: #define and #if are obeyed. An #include is only noted, since no other file is ever read.
#pragma once

#include "diagnose/cpp/tree.hpp"

namespace viewlab::cpp {

/// What a macro expands to has the span of its use. Throws an InputError if it expands beyond the limit.
std::vector<Token> preprocess(const std::vector<Token>& tokens, Directives& directives);

} // namespace viewlab::cpp
