#include "figure/drawings_sketch.hpp"

#include <span>

namespace viewlab {
namespace {

constexpr double drawingLabelSize = 17;

/// An arc between the two arms, as far out as the end of the first.
std::vector<Vec3> arcOfAngle(const std::vector<Vec3>& points) {
    const Vec3 first = points[0] - points[1];
    const Vec3 second = points[2] - points[1];
    const Vec3 across = glm::normalize(glm::cross(glm::cross(first, second), first)) * glm::length(first);
    const double angle = std::atan2(glm::dot(second, across), glm::dot(second, first));
    std::vector<Vec3> arc;
    constexpr int pieces = 24;
    for (int i = 0; i <= pieces && fitsFloat(across); ++i)
        arc.push_back(points[1] + first * std::cos(angle * i / pieces) + across * std::sin(angle * i / pieces));
    return arc;
}

class DrawingSketcher {
public:
    DrawingSketcher(Picture& picture, const FrameState& state)
        : picture_(picture), state_(state), over_(overlay(picture.clipFromWorld())), among_{picture.clipFromWorld()} {}

    void add(const Drawing& drawing) {
        colour_ = drawing.isGhost ? faded(drawing.colour, 0.4) : drawing.colour;
        weight_ = state_.litColour == drawing.colour ? 1.9 : 1;
        const std::vector<Vec3>& points = drawing.points;
        SketchLabel label{points.back(), drawing.label, drawing.colour, drawingLabelSize};
        if (points.size() > 1)
            label.awayFrom = points[points.size() / 2 - 1];
        if (drawing.kind == Drawing::Kind::Angle) {
            const std::vector<Vec3> arc = arcOfAngle(points);
            if (arc.empty())
                return;
            addLines(arc, 2, Line::Plain);
            for (std::size_t i = 0; i + 1 < arc.size(); i += arc.size() / 2)
                addWedge(points[1], std::span(arc).subspan(i, arc.size() / 2 + 1));
            label.at = arc[arc.size() / 2];
            label.awayFrom = points[1];
        } else {
            addShape(drawing);
        }
        label.side = drawing.labelSide;
        label.clearance = drawing.isDraggable ? 9 : 0;
        if (!drawing.label.empty())
            over_.labels.push_back(std::move(label));
        if (drawing.isDraggable)
            over_.strokes.push_back({points.back(), points.back(), faded(drawing.colour, 0.25), 28});
    }

    void finish() {
        if (!among_.strokes.empty())
            picture_.sketches.push_back(std::move(among_));
        picture_.sketches.push_back(std::move(over_));
    }

private:
    void addWedge(const Vec3& corner, std::span<const Vec3> arc) {
        Patch wedge{{arc.begin(), arc.end()}, faded(colour_, 0.16)};
        wedge.corners.push_back(corner);
        over_.patches.push_back(std::move(wedge));
    }

    void addLines(const std::vector<Vec3>& points, double width, Line line) {
        for (std::size_t i = 0; i + 1 < points.size(); ++i)
            over_.strokes.push_back({points[i], points[i + 1], colour_, width * weight_, line});
    }

    void addShape(const Drawing& drawing) {
        const std::vector<Vec3>& points = drawing.points;
        switch (drawing.kind) {
        case Drawing::Kind::Point:
            for (const Vec3& point : points)
                over_.dot(point, colour_, picture_.background, 10 * weight_);
            break;
        case Drawing::Kind::Line:
            return addLines(points, drawing.isGhost ? 1.6 : 2.6, Line::Plain);
        case Drawing::Kind::Dashed:
            return addLines(points, 1.6, Line::Dashed);
        case Drawing::Kind::Arrow:
            return addLines(points, 2.8, Line::Arrow);
        case Drawing::Kind::Polygon:
            over_.patches.push_back({points, faded(colour_, 0.16)});
            return over_.outline(points, colour_, 2 * weight_, drawing.isGhost ? Line::Dashed : Line::Plain);
        case Drawing::Kind::Grid:
            for (std::size_t i = 0; i + 1 < points.size(); i += 2)
                among_.strokes.push_back({points[i], points[i + 1], faded(colour_, 0.8), 1.1 * weight_});
            break;
        case Drawing::Kind::Mesh:
            picture_.solids.push_back({drawing.mesh, drawing.worldFromMesh, drawing.colour, drawing.isGhost ? 0.3 : 1});
            break;
        default:
            break;
        }
    }

    Picture& picture_;
    const FrameState& state_;
    Sketch over_;
    Sketch among_; ///< hidden by solids, as a floor's grid must be
    Colour colour_{1};
    double weight_ = 1;
};

} // namespace

void addDrawings(Picture& picture, const FrameState& state, bool Drawing::*isInView) {
    DrawingSketcher sketcher(picture, state);
    for (const Drawing& drawing : state.drawings)
        if (drawing.*isInView && !drawing.points.empty())
            sketcher.add(drawing);
    sketcher.finish();
}

std::vector<Drawing> blendedDrawings(const std::vector<Drawing>& from, std::vector<Drawing> to, double fraction) {
    for (Drawing& drawing : to) {
        const auto before = std::find_if(from.begin(), from.end(), [&](const Drawing& one) {
            return one.identity == drawing.identity && one.points.size() == drawing.points.size();
        });
        for (std::size_t i = 0; before != from.end() && !drawing.mesh && i < drawing.points.size(); ++i)
            drawing.points[i] = glm::mix(before->points[i], drawing.points[i], fraction);
    }
    return to;
}

} // namespace viewlab
