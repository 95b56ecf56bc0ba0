#pragma once

// Where Windows and the other desktops differ.

#include "platform/host.hpp"

struct GLFWwindow;

namespace viewlab {

/// viewlab's own folder among the user's settings. It may not exist yet.
Path settingsFolder();

/// Nothing if the system has no chooser; an empty path if the user gave up.
std::optional<Path> systemFileChooser(GLFWwindow* owner, const FileRequest& request);

/// Closes a console that was made only because the program was double-clicked.
void dropOwnConsole();

} // namespace viewlab
