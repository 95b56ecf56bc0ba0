// The rows of the sidebar. Each belongs to a parameter, which it lights when it is pointed at.
#pragma once

#include "ui/ui.hpp"
#include "widgets/fields.hpp"

namespace viewlab {

class ControlRows {
public:
    /// With `only`, all other rows and the headings are left out.
    ControlRows(Ui& owner, Rect& room, double rowHeight, ParameterSet only = {})
        : ui(owner), room_(room), rowHeight_(owner.gui.target(rowHeight)), only_(only) {}

    /// Returns the room beside the title, and sets `reset` if the group's reset button was clicked.
    Rect heading(const std::string& title, MatrixKind role, bool& reset);
    /// Draws the parameter's label and the symbol, and returns the room for the fields.
    Rect row(Parameter parameter, const std::string& symbol = "");
    Rect plainRow() { return only_.empty() ? room_.takeTop(rowHeight_) : nowhere; }

    /// A slider with its number, which is shown multiplied by `sign`.
    bool sliderRow(Parameter parameter, const std::string& symbol, double& value, const SliderRange& range,
                   NumberStyle style, int sign = 1);

    Ui& ui;

private:
    Rect& room_;
    double rowHeight_;
    ParameterSet only_;
};

// Each group has a heading, with what concerns all of it, and its rows.
void drawCameraHeading(ControlRows& rows);
void drawCameraRows(ControlRows& rows);
void drawVolumeHeading(ControlRows& rows);
void drawVolumeRows(ControlRows& rows);
void drawObjectHeading(ControlRows& rows);
void drawObjectRows(ControlRows& rows);
void drawViewportHeading(ControlRows& rows);
void drawViewportRows(ControlRows& rows);

/// How many rows `drawVolumeRows` takes.
int volumeRowCount(const Viewing& viewing);

/// The sidebar has a row for the viewport's offset only once there is one. The Pixels tab always has.
bool showsOffset(const Ui& ui);

} // namespace viewlab
