// Shapes and text, drawn into the current ImGui window. All lengths are in units of the interface.
#pragma once

#include "base/rect.hpp"
#include "style/palette.hpp"
#include "widgets/fonts.hpp"

#include <optional>
#include <tuple>

struct ImDrawList;

namespace viewlab {

/// No text but a subscript is smaller. What does not fit at this size must be left out.
inline constexpr double smallestType = 12;

/// Whatever is put in this box is neither drawn nor touched.
inline constexpr Rect nowhere{{-1e6, 0}, {-1e6, 0}};

enum class Align { Left, Centre, Right };

struct TextStyle {
    Colour colour;
    double size = 14;
    Align align = Align::Left;
    Face face = Face::Text;
};

/// A run of letters as it was really drawn.
struct DrawnText {
    std::string text;
    double size = 0;
    bool isScript = false;
    Rect ink;
    Rect clip;
    bool scrolls = false;  ///< so what is above or below the clip can be brought into it
    int layer = 0;         ///< a later one covers an earlier one
    std::size_t block = 0; ///< the same for the runs that were set together
    Face face = Face::Text;
};

class Canvas {
public:
    Palette palette;
    Fonts fonts;
    double scale = 1;   ///< pixels to a unit
    bool isSeen = true; ///< a pass that is never shown only measures, and draws nothing

    // What the last pass wrote, and what of it did not fit, as markup.
    std::vector<std::string> written;
    std::vector<std::string> cutOff;
    std::optional<std::vector<DrawnText>> drawn; ///< kept only if it is given a value

    void fill(const Rect& box, const Colour& colour, double radius = 0);
    void outline(const Rect& box, const Colour& colour, double radius = 0, double width = 1);
    void line(const std::vector<Vec2>& points, const Colour& colour, double width = 1);
    void disc(const Vec2& centre, double radius, const Colour& colour);
    void polygon(const std::vector<Vec2>& clockwise, const Colour& colour);

    /// The result is valid until the next pass.
    const TextBlock& measure(std::string_view markup, double size, Face face = Face::Text, double wrapWidth = HUGE_VAL);
    double widthOf(std::string_view markup, double size = 14, Face face = Face::Text);

    /// One line in the middle of the box's height. If it is too long even in the smallest type, it ends in "…".
    void text(const Rect& box, std::string_view markup, const TextStyle& style);
    /// The first of these ways to say a thing that fits the width, or else the last.
    std::string firstThatFits(const std::vector<std::string>& wordings, double width, double size = 14,
                              Face face = Face::Text);
    /// Wrapped, and taken off the top of `room`.
    void paragraph(Rect& room, std::string_view markup, const TextStyle& style, double gap = 8);
    void block(const TextBlock& text, const Vec2& topLeft, const Colour& colour);

protected:
    void beginDrawing();
    bool drawsOnTop_ = false;
    int layer_ = 0;
    int scrollingAreas_ = 0; ///< around what is being drawn, that hold more than they show

private:
    ImDrawList& list() const;
    double snapped(double length) const { return std::round(length * scale) / scale; }

    std::map<std::tuple<std::string, double, Face, double>, TextBlock> typeset_;
    Language typesetFor_; ///< some punctuation is wider in one than in another
};

} // namespace viewlab
