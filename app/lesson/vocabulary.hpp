// The words that a lesson's expressions may use. docs/writing-lessons.md lists them.
#pragma once

#include "figure/frame_state.hpp"
#include "lesson/expression.hpp"

#include <map>

namespace viewlab {

/// A lesson's own values, by name: its knobs, and `revealed`.
using Variables = std::map<std::string, double>;

/// The frame state must outlive the result.
Vocabulary vocabularyOf(const FrameState& state, Variables variables);

struct Word {
    std::size_t fewest; ///< arguments
    std::size_t most;
    Value (*meaning)(const FrameState& state, const std::vector<Value>& arguments);
};
using Words = std::map<std::string, Word>;

Words arithmeticWords();
Words sceneWords();

} // namespace viewlab
