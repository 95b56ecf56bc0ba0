#include "document/document_text.hpp"

#include "base/limits.hpp"
#include "document/migrations.hpp"
#include "lesson/lesson_file.hpp"
#include "scene/built_in.hpp"
#include "scene_io/display_file.hpp"
#include "text/numbers.hpp"

#include <fmt/format.h>

namespace viewlab {
namespace {

/// A built-in lesson may gain steps in a later release, so its step is found by an id.
void findStep(TomlTable& keys, Document& document) {
    const int number = keys.whole("lesson_step", 1, limits::lessonSteps).value_or(1);
    const std::optional<std::string> id = keys.text("step_id");
    if (!document.lesson)
        return;
    const Lesson& lesson = *document.lesson;
    document.step = std::min(number, static_cast<int>(lesson.steps.size())) - 1;
    if (!lesson.id.empty() && id)
        assignIfGiven(document.step, lesson.stepWithId(*id));
    else if (!lesson.id.empty())
        migrateStepNumber(document, number);
}

} // namespace

std::string snapshotText(const Snapshot& snapshot, const std::string& prefix) {
    std::string text = sceneKeysText(snapshot.scene, {{}, prefix, true});
    if (const std::string show = displayKeysText(snapshot.scene, snapshot.display) + pasteKeysText(snapshot.paste);
        !show.empty())
        text += "[" + prefix + "show]\n" + show;
    text += snapshot.knobs.empty() ? "" : "[" + prefix + "knobs]\n";
    for (const auto& [name, value] : snapshot.knobs)
        text += fmt::format("{} = {}\n", tomlText(name), formatExact(value));
    return text;
}

Snapshot readSnapshot(TomlTable& keys, const ModelFolder& folder, const LessonStep* step) {
    Snapshot snapshot{defaultScene()};
    readSceneKeys(keys, snapshot.scene, folder);
    snapshot.display.observer = reframed(snapshot.scene.viewing);
    readShowSection(keys, snapshot.scene, snapshot.display, snapshot.paste);
    std::optional<TomlTable> knobs = keys.table("knobs");
    if (!step)
        return snapshot;
    snapshot.paste = snapshot.paste == Paste() ? step->start.paste : snapshot.paste;
    snapshot.knobs = step->start.knobs;
    for (auto& [name, value] : snapshot.knobs)
        assignIfGiven(value, knobs ? knobs->number(name) : std::nullopt);
    return snapshot;
}

std::optional<ExerciseId> readExerciseId(TomlTable& keys) {
    std::optional<TomlTable> section = keys.table("exercise");
    if (!section)
        return std::nullopt;
    ExerciseId id;
    assignIfGiven(id.kind, section->choice("kind", exerciseKindNames));
    assignIfGiven(id.seed, section->whole("seed", 0, largestSeed));
    if (const auto name = section->text("convention"))
        id.convention = section->at("convention", [&] { return engineNamed(*name); });
    section->finish();
    return id;
}

std::string documentText(const Document& document) {
    if (const auto& id = document.exercise)
        // untranslated: TOML
        return fmt::format("[exercise]\nkind = {}\nseed = {}\nconvention = {}\n", tomlText(exerciseKindNames[id->kind]),
                           id->seed, tomlText(id->convention.name));
    std::string text;
    if (const LessonPointer& lesson = document.lesson) {
        text = lesson->id.empty() ? fmt::format("lesson_text = {}\n", tomlText(lesson->source))
                                  : fmt::format("lesson = {}\nstep_id = {}\n", tomlText(lesson->id),
                                                tomlText(lesson->steps[document.step].id));
        text += fmt::format("lesson_step = {}\n", document.step + 1);
    }
    return text + snapshotText(document.snapshot);
}

Document readDocumentText(std::string text, const std::string& name, const std::optional<Path>& folder,
                          Progress& progress) {
    ModelLibrary library(progress);
    TomlTable keys = TomlTable::parse(std::move(text), name);
    keys.requireVersion(folder ? keptWorkFormatVersion : linkFormatVersion);
    Document document;
    if (const auto id = keys.text("lesson"))
        document.lesson = builtInLesson(*id);
    if (const auto source = keys.text("lesson_text"))
        // Translators: {} is a file's name, or "link". A message about a fault begins with this.
        document.lesson =
            std::make_shared<const Lesson>(readLesson(*source, tr("{}'s lesson", name), {folder, library}));
    findStep(keys, document);
    document.snapshot =
        readSnapshot(keys, {folder, library}, document.lesson ? &document.lesson->steps[document.step] : nullptr);
    document.exercise = readExerciseId(keys);
    document.work = folder ? keys.table("work") : std::nullopt;
    keys.finish();
    document.models = library.loaded();
    document.cameras = viewsOf(document.models, document.snapshot.scene);
    return document;
}

} // namespace viewlab
