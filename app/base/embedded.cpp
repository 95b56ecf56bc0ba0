#include "base/embedded.hpp"

#include <stdexcept>
#include <string>

namespace viewlab {

std::string_view embeddedFile(std::string_view name) {
    for (const EmbeddedFile& file : name.starts_with("fonts/") ? embeddedFonts() : embeddedAssets())
        if (file.name == name)
            return file.bytes;
    throw std::logic_error("the build did not embed " + std::string(name));
}

std::vector<EmbeddedFile> embeddedFolder(std::string_view folder) {
    std::vector<EmbeddedFile> files = embeddedAssets();
    std::erase_if(files, [&](const EmbeddedFile& file) { return !file.name.starts_with(folder); });
    return files;
}

} // namespace viewlab
