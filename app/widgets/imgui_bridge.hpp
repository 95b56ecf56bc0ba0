// Dear ImGui's context, its input and its OpenGL back end. What differs between its versions is here,
// but for the fonts and one colour of the theme.
#pragma once

#include "base/rect.hpp"
#include "platform/host.hpp"
#include "platform/input.hpp"

#include <deque>
#include <optional>

struct ImGuiContext;

namespace viewlab {

class ImGuiBridge {
public:
    explicit ImGuiBridge(Host& host);
    ~ImGuiBridge();
    ImGuiBridge(const ImGuiBridge&) = delete;
    ImGuiBridge& operator=(const ImGuiBridge&) = delete;

    /// Call before anything else in a frame. ImGui works in units of `scale` pixels.
    void setScreen(const glm::ivec2& pixels, double scale);

    /// Takes as many events as one pass over the interface can tell apart, and returns the key or the event from
    /// the system that it stopped at, if any.
    std::optional<InputEvent> feed(std::deque<InputEvent>& events);

    /// The characters among them. Dear ImGui may have only 16 bits for each.
    std::string takeTyped();

    /// A key is down for exactly one pass, so that only the system repeats it.
    void releaseKey();

    void beginPass(double now);
    /// An input method is sent to the caret of our own editor if there is one, and else to that of a field.
    void endPass(const std::optional<Rect>& editorsCaret);

    /// Draws what the last pass made, in these boxes of pixels.
    void draw(const std::vector<Rect>& boxes);

private:
    void sendKey(const KeyPress& press, bool down);

    Host& host_;
    ImGuiContext* context_;
    std::string clipboard_;
    std::string typed_;
    std::optional<KeyPress> heldKey_;
    glm::dvec2 caret_{-1}; ///< in pixels, as the host was last told
    double scale_ = 1;
    double lastPass_ = 0;
};

} // namespace viewlab
