#include "diagnose/review/check.hpp"

#include "base/error.hpp"
#include "diagnose/mistakes/reading.hpp"
#include "diagnose/review/naming.hpp"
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

template <class Test>
const ReviewedMatrix* firstWhole(const Review& review, Test test) {
    const auto found = std::find_if(review.matrices.begin(), review.matrices.end(),
                                    [&](const ReviewedMatrix& one) { return one.isWhole && test(one); });
    return found == review.matrices.end() ? nullptr : &*found;
}

[[noreturn]] void refuseUnknown(const Review& review, const ReviewedMatrix& matrix) {
    if (matrix.matrix)
        throw InputError(tr("no verdict is given. {}", plainText(matrix.behaviour)));
    throw InputError(sentences(
        {tr("{} cannot be worked out. {}: {}", matrix.name, review.files.leadingLineName(matrix.unknownLine),
            plainText(matrix.whyUnknown)),
         review.blanks.empty() ? "" : tr("Give what is missing with --let NAME=VALUE: viewlab explain lists it.")}));
}

/// With neither a name nor a kind, the flags say which matrices are asked about. Code must make each of them.
const ReviewedMatrix& askedByFlags(const Review& review, const ReviewRequest& request,
                                   const ReviewedMatrix& likeliest) {
    const ReviewedMatrix* asked = speaksOf(request, likeliest.which) ? &likeliest : nullptr;
    const bool hasProduct = asked && asked->which == MatrixKind::Product;
    for (const MatrixKind kind : {MatrixKind::Projection, MatrixKind::View, MatrixKind::Model, MatrixKind::Viewport}) {
        if (!speaksOf(request, kind))
            continue;
        if (const auto* unknown =
                firstWhole(review, [&](const auto& one) { return one.which == kind && !one.diagnosis; }))
            refuseUnknown(review, *unknown);
        const ReviewedMatrix* known = review.lastWhole(kind);
        // The viewport's size may be given only for its aspect.
        if (!known && review.isCode && !hasProduct && kind != MatrixKind::Viewport)
            throw InputError(tr("the flags describe a {} matrix, but none comes of this code. To check only another "
                                "matrix, choose it with --which or --name.",
                                matrixKindWords[kind]));
        asked = asked ? asked : known;
    }
    return asked ? *asked : likeliest;
}

/// A call may be one of two that a condition chooses between, or only a factor of the projection that is drawn with.
void requireItIsUsed(const Review& review, const ReviewedMatrix& matrix) {
    const auto isAlike = [&](const ReviewedMatrix& one) { return one.which == matrix.which; };
    const auto* unknown = firstWhole(review, [&](const auto& one) { return isAlike(one) && !one.matrix; });
    const auto* agreeing = firstWhole(review, [&](const ReviewedMatrix& one) {
        return isAlike(one) && one.diagnosis && one.diagnosis->expected && !one.isWrong();
    });
    if (matrix.isWrong() && unknown && agreeing && !unknown->isWrong())
        refuseUnknown(review, *unknown);
    const auto* product = firstWhole(review, [](const ReviewedMatrix& one) {
        return one.which == MatrixKind::Product && kindByName(one.name) == MatrixKind::Projection;
    });
    if (product && matrix.which == MatrixKind::Projection && !matrix.isWrong())
        throw InputError(
            tr("no verdict is given: {} agrees, but {} is made of more than that. To check only the first, "
               "choose it with --name.",
               matrix.name, product->name));
}

/// Whether rounding may hide an error of a hundredth of a row's size. An entry that lost nothing to it hides none.
bool hasTooFewDigits(const PrintedMatrix& printed, const Mat4& matrix, const Mat4& expected) {
    const MatrixOrder order = matrix == printed.asColumns ? MatrixOrder::Columns : MatrixOrder::Rows;
    const Mat4 slack = inOrder(printed.slack, order);
    for (int row = 0; row < 4; ++row)
        for (int column = 0; column < 4; ++column) {
            const double size = std::max(glm::length(Vec3(rowOf(expected, row))), std::abs(expected[column][row]));
            const double error = std::abs(matrix[column][row] - expected[column][row]);
            if (error > 1e-5 * size && std::max(error, slack[column][row]) > 0.011 * size)
                return true;
        }
    return false;
}

