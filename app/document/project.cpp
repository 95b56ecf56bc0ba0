#include "document/project.hpp"

#include "base/error.hpp"
#include "base/limits.hpp"
#include "diagnose/cpp/source_files.hpp"
#include "document/build_settings.hpp"
#include "document/bundled.hpp"
#include "text/decode.hpp"
#include "text/source_kinds.hpp"
#include "text/source_map.hpp"
#include "text/text.hpp"
#include "text/translation.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cstdint>
#include <map>
#include <set>

namespace viewlab {
namespace {

namespace fs = std::filesystem;

bool liesIn(const Path& path, const Path& folder) {
    const Path way = relativePath(path, folder);
    return way.is_relative() && (way.empty() || *way.begin() != "..");
}

bool isFolder(const Path& path) {
    std::error_code unknown;
    return fs::is_directory(path, unknown);
}

Path commonFolderOf(const std::vector<Path>& paths) {
    Path folder = paths.front();
    if (!isFolder(folder))
        folder = folder.parent_path();
    for (const Path& path : paths)
        while (!liesIn(path, folder) && folder != folder.parent_path())
            folder = folder.parent_path();
    return folder;
}

class Gatherer {
public:
    Gatherer(Path folder, const Project& known) : folder_(std::move(folder)), known_(known) {}

    void addFile(const Path& path) {
        const std::string name = nameOf(path);
        if (files_.contains(name))
            return;
        std::error_code error;
        const std::uintmax_t size = fs::file_size(path, error);
        if (!error && size > limits::codeBytes - bytes_)
            throw InputError(cpp::whyCodeIsTooLarge());
        const auto isIt = [&](const ProjectFile& file) { return file.name == name; };
        const auto known =
            error || size == 0 ? std::find_if(known_.files.begin(), known_.files.end(), isIt) : known_.files.end();
        files_[name] = known != known_.files.end()
                           ? *known
                           : ProjectFile{name, readFile(path, limits::codeBytes - bytes_), absolutePath(path)};
        bytes_ = std::min(bytes_ + files_[name].bytes.size(), limits::codeBytes);
    }

    void addFolder(const Path& folder, bool isVendors, int depth = 0) {
        constexpr std::size_t mostWatched = 500;
        if (!isVendors && folders_.size() < mostWatched)
            folders_.push_back(absolutePath(folder));
        for (const Path& path : entriesOf(folder))
            addEntry(path, isVendors, depth);
    }

    /// Links are not followed: they may go round in a circle, or lead out of the project.
    void addEntry(const Path& path, bool isVendors, int depth = 0) {
        std::error_code unknown;
        const fs::file_status status = fs::symlink_status(path, unknown);
        const std::string word = textOf(path.filename());
        if (!isVendors || fs::is_directory(status))
            settings_.consider(absolutePath(path));
        if (word.starts_with('.') || !isProjectPart(path))
            return;
        if (fs::is_directory(status) && depth < limits::nesting && !isBuildFolder(path) && !isLibraryFolder(path)) {
            const std::size_t before = files_.size();
            addFolder(path, isVendors || isVendorFolder(path), depth + 1);
            if (!isVendors && isVendorFolder(path))
                leftOut_.insert(files_.size() == before ? nameOf(path) : nameOf(path) + "/…");
        } else if (fs::is_regular_file(status) && !isLibraryFile(path) && (!isVendors || isSmallMathsHeader(path))) {
            addIfText(path);
        } else if (!isVendors) {
            leftOut_.insert(nameOf(path));
        }
    }

    void addIncludesOf(const Path& file) {
        if (decodeText(files_.at(nameOf(file)).bytes).starts_with(fileHeading)) // it holds them already
            return;
        for (const char* name : {"glm", "include/glm", "CMakeLists.txt", "Makefile"})
            if (sourceKindOf(textOf(file)) != SourceKind::Other)
                settings_.consider(folder_ / name);
        for (std::vector<Path> waiting{absolutePath(file)}; !waiting.empty();) {
            const Path includer = std::move(waiting.back());
            waiting.pop_back();
            for (const std::string& name :
                 cpp::quotedIncludesIn(decodeText(files_.at(nameOf(includer)).bytes, Readable::UnicodeOrGbk)))
                if (Path path = absolutePath(resolvedPath(pathFromText(name), includer.parent_path()));
                    isOwnCode(path) && !files_.contains(nameOf(path)) && addIfText(path))
                    waiting.push_back(std::move(path));
        }
    }

