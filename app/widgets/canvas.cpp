#include "widgets/canvas.hpp"

#include "text/text.hpp"
#include "widgets/imgui_types.hpp"

#include <climits>
#include <utility>

namespace viewlab {
namespace {

std::vector<ImVec2> pathOf(const std::vector<Vec2>& points) {
    std::vector<ImVec2> path;
    path.reserve(points.size());
    for (const Vec2& point : points)
        path.push_back(toImGui(point));
    return path;
}

} // namespace

void Canvas::beginDrawing() {
    written.clear();
    cutOff.clear();
    if (drawn)
        drawn->clear();
    if (std::exchange(typesetFor_, fonts.language()) != fonts.language() || typeset_.size() > 3000)
        typeset_.clear();
}

ImDrawList& Canvas::list() const {
    ImDrawList& list = drawsOnTop_ ? *ImGui::GetForegroundDrawList() : *ImGui::GetWindowDrawList();
    list._FringeScale = static_cast<float>(1 / scale); // soft edges stay one pixel wide
    return list;
}

void Canvas::fill(const Rect& box, const Colour& colour, double radius) {
    if (!isSeen)
        return;
    list().AddRectFilled(toImGui(Vec2(snapped(box.low.x), snapped(box.low.y))),
                         toImGui(Vec2(snapped(box.high.x), snapped(box.high.y))), packed(colour), radius);
}

void Canvas::outline(const Rect& box, const Colour& colour, double radius, double width) {
    if (!isSeen)
        return;
    list().PathRect(toImGui(Vec2(snapped(box.low.x), snapped(box.low.y)) + width / 2),
                    toImGui(Vec2(snapped(box.high.x), snapped(box.high.y)) - width / 2), radius);
    list().PathStroke(packed(colour), ImDrawFlags_Closed, width);
}

void Canvas::line(const std::vector<Vec2>& points, const Colour& colour, double width) {
    if (!isSeen)
        return;
    list().AddPolyline(pathOf(points).data(), static_cast<int>(points.size()), packed(colour), 0, width);
}

void Canvas::disc(const Vec2& centre, double radius, const Colour& colour) {
    if (!isSeen)
        return;
    list().AddCircleFilled(toImGui(centre), radius, packed(colour), 24);
}

void Canvas::polygon(const std::vector<Vec2>& clockwise, const Colour& colour) {
    if (!isSeen)
        return;
    list().AddConvexPolyFilled(pathOf(clockwise).data(), static_cast<int>(clockwise.size()), packed(colour));
}

const TextBlock& Canvas::measure(std::string_view markup, double size, Face face, double wrapWidth) {
    const auto [entry, isNew] = typeset_.try_emplace({std::string(markup), size, face, wrapWidth});
    if (isNew)
        entry->second = typeset(parseMarkup(markup, face), size, fonts.typefaces().measure(), wrapWidth);
    return entry->second;
}

double Canvas::widthOf(std::string_view markup, double size, Face face) {
    return measure(markup, size, face).size.x;
}

void Canvas::block(const TextBlock& text, const Vec2& topLeft, const Colour& colour) {
    if (!isSeen)
        return;
    ImDrawList& drawing = list();
    const std::size_t firstRun = drawn ? drawn->size() : 0;
    for (const PlacedRun& run : text.runs) {
        Vec2 pen = topLeft + run.baseline;
        if (pen.y < drawing.GetClipRectMin().y - run.size || pen.y > drawing.GetClipRectMax().y + run.size)
            continue;
        ImFont* font = fonts.fontFor(run.face, run.size, run.text);
        if (!font)
            continue;
        // ImGui's own AddText rounds to whole units, which are not whole pixels on a scaled screen.
        pen = {snapped(pen.x), snapped(pen.y)};
        const auto runsColour = packed(run.ink ? faded(palette[*run.ink], colour.a) : colour);
        Bounds ink;
        for (std::string_view rest = run.text; !rest.empty() && (drawn || pen.x < drawing.GetClipRectMax().x);) {
            const Glyph glyph = fonts.glyph(*font, run.face, run.size, takeCharacter(rest).value_or('?'));
            if (glyph.visible) {
                const Vec2 at(glyph.needsWholePixels ? snapped(pen.x) : pen.x, pen.y);
                ink.include({at + glyph.box.low, 0});
                ink.include({at + glyph.box.high, 0});
                drawing.PrimReserve(6, 4);
                drawing.PrimRectUV(toImGui(at + glyph.box.low), toImGui(at + glyph.box.high),
                                   toImGui(glyph.inAtlas.low), toImGui(glyph.inAtlas.high), runsColour);
            }
            pen.x += glyph.advance;
        }
        if (drawn && !ink.empty())
            drawn->push_back({run.text,
                              run.size,
                              run.isScript,
                              {ink.low, ink.high},
                              {fromImGui(drawing.GetClipRectMin()), fromImGui(drawing.GetClipRectMax())},
                              !drawsOnTop_ && (scrollingAreas_ > 0 || ImGui::GetScrollMaxY() > 0),
                              drawsOnTop_ ? INT_MAX : layer_,
                              firstRun,
                              run.face});
    }
}

void Canvas::text(const Rect& box, std::string_view markup, const TextStyle& style) {
    if (!isSeen || box.high.x < nowhere.high.x / 2 || markup.empty())
        return;
    written.emplace_back(markup);
    double size = std::max(style.size, smallestType);
    if (const double width = widthOf(markup, size, style.face); width > box.width() + 1)
        size = std::max(std::floor(size * box.width() / width), smallestType);
    const auto draw = [&](const TextBlock& line) {
        const double spare = box.width() - line.size.x;
        block(line, {box.low.x + spare * static_cast<int>(style.align) / 2, box.centre().y - line.size.y / 2},
              style.colour);
    };
    const TextBlock& line = measure(markup, size, style.face);
    if (line.size.x <= box.width() + 2)
        return draw(line);
    cutOff.emplace_back(markup);
    draw(shortened(line, box.width(), fonts.typefaces().measure()));
}

std::string Canvas::firstThatFits(const std::vector<std::string>& wordings, double width, double size, Face face) {
    return *std::find_if(wordings.begin(), wordings.end() - 1,
                         [&](const std::string& markup) { return widthOf(markup, size, face) <= width; });
}

void Canvas::paragraph(Rect& room, std::string_view markup, const TextStyle& style, double gap) {
    if (markup.empty())
        return;
    written.emplace_back(markup);
    const TextBlock& lines = measure(markup, style.size, style.face, room.width());
    if (lines.size.y > room.height() + 4)
        cutOff.emplace_back(markup);
    block(lines, room.takeTop(lines.size.y, gap).low, style.colour);
}

} // namespace viewlab
