// Paths and whole files, handled alike on every system.
#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace viewlab {

using Path = std::filesystem::path;

// Paths are UTF-8 inside the program, whatever the system uses.
Path pathFromText(std::string_view text);
std::string textOf(const Path& path);

// MinGW's library takes \\server\share for a folder of the current drive. Use these three in place of its absolute,
// lexically_normal and lexically_relative, and in place of / where the right side may be absolute.

/// From the root, without any "." or "..". Links are not followed.
Path absolutePath(const Path& path);

/// The way from `folder` to `path`, or the absolute path if that is on another drive or network share.
Path relativePath(const Path& path, const Path& folder);

/// What `path` means in a file that lies in `folder`.
Path resolvedPath(const Path& path, const Path& folder);

/// In lower case, with its dot.
std::string extensionOf(const Path& path);

/// Throws an InputError if the file cannot be read or is larger than `sizeLimit` bytes.
std::string readFile(const Path& path, std::size_t sizeLimit);

/// Writes beside the target and renames, so a failure at any point leaves the old file whole.
void writeFileAtomically(const Path& path, std::string_view bytes);

} // namespace viewlab
