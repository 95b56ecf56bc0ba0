#include "base/error.hpp"
#include "diagnose/review/review.hpp"
#include "figure/clipping_sketch.hpp"
#include "lesson/vocabulary.hpp"
#include "pipeline/trace.hpp"
#include "text/translation.hpp"

namespace viewlab {
namespace {

int objectIn(const FrameState& state, const Value& name) {
    return objectNamed(state.scene, name.quoted());
}

/// Of a sequence, what its product comes to.
Transform transformIn(const FrameState& state, const Value& name) {
    const Transform& transform = state.scene.objects[objectIn(state, name)].transform;
    return transform.sequence ? transformOf(parentFromObject(transform)) : transform;
}

Vec4 homogeneous(const Value& point) {
    return point.size == 4 ? point.parts : Vec4(point.vector(), 1);
}

Vec4 clipOf(const FrameState& state, const Value& point) {
    return state.pipeline.clipFromWorld() * homogeneous(point);
}

/// Whether all, some or none of the object's triangles are inside the volume.
Fate fateOfObject(const FrameState& state, const Value& name) {
    const auto [kept, cut, dropped] = countFates(state.scene, state.pipeline, objectIn(state, name));
    return cut + dropped == 0 ? Fate::Kept : kept + cut == 0 ? Fate::Dropped : Fate::Cut;
}

Value entryOf(const FrameState& state, const std::vector<Value>& arguments) {
    const Factor& factor = factorNamed(state.pipeline, arguments[0].quoted());
    const double row = arguments[1].number();
    const double column = arguments[2].number();
    if (!(row >= 1 && row <= 4 && column >= 1 && column <= 4))
        throw InputError(tr("rows and columns count from 1 to 4."));
    return factor.matrix[static_cast<int>(column) - 1][static_cast<int>(row) - 1];
}

Value rowOf(const FrameState& state, const std::vector<Value>& arguments) {
    Vec4 row;
    for (int column = 0; column < 4; ++column)
        row[column] = entryOf(state, {arguments[0], arguments[1], column + 1.0}).number();
    return row;
}

Value isSo(const FrameState& state, const std::vector<Value>& arguments) {
    const Viewing& viewing = state.scene.viewing;
    const Display& display = state.display;
    std::vector<std::string> names{"reversed-z", "divide-first", "wireframe", "light-on-camera"};
    std::vector<bool> holds{viewing.reversedZ, display.divideFirst, display.wireframe, state.scene.light.onCamera};
    const auto add = [&](const auto& choices, auto chosen) {
        for (const std::string& name : choices.all()) {
            names.push_back(name);
            holds.push_back(name == choices[chosen]);
        }
    };
    add(conventionNames, viewing.conventionId);
    add(projectionNames, viewing.projection.kind);
    add(originNames, viewing.origin());
    add(pixelCentreNames, viewing.centres());
    add(depthFormatNames, display.depthFormat);
    add(stageNames, nearestStage(display.stage));
    return static_cast<bool>(holds[indexOfName(arguments[0].quoted(), names, phraseIn("a kind of name", "state"))]);
}

Value tracedInWorld(const FrameState& state, const std::vector<Value>& /*arguments*/) {
    const TracedPoint traced = tracedPoint(state.scene, state.display);
    const Vec4 world = worldFromObject(state.scene, traced.object) * traced.homogeneous();
    return world.w == 0 ? Value(world) : Value(divideByW(world));
}

Value pastedIsRight(const FrameState& state, const std::vector<Value>& /*arguments*/) {
    const Review review =
        reviewPaste(state.paste.text, requestFor(state.scene, state.display.chosen, state.paste, true));
    const ReviewedMatrix* shown = review.chosen(state.paste.name, state.paste.kind);
    return !review.hasProblem() && shown && shown->diagnosis && shown->diagnosis->verdict == Verdict::Correct;
}

} // namespace

Words sceneWords() {
    using M = const FrameState&;
    using A = const std::vector<Value>&;
    // clang-format off
    return {
        {"eye",    {0, 0, [](M m, A) -> Value { return m.scene.viewing.camera.eye; }}},
        {"gaze",   {0, 0, [](M m, A) -> Value { return m.scene.viewing.camera.gaze(); }}},
        {"target", {0, 0, [](M m, A) -> Value { return m.scene.viewing.camera.target(); }}},
        {"up",     {0, 0, [](M m, A) -> Value { return m.scene.viewing.camera.up; }}},
        {"u",      {0, 0, [](M m, A) -> Value { return m.pipeline.basis.u; }}},
        {"v",      {0, 0, [](M m, A) -> Value { return m.pipeline.basis.v; }}},
        {"w",      {0, 0, [](M m, A) -> Value { return m.pipeline.basis.w; }}},
        {"left",   {0, 0, [](M m, A) -> Value { return m.scene.viewing.sides().left; }}},
        {"right",  {0, 0, [](M m, A) -> Value { return m.scene.viewing.sides().right; }}},
        {"bottom", {0, 0, [](M m, A) -> Value { return m.scene.viewing.sides().bottom; }}},
        {"top",    {0, 0, [](M m, A) -> Value { return m.scene.viewing.sides().top; }}},
        {"near",   {0, 0, [](M m, A) -> Value { return m.scene.viewing.projection.nearDistance; }}},
        {"far",    {0, 0, [](M m, A) -> Value { return m.scene.viewing.projection.farDistance; }}},
        {"n",      {0, 0, [](M m, A) -> Value { return m.pipeline.convention.planeSign() * m.scene.viewing.projection.nearDistance; }}},
        {"f",      {0, 0, [](M m, A) -> Value { return m.pipeline.convention.planeSign() * m.scene.viewing.projection.farDistance; }}},
        {"fovy",   {0, 0, [](M m, A) -> Value { return m.scene.viewing.fieldOfView().degrees; }}},
        {"aspect", {0, 0, [](M m, A) -> Value { return m.scene.viewing.fieldOfView().aspect.value_or(1); }}},
        {"shear",  {0, 0, [](M m, A) -> Value { return m.scene.viewing.projection.shear; }}},
        {"width",  {0, 0, [](M m, A) -> Value { return m.scene.viewing.viewport.width; }}},
        {"height", {0, 0, [](M m, A) -> Value { return m.scene.viewing.viewport.height; }}},
        {"stage",  {0, 0, [](M m, A) -> Value { return m.timeline; }}},
        {"clip_step",      {0, 0, [](M m, A) -> Value { return m.display.clipStep; }}},
        {"faces_gap",      {0, 0, [](M m, A) -> Value { return m.display.facesGap; }}},
        {"faces_distance", {0, 0, [](M m, A) -> Value { return m.display.facesDistance; }}},
        {"pasted_is_right", {0, 0, pastedIsRight}},
        {"point",  {0, 0, tracedInWorld}},
        {"is",     {1, 1, isSo}},
        {"entry",  {3, 3, entryOf}},
        {"row",    {2, 2, rowOf}},
        {"from_view",   {1, 1, [](M m, A a) -> Value { return transformPoint(m.pipeline.viewToWorld.matrix, a[0].vector()); }}},
        {"from_ndc",    {1, 1, [](M m, A a) -> Value { return transformPoint(glm::inverse(m.pipeline.clipFromWorld()), a[0].vector()); }}},
        {"translate", {1, 1, [](M m, A a) -> Value { return transformIn(m, a[0]).translate; }}},
        {"rotate",    {1, 1, [](M m, A a) -> Value { return transformIn(m, a[0]).rotateDegrees; }}},
        {"scale",     {1, 1, [](M m, A a) -> Value { return transformIn(m, a[0]).scale; }}},
        {"kept",      {1, 1, [](M m, A a) -> Value { return fateOfObject(m, a[0]) == Fate::Kept; }}},
        {"cut",       {1, 1, [](M m, A a) -> Value { return fateOfObject(m, a[0]) == Fate::Cut; }}},
        {"dropped",   {1, 1, [](M m, A a) -> Value { return fateOfObject(m, a[0]) == Fate::Dropped; }}},
        {"world",  {2, 2, [](M m, A a) -> Value { return transformPoint(worldFromObject(m.scene, objectIn(m, a[0])), a[1].vector()); }}},
        {"local",  {2, 2, [](M m, A a) -> Value { return transformPoint(glm::inverse(worldFromObject(m.scene, objectIn(m, a[0]))), a[1].vector()); }}},
        {"apply",  {2, 2, [](M m, A a) -> Value { return factorNamed(m.pipeline, a[0].quoted()).matrix * homogeneous(a[1]); }}},
        {"view",   {1, 1, [](M m, A a) -> Value { return transformPoint(m.pipeline.viewFromWorld(), a[0].vector()); }}},
        {"clip",   {1, 1, [](M m, A a) -> Value { return clipOf(m, a[0]); }}},
        {"ndc",    {1, 1, [](M m, A a) -> Value { return divideByW(clipOf(m, a[0])); }}},
        {"window", {1, 1, [](M m, A a) -> Value { return divideByW(m.pipeline.windowFromNdc() * clipOf(m, a[0])); }}},
        {"depth",  {1, 1, [](M m, A a) -> Value { return depthCurve(m.scene.viewing).stored(a[0].number()); }}},
        {"gap",    {1, 1, [](M m, A a) -> Value { return smallestGap(depthCurve(m.scene.viewing), m.display.depthFormat, a[0].number()); }}},
    };
    // clang-format on
}

} // namespace viewlab
