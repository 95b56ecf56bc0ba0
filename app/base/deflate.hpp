// zlib streams and PNG files, both from stb.
#pragma once

#include "base/image.hpp"

#include <optional>
#include <string>

namespace viewlab {

std::string compressed(std::string bytes);
/// Nothing if the stream is damaged, or holds more than `limit` bytes.
std::optional<std::string> decompressed(std::string_view stream, std::size_t limit);

std::string pngOf(const Image& image);

} // namespace viewlab
