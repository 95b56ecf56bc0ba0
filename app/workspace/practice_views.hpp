// The scene of a practice problem, seen through the student's answer to the part that is open.
#pragma once

#include "figure/frame_state.hpp"
#include "workspace/practice_run.hpp"

namespace viewlab {

struct PracticeView {
    std::vector<std::string> captions; ///< markup, from the longest to the shortest
    FrameState state;
    bool isFromOutside = false;
};

/// A camera's matrix has two: through the student's, and through the right one. Every other part has one.
std::vector<PracticeView> viewsOf(const PracticeRun& run, const Palette& palette);

/// Whether the open part has two.
bool comparesMatrices(const PracticeRun& run);

} // namespace viewlab
