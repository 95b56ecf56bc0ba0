#include "ui/explore/control_rows.hpp"

#include "widgets/buttons.hpp"
#include "widgets/widths.hpp"

namespace viewlab {
namespace {

constexpr double symbolWidth = 13;

std::string rowLabel(Parameter parameter) {
    switch (parameter) {
    case Parameter::Focal:
        return "$f_x$, $f_y$";
    case Parameter::Principal:
        return "$c_x$, $c_y$";
    case Parameter::ShearAngle:
        return trIn("of a shear", "angle");
    case Parameter::Steps:
        return matrixKindWords[MatrixKind::Model];
    case Parameter::PixelCentres:
        return trIn("of pixels", "centres");
    default:
        return parameterWords[parameter];
    }
}

/// The same for all the rows of a group, so that their fields are in line.
double widthOfRowLabels(Gui& gui, MatrixKind role, bool isTight) {
    std::vector<std::string> labels;
    for (std::size_t i = 0; i < parameterNames.names.size(); ++i)
        if (const auto parameter = static_cast<Parameter>(i); roleOf(parameter) == role)
            labels.push_back(rowLabel(parameter));
    if (isTight)
        return widthOfColumn(gui, labels, 52, smallestType);
    constexpr std::array usual{62.0, 49.0, 66.0, 58.0}; // in the order of Role
    const double symbol = role == MatrixKind::View || role == MatrixKind::Projection ? symbolWidth : 0;
    const double fitsEnglish = usual.at(static_cast<std::size_t>(role)) - symbol;
    const double words = widthOfColumn(gui, labels, fitsEnglish);
    return words + (words > fitsEnglish && symbol > 0 ? 3 : 0) + symbol; // longer words must not touch the symbol
}

} // namespace

Rect ControlRows::heading(const std::string& title, MatrixKind role, bool& reset) {
    Rect line = room_.takeTop(rowHeight_ + 2);
    if (ui.layout.isDesk()) // elsewhere its tab has said so
        ui.gui.text(line.takeLeft(ui.gui.widthOf(title, 15, Face::Heading)), title,
                    {ui.palette()[role], 15, Align::Left, Face::Heading});
    reset = iconButton(ui.gui, "reset/" + matrixKindNames[role], line.takeLeft(ui.gui.target(22)), Icon::Reset,
                       tr("Reset these. A right click on a number resets only that."));
    if (reset)
        ui.work.animate();
    line.high.x += 4;
    return line;
}

Rect ControlRows::row(Parameter parameter, const std::string& symbol) {
    Gui& gui = ui.gui;
    if (!only_.empty() && !only_.has(parameter))
        return nowhere;
    Rect line = room_.takeTop(rowHeight_);
    const Rect band = faceOf(line.grown(6, 0), 36);
    const Colour colour = ui.palette()[roleOf(parameter)];
    const auto& problem = ui.work.editor().problem();
    const bool isBroken = problem && problem->fields.has(parameter);
    if (isBroken || ui.work.shown().lit.has(parameter))
        gui.fill(band, ui.palette().tint(isBroken ? ui.palette().bad : colour, 0.14F), 6);
    if (isBroken)
        gui.outline(band, ui.palette().bad, 6, 1.5);
    if (gui.isOn(band))
        ui.work.frame.pointedAt |= {parameter};
    gui.places["row/" + parameterNames[parameter]] = line;

    const bool isTight =
        roleOf(parameter) == MatrixKind::Model && line.width() < 215; // its labels then get the smallest type
    Rect words = line.takeLeft(widthOfRowLabels(gui, roleOf(parameter), isTight));
    if (!symbol.empty())
        gui.text(words.takeRight(symbolWidth), maths(symbol), {colour, 15});
    const bool isTarget = parameter == Parameter::Gaze && ui.work.editor().scene.viewing.camera.aimIsTarget;
    gui.text(words, isTarget ? trIn("a parameter", "target") : rowLabel(parameter),
             {ui.palette().quiet, isTight ? smallestType : 14});
    return gui.leastTarget > 0 ? line : line.grown(0, std::min(-1.5, 13 - rowHeight_ / 2));
}

bool ControlRows::sliderRow(Parameter parameter, const std::string& symbol, double& value, const SliderRange& range,
                            NumberStyle style, int sign) {
    const Rect line = row(parameter, symbol);
    if (line.empty())
        return false;
    style.bare = true;
    style.title = parameterWords[parameter];
    return sliderField(ui.gui, parameterNames[parameter], line, value,
                       {range, ui.palette()[roleOf(parameter)], style, line.width() > 200 ? 72.0 : 58.0, sign});
}

} // namespace viewlab
