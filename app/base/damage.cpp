#include "base/damage.hpp"

namespace viewlab {

std::vector<Rect> without(const std::vector<Rect>& boxes, const Rect& hole) {
    std::vector<Rect> left;
    for (const Rect& box : boxes) {
        const Rect cut = box.overlaps(hole) ? hole.within(box) : Rect{box.high, box.high};
        for (const Rect& part : {Rect{box.low, {box.high.x, cut.low.y}}, Rect{{box.low.x, cut.high.y}, box.high},
                                 Rect{{box.low.x, cut.low.y}, {cut.low.x, cut.high.y}},
                                 Rect{{cut.high.x, cut.low.y}, {box.high.x, cut.high.y}}})
            if (!part.empty())
                left.push_back(part);
    }
    return left;
}

void Damage::beginFrame(const glm::ivec2& pixels) {
    spoilt_.clear();
    before_.swap(now_);
    if (pixels != pixels_)
        loseAll();
    pixels_ = pixels;
    tiles_ = (pixels + tileSide - 1) / tileSide;
    now_.assign(static_cast<std::size_t>(tiles_.x) * tiles_.y, 1);
}

void Damage::note(const Rect& box, std::uint64_t hash) {
    const Rect seen = box.within({glm::dvec2(0), pixels_});
    if (!(seen.width() > 0 && seen.height() > 0))
        return;
    const glm::ivec2 first = glm::ivec2(seen.low) / tileSide;
    const glm::ivec2 last = glm::ivec2(seen.high - 1e-6) / tileSide;
    for (int y = first.y; y <= last.y; ++y)
        for (int tile = y * tiles_.x + first.x; tile <= y * tiles_.x + last.x; ++tile)
            now_[tile] = mixed(now_[tile], hash);
}

void Damage::invalidate(const Rect& box) {
    spoilt_.push_back(box.within({glm::dvec2(0), pixels_}));
}

std::vector<Rect> Damage::changed() const {
    if (before_.empty())
        return {{glm::dvec2(0), pixels_}};
    std::vector<Rect> boxes = changedTiles();
    for (const Rect& box : spoilt_)
        if (!box.empty()) {
            boxes = without(boxes, box);
            boxes.push_back(box);
        }
    return boxes;
}

std::vector<Rect> Damage::changedTiles() const {
    const Rect window{glm::dvec2(0), pixels_};
    const auto differs = [&](int x, int y) { return now_[y * tiles_.x + x] != before_[y * tiles_.x + x]; };
    std::vector<Rect> boxes;
    for (int y = 0; y < tiles_.y; ++y)
        for (int x = 0; x < tiles_.x; ++x) {
            const int start = x;
            while (x < tiles_.x && differs(x, y))
                ++x;
            if (x == start)
                continue;
            const Rect run = Rect{glm::ivec2(start, y) * tileSide, glm::ivec2(x, y + 1) * tileSide}.within(window);
            const auto above = std::find_if(boxes.begin(), boxes.end(), [&](const Rect& box) {
                return box.high.y == run.low.y && box.low.x == run.low.x && box.high.x == run.high.x;
            });
            if (above == boxes.end())
                boxes.push_back(run);
            else
                above->high.y = run.high.y;
        }
    return boxes;
}

} // namespace viewlab
