#include "text/files.hpp"

#include "base/error.hpp"
#include "text/text.hpp"
#include "text/translation.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <memory>
#include <random>

#ifdef _WIN32
#include <io.h>
#else
#include <unistd.h>
#endif

namespace viewlab {
namespace {

namespace fs = std::filesystem;

struct CloseFile {
    void operator()(std::FILE* file) const { std::fclose(file); }
};
using File = std::unique_ptr<std::FILE, CloseFile>;

File openFile(const Path& path, bool forWriting) {
#ifdef _WIN32
    return File(_wfopen(path.c_str(), forWriting ? L"wb" : L"rb"));
#else
    return File(std::fopen(path.c_str(), forWriting ? "wb" : "rb"));
#endif
}

bool flushToDisk(std::FILE* file) {
#ifdef _WIN32
    return std::fflush(file) == 0 && _commit(_fileno(file)) == 0;
#else
    return std::fflush(file) == 0 && fsync(fileno(file)) == 0;
#endif
}

/// On Windows "c:" or "//server/share", which no ".." can leave. Elsewhere there is only one root, and this is empty.
std::string volumeOf([[maybe_unused]] const Path& path) {
#ifdef _WIN32
    const std::string text = lowerCase(textOf(path));
    if (!text.starts_with("//"))
        return lowerCase(textOf(path.root_name()));
    const std::size_t share = text.find('/', text.starts_with("//?/unc/") ? 8 : 2);
    return text.substr(0, share == std::string::npos ? share : text.find('/', share + 1));
#else
    return "";
#endif
}

/// So that a write replaces what a link points to, and not the link.
Path behindLinks(const Path& path) {
    std::error_code unknown;
    const Path target = fs::is_symlink(path, unknown) ? fs::canonical(path, unknown) : path;
    return target.empty() ? path : target;
}

/// The system gives its causes in English. The usual ones are translated.
std::string shownCause(const std::string& cause) {
    constexpr std::array usual{
        phrase("No such file or directory"), phrase("Permission denied"),       phrase("Is a directory"),
        phrase("Not a directory"),           phrase("No space left on device"), phrase("Read-only file system"),
        phrase("File name too long")};
    const auto found = std::find(usual.begin(), usual.end(), Phrase{cause});
    return found != usual.end() ? tr(*found) : cause;
}

std::string sizeInWords(std::size_t bytes) {
    return bytes >= 1 << 20 ? fmt::format("{} MB", bytes >> 20) : fmt::format("{} KB", bytes >> 10);
}

} // namespace

Path pathFromText(std::string_view text) {
    return {std::u8string(text.begin(), text.end())};
}

std::string textOf(const Path& path) {
#ifdef _WIN32
    std::u8string text = path.u8string(); // MinGW's generic form drops one of a server's two slashes
    std::replace(text.begin(), text.end(), u8'\\', u8'/');
#else
    const std::u8string text = path.generic_u8string();
#endif
    return {text.begin(), text.end()};
}

Path absolutePath(const Path& path) {
#ifdef _WIN32
    const std::unique_ptr<wchar_t, void (*)(void*)> full(_wfullpath(nullptr, path.c_str(), 0), std::free);
    return full ? Path(full.get()) : path;
#else
    return (path.empty() ? fs::current_path() : fs::absolute(path)).lexically_normal();
#endif
}

Path relativePath(const Path& path, const Path& folder) {
    const Path to = absolutePath(path);
    const Path from = absolutePath(folder);
    const std::string volume = volumeOf(to);
    const auto onVolume = [&](const Path& whole) {
        const std::string rest = textOf(whole).substr(volume.size());
        return pathFromText(rest.empty() ? "/" : rest);
    };
    return volume == volumeOf(from) ? onVolume(to).lexically_relative(onVolume(from)) : to;
}

Path resolvedPath(const Path& path, const Path& folder) {
    return volumeOf(path).empty() ? folder / path : path;
}

std::string extensionOf(const Path& path) {
    return lowerCase(textOf(path.extension()));
}

std::string readFile(const Path& path, std::size_t sizeLimit) {
    const auto unreadable = [&] {
        return InputError(tr("{}: cannot be read: {}. Check the name and the folder.", textOf(path),
                             shownCause(std::strerror(errno))));
    };
    const File file = openFile(path, false);
    if (!file)
        throw unreadable();
    std::error_code unknownSize; // a pipe has none
    const std::uintmax_t size = fs::file_size(path, unknownSize);
    const bool tooLarge = !unknownSize && size > sizeLimit;
    std::string bytes;
    bytes.reserve(unknownSize || tooLarge ? 0 : size);
    std::string block(1 << 16, '\0');
    while (const std::size_t count = std::fread(block.data(), 1, block.size(), file.get())) {
        bytes.append(block, 0, count);
        if (tooLarge || bytes.size() > sizeLimit)
            throw InputError(tr("{}: is larger than {}, the limit for this kind of file. Check that it is "
                                "the right file, or make it smaller.",
                                textOf(path), sizeInWords(sizeLimit)));
    }
    if (std::ferror(file.get()) != 0)
        throw unreadable();
    return bytes;
}

void writeFileAtomically(const Path& path, std::string_view bytes) {
    std::error_code ignored;
    const Path target = behindLinks(path);
    Path temporary = target;
    temporary += fmt::format(".{:08x}.tmp", std::random_device()());
    const auto failure = [&](const std::string& cause) {
        fs::remove(temporary, ignored);
        return InputError(
            tr("{}: cannot be written: {}. Nothing was changed; try another folder or name.", textOf(path), cause));
    };

    const fs::file_status old = fs::status(target, ignored);
    if (fs::exists(old) && !fs::is_regular_file(old))
        throw failure(tr("it is not an ordinary file"));
    if (fs::exists(old) && (old.permissions() & fs::perms::owner_write) == fs::perms::none)
        throw failure(tr("it is read-only"));
    File file = openFile(temporary, true);
    const bool written =
        file && std::fwrite(bytes.data(), 1, bytes.size(), file.get()) == bytes.size() && flushToDisk(file.get());
    const std::string cause = std::strerror(errno);
    file.reset();
    if (!written)
        throw failure(shownCause(cause));
    if (fs::exists(old))
        fs::permissions(temporary, old.permissions(), ignored);
    std::error_code error;
    fs::rename(temporary, target, error);
    if (error)
        throw failure(shownCause(error.message()));
}

} // namespace viewlab
