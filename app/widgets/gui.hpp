// A canvas that can be touched. Every control has a name, by which ImGui and the tests both know it.
#pragma once

#include "platform/host.hpp"
#include "platform/input.hpp"
#include "text/translation.hpp"
#include "widgets/canvas.hpp"
#include "widgets/focus.hpp"

namespace viewlab {

/// What the pointer, or the keyboard in its place, is doing to one rectangle.
struct Touch {
    bool hovered = false;
    bool pressed = false; ///< a button went down on it in this pass
    bool held = false;
    bool byLeftButton = false; ///< it is held by that
    bool dragged = false;      ///< held, and moved by more than a shaky click would
    bool clicked = false;
    bool rightClicked = false;
    bool doubleClicked = false;
    bool tripleClicked = false;
    bool sliding = false; ///< held with Shift, or with the right or the middle button
    Vec2 motion{0};       ///< since the last pass
    Vec2 travel{0};       ///< since the button went down
    double wheel = 0;
    bool focused = false;
    Vec2 nudge{0}; ///< an arrow key, as a step to the right and down; `sliding` if with Shift

    bool lit() const { return hovered || held || focused; }
};

class Gui : public Canvas {
public:
    void beginPass(const std::optional<KeyPress>& key, std::string typedText);
    void endPass();

    /// Where two rectangles overlap, the one that is touched first gets the pointer.
    Touch touch(const std::string& name, const Rect& box, Cursor over = Cursor::Hand, Keys keys = Keys::Press);
    /// Makes a control one that Tab stops at, as `touch` does. Returns whether it has the focus.
    bool offerFocus(const std::string& name, const Rect& box, Keys keys);
    /// A width or a height for something to press: the usual one, or more for a finger.
    double target(double usual) const { return std::max(usual, leastTarget); }
    /// Shows markup by the pointer, in this pass.
    void hint(std::string markup) { hint_ = std::move(markup); }

    Vec2 pointer() const;
    /// Whether the pointer is on the box, or is dragging something that it took there.
    bool isOn(const Rect& box) const;
    Rect screen() const;
    void cancelClick() { dragged_ = true; }
    bool pointerIsDown() const;
    /// If so, no input of this pass concerns what is in the box.
    bool isDraggingOutside(const Rect& box) const;
    /// Since the last key or click.
    bool pointerHasMoved() const { return pointer() != pointerAtLastInput_; }
    bool isTyping() const;
    bool editorHasKeys() const { return editorHasKeys_; }
    bool menuIsOpen() const;
    /// A key that the control with the focus takes does not count.
    bool pressed(Key key) const { return key_ && key_->key == key && !keyIsTaken_; }
    bool wasPressed(Key key) const { return key_ && key_->key == key; } ///< whoever takes it
    std::optional<KeyPress> key() const { return keyIsTaken_ ? std::nullopt : key_; }
    bool keyIsTaken() const { return keyIsTaken_; }
    Level level() const { return level_; }

    /// Asks the scroll area of this name to show its next or its previous page. Returns whether it has one.
    bool turnPage(const std::string& area, int direction);
    bool canTurnPage(const std::string& area, int direction) const;

    /// For a frame at this time, although no input comes. It must be asked for in each pass.
    void askForFrame(double time) { frameDue_ = std::min(frameDue_, time); }
    double frameDue() const { return frameDue_; }

    std::string typed;         ///< the characters of this pass
    std::optional<Rect> caret; ///< the code editor has the keys for as long as it sets this in each pass

    bool byFinger = false;
    double leastTarget = 0;
    bool holdsStill = false;       ///< things are moving, so the columns of matrices keep their widths
    bool wantsAnotherPass = false; ///< something has found its size only in this one
    std::map<std::string, std::size_t> columnWidths;
    Focus focus;

    std::map<std::string, Rect> places;
    std::map<std::string, Rect> targets; ///< those of the places that take a press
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
    bool endsTyping = false; ///< this pass's Enter only takes the text, and does not go on

    /// What the control that is being dragged noted when it was pressed.
    Vec2 grip{0};

private:
    friend class Layer;
    friend class Menu;
    friend class ScrollArea;

    struct Scrolling {
        double at = 0, most = 0, page = 0, used = 0;
        std::optional<double> wanted;
        bool isShown = true;
    };

    void drawHint();
    void readPointer(Touch& touch, bool released);
    void readKey(Touch& touch) const;
    /// Lets a finger drag the current ImGui window up and down.
    void followFinger();

    std::optional<KeyPress> key_;
    bool keyIsTaken_ = false;
    bool editorHasKeys_ = false;
    Vec2 pointerAtLastInput_{0};
    double frameDue_ = HUGE_VAL;
    std::string hint_;
    std::optional<Rect> draggedBox_;
    bool dragged_ = false;
    bool dragBeginsUpright_ = false; ///< in this pass
    unsigned scrolledByFinger_ = 0;  ///< an ImGui id
    bool pointerTaken_ = false;
    Level level_ = Level::Window;
    int layers_ = 0;
    std::map<std::string, Scrolling> scrolling_;
};

/// An ImGui window. The first of a pass is at the back; the others take the pointer from it.
class Layer {
public:
    Layer(Gui& gui, const char* name, const Rect& box, Level level = Level::Window);
    ~Layer();
    Layer(const Layer&) = delete;
    Layer& operator=(const Layer&) = delete;

private:
    Gui& gui_;
    int layerBelow_;
    Level levelBelow_;
};

/// A rectangle that scrolls if more is taken from `room` than it can show.
class ScrollArea {
public:
    ScrollArea(Gui& gui, const std::string& name, const Rect& box, double margin);
    ~ScrollArea();
    ScrollArea(const ScrollArea&) = delete;
    ScrollArea& operator=(const ScrollArea&) = delete;

    double used() const { return room.low.y - top_; }
    void scrollTo(double y);
    /// Never back up, away from what the user is doing.
    void scrollDownTo(double y) { scrollTo(std::max(y, scrolling_.at)); }

    Rect room;

private:
    Gui& gui_;
    Gui::Scrolling& scrolling_;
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
