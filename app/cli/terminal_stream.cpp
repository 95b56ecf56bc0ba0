#include "cli/terminal_stream.hpp"

#include "text/text.hpp"

#include <fmt/core.h>

#include <optional>
#include <string>
#include <string_view>

namespace viewlab {
namespace {

bool controlsTerminal(char32_t c) {
    const bool isControl = (c < 0x20 && c != '\t' && c != '\n') || (c >= 0x7F && c < 0xA0);
    const bool reordersLines = (c >= 0x2028 && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
    return isControl || reordersLines;
}

std::string withControlsSpeltOut(std::string_view text) {
    std::string shown;
    while (!text.empty()) {
        const auto byte = static_cast<unsigned char>(text.front());
        const std::optional<char32_t> character = takeCharacter(text);
        if (!character)
            shown += fmt::format("\\x{:02x}", byte);
        else if (controlsTerminal(*character))
            shown += fmt::format("\\u{:04x}", static_cast<unsigned>(*character));
        else
            appendUtf8(shown, *character);
    }
    return shown;
}

} // namespace

TerminalStream::TerminalStream(std::ostream& terminal) : std::ostream(this), terminal_(terminal) {
    setf(unitbuf);
}

int TerminalStream::sync() {
    terminal_ << withControlsSpeltOut(str());
    str("");
    return terminal_.flush() ? 0 : -1;
}

} // namespace viewlab
