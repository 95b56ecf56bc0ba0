#include "mesh/companion.hpp"

#include "base/error.hpp"
#include "text/text.hpp"
#include "text/translation.hpp"

namespace viewlab {
namespace {

#ifdef __EMSCRIPTEN__
constexpr bool isWebPage = true;
#else
constexpr bool isWebPage = false;
#endif

bool isThere(const Path& path) {
    std::error_code unknown;
    return std::filesystem::exists(path, unknown);
}

} // namespace

std::optional<Path> companionOf(const Path& model, std::string_view name) {
    const Path written = pathFromText(replaceAll(name, "\\", "/")).lexically_normal();
    const Path relative = isWebPage ? written.filename() : written;
    if (relative.empty() || relative.has_root_path() || *relative.begin() == ".." ||
        name.find(':') != std::string_view::npos)
        return std::nullopt;
    Path path = model.parent_path() / relative;
    if (isThere(path))
        return path;
    // Windows and macOS would find it in another letter case.
    const Path folder = path.has_parent_path() ? path.parent_path() : ".";
    std::error_code unknown;
    for (std::filesystem::directory_iterator at(folder, unknown), end; at != end; at.increment(unknown))
        if (lowerCase(textOf(at->path().filename())) == lowerCase(textOf(path.filename())))
            return at->path();
    return path;
}

std::string howToSupplyBuffer() {
    return isWebPage ? tr("Open the model again and select both files, or export one .glb file.")
                     : tr("Put it beside the model, or export one .glb file.");
}

Path pathAsGiven(const Path& path, const Path& folder) {
    const Path given = folder / path.filename();
    return isWebPage && !folder.empty() && !isThere(path) && isThere(given) ? given : path;
}

void requireGiven(const Path& model) {
    if (isWebPage && !isThere(model))
        throw InputError(tr("this page does not have the model {}. Open it first, or select it together with the "
                            "scene or lesson.",
                            textOf(model.filename())));
}

} // namespace viewlab
