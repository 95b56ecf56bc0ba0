#pragma once

#include "platform/input.hpp"

struct GLFWwindow;

namespace viewlab {

struct EventQueue {
    std::vector<InputEvent> events;
    bool damaged = true;       ///< the window must be drawn although nobody touched it
    bool knowsPointer = false; ///< its place has been reported since it last entered or left
};

/// From now on the window's callbacks fill the queue, which must outlive it.
void listenTo(GLFWwindow* window, EventQueue& queue);

} // namespace viewlab
