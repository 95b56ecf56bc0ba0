#pragma once

// The rows of the sidebar. Each belongs to a parameter, which it lights when it is pointed at.

#include "ui/ui.hpp"
#include "widgets/fields.hpp"

namespace viewlab {

class ControlRows {
public:
    ControlRows(Ui& owner, Rect& room, double rowHeight) : ui(owner), room_(room), rowHeight_(rowHeight) {}

    /// Returns the room beside the title, and sets `reset` if the group's reset button was clicked.
    Rect heading(const std::string& title, Role role, bool& reset);
    /// Draws the label and the symbol, and returns the room for the fields.
    Rect row(Parameter parameter, const std::string& label, const std::string& symbol = "");
    Rect plainRow() { return room_.takeTop(rowHeight_); }

    /// A slider with its number, which is shown multiplied by `sign`.
    bool sliderRow(Parameter parameter, const std::string& label, const std::string& symbol, double& value,
                   const SliderRange& range, NumberStyle style, int sign = 1);

    Ui& ui;

private:
    Rect& room_;
    double rowHeight_;
};

void drawCameraControls(ControlRows& rows);
void drawVolumeControls(ControlRows& rows);
void drawObjectControls(ControlRows& rows);
void drawViewportControls(ControlRows& rows);

/// How many rows `drawVolumeControls` takes below its heading.
int volumeRowCount(const Viewing& viewing);

} // namespace viewlab
