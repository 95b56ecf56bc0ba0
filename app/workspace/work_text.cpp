#include "workspace/work_text.hpp"

#include "base/checksum.hpp"
#include "base/limits.hpp"
#include "document/document_text.hpp"
#include "document/link.hpp"
#include "document/migrations.hpp"
#include "lesson/lesson_file.hpp"
#include "scene/built_in.hpp"
#include "scene_io/toml_editor.hpp"
#include "text/numbers.hpp"
#include "text/splice.hpp"
#include "text/text.hpp"

#include <fmt/format.h>

namespace viewlab {
namespace {

constexpr int mostBytes = 1 << 30;

TomlKey flagIfSet(const char* name, bool isSet) {
    return {name, {"true"}, !isSet};
}

TomlKey listIfAny(const char* name, const std::vector<std::string>& items) {
    return {name, {"[" + join(items, ", ") + "]"}, items.empty()};
}

/// Each text as a change to the one nearer the present. A browser has little room, so the furthest may be left out.
std::vector<std::string> splicesOf(const std::string& present, const std::vector<std::string>& texts) {
    constexpr std::size_t room = 4 * limits::pastedBytes;
    std::vector<std::string> splices;
    const std::string* nearer = &present;
    for (std::size_t used = 0, i = texts.size(); i-- > 0 && used < room; nearer = &texts[i]) {
        const Splice splice = spliceBetween(*nearer, texts[i]);
        splices.push_back( // untranslated: TOML
            fmt::format("{{ at = {}, remove = {}, insert = {} }}", splice.at, splice.removed,
                        tomlText(splice.inserted)));
        used += splices.back().size();
    }
    return splices;
}

std::vector<std::string> readSplices(TomlTable& keys, const char* key, std::string text) {
    std::vector<std::string> texts;
    for (TomlTable& splice : keys.tables(key)) {
        const std::size_t at = splice.whole("at", 0, mostBytes).value_or(0);
        texts.push_back(text.replace(std::min(at, text.size()), splice.whole("remove", 0, mostBytes).value_or(0),
                                     splice.text("insert").value_or("")));
    }
    return {texts.rbegin(), texts.rend()};
}

std::string historyText(const CodeEditor& code) {
    History<std::string> history = code.history;
    history.commit(code.paste.text);
    return linesOf({listIfAny("undo", splicesOf(code.paste.text, history.past)),
                    listIfAny("redo", splicesOf(code.paste.text, history.future))});
}

void readHistory(TomlTable& keys, CodeEditor& code) {
    const std::string& text = code.paste.text;
    code.history = {text, readSplices(keys, "undo", text), readSplices(keys, "redo", text)};
}

std::string lastGoodText(const Editor& editor) {
    return editor.problem() && editor.hadGoodCamera() ? viewingKeysText(editor.drawable().viewing, "last_good.") : "";
}

void readLastGood(TomlTable& keys, Editor& editor) {
    if (auto camera = keys.table("last_good")) {
        Scene good = editor.scene;
        good.viewing = {};
        readViewing(*camera, good.viewing);
        Scene broken = std::exchange(editor, Editor(good)).scene;
        editor.scene = std::move(broken);
    }
}

std::string ownKeysText(const ExploreWork& work) {
    return linesOf({flagIfSet("unsaved", work.isUnsaved()),
                    flagIfSet("view_only", !work.isUnsaved() && work.holdsWork())}) +
           lastGoodText(work.bench.editor);
}

void readOwnKeys(TomlTable& keys, ExploreWork& work) {
    readLastGood(keys, work.bench.editor);
    if (keys.flag("unsaved") == true)
        work.savedScene = {};
    if (keys.flag("view_only") == true)
        work.savedDisplay = {};
}

std::string versionsText(const DiskVersions& versions) {
    std::vector<std::string> items;
    items.reserve(versions.all.size());
    for (const auto& [name, checksum] : versions.all) {
        const auto latest = versions.latest.find(name);
        const bool isLatest = latest != versions.latest.end() && latest->second == checksum;
        items.push_back( // untranslated: TOML
            fmt::format("{{ name = {}, checksum = {}, latest = {} }}", tomlText(name), tomlText(checksum), isLatest));
    }
    return linesOf({listIfAny("on_disk", items)});
}

void readVersions(TomlTable& keys, DiskVersions& versions) {
    for (TomlTable& version : keys.tables("on_disk")) {
        const std::pair one{version.text("name").value_or(""), version.text("checksum").value_or("")};
        versions.all.insert(one);
        if (version.flag("latest") == true)
            versions.latest.insert(one);
    }
}

std::string ownKeysText(const CodeWork& work) {
    return linesOf({flagIfSet("unsaved", work.isUnsaved()),
                    flagIfSet("own_objects", work.bench.editor.scene.objects != work.borrowed.objects)}) +
           (work.file.path.empty() ? "" : versionsText(work.versions)) + historyText(work.code) +
           lastGoodText(work.bench.editor) + viewingKeysText(work.borrowed.viewing, "borrowed.");
}

void readOwnKeys(TomlTable& keys, CodeWork& work) {
    work.savedText = keys.flag("unsaved") == true ? "" : work.code.paste.text;
    if (keys.flag("own_objects") != true)
        work.borrowed = {work.borrowed.viewing, work.bench.editor.scene.objects, work.bench.editor.scene.light};
    if (auto borrowed = keys.table("borrowed"))
        readViewing(*borrowed, work.borrowed.viewing);
    readVersions(keys, work.versions);
    readHistory(keys, work.code);
    readLastGood(keys, work.bench.editor);
}

std::string ownKeysText(const PracticeRun& run) {
    std::string text = fmt::format("open_part = {}\n", run.index + 1);
    for (const PartAttempt& attempt : run.attempts()) {
        std::vector<std::string> typed(attempt.typed.size());
        std::transform(attempt.typed.begin(), attempt.typed.end(), typed.begin(), tomlText);
        text += "[[work.part]]\n" + linesOf({listIfAny("typed", typed), flagIfSet("checked", attempt.mark.has_value()),
                                             flagIfSet("solution", attempt.showsSolution)});
    }
    return text;
}

void readOwnKeys(TomlTable& keys, PracticeRun& run) {
    std::vector<TomlTable> parts = keys.tables("part");
    for (run.index = 0; run.index < std::min(parts.size(), run.attempts().size()); ++run.index) {
        TomlTable& part = parts[run.index];
        const std::vector<std::string> typed = part.texts("typed");
        for (std::size_t i = 0; i < std::min(typed.size(), run.attempt().typed.size()); ++i)
            run.type(i, typed[i]);
        if (part.flag("checked") == true)
            run.check();
        if (part.flag("solution") == true)
            run.toggleSolution();
    }
    run.index = keys.whole("open_part", 1, static_cast<int>(run.attempts().size())).value_or(1) - 1;
}

std::string stepText(const LessonRun& run) {
    std::vector<std::string> guesses;
    guesses.reserve(run.guesses.size());
    for (const int option : run.guesses)
        guesses.push_back(std::to_string(option + 1));
    std::vector<std::string> blanks;
    for (const auto& [name, typed] : run.typed) {
        const auto checked = run.checked.find(name);
        const bool hasValue = checked != run.checked.end() && std::isfinite(checked->second);
        // untranslated: TOML
        blanks.push_back(fmt::format("{{ name = {}, typed = {}{} }}", tomlText(name), tomlText(typed),
                                     hasValue ? ", checked = " + formatExact(checked->second) : ""));
    }
    return "[[work.step]]\n" +
           linesOf({{"number", {std::to_string(run.index + 1)}},
                    {"id", {tomlText(run.step().id)}, run.step().id.empty()},
                    {"lines_shown", {std::to_string(run.linesShown)}, run.linesShown == 0},
                    listIfAny("guesses", guesses),
                    listIfAny("blanks", blanks),
                    flagIfSet("revealed", run.revealed),
                    flagIfSet("answered_rightly", run.answeredRightly),
                    flagIfSet("hinted", run.hinted),
                    flagIfSet("solution_shown", run.solutionWasShown)}) +
           historyText(run.code) + lastGoodText(run.bench.editor) + snapshotText(run.snapshot(), "work.step.");
}

StepState readStepState(TomlTable& keys) {
    StepState progress{keys.whole("lines_shown", 0, mostBytes).value_or(0)};
    if (const TomlValue* guesses = keys.find("guesses"))
        for (const TomlValue& option : guesses->items)
            progress.guesses.push_back(static_cast<int>(std::clamp(option.number, 0.0, 1e6)) - 1);
    for (TomlTable& blank : keys.tables("blanks")) {
        const std::string name = blank.text("name").value_or("");
        progress.typed[name] = blank.text("typed").value_or("");
        if (const auto value = blank.number("checked"))
            progress.checked[name] = *value;
    }
    progress.revealed = keys.flag("revealed") == true;
    progress.answeredRightly = keys.flag("answered_rightly") == true;
    progress.hinted = keys.flag("hinted") == true;
    progress.solutionWasShown = keys.flag("solution_shown") == true;
    return progress;
}

std::string ownKeysText(const LessonWork& work) {
    std::string text = linesOf(
        {{"convention", {tomlText(conventionNames[work.convention])}}, {"title", {tomlText(work.lesson->title)}}});
    for (const auto& [index, run] : work.runs)
        text += run.holdsWork() ? stepText(run) : "";
    return text;
}

void readOwnKeys(TomlTable& keys, LessonWork& work) {
    assignIfGiven(work.convention, keys.choice("convention", conventionNames));
    work.runs.clear();
    Progress progress;
    ModelLibrary library(progress, work.models);
    const Lesson& lesson = *work.lesson;
    for (TomlTable& step : keys.tables("step")) {
        const int number = step.whole("number", 1, limits::lessonSteps).value_or(1);
        const auto index =
            lesson.id.empty() ? std::optional(number - 1) : lesson.stepWithId(step.text("id").value_or(""));
        if (!index || *index >= std::ssize(lesson.steps))
            continue;
        LessonRun run(work.lesson, *index, readSnapshot(step, {Path(), library}, &lesson.steps[*index]), work.models);
        run.takeProgress(readStepState(step));
        readHistory(step, run.code);
        readLastGood(step, run.bench.editor);
        work.runs.emplace(*index, std::move(run));
    }
    const int shown = work.index;
    if (!work.runs.contains(shown))
        work.goTo(shown);
}

Path pathIn(std::optional<TomlTable>& work) {
    return pathFromText(withCharactersAsBytes(work ? work->text("path").value_or("") : ""));
}

/// Without its bytes if it has changed since, so that the change is noticed like any other.
SourceFile fileNamedIn(std::optional<TomlTable> work) {
    SourceFile file{pathIn(work)};
    try {
        const std::string bytes = file.path.empty() ? "" : readFile(file.path, limits::textFileBytes);
        file.bytes = work && checksumOf(bytes) == work->text("checksum") ? bytes : "";
        return file;
    } catch (const InputError&) {
        return file; // it has gone, and saving makes it anew
    }
}

/// Without its files if they have changed since, for the same reason.
Project projectNamedIn(TomlTable work, const Path& path) {
    Project named{.given = {path}, .folder = path};
    if (work.has("paths"))
        named.given.clear();
    for (const std::string& one : work.texts("paths"))
        named.given.push_back(pathFromText(withCharactersAsBytes(one)));
    named.given.resize(std::max<std::size_t>(named.given.size(), 1), path);
    named.watched = named.given;
    try {
        Project now = gatherProject(named.given);
        if (checksumOf(now.bytes()) == work.text("checksum"))
            return now;
        return named;
    } catch (const InputError&) {
        return named;
    }
}

std::string firstLineOfCode(const std::string& text) {
    for (const std::string& line : split(text, '\n'))
        if (const std::string_view words = trim(line);
            words.size() > 2 && !words.starts_with('#') && !words.starts_with("using "))
            return std::string(words);
    return std::string(trim(text));
}

} // namespace

std::string workText(const Work& work, const std::string& name) {
    Document document = documentOf(work);
    if (placeOf(work) == Place::MyCode) {
        Snapshot& snapshot = document.snapshot;
        snapshot.display.tab = snapshot.paste.isWalked ? snapshot.display.tab : Tab::Check;
        // The code must open even if a model has gone. Explore keeps the models.
        snapshot.scene.objects = usesModelFiles(snapshot.scene) ? defaultScene().objects : snapshot.scene.objects;
    }
    const SourceFile& file = document.file;
    std::vector<std::string> paths;
    for (const Path& path : document.project.given)
        if (!file.path.empty() && document.project.given.size() > 1)
            paths.push_back(tomlPath(textOf(path)));
    return fmt::format("version = {}\n{}\n[work]\n", keptWorkFormatVersion, documentText(document)) +
           linesOf({{"name", {tomlText(name)}},
                    {"path", {tomlPath(textOf(file.path))}, file.path.empty()},
                    listIfAny("paths", paths),
                    {"checksum", {tomlText(checksumOf(file.bytes))}, file.path.empty()}}) +
           std::visit([](const auto& one) { return ownKeysText(one); }, work);
}

Document readWorkText(const std::string& text, Progress& progress) {
    const std::string name = tr("unsaved work");
    const std::optional<TomlTable> work = TomlTable::parse(text, name).table("work");
    SourceFile file = work ? fileNamedIn(work) : migrateFileComment(text);
    Document document = readDocumentText(text, name, file.path.parent_path(), progress);
    document.file = std::move(file);
    if (work && document.place() == Place::MyCode && !document.file.path.empty()) {
        document.project = projectNamedIn(*work, document.file.path);
        document.file.bytes = document.project.bytes();
    }
    return document;
}

Work resumedWork(const Document& document) {
    Work work = workOf(document);
    if (std::optional<TomlTable> keys = document.work)
        std::visit([&](auto& one) { readOwnKeys(*keys, one); }, work);
    return work;
}

std::string withoutMissingModels(const std::string& text) {
    std::string result;
    bool wasMissing = false;
    for (const std::string& line : split(text, '\n')) {
        const std::string mesh =
            line.starts_with("mesh = ") ? TomlTable::parse(line, "").text("mesh").value_or("") : "";
        std::error_code unknown;
        const bool isMissing = namesAFile(mesh) && !std::filesystem::exists(modelPath(mesh, {}), unknown);
        if (!std::exchange(wasMissing, isMissing) || !line.starts_with("part = "))
            result += (isMissing ? "mesh = \"none\"" : line) + "\n"; // untranslated: TOML
    }
    return result.substr(0, result.size() - 1);
}

bool isViewOnly(const std::string& text) {
    return text.find("\nview_only = true\n") != std::string::npos; // untranslated: TOML. Parsing would slow the start.
}

std::string describeWork(const std::string& text) {
    TomlTable keys = TomlTable::parse(text, tr("unsaved work"));
    std::optional<TomlTable> work = keys.table("work");
    const std::string file = textOf(pathIn(work).filename());
    if (const auto id = readExerciseId(keys))
        return tr("Practice: {}", tr("{}, seed {}", titleOf(id->kind), id->seed));
    for (const LessonEntry& entry : builtInLessons())
        if (keys.text("lesson") == entry.id)
            return tr("Lesson {}, step {}: {}", entry.number,
                      keys.whole("lesson_step", 1, limits::lessonSteps).value_or(1), entry.shownTitle());
    if (keys.has("lesson_text"))
        return tr("Lesson: {}", work ? work->text("title").value_or(file) : file);
    if (auto show = keys.table("show"); show && (show->has("pasted") || show->text("tab") == tabNames[Tab::Check])) {
        const std::string code = show->text("pasted").value_or("");
        const int lines = lineAt(code, code.size());
        return code.empty() ? tr("Code that was cleared. Undo brings it back.")
                            : trCount("Code, {} line: {}", "Code, {} lines: {}", lines,
                                      file.empty() ? firstLineOfCode(code) : file);
    }
    std::vector<std::string> words;
    if (!file.empty())
        words.push_back(file);
    else if (std::vector<TomlTable> objects = keys.tables("object"); !objects.empty())
        words.push_back(shownName(objects.front().text("name").value_or("")));
    Viewing viewing;
    readViewing(keys, viewing);
    const Vec3& eye = viewing.camera.eye;
    words.push_back(projectionWords[viewing.projection.kind]);
    words.push_back(tr("eye ({}, {}, {})", formatShort(eye.x, 3), formatShort(eye.y, 3), formatShort(eye.z, 3)));
    return tr("Scene: {}", listWithCommas(words));
}

} // namespace viewlab
