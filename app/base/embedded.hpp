// The shaders, lessons and fonts that are inside the program.
#pragma once

#include <string_view>
#include <vector>

namespace viewlab {

/// A file that the build compiled into the program.
struct EmbeddedFile {
    std::string_view name; ///< such as "shaders/scene.vert" or "fonts/text"
    std::string_view bytes;
};

std::vector<EmbeddedFile> embeddedAssets();
std::vector<EmbeddedFile> embeddedFonts();

std::string_view embeddedFile(std::string_view name);
std::vector<EmbeddedFile> embeddedFolder(std::string_view folder);

} // namespace viewlab
