#include "document/build_settings.hpp"

#include "base/error.hpp"
#include "base/limits.hpp"
#include "diagnose/cpp/scanner.hpp"
#include "text/decode.hpp"
#include "text/source_kinds.hpp"
#include "text/text.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace viewlab {
namespace {

std::string textIfReadable(const Path& path) try {
    std::error_code unknown;
    return std::filesystem::is_regular_file(path, unknown) ? decodeText(readFile(path, limits::codeBytes)) : "";
} catch (const InputError&) {
    return "";
}

/// 95 for 0.9.5, as GLM_VERSION was then. Zero if the header does not say.
int glmVersionIn(const std::string& header) {
    const std::vector<cpp::Token> tokens = cpp::scan(header);
    int version = 0;
    for (const auto& [name, weight] :
         {std::pair("GLM_VERSION_MAJOR", 100), {"GLM_VERSION_MINOR", 10}, {"GLM_VERSION_PATCH", 1}})
        for (std::size_t i = 1; i + 1 < tokens.size(); ++i)
            if (tokens[i - 1].is("define") && tokens[i].is(name) && isDigit(tokens[i + 1].text[0])) {
                version += weight * (tokens[i + 1].text[0] - '0');
                break;
            }
    return version;
}

bool hasOutsideComments(const std::string& script, const std::string& word) {
    const std::vector<std::string> lines = split(script, '\n');
    return std::any_of(lines.begin(), lines.end(), [&](const std::string& line) {
        return line.find(word) < std::min(line.find('#'), line.find("<!--"));
    });
}

/// The script of one folder may be for another program than those beside it.
bool governsAllSources(const Path& script, const Project& project) {
    const std::string folder = textOf(script.parent_path() / "");
    return std::all_of(project.files.begin(), project.files.end(), [&](const ProjectFile& file) {
        return sourceKindOf(file.name) != SourceKind::Source || textOf(file.path).starts_with(folder);
    });
}

} // namespace

void BuildSettings::consider(const Path& path) {
    const std::string name = textOf(path.filename());
    if (isBuildScript(name))
        scripts_.push_back(path);
    if (!lowerCase(name).starts_with("glm"))
        return;
    for (const char* root : {"", "glm", "include/glm"})
        for (const char* header : {"detail/setup.hpp", "core/setup.hpp"})
            if (const int version = glmVersionIn(textIfReadable(path / root / header)))
                glmVersions_.emplace(version, path);
}

std::string BuildSettings::textFor(const Project& project) const {
    std::string text;
    const auto define = [&](const std::string& macro, const Path& source) { // untranslated: C++
        text += fmt::format("#define {} // {}\n", macro, textOf(relativePath(source, project.folder)));
    };
    const bool isOld = glmVersions_.size() == 1 && glmVersions_.begin()->first < 99;
    if (isOld)
        define(fmt::format("{} {}", "GLM_VERSION", glmVersions_.begin()->first), glmVersions_.begin()->second);
    for (const Path& path : scripts_) {
        const std::string script = governsAllSources(path, project) ? textIfReadable(path) : "";
        for (const std::string macro :
             {"GLM_FORCE_RADIANS", "GLM_FORCE_DEPTH_ZERO_TO_ONE", "GLM_FORCE_LEFT_HANDED", "GLM_FORCE_CTOR_INIT"})
            if ((isOld || macro != "GLM_FORCE_RADIANS") && hasOutsideComments(script, macro) &&
                text.find(macro) == std::string::npos)
                define(macro, path);
    }
    return text;
}

} // namespace viewlab
