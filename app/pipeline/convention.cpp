#include "pipeline/convention.hpp"

namespace viewlab {

Convention conventionOf(ConventionId id, bool reversedZ) {
    constexpr auto bottomLeft = WindowOrigin::BottomLeft;
    constexpr auto topLeft = WindowOrigin::TopLeft;
    // clang-format off
    constexpr std::array<Convention, 5> table{{
    //  looks  depth at  NDC y  w in   window      halves signed row
    //  along  near far  up     front  origin      depth  n, f   vectors
        {-1,   +1,  -1,  +1,    -1,    bottomLeft, false, true,  false, "Textbook", "n, f negative"},
        {-1,   -1,  +1,  +1,    +1,    bottomLeft, true,  false, false, "OpenGL",   "WebGL, GLM"},
        {-1,    0,  +1,  +1,    +1,    topLeft,    false, false, false, "WebGPU",   "Metal; depth 0 to 1"},
        {-1,    0,  +1,  -1,    +1,    topLeft,    false, false, false, "Vulkan",   "y down"},
        {+1,    0,  +1,  +1,    +1,    topLeft,    false, false, true,  "Direct3D", "left-handed"},
    }};
    // clang-format on
    Convention convention = table.at(static_cast<std::size_t>(id));
    if (reversedZ)
        std::swap(convention.depthAtNear, convention.depthAtFar);
    return convention;
}

} // namespace viewlab
