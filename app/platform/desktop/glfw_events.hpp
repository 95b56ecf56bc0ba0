// GLFW's callbacks, turned into our events.
#pragma once

#include "platform/input.hpp"

struct GLFWwindow;

namespace viewlab {

class X11InputMethod;

struct EventQueue {
    std::vector<InputEvent> events;
    bool damaged = true;       ///< the window must be drawn although nobody touched it
    bool knowsPointer = false; ///< its place has been reported since it last entered or left
    X11InputMethod* inputMethod = nullptr;
};

/// From now on the window's callbacks fill the queue, which must outlive it.
void listenTo(GLFWwindow* window, EventQueue& queue);

} // namespace viewlab
