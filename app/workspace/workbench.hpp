// What Explore, My code and each step of a lesson have in common: a scene that is edited, and a way of looking at it.
#pragma once

#include "document/document.hpp"
#include "scene/editor.hpp"

namespace viewlab {

struct Workbench {
    Editor editor;
    Display display;
    LoadedModels models;            ///< so that saving need not read them again
    std::vector<ModelView> cameras; ///< those that came with the models

    explicit Workbench(const Snapshot& start, LoadedModels known = {}, std::vector<ModelView> views = {})
        : editor(start.scene), display(start.display), models(std::move(known)), cameras(std::move(views)) {}

    void rememberModels(const LoadedModels& more);
};

/// The user's way of looking at one scene, for the next. Objects are found again by their names.
Display carriedOver(Display display, const Scene& from, const Scene& to);

/// Scenes from two readings have meshes of their own, so they are compared as they would be written.
bool areAlike(const Scene& a, const Scene& b);

} // namespace viewlab
