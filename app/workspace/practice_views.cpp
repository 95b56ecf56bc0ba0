#include "workspace/practice_views.hpp"

#include "pipeline/trace.hpp"
#include "scene/built_in.hpp"
#include "text/markup.hpp"
#include "text/translation.hpp"

namespace viewlab {
namespace {

Object placedObject(std::string_view mesh, const Mat4& worldFromObject) {
    Object object = builtInObjects(mesh).front();
    object.transform = Transform::of({{.kind = StepKind::Matrix, .matrix = worldFromObject}});
    return object;
}

/// A problem's camera may stand and lean anyhow, so the house is put upright in the middle of what it sees.
Scene houseInView(const Viewing& viewing) {
    const Projection& projection = viewing.projection;
    const double depth = std::min(projection.farDistance - projection.nearDistance, 10.0);
    const double distance = projection.nearDistance + depth / 2;
    const Sides sides = viewing.sides().scaled(projection.isPerspective() ? distance / projection.nearDistance : 1);
    const Basis basis = cameraBasis(viewing.camera, viewing.convention());
    const Vec3 up = basis.v * static_cast<double>(viewing.convention().viewUp);
    const Vec3 back = -glm::normalize(viewing.camera.gaze());
    const Vec3 middle = viewing.camera.eye - distance * back + (sides.left + sides.right) / 2 * basis.u +
                        (sides.bottom + sides.top) / 2 * up;
    const double size = std::min({(sides.top - sides.bottom) / 3.4, depth / 3.2, distance / 4.5});
    const Mat4 pose = translation(middle) * Mat4(glm::dmat3(glm::cross(up, back), up, back)) *
                      productOf({{StepKind::Rotate, {1, 0, 0}, 15}, {StepKind::Rotate, {0, 1, 0}, -30}}) *
                      scaling(Vec3(size)) * translation({0, -0.9, 0});
    const Vec4 light =
        viewToWorldFactor(viewing.camera, viewing.convention()).matrix *
        Vec4(Vec3(Light().position) * Vec3(1, viewing.convention().viewUp, -viewing.convention().forwardZ), 0);
    return {viewing, {placedObject("house", pose), placedObject("floor", pose * scaling(Vec3(0.4)))}, {light}};
}

FrameState stateOfScene(const PracticeRun& run, const Scene& scene, const Palette& palette) {
    Display display;
    display.chosen = noObject;
    display.observer = run.observer;
    display.hidden.at(static_cast<std::size_t>(Part::Basis)) = true; // the student's own axes take its place
    display.hidden.at(static_cast<std::size_t>(Part::Volume)) =
        run.exercise.id.kind == ExerciseKind::View; // none is given
    return frameStateOf(scene, display, palette);
}

void addMark(FrameState& state, Drawing::Kind kind, std::vector<Vec3> points, std::string label, const Colour& colour) {
    if (!std::all_of(points.begin(), points.end(), [](const Vec3& point) { return glm::length(point) < 1e6; }))
        return;
    Drawing drawing{kind, std::move(points), std::move(label)};
    drawing.colour = colour;
    drawing.inPicture = true;
    state.drawings.push_back(std::move(drawing));
}

/// The place in the world that an answer stands for, by the right matrices. It is NaN while the answer has a blank.
std::optional<Vec3> placeOfAnswer(const PracticeRun& run, const Pipeline& pipeline) {
    const Exercise& exercise = run.exercise;
    const std::string& key = run.part().key;
    const Vec4 p = asPoint(run.answers().at(run.index));
    const Mat4 worldFromClip = glm::inverse(pipeline.clipFromWorld());
    const Camera& camera = exercise.viewing.camera;
    const double middleDepth = (pipeline.convention.depthAtNear + pipeline.convention.depthAtFar) / 2.0;
    if (key == "world" || key == "ray.origin")
        return divideByW(p);
    if (key == "frame")
        return divideByW(productOf(exercise.model) * p);
    if (key == "view_point" || key == "near_plane")
        return divideByW(pipeline.viewToWorld.matrix * p);
    if (key == "clip" || key == "ndc" || key == "crossing" || key == "crossing_ndc")
        return divideByW(worldFromClip * p);
    if (key == "ndc_xy")
        return transformPoint(pipeline.viewToWorld.matrix, onNearPlane(exercise.viewing, Vec2(p)));
    if (key == "window" || key == "pixel") {
        const Vec2 window = Vec2(p) + (key == "pixel" ? 0.5 - exercise.viewing.centreShift() : 0);
        const Vec2 ndc = glm::inverse(pipeline.windowFromNdc()) * Vec4(window, 0, 1);
        return transformPoint(worldFromClip, Vec3(ndc, middleDepth));
    }
    if (key == "t")
        return glm::mix(exercise.points.at(0), exercise.points.at(1), p.x);
    if (key == "ndc_depth")
        return transformPoint(worldFromClip, {0, 0, p.x});
    if (key == "distance")
        return camera.eye + p.x * camera.gaze();
    return std::nullopt;
}

void addStudentsPoint(FrameState& state, const PracticeRun& run) {
    if (const auto place = placeOfAnswer(run, state.pipeline))
        addMark(state, Drawing::Kind::Point, {*place}, trIn("in a practice problem", "yours"),
                state.palette[MatrixKind::View]);
}

/// A problem about a model has no camera, so this one is put where it sees all that matters.
Viewing viewingOfModel(const Exercise& exercise, const Bounds& house, bool withPoints) {
    Bounds all{Vec3(-1), Vec3(2.5)};
    all.include(house, productOf(exercise.model));
    for (std::size_t i = 0; withPoints && i < exercise.points.size(); ++i)
        all.include(exercise.points[i]);
    const double distance = 1.25 * glm::length(all.size());
    Viewing viewing = exercise.viewing;
    const Vec3 towardsEye = glm::normalize(Vec3(1, 1, 2.4 * viewing.convention().worldHand));
    viewing.camera = {all.centre() + distance * towardsEye, all.centre()};
    viewing.projection = {.fieldOfView = FieldOfView(), .nearDistance = 1, .farDistance = 6 * distance};
    viewing.viewport = {720, 400};
    return viewing;
}

/// The house goes where the student's matrix takes it, over a ghost of where it belongs.
PracticeView modelView(const PracticeRun& run, const Palette& palette) {
    const Exercise& exercise = run.exercise;
    const Mat4 right = productOf(exercise.model);
    const bool isMatrix = run.part().form == AnswerForm::Matrix;
    const bool isInverse = isMatrix && run.index > 0;
    Mat4 theirs = isMatrix ? asMatrix(run.answers().at(run.index)) : right;
    theirs = (fitsFloat(theirs) ? theirs : Mat4(1)) * (isInverse ? right : Mat4(1));

    const Object house = builtInObjects("house").front();
    const Viewing viewing = viewingOfModel(exercise, house.mesh->bounds, !isMatrix);
    FrameState state = stateOfScene(run, {viewing, {placedObject("floor", Mat4(1))}}, palette);
    state.solids.push_back({house.mesh, theirs, house.colour});
    if (isMatrix)
        state.solids.push_back({house.mesh, (isInverse ? Mat4(1) : right) * scaling(Vec3(1.01)), house.colour, 0.3});
    for (int axis = 0; axis < 3; ++axis)
        addMark(state, Drawing::Kind::Arrow, {Vec3(0), 3.0 * glm::dmat3(1)[axis]}, maths(std::string(1, "xyz"[axis])),
                palette.axes.at(axis));
    if (isMatrix)
        return {{isInverse ? tr("Your inverse should bring the house back into its ghost")
                           : tr("Your matrix should take the house into its ghost"),
                 tr("The house should fill its ghost")},
                state};
    const bool isSecond = run.part().key == "frame";
    addMark(state, Drawing::Kind::Point, {exercise.points.at(isSecond ? 1 : 0)}, isSecond ? "$q$" : "$p$",
            palette.point);
    addStudentsPoint(state, run);
    return {{isSecond ? tr("Your point should lie on $q$") : tr("Your point should lie on $p$")}, state};
}

/// A ray, a segment, distances and the camera's axes are all best seen from the side.
PracticeView viewFromOutside(const PracticeRun& run, FrameState state) {
    const Exercise& exercise = run.exercise;
    const std::vector<Vec3>& points = exercise.points;
    const Palette palette = state.palette;
    const Vec3 eye = exercise.viewing.camera.eye;
    std::string caption = tr("Your answer, seen from outside the camera");
    if (exercise.id.kind == ExerciseKind::View) {
        const Camera& camera = exercise.viewing.camera;
        addMark(state, Drawing::Kind::Dashed, {eye, eye + 4.0 * glm::normalize(camera.gaze())},
                trIn("in a practice problem", "gaze"), palette.quiet);
        addMark(state, Drawing::Kind::Dashed, {eye, eye + 3.0 * glm::normalize(camera.up)},
                trIn("in a practice problem", "up"), palette.quiet);
        state.framed = {eye - 2.0, eye + 2.0, eye + 4.5 * glm::normalize(camera.gaze())};
        for (std::size_t i = 0; i < 3; ++i) // w, u and v
            addMark(state, Drawing::Kind::Arrow, {eye, eye + 2.0 * Vec3(asPoint(run.answers().at(i)))},
                    maths(exercise.parts[i].symbol), palette.axes.at((i + 2) % 3));
    } else if (exercise.id.kind == ExerciseKind::Ray) {
        addMark(state, Drawing::Kind::Dashed, {eye, points.at(1)}, "", palette.point);
        if (run.part().key == "ray.direction")
            addMark(state, Drawing::Kind::Arrow, {points[0], points[0] + 3.0 * Vec3(asPoint(run.answers().back()))},
                    trIn("in a practice problem", "yours"), palette[MatrixKind::View]);
        caption = tr("Your answer should lie on the dashed ray");
    } else if (exercise.id.kind == ExerciseKind::Depth) {
        const std::size_t which = run.part().key == "distance" ? 1 : 0;
        if (run.index > 0)
            addMark(state, Drawing::Kind::Point, {points.at(which)}, tr("the point"), palette.point);
    } else if (run.index > 0 || run.attempt().mark) { // until then the segment would give the plane away
        addMark(state, Drawing::Kind::Line, points, "", palette.point);
        addMark(state, Drawing::Kind::Point, {points.at(0)}, "$A$", palette.point);
        addMark(state, Drawing::Kind::Point, {points.at(1)}, "$B$", palette.point);
    }
    addStudentsPoint(state, run);
    return {{caption, tr("From outside")}, std::move(state), true};
}

/// Whether any point of a lattice through the house is inside the GPU's clip volume.
bool showsHouse(const FrameState& state) {
    const Solid& house = state.solids.front();
    const Mat4 clipFromHouse = state.transforms.projection * state.transforms.view * house.worldFromObject;
    const Bounds& box = house.mesh->bounds;
    for (int i = 0; i < 1000; ++i) {
        const Vec3 share = Vec3(glm::ivec3(i % 10, i / 10 % 10, i / 100)) / 9.0;
        const Vec4 clip = clipFromHouse * Vec4(box.low + share * box.size(), 1);
        if (std::max({std::abs(clip.x), std::abs(clip.y), std::abs(clip.z)}) < clip.w)
            return true;
    }
    return false;
}

} // namespace

bool comparesMatrices(const PracticeRun& run) {
    return run.part().role.value_or(MatrixKind::Model) != MatrixKind::Model;
}

std::vector<PracticeView> viewsOf(const PracticeRun& run, const Palette& palette) {
    const Exercise& exercise = run.exercise;
    if (!exercise.model.empty())
        return {modelView(run, palette)};
    const ExerciseKind kind = exercise.id.kind;
    Scene scene = houseInView(exercise.viewing);
    const bool isFromOutside = !comparesMatrices(run) && (kind == ExerciseKind::View || kind >= ExerciseKind::Ray);
    if (isFromOutside)
        scene.objects.clear(); // it would only hide the lines
    FrameState right = stateOfScene(run, scene, palette);
    if (isFromOutside)
        return {viewFromOutside(run, std::move(right))};

    for (const Vec3& point : exercise.points)
        addMark(right, Drawing::Kind::Point, {point}, "$p$", palette.point);
    if (!comparesMatrices(run)) {
        addStudentsPoint(right, run);
        return {
            {{tr("In the camera's picture, your point should lie on $p$"), tr("Your point should lie on $p$")}, right}};
    }
    FrameState theirs = right;
    const Mat4 matrix = asMatrix(run.answers().at(run.index));
    Pipeline pipeline = right.pipeline;
    replaceMatrix(pipeline, run.part().role.value_or(MatrixKind::View), fitsFloat(matrix) ? matrix : Mat4(1));
    usePipeline(theirs, std::move(pipeline));
    std::vector<std::string> captions{tr("Through your matrix"), trIn("in a practice problem", "Yours")};
    if (!fitsFloat(matrix))
        captions = {tr("Through the identity, until you type a matrix"), tr("Through the identity"),
                    trIn("in a practice problem", "Identity")};
    else if (!showsHouse(theirs))
        captions = {tr("Through your matrix: the house is out of sight"), tr("Yours misses the house"),
                    tr("Out of sight")};
    return {{captions, theirs}, {{tr("As it should be"), trIn("in a practice problem", "Expected")}, right}};
}

} // namespace viewlab
