// The shapes of characters, wherever they come from: a font of our own, the system's fonts, or the browser.
#pragma once

#include <glm/vec2.hpp>

#include <cstdint>
#include <functional>
#include <vector>

namespace viewlab {

struct GlyphImage {
    glm::ivec2 size{0};
    glm::ivec2 offset{0};               ///< of its top left pixel from the pen, with y pointing down
    std::vector<std::uint8_t> coverage; ///< row by row
};

class Typeface {
public:
    /// Only a damaged font has a character that is wider or higher, in ems.
    static constexpr int largestGlyph = 8;

    virtual ~Typeface() = default;

    virtual bool has(char32_t character) const = 0;
    virtual double advance(char32_t character) const = 0; ///< in ems

    /// `size` is the em in pixels. The pen is `shift` of a pixel to the right, which a typeface may ignore.
    virtual GlyphImage image(char32_t character, double size, double shift) const = 0;

    /// Calls plot(x, y, coverage) for each pixel of a character whose baseline starts at `pen`.
    void draw(char32_t character, double size, const glm::dvec2& pen,
              const std::function<void(int, int, double)>& plot) const;
};

} // namespace viewlab
