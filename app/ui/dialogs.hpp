// The dialogs, and the frame that they share.
#pragma once

#include "ui/ui.hpp"

namespace viewlab {

Dialog helpDialog();
Dialog courseDialog();
Dialog earlierWorkDialog(Ui& ui);
Dialog exportDialog();
Dialog addStepDialog();
Dialog renameDialog(const std::string& name);
/// `then` is done once there is an address, by a button with this label.
Dialog pageAddressDialog(const Settings& settings, const std::string& label, const Action& then);
Dialog fileChooser(const FileRequest& request, const Path& folder, Dialog back);

void copyLink(Ui& ui);
/// Shows a link to this view as a QR code, or first asks for the address that it needs.
void showLink(Ui& ui);

/// What every dialog has: a card in the middle of the dimmed window, a title, and buttons at its foot. An
/// error is shown on the card itself, above the buttons.
class DialogFrame {
public:
    /// With a height of 0 the card is as tall as what is taken off the top of `room`, and scrolls if it must.
    DialogFrame(Ui& ui, const std::string& title, const Vec2& size);

    /// Whether the main button was clicked, or Enter pressed where that is not a new line. It ends the room.
    bool accepted(const std::string& label, bool byEnter = true);
    bool dismissed() const { return dismissed_; }
    /// A row of the room, with its label drawn.
    Rect row(const std::string& label, double height = 30);

    Rect room;
    Rect foot;

private:
    Ui& ui_;
    Gui& gui_;
    Layer layer_;
    std::optional<ScrollArea> body_;
    bool dismissed_;
};

} // namespace viewlab
