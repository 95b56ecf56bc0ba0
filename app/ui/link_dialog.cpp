// A link to the present view: on the clipboard, or as a QR code that a class can read from the wall.

#include "base/error.hpp"
#include "document/link.hpp"
#include "export/qr_code.hpp"
#include "ui/dialogs.hpp"
#include "widgets/buttons.hpp"

namespace viewlab {
namespace {

/// Black on white in every theme, in whole pixels, and with the border of four modules that readers need.
void drawQrCode(Gui& gui, const Rect& room, const QrCode& code) {
    const auto count = static_cast<int>(code.size());
    const double side = std::min(room.width(), room.height());
    const double module = std::max(std::floor(side * gui.scale / (count + 8)), 1.0) / gui.scale;
    const Vec2 corner = glm::round((room.centre() - module * count / 2) * gui.scale) / gui.scale;
    gui.fill(Rect::at(corner, Vec2(module * count)).grown(4 * module), Colour(1));
    for (int y = 0; y < count; ++y)
        for (int x = 0; x < count; ++x) {
            const int start = x;
            while (x < count && code[y][x])
                ++x;
            if (x > start)
                gui.fill({corner + module * Vec2(start, y), corner + module * Vec2(x, y + 1)}, Colour(0, 0, 0, 1));
        }
}

Dialog linkDialog(const std::string& link, const std::string& words) {
    return [link, words, code = qrCodeOf(link)](Ui& ui) {
        Gui& gui = ui.gui;
        const Layer layer(gui, "dialog", gui.screen(), Level::Dialog);
        gui.fill(gui.screen(), ui.palette().card);
        Rect room = gui.screen();
        const double side =
            std::max(std::min({room.width(), room.height(), std::max(room.width(), room.height()) - 170}), 0.0);
        drawQrCode(gui, room.width() > room.height() ? room.takeLeft(side) : room.takeTop(side), code);

        room = room.grown(-8);
        Rect foot = room.takeBottom(gui.target(32), 6);
        const std::string close = tr("Close");
        const std::string copy = tr("Copy");
        const bool closes = button(gui, "dialog/close", foot.takeRight(buttonWidth(gui, close, 70), 6), close,
                                   ui.palette()[MatrixKind::View]);
        if (button(gui, "link/copy", foot.takeRight(buttonWidth(gui, copy, 70)), copy))
            ui.host.setClipboard(link);
        ScrollArea area(gui, "link", room, 4);
        area.room.takeRight(6);
        area.room.takeTop(room.height() / 4 - 30);
        gui.paragraph(area.room, tr("Open this view"), {ui.palette().ink, 20, Align::Left, Face::Heading}, 4);
        gui.paragraph(area.room, words, {ui.palette().quiet});
        return !closes && !gui.pressed(Key::Escape) && !gui.pressed(Key::Q) && !gui.pressed(Key::PageDown) &&
               !gui.pressed(Key::PageUp);
    };
}

/// What the sender might not expect of it, as plain text.
std::string remarksOn(const Document& shown) {
    const Paste& paste = shown.snapshot.paste;
    const bool isLessons = shown.lesson && paste.text == shown.lesson->steps[shown.step].start.paste.text;
    return sentences(
        {paste.text.empty() || isLessons ? "" : tr("The link includes your code: whoever gets it can read all of it."),
         shown.exercise ? tr("The link holds the problem, but not your answers.") : "",
         usesModelFiles(shown.snapshot.scene) ? tr("A link cannot carry a model file, so a box stands in for it.")
                                              : ""});
}

} // namespace

void copyLink(Ui& ui) {
    const std::string address = ui.host.pageAddress().empty() ? ui.settings.pageAddress : ui.host.pageAddress();
    const Document shown = ui.work.shownDocument();
    const std::string remarks = remarksOn(shown);
    ui.host.setClipboard(address.substr(0, address.find('#')) + "#" + linkFragment(shown));
    ui.tell(sentences({tr("The link is on the clipboard."), remarks}), remarks.empty() ? 5 : 12);
    if (address.empty())
        ui.notice = {
            sentences(
                {remarks.empty() ? "" : "*" + remarks + "*",
                 tr("Copied. Pasted into viewlab, it opens this view. For a link that opens in a browser too, give "
                    "the address of your course's viewlab page.")}),
            false,
            HUGE_VAL,
            {{phrase("Give the address"), [](Ui& later) {
                  later.dialog = pageAddressDialog(later.settings, tr("Keep it and copy the link"), copyLink);
              }}}};
}

void showLink(Ui& ui) {
    const auto isOnTheWeb = [](const std::string& address) {
        return address.starts_with("http://") || address.starts_with("https://");
    };
    std::string address = isOnTheWeb(ui.host.pageAddress()) ? ui.host.pageAddress() : ui.settings.pageAddress;
    if (!isOnTheWeb(address)) {
        ui.dialog = pageAddressDialog(ui.settings, tr("Show the link"), [isOnTheWeb](Ui& later) {
            if (!isOnTheWeb(later.settings.pageAddress))
                throw InputError(tr("A phone can only open an address that begins with https:// or http://."));
            later.notice.reset();
            showLink(later);
        });
        return;
    }
    address = address.substr(0, address.find('#'));
    const Document shown = ui.work.shownDocument();
    const std::string remarks = remarksOn(shown);
    ui.dialog = linkDialog(address + "#" + linkFragment(shown),
                           tr("Point your phone's camera at the code. It leads to {}", escapeMarkup(address)) +
                               (remarks.empty() ? "" : "\n\n" + remarks));
}

} // namespace viewlab
