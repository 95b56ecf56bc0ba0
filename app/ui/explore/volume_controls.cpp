#include "base/numbers.hpp"
#include "pipeline/camera_moves.hpp"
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
    rows.sliderRow(Parameter::Left, "left", "l", sides.left, range, {reach / 300, normal.left});
    rows.sliderRow(Parameter::Right, "right", "r", sides.right, range, {reach / 300, normal.right});
    rows.sliderRow(Parameter::Bottom, "bottom", "b", sides.bottom, range, {reach / 300, normal.bottom});
    rows.sliderRow(Parameter::Top, "top", "t", sides.top, range, {reach / 300, normal.top});
}

void drawAngleRows(ControlRows& rows, FieldOfView& field, const Viewport& viewport) {
    NumberStyle angle{0.2, FieldOfView().fovyDegrees, "°"};
    angle.angleUse = AngleUse::FieldOfView;
    rows.sliderRow(Parameter::Fovy, "fovy", "θ", field.fovyDegrees, {5, 150}, angle);
    double aspect = field.aspect.value_or(viewport.aspect());
    if (rows.sliderRow(Parameter::Aspect, "aspect", "", aspect, {0.3, 3}, {0.01, viewport.aspect()}))
        field.aspect = aspect == viewport.aspect() ? std::nullopt : std::optional(aspect);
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
    const double farReach = reachFor(projection.farDistance, 20);
    rows.sliderRow(Parameter::Near, "near", "n", projection.nearDistance, nearRange,
                   {std::max(reachFor(projection.nearDistance, 10), 1.0) / 1000, normal.nearDistance}, sign);
    rows.sliderRow(Parameter::Far, "far", "f", projection.farDistance, {0, farReach},
                   {farReach / 1000, normal.farDistance}, sign);
}

void drawVolumeNote(ControlRows& rows) {
    Workspace& work = rows.ui.work;
    Rect row = rows.plainRow();
    const Viewing& viewing = work.editor.drawable().viewing;
    if (!viewing.projection.isPerspective()) {
        const auto preset = links(rows.ui.gui, "preset", row, Align::Left, presetNames.all(), -1);
        if (preset && !work.editor.problem()) {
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
    const std::string angle = fmt::format("{}°, aspect {}", formatFixed(degrees, 1),
                                          formatShort(field.aspect.value_or(viewing.viewport.aspect()), 3));
    const auto wordings = viewing.projection.fieldOfView
                              ? std::vector{fmt::format("$r = −l = {}$,  $t = −b = {}$", right, top),
                                            fmt::format("$r = {}$,  $t = {}$", right, top)}
                              : std::vector{"field of view " + angle, "fovy " + angle};
    rows.ui.gui.text(row, rows.ui.gui.firstThatFits(wordings, row.width(), smallestType),
                     {rows.ui.palette().quiet, 13});
}

} // namespace

int volumeRowCount(const Viewing& viewing) {
    return (viewing.projection.fieldOfView ? 5 : 7) + (viewing.projection.kind == ProjectionKind::Oblique ? 2 : 0);
}

void drawVolumeHeading(ControlRows& rows) {
    Viewing& viewing = rows.ui.work.viewing();
    Projection& projection = viewing.projection;
    const Projection normal;
    bool reset = false;
    Rect head = rows.heading("View volume", Role::Projection, reset);
    if (reset) {
        const ProjectionKind kind = projection.kind;
        projection = normal;
        rows.ui.work.editor.switchProjection(kind, true);
    }
    if (projection.isPerspective() || projection.fieldOfView) {
        const Viewing& good = rows.ui.work.editor.drawable().viewing;
        const auto form =
            links(rows.ui.gui, "volume as", head, Align::Right, {"planes", "angle"}, projection.fieldOfView ? 1 : 0);
        if (form == 0)
            projection.sides = good.sides();
        if (form)
            projection.fieldOfView = form == 0 ? std::nullopt : std::optional(good.fieldOfView());
    }
}

void drawVolumeRows(ControlRows& rows) {
    Viewing& viewing = rows.ui.work.viewing();
    Projection& projection = viewing.projection;
    const Projection normal;
    if (!rows.ui.layout.isDesk()) // only the first few rows are seen at once, and these two are wanted most
        drawDepthRows(rows, viewing);
    if (projection.fieldOfView)
        drawAngleRows(rows, *projection.fieldOfView, viewing.viewport);
    else
        drawSideRows(rows, projection.sides);
    if (rows.ui.layout.isDesk())
        drawDepthRows(rows, viewing);
    if (projection.kind == ProjectionKind::Oblique) {
        rows.sliderRow(Parameter::Shear, "shear", "k", projection.shear, {0, 1.5}, {0.01, normal.shear});
        rows.sliderRow(Parameter::ShearAngle, "angle", "φ", projection.shearDegrees, {-180, 180},
                       {1, normal.shearDegrees, "°"});
    }
    drawVolumeNote(rows);
}

} // namespace viewlab
