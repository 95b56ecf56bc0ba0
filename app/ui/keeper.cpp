#include "ui/keeper.hpp"

#include "export/link.hpp"

#include <chrono>

namespace viewlab {
namespace {

constexpr double restingSeconds = 0.3;
constexpr std::size_t mostKept = 10;

std::string textToKeep(const Document& document) {
    return "version = 1\n" + documentText(document);
}

} // namespace

Settings Keeper::loadSettings() {
    Settings settings = readSettings(host_.recall("settings").value_or(""));
    settings_ = settings;
    return settings;
}

double Keeper::keep(const Workspace& work, const Settings& settings, double now) {
    if (settings_ && *settings_ != settings) {
        settings_ = settings;
        host_.remember("settings", settingsText(settings));
    }
    Kept current{work.ownScene(), work.hasUnsavedWork()};
    if (host_.reloads())
        current = {current.own,  current.unsaved, work.editor.scene,
                   work.display, work.knobs,      work.lesson ? work.lesson->index : -1};
    if (current != kept_) {
        kept_ = std::move(current);
        due_ = now + restingSeconds;
    } else if (std::isinf(due_)) {
        return due_;
    }
    if (now < due_)
        return due_;

    due_ = HUGE_VAL;
    if (kept_.unsaved)
        host_.remember("unsaved-" + host_.runName(), textToKeep(documentOf(kept_.own)));
    else
        host_.forget("unsaved-" + host_.runName());
    if (host_.reloads())
        host_.remember("shown", textToKeep(work.document()));
    return due_;
}

std::string Keeper::putAside(Host& host, const Scene& scene) {
    const auto now = std::chrono::system_clock::now().time_since_epoch();
    std::string name = "unsaved-" + host.runName() + "-" + std::to_string(now / std::chrono::microseconds(1));
    host.remember(name, textToKeep(documentOf(scene)));
    return name;
}

std::vector<std::string> Keeper::leftOver(Host& host) {
    std::vector<std::string> names = host.remembered();
    std::erase_if(names, [&](const std::string& name) {
        return !name.starts_with("unsaved-") || name == "unsaved-" + host.runName();
    });
    std::sort(names.rbegin(), names.rend());
    for (; names.size() > mostKept; names.pop_back())
        host.forget(names.back());
    return names;
}

std::vector<std::string> Keeper::beforeReload() {
    std::vector<std::string> texts;
    for (const std::string& name : {"unsaved-" + host_.runName(), std::string("shown")})
        if (const auto text = host_.reloads() ? host_.recall(name) : std::nullopt)
            texts.push_back(*text);
    return texts;
}

Document Keeper::read(const std::string& text, Progress& progress) {
    return readDocumentText(text, "unsaved work", Path(), progress);
}

} // namespace viewlab
