// One pixel, all the way back to the world:
//
//     world = M_view⁻¹ · divide( M_proj⁻¹ · M_vp⁻¹ · window )
//
// The w that the way forwards divided by is lost, so clip space is skipped. NDC with w = 1 is the same point, scaled,
// and one more divide takes that scale out again.
#pragma once

#include "pipeline/pipeline.hpp"

namespace viewlab {

struct Unprojection {
    Vec4 window; ///< x, y, the depth, and 1
    Vec4 ndc;
    Vec4 scaledView; ///< before the divide
    Vec4 view;       ///< a direction of length 1, if the depth is that of infinity
    Vec4 world;
};

Unprojection unproject(const Pipeline& pipeline, const Vec3& window);

/// The inverse of the view, projection or viewport matrix. A camera without problems has all three.
Factor inverseOfCameras(const Pipeline& pipeline, MatrixKind role);

/// All the points that land on one place in the window.
struct Ray {
    Vec3 origin;    ///< on the near plane, in world space
    Vec3 direction; ///< of length 1, away from the eye
};

Ray rayThrough(const Pipeline& pipeline, const Vec2& window);

/// The window's z on the near plane and on the far one.
Vec2 windowDepths(const Pipeline& pipeline);

} // namespace viewlab
