#include "workspace/code_editor.hpp"
#include "text/splice.hpp"

#include <algorithm>

namespace viewlab {
namespace {

constexpr double secondsBeforeAReview = 0.5;

} // namespace

bool CodeEditor::settle(bool gestureContinues, double now) {
    constexpr double secondsOfAPause = 1;
    constexpr std::size_t mostBytesToUndo = 64 << 20; // each step is a whole text
    std::size_t bytes = 0;
    const auto isTooOld = [&](const std::string& text) { return (bytes += text.size()) > mostBytesToUndo; };
    history.past.erase(history.past.begin(), std::find_if(history.past.rbegin(), history.past.rend(), isTooOld).base());
    return !gestureContinues && now > typedAt_ + secondsOfAPause && history.commit(paste.text);
}

void CodeEditor::type(std::string text, double now) {
    constexpr std::size_t bytesOfACharacter = 4;
    if (const Splice splice = spliceBetween(paste.text, text);
        std::max(splice.removed, splice.inserted.size()) > bytesOfACharacter) {
        replace(std::move(text)); // a paste, or a selection that goes
    } else {
        paste.text = std::move(text);
        typedAt_ = now;
    }
    constexpr std::size_t mostBytesAtOnce = 4 << 10;
    reviewDue_ = paste.text.size() > mostBytesAtOnce ? now + secondsBeforeAReview : -HUGE_VAL;
}

void CodeEditor::drag(std::string text, double now) {
    paste.text = std::move(text);
    constexpr std::size_t mostBytesAtOnce = 20 << 10; // more than for keys, as the picture should follow a drag
    reviewDue_ = paste.text.size() > mostBytesAtOnce ? now + secondsBeforeAReview : -HUGE_VAL;
}

void CodeEditor::replace(std::string text) {
    history.commit(paste.text);
    paste.text = std::move(text);
    typedAt_ = reviewDue_ = -HUGE_VAL;
}

} // namespace viewlab
