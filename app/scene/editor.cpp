#include "scene/editor.hpp"

#include "base/error.hpp"
#include "pipeline/camera_moves.hpp"
#include "text/markup.hpp"
#include "text/translation.hpp"

#include <utility>

namespace viewlab {

Editor::Editor(Scene start) : scene(std::move(start)), history_{scene} {
    settle(false);
}

bool Editor::settle(bool gestureContinues) {
    if (scene != drawable_ || problem_) {
        problem_ = findProblem(scene.viewing);
        const Viewing good = problem_ ? drawable_.viewing : scene.viewing;
        isPastLimits_ = false;
        try {
            checkLimits(scene);
            drawable_ = scene;
        } catch (const InputError& error) {
            isPastLimits_ = true;
            problem_ = {{Parameter::Translate, Parameter::Scale, Parameter::Steps},
                        escapeMarkup(tr("Not drawn: {}", error.what()))};
        }
        drawable_.viewing = good;
    }
    hadGoodCamera_ = hadGoodCamera_ || drawable_.viewing == scene.viewing;
    return !gestureContinues && history_.commit(scene);
}

void Editor::undo() {
    history_.undo(scene);
    settle(false);
}

void Editor::redo() {
    history_.redo(scene);
    settle(false);
}

void Editor::switchProjection(ProjectionKind kind, bool keepSubject) {
    Projection& projection = scene.viewing.projection;
    if (projection.kind == kind)
        return;
    if (!keepSubject || findProblem(scene.viewing)) {
        projection.kind = kind;
        return;
    }
    if (std::find(equivalents_.begin(), equivalents_.end(), projection) == equivalents_.end())
        equivalents_ = {projection};
    const Viewing aimed = viewingWithSubject(scene);
    const Projection computed = withSameSubject(aimed, kind);
    // Going there and back leaves rounding errors, so an earlier projection that is all but the same is preferred.
    for (const Projection& earlier : equivalents_) {
        Viewing candidate = aimed;
        candidate.projection = earlier;
        const Sides again = withSameSubject(candidate, projection.kind).sides;
        const Sides now = scene.viewing.sides();
        if (earlier.kind == kind &&
            std::abs(again.top - now.top) + std::abs(again.right - now.right) < 1e-9 * std::abs(now.top - now.bottom)) {
            projection = earlier;
            return;
        }
    }
    equivalents_.push_back(projection = computed);
}

} // namespace viewlab
