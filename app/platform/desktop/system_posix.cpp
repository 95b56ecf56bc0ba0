#ifndef _WIN32

#include "platform/desktop/system.hpp"
#include "platform/window.hpp"
#include "text/text.hpp"

#include <csignal>
#include <cstdlib>

#ifdef __APPLE__
#include <CoreFoundation/CFLocale.h>
#endif

namespace viewlab {
namespace {

std::string environmentText(const char* name) {
    const char* value = std::getenv(name);
    return value ? value : "";
}

/// macOS sets no variables for a program that is started by a click.
std::vector<std::string> languagesOfDesktop() {
    std::vector<std::string> languages;
#ifdef __APPLE__
    const std::unique_ptr<const __CFArray, decltype(&CFRelease)> list(CFLocaleCopyPreferredLanguages(), CFRelease);
    for (CFIndex i = 0; list && i < CFArrayGetCount(list.get()); ++i)
        if (char tag[64]; CFStringGetCString(static_cast<CFStringRef>(CFArrayGetValueAtIndex(list.get(), i)), tag,
                                             sizeof tag, kCFStringEncodingUTF8))
            languages.emplace_back(tag);
#endif
    return languages;
}

} // namespace

Path settingsFolder() {
    if (const char* folder = std::getenv("XDG_CONFIG_HOME"); folder && *folder == '/')
        return Path(folder) / "viewlab";
    const char* home = std::getenv("HOME");
    return (home ? Path(home) / ".config" : std::filesystem::temp_directory_path()) / "viewlab";
}

std::optional<Path> systemFileChooser(GLFWwindow* /*owner*/, const FileRequest& /*request*/) {
    return std::nullopt;
}

void becomeWindowProgram() {
    std::signal(SIGPIPE, SIG_IGN); // Wayland hands the clipboard over through a pipe
}

void stopBeingTopmost(GLFWwindow* /*window*/) {}

void allowInputMethod(GLFWwindow* /*window*/, bool /*allowed*/) {} // X11's needs more: see x11_input_method.hpp

void placeInputMethod(GLFWwindow* /*window*/, const Rect& /*caret*/) {}

// gettext's rules, but no locale need be installed.
std::vector<std::string> systemLanguages() {
    std::string locale;
    for (const char* name : {"LC_ALL", "LC_MESSAGES", "LANG"})
        locale = locale.empty() ? environmentText(name) : locale;
    if (locale.empty())
        return languagesOfDesktop();
    if (locale == "C" || locale == "POSIX" || locale.starts_with("C."))
        return {};
    std::vector<std::string> languages = split(environmentText("LANGUAGE"), ':');
    std::erase(languages, "");
    languages.push_back(locale);
    return languages;
}

std::vector<std::string> startProgram(int count, char** arguments) {
    std::signal(SIGXFSZ, SIG_IGN); // a write past a quota is then an error that can be explained
    // X11 spends a tenth of a render reading its table of accent keys. No other thread may be running for setenv.
    if (count > 1 && std::string_view(arguments[1]) == "render")
        setenv("XCOMPOSEFILE", "/dev/null", 1);
    return {arguments + std::min(count, 1), arguments + count};
}

void showFatalError(const std::string& /*message*/) {}

} // namespace viewlab

#endif
