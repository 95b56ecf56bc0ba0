#include "scene/model_walk.hpp"

namespace viewlab {

Mat4 ModelWalk::poseAfter(double steps) const {
    Mat4 pose(1);
    for (int i = 0; i < count() && i < steps; ++i) {
        const Mat4 matrix = partOfStep(entries[i].step, steps - i);
        pose = movesFrame ? pose * matrix : matrix * pose;
    }
    return pose;
}

std::optional<ModelWalk> modelWalkOf(const Scene& scene, const Display& display) {
    if (!scene.has(display.chosen) ||
        !(scene.objects[display.chosen].transform.sequence || display.walkSteps || display.page == stepsPage))
        return std::nullopt;
    const Placement placement = placementOf(scene, display.chosen);
    ModelWalk walk{{}, display.movingFrame};
    if (placement.worldFromParent)
        walk.entries.push_back({{.kind = StepKind::Matrix, .matrix = *placement.worldFromParent}, "M_{parent}", {}});
    const Sequence steps = asSequence(placement.transform);
    for (std::size_t i = 0; i < steps.size(); ++i)
        if (steps[i].isOn)
            walk.entries.push_back({steps[i], stepName(steps[i], i), i});
    if (walk.entries.empty())
        return std::nullopt;
    if (!walk.movesFrame)
        std::reverse(walk.entries.begin(), walk.entries.end());
    const double done = std::min(display.stage / endOfModelSteps, 1.0) * walk.count();
    walk.done = std::abs(done - std::round(done)) < 0.005 ? std::round(done) : done; // a link keeps only four digits
    return walk;
}

std::vector<double> haltsOf(const std::optional<ModelWalk>& walk) {
    std::vector<double> halts{0};
    for (int steps = 1; walk && steps <= walk->count(); ++steps)
        halts.push_back(walk->stageAfter(steps));
    for (int stage = 1; stage <= stepCount; ++stage)
        halts.push_back(stage);
    return halts;
}

} // namespace viewlab
