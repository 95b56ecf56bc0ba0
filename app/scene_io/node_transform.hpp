// Any affine matrix of a model's node, as the transforms that objects have.
#pragma once

#include "pipeline/model.hpp"

#include <vector>

namespace viewlab {

/// The transforms whose product is this matrix, outermost first. One is enough even if it mirrors or flattens.
/// A shear takes two: a rotation, inside a frame that scales unevenly.
std::vector<Transform> transformsOf(const Mat4& parentFromNode);

} // namespace viewlab
