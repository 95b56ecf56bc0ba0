// Courses and graphics APIs disagree about a handful of signs and ranges. They are one table here, and every
// formula reads that table: no code asks "is this Vulkan?".
#pragma once

#include "text/names.hpp"

#include <algorithm>

namespace viewlab {

enum class ConventionId { Textbook, OpenGl, WebGpu, Vulkan, Direct3d, Unity, Babylon, OpenCv };
inline constexpr EnumNames<ConventionId, 8> conventionNames{
    phraseIn("a kind of name", "convention"),
    {"textbook", "opengl", "webgpu", "vulkan", "direct3d", "unity", "babylon", "opencv"}};

enum class WindowOrigin { BottomLeft, TopLeft };
inline constexpr EnumNames<WindowOrigin, 2> originNames{phraseIn("a kind of name", "origin"),
                                                        {"bottom-left", "top-left"}};

enum class PixelCentres { Half, Integer };
inline constexpr EnumNames<PixelCentres, 2> pixelCentreNames{phraseIn("a kind of name", "pixel centre rule"),
                                                             {"half", "integer"}};

struct Convention {
    int worldHand;   ///< +1 for a right-handed world, −1 for a left-handed one
    int forwardZ;    ///< the camera looks along −z (−1) or along +z (+1)
    int viewUp;      ///< +1 if view space's y points up, −1 if it points down
    int depthAtNear; ///< NDC z on the near plane
    int depthAtFar;  ///< NDC z on the far plane
    int ndcUp;       ///< +1 if NDC y points up, −1 if it points down
    int wInFront;    ///< the sign of clip w in front of a perspective camera
    WindowOrigin defaultOrigin;
    PixelCentres defaultCentres;
    bool halvesDepth;  ///< the viewport maps z to z/2 + 1/2
    bool signedPlanes; ///< its books write n and f as z coordinates, not as distances
    bool rowVectors;   ///< its books multiply a row vector from the left
    Phrase name;
    Phrase hallmark;

    bool isLeftHanded() const { return worldHand < 0; }
    int lowestDepth() const { return std::min(depthAtNear, depthAtFar); }

    /// What to multiply a distance by to get the n or f of this convention's books.
    int planeSign() const { return signedPlanes ? forwardZ : 1; }
};

/// Reversed Z exchanges the two depth values.
Convention conventionOf(ConventionId id, bool reversedZ = false);

} // namespace viewlab
