#include "ui/panels.hpp"

namespace viewlab {
namespace {

void drawPlayButton(Ui& ui, const Rect& box) {
    Gui& gui = ui.gui;
    const Touch touch = gui.touch("play", box);
    const Vec2 centre = box.centre();
    gui.disc(centre, touch.lit() ? 15.5 : 14.5, ui.palette().ink);
    if (ui.work.playback.isPlaying())
        for (const double x : {-5.0, 1.5})
            gui.fill(Rect::at(centre + Vec2(x, -6), {3.5, 12}), ui.palette().card);
    else
        gui.polygon({centre + Vec2(-4, -7), centre + Vec2(7.5, 0), centre + Vec2(-4, 7)}, ui.palette().card);
    if (touch.hovered)
        gui.hint("Play the pipeline (Space)");
    if (touch.clicked)
        ui.work.playback.playOrPause(ui.work.display.stage, ui.work.now());
}

} // namespace

void drawTimeline(Ui& ui, Rect card) {
    Gui& gui = ui.gui;
    Workspace& work = ui.work;
    const Moment& moment = work.moment();
    const Palette& palette = ui.palette();
    drawPlayButton(ui, card.takeLeft(52));

    const double first = card.low.x + 28;
    const double spacing = std::max((card.width() - 66) / stepCount, 1.0);
    const auto placeOf = [&](double stage) { return Vec2(first + stage * spacing, card.low.y + 29); };
    const Touch touch = gui.touch("timeline", card);
    const double pointed = std::clamp<double>((gui.pointer().x - first) / spacing, 0, stepCount);
    const double snapped = std::abs(pointed - std::round(pointed)) * spacing < 7 ? std::round(pointed) : pointed;
    if (touch.dragged) {
        work.playback.stop();
        work.setStage(snapped);
    } else if (touch.clicked) {
        const bool onLabel = std::abs(pointed - std::round(pointed)) < 0.3;
        work.playback.glide(work.display.stage, onLabel ? std::round(pointed) : pointed, work.now());
    }

    const auto steps = stepsOf(moment.pipeline);
    for (int i = 0; i < stepCount; ++i) {
        const Colour colour = steps[i].name == "I" ? palette.faint : palette[steps[i].role];
        const double width = moment.display.stage > i && moment.display.stage < i + 1 ? 3 : 1.75;
        gui.fill({placeOf(i) - Vec2(0, width), placeOf(i + 1) + Vec2(0, width)}, colour);
        gui.text(Rect::at(placeOf(i) - Vec2(0, 27), {spacing, 20}), maths(steps[i].name), {colour, 15, Align::Centre});
    }
    const bool squishes = moment.scene.viewing.projection.kind != ProjectionKind::Oblique;
    const std::array names{"object",        "world", "eye at origin", "view", squishes ? "squished" : "sheared",
                           "box at origin", "NDC",   "window"};
    for (int i = 0; i <= stepCount; ++i) {
        gui.disc(placeOf(i), 6, palette.ink);
        gui.disc(placeOf(i), 4, palette.card);
        gui.places["stage/" + stageNames[static_cast<Stage>(i)]] = Rect::at(placeOf(i), Vec2(0)).grown(6);
        const bool isHere = std::abs(moment.display.stage - i) < 0.02;
        gui.text(Rect::at(placeOf(i) + Vec2(-0.65 * spacing, 9), {1.3 * spacing, 18}), names.at(i),
                 {isHere ? palette.ink : palette.quiet, 13, Align::Centre, isHere ? Face::Heading : Face::Text});
    }
    gui.disc(placeOf(moment.display.stage), touch.lit() ? 10.5 : 9.5, palette.ink);
}

} // namespace viewlab
