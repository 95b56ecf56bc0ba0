#include "widgets/fields.hpp"

#include "base/error.hpp"
#include "text/numbers.hpp"
#include "text/splice.hpp"
#include "text/text.hpp"
#include "widgets/buttons.hpp"
#include "widgets/imgui_types.hpp"

#include <utility>

namespace viewlab {
namespace {

int growText(ImGuiInputTextCallbackData* data) {
    std::string& text = *static_cast<std::string*>(data->UserData);
    text.resize(data->BufTextLen);
    data->Buf = text.data();
    return 0;
}

/// An ImGui with characters of 16 bits miscounts a text that has larger ones, and shows stray bytes after it.
std::optional<std::string> narrowedForImGui(std::string_view text) {
    std::string narrowed;
    bool differs = false;
    while (IM_UNICODE_CODEPOINT_MAX == 0xFFFF && !text.empty()) {
        const char32_t character = takeCharacter(text).value_or(0x10000);
        differs |= character > 0xFFFF;
        appendUtf8(narrowed, character > 0xFFFF ? 0xFFFD : character);
    }
    return differs ? std::optional(narrowed) : std::nullopt;
}

/// The edit that turned `before` into `after`, made to the text that was narrowed. So the rest keeps its characters.
std::string withSameEdit(std::string_view whole, const std::string& before, const std::string& after) {
    const Splice splice = spliceBetween(before, after);
    std::string text;
    std::string_view narrowed = before;
    for (; before.size() - narrowed.size() < splice.at; takeCharacter(narrowed))
        appendUtf8(text, takeCharacter(whole).value_or(0xFFFD));
    for (; before.size() - narrowed.size() < splice.at + splice.removed; takeCharacter(narrowed))
        takeCharacter(whole);
    return text + splice.inserted + std::string(whole);
}

bool inputText(Gui& gui, const std::string& name, const Rect& box, std::string& given, const TextFieldStyle& style,
               ImGuiInputTextFlags flags) {
    std::optional<std::string> narrowed = narrowedForImGui(given);
    const std::string narrowedBefore = narrowed.value_or("");
    std::string& text = narrowed ? *narrowed : given;
    gui.places[name] = gui.targets[name] = box;
    ImGui::PushFont(gui.fonts.fontFor(style.digits ? Face::Digits : Face::Text, 14, text));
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
    if (changed && narrowed)
        given = withSameEdit(given, narrowedBefore, text);
    ImGui::PopID();
    ImGui::PopStyleVar();
    ImGui::PopFont();
    if (ImGui::IsItemActive())
        gui.outline(box, gui.palette[MatrixKind::View], 5, 1.5);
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
    if (!fitsFloat(number) && !(style.mayBeInfinite && std::isinf(number)))
        throw InputError(
            tr("'{}' is not a finite number that a GPU can hold: every entry that depends on it would be lost.", text));
    if (style.whole && number != std::round(number))
        throw InputError(tr("'{}' is not a whole number, and this field needs one.", text));
    if (const std::string doubt = isAngle ? doubtAboutDegrees(text, style.angleUse) : ""; !doubt.empty())
        // Translators: {} is "0.785 looks like 45° in radians. Write …".
        gui.complaint = tr("This field takes degrees, and {}", doubt);
    return number;
}

/// As many digits as the width allows in the smallest type.
std::string shownNumber(double value, const NumberStyle& style, double width) {
    const auto most = static_cast<std::size_t>(std::max((width + 1) / (0.6 * smallestType), 1.0));
    if (!style.unit.empty()) {
        const std::string text = formatShort(value, 4);
        return (text.size() < most ? text : formatShort(value, 3)) + style.unit;
    }
    const bool ordinary = !style.whole && !style.asEntry && value == std::round(value) && std::abs(value) < 100;
    return ordinary && formatFixed(value, 2).size() <= most ? formatFixed(value, 2) : formatCompact(value, most);
}

/// Returns the number once the user is done, if they changed the text.
std::optional<double> typeNumber(Gui& gui, Rect box, Gui::Typing& typing, const NumberStyle& style) {
    typing.seen = true;
    gui.focus.visit(typing.name, Keys::PressAndSideways, gui.level());
    gui.focus.moveTo(typing.name, gui.level(), gui.focus.isShown());
    std::optional<Layer> layer;
    if (gui.byFinger) {
        gui.outline(faceOf(box), gui.palette[MatrixKind::View], 5, 1.5);
        const Rect bar = gui.screen().takeTop(56);
        layer.emplace(gui, "typing", bar, gui.level());
        box = drawTypingBar(gui, bar, escapeMarkup(style.title));
    }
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
        gui.complaint = sentences({error.what(), tr("The old value is kept.")});
        return std::nullopt;
    }
}

void startTyping(Gui& gui, const std::string& name, double value) {
    gui.typing = {name, formatShort(value, 9), formatShort(value, 9)};
}

/// Where along a slider's track a value lies, in units of the scale's own.
double onTrack(double value, SliderScale scale) {
    return scale == SliderScale::Logarithmic ? std::log(std::max(value, 1e-300))
           : scale == SliderScale::Squared   ? std::sqrt(std::max(value, 0.0))
                                             : value;
}

/// The value at a place on a track of length `span`, rounded to what a small move would change.
double valueOnTrack(double at, double span, SliderScale scale) {
    return scale == SliderScale::Logarithmic ? roundedTo(std::exp(at), std::exp(at) / 10)
           : scale == SliderScale::Squared   ? roundedTo(at * at, 2 * at * span / 80)
                                             : roundedTo(at, span / 80);
}

Touch slide(Gui& gui, const std::string& name, const Rect& box, double& value, SliderRange range,
            const Colour& colour) {
    const Touch touch = gui.touch(name, box, Cursor::Hand, Keys::PressAndSideways);
    if (touch.pressed)
        gui.grip = {range.least, range.most};
    const Vec2 ends = touch.held ? gui.grip : Vec2(range.least, range.most);
    const Rect track = box.grown(gui.leastTarget > 0 ? -11 : -7, 2 - box.height() / 2);
    const double start = onTrack(ends.x, range.scale);
    const double span = onTrack(ends.y, range.scale) - start;
    const auto shareOf = [&](double number) { return (onTrack(number, range.scale) - start) / span; };
    const auto knobOf = [&](double number) {
        return track.low.x + track.width() * std::clamp(shareOf(number), 0.0, 1.0);
    };
    const auto valueAt = [&](double share) {
        return valueOnTrack(start + span * std::clamp(share, 0.0, 1.0), span, range.scale);
    };
    // Pressing the knob itself must not nudge the value, and a finger that comes down may only mean to scroll.
    const bool jumps = (gui.leastTarget > 0 ? touch.clicked && !touch.focused : touch.pressed) &&
                       std::abs(gui.pointer().x - knobOf(value)) > 8 + gui.leastTarget / 4;
    if ((touch.dragged || jumps) && !touch.sliding && track.width() > 0 && span > 0)
        value = valueAt((gui.pointer().x - track.low.x) / track.width());
    if (touch.nudge.x != 0 && span > 0)
        value = valueAt(shareOf(value) + touch.nudge.x / 50);
    gui.fill(track, gui.palette.border, 2);
    const Vec2 knob(span > 0 ? knobOf(value) : track.low.x, track.centre().y);
    const double radius = gui.leastTarget > 0 ? 9 : 6.5;
    gui.disc(knob, radius + 2, gui.palette.card);
    gui.disc(knob, touch.lit() ? radius + 1 : radius, colour);
    return touch;
}

template <class Vector>
bool axisFields(Gui& gui, const std::string& name, Rect row, Vector& value, const Vector& normal, NumberStyle style) {
    const double width = (row.width() + 3) / Vector::length() - 3;
    const std::string title = style.title;
    bool changed = false;
    for (int axis = 0; axis < Vector::length(); ++axis) {
        Rect box = row.takeLeft(width, 3);
        const Rect mark = faceOf(box.takeLeft(2.5)).grown(0, -4);
        style.normal = normal[axis];
        style.title = title + " " + "xyz"[axis];
        changed |= numberField(gui, name + "." + "xyz"[axis], box, value[axis], style);
        gui.fill(mark, gui.palette.axes.at(axis), 1);
    }
    return changed;
}

} // namespace

