#include "widgets/fields.hpp"

#include "base/error.hpp"
#include "base/numbers.hpp"
#include "base/text.hpp"
#include "widgets/imgui_types.hpp"

#include <fmt/format.h>

#include <utility>

namespace viewlab {
namespace {

int growText(ImGuiInputTextCallbackData* data) {
    auto* text = static_cast<std::string*>(data->UserData);
    text->resize(data->BufTextLen);
    data->Buf = text->data();
    return 0;
}

bool inputText(Gui& gui, const std::string& name, const Rect& box, std::string& text, const TextFieldStyle& style,
               ImGuiInputTextFlags flags) {
    gui.places[name] = box;
    const double size = style.multiline && style.digits ? 12 : 14;
    ImGui::PushFont(gui.fonts.fontFor(style.digits ? Face::Digits : Face::Text, size, text));
    const double padding = style.multiline ? 6 : std::max((box.height() - ImGui::GetFontSize()) / 2, 0.0);
    ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, toImGui(Vec2(5, padding)));
    ImGui::PushID(name.c_str());
    ImGui::SetCursorScreenPos(toImGui(box.low));
    ImGui::SetNextItemWidth(static_cast<float>(std::max(box.width(), 1.0)));
    if (style.takeFocus) {
        ImGui::SetWindowFocus(); // later versions look for the field only in the window that has the focus
        ImGui::SetKeyboardFocusHere();
    }
    flags |= ImGuiInputTextFlags_CallbackResize;
    const bool changed = style.multiline
                             ? ImGui::InputTextMultiline("##text", text.data(), text.size() + 1,
                                                         toImGui(glm::max(box.size(), 1.0)), flags, growText, &text)
                             : ImGui::InputText("##text", text.data(), text.size() + 1, flags, growText, &text);
    ImGui::PopID();
    ImGui::PopStyleVar();
    ImGui::PopFont();
    if (ImGui::IsItemActive())
        gui.outline(box, gui.palette[Role::View], 5, 1.5);
    if (ImGui::IsItemActive() && gui.pressed(Key::Escape))
        ImGui::SetWindowFocus(nullptr);
    return changed;
}

/// A multiple of a power of ten near `step`: a number that could have been typed.
double roundedTo(double value, double step) {
    const double exponent = std::floor(std::log10(step) + 1e-9);
    const double power = std::pow(10.0, std::abs(exponent));
    return (exponent < 0 ? std::round(value * power) / power : std::round(value / power) * power) + 0.0;
}

/// Throws an InputError unless the field can take what was typed.
double readTyped(Gui& gui, const std::string& text, const NumberStyle& style) {
    const bool isAngle = style.unit == "°";
    const double number = isAngle ? readDegrees(text) : readNumber(text);
    if (!fitsFloat(number))
        throw InputError(fmt::format(
            "'{}' is not a finite number that a GPU can hold: every entry that depends on it would be lost.", text));
    if (style.whole && number != std::round(number))
        throw InputError(fmt::format("'{}' is not a whole number, and this field needs one.", text));
    if (const std::string doubt = isAngle ? doubtAboutDegrees(text, style.angleUse) : ""; !doubt.empty())
        gui.complaint = "This field takes degrees, and " + doubt;
    return number;
}

/// Returns the number once the user is done, if they changed the text.
std::optional<double> typeNumber(Gui& gui, const Rect& box, Gui::Typing& typing, const NumberStyle& style) {
    typing.seen = true;
    inputText(gui, typing.name, box, typing.text, {false, true, typing.passes == 0}, ImGuiInputTextFlags_AutoSelectAll);
    const bool awaitsFocus = ++typing.passes < 4 && !ImGui::IsItemDeactivated();
    if ((ImGui::IsItemActive() || awaitsFocus) && !gui.pressed(Key::Tab) && !gui.pressed(Key::Escape))
        return std::nullopt;
    gui.typeInNextField = gui.pressed(Key::Tab);
    const std::string text(trim(typing.text));
    const bool unchanged = gui.pressed(Key::Escape) || text.empty() || text == typing.textAtStart;
    gui.typing.reset();
    if (unchanged)
        return std::nullopt;
    try {
        return readTyped(gui, text, style);
    } catch (const InputError& error) {
        gui.complaint = std::string(error.what()) + " The old value is kept.";
        return std::nullopt;
    }
}

} // namespace

