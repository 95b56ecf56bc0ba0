#include "diagnose/review/printed_alone.hpp"

#include "diagnose/cpp/words.hpp"
#include "diagnose/mistakes/other_conventions.hpp"
#include "diagnose/mistakes/own_camera.hpp"
#include "diagnose/mistakes/plain_mistakes.hpp"
#include "diagnose/review/naming.hpp"
#include "diagnose/review/printed_review.hpp"
#include "text/numbers.hpp"
#include "text/text.hpp"
#include "text/translation.hpp"

#include <cmath>

namespace viewlab {
namespace {

/// A rotation times a scale, as when an object's scale is multiplied into a view.
bool hasPerpendicularColumns(const Mat4& m) {
    const auto cosine = [&](int i, int j) {
        return std::abs(glm::dot(glm::normalize(Vec3(m[i])), glm::normalize(Vec3(m[j]))));
    };
    return cosine(0, 1) + cosine(0, 2) + cosine(1, 2) < 0.01;
}

/// Why a right program may have a matrix with these faults. Empty if none would.
std::string knownUseOf(const Diagnosis& diagnosis, const Mat4& slack, const std::string& name, bool kindIsStated) {
    const Mat4& m = diagnosis.matrix;
    const Explanation causes = diagnosis.causes();
    const bool keepsPicture = fitsFloat(m) && m[0][0] * m[1][1] != m[0][1] * m[1][0];
    if (m == Mat4(1))
        return tr("It is the identity, so it changes nothing. That is right if this step has nothing to do, as in many "
                  "2D programs. If not, it was never filled in, or a result was thrown away.");
    if (keepsPicture && !isAffine(m) && glm::length(rowOf(m, 2) - rowOf(m, 3)) == 0)
        return tr("Row 3 equals row 4, so every point gets depth 1. That is right for a sky, and for nothing else.");
    if (hasCause(causes, "singular") &&
        (diagnosis.which() == MatrixKind::Product || (keepsPicture && Vec3(rowOf(m, 2)) == Vec3(0))))
        return tr("It flattens space. That is right for a 2D program or a flat shadow, and for little else.");
    if (hasCause(causes, "singular") && diagnosis.kind == MatrixKind::Projection && m[0][0] == 0 && slack[0][0] > 0)
        return tr("A scale is printed as 0, and so cannot be judged: print more digits.");
    if (hasCause(causes, "mirrored"))
        return causes.size() == 1 && cpp::containsAny(lowerCase(name), {"reflect", "mirror"})
                   ? tr("It mirrors the scene, as its name says.")
                   : "";
    if (kindIsStated)
        return "";
    if ((hasCause(causes, "axes-not-unit") || hasCause(causes, "right-not-normalised")) && hasPerpendicularColumns(m))
        return tr("It scales, so it is not a plain view matrix. That is right for a zoom, or for a modelview matrix, "
                  "which holds the object's scale too. If it is neither, normalise the camera's axes.");
    if (hasCause(causes, "view-multiplied-in"))
        return tr("It is a projection times a view. That is right as long as the view is not applied again.");
    return "";
}

/// Most cameras look at the origin. If only the inverse does, the matrix is likely to be the camera's pose.
std::string poseRemark(const Mat4& m, const Viewing& viewing) {
    const auto looksAtOrigin = [&](const Mat4& view) {
        return viewing.convention().forwardZ * view[3].z > 50 * glm::length(Vec2(view[3]));
    };
    if (!isRigid(m, 0.01) || looksAtOrigin(m) || !looksAtOrigin(glm::inverse(m)))
        return "";
    return tr("It may be a camera's pose, which places the camera at {} and turns it to the origin. The view matrix is "
              "the inverse of the pose, so invert it before you draw with it.",
              withMinusSigns(formatTuple({m[3].x, m[3].y, m[3].z})));
}

/// What else a sound matrix may be, since a name or a shape does not always tell.
std::string otherRoleOf(const Diagnosis& diagnosis, const std::string& name, const Viewing& viewing) {
    const Mat4& m = diagnosis.matrix;
    const MatrixKind kind = diagnosis.which();
    if (kind == MatrixKind::Product && isAffine(m) && cpp::containsAny(plainName(name), {"modelview", "mv"}) &&
        !cpp::containsAny(plainName(name), {"proj", "mvp"}))
        return tr("As a modelview matrix, it puts the object's origin at {} in view space.",
                  withMinusSigns(formatTuple({m[3].x, m[3].y, m[3].z})));
    const bool mayBeView = kind == MatrixKind::Model && !kindByName(name) && glm::dmat3(m) != glm::dmat3(1);
    return kind == MatrixKind::View || mayBeView ? poseRemark(m, viewing) : "";
}

} // namespace

void judgeWithoutCamera(ReviewedMatrix& one, MatrixKind kind, const ReviewRequest& request, const Viewing& base) {
    PrintedMatrix printed = one.printed.value_or(PrintedMatrix());
    printed.order = request.order   ? request.order
                    : printed.order ? printed.order
                                    : orderByShape(printed.asColumns).value_or(MatrixOrder::Columns);
    one.viewing = base;
    Diagnosis diagnosis = diagnoseAlone(printed, kind, one.viewing);
    const bool kindIsStated = request.which == kind;
    const bool isInverse = kind == MatrixKind::Projection && projectionUndoneBy(printed);
    const std::string use = isInverse ? tr("It is an inverse projection. That is right for going from a pixel back to "
                                           "the scene, but not for drawing.")
                                      : knownUseOf(diagnosis, printed.slack, one.name, kindIsStated);
    if (!use.empty()) {
        const bool isWrong = isInverse && kindIsStated;
        diagnosis = {.kind = diagnosis.kind,
                     .verdict = isWrong ? Verdict::Wrong : Verdict::Correct,
                     .matrix = diagnosis.matrix,
                     .explanations = isWrong ? std::vector<Explanation>{{inverted()}} : std::vector<Explanation>(),
                     .reading = diagnosis.reading,
                     .summary = use,
                     .behaviour = diagnosis.behaviour,
                     .factors = diagnosis.factors};
    } else if (diagnosis.verdict == Verdict::Correct) {
        diagnosis.summary = sentences({diagnosis.summary, otherRoleOf(diagnosis, one.name, base)});
    }
    adopt(one, std::move(diagnosis));
    if (kind != MatrixKind::Model)
        one.cameraNote = tr("No camera was given, so it is read from the matrix, in the {} convention.",
                            conventionInWords(base.conventionId));
}

ReviewedMatrix describedIntrinsics(const Intrinsics& intrinsics) {
    const auto [focal, centre] = intrinsics;
    const Vec2 size = glm::ceil(2.0 * centre);
    const Vec2 degrees = glm::degrees(2.0 * glm::atan(size / 2.0 / focal));
    ReviewedMatrix described{"K", 1, MatrixKind::Projection};
    described.matrix = fromRows({{{focal.x, 0, centre.x, 0}, {0, focal.y, centre.y, 0}, {0, 0, 1, 0}, {0, 0, 0, 1}}});
    described.behaviour = sentences(
        {tr("It has the shape of a camera's K, with focal lengths {} and the principal point {}, in pixels. That suits "
            "an image of about {}×{}, which then spans {}° from left to right and {}° from top to bottom.",
            formatTuple({focal.x, focal.y}, 6), formatTuple({centre.x, centre.y}, 6), size.x, size.y,
            formatShort(degrees.x, 3), formatShort(degrees.y, 3)),
         tr("A K has no near and far plane. To check the 4×4 projection that you make from it, give these numbers as "
            "the camera's intrinsics.")});
    return described;
}

} // namespace viewlab
