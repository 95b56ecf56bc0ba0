#include "platform/desktop/x11_input_method.hpp"

#ifdef VIEWLAB_HAS_XLIB

#include "platform/desktop/shared_library.hpp"
#include "platform/desktop/wayland.hpp"
#include "text/text.hpp"

#include <GLFW/glfw3.h>
#include <X11/XKBlib.h>
#include <poll.h>

#include <array>
#include <clocale>
#include <cmath>
#include <cstdlib>
#include <map>
#include <utility>

// They are null where GLFW was built without X11.
extern "C" {
[[gnu::weak]] Display* glfwGetX11Display();
[[gnu::weak]] Window glfwGetX11Window(GLFWwindow* window);
}

namespace viewlab {
namespace {

constexpr int xKeyPress = KeyPress;
#undef KeyPress // we have a type of that name

/// Such as "@im=fcitx", or empty if no method is named.
std::string methodSetting() {
    const char* variable = std::getenv("XMODIFIERS");
    const std::string snapshot = variable ? variable : "";
    return snapshot.find("@im=") == std::string::npos || snapshot == "@im=none" ? "" : snapshot;
}

class XimClient : public X11InputMethod {
public:
    XimClient(GLFWwindow* window, std::vector<InputEvent>& events) : window_(window), events_(events) {}

    void setTyping(bool typing) override {
        isTyping_ = typing;
        if (typing && !context_)
            connect();
        if (!typing && context_) // what was half composed must not turn up in the next field
            if (char* abandoned = FUNCTION_OF(xlib_, Xutf8ResetIC)(context_))
                FUNCTION_OF(xlib_, XFree)(abandoned);
        followFocus();
    }

    void setCaret(const Rect& caret) override {
        spot_ = {static_cast<short>(caret.low.x), static_cast<short>(caret.high.y)};
        sendSpot();
    }

    bool isConnected() const override { return context_ != nullptr; }
    bool takesKeys() const override { return isTyping_ && context_; }

    void offerKey(std::optional<Key> key, int scancode, int action, int modifiers) override {
        if (!hasFocus_)
            followFocus();
        keys_[scancode] = key;
        XEvent event{};
        event.xkey.type = action == GLFW_RELEASE ? KeyRelease : xKeyPress;
        event.xkey.serial = FUNCTION_OF(xlib_, XLastKnownRequestProcessed)(display_.get());
        event.xkey.display = display_.get();
        event.xkey.window = glfwGetX11Window(window_);
        event.xkey.root = DefaultRootWindow(display_.get());
        event.xkey.time = static_cast<Time>(glfwGetTime() * 1000);
        event.xkey.state = stateWith(modifiers);
        event.xkey.keycode = scancode;
        event.xkey.same_screen = True;
        if (!isFiltered(event))
            addEventsOf(event, events_);
        sendSpot(); // its reply follows the answer to this key. Xlib muddles the answers if several are under way.
    }

    void waitForEvents(double seconds) override {
        const auto pending = FUNCTION_OF(xlib_, XPending);
        std::array<pollfd, 2> connections{
            {{ConnectionNumber(glfwGetX11Display()), POLLIN, 0}, {ConnectionNumber(display_.get()), POLLIN, 0}}};
        if (seconds > 0 && pending(glfwGetX11Display()) == 0 && pending(display_.get()) == 0)
            poll(connections.data(), connections.size(), static_cast<int>(std::ceil(std::min(seconds, 3600.0) * 1000)));
        glfwPollEvents();
        followFocus();
        receive();
    }

private:
    void sendSpot() {
        if (!context_)
            return;
        const std::shared_ptr<void> list(FUNCTION_OF(xlib_, XVaCreateNestedList)(0, XNSpotLocation, &spot_, nullptr),
                                         FUNCTION_OF(xlib_, XFree));
        FUNCTION_OF(xlib_, XSetICValues)(context_, XNPreeditAttributes, list.get(), nullptr);
        receive();
    }

    /// Xlib turns the method's answers into key events: finished text, and keys that are handed back. It puts each at
    /// the front of its queue, so those that came together are in reverse, and it lets only one pass its filter.
    void receive() {
        bool followsAnswer = false;
        std::size_t firstOfAnswers = 0;
        for (XEvent event; FUNCTION_OF(xlib_, XPending)(display_.get()) > 0;) {
            FUNCTION_OF(xlib_, XNextEvent)(display_.get(), &event);
            if (event.type == MappingNotify)
                FUNCTION_OF(xlib_, XRefreshKeyboardMapping)(&event.xmapping);
            const bool isKey = event.type == xKeyPress || event.type == KeyRelease;
            if (!followsAnswer)
                firstOfAnswers = events_.size();
            followsAnswer = ((isKey && followsAnswer) || !isFiltered(event)) && isKey;
            std::vector<InputEvent> answer;
            if (followsAnswer)
                addEventsOf(event, answer);
            events_.insert(events_.begin() + firstOfAnswers, answer.begin(), answer.end());
        }
    }

    bool isFiltered(XEvent& event) const { return FUNCTION_OF(xlib_, XFilterEvent)(&event, None) != False; }

