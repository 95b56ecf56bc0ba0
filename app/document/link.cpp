#include "document/link.hpp"

#include "base/deflate.hpp"
#include "base/limits.hpp"
#include "lesson/lesson_file.hpp"
#include "scene/built_in.hpp"
#include "scene_io/display_file.hpp"
#include "text/numbers.hpp"
#include "text/text.hpp"
#include "text/translation.hpp"

#include <fmt/format.h>

namespace viewlab {
namespace {

constexpr int linkFormatVersion = 2;
constexpr Phrase linkAsFileName = phraseIn("in place of a file's name", "link");
constexpr std::string_view alphabet = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";

/// Regroups bits: eight at a time to six for base64, and back.
std::string regrouped(std::string_view input, int from, int to, bool pad) {
    std::string output;
    std::uint32_t bits = 0;
    int count = 0;
    for (const char unit : input) {
        bits = bits << from | static_cast<unsigned char>(unit);
        for (count += from; count >= to; count -= to)
            output += static_cast<char>(bits >> (count - to) & ((1U << to) - 1));
    }
    if (pad && count > 0)
        output += static_cast<char>(bits << (to - count) & ((1U << to) - 1));
    return output;
}

/// FNV-1a. It tells a link that a chat program cut or changed; it is no defence against forgery.
std::string checksumOf(std::string_view text) {
    std::uint32_t hash = 2166136261U;
    for (const char letter : text)
        hash = (hash ^ static_cast<unsigned char>(letter)) * 16777619U;
    return fmt::format("{:08x}", hash);
}

void replaceModelFiles(Scene& scene) {
    const Object cube = builtInObjects("cube").front();
    for (int i = 0; scene.has(i); ++i) {
        if (!scene.objects[i].source.isFile)
            continue;
        const Bounds bounds = scene.objects[i].mesh->bounds;
        scene.objects[i].source = {};
        scene.objects[i].mesh = nullptr;
        Object standIn = cube;
        standIn.name = "box for " + scene.objects[i].name; // untranslated: it is saved in the link
        standIn.colour = scene.objects[i].colour;
        standIn.transform = {bounds.centre(), Vec3(0), bounds.size()};
        addObjects(scene, {standIn}, i);
    }
}

/// A built-in lesson may gain steps in a later release, so a number would not do.
bool namesItsStep(const Document& document) {
    return document.lesson && !document.lesson->id.empty();
}

/// A link that has no id for its step was made when the lessons had other steps.
void findStep(Document& document, const std::optional<std::string>& id, int number) {
    const std::vector<LessonStep>& steps = document.lesson->steps;
    document.step = std::min(number, static_cast<int>(steps.size())) - 1;
    document.isOfEarlierLesson = namesItsStep(document) && !id;
    for (int i = 0; i < static_cast<int>(steps.size()) && namesItsStep(document); ++i)
        if (id ? steps[i].id == *id : std::count(steps[i].wasNumbers.begin(), steps[i].wasNumbers.end(), number) > 0)
            document.step = i;
}

ExerciseId readExerciseId(TomlTable& keys) {
    ExerciseId id;
    assignIfGiven(id.kind, keys.choice("kind", exerciseKindNames));
    assignIfGiven(id.seed, keys.whole("seed", 0, largestSeed));
    if (const auto name = keys.text("convention"))
        id.convention = keys.at("convention", [&] { return engineNamed(*name); });
    keys.finish();
    return id;
}

} // namespace

int formatVersionFor(const Document& document) {
    return namesItsStep(document) || document.exercise
               ? 2
               : formatVersionFor(document.snapshot.scene, document.snapshot.display);
}

bool usesModelFiles(const Scene& scene) {
    return std::any_of(scene.objects.begin(), scene.objects.end(),
                       [](const Object& object) { return object.source.isFile; });
}

std::string documentText(const Document& document) {
    if (const auto& id = document.exercise)
        // untranslated: TOML
        return fmt::format("[exercise]\nkind = {}\nseed = {}\nconvention = {}\n", tomlText(exerciseKindNames[id->kind]),
                           id->seed, tomlText(id->convention.name));
    const Snapshot& snapshot = document.snapshot;
    std::string text;
    if (const auto& lesson = document.lesson)
        text = fmt::format("{} = {}\nlesson_step = {}\n", lesson->id.empty() ? "lesson_text" : "lesson",
                           tomlText(lesson->id.empty() ? lesson->source : lesson->id), document.step + 1);
    if (namesItsStep(document))
        text += fmt::format("step_id = {}\n", tomlText(document.lesson->steps[document.step].id));
    text += sceneKeysText(snapshot.scene, {{}, "", true});
    if (const std::string show = displayKeysText(snapshot.scene, snapshot.display); !show.empty())
        text += "[show]\n" + show;
    text += snapshot.knobs.empty() ? "" : "[knobs]\n";
    for (const auto& [name, value] : snapshot.knobs)
        text += fmt::format("{} = {}\n", tomlText(name), formatExact(value));
    return text;
}

Document readDocumentText(std::string text, const std::string& name, const std::optional<Path>& folder,
                          Progress& progress) {
    ModelLibrary library(progress);
    TomlTable keys = TomlTable::parse(std::move(text), name);
    keys.requireVersion(linkFormatVersion);
    LessonPointer lesson;
    if (const auto id = keys.text("lesson"))
        lesson = builtInLesson(*id);
    if (const auto source = keys.text("lesson_text"))
        // Translators: {} is a file's name, or "link". A message about a fault begins with this.
        lesson = std::make_shared<const Lesson>(readLesson(*source, tr("{}'s lesson", name), {folder, library}));
    const int stepNumber = keys.whole("lesson_step", 1, limits::lessonSteps).value_or(1);
    const std::optional<std::string> stepId = keys.text("step_id");

    Scene scene = defaultScene();
    readSceneKeys(keys, scene, {folder, library});
    Document document = documentOf(scene);
    readDisplay(keys, scene, document.snapshot.display);
    if (auto exercise = keys.table("exercise"))
        document.exercise = readExerciseId(*exercise);
    auto knobs = keys.table("knobs");
    if (lesson) {
        document.lesson = lesson;
        findStep(document, stepId, stepNumber);
        document.snapshot.knobs = lesson->steps[document.step].start.knobs;
        for (auto& [knob, value] : document.snapshot.knobs)
            assignIfGiven(value, knobs ? knobs->number(knob) : std::nullopt);
    }
    keys.finish();
    document.models = library.loaded();
    return document;
}

std::string linkFragment(const Document& document) {
    Document portable = document;
    replaceModelFiles(portable.snapshot.scene);
    const auto needsFiles = [](const LessonStep& step) {
        const auto playsFiles = [](const Option& option) {
            return option.played && usesModelFiles(option.played->scene);
        };
        return usesModelFiles(step.start.scene) ||
               (step.prediction &&
                std::any_of(step.prediction->options.begin(), step.prediction->options.end(), playsFiles)) ||
               (step.prediction && usesModelFiles(step.prediction->revealed.scene)) ||
               (step.task && usesModelFiles(step.task->solution.scene));
    };
    if (portable.lesson && std::any_of(portable.lesson->steps.begin(), portable.lesson->steps.end(), needsFiles))
        portable.lesson = nullptr;
    const std::string text = documentText(portable);
    if (text.size() > limits::linkBytes)
        throw InputError(tr("This scene is too large for a link. Save it as a file and send that."));
    try {
        Progress progress;
        readDocumentText(text, tr(linkAsFileName), std::nullopt, progress);
    } catch (const InputError& error) {
        throw InputError(tr("No link was made, because it would not open. {} Save the scene as a file and send that.",
                            error.what()));
    }
    std::string payload = regrouped(compressed(text), 8, 6, true);
    for (char& digit : payload)
        digit = alphabet[static_cast<unsigned char>(digit)];
    return fmt::format("v{}.{}.{}", formatVersionFor(portable), checksumOf(payload), payload);
}

bool looksLikeLink(std::string_view text) {
    return text.starts_with("#v") ||
           (text.find("://") != std::string_view::npos && text.find('#') != std::string_view::npos);
}

Document documentOfLink(std::string_view link) {
    const auto damaged = [] {
        return InputError(
            tr("The link is damaged, perhaps cut short on its way. Ask for it again, and copy all of it."));
    };
    link = trim(link);
    const std::vector<std::string> parts = split(link.substr(link.rfind('#') + 1), '.');
    const auto version = parts.size() > 1 && parts[0].starts_with('v') ? parseNumber(parts[0].substr(1)) : std::nullopt;
    if (version && *version > linkFormatVersion)
        throw InputError(tr("The link was made by a newer viewlab. Update viewlab, or open the link in a browser."));
    if (!version || parts.size() < 3 || link.size() > 2 * limits::linkBytes)
        throw damaged();
    std::string payload =
        parts[2].substr(0, parts[2].find_first_not_of(alphabet)); // a sentence may have gone on after it
    if (checksumOf(payload) != parts[1])
        throw damaged();
    for (char& digit : payload)
        digit = static_cast<char>(alphabet.find(digit));
    auto text = decompressed(regrouped(payload, 6, 8, false), limits::linkBytes);
    if (!text)
        throw damaged();
    Progress progress;
    return readDocumentText(std::move(*text), tr(linkAsFileName), std::nullopt, progress);
}

} // namespace viewlab
