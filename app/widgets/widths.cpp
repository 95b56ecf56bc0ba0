#include "widgets/widths.hpp"

namespace viewlab {

double widthOfColumn(Gui& gui, const std::vector<std::string>& labels, double usual, double size, Face face) {
    double width = usual;
    for (const std::string& label : labels)
        width = std::max(width, std::floor(gui.widthOf(label, size, face)) + 2);
    return width;
}

double widthOfDropDown(Gui& gui, const std::vector<std::string>& choices, double usual, DropLook look) {
    const bool isField = look == DropLook::Field;
    const double arrowAndMargins = isField ? 29 : 21;
    return widthOfColumn(gui, choices, usual - arrowAndMargins, isField ? 14 : 13) + arrowAndMargins;
}

} // namespace viewlab
