// The viewport's size, origin and pixel centres.

#include "ui/explore/control_rows.hpp"
#include "widgets/menu.hpp"

namespace viewlab {

void drawViewportHeading(ControlRows& rows) {
    bool reset = false;
    rows.heading(tr("Viewport"), MatrixKind::Viewport, reset);
    if (reset) {
        rows.ui.work.viewing().viewport = {};
        rows.ui.arrangement.offsetWasUsed = false;
    }
}

void drawViewportRows(ControlRows& rows) {
    Gui& gui = rows.ui.gui;
    Viewing& viewing = rows.ui.work.viewing();
    Viewport& viewport = viewing.viewport;
    const Viewport normal;
    Rect sizes = rows.row(Parameter::Pixels);
    const auto side = [&](const Label& label, const Rect& box, int& pixels, double usual) {
        if (double value = pixels;
            numberField(gui, label.name, box, value, NumberStyle{1, usual, "", true}.titled(label.words)))
            pixels = static_cast<int>(std::clamp<double>(std::round(value), 1, largestViewport));
    };
    side(phrase("width"), sizes.takeLeft(sizes.width() / 2 - 2, 4), viewport.width, normal.width);
    side(phrase("height"), sizes, viewport.height, normal.height);

    const auto choose = [&](Parameter parameter, const char* name, const std::array<Phrase, 2>& options, int current) {
        const Rect box = rows.row(parameter);
        if (Menu menu = dropDown(gui, name, box, tr(options.at(current))))
            for (int i = 0; i < 2; ++i)
                current = menu.item(options.at(i), i == current) ? i : current;
        return current;
    };
    const int origin = static_cast<int>(viewing.origin());
    if (const int chosen = choose(Parameter::Origin, "origin", {phrase("bottom left"), phrase("top left")}, origin);
        chosen != origin)
        viewport.origin = static_cast<WindowOrigin>(chosen);
    const int centres = static_cast<int>(viewing.centres());
    if (const int chosen = choose(Parameter::PixelCentres, "centres",
                                  {phraseIn("where the centres of pixels are", "at halves"),
                                   phraseIn("where the centres of pixels are", "at whole numbers")},
                                  centres);
        chosen != centres)
        viewport.centres = static_cast<PixelCentres>(chosen);
    if ((rows.ui.arrangement.offsetWasUsed = showsOffset(rows.ui))) // it must not go while it is dragged through 0
        pairField(gui, "offset", rows.row(Parameter::Offset), viewport.offset, Vec2(0),
                  NumberStyle{1, {}, "", false, false, 13, true}.titled(parameterWords[Parameter::Offset]));
}

bool showsOffset(const Ui& ui) {
    return ui.arrangement.offsetWasUsed || ui.work.editor().scene.viewing.viewport.offset != Vec2(0);
}

} // namespace viewlab
