#include "diagnose/mistakes/worksheets.hpp"
#include "pipeline/viewport.hpp"

namespace viewlab {
namespace {

void assembleViewport(ViewportSheet& s) {
    s.m = translation({s.size / 2.0 - s.centreShift + s.offset, s.halvesDepth ? 0.5 : 0}) *
          scaling({s.size.x / 2, s.ySign * s.size.y / 2, s.halvesDepth ? 0.5 : 1});
}

std::vector<Mistake<ViewportSheet>> viewportMistakes() {
    using S = ViewportSheet;
    using enum Frequency;
    // clang-format off
    return {
        {{"pixel-centre-shift", Commonest,
          phrase("The offsets follow the other rule for where a pixel's centre is."),
          phrase("The picture is shifted by half a pixel."),
          phrase("The offset is W/2 when centres are at halves, and (W - 1)/2 when they are whole numbers.")},
         {{S::Inputs, [](S& s) { s.centreShift = 0.5 - s.centreShift; }},
          {S::Inputs, [](S& s) { s.centreShift = -0.5; }}}},
        {{"size-minus-one", Common,
          phrase("The scale uses $W − 1$ and $H − 1$, so the volume's sides land on pixel centres, not on the window's edges."),
          phrase("The picture is one pixel too small."),
          phrase("Scale by W/2 and H/2.")},
         {{S::Inputs, [](S& s) { s.size -= 1.0; s.centreShift = 0; }}}},
        {{"y-not-flipped", Commonest,
          phrase("The scale of $y$ has the wrong sign for this window origin."),
          phrase("The picture is upside down."),
          phrase("Use -H/2 when NDC y and window y point opposite ways, and +H/2 when they agree.")},
         {{S::Inputs, [](S& s) { s.ySign = -s.ySign; }}}},
        {{"y-offset-negated", Occasional,
          phrase("The offset of $y$ was negated along with its scale."),
          phrase("The picture lies wholly outside the window."),
          phrase("The offset stays +H/2 when y is turned round.")},
         {{S::Result, [](S& s) { entry(s.m, 2, 4) *= -1; }}}},
        {{"width-height-swapped", Common,
          phrase("Width and height are exchanged."),
          phrase("The picture is stretched and off centre."),
          phrase("Row 1 has the width, and row 2 the height.")},
         {{S::Inputs, [](S& s) { std::swap(s.size.x, s.size.y); }}}},
        {{"size-not-halved", Common,
          phrase("The scale is the whole size, but NDC is 2 wide."),
          phrase("Only a quarter of the picture fits the window."),
          phrase("Scale by W/2 and H/2.")},
         {{S::Inputs, [](S& s) { s.size *= 2.0; }},
          {S::Result, [](S& s) { s.m = s.m * scaling({2, 2, 1}); }}}},
        {{"size-integer-division", Occasional,
          phrase("An odd size was halved as a whole number."),
          phrase("The picture is half a pixel off."),
          phrase("Divide by 2.0.")},
         {{S::Inputs, [](S& s) { s.size = 2.0 * glm::floor(s.size / 2.0); }}}},
        {{"translation-missing", Common,
          phrase("The offsets are missing, so the middle of the picture lands on pixel (0, 0)."),
          phrase("Only a quarter of the picture shows, in a corner."),
          phrase("Put W/2 and H/2 in the last column.")},
         {{S::Result, [](S& s) { entry(s.m, 1, 4) = entry(s.m, 2, 4) = 0; }}}},
        {{"viewport-offset-missing", Common,
          phrase("The viewport starts at the window's origin: its offset was left out."),
          phrase("The picture has the right size, in the wrong place."),
          phrase("Add the viewport's x and y to the last column.")},
         {{S::Inputs, [](S& s) { s.offset = Vec2(0); }}}},
        {{"product-order", Common,
          phrase("The move by (1, 1) comes after the scale, so it is one pixel long."),
          phrase("Only a quarter of the picture shows, in a corner."),
          phrase("Multiply S · T: move first, then scale.")},
         {{S::Result, [](S& s) { s.m[3] = Vec4(Vec2(1 - s.centreShift), s.halvesDepth ? 1 : 0, 1); }}}},
        {{"depth-row-zero", Common,
          phrase("Row 3 is all zeros, so $z$ is lost."),
          phrase("The depth test fails: whatever is drawn first, or last, is in front."),
          phrase("Keep z: row 3 is (0, 0, 1, 0), or (0, 0, 1/2, 1/2) in OpenGL.")},
         {{S::Result, [](S& s) { entry(s.m, 3, 3) = entry(s.m, 3, 4) = 0; }}}},
        {{"window-depth-range", Common,
          phrase("Row 3 maps depth as another convention does."),
          phrase("Depths fill only half the buffer's range, or fall outside it."),
          phrase("OpenGL maps z to z/2 + 1/2. The other conventions keep z.")},
         {{S::Inputs, [](S& s) { s.halvesDepth = !s.halvesDepth; }},
          {S::Result, [](S& s) { entry(s.m, 3, 3) = entry(s.m, 3, 4) = 127.5; }}}},
        transposedMistake<S>(S::Result),
    };
    // clang-format on
}

} // namespace

ViewportSheet::ViewportSheet(const Viewing& viewing)
    : size(viewing.viewport.width, viewing.viewport.height), offset(viewing.viewport.offset),
      ySign(windowYSign(viewing)), centreShift(viewing.centreShift()), halvesDepth(viewing.convention().halvesDepth) {}

const Derivation<ViewportSheet>& viewportDerivation() {
    static const Derivation<ViewportSheet> derivation{{[](ViewportSheet&) {}, assembleViewport}, viewportMistakes()};
    return derivation;
}

} // namespace viewlab
