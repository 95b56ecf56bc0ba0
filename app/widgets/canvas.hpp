#pragma once

// Shapes and text, drawn into the current ImGui window. All lengths are in units of the interface.

#include "base/rect.hpp"
#include "style/palette.hpp"
#include "widgets/fonts.hpp"

#include <tuple>

struct ImDrawList;

namespace viewlab {

enum class Align { Left, Centre, Right };

struct TextStyle {
    Colour colour;
    double size = 14;
    Align align = Align::Left;
    Face face = Face::Text;
};

class Canvas {
public:
    Palette palette;
    Fonts fonts;
    double scale = 1; ///< pixels to a unit

    // What the last pass wrote, and what of it did not fit, as markup.
    std::vector<std::string> written;
    std::vector<std::string> cutOff;

    void fill(const Rect& box, const Colour& colour, double radius = 0);
    void outline(const Rect& box, const Colour& colour, double radius = 0, double width = 1);
    void line(const std::vector<Vec2>& points, const Colour& colour, double width = 1);
    void disc(const Vec2& centre, double radius, const Colour& colour);
    void polygon(const std::vector<Vec2>& clockwise, const Colour& colour);

    /// The result is valid until the next pass.
    const TextBlock& measure(std::string_view markup, double size, Face face = Face::Text, double wrapWidth = HUGE_VAL);
    double widthOf(std::string_view markup, double size = 14, Face face = Face::Text);

    /// One line in the middle of the box's height, made smaller if it must be.
    void text(const Rect& box, std::string_view markup, const TextStyle& style);
    /// Wrapped from the top of the box, and made smaller if it must be.
    void fitted(const Rect& box, std::string_view markup, const TextStyle& style);
    /// Wrapped, and taken off the top of `room`.
    void paragraph(Rect& room, std::string_view markup, const TextStyle& style, double gap = 8);
    void block(const TextBlock& text, const Vec2& topLeft, const Colour& colour);

protected:
    void beginDrawing();
    bool drawsOnTop_ = false;

private:
    ImDrawList& list() const;
    double snapped(double length) const { return std::round(length * scale) / scale; }
    void clippedBlock(const Rect& box, std::string_view markup, const TextBlock& text, const Vec2& topLeft,
                      const Colour& colour);

    std::map<std::tuple<std::string, double, Face, double>, TextBlock> typeset_;
};

} // namespace viewlab
