#include "scene_io/scene_file.hpp"

#include "base/limits.hpp"
#include "mesh/companion.hpp"
#include "pipeline/transform/sequence_text.hpp"
#include "scene/built_in.hpp"
#include "scene/viewing_change.hpp"
#include "text/text.hpp"
#include "text/translation.hpp"
#include "text/typed_colour.hpp"

#include <fmt/core.h>

namespace viewlab {
namespace {

void readLight(TomlTable& table, Light& light) {
    auto keys = table.table("light");
    if (!keys)
        return;
    if (keys->has("direction") && keys->has("position"))
        keys->fail("position", tr("a light has a direction or a position, not both. Keep one of them."));
    if (const auto direction = keys->vector("direction"))
        light.position = {*direction, 0};
    if (const auto position = keys->vector("position"))
        light.position = {*position, 1};
    assignIfGiven(light.onCamera, keys->flag("on_camera"));
    keys->finish();
}

/// The one number that may be infinite.
std::optional<double> readFar(TomlTable& keys) {
    const TomlValue* value = keys.find("far");
    const bool isText = value && value->kind == TomlValue::Kind::Text;
    if (value && std::isinf(isText ? keys.at("far", [&] { return readNumber(value->text); }) : value->number))
        return HUGE_VAL;
    return keys.number("far");
}

void readLook(TomlTable& keys, Object& object) {
    const bool givesParts = keys.has("translate") || keys.has("rotate") || keys.has("scale");
    if (givesParts && keys.has("transform"))
        keys.fail("transform", tr("'transform' is the whole model matrix, so translate, rotate and scale cannot stand "
                                  "beside it. Make them steps of it."));
    if (const auto text = keys.text("transform"))
        object.transform = Transform::of(keys.at("transform", [&] { return readSequence(*text).steps; }));
    if (givesParts)
        object.transform.sequence.reset();
    assignIfGiven(object.transform.translate, keys.vector("translate"));
    assignIfGiven(object.transform.rotateDegrees, keys.vector("rotate", readDegrees));
    const TomlValue* scale = keys.find("scale");
    if (scale && scale->kind != TomlValue::Kind::List)
        object.transform.scale = Vec3(keys.number("scale").value_or(1));
    else
        assignIfGiven(object.transform.scale, keys.vector("scale"));
    if (const auto colour = keys.text("color"))
        object.colour = keys.at("color", [&] { return parseColour(*colour); });
}

std::vector<Object> objectsOfMesh(const std::string& mesh, std::optional<int> part, const ModelFolder& folder) {
    if (!namesAFile(mesh))
        return builtInObjects(mesh);
    if (!folder.path)
        throw InputError(tr("a link cannot name a file. Only built-in meshes travel in links."));
    const Path path = modelPath(mesh, *folder.path);
    const Model& model = folder.library.load(path);
    if (!part)
        return model.objects;
    if (static_cast<std::size_t>(*part) >= model.parts.size())
        throw InputError(
            tr("part {} is asked for, but {} has {} parts, counted from 0.", *part, mesh, model.parts.size()));
    const MeshSource source{textOf(absolutePath(path)), true, part};
    return {Object{fmt::format("part {}", *part), source, model.parts[*part], {}, model.objects.front().colour}};
}

void readObjects(TomlTable& table, Scene& scene, const ModelFolder& folder) {
    std::vector<TomlTable> entries = table.tables("object");
    if (!table.has("object"))
        return;
    scene.objects.clear();
    std::map<std::string, int> named;
    std::vector<std::vector<Object>> groups;
    std::size_t count = 0;
    for (TomlTable& keys : entries) {
        const std::string mesh = keys.text("mesh").value_or("cube");
        const auto part = keys.whole("part", 0, 1'000'000);
        groups.push_back(keys.at("mesh", [&] { return objectsOfMesh(mesh, part, folder); }));
        if ((count += groups.back().size()) > limits::objects)
            keys.fail("mesh", tr("the scene is past the limit of {} objects. Join some of them.", limits::objects));
        Object& object = groups.back().front();
        if (const auto name = keys.text("name")) {
            if (!named.emplace(*name, static_cast<int>(scene.objects.size())).second)
                keys.fail("name", tr("two objects are named '{}'. Give each its own name.", *name));
            object.name = *name;
        }
        readLook(keys, object);
        keys.find("parent");
        keys.finish();
        scene.objects.push_back(object);
    }
    // Names that the file gives are kept. The others, and the parts that a mesh brings along, make way for them.
    for (int i = 0; i < static_cast<int>(entries.size()); ++i) {
        std::string& name = scene.objects[i].name;
        const std::string wanted = name;
        for (int number = i + 1; !entries[i].has("name") && !named.emplace(name, i).second; ++number)
            name = fmt::format("{} {}", wanted, number);
    }
    for (int i = 0; i < static_cast<int>(groups.size()); ++i) {
        std::vector<Object> parts(groups[i].begin() + 1, groups[i].end());
        for (Object& part : parts)
            --part.parent;
        if (!parts.empty())
            addObjects(scene, std::move(parts), i);
    }
    for (int i = 0; i < static_cast<int>(entries.size()); ++i)
        if (const auto parent = entries[i].text("parent"))
            entries[i].at("parent", [&] { setParent(scene, i, objectNamed(scene, *parent)); });
}

void readEdits(TomlTable& table, Scene& scene) {
    for (TomlTable& keys : table.tables("edit")) {
        const std::string name = keys.text("name").value_or("");
        readLook(keys, scene.objects[keys.at("name", [&] { return objectNamed(scene, name); })]);
        keys.finish();
    }
}

} // namespace

bool namesAFile(const std::string& mesh) {
    return mesh.find_first_of("./\\") != std::string::npos;
}

Path modelPath(const std::string& mesh, const Path& folder) {
    const std::string name = withCharactersAsBytes(mesh);
    std::error_code unknown;
    const bool isAsWritten = std::filesystem::exists(resolvedPath(pathFromText(name), folder), unknown);
    return pathAsGiven(resolvedPath(pathFromText(isAsWritten ? name : replaceAll(name, "\\", "/")), folder), folder);
}

void readViewing(TomlTable& table, Viewing& viewing) {
    // Each section is applied by itself, so that a conflict in it is reported at its own line.
    const auto section = [&](const char* name, auto read) {
        if (auto keys = table.table(name)) {
            ViewingChange change;
            read(*keys, change);
            keys->finish();
            table.at(name, [&] { applyChange(viewing, change); });
        }
    };
    if (const auto name = table.text("convention"))
        applyEngine(viewing, table.at("convention", [&] { return engineNamed(*name); }));
    assignIfGiven(viewing.reversedZ, table.flag("reversed_z"));
    section("camera", [](TomlTable& keys, ViewingChange& change) {
        change.eye = keys.vector("eye");
        change.target = keys.vector("target");
        change.gaze = keys.vector("gaze");
        change.up = keys.vector("up");
    });
    section("viewport", [](TomlTable& keys, ViewingChange& change) {
        change.width = keys.whole("width", 1, largestViewport);
        change.height = keys.whole("height", 1, largestViewport);
        change.origin = keys.choice("origin", originNames);
        change.centres = keys.choice("pixel_centres", pixelCentreNames);
        if (const auto offset = keys.numbers("offset", 2))
            change.offset = {offset->at(0), offset->at(1)};
    });
    section("projection", [](TomlTable& keys, ViewingChange& change) {
        change.kind = keys.choice("kind", projectionNames);
        change.left = keys.number("left");
        change.right = keys.number("right");
        change.bottom = keys.number("bottom");
        change.top = keys.number("top");
        change.fovyDegrees = keys.number("fovy", readDegrees);
        change.fovxDegrees = keys.number("fovx", readDegrees);
        if (const auto k = keys.numbers("intrinsics", 4))
            change.intrinsics = {{k->at(0), k->at(1)}, {k->at(2), k->at(3)}};
        change.aspect = keys.number("aspect", readRatio);
        change.nearPlane = keys.number("near");
        change.farPlane = readFar(keys);
        change.shear = keys.number("shear", readRatio);
        change.shearDegrees = keys.number("shear_angle", readDegrees);
        change.preset = keys.choice("preset", presetNames);
    });
}

void readSceneKeys(TomlTable& table, Scene& scene, const ModelFolder& folder) {
    readViewing(table, scene.viewing);
    readLight(table, scene.light);
    readObjects(table, scene, folder);
    readEdits(table, scene);
    table.at("object", [&] { checkLimits(scene); });
}

Scene readScene(TomlTable& file, const ModelFolder& folder) {
    file.requireVersion(sceneFormatVersion);
    file.text("title"); // for whoever reads the file
    Scene scene = defaultScene();
    readSceneKeys(file, scene, folder);
    file.finish();
    return scene;
}

} // namespace viewlab
