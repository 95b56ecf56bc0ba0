// A sequence as people type it, in a flag, a file or the window. docs/transforms.md describes the language.
#pragma once

#include "pipeline/transform/sequence.hpp"

namespace viewlab {

struct TypedSequence {
    Sequence steps;
    std::string doubt; ///< why one of its angles was more likely meant in radians, if one was
};

/// Throws an InputError that gives the place, counted in characters from 1, and the cause.
TypedSequence readSequence(std::string_view text);

/// With `digits` left out, it reads back as exactly this sequence.
std::string sequenceText(const Sequence& sequence, std::optional<int> digits = {});
/// Whether or not it is switched on.
std::string stepText(const TransformStep& step, std::optional<int> digits = {});

} // namespace viewlab
