#include "workspace/code_editor.hpp"
#include "text/splice.hpp"

#include <algorithm>

namespace viewlab {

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
