// A scene as new text. scene_saving.cpp changes a text that exists.
#include "scene/built_in.hpp"
#include "scene_io/scene_file.hpp"
#include "scene_io/scene_keys.hpp"

#include <fmt/core.h>

namespace viewlab {

std::string viewingKeysText(const Viewing& viewing, const std::string& table) {
    std::string text;
    for (auto [prefix, keys] : {std::pair{"", topKeys(viewing)},
                                {"camera.", cameraKeys(viewing.camera)},
                                {"projection.", projectionKeys(viewing.projection)},
                                {"viewport.", viewportKeys(viewing.viewport)}}) {
        for (TomlKey& key : keys)
            key.name = table + (prefix + key.name);
        text += linesOf(keys);
    }
    return text;
}

std::string sceneKeysText(const Scene& scene, const SceneWriting& writing) {
    const Scene plain = defaultScene();
    const Viewing& viewing = scene.viewing;
    std::string text = linesOf(topKeys(viewing));
    const bool sameCast = std::equal(scene.objects.begin(), scene.objects.end(), plain.objects.begin(),
                                     plain.objects.end(), [](const Object& a, const Object& b) {
                                         return a.name == b.name && a.source == b.source && a.parent == b.parent;
                                     });
    if (scene.objects.empty())
        text += "object = []\n";

    const auto section = [&](const char* name, bool isDefault, const TomlKeys& keys) {
        if (!(isDefault && writing.omitDefaults))
            text += fmt::format("\n[{}{}]\n{}", writing.prefix, name, linesOf(keys));
    };
    section("camera", viewing.camera == plain.viewing.camera, cameraKeys(viewing.camera));
    section("projection", viewing.projection == plain.viewing.projection, projectionKeys(viewing.projection));
    section("viewport", viewing.viewport == plain.viewing.viewport, viewportKeys(viewing.viewport));
    if (scene.light != plain.light)
        section("light", false, lightKeys(scene.light));
    for (int i = 0; scene.has(i); ++i) {
        const Object& object = scene.objects[i];
        if (!sameCast || !writing.omitDefaults)
            text +=
                fmt::format("\n[[{}object]]\n{}", writing.prefix, linesOf(objectKeys(scene, object, writing.folder)));
        else if (object != plain.objects[i])
            text += fmt::format("\n[[{}edit]]\nname = {}\n{}", writing.prefix, tomlText(object.name),
                                linesOf(changedKeys(lookKeys(plain.objects[i]), lookKeys(object))));
    }
    return text;
}

} // namespace viewlab
