#include "ui/explore/camera_views.hpp"

#include "text/translation.hpp"
#include "ui/layout.hpp"

namespace viewlab {
namespace {

using Titles = std::vector<std::string>;

Titles titlesOfKind(const Viewing& viewing) {
    const auto kind = static_cast<std::size_t>(viewing.projection.kind);
    return {std::array{trIn("a picture's title", "Perspective"), trIn("a picture's title", "Orthographic"),
                       trIn("a picture's title", "Oblique")}
                .at(kind),
            std::array{trIn("a picture's title", "Persp."), trIn("a picture's title", "Ortho."),
                       trIn("a picture's title", "Oblique")}
                .at(kind)};
}

/// Through the pasted matrices at the left, and through the expected ones at the right.
CameraView viewOfPaste(const Workspace& work, const FrameState& own, bool isLeft) {
    const auto& diagnosis = work.judged()->diagnosis;
    const bool isKnown = diagnosis && (diagnosis->expected || diagnosis->verdict != Verdict::Wrong);
    const std::string yours = work.review().isCode ? tr("Through your code") : tr("Through your matrix");
    return {isLeft    ? Titles{yours, trIn("a picture's title", "Yours")}
            : isKnown ? Titles{tr("As it should be"), trIn("a picture's title", "Expected")}
                      : Titles{tr("For comparison"), trIn("a picture's title", "Other")},
            stateThrough(work.review(), own, isLeft), std::nullopt,
            work.review().isCode && !work.review().hasProblem()};
}

} // namespace

std::string CameraView::ifAllClipped() const {
    if (mayLookElsewhere)
        return tr("This camera does not look at viewlab's scene.");
    return advice ? "" : tr("A GPU would clip all of the scene.");
}

CameraView cameraView(const Workspace& work, const FrameState& own, bool isLeft) {
    if (comparesPictures(work))
        return viewOfPaste(work, own, isLeft);
    const Display& display = own.display;
    if (own.compared && isLeft != comparedComesFirst(own))
        return {display.pinned ? Titles{trIn("a picture's title", "Now")} : titlesOfKind(own.scene.viewing),
                {},
                adviceToShow(work)};
    if (own.compared)
        return {display.pinned ? Titles{trIn("a picture's title", "Pinned")} : titlesOfKind(own.compared->viewing),
                comparedState(own)};
    const bool walksPasted = own.paste.isWalked && own.transforms.expectedMorph;
    return {walksPasted ? Titles{tr("Through your matrix"), trIn("a picture's title", "Yours")}
            : display.tab == Tab::Depth && display.depthPicture
                ? Titles{tr("The depth buffer"), trIn("a picture's title", "Depth")}
                : Titles{tr("What the camera sees"), trIn("a picture's title", "Picture")},
            {},
            adviceToShow(work)};
}

std::optional<Advice> adviceToShow(const Workspace& work) {
    const FrameState& state = work.settled();
    const bool isAsked = work.lesson() && (work.lesson()->step().task || work.lesson()->step().prediction);
    if (isAsked || work.editor().problem() || state.transforms.expectedMorph || comparesPictures(work) ||
        (state.display.tab == Tab::Clipping && state.display.divideFirst))
        return std::nullopt;
    return adviceOnPicture(state);
}

std::vector<View> viewsToExport(const Workspace& work, const FrameState& own, ViewKind kind) {
    if (kind == ViewKind::Outside)
        return {{own, true}};
    std::vector<View> views;
    const bool areTwo = comparesPictures(work) || own.compared;
    for (const bool isLeft : areTwo ? std::vector{true, false} : std::vector{false}) {
        const CameraView view = cameraView(work, own, isLeft);
        views.push_back({view.through.value_or(own), false, "*" + view.titles.front() + "*", view.ifAllClipped()});
    }
    return views;
}

} // namespace viewlab
