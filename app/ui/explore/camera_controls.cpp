// Eye, gaze and up.

#include "ui/explore/control_rows.hpp"
#include "widgets/buttons.hpp"

namespace viewlab {
namespace {

constexpr Phrase targetWord = phraseIn("a parameter", "target");

} // namespace

void drawCameraHeading(ControlRows& rows) {
    Gui& gui = rows.ui.gui;
    Camera& camera = rows.ui.work.viewing().camera;
    bool reset = false;
    Rect head = rows.heading(tr("Camera"), MatrixKind::View, reset);
    if (reset)
        camera = {};
    if (const auto aim = links(gui, "aim", head, Align::Right, {phraseIn("a parameter", "gaze"), targetWord},
                               camera.aimIsTarget ? 1 : 0))
        camera = {camera.eye, *aim == 1 ? camera.target() : camera.gaze(), *aim == 1, camera.up};
}

void drawCameraRows(ControlRows& rows) {
    Gui& gui = rows.ui.gui;
    Camera& camera = rows.ui.work.viewing().camera;
    const Camera normal;
    const NumberStyle style{0.02, {}, "", false, false, 13};
    vectorField(gui, "eye", rows.row(Parameter::Eye, "\\vec{e}"), camera.eye, normal.eye,
                style.titled(parameterWords[Parameter::Eye]));
    if (camera.aimIsTarget)
        vectorField(gui, "target", rows.row(Parameter::Gaze), camera.aim, normal.target(),
                    style.titled(tr(targetWord)));
    else
        vectorField(gui, "gaze", rows.row(Parameter::Gaze, "\\vec{g}"), camera.aim, normal.gaze(),
                    style.titled(parameterWords[Parameter::Gaze]));
    vectorField(gui, "up", rows.row(Parameter::Up, "\\vec{t}"), camera.up, normal.up,
                style.titled(parameterWords[Parameter::Up]));
}

} // namespace viewlab
