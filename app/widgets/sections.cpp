#include "widgets/sections.hpp"

namespace viewlab {

void drawSections(Rect& room, double height, const std::vector<Section>& sections) {
    constexpr double gap = 14;
    for (auto first = sections.begin(); first != sections.end();) {
        auto end = first + 1;
        double least = first->leastWidth;
        while (end != sections.end() &&
               least + end->leastWidth + gap * static_cast<double>(end - first) <= room.width())
            least += (end++)->leastWidth;
        const bool isOnlyRow = first == sections.begin() && end == sections.end();
        double bottom = room.low.y;
        for (Rect row = room; first != end; ++first) {
            const double share = (row.width() - gap * static_cast<double>(end - first - 1)) * first->leastWidth / least;
            Rect column = row.takeLeft(std::floor(first + 1 == end ? share : std::min(share, first->mostWidth)), gap);
            least -= first->leastWidth;
            first->draw(column, isOnlyRow ? height : std::clamp(height, 140.0, 180.0));
            bottom = std::max(bottom, column.low.y);
        }
        room.low.y = bottom + (first == sections.end() ? 0 : 10);
    }
}

} // namespace viewlab
