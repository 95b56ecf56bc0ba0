// Which pictures the window shows. The panes draw them, and an export writes the same ones.
#pragma once

#include "export/still.hpp"
#include "figure/advice.hpp"
#include "workspace/workspace.hpp"

namespace viewlab {

struct CameraView {
    std::vector<std::string> titles;   ///< from the longest to the shortest
    std::optional<FrameState> through; ///< if it is not through the camera that the controls are for
    std::optional<Advice> advice;
    bool mayLookElsewhere = false; ///< it is a right program's camera, made for a scene that we do not have

    /// What the picture says if nothing is in it. Advice says more.
    std::string ifAllClipped() const;
};

/// The left or right of two pictures that are compared. A picture that stands alone counts as the right one.
CameraView cameraView(const Workspace& work, const FrameState& own, bool isLeft);

/// None where it would give a lesson's answer away, or where the picture is not made by the camera's own matrices.
std::optional<Advice> adviceToShow(const Workspace& work);

/// The outside view, or else the camera's one or two pictures.
std::vector<View> viewsToExport(const Workspace& work, const FrameState& own, ViewKind kind);

} // namespace viewlab
