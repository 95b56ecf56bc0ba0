#include "workspace/explore_work.hpp"

namespace viewlab {

ExploreWork::ExploreWork(const Document& document)
    : bench(document.snapshot, document.models, document.cameras), file(document.file), fileAsRead(document.file),
      overrides(document.overrides), savedScene(document.snapshot.scene), savedDisplay(document.snapshot.display) {}

Document ExploreWork::document() const {
    return {.snapshot = {bench.editor.withinLimits(), bench.display}, .file = file};
}

bool ExploreWork::holdsWork() const {
    const auto given = [](const Display& of) {
        return std::tie(of.pinned, of.traced, of.pixel, of.triangle, of.facesDistance, of.facesGap);
    };
    return isUnsaved() || given(bench.display) != given(savedDisplay);
}

void ExploreWork::takeCameraOf(ExploreWork& replaced) {
    Scene scene = bench.editor.scene;
    scene.viewing = replaced.bench.editor.drawable().viewing;
    if (replaced.file.path.empty())
        replaced.savedScene.viewing = scene.viewing;
    bench.display.observer = reframed(scene.viewing, replaced.bench.display.observer.vantage);
    bench.display.rowVectors = replaced.bench.display.rowVectors;
    bench.editor = Editor(std::move(scene));
}

} // namespace viewlab
