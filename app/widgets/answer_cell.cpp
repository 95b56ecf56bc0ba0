#include "widgets/answer_cell.hpp"

#include "text/text.hpp"
#include "widgets/fields.hpp"

#include <utility>

namespace viewlab {
namespace {

/// Returns whether the user is done with it.
bool typeInCell(Gui& gui, Rect box, Gui::Typing& typing, const std::string& title) {
    typing.seen = true;
    std::optional<Layer> layer;
    if (gui.byFinger) { // the screen's keyboard would cover the cell
        gui.outline(box, gui.palette[MatrixKind::View], 5, 2);
        box = gui.screen().takeTop(56);
        layer.emplace(gui, "typing", box, gui.level());
        box = drawTypingBar(gui, box, title);
    }
    const bool isNew = typing.passes++ == 0;
    textField(gui, typing.name, box, typing.text, {.digits = true, .takeFocus = isNew, .selectsAll = true});
    const bool goesOn = gui.wasPressed(Key::Enter) || gui.wasPressed(Key::Tab);
    gui.typeInNextField = goesOn && !gui.endsTyping;
    return goesOn || gui.wasPressed(Key::Escape) || (gui.pointerIsDown() && !box.contains(gui.pointer()));
}

} // namespace

bool answerCell(Gui& gui, const std::string& name, const Rect& box, std::string& text, const CellStyle& style) {
    if (gui.typing && gui.typing->name == name) {
        Gui::Typing& typing = *gui.typing;
        const bool isDone = typeInCell(gui, box, typing, style.title);
        const std::string typed(gui.wasPressed(Key::Escape) ? typing.textAtStart : trim(typing.text));
        if (isDone)
            gui.typing.reset();
        return std::exchange(text, typed) != typed;
    }
    const Touch touch = gui.touch(name, box, Cursor::Text);
    if (std::exchange(gui.typeInNextField, false) || touch.clicked)
        gui.typing = {name, text, text};
    const Palette& palette = gui.palette;
    const Colour plain = touch.lit() ? palette.tint(palette.ink, 0.1F) : palette.field;
    gui.fill(box, style.tint ? palette.tint(*style.tint) : plain, 5);
    gui.outline(box, style.tint.value_or(palette.border), 5);
    gui.text({box.low + Vec2(style.tint ? 16 : 3, 0), box.high - Vec2(5, 0)},
             escapeMarkup(text.empty() ? style.placeholder : text),
             {text.empty() ? palette.faint : palette.ink, style.size, Align::Right});
    return false;
}

} // namespace viewlab
