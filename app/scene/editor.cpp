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

namespace {

/// It takes the place of any other of its kind and form.
void putFirst(const Projection& projection, std::vector<Projection>& list) {
    std::erase_if(list, [&](const Projection& other) {
        return other.kind == projection.kind && formOf(other) == formOf(projection);
    });
    list.insert(list.begin(), projection);
}

} // namespace

void Editor::switchProjection(ProjectionKind kind, bool keepSubject) {
    Projection& projection = scene.viewing.projection;
    if (projection.kind == kind)
        return;
    if (!keepSubject || findProblem(scene.viewing)) {
        projection.kind = kind;
        return;
    }
    putFirst(projection, equivalents_);
    const Viewing now = viewingWithSubject(scene);
    Viewing next = now;
    projection = next.projection = withSameSubject(now, kind);
    const auto left = std::find_if(equivalents_.begin(), equivalents_.end(),
                                   [&](const Projection& earlier) { return earlier.kind == kind; });
    if (left == equivalents_.end())
        return;
    // Going there and back leaves rounding errors, so the earlier numbers are preferred if they would have led here.
    Viewing earlier = now;
    earlier.projection = *left;
    earlier.projection.shear = projection.shear;
    earlier.projection.shearDegrees = projection.shearDegrees;
    const Projection again = withSameSubject(earlier, now.projection.kind);
    if (again.farDistance != now.projection.farDistance)
        earlier.projection.farDistance = projection.farDistance;
    if (again.nearDistance == now.projection.nearDistance && hasSameSides(now, again))
        projection = earlier.projection;
    else
        projection = inForm(next, formOf(*left), left->fieldOfView && !left->fieldOfView->aspect).value_or(projection);
}

bool Editor::switchForm(VolumeForm form) {
    Projection& projection = scene.viewing.projection;
    putFirst(projection, equivalents_);
    auto next = inForm(scene.viewing, form, !projection.usesSides());
    for (const Projection& left : equivalents_) {
        Projection earlier = projection;
        std::tie(earlier.sides, earlier.fieldOfView, earlier.intrinsics) =
            std::tie(left.sides, left.fieldOfView, left.intrinsics);
        if (left.kind == projection.kind && formOf(left) == form && hasSameSides(scene.viewing, earlier))
            next = earlier;
    }
    projection = next.value_or(projection);
    return next.has_value();
}

} // namespace viewlab
