#include "widgets/menu.hpp"

#include "widgets/buttons.hpp"
#include "widgets/imgui_types.hpp"

namespace viewlab {

Menu::Menu(Gui& gui, std::string name, const Rect& anchor, bool opensNow, double width)
    : gui_(gui), name_(std::move(name)), width_(width) {
    if (opensNow)
        ImGui::OpenPopup(name_.c_str());
    const Rect screen = gui.screen().grown(-4);
    // Low on the screen a menu opens beside its control, and reaches up as much as down.
    const bool below = anchor.centre().y < 0.3 * screen.height();
    const double x = std::max(std::min(below ? anchor.low.x : anchor.high.x + 2, screen.high.x - width), 0.0);
    const double height = below ? screen.high.y - anchor.high.y : screen.height();
    ImGui::SetNextWindowPos(toImGui(Vec2(x, below ? anchor.high.y + 2 : anchor.centre().y)), ImGuiCond_Always,
                            toImGui(Vec2(0, below ? 0 : anchor.centre().y / std::max(screen.high.y, 1.0))));
    ImGui::SetNextWindowSizeConstraints(toImGui(Vec2(width, 1)), toImGui(Vec2(width, std::max(height, 1.0))));
    ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {5, 5});
    isOpen_ = ImGui::BeginPopup(name_.c_str(), ImGuiWindowFlags_NoMove | ImGuiWindowFlags_NoNav);
    ImGui::PopStyleVar();
    if (isOpen_ && gui.pressed(Key::Escape))
        ImGui::CloseCurrentPopup();
}

Menu::~Menu() {
    if (isOpen_)
        ImGui::EndPopup();
}

Rect Menu::nextRow(double height) const {
    return Rect::at(fromImGui(ImGui::GetCursorScreenPos()), {width_ - 10, height});
}

bool Menu::item(const std::string& label, bool ticked, const std::string& note, bool enabled) {
    isEmpty_ = false;
    Rect row = nextRow(25);
    const Touch touch = gui_.touch(name_ + "/" + label, row, enabled ? Cursor::Hand : Cursor::Arrow);
    if (!ImGui::IsItemVisible())
        return false;
    const Palette& palette = gui_.palette;
    if (touch.lit() && enabled)
        gui_.fill(row, palette.tint(palette[Role::View], 0.12F), 5);
    if (const Vec2 mark = row.takeLeft(24).centre(); ticked)
        drawTick(gui_, mark, palette.ink);
    row.takeRight(8);
    if (!note.empty())
        gui_.text(row.takeRight(gui_.widthOf(note, 13), 8), escapeMarkup(note), {palette.quiet, 13});
    gui_.text(row, escapeMarkup(label), {enabled ? palette.ink : palette.faint});
    if (touch.clicked && enabled)
        ImGui::CloseCurrentPopup();
    return touch.clicked && enabled;
}

void Menu::toggle(const std::string& label, bool& value) {
    value = value != item(label, value);
}

void Menu::section(const std::string& title) {
    Rect row = nextRow((isEmpty_ ? 0 : 9) + (title.empty() ? 0 : 20));
    ImGui::Dummy(toImGui(row.size()));
    if (!isEmpty_)
        gui_.fill(row.takeTop(9).grown(0, -4), gui_.palette.border);
    row.takeLeft(24);
    if (!title.empty())
        gui_.text(row, title, {gui_.palette.quiet, 12});
}

Menu dropDown(Gui& gui, const std::string& name, const Rect& box, const std::string& current, DropLook look,
              double menuWidth) {
    const Touch touch = gui.touch(name, box);
    const bool isField = look == DropLook::Field;
    if (isField || touch.lit())
        gui.fill(box, touch.lit() ? gui.palette.tint(gui.palette.ink, 0.09F) : gui.palette.field, 5);
    Rect row = box.grown(isField ? -8 : -4, 0);
    const Vec2 arrow = row.takeRight(8, 5).centre();
    gui.polygon({arrow + Vec2(-4, -2), arrow + Vec2(4, -2), arrow + Vec2(0, 3)}, gui.palette.quiet);
    gui.text(row, escapeMarkup(current),
             {gui.palette.ink, isField ? 14.0 : 13.0, isField ? Align::Left : Align::Right});
    return {gui, name, box, touch.clicked, std::max(menuWidth, box.width())};
}

} // namespace viewlab
