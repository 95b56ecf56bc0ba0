#include "scene_io/scene_keys.hpp"

#include "pipeline/transform/sequence_text.hpp"
#include "scene_io/toml_table.hpp"
#include "text/numbers.hpp"

namespace viewlab {
namespace {

TomlKey numberKey(std::string name, double value, bool goesWithoutSaying = false) {
    return {std::move(name), {formatExact(value)}, goesWithoutSaying};
}

TomlKey textKey(std::string name, std::string_view text) {
    return {std::move(name), {tomlText(text)}};
}

TomlKey flagKey(std::string name, bool flag, bool goesWithoutSaying = false) {
    return {std::move(name), {flag ? "true" : "false"}, goesWithoutSaying};
}

TomlKey listKey(std::string name, std::initializer_list<double> numbers) {
    TomlKey key{std::move(name)};
    for (const double number : numbers)
        key.values.push_back(formatExact(number));
    return key;
}

TomlKey vectorKey(std::string name, const Vec3& vector) {
    return listKey(std::move(name), {vector.x, vector.y, vector.z});
}

} // namespace

TomlKeys topKeys(const Viewing& viewing) {
    return {textKey("convention", conventionNames[viewing.conventionId]),
            flagKey("reversed_z", viewing.reversedZ, !viewing.reversedZ)};
}

TomlKeys cameraKeys(const Camera& camera) {
    return {vectorKey("eye", camera.eye), vectorKey(camera.aimIsTarget ? "target" : "gaze", camera.aim),
            vectorKey("up", camera.up)};
}

TomlKeys projectionKeys(const Projection& projection) {
    TomlKeys keys{textKey("kind", projectionNames[projection.kind])};
    if (const auto& k = projection.intrinsics) {
        keys.push_back(listKey("intrinsics", {k->focal.x, k->focal.y, k->principal.x, k->principal.y}));
    } else if (const auto& field = projection.fieldOfView) {
        keys.push_back(numberKey(field->isHorizontal ? "fovx" : "fovy", field->degrees));
        if (field->aspect)
            keys.push_back(numberKey("aspect", *field->aspect));
    } else {
        const Sides& sides = projection.sides;
        keys.insert(keys.end(), {numberKey("left", sides.left), numberKey("right", sides.right),
                                 numberKey("bottom", sides.bottom), numberKey("top", sides.top)});
    }
    const Projection plain;
    const bool shearIsIdle = projection.kind != ProjectionKind::Oblique && projection.shear == plain.shear &&
                             projection.shearDegrees == plain.shearDegrees;
    keys.insert(keys.end(), {numberKey("near", projection.nearDistance), numberKey("far", projection.farDistance),
                             numberKey("shear", projection.shear, shearIsIdle),
                             numberKey("shear_angle", projection.shearDegrees, shearIsIdle)});
    return keys;
}

TomlKeys viewportKeys(const Viewport& viewport) {
    TomlKeys keys{numberKey("width", viewport.width), numberKey("height", viewport.height)};
    if (viewport.origin)
        keys.push_back(textKey("origin", originNames[*viewport.origin]));
    if (viewport.centres)
        keys.push_back(textKey("pixel_centres", pixelCentreNames[*viewport.centres]));
    if (viewport.offset != Vec2(0))
        keys.push_back(listKey("offset", {viewport.offset.x, viewport.offset.y}));
    return keys;
}

TomlKeys lightKeys(const Light& light) {
    return {vectorKey(light.position.w == 0 ? "direction" : "position", light.position),
            flagKey("on_camera", light.onCamera)};
}

TomlKeys lookKeys(const Object& object) {
    if (const auto& sequence = object.transform.sequence)
        return {textKey("transform", sequenceText(*sequence)), textKey("color", hexOf(object.colour))};
    return {vectorKey("translate", object.transform.translate), vectorKey("rotate", object.transform.rotateDegrees),
            vectorKey("scale", object.transform.scale), textKey("color", hexOf(object.colour))};
}

TomlKeys meshKeys(const MeshSource& source, const Path& folder) {
    std::string name = source.name;
    if (source.isFile && !folder.empty())
        name = textOf(relativePath(pathFromText(name), folder));
    TomlKeys keys{{"mesh", {tomlPath(name)}}};
    if (source.part)
        keys.push_back(numberKey("part", *source.part));
    return keys;
}

TomlKeys objectKeys(const Scene& scene, const Object& object, const Path& folder) {
    TomlKeys keys{textKey("name", object.name)};
    for (const TomlKeys& more : {meshKeys(object.source, folder), lookKeys(object)})
        keys.insert(keys.end(), more.begin(), more.end());
    if (object.parent != noObject)
        keys.push_back(textKey("parent", scene.objects[object.parent].name));
    return keys;
}

} // namespace viewlab