void requireProof(const ReviewedMatrix& matrix, const Diagnosis& diagnosis, const ReviewRequest& request) {
    if (!diagnosis.expected)
        throw InputError(tr("no verdict is given, since nothing says what {} is meant to be. Give its camera with "
                            "flags, or its steps with --transform. viewlab explain says what it does.",
                            matrix.name));
    if (!matrix.printed || matrix.printed->isComputed)
        return;
    if (diagnosis.verdict == Verdict::Correct &&
        hasTooFewDigits(*matrix.printed, diagnosis.matrix, *diagnosis.expected))
        throw InputError(tr("no verdict is given: the numbers agree, but they have too few digits to show a mistake. "
                            "Print five digits or more."));
    // Such an engine puts each column into brackets. A bare grid is as likely a transposed matrix in rows.
    if (matrix.printed->isPlainGrid && !matrix.printed->hasBrackets && !request.order &&
        diagnosis.matrix != glm::transpose(matrix.printed->asColumns))
        throw InputError(tr("no verdict is given: it is right if these lines are its columns, and transposed if they "
                            "are its rows. Say which, with --order columns or --order rows."));
}

/// A negative multiple is the same mapping, but a GPU clips before it divides.
bool isClippedWhole(const ReviewedMatrix& matrix, const Diagnosis& diagnosis) {
    const Mat4 expected = diagnosis.expected.value_or(Mat4(1));
    return diagnosis.verdict == Verdict::Equivalent && !(matrix.guess && matrix.guess->convention) &&
           matrix.which != MatrixKind::Viewport && matrix.viewing.convention().wInFront > 0 &&
           glm::dot(rowOf(diagnosis.matrix, 3), rowOf(expected, 3)) < 0;
}

std::string otherFaultOf(const Review& review, const ReviewRequest& request, const ReviewedMatrix& matrix) {
    if (!review.problems.empty())
        return tr("The check fails all the same, for a problem around the matrices: {}.", review.problems.front().id);
    // Another of the same kind, such as a shadow map's projection, need not have the flags' camera.
    if (const ReviewedMatrix* other = firstWhole(review, [&](const ReviewedMatrix& one) {
            return review.isCode && one.isWrong() && one.which != matrix.which && speaksOf(request, one.which);
        }))
        return tr("The check fails all the same, since {} is wrong, and the flags describe it too.", other->name);
    return matrix.diagnosis && isClippedWhole(matrix, *matrix.diagnosis)
               ? tr("The check fails all the same, since a GPU would draw nothing. Negate every entry.")
               : "";
}

} // namespace

bool speaksOf(const ReviewRequest& request, MatrixKind kind) {
    return kind == MatrixKind::Model ? request.modelIsGiven
           : kind == MatrixKind::Product
               ? speaksOf(request, MatrixKind::View) && speaksOf(request, MatrixKind::Projection)
               : concerns(request.given, kind);
}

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

Check checkOf(const Review& review, const ReviewRequest& request) {
    const ReviewedMatrix* chosen = review.chosen(request.name, request.which);
    if (!chosen && !review.problems.empty())
        throw InputError(
            tr("{}: {}", review.files.lineName(review.problems[0].line), plainText(review.problems[0].message)));
    if (!chosen)
        throw InputError(review.error);
    requireName(review, request.name);
    if (request.which && chosen->which != request.which)
        throw InputError(
            tr("--which {0}: none of the matrices is a {0} matrix by its name or its numbers. Choose one with --name.",
               matrixKindNames[*request.which]));
    if (!request.which && request.name.empty() && !chosen->isWrong())
        chosen = &askedByFlags(review, request, *chosen);
    if (request.name.empty() && review.isCode)
        requireItIsUsed(review, *chosen);
    if (!chosen->diagnosis && chosen->isWrong())
        return {*chosen};
    if (!chosen->diagnosis)
        refuseUnknown(review, *chosen);
    if (chosen->diagnosis->suspectsFovy)
        refuseAngleInRadians(request);
    if (chosen->isWrong())
        return {*chosen};
    requireProof(*chosen, *chosen->diagnosis, request);
    return {*chosen, otherFaultOf(review, request, *chosen)};
}

void requireVerdict(const Review& review) {
    const ReviewedMatrix* best = review.chosen("", {});
    if (!best)
        throw InputError(review.error);
    if (!best->matrix)
        refuseUnknown(review, *best);
}

} // namespace viewlab
