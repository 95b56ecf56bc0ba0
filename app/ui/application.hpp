// The frame loop: input goes in, and the window is drawn.
#pragma once

#include "ui/explore/view_panes.hpp"
#include "ui/ui.hpp"
#include "widgets/imgui_bridge.hpp"
#include "workspace/preference_store.hpp"

namespace viewlab {

/// The whole interface. It knows no window: it is given input and a size, and draws with the current context.
class Application {
public:
    /// A language that is given holds over the settings, for this run.
    Application(Host& host, Renderer& renderer, const Document& start, const std::optional<Language>& language = {});
    ~Application();
    Application(const Application&) = delete;
    Application& operator=(const Application&) = delete;

    /// Returns the seconds until the next frame is due without input: infinity when all is at rest.
    double frame(const FrameInput& input);

    /// Opens a path or a link in the next frame, as if it had been dropped on the window.
    void openLater(const std::string& text) { events_.emplace_back(Dropped{text}); }

    Ui& ui() { return ui_; }

private:
    void pass(const std::optional<InputEvent>& event, double now);
    void handle(const InputEvent& event);
    void drawPanes();
    void drawDialog();
    void advanceJob();
    void updateHost();
    /// Writes what is due, or all if `now` is infinite. Returns whether it has raised a notice.
    bool keepAll(double now);
    /// Whatever goes wrong with the user's files or input becomes a notice.
    void guarded(const std::function<void()>& work);

    ImGuiBridge bridge_;
    Ui ui_;
    OutsidePane outside_;
    PreferenceStore preferences_;
    Damage damage_;
    std::deque<InputEvent> events_;
    std::optional<KeyPress> keyAfterTyping_;
    std::string title_;
    std::string languageTag_;
    Cursor cursor_ = Cursor::Arrow;
    double keepingDue_ = 0;
    double lastMotion_ = -HUGE_VAL;
    double lastWheel_ = -HUGE_VAL;
};

} // namespace viewlab