bool numberField(Gui& gui, const std::string& name, const Rect& box, double& value, const NumberStyle& style) {
    const double before = value;
    if (box.empty())
        return false;
    if (gui.typing && gui.typing->name == name) {
        value = typeNumber(gui, box, *gui.typing, style).value_or(value);
        return value != before;
    }
    const Touch touch = gui.touch(name, box, Cursor::Sideways, Keys::PressAndSideways);
    if (touch.pressed)
        gui.grip.x = value;
    if (touch.dragged)
        value = roundedTo(gui.grip.x + touch.travel.x * style.step, style.whole ? 1 : style.step);
    if (touch.nudge.x != 0)
        value = roundedTo(value + touch.nudge.x * (touch.sliding ? 1 : 5) * style.step, style.whole ? 1 : style.step);
    if (touch.rightClicked)
        value = style.normal.value_or(value);
    if (touch.clicked || std::exchange(gui.typeInNextField, false))
        startTyping(gui, name, value);

    if (!style.bare || touch.lit())
        gui.fill(faceOf(box), touch.lit() ? gui.palette.tint(gui.palette.ink, 0.1F) : gui.palette.field, 5);
    const Rect digits{box.low + Vec2(1, 0), box.high - Vec2(3, 0)};
    gui.text(digits, shownNumber(value, style, digits.width()),
             std::isinf(value) ? TextStyle{gui.palette.ink, style.size + 4, Align::Right, Face::Upright}
                               : TextStyle{gui.palette.ink, style.size, Align::Right, Face::Digits});
    return value != before;
}

