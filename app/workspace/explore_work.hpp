// The work of Explore: the user's own scene, and how it stands with its file.
#pragma once

#include "workspace/workbench.hpp"

namespace viewlab {

struct ExploreWork {
    Workbench bench;
    SourceFile file;
    SourceFile fileAsRead; ///< each save starts from this, so a value that comes back is spelt as it was
    SceneChange overrides; ///< the flags, which hold over a reload until the scene is saved
    Scene savedScene;
    Display savedDisplay;

    explicit ExploreWork(const Document& document);

    Document document() const;
    bool isUnsaved() const { return bench.editor.withinLimits() != savedScene; }
    /// Also a pinned camera, or a point, pixel or triangle to trace, which no scene file holds.
    bool holdsWork() const;
    /// For a model, which comes without a camera. `replaced` then loses that much less.
    void takeCameraOf(ExploreWork& replaced);
};

} // namespace viewlab
