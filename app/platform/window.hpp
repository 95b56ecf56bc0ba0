// The program's start and its window. The desktop and the browser each define these.
#pragma once

#include "platform/host.hpp"
#include "platform/input.hpp"

#include <functional>
#include <memory>

namespace viewlab {

/// Draws one frame, and returns the seconds until the next is due without any input: infinity when all is at rest.
using FrameFunction = std::function<double(const FrameInput&)>;

/// The user's preferred locales, best first, as the system writes them: "zh_CN.UTF-8" or "zh-Hans-CN".
std::vector<std::string> systemLanguages();

/// A window with a current OpenGL context.
class Window : public Host {
public:
    /// Calls `frame` on input and when it is due. On the desktop this returns once the window is closed. In a
    /// browser it returns at once and the page goes on calling, so `frame` must own all that it uses.
    virtual void run(FrameFunction frame) = 0;

    std::vector<std::string> languages() const override { return systemLanguages(); }
};

enum class Visibility { Shown, Hidden };

/// Throws a DisplayError that says what is missing and what to try.
std::shared_ptr<Window> openWindow(Visibility visibility);

using GlFunction = void (*)();
GlFunction findGlFunction(const char* name);

/// The command line in UTF-8, without the program's name. Also readies the terminal for output.
std::vector<std::string> startProgram(int count, char** arguments);

/// For an error that ends a program which has no terminal to print it in.
void showFatalError(const std::string& message);

} // namespace viewlab
