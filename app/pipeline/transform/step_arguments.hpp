// What stands between a step's brackets, and the step that it makes.
#pragma once

#include "pipeline/transform/sequence_text.hpp"

namespace viewlab {

/// A mistake, at this byte of the text.
struct SequenceMistake {
    std::size_t at = 0;
    std::string cause;
};

struct StepArgument {
    std::string text;
    std::size_t at = 0;
};

/// Commas part them, or spaces where there is no comma. Brackets that only group, as round a vector, are dropped.
/// `inside` begins at byte `at` of the whole text.
std::vector<StepArgument> splitArguments(std::string_view inside, std::size_t at, bool spacesAlwaysPart);

/// For any kind but an inverse. Throws a SequenceMistake, and sets `doubt` if an angle looks like radians.
TransformStep stepFrom(StepKind kind, const std::vector<StepArgument>& arguments, std::size_t at, std::string& doubt);

} // namespace viewlab
