// Matrices, vectors and signs in a row, set like mathematics.
#pragma once

#include "pipeline/factor.hpp"
#include "widgets/gui.hpp"

namespace viewlab {

struct Entry {
    std::string markup;
    bool faint = false;
    bool marked = false;
    std::optional<double> value;
    std::optional<double> otherValue; ///< in the matrix that this one is compared with, if that differs
    const Formula* formula = nullptr; ///< shown when the entry is pointed at
};

/// A matrix, a column vector, or, with no columns, just its title as a sign between two of them.
struct EquationPart {
    std::string name; ///< an entry is named "name/12"
    std::string title;
    Colour colour{1};
    std::vector<std::array<Entry, 4>> columns;
    std::vector<bool> varies; ///< such a column is as wide as an ordinary number
    bool isFormulas = false;
    bool atWork = false;
    bool chosen = false;
    bool isFolded = false; ///< only its title is shown, for want of room
    bool hasTitleAbove = true;
    bool hasAxisColours = false; ///< its columns are the images of x, y, z and the origin
    int rows = 4;
    std::size_t mostCharacters = 11;
};

struct MatrixLook {
    bool formulas = false;
    bool transposed = false;
    ParameterSet lit;
    const Mat4* comparedWith = nullptr;
};

/// The factor must outlive the result.
EquationPart matrixPart(const Factor& factor, const Colour& colour, const MatrixLook& look = {});
EquationPart vectorPart(std::string title, const Vec4& vector, const Colour& colour);
EquationPart signPart(std::string markup, const Colour& colour);

struct EquationResult {
    Rect rest; ///< the room at its right
    std::string hovered;
    bool onTitle = false;
    std::string clicked;
    std::string rightClicked;
    ParameterSet pointedAt;
    const Entry* underPointer = nullptr; ///< also where entries are too small to be targets
};

/// "2n/(r−l) = 2·(−2.5)/(1.2−(−1.2)) = −2.083", and what the matrix that it is compared with has there.
std::string explanationOf(const Entry& entry);

/// The largest type in which the parts fit a room of this size. It may be too small to use.
double fittingSize(Gui& gui, const std::vector<EquationPart>& parts, const Vec2& room);
Vec2 sizeOf(Gui& gui, const std::vector<EquationPart>& parts, double size);

/// Makes the parts fit a width in the smallest type: by folding matrices, those furthest from the one named `kept`
/// first, and at last by leaving out digits.
void makeFit(Gui& gui, std::vector<EquationPart>& parts, double width, const std::string& kept = "");

EquationResult drawEquation(Gui& gui, const Rect& room, const std::vector<EquationPart>& parts, double size);

void drawBrackets(Gui& gui, const Rect& box, const Colour& colour, double width = 1.6);

} // namespace viewlab
