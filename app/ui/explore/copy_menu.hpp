// Menus that put mathematics on the clipboard.
#pragma once

#include "export/formats.hpp"
#include "ui/ui.hpp"
#include "widgets/equation.hpp"
#include "widgets/menu.hpp"

#include <map>

namespace viewlab {

void offerCopies(Ui& ui, Menu& menu, const std::vector<ShownMatrix>& matrices);
void offerCopiesOfAllFour(Ui& ui, Menu& menu);
void offerTraceCopies(Ui& ui, Menu& menu);

/// Makes the parts of equations, and remembers the matrix behind each. So a right click copies the one that was drawn.
class CopyableMatrices {
public:
    explicit CopyableMatrices(Ui& ui) : ui_(ui) {}

    /// The part is called by the matrix's plain name, unless `name` is given. A name that is taken gets a prime.
    EquationPart partOf(ShownMatrix matrix, const Colour& colour, MatrixLook look = {}, const std::string& name = "");
    EquationResult draw(const Rect& room, const std::vector<EquationPart>& parts, double size);

    /// If given, the menu offers to show the inverse of a matrix, which is passed by its plain name.
    std::function<void(const std::string&)> showInverse;

private:
    Ui& ui_;
    std::map<std::string, ShownMatrix> matrices_; ///< by the names of the parts, which point into them
};

} // namespace viewlab
