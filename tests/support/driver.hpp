// Drives the window without a person: input goes into the real frame loop.
#pragma once

#include "scene/built_in.hpp"
#include "support/pictures.hpp"
#include "ui/application.hpp"

namespace viewlab::test {

/// Uses the real frame loop as a person would, with a clock of its own. Any OpenGL error is thrown.
class Driver {
public:
    explicit Driver(const Document& start = documentOf(defaultScene()), const glm::ivec2& size = {1280, 720},
                    std::unique_ptr<Host> ownHost = std::make_unique<Host>());

    /// As if it had been chosen from the menu, but for this run only.
    void speak(Language language);

    void close() { application_.reset(); }
    /// Closes the program and starts it again, with what the host remembers.
    void restart(const Document& start = documentOf(defaultScene()));

    double frame(std::vector<InputEvent> events = {});
    /// Runs frames until the program asks for no more, or only for a notice's end.
    void settle();

    bool has(const std::string& control) { return ui().gui.places.contains(control); }
    Vec2 placeOf(const std::string& control);
    void point(const Vec2& pixel) { frame({PointerMove{pixel}}); }
    void point(const std::string& control) { point(placeOf(control)); }
    void clickAt(const Vec2& pixel, Button button = Button::Left);
    void click(const std::string& control, Button button = Button::Left) { clickAt(placeOf(control), button); }
    /// Opens a menu and clicks one of its items.
    void choose(const std::string& menu, const std::string& item);
    void dragFrom(const Vec2& pixel, const Vec2& by, Button button = Button::Left);
    void drag(const std::string& control, const Vec2& by) { dragFrom(placeOf(control), by); }
    void press(Key key, bool control = false, bool shift = false);
    void type(const std::string& text);
    /// Clicks a number, types and presses Enter.
    void enter(const std::string& field, const std::string& text);

    /// All that is written on the screen, as plain text with a line for each piece.
    std::string screenText();
    /// Saves the window as NAME.png in the folder that VIEWLAB_SCREENSHOTS names, if it is set.
    void screenshot(const std::string& name);

    Ui& ui() { return application_->ui(); }
    Workspace& work() { return ui().work; }
    Viewing& viewing() { return work().viewing(); }
    Display& display() { return work().display(); }
    /// The text of My code or of a lesson's step, which must be on the screen.
    std::string& code();
    void paste(const std::string& text);

    Gpu gpu;
    Host& host;
    glm::ivec2 pixels;
    double density = 1;
    bool byFinger = false;
    bool paints = true; ///< a test that never looks at pixels is several times faster without
    double now = 1;

private:
    std::unique_ptr<Host> host_;
    std::unique_ptr<Application> application_;
};

} // namespace viewlab::test
