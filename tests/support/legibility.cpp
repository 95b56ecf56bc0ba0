#include "support/legibility.hpp"

#include <fmt/format.h>

namespace viewlab::test {
namespace {

/// A glyph's box has a blank edge of about a pixel.
Rect inkOf(const DrawnText& text, double scale) {
    return text.ink.grown(-1.25 / scale);
}

bool isCutOff(const DrawnText& text, const Rect& ink, const Rect& screen) {
    Rect seen = text.clip.within(screen).grown(0.5);
    if (text.scrolls) {
        seen.low.y = -HUGE_VAL;
        seen.high.y = HUGE_VAL;
    }
    return !seen.contains(ink);
}

} // namespace

std::vector<std::string> illegibleIn(Driver& user) {
    const Gui& gui = user.ui().gui;
    const std::vector<DrawnText> texts = gui.drawn.value_or(std::vector<DrawnText>());
    const double leastPixels = std::max(12 * user.density, user.ui().arrangement.presenting ? user.pixels.y / 36.0 : 0);
    const Rect screen{Vec2(0), Vec2(user.pixels) / gui.scale};
    std::vector<std::string> faults;
    if (texts.empty())
        faults.emplace_back("no text was recorded");
    for (const std::string& markup : gui.cutOff)
        faults.push_back("does not fit: " + markup);
    for (auto text = texts.begin(); text != texts.end(); ++text) {
        const Rect ink = inkOf(*text, gui.scale);
        if (!text->isScript && text->size * gui.scale < leastPixels - 1e-6)
            faults.push_back(fmt::format("{:.1f} px high: {}", text->size * gui.scale, text->text));
        if (isCutOff(*text, ink, screen))
            faults.push_back("cut off: " + text->text);
        for (auto other = texts.begin(); other != text; ++other) {
            const Rect shared = ink.within(text->clip).within(inkOf(*other, gui.scale).within(other->clip));
            if (other->block != text->block && other->layer == text->layer && shared.width() > 0 && shared.height() > 0)
                faults.push_back(fmt::format("'{}' lies on '{}'", text->text, other->text));
        }
    }
    const bool isPhone = user.byFinger || user.pixels.x < 500 * user.density;
    for (const auto& [name, box] : gui.targets)
        if (const Vec2 size = box.size() * gui.scale / user.density; isPhone && std::min(size.x, size.y) < 39.5)
            faults.push_back(fmt::format("{:.0f}×{:.0f} px to press: {}", size.x, size.y, name));
    return faults;
}

} // namespace viewlab::test
