#include "diagnose/review/fitting.hpp"

#include "diagnose/mistakes/judgement.hpp"
#include "diagnose/mistakes/own_camera.hpp"
#include "pipeline/problems.hpp"

namespace viewlab {
namespace {

bool differsInOneEntry(const Reading& reading, const Viewing& camera) {
    if (findProblem(camera))
        return false;
    const Mat4 expected = productFor(reading.kind, camera).whole.matrix;
    return Diagnosis{.differs = withFloatSlack(reading, camera).differencesFrom(expected)}.differingPlaces().size() ==
           1;
}

} // namespace

Fit bestFit(const PrintedMatrix& printed, MatrixKind kind, const std::vector<Viewing>& cameras, const Viewing& base) {
    Fit best{cameras.empty() ? base : cameras.front(),
             printed.order.value_or(orderByShape(printed.asColumns).value_or(MatrixOrder::Columns))};
    for (const MatrixOrder order : {MatrixOrder::Columns, MatrixOrder::Rows}) {
        if (printed.order && printed.order != order)
            continue;
        const Reading reading = readingOf(printed.asColumns, printed.slackIfRounded, order, kind);
        const Mat4 upright = inOrderOfShape(reading.matrix);
        // Any depth scale can be read as reversed Z with a very thin volume, but a real one is close to zero.
        if (!fitsFloat(upright) || (cameras.empty() && base.reversedZ && std::abs(upright[2][2]) > 0.5))
            continue;
        for (const Viewing& camera : cameras.empty() ? camerasOf(upright, kind, base) : cameras)
            if (const auto explanation = best.cost > 0 ? simplestExplanation(reading, camera) : std::nullopt;
                explanation && costOf(*explanation) < best.cost)
                best = {camera, order, costOf(*explanation), explanation->size()};
        // One wrong entry is one slip, although the catalogue has no name for it.
        for (const Viewing& camera : cameras)
            if (best.mistakes == mostStacked && differsInOneEntry(reading, camera))
                best = {camera, order, unexplainedCost, 1};
    }
    return best;
}

std::vector<Viewing> inConventions(const Viewing& base, const std::vector<ConventionId>& conventions) {
    std::vector<Viewing> all;
    for (const bool isReversed : {false, true})
        for (const ConventionId id : conventions)
            if (!isReversed || conventionOf(id).lowestDepth() == 0) {
                all.push_back(base);
                all.back().conventionId = id;
                all.back().reversedZ = isReversed;
            }
    return all;
}

} // namespace viewlab
