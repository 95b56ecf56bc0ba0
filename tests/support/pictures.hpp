// A GPU to draw with, and ways to compare what it drew.
#pragma once

#include "base/image.hpp"
#include "platform/window.hpp"
#include "render/renderer.hpp"

namespace viewlab::test {

/// An OpenGL context without a visible window.
struct Gpu {
    std::shared_ptr<Window> context = openWindow(Visibility::Hidden);
    Renderer renderer{findGlFunction, std::launch::deferred}; // so that no test waits for a thread
};

Image readImage(const std::string& path);

/// The share of the pixels in which some channel differs by more than `tolerance`.
double shareDiffering(const Image& a, const Image& b, int tolerance);

} // namespace viewlab::test
