#include "ui/layout.hpp"

#include "figure/views.hpp"
#include "ui/learn/practice_panes.hpp"
#include "ui/panels.hpp"
#include "widgets/buttons.hpp"

namespace viewlab {
namespace {

// In units of the interface.
constexpr Vec2 smallestScreen{360, 320};
constexpr Vec2 smallestDesk{980, 560};
constexpr double narrowestSideways = 540;
constexpr double tallestWall = 36 * smallestType; ///< so that no text is under 1/36 of the screen's height

constexpr double fingerSize = 40; ///< in pixels of a screen of ordinary density

/// Two pictures side by side, and the outside view where there is room for it too.
void arrangeComparison(Ui& ui, Rect room) {
    Layout& layout = ui.layout;
    const double aspect = ui.work.shown().scene.viewing.viewport.aspect();
    if (ui.work.display().shows(Part::Outside) && room.width() >= std::max(1.9 * room.height(), narrowestSideways))
        layout.outside = room.takeLeft(std::round(0.37 * room.width()), layout.gutter);
    else if (ui.work.display().shows(Part::Outside) && room.height() >= 260)
        layout.outside = room.takeTop(
            std::round(room.height() - std::min(room.height() / 2, room.width() / 2 / aspect + 40)), layout.gutter);
    layout.compared = room.takeLeft(std::round((room.width() - layout.gutter) / 2), layout.gutter);
    layout.picture = room;
}

/// Whether a lesson's step has something in the picture to drag or to aim at, and nothing to drag outside.
bool taskIsInPicture(const Workspace& work) {
    if (!work.lesson())
        return false;
    const std::vector<LiveDrawing>& all = work.lesson()->step().drawings;
    const auto any = [&](auto test) {
        return std::any_of(all.begin(), all.end(), [&](const LiveDrawing& one) { return test(one.style); });
    };
    return !any([](const Drawing& one) { return one.isDraggable && one.inOutside; }) &&
           any([](const Drawing& one) { return !one.inOutside && (one.isDraggable || one.isGhost); });
}

void arrangeInset(Ui& ui, const Rect& room) {
    Layout& layout = ui.layout;
    const bool pictureComesFirst =
        (ui.work.display().tab == Tab::Pixels || taskIsInPicture(ui.work)) != ui.arrangement.viewsAreSwapped;
    const Vec2 most = glm::max(glm::round(room.size() * Vec2(0.33, 0.36)), fingerSize);
    const Vec2 shape = letterboxed(pictureComesFirst ? Viewport() : ui.work.shown().scene.viewing.viewport, most);
    const Vec2 size = glm::max(shape, fingerSize);
    layout.inset = pictureComesFirst ? Pane::Outside : Pane::Picture;
    layout.outside = pictureComesFirst ? Rect::at(room.high - size - 6.0, size) : room;
    layout.picture = pictureComesFirst ? room : Rect::at(room.low + 6.0, size);
}

} // namespace

bool comparesPictures(const Workspace& work) {
    return work.display().tab == Tab::Check && work.judged() && !work.settled().paste.isWalked;
}

bool showsOneMatrix(const Display& display) {
    return display.tab == Tab::Matrices && display.page.isMatrix();
}

void fitInterface(Ui& ui, const FrameInput& input) {
    // The scale goes in steps, since each new one means new fonts.
    const Vec2 most = Vec2(input.pixels) / smallestScreen;
    const double forWall = ui.arrangement.presenting ? std::ceil(input.pixels.y / tallestWall * 40 - 1e-6) / 40 : 0;
    const double wanted = std::min({std::max(input.density, forWall) * ui.settings.scale, most.x, most.y});
    Gui& gui = ui.gui;
    gui.scale = std::max({std::floor(wanted * 40 + 1e-6) / 40, forWall, 0.3});
    gui.byFinger = input.byFinger;
    const bool isPhone = input.byFinger || input.pixels.x / input.density < narrowestSideways;
    gui.leastTarget = isPhone ? std::ceil(std::min(fingerSize * input.density / gui.scale, 50.0)) : 0;
}

std::optional<double> dragDivider(Ui& ui, const std::string& name, const Rect& pane, int axis) {
    if (!ui.layout.isDesk())
        return std::nullopt;
    Gui& gui = ui.gui;
    Rect divider = pane;
    divider.low[axis] = pane.high[axis];
    divider.high[axis] += ui.layout.gutter;
    const Touch touch =
        gui.touch("divider/" + name, divider, axis == 0 ? Cursor::Sideways : Cursor::UpAndDown, Keys::PressAndArrows);
    if (touch.pressed)
        gui.grip = pane.size();
    if (touch.nudge[axis] != 0)
        return pane.size()[axis] + 20 * touch.nudge[axis];
    return touch.dragged ? std::optional(gui.grip[axis] + touch.travel[axis]) : std::nullopt;
}

void arrangeTimeline(Ui& ui, Rect& room, double height) {
    const Display& display = ui.work.display();
    if (display.shows(Part::Timeline) && display.shows(Part::Outside) && !comparesPictures(ui.work))
        ui.layout.timeline = room.takeBottom(height, ui.layout.gutter);
}

void arrangeViews(Ui& ui, Rect room) {
    Layout& layout = ui.layout;
    const Display& display = ui.work.display();
    const double gutter = layout.gutter;
    const Vec2 size = room.size();
    if (std::min(size.x, size.y) < 60)
        return;
    layout.views = room;
    const bool isChecking = comparesPictures(ui.work);
    if (ui.work.shown().compared && display.shows(Part::Picture) && !isChecking)
        return arrangeComparison(ui, room);
    if (ui.arrangement.presenting && !ui.work.lesson() && display.shows(Part::Outside) &&
        display.tab == Tab::Matrices && display.page == stepsPage) {
        layout.outside = room; // the steps happen before there is a camera
        return;
    }
    if (!display.shows(Part::Outside) || !display.shows(Part::Picture)) {
        (display.shows(Part::Picture) ? layout.picture : layout.outside) = room;
        return;
    }
    // Both views are wider than tall.
    const bool fitsSideBySide = isChecking || (size.x >= 1.45 * size.y && (size.x >= 500 || layout.isDesk()));
    if (!fitsSideBySide && size.y < (ui.gui.leastTarget > 0 ? 440 : 370) && !layout.isDesk())
        return arrangeInset(ui, room);
    const double aspect = ui.work.shown().scene.viewing.viewport.aspect();
    const double usual = fitsSideBySide ? std::clamp((size.y - 24) * aspect / size.x, 0.25, 0.44) : 0.46;
    const double share = isChecking ? 0.5 : layout.isDesk() ? ui.arrangement.pictureShare.value_or(usual) : usual;
    const int axis = fitsSideBySide ? 0 : 1;
    const double length = std::round(share * size[axis] - (isChecking ? gutter / 2 : 0));
    layout.picture = fitsSideBySide ? room.takeRight(length, gutter) : room.takeBottom(length, gutter);
    layout.outside = room;
    if (const auto dragged = dragDivider(ui, "views", room, axis))
        ui.arrangement.pictureShare = std::clamp(1 - (*dragged + gutter) / size[axis], 0.0, 1.0);
}

void arrangePanes(Ui& ui) {
    const Arrangement& arrangement = ui.arrangement;
    Layout& layout = ui.layout = {};
    Rect room = ui.gui.screen();
    const bool isDesk = !arrangement.presenting && !ui.gui.byFinger && room.width() >= smallestDesk.x &&
                        room.height() >= smallestDesk.y;
    const bool isSideways = room.width() >= narrowestSideways && room.width() > room.height();
    layout.kind = isDesk ? ScreenKind::Desk : isSideways ? ScreenKind::Sideways : ScreenKind::Upright;
    layout.gutter = isDesk ? 8 : 5;
    if (isDesk)
        layout.topBar = room.takeTop(42);
    room = layout.views = room.grown(-layout.gutter);
    if (room.empty())
        return;
    if (ui.work.practice()) {
        arrangePractice(ui, room);
    } else if (const auto pane = arrangement.enlarged; pane && !(pane == Pane::Tabs && ui.work.showsListing())) {
        if (pane == Pane::Outside)
            arrangeTimeline(ui, room, isDesk ? 58 : ui.gui.target(34));
        if (pane == Pane::Picture && ui.work.shown().compared && !comparesPictures(ui.work))
            layout.compared = room.takeLeft(std::round((room.width() - layout.gutter) / 2), layout.gutter);
        const std::array panes{&layout.controls, &layout.outside, &layout.picture, &layout.tabs};
        *panes.at(static_cast<std::size_t>(*pane)) = room;
    } else if (ui.work.showsListing()) {
        arrangeMyCode(ui, room);
    } else if (isDesk) {
        arrangeDesk(ui, room);
    } else if (arrangement.presenting) {
        arrangeWall(ui, room);
    } else {
        arrangeSmallScreen(ui, room);
    }
}

void drawGutters(Gui& gui, const Layout& layout) {
    const double gutter = layout.gutter;
    for (const Rect& pane :
         {layout.isDesk() ? Rect{} : layout.topBar, layout.lesson, layout.controls,
          layout.inset == Pane::Outside ? Rect{} : layout.outside,
          layout.inset == Pane::Picture ? Rect{} : layout.picture, layout.compared, layout.timeline, layout.tabs,
          layout.code, layout.verdict, layout.problem, layout.practicePictures, layout.answer}) {
        if (pane.empty())
            continue;
        Rect ring = pane.grown(gutter);
        for (const Rect& strip :
             {ring.takeTop(gutter), ring.takeBottom(gutter), ring.takeLeft(gutter), ring.takeRight(gutter)})
            gui.fill(strip, gui.palette.page);
        gui.outline(pane.grown(3), gui.palette.page, 7.5, 3);
        gui.outline(pane, gui.palette.border, 5.5);
    }
    if (layout.isDesk())
        gui.fill(Rect(layout.topBar).takeBottom(1), gui.palette.border);
}

void drawEnlargeButton(Ui& ui, Pane pane, Rect& row) {
    std::optional<Pane>& enlarged = ui.arrangement.enlarged;
    if (!ui.layout.isDesk() && !enlarged)
        return;
    const std::array names{"controls", "outside", "picture", "tabs"};
    if (iconButton(ui.gui, std::string("enlarge/") + names.at(static_cast<std::size_t>(pane)),
                   row.takeRight(ui.gui.target(30)), enlarged ? Icon::Shrink : Icon::Enlarge,
                   enlarged ? tr("Show all panes (Esc)") : tr("Fill the window")))
        enlarged = enlarged ? std::nullopt : std::optional(pane);
}

} // namespace viewlab
