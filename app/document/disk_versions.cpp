#include "document/disk_versions.hpp"

#include "base/checksum.hpp"
#include "text/source_kinds.hpp"
#include "text/source_map.hpp"
#include "text/text.hpp"

#include <algorithm>
#include <vector>

namespace viewlab {
namespace {

struct NamedText {
    std::string name;
    std::string text;
};

std::string withLastLineEnded(std::string text) {
    if (!text.empty() && !text.ends_with('\n'))
        text += '\n';
    return text;
}

/// The same with a heading above it and without.
std::string versionOf(const NamedText& file) {
    return checksumOf(withLastLineEnded(file.text));
}

bool needsHeadings(const DiskVersions& versions) {
    return versions.latest.size() != 1 || sourceKindOf(versions.latest.begin()->first) == SourceKind::Shader;
}

std::vector<NamedText> filesIn(const std::string& text, const DiskVersions& versions) {
    if (!needsHeadings(versions))
        return {{versions.latest.begin()->first, text}};
    const SourceMap map(text);
    std::vector<NamedText> files;
    files.reserve(map.files().size());
    for (const SourceMap::File& file : map.files())
        files.push_back({file.name, text.substr(file.begin, file.end - file.begin)});
    return files;
}

auto findNamed(std::vector<NamedText>& files, const std::string& name) {
    return std::find_if(files.begin(), files.end(), [&](const NamedText& file) { return file.name == name; });
}

} // namespace

void DiskVersions::note(const Project& project) {
    latest.clear();
    for (const ProjectFile& file : project.files)
        latest[std::string(trim(file.name))];
    if (latest.empty())
        return;
    for (const NamedText& file : filesIn(project.validText(), *this))
        all.emplace(file.name, latest[file.name] = versionOf(file));
}

Reload::Reload(DiskVersions known, const Project& fresh) : known_(std::move(known)), freshText_(fresh.validText()) {
    fresh_.note(fresh);
}

std::string Reload::merged(const std::string& text) const {
    return carriedOver(text, false);
}

std::string Reload::withOwnChanges(const std::string& text) const {
    return carriedOver(text, true);
}

std::string Reload::carriedOver(const std::string& text, bool keepsConflicts) const {
    std::vector<NamedText> own = filesIn(text, known_);
    const auto isThere = [&](const auto& file) { return findNamed(own, file.first) != own.end(); };
    if (own.front().name.empty() || known_.latest.empty() ||
        !std::all_of(known_.latest.begin(), known_.latest.end(), isThere))
        return keepsConflicts ? text : freshText_; // it is not clear which text is whose
    std::vector<NamedText> files = filesIn(freshText_, fresh_);
    std::set<std::string> taken;
    for (NamedText& file : own) {
        const auto now = fresh_.latest.find(file.name);
        const auto before = known_.latest.find(file.name);
        const bool isFirst = taken.insert(file.name).second && now != fresh_.latest.end();
        const bool isUnchangedOnDisk = isFirst && before != known_.latest.end() && *before == *now;
        if (!isUnchangedOnDisk && (!keepsConflicts || known_.all.contains({file.name, versionOf(file)})))
            continue;
        if (isFirst)
            findNamed(files, file.name)->text = std::move(file.text);
        else
            files.push_back(std::move(file));
    }
    if (files.size() == 1 && !needsHeadings(fresh_))
        return std::move(files.front().text);
    std::string whole;
    for (const NamedText& file : files)
        whole = withLastLineEnded(std::move(whole)) + std::string(fileHeading) + file.name + "\n" + file.text;
    return withLastLineEnded(std::move(whole));
}

} // namespace viewlab
