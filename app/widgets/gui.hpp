#pragma once

// A canvas that can be touched. Every control has a name, by which ImGui and the tests both know it.

#include "platform/host.hpp"
#include "platform/input.hpp"
#include "widgets/canvas.hpp"

namespace viewlab {

/// What the pointer is doing to one rectangle.
struct Touch {
    bool hovered = false;
    bool pressed = false; ///< a button went down on it in this pass
    bool held = false;
    bool dragged = false; ///< held, and moved by more than a shaky click would
    bool clicked = false;
    bool rightClicked = false;
    bool doubleClicked = false;
    bool sliding = false; ///< held with Shift, or with the right or the middle button
    Vec2 motion{0};       ///< since the last pass
    Vec2 travel{0};       ///< since the button went down
    double wheel = 0;

    bool lit() const { return hovered || held; }
};

class Gui : public Canvas {
public:
    void beginPass(const std::optional<KeyPress>& key);
    void endPass();

    /// Where two rectangles overlap, the one that is touched first gets the pointer.
    Touch touch(const std::string& name, const Rect& box, Cursor over = Cursor::Hand);
    /// Shows markup by the pointer, in this pass.
    void hint(std::string markup) { hint_ = std::move(markup); }

    Vec2 pointer() const;
    /// Whether the pointer is on the box, or is dragging something that it took there.
    bool isOn(const Rect& box) const;
    Rect screen() const;
    bool pointerIsDown() const;
    bool isTyping() const;
    bool menuIsOpen() const;
    bool pressed(Key key) const { return key_ && key_->key == key; }

    std::map<std::string, Rect> places;
    Cursor cursor = Cursor::Arrow;
    std::string complaint; ///< about what was just typed

    /// The number field that is being typed in.
    struct Typing {
        std::string name;
        std::string text;
        std::string textAtStart;
        int passes = 0;
        bool seen = true; ///< its field still exists
    };
    std::optional<Typing> typing;
    bool typeInNextField = false;

    /// What the control that is being dragged noted when it was pressed.
    Vec2 grip{0};

private:
    void drawHint();

    std::optional<KeyPress> key_;
    std::string hint_;
    bool dragged_ = false;
    bool pointerTaken_ = false;
};

/// An ImGui window. The first of a pass is at the back; the others take the pointer from it.
class Layer {
public:
    Layer(const char* name, const Rect& box, bool atBack = false);
    ~Layer();
    Layer(const Layer&) = delete;
    Layer& operator=(const Layer&) = delete;
};

/// A rectangle that scrolls if more is taken from `room` than it can show.
class ScrollArea {
public:
    ScrollArea(const std::string& name, const Rect& box, double margin);
    ~ScrollArea();
    ScrollArea(const ScrollArea&) = delete;
    ScrollArea& operator=(const ScrollArea&) = delete;

    double used() const { return room.low.y - top_; }
    static void scrollTo(double y);

    Rect room;

private:
    double top_;
};

/// Keeps drawing inside a rectangle.
class Clip {
public:
    explicit Clip(const Rect& box);
    ~Clip();
    Clip(const Clip&) = delete;
    Clip& operator=(const Clip&) = delete;
};

} // namespace viewlab