    Project project(std::vector<Path> given) {
        Project whole{.given = std::move(given), .folder = folder_, .watched = folders_};
        whole.files.reserve(files_.size() + 1);
        whole.watched.reserve(folders_.size() + files_.size());
        for (auto& [name, file] : files_) {
            whole.watched.push_back(file.path);
            whole.files.push_back(std::move(file));
        }
        if (std::string settings = settings_.textFor(whole); !settings.empty() && !whole.files.empty())
            whole.files.push_back({std::string(buildSettingsName), std::move(settings)});
        constexpr std::size_t mostNamed = 6;
        std::vector<std::string> names(leftOut_.begin(), leftOut_.end());
        if (names.size() > mostNamed) {
            names.resize(mostNamed);
            names.back() = tr("{} more", leftOut_.size() - mostNamed + 1);
        }
        if (!names.empty())
            whole.leftOut = tr("Left out, as libraries, builds, links or binary files: {}.", listWithAnd(names));
        return whole;
    }

private:
    /// Bytes that a heading cannot hold are spelt out, so that no two files have one name.
    std::string nameOf(const Path& path) const {
        const std::string bytes = textOf(relativePath(absolutePath(path), folder_));
        const bool isValid = withValidCharacters(bytes) == bytes;
        std::string name;
        for (const unsigned char byte : bytes)
            name += byte < ' ' || (byte > '~' && !isValid) ? fmt::format("%{:02X}", byte) : std::string(1, char(byte));
        return name;
    }

    std::vector<Path> entriesOf(const Path& folder) {
        std::vector<Path> entries;
        std::error_code error;
        for (fs::directory_iterator entry(folder, error); !error && entry != fs::directory_iterator();
             entry.increment(error)) {
            if (++entries_ > limits::folderEntries)
                throw InputError(tr("{} holds more than {} files. Give the folder that has your own source code.",
                                    textOf(folder_), limits::folderEntries));
            entries.push_back(entry->path());
        }
        if (error)
            throw InputError(tr("The folder {} cannot be read.", textOf(folder)));
        std::sort(entries.begin(), entries.end());
        return entries;
    }

    bool isOwnCode(const Path& path) const {
        std::error_code unknown;
        if (!liesIn(path, folder_) || sourceKindOf(textOf(path)) == SourceKind::Other ||
            !fs::is_regular_file(fs::symlink_status(path, unknown)) || isLibraryFile(path))
            return false;
        for (Path above = path.parent_path(); liesIn(above.parent_path(), folder_) && above != above.parent_path();
             above = above.parent_path())
            if (isLibraryFolder(above) || fs::is_symlink(above, unknown) ||
                (isVendorFolder(above) && !isSmallMathsHeader(path)))
                return false;
        return true;
    }

    bool addIfText(const Path& path) {
        addFile(path);
        const auto file = files_.find(nameOf(path));
        const std::string& bytes = file->second.bytes;
        if (bytes.find('\0') >= bytes.find_last_not_of('\0') || bytes.starts_with("\xFF\xFE") ||
            bytes.starts_with("\xFE\xFF"))
            return true;
        bytes_ -= bytes.size();
        leftOut_.insert(file->first);
        files_.erase(file);
        return false;
    }

    Path folder_;
    const Project& known_;
    std::map<std::string, ProjectFile> files_;
    std::vector<Path> folders_;
    BuildSettings settings_;
    std::set<std::string> leftOut_;
    std::size_t bytes_ = 0;
    std::size_t entries_ = 0;
};

/// It ends with its line, and nothing in it can be taken for a heading.
std::string textUnderHeading(const ProjectFile& file) {
    const std::string heading(fileHeading);
    std::string text =
        replaceAll("\n" + decodeText(file.bytes, Readable::UnicodeOrGbk), "\n" + heading, "\n " + heading);
    if (!text.ends_with('\n'))
        text += '\n';
    return text.substr(1);
}

} // namespace

std::string Project::bytes() const {
    std::string all;
    for (const ProjectFile& file : files)
        all += file.bytes;
    return all;
}

bool Project::hasHeadings() const {
    return files.size() != 1 || sourceKindOf(files.front().name) == SourceKind::Shader;
}

std::string Project::text() const {
    if (!hasHeadings())
        return decodeText(files.front().bytes, Readable::UnicodeOrGbk);
    std::string whole;
    for (const ProjectFile& file : files)
        whole += std::string(fileHeading) + file.name + "\n" + textUnderHeading(file);
    return whole;
}

std::string Project::validText() const {
    return withValidCharacters(text());
}

bool isProjectPart(const Path& path) {
    return sourceKindOf(textOf(path.filename())) != SourceKind::Other || isFolder(path);
}

Project gatherProject(std::vector<Path> paths, const Project& known) {
    const std::vector<Path> typed = paths; // a message names a file as the user did
    for (Path& path : paths) {
        path = absolutePath(path);
        path = path.has_filename() ? path : path.parent_path();
    }
    Gatherer gatherer(commonFolderOf(paths), known);
    for (std::size_t i = 0; i < paths.size(); ++i) {
        const Path& path = paths[i];
        if (!isFolder(path))
            gatherer.addFile(typed[i]);
        else if (paths.size() > 1 && (isBuildFolder(path) || isLibraryFolder(path) || isVendorFolder(path)))
            gatherer.addEntry(path, false); // all that lies in a folder was selected
        else
            gatherer.addFolder(path, false);
    }
    if (paths.size() == 1 && !isFolder(paths.front()))
        gatherer.addIncludesOf(paths.front());
    Project project = gatherer.project(std::move(paths));
    if (project.files.empty())
        throw InputError(
            sentences({tr("There is no C, C++ or shader file in {}.", textOf(project.folder)), project.leftOut}));
    if (project.text().size() > limits::codeBytes)
        throw InputError(cpp::whyCodeIsTooLarge());
    return project;
}

} // namespace viewlab
