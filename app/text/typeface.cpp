#include "text/typeface.hpp"

#include <cmath>

namespace viewlab {

void Typeface::draw(char32_t character, double size, const glm::dvec2& pen,
                    const std::function<void(int, int, double)>& plot) const {
    const glm::ivec2 whole(std::floor(pen.x), std::round(pen.y));
    const GlyphImage glyph = image(character, size, pen.x - whole.x);
    const glm::ivec2 corner = whole + glyph.offset;
    for (int y = 0; y < glyph.size.y; ++y)
        for (int x = 0; x < glyph.size.x; ++x)
            plot(corner.x + x, corner.y + y, glyph.coverage[y * glyph.size.x + x] / 255.0);
}

} // namespace viewlab
