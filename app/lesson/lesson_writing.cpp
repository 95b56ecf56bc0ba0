#include "base/limits.hpp"
#include "lesson/lesson_file.hpp"
#include "scene_io/display_file.hpp"
#include "scene_io/toml_editor.hpp"
#include "text/decode.hpp"
#include "text/markup.hpp"
#include "text/text.hpp"
#include "text/translation.hpp"

#include <fmt/format.h>

namespace viewlab {
namespace {

std::string stepText(const NewStep& step, const std::string& key, const Path& folder) {
    // untranslated: TOML
    std::string text = fmt::format("\n[[{}]]\ntitle = {}\ntext = {}\nreset = true\n{}", key, tomlText(step.title),
                                   tomlText(step.text), sceneKeysText(step.scene, {folder, key + ".", true}));
    if (const std::string show = displayKeysText(step.scene, step.display) + pasteKeysText(step.paste); !show.empty())
        text += "\n[" + key + ".show]\n" + show;
    return text;
}

/// A lesson of version 1 stays so if its mathematics has mistakes, which version 2 would refuse.
std::string inCurrentVersion(const std::string& text, const ModelFolder& folder) {
    TomlTable file = TomlTable::parse(text, "");
    if (file.whole("version", 1, lessonFormatVersion).value_or(lessonFormatVersion) == lessonFormatVersion)
        return text;
    TomlEditor editor(text, file.value());
    editor.set(file.value(), {"version", {std::to_string(lessonFormatVersion)}});
    try {
        readLesson(editor.result(), "", folder);
        return editor.result();
    } catch (const InputError&) {
        return text;
    }
}

} // namespace

void checkWords(const NewStep& step) {
    NewStep words = step;
    for (Object& object : words.scene.objects)
        object.source = {}; // words can name an object, but need no mesh
    Progress progress;
    ModelLibrary library(progress);
    try {
        readLesson(fmt::format("version = {}\n{}", lessonFormatVersion, stepText(words, "step", {})), "step",
                   {std::nullopt, library});
    } catch (const InputError& error) {
        const std::string message = error.what();
        throw InputError(message.substr(message.find(' ') + 1)); // without the line of a file that nobody sees
    }
}

std::size_t appendStep(const Path& path, const NewStep& step, const LoadedModels& known) {
    std::error_code missing;
    EncodedText saved =
        readEncoding(std::filesystem::exists(path, missing) ? readFile(path, limits::textFileBytes) : "");
    if (trim(saved.text).empty())
        saved.text =
            fmt::format("version = {}\ntitle = {}\n", lessonFormatVersion, tomlText(escapeMarkup(textOf(path.stem()))));
    TomlTable file = TomlTable::parse(saved.text, textOf(path));
    const TomlValue* steps = file.value().item("step");
    if (!steps && !file.has("title") && !file.keys().empty())
        throw InputError(
            tr("{} is a scene, not a lesson. Choose a lesson, or type a new name.", textOf(path.filename())));

    const Path folder = absolutePath(path).parent_path();
    TomlEditor editor(saved.text, file.value());
    if (steps && !editor.isListOfSections(*steps))
        throw InputError(tr("{} has its steps in another form than [[step]], so none can be added after them. "
                            "Begin each with [[step]], or choose another lesson.",
                            textOf(path.filename())));
    editor.append(stepText(step, steps ? steps->key : "step", folder)); // TOML tells [[Step]] from [[step]]
    saved.text = editor.result();
    Progress progress;
    ModelLibrary library(progress, known);
    // Never write a lesson that would not open.
    const std::size_t count = readLesson(saved.text, textOf(path), {folder, library}).steps.size();
    saved.text = inCurrentVersion(saved.text, {folder, library});
    writeTextFile(path, encodeText(saved));
    return count;
}

} // namespace viewlab
