// Meshes on the GPU, transformed by the model, view and projection uniforms.
#pragma once

#include "figure/picture.hpp"
#include "render/mesh_cache.hpp"
#include "render/program.hpp"

namespace viewlab {

/// `outlineWidth` is in pixels; 0 leaves the outlines out.
void drawSolids(const Picture& picture, double outlineWidth, Programs& programs, MeshCache& meshes);

/// Runs the scene's own vertex shader on one point, and reads gl_Position back by transform feedback.
Vec4 captureClipPosition(const Mat4& model, const Mat4& view, const Mat4& projection, const Vec3& point,
                         Programs& programs);

} // namespace viewlab