    void connect() {
        if (!display_ && xlib_)
            if (Display* opened = FUNCTION_OF(xlib_, XOpenDisplay)(nullptr))
                display_.reset(opened, FUNCTION_OF(xlib_, XCloseDisplay));
        if (!display_)
            return;
        // Xlib needs a locale with Chinese characters in it, and the user's may not be installed. LC_CTYPE has no
        // say in how numbers are written.
        if (MB_CUR_MAX == 1 || !FUNCTION_OF(xlib_, XSupportsLocale)())
            std::setlocale(LC_CTYPE, "C.UTF-8");
        FUNCTION_OF(xlib_, XSetLocaleModifiers)("");
        XIM opened = FUNCTION_OF(xlib_, XOpenIM)(display_.get(), nullptr, nullptr, nullptr);
        if (!opened)
            return;
        method_ = {opened, FUNCTION_OF(xlib_, XCloseIM)};
        XIMCallback whenGone{reinterpret_cast<XPointer>(this), [](XIM, XPointer data, XPointer) {
                                 auto& client = *reinterpret_cast<XimClient*>(data);
                                 std::ignore = client.method_.release(); // Xlib frees both
                                 client.context_ = nullptr;
                                 client.hasFocus_ = false;
                             }};
        FUNCTION_OF(xlib_, XSetIMValues)(opened, XNDestroyCallback, &whenGone, nullptr);
        // In this style the method shows the composed text itself, above its candidates.
        const ::Window window = glfwGetX11Window(window_);
        context_ = FUNCTION_OF(xlib_, XCreateIC)(opened, XNInputStyle, XIMPreeditNothing | XIMStatusNothing,
                                                 XNClientWindow, window, XNFocusWindow, window, nullptr);
    }

    void followFocus() {
        const bool focus = takesKeys() && glfwGetWindowAttrib(window_, GLFW_FOCUSED) == GLFW_TRUE;
        if (std::exchange(hasFocus_, focus) != focus && context_)
            (focus ? FUNCTION_OF(xlib_, XSetICFocus) : FUNCTION_OF(xlib_, XUnsetICFocus))(context_);
    }

    /// GLFW tells of four modifiers as they were at the key. The locks, AltGr and the layout are asked for now.
    unsigned stateWith(int modifiers) const {
        XkbStateRec now{};
        FUNCTION_OF(xlib_, XkbGetState)(display_.get(), XkbUseCoreKbd, &now);
        unsigned state = XkbBuildCoreState(now.mods, now.group);
        for (const auto& [theirs, mask] : {std::pair{GLFW_MOD_SHIFT, ShiftMask},
                                           {GLFW_MOD_CONTROL, ControlMask},
                                           {GLFW_MOD_ALT, Mod1Mask},
                                           {GLFW_MOD_SUPER, Mod4Mask}})
            state = (modifiers & theirs) != 0 ? state | mask : state & ~mask;
        return state;
    }

    void addEventsOf(XEvent& event, std::vector<InputEvent>& events) {
        if (event.type != xKeyPress || !context_)
            return;
        const unsigned state = event.xkey.state;
        const bool control = (state & (ControlMask | Mod4Mask)) != 0 && (state & Mod1Mask) == 0;
        if (const std::optional<Key> key = keys_[event.xkey.keycode])
            events.emplace_back(KeyPress{*key, control, (state & ShiftMask) != 0});
        const bool isShortcut = event.xkey.keycode != 0 && (state & (ControlMask | Mod1Mask)) != 0;
        const std::string text = textOf(event.xkey);
        for (std::string_view rest = text; !rest.empty() && !isShortcut;)
            if (const char32_t character = takeCharacter(rest).value_or(0); character >= ' ' && character != 0x7F)
                events.emplace_back(Typed{character});
    }

    std::string textOf(XKeyEvent& key) const {
        std::string text(64, '\0');
        Status status = XBufferOverflow;
        while (status == XBufferOverflow) // the length is then the one that it needs
            text.resize(FUNCTION_OF(xlib_, Xutf8LookupString)(context_, &key, text.data(),
                                                              static_cast<int>(text.size()), nullptr, &status));
        return text;
    }

    GLFWwindow* window_;
    std::vector<InputEvent>& events_;
    SharedLibrary xlib_{"libX11.so.6"};
    std::shared_ptr<Display> display_;
    XIC context_ = nullptr; ///< belongs to the method
    XPoint spot_{};
    bool isTyping_ = false;
    bool hasFocus_ = false;
    std::map<unsigned, std::optional<Key>> keys_; ///< by their scancodes
    std::unique_ptr<_XIM, decltype(&XCloseIM)> method_{nullptr, nullptr};
};

} // namespace

InputMethodHidden::InputMethodHidden() : snapshot_(methodSetting()) {
    if (!snapshot_.empty())
        setenv("XMODIFIERS", "@im=none", 1);
}

InputMethodHidden::~InputMethodHidden() {
    if (!snapshot_.empty())
        setenv("XMODIFIERS", snapshot_.c_str(), 1);
}

std::unique_ptr<X11InputMethod> openX11InputMethod(GLFWwindow* window, std::vector<InputEvent>& events) {
    if (methodSetting().empty() || isOnWayland() || !glfwGetX11Display || !glfwGetX11Display())
        return nullptr;
    return std::make_unique<XimClient>(window, events);
}

} // namespace viewlab

#else

namespace viewlab {

InputMethodHidden::InputMethodHidden() = default;
InputMethodHidden::~InputMethodHidden() = default;

std::unique_ptr<X11InputMethod> openX11InputMethod(GLFWwindow* /*window*/, std::vector<InputEvent>& /*events*/) {
    return nullptr;
}

} // namespace viewlab

#endif
