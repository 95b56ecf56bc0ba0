#include "mesh/companion.hpp"

#include "text/text.hpp"

namespace viewlab {

std::optional<Path> companionOf(const Path& model, std::string_view name) {
    const Path relative = pathFromText(replaceAll(name, "\\", "/")).lexically_normal();
    if (relative.empty() || relative.has_root_path() || *relative.begin() == ".." ||
        name.find(':') != std::string_view::npos)
        return std::nullopt;
    Path path = model.parent_path() / relative;
    std::error_code unknown;
    if (std::filesystem::exists(path, unknown))
        return path;
    // Windows and macOS would find it in another letter case.
    const Path folder = path.has_parent_path() ? path.parent_path() : ".";
    for (std::filesystem::directory_iterator at(folder, unknown), end; at != end; at.increment(unknown))
        if (lowerCase(textOf(at->path().filename())) == lowerCase(textOf(path.filename())))
            return at->path();
    return path;
}

} // namespace viewlab
