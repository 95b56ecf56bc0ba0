#include "ui/layout.hpp"

#include "ui/panels.hpp"
#include "widgets/buttons.hpp"

namespace viewlab {
namespace {

constexpr double gutter = 8;
constexpr double timelineHeight = 58;
constexpr double groupOfControlsHeight = 222;
constexpr Vec2 smallestScreen{980, 560};

/// Lets the gutter after `pane` be dragged. Returns the pane's new width or height.
std::optional<double> dragDivider(Gui& gui, const std::string& name, const Rect& pane, int axis) {
    Rect divider = pane;
    divider.low[axis] = pane.high[axis];
    divider.high[axis] += gutter;
    const Touch touch = gui.touch("divider/" + name, divider, axis == 0 ? Cursor::Sideways : Cursor::UpAndDown);
    if (touch.pressed)
        gui.grip = pane.size();
    return touch.dragged ? std::optional(gui.grip[axis] + touch.travel[axis]) : std::nullopt;
}

void arrangeSidebar(Ui& ui, Rect& room, Layout& layout) {
    Arrangement& arrangement = ui.arrangement;
    const Display& display = ui.work.display;
    const bool hasLesson = ui.work.lesson.has_value();
    if (!hasLesson && !display.shows(Part::Controls))
        return;
    double& width = hasLesson ? arrangement.lessonWidth : arrangement.sidebarWidth;
    Rect sidebar = room.takeLeft(std::min(width, 0.6 * room.width()), gutter);
    if (const auto dragged = dragDivider(ui.gui, "sidebar", sidebar, 0))
        width = std::clamp(*dragged, hasLesson ? 260.0 : 220.0, 900.0);
    if (!hasLesson) {
        layout.controls = sidebar;
        return;
    }
    // The lesson comes first. The controls shrink to their headings, unless the step or the user wants them.
    const double spare = sidebar.height() - arrangement.lessonHeight - gutter;
    const bool isOpen = spare >= groupOfControlsHeight || arrangement.controlsGroup;
    if (display.shows(Part::Controls) && (!arrangement.presenting || arrangement.controlsGroup))
        layout.controls = sidebar.takeBottom(isOpen ? std::clamp(spare, groupOfControlsHeight, 260.0) : 36, gutter);
    layout.lesson = sidebar;
}

void arrangeViews(Ui& ui, Rect room, Layout& layout) {
    const Display& display = ui.work.display;
    if (!display.shows(Part::Outside) || !display.shows(Part::Picture)) {
        (display.shows(Part::Picture) ? layout.picture : layout.outside) = room;
        return;
    }
    if (room.width() < 1.45 * room.height() && !comparesPictures(ui.work)) { // both views are wider than tall
        const double share = ui.arrangement.pictureShare.value_or(0.46);
        const double height = room.height();
        layout.picture = room.takeBottom(std::round(share * height), gutter);
        layout.outside = room;
        if (const auto dragged = dragDivider(ui.gui, "views", room, 1))
            ui.arrangement.pictureShare = std::clamp(1 - (*dragged + gutter) / height, 0.0, 1.0);
        return;
    }
    const double shaped = room.height() * ui.work.moment().scene.viewing.viewport.aspect() / room.width();
    const double share =
        comparesPictures(ui.work) ? 0.5 : ui.arrangement.pictureShare.value_or(std::clamp(shaped, 0.25, 0.44));
    layout.picture = room.takeRight(std::round(share * room.width() - (share == 0.5 ? gutter / 2 : 0)), gutter);
    layout.outside = room;
    if (const auto dragged = dragDivider(ui.gui, "views", room, 0))
        ui.arrangement.pictureShare = std::clamp(1 - (*dragged + gutter) / layout.main.width(), 0.0, 1.0);
}

} // namespace

bool comparesPictures(const Workspace& work) {
    return work.display.tab == Tab::Check && work.checked().diagnosis && !work.display.walkPasted;
}

double interfaceScale(const Ui& ui, const glm::ivec2& pixels, double density) {
    const double natural = ui.arrangement.presenting ? std::max(density, pixels.y / 640.0) : density;
    const Vec2 most = Vec2(pixels) / smallestScreen;
    const double scale = std::min({natural * ui.settings.scale, most.x, most.y});
    return std::max(std::floor(scale * 40 + 1e-6) / 40, 0.3); // in steps: each new scale means new fonts
}

Layout arrangePanes(Ui& ui) {
    Arrangement& arrangement = ui.arrangement;
    const Display& display = ui.work.display;
    Layout layout;
    Rect room = ui.gui.screen();
    if (!arrangement.presenting)
        layout.topBar = room.takeTop(42);
    room = layout.main = room.grown(-gutter);
    if (room.empty())
        return layout;
    if (arrangement.enlarged) {
        if (arrangement.enlarged == Pane::Outside && display.shows(Part::Timeline))
            layout.timeline = room.takeBottom(timelineHeight, gutter);
        const std::array panes{&layout.controls, &layout.outside, &layout.picture, &layout.tabs};
        *panes.at(static_cast<std::size_t>(*arrangement.enlarged)) = room;
        return layout;
    }

    arrangeSidebar(ui, room, layout);
    layout.main = room;
    const bool hasViews = display.shows(Part::Outside) || display.shows(Part::Picture);
    const bool hasTimeline =
        display.shows(Part::Timeline) && display.shows(Part::Outside) && !comparesPictures(ui.work);
    const double freed = display.shows(Part::Timeline) && comparesPictures(ui.work) ? timelineHeight + gutter : 0;
    const double extra = freed - (arrangement.presenting && display.tab == Tab::Matrices ? 36 : 0);
    if (display.shows(Part::Tabs)) {
        layout.tabs = room.takeBottom(hasViews ? arrangement.tabsHeight + extra : room.height(), gutter);
        if (const auto dragged = hasViews ? dragDivider(ui.gui, "tabs", room, 1) : std::nullopt)
            arrangement.tabsHeight = std::max(layout.main.height() - std::max(*dragged, 0.0) - gutter - extra, 36.0);
    }
    if (hasTimeline)
        layout.timeline = room.takeBottom(timelineHeight, gutter);
    if (!room.empty())
        arrangeViews(ui, room, layout);
    return layout;
}

void drawGutters(Gui& gui, const Layout& layout) {
    const auto panes = {layout.lesson, layout.controls, layout.outside, layout.picture, layout.timeline, layout.tabs};
    for (const Rect& pane : panes) {
        if (pane.empty())
            continue;
        Rect ring = pane.grown(gutter);
        for (const Rect& strip :
             {ring.takeTop(gutter), ring.takeBottom(gutter), ring.takeLeft(gutter), ring.takeRight(gutter)})
            gui.fill(strip, gui.palette.page);
        gui.outline(pane.grown(3), gui.palette.page, 7.5, 3);
        gui.outline(pane, gui.palette.border, 5.5);
    }
    if (!layout.topBar.empty())
        gui.fill(Rect(layout.topBar).takeBottom(1), gui.palette.border);
}

void drawEnlargeButton(Ui& ui, Pane pane, const Rect& box) {
    std::optional<Pane>& enlarged = ui.arrangement.enlarged;
    const std::array names{"controls", "outside", "picture", "tabs"};
    if (iconButton(ui.gui, std::string("enlarge/") + names.at(static_cast<std::size_t>(pane)), box,
                   enlarged ? Icon::Shrink : Icon::Enlarge, enlarged ? "Show all panes (Esc)" : "Fill the window"))
        enlarged = enlarged ? std::nullopt : std::optional(pane);
}

} // namespace viewlab
