// Why the camera's picture is stretched or mirrored, or lacks its subject, and the camera that mends it.
#pragma once

#include "figure/frame_state.hpp"

namespace viewlab {

struct Advice {
    std::string why;               ///< a sentence, in markup
    std::string remedy;            ///< a few words for a button
    std::optional<Viewing> mended; ///< if a camera was found that does mend it
};

/// The subject is the object `chosen`, with all that hangs from it. The camera must have no problem.
std::optional<Advice> adviceOnPicture(const FrameState& state);

} // namespace viewlab
