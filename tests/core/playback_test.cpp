#include "pipeline/stages.hpp"
#include "support/command.hpp"
#include "workspace/playback.hpp"

namespace viewlab::test {

TEST(Playback, AStepOnFromTheLastStageStaysExactlyThere) {
    Playback playback;
    playback.step(stepCount, 1, 0);
    for (int tick = 0; tick < 1000; ++tick)
        ASSERT_EQ(playback.advance(tick * 1e-4), stepCount) << tick;
}

} // namespace viewlab::test
