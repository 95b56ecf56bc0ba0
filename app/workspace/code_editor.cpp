#include "workspace/code_editor.hpp"

#include <algorithm>

namespace viewlab {

Splice spliceBetween(const std::string& from, const std::string& to) {
    const auto isInsideCharacter = [&](std::size_t byte) { return (from[byte] & 0xC0) == 0x80; };
    std::size_t head = std::mismatch(from.begin(), from.end(), to.begin(), to.end()).first - from.begin();
    while (head > 0 && isInsideCharacter(head))
        --head;
    const auto skipped = static_cast<std::ptrdiff_t>(head);
    std::size_t tail =
        std::mismatch(from.rbegin(), from.rend() - skipped, to.rbegin(), to.rend() - skipped).first - from.rbegin();
    while (tail > 0 && isInsideCharacter(from.size() - tail))
        --tail;
    return {head, from.size() - head - tail, to.substr(head, to.size() - head - tail)};
}

bool CodeEditor::settle(bool gestureContinues, double now) {
    constexpr double secondsOfAPause = 1;
    return !gestureContinues && now > typedAt_ + secondsOfAPause && history.commit(paste.text);
}

void CodeEditor::type(std::string text, double now) {
    constexpr std::size_t bytesOfACharacter = 4;
    if (const Splice splice = spliceBetween(paste.text, text);
        std::max(splice.removed, splice.inserted.size()) > bytesOfACharacter)
        return replace(std::move(text)); // a paste, or a selection that goes
    paste.text = std::move(text);
    typedAt_ = now;
}

void CodeEditor::replace(std::string text) {
    history.commit(paste.text);
    paste.text = std::move(text);
    typedAt_ = -HUGE_VAL;
}

} // namespace viewlab
