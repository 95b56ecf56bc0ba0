// The view volume: by its planes, by an angle, or by intrinsics.

#include "pipeline/camera_moves.hpp"
#include "text/numbers.hpp"
#include "ui/actions.hpp"
#include "ui/explore/control_rows.hpp"
#include "widgets/buttons.hpp"

#include <fmt/format.h>

namespace viewlab {
namespace {

/// The end of a slider: the usual one, unless the value is beyond it or would be lost at its start.
double reachFor(double value, double usual) {
    const double size = std::abs(value);
    double reach = usual;
    while (reach <= size && reach < 1e30)
        reach *= 2;
    while (size > 1e-12 && reach > 50 * size)
        reach /= 10;
    return reach;
}

void drawSideRows(ControlRows& rows, Sides& sides) {
    const Sides normal;
    const double reach = reachFor(
        std::max({std::abs(sides.left), std::abs(sides.right), std::abs(sides.bottom), std::abs(sides.top)}), 3);
    const SliderRange range{-reach, reach};
    rows.sliderRow(Parameter::Left, "l", sides.left, range, {reach / 300, normal.left});
    rows.sliderRow(Parameter::Right, "r", sides.right, range, {reach / 300, normal.right});
    rows.sliderRow(Parameter::Bottom, "b", sides.bottom, range, {reach / 300, normal.bottom});
    rows.sliderRow(Parameter::Top, "t", sides.top, range, {reach / 300, normal.top});
}

void drawAngleRows(ControlRows& rows, FieldOfView& field, const Viewport& viewport) {
    NumberStyle angle{0.2, FieldOfView().degrees, "°"};
    angle.angleUse = AngleUse::FieldOfView;
    const Parameter parameter = field.isHorizontal ? Parameter::Fovx : Parameter::Fovy;
    rows.sliderRow(parameter, "θ", field.degrees, {5, 150}, angle);
    double aspect = field.aspect.value_or(viewport.aspect());
    if (rows.sliderRow(Parameter::Aspect, "", aspect, {0.3, 3}, {0.01, viewport.aspect()}))
        field.aspect = aspect == viewport.aspect() ? std::nullopt : std::optional(aspect);
}

void drawIntrinsicRows(ControlRows& rows, Intrinsics& intrinsics, const Viewing& viewing) {
    const Vec2 size(viewing.viewport.width, viewing.viewport.height);
    const NumberStyle style{std::max(size.x, size.y) / 640, {}, "", false, false, 13, true};
    pairField(rows.ui.gui, "focal", rows.row(Parameter::Focal), intrinsics.focal, Vec2(size.x),
              style.titled(parameterWords[Parameter::Focal]));
    pairField(rows.ui.gui, "principal", rows.row(Parameter::Principal), intrinsics.principal,
              size / 2.0 - viewing.centreShift(), style.titled(parameterWords[Parameter::Principal]));
}

/// Looking at another form never changes the volume. Where no angle describes it, the intrinsics stand in.
void switchForm(Ui& ui, VolumeForm form) {
    Editor& editor = ui.work.editor();
    if (editor.switchForm(form))
        return;
    editor.switchForm(VolumeForm::Intrinsics);
    const Action centre = [form](Ui& later) {
        later.work.animate();
        later.work.viewing().projection.use(
            later.work.editor().drawable().viewing.fieldOfView(form == VolumeForm::Fovx));
    };
    ui.notice = {tr("An angle describes only a volume that is centred on the gaze, so this one is left as it is."),
                 false,
                 ui.work.now() + 12,
                 {{phraseIn("the view volume", "Centre it"), centre}}};
}

/// The ways to give the volume that are not its planes.
void drawOtherForms(ControlRows& rows) {
    Rect row = rows.plainRow();
    const auto chosen = links(rows.ui.gui, "angle as", row, Align::Left, // in the order of VolumeForm
                              {phraseIn("a parameter", "fovy"), phraseIn("a parameter", "fovx"),
                               phraseIn("a way to give the volume", "intrinsics")},
                              static_cast<int>(formOf(rows.ui.work.viewing().projection)));
    if (!chosen)
        return;
    const auto form = static_cast<VolumeForm>(*chosen);
    switchForm(rows.ui, form);
    if (form == VolumeForm::Intrinsics && rows.ui.layout.isDesk() && !rows.ui.work.lesson())
        openMatrixPage(rows.ui, intrinsicsPage);
}

void drawDepthRows(ControlRows& rows, Viewing& viewing) {
    Projection& projection = viewing.projection;
    const Projection normal;
    const int sign = viewing.convention().planeSign();
    // A small near plane alone must not shorten its slider, or it could not be dragged as far as the scene.
    const double sceneDepth = std::min(std::abs(projection.farDistance), 5.0);
    const double nearReach = reachFor(std::max(std::abs(projection.nearDistance), sceneDepth), 10);
    const SliderRange nearRange = projection.isPerspective()
                                      ? SliderRange{nearReach / 1000, nearReach, SliderScale::Squared}
                                      : SliderRange{-nearReach, nearReach};
    rows.sliderRow(Parameter::Near, "n", projection.nearDistance, nearRange,
                   {std::max(reachFor(projection.nearDistance, 10), 1.0) / 1000, normal.nearDistance}, sign);
    const double farReach = reachFor(finiteFar(viewing), 20);
    NumberStyle farStyle{farReach / 1000, normal.farDistance};
    farStyle.mayBeInfinite = true;
    if (rows.sliderRow(Parameter::Far, "f", projection.farDistance, {0, farReach}, farStyle, sign) &&
        projection.isInfinite())
        projection.farDistance = HUGE_VAL; // with whichever sign it was typed
}

void drawVolumeNote(ControlRows& rows) {
    Workspace& work = rows.ui.work;
    Rect row = rows.plainRow();
    const Viewing& viewing = work.editor().drawable().viewing;
    if (!viewing.projection.isPerspective()) {
        const auto preset = links(rows.ui.gui, "preset", row, Align::Left,
                                  {presetWords.phrases.begin(), presetWords.phrases.end()}, -1);
        if (preset && !work.editor().problem()) {
            work.animate();
            applyPreset(work.viewing(), static_cast<Preset>(*preset));
        }
        return;
    }
    const FieldOfView field = viewing.fieldOfView();
    const Sides sides = viewing.sides();
    const std::string right = formatShort(sides.right, 3);
    const std::string top = formatShort(sides.top, 3);
    const double nearest = viewing.projection.nearDistance;
    const double degrees = glm::degrees(std::atan(sides.top / nearest) - std::atan(sides.bottom / nearest));
    const std::string angle = formatFixed(degrees, 1);
    const std::string aspect = formatShort(field.aspect.value_or(viewing.viewport.aspect()), 3);
    const auto wordings =
        viewing.projection.fieldOfView
            ? std::vector{fmt::format("$r = −l = {}$,  $t = −b = {}$", right, top),
                          fmt::format("$r = {}$,  $t = {}$", right, top)}
            : std::vector{tr("field of view {}°, aspect {}", angle, aspect), tr("fovy {}°, aspect {}", angle, aspect)};
    rows.ui.gui.text(row, rows.ui.gui.firstThatFits(wordings, row.width(), smallestType),
                     {rows.ui.palette().quiet, 13});
}

} // namespace

int volumeRowCount(const Viewing& viewing) {
    return (viewing.projection.usesSides() ? 7 : 6) + (viewing.projection.kind == ProjectionKind::Oblique ? 2 : 0);
}

void drawVolumeHeading(ControlRows& rows) {
    Viewing& viewing = rows.ui.work.viewing();
    Projection& projection = viewing.projection;
    const Projection normal;
    bool reset = false;
    Rect head = rows.heading(tr("View volume"), MatrixKind::Projection, reset);
    if (reset) {
        const ProjectionKind kind = projection.kind;
        projection = normal;
        rows.ui.work.editor().switchProjection(kind, true);
    }
    if (projection.isPerspective() || !projection.usesSides()) {
        const auto form =
            links(rows.ui.gui, "volume as", head, Align::Right,
                  {phraseIn("a way to give the volume", "planes"), phraseIn("a way to give the volume", "angle")},
                  projection.usesSides() ? 0 : 1);
        if (form == 0)
            switchForm(rows.ui, VolumeForm::Planes);
        if (form == 1 && projection.usesSides())
            switchForm(rows.ui, VolumeForm::Fovy);
    }
}

void drawVolumeRows(ControlRows& rows) {
    Viewing& viewing = rows.ui.work.viewing();
    Projection& projection = viewing.projection;
    const Projection normal;
    if (!rows.ui.layout.isDesk()) // only the first few rows are seen at once, and these two are wanted most
        drawDepthRows(rows, viewing);
    if (!projection.usesSides())
        drawOtherForms(rows);
    if (projection.intrinsics)
        drawIntrinsicRows(rows, *projection.intrinsics, viewing);
    else if (projection.fieldOfView)
        drawAngleRows(rows, *projection.fieldOfView, viewing.viewport);
    else
        drawSideRows(rows, projection.sides);
    if (rows.ui.layout.isDesk())
        drawDepthRows(rows, viewing);
    if (projection.kind == ProjectionKind::Oblique) {
        rows.sliderRow(Parameter::Shear, "k", projection.shear, {0, 1.5}, {0.01, normal.shear});
        rows.sliderRow(Parameter::ShearAngle, "φ", projection.shearDegrees, {-180, 180}, {1, normal.shearDegrees, "°"});
    }
    drawVolumeNote(rows);
}

} // namespace viewlab
