#include "ui/explore/view_parts.hpp"

#include "figure/labels.hpp"
#include "figure/picking.hpp"

namespace viewlab {

void showPicture(Ui& ui, const Rect& box, Picture picture) {
    Gui& gui = ui.gui;
    if (!gui.isSeen)
        return;
    const Clip clip(box);
    for (const PlacedLabel& label : placeLabels(picture, gui.fonts.typefaces().measure())) {
        if (label.plate)
            gui.fill({box.low + label.plate->low, box.low + label.plate->high},
                     faded(picture.background, plateOpacity * label.colour.a), 3);
        gui.block(label.text, box.low + label.topLeft, label.colour);
        gui.written.push_back(label.markup);
    }
    const glm::ivec2 low = glm::round(box.low * gui.scale);
    const glm::ivec2 high = glm::round(box.high * gui.scale);
    ui.pictures.push_back({std::move(picture), low, glm::max(high - low, 1)});
}

void touchInset(Ui& ui) {
    const Layout& layout = ui.layout;
    if (layout.inset &&
        ui.gui.touch("swap views", layout.inset == Pane::Picture ? layout.picture : layout.outside).clicked)
        ui.arrangement.viewsAreSwapped = !ui.arrangement.viewsAreSwapped;
}

void showInset(Ui& ui, const Rect& box, Picture picture) {
    for (Sketch& sketch : picture.sketches)
        sketch.labels.clear();
    ui.gui.outline(box, ui.palette().faint);
    showPicture(ui, box, std::move(picture));
}

void pick(Ui& ui, const Picture& picture, const Vec2& place) {
    const auto picked = pickAt(picture, place);
    if (!picked || !ui.work.scene().has(picked->object))
        return;
    Display& display = ui.work.display();
    if (display.tab == Tab::Clipping && picked->triangle) {
        display.triangle = picked->triangle;
        display.clipStep = 0;
        return;
    }
    display.chosen = picked->object;
    if (picked->vertex) {
        display.traced = {*picked->vertex, picked->object};
        display.pixel.reset();
        display.tab = display.tab == Tab::Matrices ? Tab::Trace : display.tab;
    }
}

void pickInCamerasPicture(Ui& ui, const Picture& picture, const Vec2& place) {
    Display& display = ui.work.display();
    const bool goesBackwards = display.tab == Tab::Trace && display.pixel;
    const bool mayTurnRound = !ui.work.lesson() && (display.tab == Tab::Trace || display.tab == Tab::Pixels);
    if (!goesBackwards && (!mayTurnRound || pickAt(picture, place).value_or(Pick()).vertex))
        return pick(ui, picture, place);
    display.pixel = {pixelCentreAt(derivePipeline(ui.work.shown().scene.viewing), picture, place), {}};
    display.tab = Tab::Trace;
    display.stage = std::max(display.stage, positionOf(Stage::World)); // before that there is no camera, and so no ray
}

Vec2 motionOf(const Touch& touch) {
    return touch.dragged ? touch.motion : 12.0 * touch.nudge;
}

} // namespace viewlab
