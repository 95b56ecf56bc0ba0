#include "document/project_edits.hpp"

#include "base/error.hpp"
#include "diagnose/review/review.hpp"
#include "text/decode.hpp"
#include "text/source_map.hpp"
#include "text/text.hpp"
#include "text/translation.hpp"

#include <algorithm>

namespace viewlab {
namespace {

template <class Files>
auto* namesakeIn(Files& files, const ProjectFile& file) {
    const auto found =
        std::find_if(files.begin(), files.end(), [&](const ProjectFile& one) { return one.name == file.name; });
    return found == files.end() ? nullptr : &*found;
}

/// Takes back what was added to put `original` under a heading.
std::string asInFile(std::string text, const std::string& original) {
    const std::string heading(fileHeading);
    if (("\n" + original).find("\n" + heading) != std::string::npos)
        text = replaceAll("\n" + text, "\n " + heading, "\n" + heading).substr(1);
    if (!original.empty() && !original.ends_with('\n') && text.ends_with('\n'))
        text.pop_back();
    return text;
}

} // namespace

std::optional<std::vector<ProjectFile>> editsIn(const std::string& text, const Project& project) {
    const SourceMap map(text);
    if (project.hasHeadings() && map.files().size() != project.files.size())
        return std::nullopt;
    std::vector<ProjectFile> edits;
    for (std::size_t i = 0; i < project.files.size(); ++i) {
        const ProjectFile& file = project.files[i];
        const SourceMap::File& part = map.files()[i];
        if (project.hasHeadings() && part.name != trim(file.name))
            return std::nullopt;
        const std::string original = pastedTextOf(file.bytes);
        if (!project.hasHeadings() && map.files().size() > 1 && text.starts_with(fileHeading) &&
            !original.starts_with(fileHeading))
            return std::nullopt; // Undo has brought back a file that has gone
        std::string edited =
            project.hasHeadings() ? asInFile(text.substr(part.begin, part.end - part.begin), original) : text;
        if (edited != original)
            edits.push_back({file.name, std::move(edited), file.path});
    }
    return edits;
}

std::vector<ProjectFile> filesToSave(const std::string& text, const Project& project) {
    auto edits = editsIn(text, project);
    if (!edits)
        throw InputError(tr("Nothing was saved: a line that begins with {} was changed, so it is not clear which text "
                            "belongs to which file. Undo that, or use Save as to write it all into one file.",
                            trim(fileHeading)));
    for (ProjectFile& edit : *edits) {
        if (edit.path.empty())
            throw InputError(tr("Nothing was saved: {} is not a file. Undo your change to it, and make it in your "
                                "project's build.",
                                edit.name));
        try {
            edit.bytes = savedLike(namesakeIn(project.files, edit)->bytes, edit.bytes, true);
        } catch (const InputError& error) {
            throw InputError(project.hasHeadings() ? edit.name + ": " + error.what() : error.what());
        }
    }
    // One file alone is handed over even if it is unchanged, and one that has gone is made anew.
    for (const ProjectFile& file : project.files)
        if (std::error_code unknown; !file.path.empty() && !namesakeIn(*edits, file) &&
                                     (project.files.size() == 1 || !std::filesystem::exists(file.path, unknown)))
            edits->push_back(file);
    return std::move(*edits);
}

} // namespace viewlab
