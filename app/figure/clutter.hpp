// A picture's lines and solids as they lie on the screen, for whatever looks for an empty place among them.
#pragma once

#include "figure/picture.hpp"

namespace viewlab {

class Clutter {
public:
    explicit Clutter(const Picture& picture);

    /// How much would be hidden by something in this box: about 1 for each line or solid.
    double under(const Rect& box) const;
    bool hidesASolid(const Rect& box) const;
    /// Whether the box lies on a dot, or on a line that goes through `point`.
    bool hidesWhatIsAt(const Rect& box, const Vec2& point) const;

private:
    struct Segment {
        Vec2 from, to;
        double width;

        bool crosses(const Rect& box) const;
        double distanceTo(const Vec2& point) const;
    };

    std::vector<Segment> segments_;
    std::vector<Rect> solids_;
};

} // namespace viewlab
