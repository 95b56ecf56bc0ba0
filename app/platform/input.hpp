// What the user did, in the same terms on every platform.
#pragma once

#include "text/files.hpp"

#include <glm/glm.hpp>

#include <string>
#include <variant>
#include <vector>

namespace viewlab {

/// Letters are named by the label on the key, not by its place on the keyboard.
// clang-format off
enum class Key {
    Tab, Left, Right, Up, Down, PageUp, PageDown, Home, End, Delete, Backspace, Space, Enter, Escape,
    F1, F5, Plus, Minus, Zero, A, C, K, L, M, O, P, Q, R, S, T, V, X, Y, Z
};
// clang-format on

struct KeyPress {
    Key key = Key::Escape;
    bool control = false; ///< or Command
    bool shift = false;
    bool repeat = false;
};

struct Typed {
    char32_t character = 0;
};

struct PointerMove {
    glm::dvec2 pixel{0}; ///< of the framebuffer, from its top left
};

enum class Button { Left, Right, Middle };

struct PointerButton {
    Button button = Button::Left;
    bool down = false;
    bool shift = false;
    bool isCancelled = false; ///< it ends without a click, as when a second finger comes down
};

struct Wheel {
    double notches = 0; ///< positive away from the user
};

/// A file's path or a link, dropped on the window or put in the address bar.
struct Dropped {
    std::string text;
    std::vector<std::string> others; ///< the paths that were dropped with it
};

/// The answer to Host::chooseFile.
struct FileChosen {
    Path path;
};

/// The file that Host::openFile watches was written.
struct FileChanged {};

/// The system ended full screen by itself.
struct LeftFullScreen {};

using InputEvent =
    std::variant<KeyPress, Typed, PointerMove, PointerButton, Wheel, Dropped, FileChosen, FileChanged, LeftFullScreen>;

/// Where the pointer is when it is not over the window.
inline constexpr glm::dvec2 pointerAway{-1e5, -1e5};

struct FrameInput {
    glm::ivec2 pixels{1280, 720};
    double density = 1; ///< pixels to a unit of the interface, before the user's own scale
    double now = 0;     ///< in seconds
    std::vector<InputEvent> events;
    bool byFinger = false; ///< the screen is touched, not pointed at
    bool isSeen = true;    ///< otherwise the frame is laid out and answers input, but nothing is painted
};

} // namespace viewlab
