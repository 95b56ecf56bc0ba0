// Eye, gaze and up.

#include "ui/explore/control_rows.hpp"
#include "widgets/buttons.hpp"

namespace viewlab {

void drawCameraHeading(ControlRows& rows) {
    Gui& gui = rows.ui.gui;
    Camera& camera = rows.ui.work.viewing().camera;
    bool reset = false;
    Rect head = rows.heading("Camera", Role::View, reset);
    if (reset)
        camera = {};
    if (const auto aim = links(gui, "aim", head, Align::Right, {"gaze", "target"}, camera.aimIsTarget ? 1 : 0))
        camera = {camera.eye, *aim == 1 ? camera.target() : camera.gaze(), *aim == 1, camera.up};
}

void drawCameraRows(ControlRows& rows) {
    Gui& gui = rows.ui.gui;
    Camera& camera = rows.ui.work.viewing().camera;
    const Camera normal;
    const NumberStyle style{0.02, {}, "", false, false, 13};
    vectorField(gui, "eye", rows.row(Parameter::Eye, "eye", "\\vec{e}"), camera.eye, normal.eye, style);
    if (camera.aimIsTarget)
        vectorField(gui, "target", rows.row(Parameter::Gaze, "target"), camera.aim, normal.target(), style);
    else
        vectorField(gui, "gaze", rows.row(Parameter::Gaze, "gaze", "\\vec{g}"), camera.aim, normal.gaze(), style);
    vectorField(gui, "up", rows.row(Parameter::Up, "up", "\\vec{t}"), camera.up, normal.up, style);
}

} // namespace viewlab
