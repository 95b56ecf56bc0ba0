#include "widgets/menu.hpp"

#include "widgets/buttons.hpp"
#include "widgets/imgui_types.hpp"

namespace viewlab {

Menu::Menu(Gui& gui, std::string name, const Rect& anchor, bool opensNow, double width)
    : gui_(gui), name_(std::move(name)), width_(std::min(width, gui.screen().width() - 8)), layerBelow_(gui.layer_),
      levelBelow_(gui.level_) {
    if (opensNow)
        ImGui::OpenPopup(name_.c_str());
    const Rect screen = gui.screen().grown(-4);
    // Low on the screen a menu opens beside its control, and reaches up as much as down.
    const bool below = anchor.centre().y < 0.3 * screen.height();
    const double x = std::max(std::min(below ? anchor.low.x : anchor.high.x + 2, screen.high.x - width_), 0.0);
    const double height = below ? screen.high.y - anchor.high.y : screen.height();
    ImGui::SetNextWindowPos(toImGui(Vec2(x, below ? anchor.high.y + 2 : anchor.centre().y)), ImGuiCond_Always,
                            toImGui(Vec2(0, below ? 0 : anchor.centre().y / std::max(screen.high.y, 1.0))));
    ImGui::SetNextWindowSizeConstraints(toImGui(Vec2(width_, 1)), toImGui(Vec2(width_, std::max(height, 1.0))));
    ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {5, 5});
    isOpen_ = ImGui::BeginPopup(name_.c_str(), ImGuiWindowFlags_NoMove | ImGuiWindowFlags_NoNav);
    ImGui::PopStyleVar();
    if (!isOpen_)
        return;
    gui.layer_ = gui.layers_++;
    gui.level_ = Level::Menu;
    gui.followFinger();
    if (gui.pressed(Key::Escape))
        ImGui::CloseCurrentPopup();
}

Menu::~Menu() {
    if (isOpen_)
        ImGui::EndPopup();
    gui_.layer_ = layerBelow_;
    gui_.level_ = levelBelow_;
}

Rect Menu::nextRow(double height) const {
    return Rect::at(fromImGui(ImGui::GetCursorScreenPos()), {width_ - 10, height});
}

bool Menu::row(const std::string& label, const std::string& words, bool ticked, const std::string& note, bool enabled) {
    isEmpty_ = false;
    const bool mayWrap = static_cast<double>(words.size()) * 9 > width_ - 42; // a list may have thousands of rows
    const double height = mayWrap ? gui_.measure(words, 14, Face::Text, width_ - 42).size.y : 19;
    Rect row = nextRow(gui_.target(std::floor(height) + 6));
    const Touch touch = gui_.touch(name_ + "/" + label, row, enabled ? Cursor::Hand : Cursor::Arrow,
                                   enabled ? Keys::Press : Keys::None);
    if (!ImGui::IsItemVisible())
        return touch.clicked && enabled;
    const Palette& palette = gui_.palette;
    if (touch.lit() && enabled)
        gui_.fill(row, palette.tint(palette[MatrixKind::View], 0.12F), 5);
    if (const Vec2 mark = row.takeLeft(24).centre(); ticked)
        drawTick(gui_, mark, palette.ink);
    row.takeRight(8);
    if (gui_.widthOf(words) + gui_.widthOf(escapeMarkup(note), 13) + 8 <= row.width())
        gui_.text(row, escapeMarkup(note), {palette.quiet, 13, Align::Right});
    row.takeTop((row.height() - height) / 2);
    gui_.paragraph(row, words, {enabled ? palette.ink : palette.faint});
    return touch.clicked && enabled;
}

bool Menu::symbol(const std::string& name, const std::string& markup, bool ticked, const std::string& note,
                  bool enabled) {
    const bool isChosen = row(name, markup, ticked, note, enabled);
    if (isChosen)
        ImGui::CloseCurrentPopup();
    return isChosen;
}

bool Menu::item(const Label& label, bool ticked, const std::string& note, bool enabled) {
    return symbol(label.name, escapeMarkup(label.words), ticked, note, enabled);
}

bool Menu::leadsOn(const Label& label, const std::string& note) {
    const bool isChosen = row(label.name, escapeMarkup(label.words), false, note, true);
    if (isChosen)
        ImGui::SetScrollY(0);
    return isChosen;
}

void Menu::toggle(const Label& label, bool& value) {
    value = value != item(label, value);
}

void Menu::section(const std::string& title) {
    Rect row = nextRow((isEmpty_ ? 0 : 9) + (title.empty() ? 0 : 20));
    ImGui::Dummy(toImGui(row.size()));
    if (!isEmpty_)
        gui_.fill(row.takeTop(9).grown(0, -4), gui_.palette.border);
    row.takeLeft(24);
    if (!title.empty())
        gui_.text(row, title, {gui_.palette.quiet, smallestType});
}

Menu dropDown(Gui& gui, const std::string& name, const Rect& box, const std::string& current, DropLook look,
              double menuWidth) {
    const Touch touch = gui.touch(name, box);
    const bool isField = look == DropLook::Field;
    if (isField || touch.lit())
        gui.fill(faceOf(box), touch.lit() ? gui.palette.tint(gui.palette.ink, 0.09F) : gui.palette.field, 5);
    Rect row = box.grown(isField ? -8 : -4, 0);
    const Vec2 arrow = row.takeRight(8, 5).centre();
    gui.polygon({arrow + Vec2(-4, -2), arrow + Vec2(4, -2), arrow + Vec2(0, 3)}, gui.palette.quiet);
    gui.text(row, escapeMarkup(current),
             {gui.palette.ink, isField ? 14.0 : 13.0, isField ? Align::Left : Align::Right});
    return {gui, name, box, touch.clicked, std::max(menuWidth, box.width())};
}

} // namespace viewlab
