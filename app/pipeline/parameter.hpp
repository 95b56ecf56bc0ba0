#pragma once

#include "base/names.hpp"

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
