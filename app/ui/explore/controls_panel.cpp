#include "ui/explore/control_rows.hpp"
#include "ui/panels.hpp"
#include "widgets/buttons.hpp"
#include "widgets/menu.hpp"

namespace viewlab {
namespace {

/// In the order of Role.
constexpr std::array groupsOfControls{drawObjectControls, drawCameraControls, drawVolumeControls, drawViewportControls};
constexpr std::array rolesInSidebar{Role::View, Role::Projection, Role::Model, Role::Viewport};

void drawGroup(ControlRows& rows, Role role) {
    groupsOfControls.at(static_cast<std::size_t>(role))(rows);
}

/// Below a lesson there is room for one group at a time.
void drawOneGroup(Ui& ui, Rect card) {
    std::optional<Role>& wanted = ui.arrangement.controlsGroup;
    const Role role = wanted.value_or(static_cast<Role>(std::min(ui.work.display.page, MatrixPage::Viewport)));
    Rect head = card.takeTop(36).grown(-8, -4);
    const auto position = std::find(rolesInSidebar.begin(), rolesInSidebar.end(), role) - rolesInSidebar.begin();
    if (const auto picked = links(ui.gui, "controls", head, Align::Left, {"camera", "volume", "object", "viewport"},
                                  card.empty() ? -1 : static_cast<int>(position)))
        wanted = wanted == rolesInSidebar.at(*picked) ? std::nullopt : std::optional(rolesInSidebar.at(*picked));
    if (card.empty())
        return;
    card = {card.low - Vec2(0, 4), card.high - Vec2(0, 3)};
    const int count = role == Role::Projection ? volumeRowCount(ui.work.viewing()) : 3;
    ScrollArea area("one group", card, 14);
    ControlRows rows(ui, area.room, std::clamp(std::floor((card.height() - 2) / (count + 1)), 22.0, 31.0));
    drawGroup(rows, role);
}

} // namespace

void drawControls(Ui& ui, const Rect& card) {
    if (ui.work.lesson && !ui.arrangement.enlarged)
        return drawOneGroup(ui, card);
    constexpr double betweenGroups = 8;
    const int count = 4 + 9 + volumeRowCount(ui.work.viewing());
    const double height = std::floor((card.height() - 38 - 3 * betweenGroups) / count);
    Rect body = card.grown(-1, -4);
    Rect foot = body.takeBottom(20);
    drawEnlargeButton(ui, Pane::Controls, foot.takeRight(26));
    ui.gui.text(foot.grown(-11, 0), "drag a number, or click to type", {ui.palette().quiet, 12});
    ScrollArea area("controls", body, 11);
    ControlRows rows(ui, area.room, std::clamp(height, 22.0, 36.0));
    for (const Role role : rolesInSidebar) {
        area.room.takeTop(role == Role::View ? 0 : betweenGroups);
        drawGroup(rows, role);
    }
}

void drawCameraControls(ControlRows& rows) {
    Gui& gui = rows.ui.gui;
    Camera& camera = rows.ui.work.viewing().camera;
    const Camera normal;
    bool reset = false;
    Rect head = rows.heading("Camera", Role::View, reset);
    if (reset)
        camera = normal;
    if (const auto aim = links(gui, "aim", head, Align::Right, {"gaze", "target"}, camera.aimIsTarget ? 1 : 0))
        camera = {camera.eye, *aim == 1 ? camera.target() : camera.gaze(), *aim == 1, camera.up};

    const NumberStyle style{0.02, {}, "", false, false, 13};
    vectorField(gui, "eye", rows.row(Parameter::Eye, "eye", "\\vec{e}"), camera.eye, normal.eye, style);
    if (camera.aimIsTarget)
        vectorField(gui, "target", rows.row(Parameter::Gaze, "target"), camera.aim, normal.target(), style);
    else
        vectorField(gui, "gaze", rows.row(Parameter::Gaze, "gaze", "\\vec{g}"), camera.aim, normal.gaze(), style);
    vectorField(gui, "up", rows.row(Parameter::Up, "up", "\\vec{t}"), camera.up, normal.up, style);
}

void drawViewportControls(ControlRows& rows) {
    Gui& gui = rows.ui.gui;
    Viewing& viewing = rows.ui.work.viewing();
    Viewport& viewport = viewing.viewport;
    const Viewport normal;
    bool reset = false;
    rows.heading("Viewport", Role::Viewport, reset);
    if (reset)
        viewport = normal;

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
