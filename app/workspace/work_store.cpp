#include "workspace/work_store.hpp"

#include "text/numbers.hpp"
#include "text/text.hpp"
#include "workspace/work_text.hpp"

namespace viewlab {
namespace {

constexpr std::string_view keptPrefix = "unsaved-";

/// The browser gives each tab its own texts of these names.
std::string nameForReload(Place place, bool isShown) {
    return isShown ? "shown" : "shown-" + keyOf(place);
}

struct KeptName {
    std::string run;
    std::string time; ///< earlier releases gave none to a run's last scene
    std::string key;  ///< nor this, since they kept only scenes

    explicit KeptName(const std::string& name) {
        std::vector<std::string> parts = split(name.substr(keptPrefix.size()), '-');
        parts.resize(std::max<std::size_t>(parts.size(), 3));
        run = parts[0];
        time = parts[1];
        key = parts[2].empty() ? keyOf(Place::Explore) : join({parts.begin() + 2, parts.end()}, "-");
    }
};

} // namespace

std::string WorkStore::keptName(const std::string& name) const {
    return std::string(keptPrefix) + host_.runName() + "-" + name;
}

std::string WorkStore::claim(const std::string& key) {
    // A browser's clock may stand still for many milliseconds.
    const long long now = std::chrono::system_clock::now().time_since_epoch() / std::chrono::microseconds(1);
    lastTime_ = std::max(now, lastTime_ + 1);
    std::string name = std::to_string(lastTime_) + "-" + key;
    open_.insert(keptName(name));
    return name;
}

std::string WorkStore::adopt(const std::string& kept, const std::string& key) {
    std::string name = claim(key);
    unstored_.erase(kept);
    host_.rename(kept, keptName(name));
    return name;
}

void WorkStore::write(const std::string& kept, const std::string& text) {
    if (const auto before = written_.find(kept); before != written_.end() && before->second == text)
        return;
    try {
        host_.remember(kept, text);
        written_[kept] = text;
        unstored_.erase(kept);
    } catch (const InputError& error) {
        if (unstored_.empty())
            failure_ = sentences({tr("No copy of unsaved work can be kept, so save yours."), error.what()});
        if (!kept.starts_with(keptPrefix))
            host_.forget(kept); // after a reload, an older one must not cover newer work
        written_.erase(kept);
        unstored_[kept] = text;
    }
}

void WorkStore::keep(const OpenWork& open, bool isShown) {
    const Place place = placeOf(open.work);
    // The code and the problem are there again at the next start, even if they could be had elsewhere.
    const auto* code = std::get_if<CodeWork>(&open.work);
    const bool isKept = holdsWork(open.work) || place == Place::Practice || (code && !code->code.paste.text.empty());
    const std::string text = isKept || host_.reloads() ? workText(open.work, open.name) : "";
    if (isKept)
        write(keptName(open.name), text);
    else
        discard(keptName(open.name));
    if (host_.reloads())
        write(nameForReload(place, isShown), text);
    if (host_.reloads() && isShown)
        discard(nameForReload(place, false));
    for (const auto& [kept, waiting] : std::map(unstored_))
        if (kept.starts_with(keptPrefix) && !open_.contains(kept))
            write(kept, waiting);
}

std::optional<std::string> WorkStore::putAside(const OpenWork& open) {
    std::string kept = keptName(open.name);
    open_.erase(kept);
    if (!holdsWork(open.work)) {
        discard(kept);
        return std::nullopt;
    }
    written_.erase(kept);
    write(kept, workText(open.work, open.name));
    written_.erase(kept);
    return kept;
}

std::string WorkStore::supersede(const std::string& kept) {
    auto waiting = unstored_.extract(kept);
    std::string renamed = keptName(adopt(kept, "replaced." + KeptName(kept).key));
    open_.erase(renamed);
    if (waiting)
        unstored_[renamed] = std::move(waiting.mapped());
    return renamed;
}

std::vector<std::string> WorkStore::earlier(const std::string& key) const {
    const std::vector<std::string> stored = host_.remembered();
    std::set<std::string> all(stored.begin(), stored.end());
    for (const auto& [kept, text] : unstored_)
        all.insert(kept);
    std::vector<std::string> names;
    for (const std::string& kept : all) {
        if (!kept.starts_with(keptPrefix) || open_.contains(kept))
            continue;
        const KeptName name(kept);
        if ((key.empty() || name.key == key || name.key.starts_with(key + ".")) &&
            (name.run == host_.runName() || !host_.isRunning(name.run)))
            names.push_back(kept);
    }
    // A name without a time is the newest of its run, and "." sorts after "-".
    std::sort(names.begin(), names.end(), [](const std::string& a, const std::string& b) { return a + "." > b + "."; });
    return names;
}

std::optional<std::string> WorkStore::textOf(const std::string& kept) const {
    const auto found = unstored_.find(kept);
    return found == unstored_.end() ? host_.recall(kept) : found->second;
}

void WorkStore::discard(const std::string& kept) {
    written_.erase(kept);
    unstored_.erase(kept);
    host_.forget(kept);
}

std::optional<std::chrono::system_clock::time_point> WorkStore::timeOf(const std::string& kept) {
    const KeptName name(kept);
    const std::optional<double> microseconds =
        parseNumber(name.time.empty() ? name.run.substr(0, name.run.find('_')) + "000" : name.time);
    if (!microseconds || !(*microseconds > 1e15 && *microseconds < 9e15))
        return std::nullopt;
    return std::chrono::system_clock::time_point(std::chrono::microseconds(std::llround(*microseconds)));
}

std::vector<std::string> WorkStore::beforeReload() {
    std::vector<std::string> texts;
    const auto add = [&](const std::string& name) {
        if (const std::optional<std::string> text = host_.reloads() ? host_.recall(name) : std::nullopt)
            texts.push_back(*text);
    };
    for (const Place place : {Place::Explore, Place::Lesson, Place::Practice, Place::MyCode})
        add(nameForReload(place, false));
    add(nameForReload(Place::Explore, true));
    return texts;
}

std::string WorkStore::keptNameOf(const std::string& text) {
    std::string name;
    try {
        if (auto work = TomlTable::parse(text, "").table("work"))
            name = work->text("name").value_or("");
    } catch (const InputError&) {
        name.clear(); // whoever opens it is told why
    }
    std::string kept = keptName(name.empty() ? claim(keyOf(Place::Explore)) : name);
    open_.erase(kept);
    if (!host_.recall(kept))
        write(kept, text);
    return kept;
}

} // namespace viewlab
