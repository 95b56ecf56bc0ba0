#include "pipeline/view.hpp"

#include "text/translation.hpp"

namespace viewlab {
namespace {

struct VectorSymbols {
    Formula x, y, z;

    VectorSymbols(const std::string& name, const Vec3& value, ParameterSet sources)
        : x(name + "_x", value.x, sources), y(name + "_y", value.y, sources), z(name + "_z", value.z, sources) {}
};

struct CameraSymbols {
    VectorSymbols e, u, v, w;
};

CameraSymbols symbolsOf(const Camera& camera, const Convention& convention) {
    const Basis basis = cameraBasis(camera, convention);
    // With a target, moving the eye turns the camera too.
    const ParameterSet gaze =
        camera.aimIsTarget ? ParameterSet{Parameter::Gaze, Parameter::Eye} : ParameterSet{Parameter::Gaze};
    const ParameterSet gazeAndUp = gaze | ParameterSet{Parameter::Up};
    return {{"e", camera.eye, {Parameter::Eye}},
            {"u", basis.u, gazeAndUp},
            {"v", basis.v, gazeAndUp},
            {"w", basis.w, gaze}};
}

} // namespace

Vec3 axisSigns(const Convention& convention) {
    return {1, convention.viewUp, -convention.worldHand * convention.forwardZ};
}

Basis cameraBasis(const Camera& camera, const Convention& convention) {
    // In a right-handed world w points back, against the gaze. In a left-handed one it points ahead.
    const Vec3 w = static_cast<double>(-convention.worldHand) * glm::normalize(camera.gaze());
    const Vec3 u = glm::normalize(glm::cross(camera.up, w));
    const Vec3 v = glm::cross(w, u);
    const Vec3 signs = axisSigns(convention);
    return {u, signs.y * v, signs.z * w};
}

Product viewProduct(const Camera& camera, const Convention& convention) {
    const auto [e, u, v, w] = symbolsOf(camera, convention);
    // clang-format off
    const Grid<Formula> rotation{{{u.x, u.y, u.z, 0},
                                  {v.x, v.y, v.z, 0},
                                  {w.x, w.y, w.z, 0},
                                  {  0,   0,   0, 1}}};
    // clang-format on
    return {"M_{view}",
            tr("world space to view space"),
            {{"T_{view}", tr("moves the eye to the origin"), translationGrid(-e.x, -e.y, -e.z)},
             {"R_{view}", tr(R"(turns $\vec{u}$, $\vec{v}$, $\vec{w}$ onto $x$, $y$, $z$)"), rotation}}};
}

Factor viewToWorldFactor(const Camera& camera, const Convention& convention) {
    const auto [e, u, v, w] = symbolsOf(camera, convention);
    // clang-format off
    return {"M_{camera}", tr("view space to world space: the inverse of $M_{view}$"),
            {{{u.x, v.x, w.x, e.x},
              {u.y, v.y, w.y, e.y},
              {u.z, v.z, w.z, e.z},
              {  0,   0,   0,   1}}}};
    // clang-format on
}

} // namespace viewlab
