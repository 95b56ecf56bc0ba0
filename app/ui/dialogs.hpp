#pragma once

#include "ui/ui.hpp"

namespace viewlab {

Dialog helpDialog();
Dialog exportDialog(const Viewport& viewport);
Dialog addStepDialog();
Dialog renameDialog(int object, const std::string& name);
Dialog pageAddressDialog(const Settings& settings);
Dialog fileChooser(const FileRequest& request, const Path& folder);

/// What every dialog has: a card in the middle of the dimmed window, a title, and buttons at its foot.
class DialogFrame {
public:
    DialogFrame(Gui& gui, const std::string& title, const Vec2& size);

    /// Whether the main button was clicked, or Enter pressed where that is not a new line.
    bool accepted(const std::string& label, bool byEnter = true);
    bool dismissed() const { return dismissed_; }
    /// A row of the room, with its label drawn.
    Rect row(const std::string& label, double height = 30);

    Rect room;
    Rect foot;

private:
    Gui& gui_;
    Layer layer_;
    bool dismissed_;
};

} // namespace viewlab