bool vectorField(Gui& gui, const std::string& name, Rect row, Vec3& value, const Vec3& normal, NumberStyle style) {
    return axisFields(gui, name, row, value, normal, std::move(style));
}

bool pairField(Gui& gui, const std::string& name, Rect row, Vec2& value, const Vec2& normal, NumberStyle style) {
    return axisFields(gui, name, row, value, normal, std::move(style));
}

bool sliderField(Gui& gui, const std::string& name, Rect row, double& value, const SliderStyle& style) {
    const double before = value;
    NumberStyle number = style.number;
    number.normal = number.normal.value_or(value) * style.sign;
    double shown = value * style.sign;
    numberField(gui, name, row.takeRight(style.numberWidth, number.bare ? 0 : 4), shown, number);
    value = shown * style.sign + 0.0;
    const Touch touch = slide(gui, name + " slider", row, value, style.range, style.colour);
    if (touch.rightClicked)
        value = style.number.normal.value_or(value);
    if (touch.clicked && touch.focused)
        startTyping(gui, name, shown);
    return value != before;
}

Rect drawTypingBar(Gui& gui, Rect bar, const std::string& title) {
    gui.fill(bar, gui.palette.card);
    gui.fill(bar.takeBottom(2), gui.palette[MatrixKind::View]);
    bar = bar.grown(-10, -7);
    // A press anywhere ends the typing.
    const std::string done = trIn("ends typing", "Done");
    button(gui, "typing/done", bar.takeRight(buttonWidth(gui, done, 64), 8), done, gui.palette[MatrixKind::View]);
    gui.text(bar.takeLeft(std::min(gui.widthOf(title), bar.width() / 2), 10), title, {gui.palette.ink});
    return bar;
}

bool textField(Gui& gui, const std::string& name, const Rect& box, std::string& text, const TextFieldStyle& style) {
    TextFieldStyle focused = style;
    const bool hasFocus = gui.offerFocus(name, box, Keys::Text);
    focused.takeFocus |= hasFocus && gui.focus.hasJustMoved();
    const bool changed =
        inputText(gui, name, box, text, focused, style.selectsAll ? ImGuiInputTextFlags_AutoSelectAll : 0);
    if (ImGui::IsItemActivated() || style.takeFocus)
        gui.focus.moveTo(name, gui.level(), hasFocus);
    else if (ImGui::IsItemActive() && gui.focus.isShown() && !hasFocus) // Tab has gone on
        ImGui::SetWindowFocus(nullptr);
    return changed;
}

} // namespace viewlab
