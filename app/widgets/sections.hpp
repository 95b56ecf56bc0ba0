// Parts of a panel that stand side by side where there is room, and otherwise one below the other.
#pragma once

#include "base/rect.hpp"

#include <functional>
#include <vector>

namespace viewlab {

struct Section {
    double leastWidth = 0;
    double mostWidth = 0;
    /// Takes what it needs off the top of `room`. `height` is what it should fill, if it can be of any height.
    std::function<void(Rect& room, double height)> draw;
};

/// Takes them off the top of a room that scrolls, of which `height` is seen at once.
void drawSections(Rect& room, double height, const std::vector<Section>& sections);

} // namespace viewlab
