#include "widgets/passage.hpp"

#include "text/text.hpp"

namespace viewlab {
namespace {

void notePointer(Gui& gui, const TextBlock& text, const Vec2& corner, Passage& passage) {
    if (!gui.isOn(Rect::at(corner, text.size)))
        return;
    for (const PlacedRun& run : text.runs) {
        const double width = run.ink ? gui.fonts.typefaces().measure()(run.text, run.face, run.size) : 0;
        const Rect box = Rect::at(corner + run.baseline - Vec2(0, 0.9 * run.size), {width, 1.2 * run.size}).grown(2, 0);
        if (run.ink && run.ink != Ink::Plain && run.ink != Ink::Grey && box.contains(gui.pointer())) {
            passage.pointedAt = run.ink;
            gui.fill(box, gui.palette.tint(gui.palette[*run.ink]), 3);
        }
    }
}

void drawDisplayed(Gui& gui, Rect& room, std::string_view source, double size, Passage& passage) {
    const FormulaRoom given{std::round(1.12 * size), smallestType, room.width(), gui.target(size + 10)};
    const DisplayedMaths formula = setFormula(source, given, gui.fonts.typefaces().measure());
    const Vec2 corner = room.takeTop(formula.text.size.y, 0.5 * size).low;
    for (DisplayedMaths::Shape shape : formula.shapes) {
        shape.box = {shape.box.low + corner, shape.box.high + corner};
        const Colour colour = gui.palette[shape.ink.value_or(Ink::Plain)];
        if (shape.kind == DisplayedMaths::Shape::Kind::Blank)
            passage.blanks.push_back(std::move(shape));
        else if (shape.kind == DisplayedMaths::Shape::Kind::Plate)
            gui.fill(shape.box, gui.palette.tint(colour), 4);
        else // whole pixels, so that every rule is as thick as every other
            gui.fill(Rect::at(glm::round(shape.box.low * gui.scale) / gui.scale,
                              glm::max(glm::round(shape.box.size() * gui.scale), 1.0) / gui.scale),
                     colour);
    }
    notePointer(gui, formula.text, corner, passage);
    gui.block(formula.text, corner, gui.palette.ink);

    std::string letters;
    for (const PlacedRun& run : formula.text.runs)
        letters += run.text;
    if (formula.text.size.x > room.width() + 1)
        gui.cutOff.push_back(escapeMarkup(letters));
    gui.written.push_back(escapeMarkup(letters));
}

} // namespace

Passage drawPassage(Gui& gui, Rect& room, std::string_view markup, const TextStyle& style) {
    Passage passage;
    while (!markup.empty()) {
        const auto [prose, displayed] = takeProseAndDisplayed(markup);
        if (!prose.empty()) {
            notePointer(gui, gui.measure(prose, style.size, style.face, room.width()), room.low, passage);
            gui.paragraph(room, prose, style, 0.45 * style.size);
        }
        if (!displayed.empty())
            drawDisplayed(gui, room, displayed, style.size, passage);
    }
    return passage;
}

} // namespace viewlab
