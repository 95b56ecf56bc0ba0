// Whose matrix it is, if it is not the one that was meant.
#pragma once

#include "pipeline/pipeline.hpp"

#include <functional>

namespace viewlab {

struct RightFor {
    std::vector<std::string> conventions; ///< such as "webgpu with reversed Z"
    std::vector<std::string> engines;
    std::vector<std::string> names; ///< those for --convention that need no further flag
    bool takesAngleAcross = false;  ///< only if the vertical angle that was given is taken as the horizontal one
    bool differsOnlyInFar = false;  ///< from the viewing that was meant, in one of them
};

/// As --convention spells it, but for "textbook", which is a word.
std::string conventionInWords(ConventionId id);

/// "webgpu with reversed Z and far at infinity", as far as that matters to this matrix.
std::string descriptionOf(const Viewing& viewing, MatrixKind kind);

/// Tries this camera in every convention. Only if none agrees does it try reversed Z and a far plane at infinity.
RightFor whereRight(const Viewing& meant, MatrixKind kind, const std::function<bool(const Mat4&)>& agrees);

} // namespace viewlab
