// Things to drag and to type in. Each returns whether its value was changed.
#pragma once

#include "text/typed_number.hpp"
#include "widgets/gui.hpp"

namespace viewlab {

struct NumberStyle {
    double step = 0.01;           ///< for each unit that the pointer moves
    std::optional<double> normal; ///< what a right click resets it to
    std::string unit;             ///< "°" makes it an angle, which can be typed in radians too
    bool whole = false;
    bool bare = false; ///< no background until it is pointed at
    double size = 14;
    bool asEntry = false; ///< whole numbers without decimals, as in a matrix
    AngleUse angleUse = AngleUse::Turn;
    std::string title;          ///< plain text, in the bar that it is typed in on a touch screen
    bool mayBeInfinite = false; ///< if typed so

    NumberStyle titled(std::string words) const {
        NumberStyle style = *this;
        style.title = std::move(words);
        return style;
    }
};

/// Drag it sideways, click it to type, or right-click it to reset. It gives only finite numbers, unless its style says
/// otherwise.
bool numberField(Gui& gui, const std::string& name, const Rect& box, double& value, const NumberStyle& style);

/// Three fields named "name.x", "name.y" and "name.z", in the colours of the axes. The axis follows the title.
bool vectorField(Gui& gui, const std::string& name, Rect row, Vec3& value, const Vec3& normal, NumberStyle style = {});

bool pairField(Gui& gui, const std::string& name, Rect row, Vec2& value, const Vec2& normal, NumberStyle style = {});

/// Squared gives small values more of the track, and yet stays fine at the far end.
enum class SliderScale { Linear, Squared, Logarithmic };

struct SliderRange {
    double least = 0;
    double most = 1;
    SliderScale scale = SliderScale::Linear;
};

struct SliderStyle {
    SliderRange range;
    Colour colour{1};
    NumberStyle number;
    double numberWidth = 58;
    int sign = 1; ///< the number shows the value times this
};

/// A slider named "name slider", and its number, named "name". The range holds still while the knob is held. A value
/// outside it is left alone until the slider is touched. Enter and a reset on the slider go to the number.
bool sliderField(Gui& gui, const std::string& name, Rect row, double& value, const SliderStyle& style);

/// A touch screen's keyboard would cover a field, so it is typed in a bar at the top. Returns the box for the text.
Rect drawTypingBar(Gui& gui, Rect bar, const std::string& title);

struct TextFieldStyle {
    bool multiline = false;
    bool digits = false;
    bool takeFocus = false;
    bool selectsAll = false; ///< when it gets the focus, so that typing replaces its text
};

bool textField(Gui& gui, const std::string& name, const Rect& box, std::string& text, const TextFieldStyle& style = {});

} // namespace viewlab
