// The things that can be taken hold of in the outside view.
#pragma once

#include "figure/frame_state.hpp"

namespace viewlab {

struct Handle {
    std::string name; ///< the same in every language
    Parameter parameter = Parameter::Eye;
    Vec3 at{0};                        ///< in world space
    std::optional<Vec3> track;         ///< a plane moves only this way, by one unit of its value
    int corner = -1;                   ///< which corner of the triangle being clipped, if it is one
    std::optional<double> brokenOffAt; ///< the distance at which it is drawn, if its plane lies beyond
};

/// None once the squish has begun, nor any whose track points straight at the observer, nor a plane's that would
/// lie on the eye's.
std::vector<Handle> handlesOf(const FrameState& state, const Picture& outside);

/// The nearest within `reach`.
std::optional<Handle> handleAt(const std::vector<Handle>& handles, const Picture& outside, const Vec2& place,
                               double reach = 13);

void addHandles(Picture& outside, const FrameState& state, const std::vector<Handle>& handles,
                const std::optional<Handle>& held);

/// Remembers how things stood when the handle was taken, so that the result depends only on where the pointer is.
class HandleDrag {
public:
    HandleDrag(Handle handle, const FrameState& state, const Picture& outside, const Vec2& place);

    void moveTo(const Vec2& place, Scene& scene, Display& display) const;
    /// The distance to which a broken end has been taken, if the handle is on one.
    std::optional<double> brokenEndAt(const Vec2& place) const;
    const Handle& handle() const { return handle_; }

private:
    Vec3 pointUnder(const Vec2& place, double ndcDepth) const;
    /// How far along its track the handle comes closest to the line of sight through the pointer.
    double travelTo(const Vec2& place) const;
    void movePlane(const Vec2& place, Viewing& viewing) const;
    void moveObject(const Vec2& place, Scene& scene, int object) const;

    Handle handle_;
    Viewing start_;
    Triangle triangle_;
    Picture outside_;
    Mat4 worldFromClip_;
    Vec3 ndc_;
    Vec2 grip_; ///< from the pointer to the handle's centre
};

} // namespace viewlab
