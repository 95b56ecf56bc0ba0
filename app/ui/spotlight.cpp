#include "ui/spotlight.hpp"

#include <utility>

namespace viewlab {
namespace {

/// Of several that changed at once, the one that says most about the change.
std::optional<Parameter> changedParameter(const Spotlight& before, const Viewing& now, const Transform& transform) {
    const Viewing& was = before.viewing;
    const Projection& from = was.projection;
    const Projection& to = now.projection;
    const FieldOfView oldField = from.fieldOfView.value_or(FieldOfView());
    const FieldOfView newField = to.fieldOfView.value_or(FieldOfView());
    const Intrinsics oldK = from.intrinsics.value_or(Intrinsics());
    const Intrinsics newK = to.intrinsics.value_or(oldK);
    for (const auto& [parameter, hasChanged] : {
             std::pair{Parameter::Eye, was.camera.eye != now.camera.eye},
             {Parameter::Gaze, was.camera.aim != now.camera.aim},
             {Parameter::Up, was.camera.up != now.camera.up},
             {Parameter::Near, from.nearDistance != to.nearDistance || from.kind != to.kind},
             {Parameter::Far, from.farDistance != to.farDistance},
             {newField.isHorizontal ? Parameter::Fovx : Parameter::Fovy, oldField.degrees != newField.degrees},
             {Parameter::Focal, oldK.focal != newK.focal},
             {Parameter::Principal, oldK.principal != newK.principal},
             {Parameter::Aspect, oldField.aspect != newField.aspect},
             {Parameter::Left, from.sides.left != to.sides.left},
             {Parameter::Right, from.sides.right != to.sides.right},
             {Parameter::Bottom, from.sides.bottom != to.sides.bottom},
             {Parameter::Top, from.sides.top != to.sides.top},
             {Parameter::Shear, from.shear != to.shear},
             {Parameter::ShearAngle, from.shearDegrees != to.shearDegrees},
             {Parameter::Steps, transform.sequence && before.transform.sequence != transform.sequence},
             {Parameter::Translate, before.transform.translate != transform.translate},
             {Parameter::Rotate, before.transform.rotateDegrees != transform.rotateDegrees},
             {Parameter::Scale, before.transform.scale != transform.scale},
             {Parameter::Origin, was.viewport.origin != now.viewport.origin},
             {Parameter::PixelCentres, was.viewport.centres != now.viewport.centres},
             {Parameter::Offset, was.viewport.offset != now.viewport.offset},
             {Parameter::Pixels, was.viewport != now.viewport},
         })
        if (hasChanged)
            return parameter;
    return std::nullopt;
}

/// Of the parameters that a step highlights, the one that its solution changes, or else the first.
std::optional<Parameter> controlForTask(const Task& task, const Viewing& viewing, const Display& display) {
    Spotlight start;
    start.viewing = viewing;
    const auto changed = changedParameter(start, task.solution.scene.viewing, start.transform);
    return changed && display.highlight.has(*changed) ? changed : firstHighlighted(display);
}

} // namespace

std::string firstControlOf(Parameter parameter, const Camera& camera) {
    switch (parameter) {
    case Parameter::Eye:
    case Parameter::Up:
    case Parameter::Translate:
    case Parameter::Scale:
    case Parameter::Focal:
    case Parameter::Principal:
    case Parameter::Offset:
        return parameterNames[parameter] + ".x";
    case Parameter::Gaze:
        return camera.aimIsTarget ? "target.x" : "gaze.x";
    case Parameter::Steps:
        return "steps";
    case Parameter::Rotate:
        return "rotate.y";
    case Parameter::Pixels:
        return "width";
    case Parameter::Origin:
        return "origin";
    case Parameter::PixelCentres:
        return "centres";
    default:
        return parameterNames[parameter] + " slider";
    }
}

std::optional<Parameter> firstHighlighted(const Display& display) {
    for (std::size_t i = 0; i < parameterNames.names.size(); ++i)
        if (display.highlight.has(static_cast<Parameter>(i)))
            return static_cast<Parameter>(i);
    return std::nullopt;
}

void followChanges(Ui& ui) {
    Workspace& work = ui.work;
    Display& display = work.display();
    Spotlight& spotlight = ui.arrangement.spotlight;
    const LessonStep* step = work.lesson() ? &work.lesson()->step() : nullptr;
    const Transform transform =
        work.scene().has(display.chosen) ? work.scene().objects[display.chosen].transform : Transform();
    if (step != spotlight.step || spotlight.chosen == noObject) {
        spotlight = {};
        if (step && step->task && step->knobs.empty())
            spotlight.control = controlForTask(*step->task, work.viewing(), display);
    } else if (display.chosen == spotlight.chosen && !(step && !step->knobs.empty())) {
        const auto changed = changedParameter(spotlight, work.viewing(), transform);
        const bool isSpotlit = !ui.layout.isDesk() || work.shown().compared;
        if (changed && !step && isSpotlit && display.page.isOneOfFour())
            spotlightMatrix(ui, roleOf(*changed));
        if (changed && (!step || spotlight.control))
            spotlight.control = changed;
    }
    // With another number of steps, the same place on the timeline would be in the middle of one.
    if (step == spotlight.step && !work.playback.isMoving() &&
        (display.chosen != spotlight.chosen || transform != spotlight.transform) && spotlight.chosen != noObject)
        if (const auto walk = modelWalkOf(work.scene(), display); walk && walk->done != std::round(walk->done))
            display.stage = endOfModelSteps;
    if (std::exchange(spotlight.stage, display.stage) != display.stage)
        spotlight.factor.reset();
    spotlight.viewing = work.viewing();
    spotlight.transform = transform;
    spotlight.chosen = std::max(display.chosen, 0);
    spotlight.step = step;
}

std::vector<Parameter> controlsOf(const Workspace& work) {
    const Projection& projection = work.editor().scene.viewing.projection;
    std::vector controls{Parameter::Eye, Parameter::Gaze, Parameter::Up};
    if (projection.intrinsics)
        controls.insert(controls.end(), {Parameter::Focal, Parameter::Principal});
    else if (const auto& field = projection.fieldOfView)
        controls.insert(controls.end(), {field->isHorizontal ? Parameter::Fovx : Parameter::Fovy, Parameter::Aspect});
    else
        controls.insert(controls.end(), {Parameter::Left, Parameter::Right, Parameter::Bottom, Parameter::Top});
    controls.insert(controls.end(), {Parameter::Near, Parameter::Far});
    if (projection.kind == ProjectionKind::Oblique)
        controls.insert(controls.end(), {Parameter::Shear, Parameter::ShearAngle});
    if (work.editor().scene.has(work.display().chosen) &&
        work.editor().scene.objects[work.display().chosen].transform.sequence)
        controls.push_back(Parameter::Steps);
    else if (work.editor().scene.has(work.display().chosen))
        controls.insert(controls.end(), {Parameter::Translate, Parameter::Rotate, Parameter::Scale});
    controls.insert(controls.end(), {Parameter::Pixels, Parameter::Origin, Parameter::PixelCentres});
    if (work.editor().scene.viewing.viewport.offset != Vec2(0))
        controls.push_back(Parameter::Offset);
    return controls;
}

Parameter controlInSpotlight(const Ui& ui) {
    const std::vector<Parameter> controls = controlsOf(ui.work);
    const auto found = std::find(controls.begin(), controls.end(), ui.arrangement.spotlight.control);
    return found == controls.end() ? Parameter::Near : *found;
}

void spotlightControl(Ui& ui, Parameter control) {
    ui.arrangement.spotlight.control = control;
    if (!ui.work.lesson() && ui.work.display().page.isOneOfFour())
        spotlightMatrix(ui, roleOf(control));
}

void spotlightNextControl(Ui& ui, int direction) {
    const std::vector<Parameter> controls = controlsOf(ui.work);
    const auto count = std::ssize(controls);
    const auto here = std::find(controls.begin(), controls.end(), controlInSpotlight(ui)) - controls.begin();
    const Parameter next = controls[(here + count + (ui.gui.focus.isShown() ? direction : 0)) % count];
    spotlightControl(ui, next);
    ui.gui.focus.moveTo(firstControlOf(next, ui.work.viewing().camera), Level::Window, true);
}

const Factor& factorInSpotlight(const Ui& ui, MatrixKind role) {
    const FrameState& state = ui.work.shown();
    const Product& product = state.pipeline[role];
    const std::optional<std::string>& wanted = ui.arrangement.spotlight.factor;
    const int step = static_cast<int>(std::ceil(state.display.stage)) - 1;
    const std::string atWork = step >= 0 && !wanted ? stepsOf(state.pipeline).at(step).name : "";
    for (const Factor& factor : product.factors)
        if (factor.name == atWork || factor.plainName() == wanted)
            return factor;
    return role == MatrixKind::View && wanted == state.pipeline.viewToWorld.plainName() ? state.pipeline.viewToWorld
                                                                                        : product.whole;
}

void spotlightMatrix(Ui& ui, MatrixPage page, const std::string& factor) {
    ui.work.display().page = page;
    ui.arrangement.spotlight.factor = factor;
}

void spotlightNextMatrix(Ui& ui, int direction) {
    constexpr int count = static_cast<int>(MatrixKind::Product) + 1;
    Display& display = ui.work.display();
    const int step = std::exchange(display.tab, Tab::Matrices) == Tab::Matrices ? direction : 0;
    const int shown = display.page == gpuPage ? count : static_cast<int>(display.page.matrix);
    spotlightMatrix(ui, static_cast<MatrixKind>((shown + count + step) % count));
}

} // namespace viewlab
