// Saving changes a file in rounds: read what it gives, change the values that differ from the scene, and read again.
// One value can depend on another, as the sides do on a preset, and this way only the reader has to know how. The
// last round changes nothing, which proves that the file opens as the scene.
#include "base/limits.hpp"
#include "scene_io/object_changes.hpp"
#include "scene_io/scene_file.hpp"
#include "scene_io/scene_keys.hpp"
#include "text/decode.hpp"
#include "text/text.hpp"
#include "text/translation.hpp"

#include <fmt/core.h>

namespace viewlab {
namespace {

void changeSection(const SceneRewrite& rewrite, const std::string& name, const TomlKeys& before,
                   const TomlKeys& after) {
    if (before == after)
        return;
    const TomlValue* section = rewrite.file.item(name);
    if (!section)
        return rewrite.editor.addSection(name, changedKeys(before, after));
    for (const TomlValue& item : section->items) {
        const auto isItem = [&](const TomlKey& key) { return canonicalName(key.name) == canonicalName(item.key); };
        if (std::none_of(after.begin(), after.end(), isItem) && !isItem({"preset"}))
            rewrite.editor.remove(*section, item.key);
    }
    for (const TomlKey& key : changedKeys(before, after))
        rewrite.editor.set(*section, key, before);
}

/// A file that gives near and far as the textbook's negative z coordinates goes on doing so.
TomlKeys projectionKeysFor(const SceneRewrite& rewrite, Projection projection) {
    const TomlValue* section = rewrite.file.item("projection");
    const auto isNegative = [&](const char* key) {
        const TomlValue* value = section ? section->item(key) : nullptr;
        return value && (value->kind == TomlValue::Kind::Text ? readNumber(value->text) : value->number) < 0;
    };
    if (isNegative("near") && isNegative("far") && rewrite.given.viewing.projection.isPerspective() &&
        rewrite.wanted.viewing.projection.isPerspective()) {
        projection.nearDistance *= -1;
        projection.farDistance *= -1;
    }
    return projectionKeys(projection);
}

void changeViewing(const SceneRewrite& rewrite, bool presetHadItsChance) {
    const Viewing& given = rewrite.given.viewing;
    const Viewing& wanted = rewrite.wanted.viewing;
    const TomlValue* projection = rewrite.file.item("projection");
    const bool cameraDiffers = cameraKeys(given.camera) != cameraKeys(wanted.camera) ||
                               projectionKeys(given.projection) != projectionKeys(wanted.projection);
    if (cameraDiffers && presetHadItsChance && projection && projection->item("preset"))
        return rewrite.editor.remove(*projection, "preset");
    for (const TomlKey& key : changedKeys(topKeys(given), topKeys(wanted)))
        rewrite.editor.set(rewrite.file, key);
    changeSection(rewrite, "camera", cameraKeys(given.camera), cameraKeys(wanted.camera));
    changeSection(rewrite, "projection", projectionKeysFor(rewrite, given.projection),
                  projectionKeysFor(rewrite, wanted.projection));
    changeSection(rewrite, "viewport", viewportKeys(given.viewport), viewportKeys(wanted.viewport));
    changeSection(rewrite, "light", lightKeys(rewrite.given.light), lightKeys(rewrite.wanted.light));
}

std::string changedUntilItGives(const Scene& wanted, std::string text, const Path& path, ModelLibrary& library,
                                bool listsEveryPart) {
    constexpr int mostRounds = 16;
    for (int round = 0; round < mostRounds; ++round) {
        TomlTable file = TomlTable::parse(text, textOf(path.filename()));
        const Scene given = readScene(file, {path.parent_path(), library});
        TomlEditor editor(text, file.value());
        const SceneRewrite rewrite{editor, file.value(), given, wanted, path.parent_path(), listsEveryPart};
        changeViewing(rewrite, round > 0);
        if (!editor.hasChanges())
            changeObjects(rewrite);
        if (round > 0 && !editor.hasChanges() &&
            file.whole("version", 1, sceneFormatVersion).value_or(sceneFormatVersion) < sceneFormatVersion)
            editor.set(file.value(), {"version", {std::to_string(sceneFormatVersion)}});
        if (!editor.hasChanges())
            return text;
        text = editor.result();
    }
    throw InputError(tr("its values cannot be changed in place."));
}

std::string withModelsSeenFrom(const Path& folder, const std::string& text, const Path& oldFolder) {
    const TomlTable file = TomlTable::parse(text, "");
    TomlEditor editor(text, file.value());
    for (const TomlValue* entry : entriesOf(file.value(), "object")) {
        const TomlValue* mesh = entry->item("mesh");
        if (mesh && namesAFile(mesh->text) && modelPath(mesh->text, oldFolder) != modelPath(mesh->text, folder))
            editor.set(*entry,
                       meshKeys({textOf(absolutePath(modelPath(mesh->text, oldFolder))), true}, folder).front());
    }
    return editor.result();
}

/// The scene as any file would give it back.
Scene asRead(Scene scene) {
    readNegativePlanesAsCoordinates(scene.viewing.projection);
    for (Object& object : scene.objects)
        object.name = withBytesAsCharacters(object.name);
    return scene;
}

std::string bytesToSave(const Scene& scene, const Path& path, const SourceFile& original, ModelLibrary& library) {
    const Path folder = path.parent_path();
    if (!original.path.empty()) {
        EncodedText saved = readEncoding(original.bytes);
        if (folder != original.path.parent_path())
            saved.text = withModelsSeenFrom(folder, saved.text, original.path.parent_path());
        // A part's name depends on the names around it, so a change can leave an [[edit]] without its object.
        for (const bool listsEveryPart : {false, true}) {
            try {
                return encodeText(
                    {saved.encoding, changedUntilItGives(scene, saved.text, path, library, listsEveryPart)});
            } catch (const InputError&) {
                if (listsEveryPart && path == original.path)
                    throw; // to write it anew would lose its comments
            }
        }
    }
    const std::string text = fmt::format("version = {}\n{}", sceneFormatVersion, sceneKeysText(scene, {folder}));
    return changedUntilItGives(scene, text, path, library, false);
}

} // namespace

SourceFile saveScene(const Scene& scene, const Path& path, const SourceFile& original, ModelLibrary& library) {
    SourceFile saved{absolutePath(path)};
    try {
        checkLimits(scene);
        saved.bytes = bytesToSave(asRead(scene), saved.path, original, library);
    } catch (const InputError& error) {
        throw InputError(tr(
            "{} was not saved, because it would not open again: {} Undo the last change, or save under another name.",
            textOf(path.filename()), error.what()));
    }
    writeTextFile(path, saved.bytes);
    return saved;
}

void writeTextFile(const Path& path, const std::string& bytes) {
    if (bytes.size() > limits::textFileBytes)
        throw InputError(tr("{} was not saved: it would be larger than {} MB, the most that viewlab opens. "
                            "Remove or join some objects.",
                            textOf(path.filename()), limits::textFileBytes >> 20));
    writeFileAtomically(path, bytes);
}

} // namespace viewlab
