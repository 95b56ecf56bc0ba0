#include "diagnose/mistakes/worksheets.hpp"

namespace viewlab {
namespace {

void assembleView(ViewSheet& s) {
    s.m = Mat4(glm::transpose(glm::dmat3(s.u, s.signs.y * s.v, s.signs.z * s.w))) * translation(-s.eye);
}

void setRotation(ViewSheet& s, const glm::dmat3& rotation, const Vec3& lastColumn) {
    s.m = Mat4(rotation);
    s.m[3] = Vec4(lastColumn, 1);
}

std::vector<Mistake<ViewSheet>> viewMistakes() {
    using S = ViewSheet;
    using enum Frequency;
    // clang-format off
    return {
        {{"gaze-as-target", Common,
          phrase("A direction and a point were mixed up: the gaze was used as the target, or the target as the gaze."),
          phrase("The camera looks the right way only while the eye is at the origin."),
          phrase("Use gaze = target - eye, or target = eye + gaze.")},
         {{S::Inputs, [](S& s) { s.gaze -= s.eye; }},
          {S::Inputs, [](S& s) { s.gaze += s.eye; }}}},
        {{"eye-target-swapped", Rare,
          phrase("The eye and the target were given in the wrong order."),
          phrase("The camera stands at the subject and looks back."),
          phrase("Check the order of the arguments: eye, target, up.")},
         {{S::Inputs, [](S& s) { s.eye += s.gaze; s.gaze = -s.gaze; }}}},
        {{"target-ignored", Occasional,
          phrase("The target was left out: the camera looks at the origin."),
          phrase("The picture is right only while the target is the origin."),
          phrase("Work out w from eye - target, not from the eye alone.")},
         {{S::Inputs, [](S& s) { s.gaze = -s.eye; }}}},
        {{"target-as-eye", Occasional,
          phrase("The world is moved by minus the target, not by minus the eye."),
          phrase("The camera stands in the subject. Some small rasterisers mean this, and put the distance into the projection."),
          phrase("Translate by -eye.")},
         {{S::AxisV, [](S& s) { s.eye += s.gaze; }}}},
        {{"forward-sign", Common,
          phrase(R"(The axis $\vec{w}$ points the wrong way along the gaze.)"),
          phrase("The camera looks away from the subject."),
          phrase("Where the camera looks along -z, w = -gaze / |gaze|. Where it looks along +z, w = +gaze / |gaze|.")},
         {{S::AxisW, [](S& s) { s.w = -s.w; }},
          {S::AxisV, [](S& s) { s.w = -s.w; }}}},
        {{"wrong-handedness", Common,
          phrase("This is the look-at matrix of the other hand: the camera looks the other way along its $z$."),
          phrase("The subject is behind the camera, or mirrored if the projection has the same mistake."),
          phrase("Use the function of the other hand (RH or LH), the same as for the projection.")},
         {{S::Inputs, [](S& s) { s.forwardZ = -s.forwardZ; }}}},
        {{"row-3-not-negated", Commonest,
          phrase("Row 3 is not negated. This world is left-handed, but its view space looks along $−z$."),
          phrase("What is behind the camera is drawn, and what is in front of it is clipped."),
          phrase("Negate row 3 after inverting the camera's transform: multiply by scale(1, 1, -1) on the left.")},
         {{S::Inputs, [](S& s) { s.signs.z = s.signs.y > 0 ? 1 : s.signs.z; }}}},
        {{"rows-2-and-3-not-negated", Commonest,
          phrase("Rows 2 and 3 are those of a camera with $y$ up that looks along $−z$. This one has $y$ down and $z$ ahead."),
          phrase("The scene is behind the camera."),
          phrase("Negate rows 2 and 3: multiply by scale(1, -1, -1) on the left.")},
         {{S::Inputs, [](S& s) { s.signs = s.signs.y < 0 ? Vec3(1) : s.signs; }}}},
        {{"forward-not-normalised", Occasional,
          phrase(R"(The axis $\vec{w}$ was not made a unit vector.)"),
          phrase("Distances grow with the distance to the target, so the scene is squeezed or clipped."),
          phrase("Divide the gaze by its length.")},
         {{S::AxisW, [](S& s) { s.w *= glm::length(s.gaze); }},
          {S::AxisV, [](S& s) { s.w *= glm::length(s.gaze); }}}},
        {{"right-not-normalised", Common,
          phrase(R"(The cross product that gives $\vec{u}$ was not made a unit vector. It is shorter when the camera tilts.)"),
          phrase("The picture shrinks as the camera looks up or down."),
          phrase("Normalise u before computing v from it.")},
         {{S::AxisU, [](S& s) { s.u *= glm::length(glm::cross(s.up, s.w)); }},
          {S::AxisU, [](S& s) { s.u *= glm::length(glm::cross(glm::normalize(s.up), s.w)); }},
          {S::AxisV, [](S& s) { s.u *= glm::length(glm::cross(s.up, s.w)); }}}},
        {{"cross-order", Common,
          phrase("A cross product has its factors in the wrong order, which negates it."),
          phrase("The picture is mirrored, upside down, or both."),
          phrase("Use u = up × w and v = w × u.")},
         {{S::AxisV, [](S& s) { s.u = -s.u; }},
          {S::AxisU, [](S& s) { s.u = -s.u; }},
          {S::AxisV, [](S& s) { s.v = -s.v; }}}},
        {{"up-not-orthogonalised", Common,
          phrase(R"(The up vector itself is row 2, though it is not perpendicular to the gaze.)"),
          phrase("The picture shears as the camera looks up or down."),
          phrase("Use v = w × u.")},
         {{S::AxisV, [](S& s) { s.v = glm::normalize(s.up); }},
          {S::AxisV, [](S& s) { s.v = s.up; }}}},
        {{"eye-negated", Common,
          phrase("The world is moved by the eye's position, not by minus it."),
          phrase("The camera stands on the opposite side of the origin, and moves the wrong way."),
          phrase("Translate by -eye: the last column is (-e·u, -e·v, -e·w).")},
         {{S::AxisV, [](S& s) { s.eye = -s.eye; }},
          {S::Inputs, [](S& s) { s.gaze += 2.0 * s.eye; s.eye = -s.eye; }}}},
        {{"translation-missing", Common,
          phrase("Only the rotation is there: the eye's position was left out."),
          phrase("The camera turns but never leaves the origin."),
          phrase("Multiply by translate(-eye) on the right.")},
         {{S::AxisV, [](S& s) { s.eye = Vec3(0); }}}},
        {{"rotation-missing", Occasional,
          phrase("Only the translation is there: the camera's axes were left out."),
          phrase("The camera moves but never turns."),
          phrase("Multiply by the rotation whose rows are u, v and w.")},
         {{S::AxisV, [](S& s) { s.u = {1, 0, 0}; s.v = {0, 1, 0}; s.w = {0, 0, 1}; }}}},
        {{"rotation-not-transposed", Commonest,
          phrase(R"(The axes $\vec{u}$, $\vec{v}$ and $\vec{w}$ are the columns of the rotation, but must be its rows.)"),
          phrase("The camera turns the wrong way, and tumbles when it turns about two axes."),
          phrase("Transpose the rotation: that inverts it.")},
         {{S::Result, [](S& s) { const auto r = glm::transpose(glm::dmat3(s.m)); setRotation(s, r, r * -s.eye); }},
          {S::Result, [](S& s) { setRotation(s, glm::transpose(glm::dmat3(s.m)), s.m[3]); }}}},
        {{"translation-not-rotated", Commonest,
          phrase("Minus the eye stands in the last column as it is, without being rotated."),
          phrase("The camera swings round the origin when it should turn on the spot."),
          phrase("The last column is (-e·u, -e·v, -e·w).")},
         {{S::Result, [](S& s) { s.m[3] = Vec4(-s.eye, 1); }}}},
        {{"product-order", Common,
          phrase("The rotation and the translation were multiplied in the wrong order."),
          phrase("The camera swings round the origin when it should turn on the spot."),
          phrase("Multiply R · T: move first, then turn.")},
         {{S::Result, [](S& s) { s.m[3] = Vec4(-s.eye, 1); }}}},
        {{"not-inverted", Common,
          phrase("This places the camera in the world. The view matrix is its inverse."),
          phrase("Everything moves and turns the wrong way."),
          phrase("Invert it: transpose the rotation, and use (-e·u, -e·v, -e·w) as the last column.")},
         {{S::Result, [](S& s) { setRotation(s, glm::transpose(glm::dmat3(s.m)), s.eye); }}}},
        {{"translation-in-last-row", Occasional,
          phrase("The translation stands in the last row, where it acts on $w$."),
          phrase("The scene is warped as if by a second perspective."),
          phrase("Put it in the last column: m[3][0] to m[3][2] in GLM.")},
         {{S::Result, [](S& s) { for (int i = 0; i < 3; ++i) std::swap(s.m[3][i], s.m[i][3]); }}}},
        {{"corner-zero", Rare,
          phrase("The bottom right entry is 0, so points become directions."),
          phrase("The camera turns but seems never to move, or nothing is drawn."),
          phrase("Set that entry to 1.")},
         {{S::Result, [](S& s) { entry(s.m, 4, 4) = 0; }}}},
        transposedMistake<S>(S::Result),
    };
    // clang-format on
}

} // namespace

ViewSheet::ViewSheet(const Viewing& viewing)
    : forwardZ(-viewing.convention().worldHand), signs(axisSigns(viewing.convention())), eye(viewing.camera.eye),
      gaze(viewing.camera.gaze()), up(viewing.camera.up) {}

const Derivation<ViewSheet>& viewDerivation() {
    static const Derivation<ViewSheet> derivation{{[](ViewSheet&) {},
                                                   [](ViewSheet& s) { s.w = s.forwardZ * glm::normalize(s.gaze); },
                                                   [](ViewSheet& s) { s.u = glm::normalize(glm::cross(s.up, s.w)); },
                                                   [](ViewSheet& s) { s.v = glm::cross(s.w, s.u); }, assembleView},
                                                  viewMistakes()};
    return derivation;
}

} // namespace viewlab
