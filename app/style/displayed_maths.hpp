// Displayed mathematics: what markup has between dollar signs, and also fractions, matrices and blanks to type in.
//
//     P = \matrix{n & 0 \\ \mark{A} & \blank{b}} \quad z′ = A + \frac{B}{z}
#pragma once

#include "base/rect.hpp"
#include "style/typeset.hpp"

namespace viewlab {

struct DisplayedMaths {
    struct Shape {
        enum class Kind { Rule, Plate, Blank };

        Kind kind = Kind::Rule;
        Rect box;
        std::optional<Ink> ink;
        std::string name; ///< of a blank
    };

    TextBlock text; ///< its size is that of the whole
    std::vector<Shape> shapes;
};

struct FormulaRoom {
    double size = 16;      ///< of the type, if it fits
    double leastSize = 12; ///< and if it does not
    double width = HUGE_VAL;
    double blankHeight = 24;
};

/// A line that is too wide gets smaller type, and then breaks at an equals sign or a \quad.
DisplayedMaths setFormula(std::string_view source, const FormulaRoom& room, const Measure& measure);

} // namespace viewlab
