// Which matrix and which control are shown where there is room for only one of each.
#pragma once

#include "ui/ui.hpp"

namespace viewlab {

/// Turns the spotlight to whatever has just been changed. Call once a pass, before the panels.
void followChanges(Ui& ui);

/// The parameters that have a row of controls, in the order of the sidebar.
std::vector<Parameter> controlsOf(const Workspace& work);
Parameter controlInSpotlight(const Ui& ui);
void spotlightControl(Ui& ui, Parameter control);
/// Also gives it the keyboard.
void spotlightNextControl(Ui& ui, int direction);

/// One of the four matrices, or of their factors. The product of all four is the caller's to make.
const Factor& factorInSpotlight(const Ui& ui, MatrixKind role);
void spotlightMatrix(Ui& ui, MatrixPage page, const std::string& factor = "");
void spotlightNextMatrix(Ui& ui, int direction);

/// The first parameter that a lesson's step highlights.
std::optional<Parameter> firstHighlighted(const Display& display);

/// The control in a parameter's row that the arrow keys should go to.
std::string firstControlOf(Parameter parameter, const Camera& camera);

} // namespace viewlab
