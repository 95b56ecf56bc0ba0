#include "base/error.hpp"
#include "base/rect.hpp"
#include "platform/desktop/glfw_events.hpp"
#include "platform/desktop/remembering_window.hpp"
#include "platform/desktop/system.hpp"
#include "platform/desktop/wayland.hpp"
#include "platform/desktop/x11_input_method.hpp"
#include "text/translation.hpp"

#include <GLFW/glfw3.h>

#include <array>
#include <cmath>
#include <utility>

namespace viewlab {
namespace {

std::string lastGlfwError() {
    const char* description = nullptr;
    glfwGetError(&description);
    return description ? description : tr("no reason given");
}

struct GlfwLibrary {
    GlfwLibrary() {
        const InputMethodHidden whileGlfwLooksForIt;
        if (glfwInit() == GLFW_FALSE)
            throw DisplayError(tr("There is no display ({}). Start viewlab on a desktop, or put xvfb-run before a "
                                  "render command. matrices, trace, check and lessons need no display.",
                                  lastGlfwError()));
    }
    ~GlfwLibrary() { glfwTerminate(); } // this destroys the window and the cursors too
    GlfwLibrary(const GlfwLibrary&) = delete;
    GlfwLibrary& operator=(const GlfwLibrary&) = delete;
};

GLFWwindow* createWindow(Visibility visibility) {
    const bool shown = visibility == Visibility::Shown;
    glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
    glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 3);
    glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
    glfwWindowHint(GLFW_OPENGL_FORWARD_COMPAT, GLFW_TRUE);
    glfwWindowHint(GLFW_DEPTH_BITS, 24);
    glfwWindowHint(GLFW_STENCIL_BITS, 0);
    glfwWindowHint(GLFW_AUTO_ICONIFY, GLFW_FALSE); // stay on the projector while the laptop's screen is used
    glfwWindowHint(GLFW_SCALE_TO_MONITOR, GLFW_TRUE);
    glfwWindowHint(GLFW_VISIBLE, shown ? GLFW_TRUE : GLFW_FALSE);
    glfwWindowHintString(GLFW_X11_CLASS_NAME, "viewlab");
    glfwWindowHintString(GLFW_X11_INSTANCE_NAME, "viewlab");
    constexpr int waylandAppId = 0x00026001; // GLFW_WAYLAND_APP_ID: the library may be newer than its header
    glfwWindowHintString(waylandAppId, "viewlab");
    GLFWwindow* window = glfwCreateWindow(shown ? 1280 : 16, shown ? 720 : 16, "viewlab", nullptr, nullptr);
    if (!window)
        throw DisplayError(tr("OpenGL 3.3 is not available ({}). Update the graphics driver. In a virtual machine or "
                              "WSL, set LIBGL_ALWAYS_SOFTWARE=1, or use the web page.",
                              lastGlfwError()));
    return window;
}

/// The monitor that holds the middle of a rectangle of the desktop.
GLFWmonitor* monitorAt(const Rect& place) {
    int count = 0;
    GLFWmonitor** monitors = glfwGetMonitors(&count);
    for (int i = 0; i < count; ++i) {
        glm::ivec2 corner;
        glfwGetMonitorPos(monitors[i], &corner.x, &corner.y);
        const GLFWvidmode* mode = glfwGetVideoMode(monitors[i]);
        if (mode && Rect::at(corner, {mode->width, mode->height}).contains(place.centre()))
            return monitors[i];
    }
    return glfwGetPrimaryMonitor();
}

class GlfwWindow : public RememberingWindow {
public:
    explicit GlfwWindow(Visibility visibility) : window_(createWindow(visibility)) {
        glfwMakeContextCurrent(window_);
        listenTo(window_, queue_);
    }

    ~GlfwWindow() override { queue_.inputMethod = nullptr; } // a closing window may still report its keys

    void run(FrameFunction frame) override {
        becomeWindowProgram();
        allowInputMethod(window_, isTyping_);
        inputMethod_ = openX11InputMethod(window_, queue_.events);
        queue_.inputMethod = inputMethod_.get();
        // Under Wayland a hidden window would wait for the screen for ever, and could not even hand over what it
        // copied. Nothing tears there without the wait.
        glfwSwapInterval(isOnWayland() ? 0 : 1);
        const double shortestFrame = isOnWayland() ? 1.0 / 60 : 1.0 / 120;
        fitOnMonitor();
        for (double due = 0; glfwWindowShouldClose(window_) == GLFW_FALSE;) {
            waitForEventsUntil(openFile.isWatching() ? std::min(due, nextLook_) : due);
            lookAtOpenFile();
            if (queue_.events.empty() && !queue_.damaged && glfwGetTime() < due)
                continue;
            const FrameInput input = takeInput();
            // Not every driver waits for the screen, so an animation is paced here too.
            due = input.now + std::max(frame(input), shortestFrame);
            if (input.pixels.x > 0 && input.pixels.y > 0)
                showFrame();
        }
    }

    std::string clipboard() override {
        const char* text = glfwGetClipboardString(window_);
        return text ? text : "";
    }

    void setClipboard(const std::string& text) override { glfwSetClipboardString(window_, text.c_str()); }
    void setTitle(const std::string& title) override { glfwSetWindowTitle(window_, title.c_str()); }

