// The timeline of the pipeline's stages, and its play button.

#include "ui/panels.hpp"
#include "widgets/widths.hpp"

#include <fmt/format.h>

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
        gui.hint(tr("Play the pipeline (Space)"));
    if (touch.clicked)
        ui.work.playback.playOrPause(ui.work.display().stage, ui.work.now());
}

/// Where each place of the timeline is on the screen. A walk's steps make the first stretch longer.
struct Track {
    double start, y, spacing, firstLength;

    Track(const Rect& card, bool namesAll, const std::optional<ModelWalk>& walk)
        : start(card.low.x + (namesAll ? 28 : 11)), y(card.centre().y) {
        const double length = std::max(card.width() - (namesAll ? 66 : 26), 1.0 * stepCount);
        const double spare = length - (stepCount - 1) * (namesAll ? 88 : 13);
        firstLength = std::max(walk ? std::min(46.0 * (walk->count() + 1), spare) : 0, length / stepCount);
        spacing = (length - firstLength) / (stepCount - 1);
    }

    Vec2 placeOf(double stage) const {
        return {start + std::min(stage, 1.0) * firstLength + std::max(stage - 1, 0.0) * spacing, y};
    }
    double stageAt(double x) const {
        const double along = x - start;
        return std::clamp<double>(along < firstLength ? along / firstLength : 1 + (along - firstLength) / spacing, 0,
                                  stepCount);
    }
};

void followTouch(Ui& ui, const Touch& touch, const Track& track, bool namesAll) {
    Workspace& work = ui.work;
    const double pointed = track.stageAt(ui.gui.pointer().x);
    const auto distanceTo = [&](double halt) { return std::abs(track.placeOf(halt).x - track.placeOf(pointed).x); };
    const std::vector<double>& halts = work.playback.halts;
    const double nearest = *std::min_element(halts.begin(), halts.end(),
                                             [&](double a, double b) { return distanceTo(a) < distanceTo(b); });
    if (touch.dragged) {
        work.playback.stop();
        work.setStage(distanceTo(nearest) < std::min(7.0, track.spacing / 6) ? nearest : pointed);
    } else if (touch.nudge.x != 0) {
        work.playback.step(work.display().stage, static_cast<int>(touch.nudge.x), work.now());
    } else if (touch.clicked && touch.focused) {
        work.playback.playOrPause(work.display().stage, work.now());
    } else if (touch.clicked) {
        const bool onLabel = !namesAll || distanceTo(nearest) < 0.3 * track.spacing;
        work.playback.glide(work.display().stage, onLabel ? nearest : pointed, work.now());
    }
}

/// Returns whether there was room for their names.
bool drawWalkSteps(Ui& ui, const ModelWalk& walk, const Track& track, bool namesAll) {
    Gui& gui = ui.gui;
    const Colour colour = ui.palette()[MatrixKind::Model];
    const double each = track.placeOf(walk.stageAfter(1)).x - track.start;
    const bool hasParent =
        std::any_of(walk.entries.begin(), walk.entries.end(), [](const auto& entry) { return !entry.index; });
    const bool namesSteps = namesAll && each >= (hasParent ? 44 : 26);
    for (int i = 0; i < walk.count() && each >= 7; ++i) {
        const Vec2 end = track.placeOf(walk.stageAfter(i + 1));
        gui.disc(end, namesAll ? 4.5 : 3.2, colour);
        gui.disc(end, namesAll ? 2.5 : 1.7, ui.palette().card);
        gui.places[fmt::format("stage/step {}", i + 1)] = Rect::at(end, Vec2(0)).grown(4);
        if (namesSteps)
            gui.text(Rect::at(end - Vec2(each + 4, 27), {each + 8, 20}), maths(walk.entries[i].name),
                     {colour, 15, Align::Centre});
    }
    return namesSteps;
}

} // namespace

void drawTimeline(Ui& ui, Rect card) {
    Gui& gui = ui.gui;
    const FrameState& state = ui.work.shown();
    const Palette& palette = ui.palette();
    std::vector<std::string> names = stageWords.all();
    if (state.scene.viewing.projection.kind == ProjectionKind::Oblique)
        names.at(static_cast<std::size_t>(Stage::Squished)) = trIn("a stage", "sheared");
    // Without room to name every stage, only the present one is named, and then only if the track can spare it.
    const bool namesAll = card.height() >= 56 && card.width() >= 620;
    drawPlayButton(ui, card.takeLeft(namesAll ? 52 : gui.target(36)));
    const bool isOnAStep = state.walk && state.walk->current() >= 0 && state.display.stage < 0.5;
    if (!namesAll && card.width() > 215)
        gui.text(card.takeRight(widthOfColumn(gui, names, 84, 13, Face::Heading) + 14).grown(-7, 0),
                 isOnAStep ? maths(state.walk->entries[state.walk->current()].name)
                           : names.at(static_cast<std::size_t>(nearestStage(state.display.stage))),
                 {palette.ink, 13, Align::Right, Face::Heading});

    const Track track(card, namesAll, state.walk);
    const Touch touch = gui.touch("timeline", card, Cursor::Hand, Keys::PressAndSideways);
    followTouch(ui, touch, track, namesAll);

    const auto steps = stepsOf(state.pipeline);
    for (int i = 0; i < stepCount; ++i) {
        const Colour colour = steps[i].name == "I" ? palette.faint : palette[steps[i].role];
        const double width = state.timeline > i && state.timeline < i + 1 ? 3 : 1.75;
        gui.fill({track.placeOf(i) - Vec2(0, width), track.placeOf(i + 1) + Vec2(0, width)}, colour);
        const bool isNamedInSteps = i == 0 && state.walk && drawWalkSteps(ui, *state.walk, track, namesAll);
        if (namesAll && !isNamedInSteps)
            gui.text({track.placeOf(i) - Vec2(0, 27), track.placeOf(i + 1) - Vec2(0, 7)}, maths(steps[i].name),
                     {colour, 15, Align::Centre});
    }
    for (int i = 0; i <= stepCount; ++i) {
        const Vec2 place = track.placeOf(i);
        gui.disc(place, namesAll ? 6 : 4.2, palette.ink);
        gui.disc(place, namesAll ? 4 : 2.7, palette.card);
        gui.places["stage/" + stageNames[static_cast<Stage>(i)]] = Rect::at(place, Vec2(0)).grown(6);
        const bool isHere = std::abs(state.timeline - i) < 0.01;
        if (namesAll)
            gui.text(Rect::at(place + Vec2(-0.65 * track.spacing, 9), {1.3 * track.spacing, 18}), names.at(i),
                     {isHere ? palette.ink : palette.quiet, 13, Align::Centre, isHere ? Face::Heading : Face::Text});
    }
    gui.disc(track.placeOf(state.timeline), (namesAll ? 9.5 : 8) + (touch.lit() ? 1 : 0), palette.ink);
}

} // namespace viewlab