bool numberField(Gui& gui, const std::string& name, const Rect& box, double& value, const NumberStyle& style) {
    const double before = value;
    if (gui.typing && gui.typing->name == name) {
        value = typeNumber(gui, box, *gui.typing, style).value_or(value);
        return value != before;
    }
    const Touch touch = gui.touch(name, box, Cursor::Sideways);
    if (touch.pressed)
        gui.grip.x = value;
    if (touch.dragged)
        value = roundedTo(gui.grip.x + touch.travel.x * style.step, style.whole ? 1 : style.step);
    if (touch.rightClicked)
        value = style.normal.value_or(value);
    if (touch.clicked || std::exchange(gui.typeInNextField, false))
        gui.typing = {name, formatShort(value, 9), formatShort(value, 9)};

    if (!style.bare || touch.lit())
        gui.fill(box, touch.lit() ? gui.palette.tint(gui.palette.ink, 0.1F) : gui.palette.field, 5);
    const bool ordinary =
        !style.whole && !style.asEntry && style.unit.empty() && value == std::round(value) && std::abs(value) < 100;
    const std::string text = ordinary              ? formatFixed(value, 2)
                             : !style.unit.empty() ? formatShort(value, 4) + style.unit
                                                   : formatCompact(value);
    gui.text({box.low + Vec2(2, 0), box.high - Vec2(4, 0)}, text,
             {gui.palette.ink, style.size, Align::Right, Face::Digits});
    return value != before;
}

bool vectorField(Gui& gui, const std::string& name, Rect row, Vec3& value, const Vec3& normal, NumberStyle style) {
    const double width = (row.width() - 6) / 3;
    bool changed = false;
    for (int axis = 0; axis < 3; ++axis) {
        Rect box = row.takeLeft(width, 3);
        const Rect mark = box.takeLeft(2.5).grown(0, -4);
        style.normal = normal[axis];
        changed |= numberField(gui, name + "." + "xyz"[axis], box, value[axis], style);
        gui.fill(mark, gui.palette.axes.at(axis), 1);
    }
    return changed;
}

bool slider(Gui& gui, const std::string& name, const Rect& box, double& value, SliderRange range,
            const Colour& colour) {
    const double before = value;
    const Touch touch = gui.touch(name, box);
    if (touch.pressed)
        gui.grip = {range.least, range.most};
    const Vec2 ends = touch.held ? gui.grip : Vec2(range.least, range.most);
    const auto onTrack = [&](double number) { return range.logarithmic ? std::log(std::max(number, 1e-300)) : number; };
    const Rect track = box.grown(-7, 2 - box.height() / 2);
    const double span = onTrack(ends.y) - onTrack(ends.x);
    const auto knobOf = [&](double number) {
        return track.low.x + track.width() * std::clamp((onTrack(number) - onTrack(ends.x)) / span, 0.0, 1.0);
    };
    // Pressing the knob itself must not nudge the value.
    const bool moves = touch.dragged || (touch.pressed && std::abs(gui.pointer().x - knobOf(value)) > 8);
    if (moves && !touch.sliding && track.width() > 0 && span > 0) {
        const double at =
            onTrack(ends.x) + span * std::clamp((gui.pointer().x - track.low.x) / track.width(), 0.0, 1.0);
        value = range.logarithmic ? roundedTo(std::exp(at), std::exp(at) / 10) : roundedTo(at, span / 80);
    }
    gui.fill(track, gui.palette.border, 2);
    const Vec2 knob(span > 0 ? knobOf(value) : track.low.x, track.centre().y);
    gui.disc(knob, 8.5, gui.palette.card);
    gui.disc(knob, touch.lit() ? 7.5 : 6.5, colour);
    return value != before;
}

bool textField(Gui& gui, const std::string& name, const Rect& box, std::string& text, const TextFieldStyle& style) {
    return inputText(gui, name, box, text, style, 0);
}

} // namespace viewlab
