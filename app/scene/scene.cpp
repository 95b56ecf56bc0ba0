#include "scene/scene.hpp"

#include "base/error.hpp"
#include "base/limits.hpp"
#include "pipeline/transform/decomposition.hpp"
#include "text/text.hpp"
#include "text/translation.hpp"

#include <fmt/core.h>

#include <unordered_set>

namespace viewlab {
namespace {

using Names = std::unordered_set<std::string>;

/// Of the built-in objects, the default scene, and the scenes and lessons that come with viewlab.
constexpr std::array ourNames{phraseIn("an object", "house"),
                              phraseIn("an object", "cube"),
                              phraseIn("an object", "sphere"),
                              phraseIn("an object", "ball"),
                              phraseIn("an object", "triangle"),
                              phraseIn("an object", "square"),
                              phraseIn("an object", "rails"),
                              phraseIn("an object", "floor"),
                              phraseIn("an object", "animal"),
                              phraseIn("an object", "head"),
                              phraseIn("an object", "tail"),
                              phraseIn("an object", "front left leg"),
                              phraseIn("an object", "front right leg"),
                              phraseIn("an object", "back left leg"),
                              phraseIn("an object", "back right leg"),
                              phraseIn("an object", "front post"),
                              phraseIn("an object", "middle post"),
                              phraseIn("an object", "back post"),
                              phraseIn("an object", "near post"),
                              phraseIn("an object", "far post"),
                              phraseIn("an object", "near box"),
                              phraseIn("an object", "middle box"),
                              phraseIn("an object", "far box"),
                              phraseIn("an object", "left tower"),
                              phraseIn("an object", "right tower")};

Names namesIn(const Scene& scene) {
    Names names;
    for (const Object& object : scene.objects)
        names.insert(object.name);
    return names;
}

std::string nameNotIn(const Names& names, const std::string& wanted, std::size_t firstNumber) {
    std::string name = wanted;
    for (std::size_t number = firstNumber; names.count(name) != 0; ++number)
        name = fmt::format("{} {}", wanted, number);
    return name;
}

void checkNesting(const Scene& scene, int object) {
    int depth = 0;
    for (int at = object; at != noObject; at = scene.objects[at].parent)
        if (++depth > limits::nesting)
            throw InputError(tr("'{}' is nested more than {} deep, which is the limit. Flatten the hierarchy.",
                                scene.objects[object].name, limits::nesting));
}

} // namespace

std::string shownName(std::string_view objectName) {
    const std::size_t space = objectName.rfind(' ');
    const bool isNumbered = space != std::string_view::npos && isAllDigits(objectName.substr(space + 1));
    const std::string_view stem = isNumbered ? objectName.substr(0, space) : objectName;
    for (const Phrase& ours : ourNames)
        if (ours.english == stem)
            return tr(ours).append(objectName.substr(stem.size()));
    return std::string(objectName);
}

std::string shownName(const Object& object) {
    return shownName(object.name);
}

int objectNamed(const Scene& scene, std::string_view name) {
    for (int i = 0; scene.has(i); ++i)
        if (scene.objects[i].name == name)
            return i;
    std::vector<std::string> names;
    names.reserve(scene.objects.size());
    for (const Object& object : scene.objects)
        names.push_back(object.name);
    return static_cast<int>(indexOfName(name, names, phraseIn("a kind of name", "object")));
}

std::string unusedName(const Scene& scene, const std::string& wanted) {
    return nameNotIn(namesIn(scene), wanted, 2);
}

bool belongsTo(const Scene& scene, int object, int ancestor) {
    while (object != noObject && object != ancestor)
        object = scene.objects[object].parent;
    return object != noObject;
}

Mat4 worldFromObject(const Scene& scene, int object) {
    Mat4 matrix(1);
    for (; scene.has(object); object = scene.objects[object].parent)
        matrix = parentFromObject(scene.objects[object].transform) * matrix;
    return matrix;
}

std::optional<Vec4> inFrameOf(const Scene& scene, int object, const Vec4& world) {
    Mat4 objectFromWorld(1);
    for (; scene.has(object); object = scene.objects[object].parent) {
        const Sequence steps = asSequence(scene.objects[object].transform);
        for (auto step = steps.rbegin(); step != steps.rend();
             ++step) { // one by one, lest rounding hide a singular one
            const auto inverse = step->isOn ? inverseOf(matrixOfStep(*step)) : Mat4(1);
            if (!inverse)
                return std::nullopt;
            objectFromWorld *= *inverse;
        }
    }
    return objectFromWorld * world;
}

Placement placementOf(const Scene& scene, int object) {
    if (!scene.has(object))
        return {};
    const Object& placed = scene.objects[object];
    if (placed.parent == noObject)
        return {placed.transform, {}};
    return {placed.transform, worldFromObject(scene, placed.parent)};
}

std::size_t triangleCount(const Scene& scene) {
    std::size_t count = 0;
    for (const Object& object : scene.objects)
        count += object.mesh ? object.mesh->triangleCount() : 0;
    return count;
}

Viewing viewingWithSubject(const Scene& scene) {
    Viewing viewing = scene.viewing;
    const Vec3 gaze = viewing.camera.gaze();
    if (viewing.camera.aimIsTarget || std::abs(glm::length(gaze) - 1) > 0.01)
        return viewing;
    std::vector<double> depths;
    for (int i = 0; scene.has(i); ++i)
        if (const MeshPointer& mesh = scene.objects[i].mesh)
            depths.push_back(
                glm::dot(transformPoint(worldFromObject(scene, i), mesh->bounds.centre()) - viewing.camera.eye, gaze));
    std::erase_if(depths, [&](double depth) {
        return !(depth > std::max(viewing.projection.nearDistance, 0.0) && depth < viewing.projection.farDistance);
    });
    std::sort(depths.begin(), depths.end());
    viewing.camera.aim = gaze * (depths.empty() ? 1 : depths[depths.size() / 2]);
    return viewing;
}

Pipeline derivePipeline(const Scene& scene, int object) {
    return derivePipeline(scene.viewing, placementOf(scene, object));
}

int addObjects(Scene& scene, std::vector<Object> objects, int parent) {
    const int first = static_cast<int>(scene.objects.size());
    Names names = namesIn(scene);
    for (Object& object : objects) {
        object.name = nameNotIn(names, object.name, objects.size() > 100 ? names.size() : 2);
        object.parent = object.parent == noObject ? parent : first + object.parent;
        names.insert(object.name);
        scene.objects.push_back(std::move(object));
    }
    return first;
}

void removeObject(Scene& scene, int object) {
    std::vector<Object> kept;
    std::vector<int> newIndex;
    for (int i = 0; scene.has(i); ++i) {
        newIndex.push_back(static_cast<int>(kept.size()));
        if (!belongsTo(scene, i, object))
            kept.push_back(scene.objects[i]);
    }
    for (Object& survivor : kept)
        if (survivor.parent != noObject)
            survivor.parent = newIndex[survivor.parent];
    scene.objects = std::move(kept);
}

void setParent(Scene& scene, int object, int parent) {
    if (parent != noObject && belongsTo(scene, parent, object))
        throw InputError(tr("'{}' cannot have the parent '{}': that makes a cycle, in which it hangs from "
                            "itself. Choose another parent.",
                            scene.objects[object].name, scene.objects[parent].name));
    if (parent != noObject)
        checkNesting(scene, parent);
    scene.objects[object].parent = parent;
}

void checkLimits(const Scene& scene) {
    if (scene.objects.size() > limits::objects)
        throw InputError(tr("the scene has {} objects, and the limit is {}. Join some of them.", scene.objects.size(),
                            limits::objects));
    if (triangleCount(scene) > limits::triangles)
        throw InputError(tr("the scene has {} triangles, and the limit is {}. Simplify its models.",
                            triangleCount(scene), limits::triangles));
    for (int i = 0; scene.has(i); ++i) {
        checkNesting(scene, i);
        if (const auto& sequence = scene.objects[i].transform.sequence)
            checkSequence(*sequence);
        if (!fitsFloat(worldFromObject(scene, i)))
            throw InputError(tr("the model matrix of '{}' is too large for the floats of a GPU. Move or scale it less.",
                                scene.objects[i].name));
    }
}

} // namespace viewlab
