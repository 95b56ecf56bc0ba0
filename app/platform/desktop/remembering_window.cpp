#include "platform/desktop/remembering_window.hpp"

#include "base/limits.hpp"
#include "platform/desktop/system.hpp"

#include <chrono>

namespace viewlab {

RememberingWindow::RememberingWindow()
    : folder_(settingsFolder()),
      runName_(std::to_string(std::chrono::system_clock::now().time_since_epoch() / std::chrono::milliseconds(1))) {}

std::optional<std::string> RememberingWindow::recall(const std::string& name) {
    if (std::error_code unknown; !std::filesystem::exists(pathOf(name), unknown))
        return std::nullopt;
    return readFile(pathOf(name), limits::textFileBytes);
}

void RememberingWindow::remember(const std::string& name, const std::string& text) {
    std::error_code reportedByTheWrite;
    std::filesystem::create_directories(folder_, reportedByTheWrite);
    writeFileAtomically(pathOf(name), text);
}

void RememberingWindow::forget(const std::string& name) {
    std::error_code alreadyGone;
    std::filesystem::remove(pathOf(name), alreadyGone);
}

std::vector<std::string> RememberingWindow::remembered() {
    std::vector<std::string> names;
    std::error_code noFolder;
    for (const auto& entry : std::filesystem::directory_iterator(folder_, noFolder))
        if (extensionOf(entry.path()) == ".toml")
            names.push_back(textOf(entry.path().stem()));
    return names;
}

} // namespace viewlab
