#include "widgets/imgui_bridge.hpp"

#include "text/decode.hpp"
#include "text/text.hpp"
#include "widgets/imgui_types.hpp"
#include "widgets/partial_drawing.hpp"

#include <imgui.h>
#include <imgui_impl_opengl3.h>
#include <imgui_internal.h>

#include <algorithm>
#include <array>
#include <utility>

#if IMGUI_VERSION_NUM >= 19200 && !defined(__EMSCRIPTEN__)
extern "C" int imgl3wInit();
#endif

namespace viewlab {
namespace {

void startBackEnd() {
#if IMGUI_VERSION_NUM >= 19200 && !defined(__EMSCRIPTEN__)
    // It unloads OpenGL when it shuts down, yet keeps the functions' addresses for the next start.
    imgl3wInit();
#endif
    ImGui_ImplOpenGL3_Init(nullptr);
    ImGui_ImplOpenGL3_CreateDeviceObjects();
}

/// The keys that a text field needs. Escape is not among them, since ImGui would throw the typed text away.
// clang-format off
constexpr std::array<std::pair<Key, ImGuiKey>, 15> editingKeys{{
    {Key::Left, ImGuiKey_LeftArrow}, {Key::Right, ImGuiKey_RightArrow}, {Key::Up, ImGuiKey_UpArrow},
    {Key::Down, ImGuiKey_DownArrow}, {Key::Home, ImGuiKey_Home},        {Key::End, ImGuiKey_End},
    {Key::Delete, ImGuiKey_Delete},  {Key::Backspace, ImGuiKey_Backspace}, {Key::Enter, ImGuiKey_Enter},
    {Key::A, ImGuiKey_A}, {Key::C, ImGuiKey_C}, {Key::V, ImGuiKey_V}, {Key::X, ImGuiKey_X}, {Key::Y, ImGuiKey_Y},
    {Key::Z, ImGuiKey_Z}}};
// clang-format on

// Before 1.87 input was written into arrays; since then it is sent as events.
#if IMGUI_VERSION_NUM < 18700
void prepareInput(ImGuiIO& io) {
    for (const auto& [key, theirs] : editingKeys)
        io.KeyMap[theirs] = static_cast<int>(key);
}
void setKey(ImGuiIO& io, ImGuiKey key, bool down) {
    io.KeysDown[io.KeyMap[key]] = down;
}
void setModifiers(ImGuiIO& io, bool control, bool shift) {
    io.KeyCtrl = control;
    io.KeyShift = shift;
}
void setPointer(ImGuiIO& io, const glm::vec2& place) {
    io.MousePos = {place.x, place.y};
}
void setButton(ImGuiIO& io, int button, bool down) {
    io.MouseDown[button] = down;
}
void addWheel(ImGuiIO& io, float notches) {
    io.MouseWheel += notches;
}
#else
void prepareInput(ImGuiIO& io) {
    io.ConfigInputTrickleEventQueue = false; // `feed` does that
}
void setKey(ImGuiIO& io, ImGuiKey key, bool down) {
    io.AddKeyEvent(key, down);
}
void setModifiers(ImGuiIO& io, bool control, bool shift) {
#if IMGUI_VERSION_NUM < 18900
    io.AddKeyEvent(ImGuiKey_ModCtrl, control);
    io.AddKeyEvent(ImGuiKey_ModShift, shift);
#else
    io.AddKeyEvent(ImGuiMod_Ctrl, control);
    io.AddKeyEvent(ImGuiMod_Shift, shift);
#endif
}
void setPointer(ImGuiIO& io, const glm::vec2& place) {
    io.AddMousePosEvent(place.x, place.y);
}
void setButton(ImGuiIO& io, int button, bool down) {
    io.AddMouseButtonEvent(button, down);
}
void addWheel(ImGuiIO& io, float notches) {
    io.AddMouseWheelEvent(0, notches);
}
#endif

/// The top of the caret in the text field that was last typed in.
ImVec2 placeOfCaret(const ImGuiContext& context) {
#if IMGUI_VERSION_NUM < 18700
    return context.PlatformImePos;
#else
    return context.PlatformImeData.InputPos;
#endif
}

} // namespace

ImGuiBridge::ImGuiBridge(Host& host) : host_(host), context_(ImGui::CreateContext()) {
    ImGui::SetCurrentContext(context_);
    ImGuiIO& io = ImGui::GetIO();
    io.IniFilename = nullptr;
    io.ConfigInputTextCursorBlink = false; // blinking would keep an idle window drawing
    io.ConfigMacOSXBehaviors = false;
#if IMGUI_VERSION_NUM >= 19120
    io.ConfigDebugHighlightIdConflicts = false; // its red boxes and advice are not for users
#endif
    io.ClipboardUserData = this;
    io.GetClipboardTextFn = [](void* data) {
        auto* bridge = static_cast<ImGuiBridge*>(data);
        bridge->clipboard_ = withValidCharacters(withLineFeeds(bridge->host_.clipboard()));
        return bridge->clipboard_.c_str();
    };
    io.SetClipboardTextFn = [](void* data, const char* text) {
        static_cast<ImGuiBridge*>(data)->host_.setClipboard(text);
    };
    prepareInput(io);
    startBackEnd();
}

ImGuiBridge::~ImGuiBridge() {
    ImGui::SetCurrentContext(context_);
    ImGui_ImplOpenGL3_Shutdown();
    ImGui::DestroyContext(context_);
}

void ImGuiBridge::setScreen(const glm::ivec2& pixels, double scale) {
    ImGui::SetCurrentContext(context_);
    scale_ = scale;
    const glm::vec2 size = (glm::dvec2(pixels) + 0.01) / scale; // the back end multiplies again and rounds down
    ImGui::GetIO().DisplaySize = {size.x, size.y};
    ImGui::GetIO().DisplayFramebufferScale = {static_cast<float>(scale), static_cast<float>(scale)};
}

void ImGuiBridge::sendKey(const KeyPress& press, bool down) {
    setModifiers(ImGui::GetIO(), down && press.control, down && press.shift);
    for (const auto& [key, theirs] : editingKeys)
        if (key == press.key)
            setKey(ImGui::GetIO(), theirs, down);
    heldKey_ = down ? std::optional(press) : std::nullopt;
}

void ImGuiBridge::releaseKey() {
    if (heldKey_)
        sendKey(KeyPress(*heldKey_), false);
}

std::optional<InputEvent> ImGuiBridge::feed(std::deque<InputEvent>& events) {
    ImGuiIO& io = ImGui::GetIO();
    for (bool first = true; !events.empty(); first = false) {
        InputEvent event = events.front();
        const auto* move = std::get_if<PointerMove>(&event);
        const auto* wheel = std::get_if<Wheel>(&event);
        const auto* typed = std::get_if<Typed>(&event);
        if (!move && !wheel && !typed && !first)
            break;
        events.pop_front();
        if (move) {
            setPointer(io, move->pixel / scale_);
        } else if (wheel) {
            addWheel(io, static_cast<float>(wheel->notches));
        } else if (typed) {
            io.AddInputCharacter(typed->character);
            if (typed->character == '\t' || (typed->character >= ' ' && typed->character != 0x7F))
                appendUtf8(typed_, typed->character);
        } else {
            if (const auto* button = std::get_if<PointerButton>(&event)) {
                setModifiers(io, false, button->down && button->shift);
                setButton(io, static_cast<int>(button->button), button->down);
            } else if (const auto* press = std::get_if<KeyPress>(&event)) {
                sendKey(*press, true);
            }
            return event;
        }
    }
    return std::nullopt;
}

std::string ImGuiBridge::takeTyped() {
    return std::exchange(typed_, "");
}

void ImGuiBridge::beginPass(double now) {
    ImGui::GetIO().DeltaTime = static_cast<float>(std::max(now - lastPass_, 1e-4));
    lastPass_ = now;
    ImGui::NewFrame();
}

void ImGuiBridge::endPass(const std::optional<Rect>& editorsCaret) {
    ImGui::Render();
    constexpr double heightOfALine = 17;
    const Vec2 caret = (editorsCaret ? editorsCaret->low : fromImGui(placeOfCaret(*context_))) * scale_;
    if ((editorsCaret || context_->WantTextInputNextFrame == 1) && std::exchange(caret_, caret) != caret)
        host_.setCaret(Rect::at(caret, Vec2(1, heightOfALine) * scale_));
}

void ImGuiBridge::draw(const std::vector<Rect>& boxes) {
    keepTrianglesIn(boxes);
    ImGui_ImplOpenGL3_RenderDrawData(ImGui::GetDrawData());
}

} // namespace viewlab
