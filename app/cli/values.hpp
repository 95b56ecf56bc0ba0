// The values of flags. Each throws an InputError that says what the value should look like.
#pragma once

#include "base/geometry.hpp"

#include <string>
#include <vector>

namespace viewlab {

int countValue(const std::string& text);
int seedValue(const std::string& text);
/// "1,2,3", also in brackets, with spaces, or as "1,5;2;3". `shape` is such as "X,Y,Z", or "X,Y,Z[,W]" if the last may
/// be left out.
std::vector<double> listValue(const std::string& text, const std::string& shape);
Vec2 pairValue(const std::string& text);
Vec3 vectorValue(const std::string& text);
/// Three numbers, or four.
Vec4 pointValue(const std::string& text);
/// "640x480"
glm::ivec2 sizeValue(const std::string& text);

} // namespace viewlab
