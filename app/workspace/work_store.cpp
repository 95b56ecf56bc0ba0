#include "workspace/work_store.hpp"

#include "base/error.hpp"
#include "base/limits.hpp"
#include "document/link.hpp"
#include "scene_io/display_file.hpp"
#include "text/translation.hpp"

#include <fmt/core.h>

#include <chrono>
#include <utility>

namespace viewlab {
namespace {

constexpr double restingSeconds = 0.3;

// A run keeps its scene as "unsaved-RUN", and each that it puts aside as "unsaved-RUN-TIME".
constexpr std::string_view copyPrefix = "unsaved-";

std::string ownCopyName(const Host& host) {
    return std::string(copyPrefix) + host.runName();
}

std::string runOfCopy(const std::string& name) {
    return name.substr(copyPrefix.size(), name.find('-', copyPrefix.size()) - copyPrefix.size());
}

bool isRemembered(Host& host, const std::string& name) {
    const std::vector<std::string> names = host.remembered();
    return std::find(names.begin(), names.end(), name) != names.end();
}

std::string unusedAsideName(Host& host) {
    // A browser's clock may stand still for many milliseconds.
    for (auto time = std::chrono::system_clock::now().time_since_epoch() / std::chrono::microseconds(1);; ++time)
        if (std::string name = ownCopyName(host) + "-" + std::to_string(time);
            !isRemembered(host, name) && !host.unstored.contains(name))
            return name;
}

void keepAside(Host& host, const std::string& name, const std::string& text) {
    try {
        host.remember(name, text);
    } catch (const InputError&) {
        host.unstored[name] = text;
    }
}

// A copy names its scene's file in a comment, so that saving it later still keeps what was written there by hand.
constexpr std::string_view fileComment = "# file = ";

std::string hashOf(const std::string& bytes) {
    return std::to_string(std::hash<std::string>()(bytes));
}

std::string textToKeep(const Document& document, const SourceFile& file) {
    const std::string comment =
        fmt::format("{}{{ path = {}, hash = \"{}\" }}\n", fileComment, tomlPath(textOf(file.path)), hashOf(file.bytes));
    return (file.path.empty() || document.lesson ? "" : comment) +
           fmt::format("version = {}\n", formatVersionFor(document)) + documentText(document);
}

/// Without its bytes if it has changed since, so that the change is noticed like any other.
SourceFile fileNamedIn(const std::string& copy) {
    SourceFile file;
    try {
        if (!copy.starts_with(fileComment))
            return file;
        auto keys = TomlTable::parse(copy.substr(2, copy.find('\n') - 2), "").table("file");
        if (!keys)
            return file;
        file.path = pathFromText(withCharactersAsBytes(keys->text("path").value_or("")));
        if (std::string bytes = readFile(file.path, limits::textFileBytes); hashOf(bytes) == keys->text("hash"))
            file.bytes = std::move(bytes);
        return file;
    } catch (const InputError&) {
        return file; // it has gone, and saving makes it anew
    }
}

} // namespace

Settings WorkStore::loadSettings() {
    Settings settings = readSettings(host_.recall("settings").value_or(""));
    settings_ = settings;
    return settings;
}

CourseProgress WorkStore::loadProgress() {
    return progress_.emplace(readProgress(host_.recall("progress").value_or("")));
}

void WorkStore::keepProgress(const CourseProgress& progress) {
    if (!progress_ || *progress_ == progress)
        return;
    const CourseProgress before = *std::exchange(progress_, progress);
    // Another window may have finished other steps. Only starting afresh takes a tick away.
    const bool startsAfresh = progress.finished.empty() && !before.finished.empty();
    CourseProgress all = progress;
    CourseProgress stored = readProgress(startsAfresh ? "" : host_.recall("progress").value_or(""));
    for (auto& [lesson, steps] : stored.finished)
        all.finished[lesson].merge(steps);
    host_.remember("progress", progressText(all));
}

double WorkStore::keep(const Workspace& work, const Settings& settings, double now) {
    Kept current{work.ownScene(), work.hasUnsavedWork()};
    if (host_.reloads())
        current = {current.own,
                   current.unsaved,
                   work.editor().scene,
                   work.display(),
                   work.knobs(),
                   work.lesson() ? work.lesson()->index : -1,
                   work.practice() ? std::optional(work.practice()->exercise.id) : std::nullopt};
    if (current != kept_) {
        kept_ = std::move(current);
        due_ = now + restingSeconds;
    }
    // The work comes first, because an error in the settings would leave nobody to call again. With an infinite
    // `now` it is written even if unchanged, in case the last write failed or the copy has been removed.
    const bool settingsChanged = settings_ && *settings_ != settings;
    if (now >= due_ || (settingsChanged && !std::isinf(due_))) {
        due_ = HUGE_VAL;
        keepWork(work);
    }
    if (settingsChanged) {
        const Settings before = *std::exchange(settings_, settings);
        const Settings stored = readSettings(host_.recall("settings").value_or(settingsText(before)));
        host_.remember("settings", settingsText(withChanges(stored, before, settings)));
    }
    keepProgress(work.course);
    return due_;
}

void WorkStore::keepWork(const Workspace& work) {
    std::optional<std::string> failure;
    const auto write = [&](const std::string& name, const Document& document) {
        try {
            host_.remember(name, textToKeep(document, work.sceneFile));
        } catch (const InputError& error) {
            failure = error.what();
        }
    };
    if (kept_.unsaved)
        write(ownCopyName(host_), documentOf(kept_.own));
    else
        host_.forget(ownCopyName(host_));
    if (host_.reloads()) {
        host_.forget("shown"); // if the write fails, an older one must not cover newer work
        write("shown", work.document());
    }
    if (!std::exchange(isFailing_, failure.has_value()) && failure)
        throw InputError(sentences({tr("No copy of unsaved work can be kept, so save yours."), *failure}));
}

std::string WorkStore::putAside(Host& host, const Workspace& work) {
    std::string name = unusedAsideName(host);
    keepAside(host, name, textToKeep(documentOf(work.ownScene()), work.sceneFile));
    return name;
}

std::vector<std::string> WorkStore::leftOver(Host& host) {
    std::vector<std::string> names = host.remembered();
    std::erase_if(names, [&](const std::string& name) {
        return !name.starts_with(copyPrefix) || name == ownCopyName(host) ||
               (runOfCopy(name) != host.runName() && host.isRunning(runOfCopy(name)));
    });
    // What a run had last is newer than all that it put aside, and "." sorts after "-".
    std::sort(names.begin(), names.end(), [](const std::string& a, const std::string& b) { return a + "." > b + "."; });
    return names;
}

WorkStore::BeforeReload WorkStore::beforeReload() {
    if (!host_.reloads())
        return {};
    return {host_.recall(ownCopyName(host_)), host_.recall("shown")};
}

std::string WorkStore::putAsideUnopened(const std::string& text) {
    std::string name = unusedAsideName(host_);
    if (!host_.rename(ownCopyName(host_), name))
        keepAside(host_, name, text);
    return name;
}

std::optional<std::string> WorkStore::copyNamed(Host& host, const std::string& name) {
    const auto found = host.unstored.find(name);
    return found == host.unstored.end() ? host.recall(name) : found->second;
}

void WorkStore::adopt(Host& host, const std::string& name) {
    if (host.unstored.erase(name) == 0)
        host.rename(name, ownCopyName(host));
}

void WorkStore::discard(Host& host, const std::string& name) {
    host.unstored.erase(name);
    host.forget(name);
}

Document WorkStore::read(const std::string& text, Progress& progress) {
    Document document = readDocumentText(text, tr("unsaved work"), Path(), progress);
    document.file = fileNamedIn(text);
    return document;
}

} // namespace viewlab
