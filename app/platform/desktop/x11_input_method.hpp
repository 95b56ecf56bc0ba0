// An input method under X11, such as Fcitx or IBus, reached by the XIM protocol.
//
// GLFW can reach one too. But it also reports the keys that the method has used, so Backspace would delete a letter of
// the pinyin and one of the field. It cannot say where the caret is, or keep the shortcuts from the method. So GLFW is
// kept from finding it, and we talk to it on a connection of our own.
#pragma once

#include "base/rect.hpp"
#include "platform/input.hpp"

#include <memory>
#include <optional>

struct GLFWwindow;

namespace viewlab {

/// While one lives, Xlib sees no input method in the environment.
class InputMethodHidden {
public:
    InputMethodHidden();
    ~InputMethodHidden();
    InputMethodHidden(const InputMethodHidden&) = delete;
    InputMethodHidden& operator=(const InputMethodHidden&) = delete;

private:
    std::string snapshot_;
};

class X11InputMethod {
public:
    virtual ~X11InputMethod() = default;

    /// It connects when typing begins, so the method may start later than we do, or start again.
    virtual void setTyping(bool typing) = 0;
    virtual void setCaret(const Rect& caret) = 0;
    virtual bool isConnected() const = 0;

    /// If so, each key goes to `offerKey`, and GLFW's characters are ignored.
    virtual bool takesKeys() const = 0;
    /// Takes what GLFW's callback was given. A key that the method does not want becomes an event later.
    virtual void offerKey(std::optional<Key> key, int scancode, int action, int modifiers) = 0;

    /// In place of GLFW's waiting, which the method's answers would not end.
    virtual void waitForEvents(double seconds) = 0;
};

/// Null unless this is X11 and the environment names a method. What is typed is added to `events`.
std::unique_ptr<X11InputMethod> openX11InputMethod(GLFWwindow* window, std::vector<InputEvent>& events);

} // namespace viewlab
