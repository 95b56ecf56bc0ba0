// The inputs that matrices depend on, and sets of them.
#pragma once

#include "text/names.hpp"

#include <cstdint>
#include <initializer_list>

namespace viewlab {

/// Everything a student can change that a matrix depends on. It links fields, planes and matrix entries.
enum class Parameter {
    Eye,
    Gaze,
    Up,
    Left,
    Right,
    Bottom,
    Top,
    Near,
    Far,
    Fovy,
    Fovx,
    Aspect,
    Focal,
    Principal,
    Shear,
    ShearAngle,
    Translate,
    Rotate,
    Scale,
    Steps,
    Pixels,
    Origin,
    PixelCentres,
    Offset
};

// clang-format off
inline constexpr EnumNames<Parameter, 24> parameterNames{phraseIn("a kind of name", "parameter"), {
    "eye", "gaze", "up",
    "left", "right", "bottom", "top", "near", "far", "fovy", "fovx", "aspect", "focal", "principal", "shear",
    "shear-angle",
    "translate", "rotate", "scale", "steps",
    "pixels", "origin", "pixel-centres", "offset"}};
// clang-format on

// Translators: left, right, bottom, top, near and far also fill "the {} plane".
inline constexpr EnumWords<Parameter, 24> parameterWords{{phraseIn("a parameter", "eye"),
                                                          phraseIn("a parameter", "gaze"),
                                                          phraseIn("a parameter", "up"),
                                                          phraseIn("a parameter", "left"),
                                                          phraseIn("a parameter", "right"),
                                                          phraseIn("a parameter", "bottom"),
                                                          phraseIn("a parameter", "top"),
                                                          phraseIn("a parameter", "near"),
                                                          phraseIn("a parameter", "far"),
                                                          phraseIn("a parameter", "fovy"),
                                                          phraseIn("a parameter", "fovx"),
                                                          phraseIn("a parameter", "aspect"),
                                                          phraseIn("a parameter", "focal"),
                                                          phraseIn("a parameter", "principal"),
                                                          phraseIn("a parameter", "shear"),
                                                          phraseIn("a parameter", "shear-angle"),
                                                          phraseIn("a parameter", "translate"),
                                                          phraseIn("a parameter", "rotate"),
                                                          phraseIn("a parameter", "scale"),
                                                          phraseIn("a parameter", "steps"),
                                                          phraseIn("a parameter", "pixels"),
                                                          phraseIn("a parameter", "origin"),
                                                          phraseIn("a parameter", "pixel-centres"),
                                                          phraseIn("a parameter", "offset")}};

class ParameterSet {
public:
    constexpr ParameterSet() = default;
    constexpr ParameterSet(std::initializer_list<Parameter> parameters) {
        for (const Parameter parameter : parameters)
            bits_ |= 1U << static_cast<unsigned>(parameter);
    }

    bool empty() const { return bits_ == 0; }
    bool has(Parameter parameter) const { return meets({parameter}); }
    bool meets(ParameterSet other) const { return (bits_ & other.bits_) != 0; }

    ParameterSet& operator|=(ParameterSet other) {
        bits_ |= other.bits_;
        return *this;
    }
    friend ParameterSet operator|(ParameterSet a, ParameterSet b) { return a |= b; }
    bool operator==(const ParameterSet&) const = default;

private:
    std::uint32_t bits_ = 0;
};

} // namespace viewlab
