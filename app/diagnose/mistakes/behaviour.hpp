// What a matrix does, read back from its numbers, whether or not any known mistake explains it.
#pragma once

#include "pipeline/pipeline.hpp"

namespace viewlab {

/// Markup: the camera, volume or window that the matrix really encodes. Each entry may be off by its `slack`, and
/// only what holds throughout is said.
std::string behaviourOf(const Mat4& matrix, const Mat4& slack, MatrixKind kind, const Viewing& meant,
                        bool planesAreMeant = true);

/// The same for a projection with a view, and maybe a model matrix, multiplied in.
std::string productBehaviour(const Mat4& matrix, const Viewing& meant);

/// A reason why this camera would let mistakes through, and a camera that would not.
struct BlindSpot {
    std::string message;
    Viewing revealing;
    std::string flags; ///< the same for the command line
};

std::optional<BlindSpot> blindSpotOf(const Viewing& viewing, MatrixKind kind);

} // namespace viewlab
