#include "diagnose/review/check.hpp"

#include "base/error.hpp"
#include "diagnose/review/printed_review.hpp"
#include "text/markup.hpp"
#include "text/numbers.hpp"
#include "text/translation.hpp"

namespace viewlab {
namespace {

/// "0.785rad" may be the program's own number, or short for 45°. The matrix tells which.
Diagnosis orWithRoundedAngle(const Diagnosis& asTyped, const PrintedMatrix& printed, const ReviewRequest& request) {
    const double degrees = request.open.roundedDegrees.value_or(0);
    Viewing viewing = request.viewing;
    if (!viewing.projection.fieldOfView || degrees <= 0 || degrees >= 180)
        return asTyped;
    viewing.projection.fieldOfView->degrees = degrees;
    Diagnosis asMeant = diagnose(printed, viewing, MatrixKind::Projection, request.order);
    asMeant.reading = sentences(
        {asMeant.reading, tr("The field of view is taken as {}°, which the radians given round to.", degrees)});
    const bool isBetter = asMeant.verdict != Verdict::Wrong || (asTyped.isUnexplained() && !asMeant.isUnexplained());
    return isBetter ? asMeant : asTyped;
}

/// Whoever gives no far plane may have none.
Diagnosis orWithoutFar(const Diagnosis& withFar, const PrintedMatrix& printed, const ReviewRequest& request) {
    Viewing viewing = request.viewing;
    if (withFar.verdict != Verdict::Wrong || !request.open.farMayBeInfinite || !viewing.projection.isPerspective() ||
        viewing.projection.isInfinite())
        return withFar;
    viewing.projection.farDistance = HUGE_VAL;
    Diagnosis without = diagnose(printed, viewing, MatrixKind::Projection, request.order, 0);
    without.reading =
        sentences({without.reading, tr("No --far is given, and the far plane is taken to be at infinity.")});
    return without.verdict == Verdict::Wrong ? withFar : without;
}

void refuseAngleInRadians(const ReviewRequest& request) {
    const FieldOfView field = request.viewing.projection.fieldOfView.value_or(FieldOfView());
    const char* flag = field.isHorizontal ? "--fovx" : "--fovy";
    if (request.open.angleMayBeRadians)
        throw InputError(tr("no verdict is given, since the fault seems to lie in {} and not in the matrix. Give the "
                            "angle its unit.",
                            flag));
    if (!request.given.fovyDegrees && !request.given.fovxDegrees)
        throw InputError(tr("no verdict is given, since the scene's {} Write \"{}rad\" there, or give {} "
                            "with 'deg' if so small an angle is meant.",
                            fovyInRadiansHint(request.viewing), formatShort(field.degrees, 6), flag));
}

} // namespace

void settleOpenValues(ReviewedMatrix& matrix, const ReviewRequest& request) {
    if (matrix.printed && matrix.diagnosis && matrix.isWrong() && matrix.which == MatrixKind::Projection)
        adopt(matrix,
              orWithoutFar(orWithRoundedAngle(*matrix.diagnosis, *matrix.printed, request), *matrix.printed, request));
}

void requireName(const Review& review, const std::string& name) {
    std::vector<std::string> names;
    names.reserve(review.matrices.size());
    for (const ReviewedMatrix& one : review.matrices)
        names.push_back(one.name);
    if (!name.empty() && !names.empty() && std::count(names.begin(), names.end(), name) == 0)
        throw InputError(tr("--name {}: no matrix has that name. {}", name, suggestName(name, names)));
}

const ReviewedMatrix& matrixToCheck(const Review& review, const ReviewRequest& request) {
    const ReviewedMatrix* chosen = review.chosen(request.name, request.which);
    if (!chosen && !review.problems.empty())
        throw InputError(tr("line {}: {}", review.problems[0].line, plainText(review.problems[0].message)));
    if (!chosen)
        throw InputError(review.error);
    requireName(review, request.name);
    if (request.which && chosen->which != request.which)
        throw InputError(
            tr("--which {0}: none of the matrices is a {0} matrix by its name or its numbers. Choose one with --name.",
               matrixKindNames[*request.which]));
    if (!chosen->diagnosis)
        throw InputError(sentences(
            {tr("{} cannot be worked out. Line {}: {}", chosen->name, chosen->unknownLine,
                plainText(chosen->whyUnknown)),
             review.blanks.empty() ? ""
                                   : tr("Give what is missing with --let NAME=VALUE: viewlab explain lists it.")}));
    if (chosen->diagnosis->suspectsFovy)
        refuseAngleInRadians(request);
    return *chosen;
}

} // namespace viewlab