    void setTyping(bool typing) override {
        if (std::exchange(isTyping_, typing) == typing)
            return;
        allowInputMethod(window_, typing);
        if (inputMethod_)
            inputMethod_->setTyping(typing);
        setCaret(caret_);
    }

    void setCaret(const Rect& caret) override {
        caret_ = caret;
        placeInputMethod(window_, caret);
        if (inputMethod_)
            inputMethod_->setCaret(caret);
    }

    void setCursor(Cursor cursor) override {
        constexpr std::array shapes{GLFW_ARROW_CURSOR, GLFW_HAND_CURSOR, GLFW_IBEAM_CURSOR, GLFW_HRESIZE_CURSOR,
                                    GLFW_VRESIZE_CURSOR};
        GLFWcursor*& made = cursors_[cursor];
        if (!made)
            made = glfwCreateStandardCursor(shapes.at(static_cast<std::size_t>(cursor)));
        glfwSetCursor(window_, made);
    }

    void setFullScreen(bool full) override {
        if (full == (filling_ != Filling::No))
            return;
        if (full) {
            windowed_ = placeOnDesktop();
            int monitors = 0;
            glfwGetMonitors(&monitors);
            if (isOnWayland() && monitors > 1)
                filling_ = Filling::AfterThisFrame;
            else
                fill(monitorAt(windowed_));
            return;
        }
        const glm::ivec4 place(windowed_.low, windowed_.size());
        if (filling_ == Filling::FullScreen)
            glfwSetWindowMonitor(window_, nullptr, place.x, place.y, place.z, place.w, GLFW_DONT_CARE);
        else if (filling_ == Filling::Maximised)
            glfwRestoreWindow(window_);
        filling_ = Filling::No;
    }

    bool chooseFile(const FileRequest& request) override {
        const auto answer = request.wanted == Wanted::Folder ? std::nullopt : systemFileChooser(window_, request);
        if (answer && !answer->empty())
            queue_.events.emplace_back(FileChosen{*answer});
        return answer.has_value();
    }

private:
    enum class Filling { No, AfterThisFrame, FullScreen, Maximised };

    void fill(GLFWmonitor* monitor) {
        if (const GLFWvidmode* mode = monitor ? glfwGetVideoMode(monitor) : nullptr) {
            glfwSetWindowMonitor(window_, monitor, 0, 0, mode->width, mode->height, mode->refreshRate);
            stopBeingTopmost(window_);
            filling_ = Filling::FullScreen;
        } else if (glfwGetWindowAttrib(window_, GLFW_MAXIMIZED) == GLFW_FALSE) {
            glfwMaximizeWindow(window_); // better than a guess, which could take it off the projector
            filling_ = Filling::Maximised;
        }
    }

    void showFrame() {
        if (filling_ != Filling::AfterThisFrame)
            return glfwSwapBuffers(window_);
        filling_ = Filling::No;
        fill(swapAndFindMonitor(window_));
    }

    Rect placeOnDesktop() const {
        glm::ivec2 corner;
        glm::ivec2 size;
        glfwGetWindowPos(window_, &corner.x, &corner.y);
        glfwGetWindowSize(window_, &size.x, &size.y);
        return Rect::at(corner, size);
    }

    /// A small laptop at 150% has less room than the window starts with.
    void fitOnMonitor() {
        const Rect place = placeOnDesktop();
        glm::ivec2 room(0);
        if (GLFWmonitor* monitor = monitorAt(place))
            glfwGetMonitorWorkarea(monitor, nullptr, nullptr, &room.x, &room.y);
        if (room.x > 0 && (place.width() > room.x || place.height() > room.y))
            glfwMaximizeWindow(window_);
    }

    void waitForEventsUntil(double due) const {
        const double wait = due - glfwGetTime();
        if (inputMethod_ && inputMethod_->isConnected())
            inputMethod_->waitForEvents(queue_.events.empty() ? wait : 0);
        else if (wait <= 0 || !queue_.events.empty())
            glfwPollEvents();
        else if (std::isinf(wait))
            glfwWaitEvents();
        else
            glfwWaitEventsTimeout(wait);
    }

    void lookAtOpenFile() {
        if (glfwGetTime() < nextLook_)
            return;
        nextLook_ = glfwGetTime() + FileWatch::secondsBetweenLooks;
        if (openFile.look())
            queue_.events.emplace_back(FileChanged{});
    }

    FrameInput takeInput() {
        FrameInput input;
        glfwGetFramebufferSize(window_, &input.pixels.x, &input.pixels.y);
        float density = 1;
        glfwGetWindowContentScale(window_, &density, nullptr);
        input.density = density > 0 ? density : 1;
        input.now = glfwGetTime();
        input.events = std::exchange(queue_.events, {});
        queue_.damaged = false;
        return input;
    }

    EventQueue queue_;
    GlfwLibrary library_;
    GLFWwindow* window_;
    std::unique_ptr<X11InputMethod> inputMethod_;
    std::map<Cursor, GLFWcursor*> cursors_;
    Rect caret_;
    Rect windowed_;
    Filling filling_ = Filling::No;
    double nextLook_ = 0;
    bool isTyping_ = false;
};

} // namespace

std::shared_ptr<Window> openWindow(Visibility visibility) {
    return std::make_shared<GlfwWindow>(visibility);
}

GlFunction findGlFunction(const char* name) {
    return glfwGetProcAddress(name);
}

} // namespace viewlab
