// Where Windows and the other desktops differ.
#pragma once

#include "platform/host.hpp"

struct GLFWwindow;

namespace viewlab {

/// viewlab's own folder among the user's settings. It may not exist yet.
Path settingsFolder();

/// Nothing if the system has no chooser; an empty path if the user gave up.
std::optional<Path> systemFileChooser(GLFWwindow* owner, const FileRequest& request);

/// Call once the program is to be a window and no command. It closes a console that was made only because the program
/// was double-clicked, and lets the program outlive one that asks for the clipboard and then goes away.
void becomeWindowProgram();

/// Lets other windows come in front of one that fills the screen.
void stopBeingTopmost(GLFWwindow* window);

/// While it is not allowed, an input method for Chinese, say, leaves the letter keys to the window.
void allowInputMethod(GLFWwindow* window, bool allowed);

/// Tells the input method where the caret is, in pixels of the window.
void placeInputMethod(GLFWwindow* window, const Rect& caret);

} // namespace viewlab
