#include "pipeline/convention.hpp"

namespace viewlab {

Convention conventionOf(ConventionId id, bool reversedZ) {
    constexpr auto bottomLeft = WindowOrigin::BottomLeft;
    constexpr auto topLeft = WindowOrigin::TopLeft;
    constexpr auto half = PixelCentres::Half;
    constexpr auto whole = PixelCentres::Integer;
    // clang-format off
    constexpr std::array<Convention, 8> table{{
    //  world looks view depth at NDC w in  window      pixel   halves signed row
    //  hand  along y up near far y up front origin     centres depth  n, f   vectors
        {+1,  -1,   +1,  +1, -1,  +1,  -1,  bottomLeft, half,   false, true,  false,
         phrase("Textbook"), phrase("n, f negative")},
        {+1,  -1,   +1,  -1, +1,  +1,  +1,  bottomLeft, half,   true,  false, false,
         {"OpenGL"}, {"WebGL, GLM"}},
        {+1,  -1,   +1,   0, +1,  +1,  +1,  topLeft,    half,   false, false, false,
         {"WebGPU"}, phrase("Metal; depth 0 to 1")},
        {+1,  -1,   +1,   0, +1,  -1,  +1,  topLeft,    half,   false, false, false,
         {"Vulkan"}, phrase("y down")},
        {-1,  +1,   +1,   0, +1,  +1,  +1,  topLeft,    half,   false, false, true,
         {"Direct3D"}, phrase("left-handed")},
        {-1,  -1,   +1,  -1, +1,  +1,  +1,  bottomLeft, half,   true,  false, false,
         {"Unity"}, phrase("left-handed world")},
        {-1,  +1,   +1,  -1, +1,  +1,  +1,  bottomLeft, half,   true,  false, true,
         {"Babylon.js"}, phrase("left-handed")},
        {+1,  +1,   -1,   0, +1,  -1,  +1,  topLeft,    whole,  false, false, false,
         {"OpenCV"}, phrase("y down, z ahead")},
    }};
    // clang-format on
    Convention convention = table.at(static_cast<std::size_t>(id));
    if (reversedZ)
        std::swap(convention.depthAtNear, convention.depthAtFar);
    return convention;
}

} // namespace viewlab
