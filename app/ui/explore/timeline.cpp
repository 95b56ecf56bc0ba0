#include "ui/panels.hpp"

namespace viewlab {
namespace {

void drawPlayButton(Ui& ui, const Rect& box) {
    Gui& gui = ui.gui;
    const Touch touch = gui.touch("play", box);
    const Vec2 centre = box.centre();
    const double size = std::min(1.0, box.height() / 38);
    gui.disc(centre, size * (touch.lit() ? 15.5 : 14.5), ui.palette().ink);
    if (ui.work.playback.isPlaying())
        for (const double x : {-5.0, 1.5})
            gui.fill(Rect::at(centre + size * Vec2(x, -6), size * Vec2(3.5, 12)), ui.palette().card);
    else
        gui.polygon({centre + size * Vec2(-4, -7), centre + size * Vec2(7.5, 0), centre + size * Vec2(-4, 7)},
                    ui.palette().card);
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
    const bool squishes = moment.scene.viewing.projection.kind != ProjectionKind::Oblique;
    const std::array names{"object",        "world", "eye at origin", "view", squishes ? "squished" : "sheared",
                           "box at origin", "NDC",   "window"};
    // Without room to name every stage, only the present one is named, and then only if the track can spare it.
    const bool namesAll = card.height() >= 56 && card.width() >= 620;
    drawPlayButton(ui, card.takeLeft(namesAll ? 52 : gui.target(36)));
    if (!namesAll && card.width() > 215)
        gui.text(card.takeRight(98).grown(-7, 0),
                 names.at(static_cast<std::size_t>(nearestStage(moment.display.stage))),
                 {palette.ink, 13, Align::Right, Face::Heading});

    const double first = card.low.x + (namesAll ? 28 : 11);
    const double spacing = std::max((card.width() - (namesAll ? 66 : 26)) / stepCount, 1.0);
    const auto placeOf = [&](double stage) { return Vec2(first + stage * spacing, card.centre().y); };
    const Touch touch = gui.touch("timeline", card, Cursor::Hand, Keys::PressAndSideways);
    const double pointed = std::clamp<double>((gui.pointer().x - first) / spacing, 0, stepCount);
    const double snapped =
        std::abs(pointed - std::round(pointed)) * spacing < std::min(7.0, spacing / 6) ? std::round(pointed) : pointed;
    if (touch.dragged) {
        work.playback.stop();
        work.setStage(snapped);
    } else if (touch.nudge.x != 0) {
        work.playback.step(work.display.stage, static_cast<int>(touch.nudge.x), work.now());
    } else if (touch.clicked && touch.focused) {
        work.playback.playOrPause(work.display.stage, work.now());
    } else if (touch.clicked) {
        const bool onLabel = !namesAll || std::abs(pointed - std::round(pointed)) < 0.3;
        work.playback.glide(work.display.stage, onLabel ? std::round(pointed) : pointed, work.now());
    }

    const auto steps = stepsOf(moment.pipeline);
    for (int i = 0; i < stepCount; ++i) {
        const Colour colour = steps[i].name == "I" ? palette.faint : palette[steps[i].role];
        const double width = moment.display.stage > i && moment.display.stage < i + 1 ? 3 : 1.75;
        gui.fill({placeOf(i) - Vec2(0, width), placeOf(i + 1) + Vec2(0, width)}, colour);
        if (namesAll)
            gui.text(Rect::at(placeOf(i) - Vec2(0, 27), {spacing, 20}), maths(steps[i].name),
                     {colour, 15, Align::Centre});
    }
    for (int i = 0; i <= stepCount; ++i) {
        gui.disc(placeOf(i), namesAll ? 6 : 4.2, palette.ink);
        gui.disc(placeOf(i), namesAll ? 4 : 2.7, palette.card);
        gui.places["stage/" + stageNames[static_cast<Stage>(i)]] = Rect::at(placeOf(i), Vec2(0)).grown(6);
        const bool isHere = std::abs(moment.display.stage - i) < 0.02;
        if (namesAll)
            gui.text(Rect::at(placeOf(i) + Vec2(-0.65 * spacing, 9), {1.3 * spacing, 18}), names.at(i),
                     {isHere ? palette.ink : palette.quiet, 13, Align::Centre, isHere ? Face::Heading : Face::Text});
    }
    gui.disc(placeOf(moment.display.stage), (namesAll ? 9.5 : 8) + (touch.lit() ? 1 : 0), palette.ink);
}

} // namespace viewlab
