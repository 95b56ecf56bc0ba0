// Undo and redo, and what to draw while the scene makes no sense.
#pragma once

#include "base/history.hpp"
#include "pipeline/camera_moves.hpp"
#include "pipeline/problems.hpp"
#include "scene/scene.hpp"

namespace viewlab {

/// The scene being edited, with its undo history and the last state in which it could be drawn.
class Editor {
public:
    explicit Editor(Scene start);

    /// Input changes this freely, even to a camera that makes no sense. Call settle afterwards.
    Scene scene;

    /// Takes in the changes. While `gestureContinues` they pile up into one undo step. Returns whether
    /// a step was made.
    bool settle(bool gestureContinues);

    /// The scene, with the last good camera if its own has a problem.
    const Scene& drawable() const { return drawable_; }
    /// The scene, or the last that a file could hold if it is past a limit.
    const Scene& withinLimits() const { return isPastLimits_ ? drawable_ : scene; }
    const std::optional<Problem>& problem() const { return problem_; }
    /// If not, as when a broken camera was opened, the default one is drawn.
    bool hadGoodCamera() const { return hadGoodCamera_; }

    bool canUndo() const { return history_.canUndo(scene); }
    bool canRedo() const { return history_.canRedo(); }
    void undo();
    void redo();

    /// With `keepSubject` the subject keeps its size. Switching back restores the form of the volume, and exactly those
    /// of its numbers that were not changed in between.
    void switchProjection(ProjectionKind kind, bool keepSubject);
    /// Never changes the volume: returns false if the form cannot describe it. Switching back restores the numbers.
    bool switchForm(VolumeForm form);

private:
    History<Scene> history_;
    Scene drawable_;
    std::optional<Problem> problem_;
    bool isPastLimits_ = false;
    bool hadGoodCamera_ = false;
    std::vector<Projection> equivalents_; ///< as the user last left each kind and form of projection, the latest first
};

} // namespace viewlab
