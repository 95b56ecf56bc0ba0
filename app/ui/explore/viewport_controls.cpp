// The viewport's size, origin and pixel centres.

#include "ui/explore/control_rows.hpp"
#include "widgets/menu.hpp"

namespace viewlab {

void drawViewportHeading(ControlRows& rows) {
    bool reset = false;
    rows.heading("Viewport", Role::Viewport, reset);
    if (reset)
        rows.ui.work.viewing().viewport = {};
}

void drawViewportRows(ControlRows& rows) {
    Gui& gui = rows.ui.gui;
    Viewing& viewing = rows.ui.work.viewing();
    Viewport& viewport = viewing.viewport;
    const Viewport normal;
    Rect sizes = rows.row(Parameter::Pixels, "pixels");
    const auto side = [&](const char* name, const Rect& box, int& pixels, double usual) {
        if (double value = pixels; numberField(gui, name, box, value, {1, usual, "", true}))
            pixels = static_cast<int>(std::clamp<double>(std::round(value), 1, largestViewport));
    };
    side("width", sizes.takeLeft(sizes.width() / 2 - 2, 4), viewport.width, normal.width);
    side("height", sizes, viewport.height, normal.height);

    const auto choose = [&](Parameter parameter, const char* label, const std::array<std::string, 2>& options,
                            int current) {
        const Rect box = rows.row(parameter, label);
        if (Menu menu = dropDown(gui, label, box, options.at(current)))
            for (int i = 0; i < 2; ++i)
                current = menu.item(options.at(i), i == current) ? i : current;
        return current;
    };
    const int origin = static_cast<int>(viewing.origin());
    if (const int chosen = choose(Parameter::Origin, "origin", {"bottom left", "top left"}, origin); chosen != origin)
        viewport.origin = static_cast<WindowOrigin>(chosen);
    viewport.centres = static_cast<PixelCentres>(choose(
        Parameter::PixelCentres, "centres", {"at halves", "at whole numbers"}, static_cast<int>(viewport.centres)));
}

} // namespace viewlab
