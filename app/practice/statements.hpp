// The sentences, in markup, that state a problem's values and its convention. Each `state` function also records the
// values in the exercise's `given`, so that scripts get what the student reads.
#pragma once

#include "practice/exercise.hpp"

namespace viewlab {

std::string stateCamera(Exercise& exercise);
std::string stateVolume(Exercise& exercise);
std::string stateNearAndFar(Exercise& exercise);
std::string stateViewport(Exercise& exercise);

/// For a problem that starts in view space. It gives the exercise a camera at the origin, for its picture and for
/// scripts, and returns the point of the world that is this point of view space.
Vec3 placeAtOrigin(Exercise& exercise, const Vec3& inView);

std::string columnRule();
std::string worldRule(const Viewing& viewing);
std::string viewSpaceRule(const Viewing& viewing);
std::string ndcSidesRule(const Viewing& viewing);
std::string ndcDepthRule(const Viewing& viewing);
std::string clipWRule(const Viewing& viewing);
std::string windowRule(const Viewing& viewing);
std::string windowDepthRule(const Viewing& viewing);

} // namespace viewlab
