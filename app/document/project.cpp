#include "document/project.hpp"

#include "base/error.hpp"
#include "base/limits.hpp"
#include "diagnose/cpp/source_files.hpp"
#include "document/bundled.hpp"
#include "text/decode.hpp"
#include "text/source_kinds.hpp"
#include "text/source_map.hpp"
#include "text/text.hpp"
#include "text/translation.hpp"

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
    Path folder = absolutePath(paths.front());
    if (!isFolder(folder) || !folder.has_filename())
        folder = folder.parent_path();
    for (const Path& path : paths)
        while (!liesIn(absolutePath(path), folder) && folder != folder.parent_path())
            folder = folder.parent_path();
    return folder;
}

class Gatherer {
public:
    explicit Gatherer(Path folder) : folder_(std::move(folder)) {}

    void addFile(const Path& path) {
        const std::string name = nameOf(path);
        if (files_.contains(name))
            return;
        std::error_code unknown;
        if (const std::uintmax_t size = fs::file_size(path, unknown); !unknown && size > limits::codeBytes - bytes_)
            throw InputError(cpp::whyCodeIsTooLarge());
        bytes_ += (files_[name] = readFile(path, limits::codeBytes - bytes_)).size();
    }

    /// Links are not followed: they may go round in a circle, or lead out of the project.
    void addFolder(const Path& folder, bool isVendors, int depth = 0) {
        for (const Path& path : entriesOf(folder)) {
            std::error_code unknown;
            const fs::file_status status = fs::symlink_status(path, unknown);
            const std::string word = textOf(path.filename());
            const bool isCode = sourceKindOf(word) != SourceKind::Other;
            if (word.starts_with('.') || (!isCode && !isFolder(path)))
                continue;
            if (fs::is_directory(status) && depth < limits::nesting && !isBuildFolder(path) && !isLibraryFolder(path)) {
                const std::size_t before = files_.size();
                addFolder(path, isVendors || isVendorFolder(path), depth + 1);
                if (!isVendors && isVendorFolder(path))
                    leftOut_.insert(files_.size() == before ? nameOf(path) : nameOf(path) + "/…");
            } else if (fs::is_regular_file(status) && !isLibraryFile(path) &&
                       (!isVendors || isSmallMathsHeader(path)) &&
                       nameOf(path).find_first_of("\r\n") == std::string::npos) {
                addIfText(path);
            } else if (!isVendors) {
                leftOut_.insert(nameOf(path));
            }
        }
    }

    void addIncludesOf(const Path& file) {
        for (std::vector<Path> waiting{absolutePath(file)}; !waiting.empty();) {
            const Path includer = std::move(waiting.back());
            waiting.pop_back();
            for (const std::string& name :
                 cpp::quotedIncludesIn(decodeText(files_.at(nameOf(includer)), Readable::UnicodeOrGbk)))
                if (Path path = absolutePath(resolvedPath(pathFromText(name), includer.parent_path()));
                    isOwnCode(path) && !files_.contains(nameOf(path)) && addIfText(path))
                    waiting.push_back(std::move(path));
        }
    }

    Project project() {
        Project whole{folder_};
        whole.files.reserve(files_.size());
        for (auto& [name, bytes] : files_)
            whole.files.push_back({name, std::move(bytes)});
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
    std::string nameOf(const Path& path) const {
        return withValidCharacters(textOf(relativePath(absolutePath(path), folder_)));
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
        const std::string& bytes = file->second;
        if (bytes.find('\0') >= bytes.find_last_not_of('\0') || bytes.starts_with("\xFF\xFE") ||
            bytes.starts_with("\xFE\xFF"))
            return true;
        bytes_ -= bytes.size();
        leftOut_.insert(file->first);
        files_.erase(file);
        return false;
    }

    Path folder_;
    std::map<std::string, std::string> files_;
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

Project gatherProject(const std::vector<Path>& paths) {
    Gatherer gatherer(commonFolderOf(paths));
    for (const Path& path : paths)
        if (isFolder(path))
            gatherer.addFolder(path, false);
        else
            gatherer.addFile(path);
    if (paths.size() == 1 && !isFolder(paths.front()))
        gatherer.addIncludesOf(paths.front());
    Project project = gatherer.project();
    if (project.files.empty())
        throw InputError(
            sentences({tr("There is no C, C++ or shader file in {}.", textOf(project.folder)), project.leftOut}));
    if (project.text().size() > limits::codeBytes)
        throw InputError(cpp::whyCodeIsTooLarge());
    return project;
}

} // namespace viewlab
