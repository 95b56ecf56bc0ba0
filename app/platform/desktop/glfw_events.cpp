#include "platform/desktop/glfw_events.hpp"

#include "platform/desktop/x11_input_method.hpp"

#include <GLFW/glfw3.h>

#include <algorithm>
#include <map>
#include <optional>

namespace viewlab {
namespace {

EventQueue& queueOf(GLFWwindow* window) {
    return *static_cast<EventQueue*>(glfwGetWindowUserPointer(window));
}

std::optional<Key> keyOf(int code, int scancode) {
    // clang-format off
    static const std::map<int, Key> keys{
        {GLFW_KEY_TAB, Key::Tab},           {GLFW_KEY_LEFT, Key::Left},           {GLFW_KEY_RIGHT, Key::Right},
        {GLFW_KEY_UP, Key::Up},             {GLFW_KEY_DOWN, Key::Down},           {GLFW_KEY_PAGE_UP, Key::PageUp},
        {GLFW_KEY_HOME, Key::Home},         {GLFW_KEY_END, Key::End},             {GLFW_KEY_PAGE_DOWN, Key::PageDown},
        {GLFW_KEY_DELETE, Key::Delete},     {GLFW_KEY_BACKSPACE, Key::Backspace}, {GLFW_KEY_SPACE, Key::Space},
        {GLFW_KEY_ENTER, Key::Enter},       {GLFW_KEY_KP_ENTER, Key::Enter},      {GLFW_KEY_ESCAPE, Key::Escape},
        {GLFW_KEY_F1, Key::F1},             {GLFW_KEY_F5, Key::F5},               {GLFW_KEY_KP_ADD, Key::Plus},
        {GLFW_KEY_KP_SUBTRACT, Key::Minus}, {'=', Key::Plus}, {'+', Key::Plus}, {'-', Key::Minus}, {'0', Key::Zero},
        {'A', Key::A}, {'C', Key::C}, {'K', Key::K}, {'L', Key::L}, {'M', Key::M}, {'O', Key::O}, {'P', Key::P},
        {'Q', Key::Q}, {'R', Key::R}, {'S', Key::S}, {'T', Key::T},
        {'V', Key::V}, {'X', Key::X}, {'Y', Key::Y}, {'Z', Key::Z}};
    // clang-format on
    // GLFW's codes are places on a US keyboard. The label counts instead, unless it is in another alphabet.
    if (const char* label = glfwGetKeyName(code, scancode); label && label[0] > 0 && label[1] == 0)
        code = label[0] >= 'a' && label[0] <= 'z' ? label[0] - 'a' + 'A' : label[0];
    const auto found = keys.find(code);
    return found == keys.end() ? std::nullopt : std::optional(found->second);
}

bool goesToInputMethod(GLFWwindow* window) {
    return queueOf(window).inputMethod && queueOf(window).inputMethod->takesKeys();
}

void onKey(GLFWwindow* window, int code, int scancode, int action, int modifiers) {
    // Windows reports AltGr as Ctrl+Alt, and that types letters such as the Polish ż.
    const bool control = (modifiers & (GLFW_MOD_CONTROL | GLFW_MOD_SUPER)) != 0 && (modifiers & GLFW_MOD_ALT) == 0;
    const std::optional<Key> key = keyOf(code, scancode);
    if (goesToInputMethod(window))
        queueOf(window).inputMethod->offerKey(key, scancode, action, modifiers);
    else if (key && action != GLFW_RELEASE)
        queueOf(window).events.emplace_back(
            KeyPress{*key, control, (modifiers & GLFW_MOD_SHIFT) != 0, action == GLFW_REPEAT});
}

void onCharacter(GLFWwindow* window, unsigned character) {
    if (!goesToInputMethod(window))
        queueOf(window).events.emplace_back(Typed{character});
}

/// The one place where the system's mouse units become framebuffer pixels.
void onPointer(GLFWwindow* window, double x, double y) {
    glm::ivec2 units;
    glm::ivec2 pixels;
    glfwGetWindowSize(window, &units.x, &units.y);
    glfwGetFramebufferSize(window, &pixels.x, &pixels.y);
    queueOf(window).knowsPointer = true;
    queueOf(window).events.emplace_back(
        PointerMove{glm::dvec2(x, y) * glm::dvec2(pixels) / glm::dvec2(glm::max(units, 1))});
}

void onButton(GLFWwindow* window, int button, int action, int modifiers) {
    // The window may have opened under a pointer that has not moved since. Only then is the system asked: it says
    // where the pointer is now, which after a slow frame is not where it was pressed.
    if (!queueOf(window).knowsPointer) {
        glm::dvec2 place;
        glfwGetCursorPos(window, &place.x, &place.y);
        onPointer(window, place.x, place.y);
    }
    if (button <= GLFW_MOUSE_BUTTON_MIDDLE)
        queueOf(window).events.emplace_back(
            PointerButton{static_cast<Button>(button), action == GLFW_PRESS, (modifiers & GLFW_MOD_SHIFT) != 0});
}

void onEnter(GLFWwindow* window, int entered) {
    queueOf(window).knowsPointer = false; // not every system reports a move on entering
    for (int button = 0; button <= GLFW_MOUSE_BUTTON_MIDDLE; ++button)
        if (glfwGetMouseButton(window, button) == GLFW_PRESS)
            return; // a drag goes on outside the window
    if (entered == GLFW_FALSE)
        queueOf(window).events.emplace_back(PointerMove{pointerAway});
}

} // namespace

void listenTo(GLFWwindow* window, EventQueue& queue) {
    glfwSetWindowUserPointer(window, &queue);
    glfwSetKeyCallback(window, onKey);
    glfwSetCursorPosCallback(window, onPointer);
    glfwSetMouseButtonCallback(window, onButton);
    glfwSetCursorEnterCallback(window, onEnter);
    glfwSetCharCallback(window, onCharacter);
    glfwSetScrollCallback(window, [](GLFWwindow* w, double, double y) { queueOf(w).events.emplace_back(Wheel{y}); });
    glfwSetDropCallback(window, [](GLFWwindow* w, int count, const char** paths) {
        if (count > 0)
            queueOf(w).events.emplace_back(Dropped{paths[0], std::vector<std::string>(paths + 1, paths + count)});
    });
    glfwSetWindowRefreshCallback(window, [](GLFWwindow* w) { queueOf(w).damaged = true; });
    glfwSetFramebufferSizeCallback(window, [](GLFWwindow* w, int, int) { queueOf(w).damaged = true; });
    glfwSetWindowContentScaleCallback(window, [](GLFWwindow* w, float, float) { queueOf(w).damaged = true; });
}

} // namespace viewlab
