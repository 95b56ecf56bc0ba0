#include "widgets/buttons.hpp"

#include "widgets/menu.hpp"

namespace viewlab {
namespace {

constexpr double linkSize = 13;

void drawIcon(Gui& gui, Icon icon, const Vec2& centre, const Colour& colour) {
    if (icon == Icon::Reset) {
        std::vector<Vec2> arc;
        for (int degrees = -150; degrees <= 150; degrees += 20)
            arc.push_back(centre +
                          5.0 * Vec2(std::cos(glm::radians(1.0 * degrees)), std::sin(glm::radians(1.0 * degrees))));
        gui.line(arc, colour, 1.4);
        gui.polygon({centre + Vec2(-6.5, -6), centre + Vec2(-1.5, -1.5), centre + Vec2(-6.5, -0.5)}, colour);
        return;
    }
    if (icon == Icon::Menu) {
        for (const double y : {-6.0, 0.0, 6.0})
            gui.fill(Rect::around(centre + Vec2(0, y), {18, 2}), colour);
        return;
    }
    if (icon == Icon::Previous || icon == Icon::Next) {
        const double x = icon == Icon::Next ? 3 : -3;
        return gui.line({centre + Vec2(-x, -6), centre + Vec2(x, 0), centre + Vec2(-x, 6)}, colour, 1.7);
    }
    for (const Vec2& corner : {Vec2(1, 1), Vec2(1, -1), Vec2(-1, 1), Vec2(-1, -1)}) {
        const Vec2 tip = centre + corner * (icon == Icon::Enlarge ? 5.5 : 2.0);
        const Vec2 arms = corner * (icon == Icon::Enlarge ? -3.5 : 3.5);
        if (icon == Icon::Close)
            gui.line({centre, centre + corner * 4.5}, colour, 1.5);
        else
            gui.line({tip + Vec2(arms.x, 0), tip, tip + Vec2(0, arms.y)}, colour, 1.4);
    }
}

} // namespace

Rect faceOf(const Rect& box, double tallest) {
    return box.grown(0, std::min(0.0, (tallest - box.height()) / 2));
}

bool button(Gui& gui, const std::string& name, const Rect& box, std::string_view label,
            const std::optional<Colour>& accent) {
    const Palette& palette = gui.palette;
    const Touch touch = gui.touch(name, box);
    const Colour face = accent.value_or(palette.card);
    gui.fill(faceOf(box), touch.lit() ? glm::mix(face, palette.ink, accent ? 0.18F : 0.06F) : face, 6);
    if (!accent)
        gui.outline(faceOf(box), palette.border, 6);
    gui.text(box.grown(-4, 0), label,
             {accent ? palette.card : palette.ink, 14, Align::Centre, accent ? Face::Heading : Face::Text});
    return touch.clicked;
}

double buttonWidth(Gui& gui, std::string_view label) {
    return std::ceil(gui.widthOf(label, 14, Face::Heading)) + 24;
}

double buttonWidth(Gui& gui, std::string_view label, double usual) {
    return std::max(usual, std::ceil(gui.widthOf(label, 14, Face::Heading)) + 10);
}

bool link(Gui& gui, const std::string& name, const Rect& box, std::string_view label, bool chosen) {
    const Touch touch = gui.touch(name, box);
    if (touch.lit() || chosen)
        gui.fill(faceOf(box, gui.leastTarget > 0 ? 28 : 22), gui.palette.tint(gui.palette.ink, 0.07F), 5);
    gui.text(box, label, {chosen || touch.lit() ? gui.palette.ink : gui.palette.quiet, linkSize, Align::Centre});
    return touch.clicked;
}

double linkWidth(Gui& gui, std::string_view label) {
    return gui.target(std::ceil(gui.widthOf(label, linkSize)) + 10);
}

std::optional<int> links(Gui& gui, const std::string& name, Rect& row, Align side, const std::vector<Label>& labels,
                         int chosen) {
    double width = 0;
    for (const Label& label : labels)
        width += linkWidth(gui, label.words) + 1;
    Rect strip = side == Align::Right ? row.takeRight(width, 6) : row.takeLeft(width, 6);
    std::optional<int> clicked;
    for (int i = 0; i < static_cast<int>(labels.size()); ++i)
        if (link(gui, name + "/" + labels[i].name, strip.takeLeft(linkWidth(gui, labels[i].words), 1), labels[i].words,
                 i == chosen))
            clicked = i;
    return clicked;
}

std::optional<int> segments(Gui& gui, const std::string& name, const Rect& box, const std::vector<Label>& labels,
                            int chosen, const Colour& accent) {
    const auto count = static_cast<int>(labels.size());
    double spare = box.width();
    for (const Label& label : labels)
        spare -= gui.widthOf(label.words);
    std::optional<int> clicked;
    if (spare < 9 * count) {
        if (Menu menu = dropDown(gui, name, box, chosen >= 0 && chosen < count ? labels[chosen].words : tr("choose")))
            for (int i = 0; i < count; ++i)
                clicked = menu.item(labels[i], i == chosen) ? i : clicked;
        return clicked;
    }
    gui.fill(faceOf(box), gui.palette.field, 6);
    gui.outline(faceOf(box), gui.palette.border, 6);
    Rect row = box;
    for (int i = 0; i < count; ++i) {
        const Rect segment = row.takeLeft(gui.widthOf(labels[i].words) + spare / count);
        const Touch touch = gui.touch(name + "/" + labels[i].name, segment);
        if (i == chosen || touch.lit())
            gui.fill(faceOf(segment), i == chosen ? accent : gui.palette.tint(accent), 6);
        gui.text(segment.grown(-2, 0), labels[i].words,
                 {i == chosen ? gui.palette.card : gui.palette.ink, 14, Align::Centre,
                  i == chosen ? Face::Heading : Face::Text});
        if (touch.clicked)
            clicked = i;
    }
    return clicked;
}

void drawTick(Gui& gui, const Vec2& centre, const Colour& colour) {
    gui.line({centre + Vec2(-4, 0), centre + Vec2(-1, 3), centre + Vec2(4.5, -3.5)}, colour, 1.8);
}

bool checkbox(Gui& gui, const std::string& name, Rect& room, std::string_view label, bool& value) {
    const Vec2 words = gui.measure(label, 14, Face::Text, room.width() - 23).size;
    Rect rest = room.takeTop(gui.target(words.y + 6));
    const Touch touch = gui.touch(name, Rect(rest).takeLeft(words.x + 28));
    value = value != touch.clicked;
    const Vec2 centre = rest.takeLeft(16, 7).centre();
    const Rect box = Rect{centre, centre}.grown(8);
    gui.fill(box, value ? gui.palette.ink : gui.palette.field, 4);
    gui.outline(box, value || touch.lit() ? gui.palette.ink : gui.palette.faint, 4);
    if (value)
        drawTick(gui, centre, gui.palette.card);
    rest.takeTop((rest.height() - words.y) / 2);
    gui.paragraph(rest, label, {gui.palette.ink});
    return touch.clicked;
}

bool iconButton(Gui& gui, const std::string& name, const Rect& box, Icon icon, const std::string& hint) {
    const Touch touch = gui.touch(name, box);
    drawIcon(gui, icon, box.centre(),
             touch.lit() || icon == Icon::Menu ? gui.palette.ink
             : icon > Icon::Menu               ? gui.palette.quiet
                                               : gui.palette.faint);
    if (touch.hovered)
        gui.hint(hint);
    return touch.clicked;
}

} // namespace viewlab
