// The controls: all four groups on a desk, one group on a small screen or beside a lesson, and one row on a wall.

#include "ui/explore/control_rows.hpp"
#include "ui/menus.hpp"
#include "ui/panels.hpp"
#include "ui/spotlight.hpp"
#include "widgets/buttons.hpp"
#include "widgets/widths.hpp"

namespace viewlab {
namespace {

// In the order of MatrixKind.
constexpr std::array groupHeadings{drawObjectHeading, drawCameraHeading, drawVolumeHeading, drawViewportHeading};
constexpr std::array groupRows{drawObjectRows, drawCameraRows, drawVolumeRows, drawViewportRows};
constexpr std::array groupNames{"object", "camera", "volume", "viewport"};
constexpr EnumWords<MatrixKind, 4> groupWords{
    {phraseIn("a group of controls", "object"), phraseIn("a group of controls", "camera"),
     phraseIn("a group of controls", "volume"), phraseIn("a group of controls", "viewport")}};
constexpr EnumWords<MatrixKind, 4> groupTitles{
    {phrase("Object"), phrase("Camera"), phraseIn("a group of controls", "Volume"), phrase("Viewport")}};
constexpr EnumWords<MatrixKind, 4> shortGroupTitles{
    {phraseIn("a group of controls, in short", "Object"), phraseIn("a group of controls, in short", "Eye"),
     phraseIn("a group of controls, in short", "Volume"), phraseIn("a group of controls, in short", "Pixels")}};

constexpr std::array rolesInSidebar{MatrixKind::View, MatrixKind::Projection, MatrixKind::Model, MatrixKind::Viewport};

void drawGroup(ControlRows& rows, MatrixKind role) {
    const auto group = static_cast<std::size_t>(role);
    const bool headingComesFirst = rows.ui.layout.isDesk() || role == MatrixKind::Model;
    (headingComesFirst ? groupHeadings : groupRows).at(group)(rows);
    (headingComesFirst ? groupRows : groupHeadings).at(group)(rows);
}

MatrixKind groupShown(const Ui& ui) {
    return ui.arrangement.controlsGroup.value_or(ui.work.display().page.role());
}

void drawGroupTabs(Ui& ui, Rect row, bool isOpen) {
    Gui& gui = ui.gui;
    Arrangement& arrangement = ui.arrangement;
    const MatrixKind shown = groupShown(ui);
    const auto spareWith = [&](const auto& titles) {
        double left = row.width();
        for (const std::string& title : titles.all())
            left -= gui.widthOf(title);
        return left;
    };
    const auto& titles = spareWith(groupTitles) > 14 ? groupTitles : shortGroupTitles;
    const double spare = spareWith(titles);
    for (const MatrixKind role : rolesInSidebar) {
        const auto group = static_cast<std::size_t>(role);
        const Rect box = row.takeLeft(gui.widthOf(titles[role]) + spare / 4);
        const Touch touch = gui.touch(std::string("controls/") + groupNames.at(group), box);
        const bool isShown = isOpen && role == shown;
        gui.text(box, titles[role],
                 {ui.palette()[role], 14, Align::Centre, isShown && spare > 20 ? Face::Heading : Face::Text});
        if (isShown || touch.lit())
            gui.fill(faceOf(box, 32).grown(-std::max(spare / 8 - 2, 0.0), 0).takeBottom(isShown ? 2.5 : 1),
                     ui.palette()[role]);
        if (!touch.clicked)
            continue;
        const bool closes = arrangement.controlsGroup == role && (arrangement.showsWholeGroup || ui.layout.isDesk());
        arrangement.controlsGroup = closes ? std::nullopt : std::optional(role);
        arrangement.showsWholeGroup = true;
        if (!ui.work.lesson() && ui.work.display().page.isOneOfFour())
            spotlightMatrix(ui, role);
    }
}

void drawOneGroup(Ui& ui, Rect card) {
    const Rect head = card.takeTop(ui.gui.target(32));
    const bool isOpen = card.height() > 20;
    if (!ui.work.lesson() && isOpen && ui.work.display().tab == Tab::Matrices && ui.arrangement.controlsGroup &&
        ui.gui.pointerIsDown() && ui.gui.isOn(ui.layout.views))
        ui.arrangement.controlsGroup.reset(); // it follows what is dragged there
    drawGroupTabs(ui, head.grown(-4, 0), isOpen);
    if (!isOpen)
        return;
    const MatrixKind role = groupShown(ui);
    const int count = role == MatrixKind::Projection ? volumeRowCount(ui.work.viewing()) : 3;
    ScrollArea area(ui.gui, std::string("group ") + groupNames.at(static_cast<std::size_t>(role)), card.grown(-1, -2),
                    13);
    ControlRows rows(ui, area.room,
                     std::clamp(std::floor((card.height() - 6) / (count + 1)), ui.layout.isDesk() ? 22.0 : 26.0, 31.0));
    drawGroup(rows, role);
}

void drawControlInUse(Ui& ui, Rect card) {
    Gui& gui = ui.gui;
    const Parameter control = controlInSpotlight(ui);
    const auto group = static_cast<std::size_t>(roleOf(control));
    const bool hasHead = card.height() >= 2 * gui.target(30);
    Rect head = hasHead ? card.takeTop(gui.target(30)) : card;
    if (!ui.work.lesson())
        drawMainMenu(ui, head.takeRight(gui.target(32)));
    head.takeLeft(4);
    const Rect chooser =
        head.takeLeft(hasHead ? widthOfDropDown(gui, groupTitles.all(), 84, DropLook::Bare) : gui.target(20));
    if (Menu menu = dropDown(gui, "control", chooser, hasHead ? groupTitles[roleOf(control)] : "", DropLook::Bare, 200))
        for (const Parameter one : controlsOf(ui.work))
            if (menu.item({parameterNames[one], parameterWords[one]}, one == control, groupWords[roleOf(one)]))
                spotlightControl(ui, one);
    const Rect rest = hasHead ? card.grown(-8, 0) : head.grown(-6, 0);
    Rect room = Rect::around(rest.centre(), {rest.width(), std::min(rest.height(), gui.target(32))});
    ControlRows rows(ui, room, room.height(), {control});
    groupRows.at(group)(rows);
}

} // namespace

void drawRowsOfControls(Ui& ui, Rect& room, ParameterSet only) {
    ControlRows rows(ui, room, 28, only);
    for (const MatrixKind role : rolesInSidebar)
        groupRows.at(static_cast<std::size_t>(role))(rows);
}

void drawControlsInLesson(Ui& ui, Rect& room) {
    const std::optional<MatrixKind> role = ui.arrangement.controlsGroup;
    drawGroupTabs(ui, room.takeTop(ui.gui.target(30), 2).grown(6, 0), role.has_value());
    if (!role)
        return;
    const std::vector<Parameter> controls = controlsOf(ui.work);
    const ParameterSet highlight = ui.work.display().highlight;
    const bool isWhole =
        ui.arrangement.showsWholeGroup ||
        std::none_of(controls.begin(), controls.end(), [&](Parameter control) { return highlight.has(control); });
    if (!isWhole)
        return drawRowsOfControls(ui, room, highlight);
    ControlRows rows(ui, room, 28);
    drawGroup(rows, *role);
}

void drawControls(Ui& ui, Rect card) {
    if (ui.arrangement.presenting && !ui.arrangement.enlarged)
        return drawControlInUse(ui, card);
    if ((ui.work.lesson() || !ui.layout.isDesk()) && !ui.arrangement.enlarged)
        return drawOneGroup(ui, card);
    constexpr double betweenGroups = 8;
    const int count = 4 + 9 + volumeRowCount(ui.work.viewing()) + (showsOffset(ui) ? 1 : 0);
    const double height = std::floor((card.height() - 38 - 3 * betweenGroups) / count);
    card = card.grown(-1, -4);
    Rect foot = card.takeBottom(ui.gui.target(20));
    {
        ScrollArea area(ui.gui, "controls", card, 11);
        ControlRows rows(ui, area.room, std::clamp(height, 22.0, 36.0));
        for (const MatrixKind role : rolesInSidebar) {
            area.room.takeTop(role == MatrixKind::View ? 0 : betweenGroups);
            drawGroup(rows, role);
        }
    }
    drawEnlargeButton(ui, Pane::Controls, foot);
    foot.takeLeft(11);
    ui.gui.text(foot, tr("drag a number, or click to type"), {ui.palette().quiet, 12});
}

} // namespace viewlab
