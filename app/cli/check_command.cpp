#include "base/error.hpp"
#include "base/limits.hpp"
#include "cli/commands.hpp"
#include "diagnose/review/printed_review.hpp"
#include "export/json.hpp"
#include "export/review_text.hpp"
#include "text/markup.hpp"
#include "text/numbers.hpp"
#include "text/translation.hpp"

#include <fmt/core.h>

#include <istream>
#include <ostream>

namespace viewlab {
namespace {

/// One byte more than the limit is enough to be refused, however long the stream goes on.
std::string readPiped(std::istream& in) {
    std::string bytes(limits::pastedBytes + 1, '\0');
    in.read(bytes.data(), static_cast<std::streamsize>(bytes.size()));
    bytes.resize(static_cast<std::size_t>(in.gcount()));
    return bytes;
}

bool isUnderstood(const Diagnosis& diagnosis) {
    return diagnosis.verdict != Verdict::Wrong || !diagnosis.explanations.empty();
}

/// "0.785rad" may be the program's own number, or short for 45°. The matrix tells which.
Diagnosis orWithRoundedAngle(const Diagnosis& asTyped, const PrintedMatrix& printed, Arguments arguments) {
    const std::optional<double> fovy = arguments.fovDoubts.beforeRounding;
    if (asTyped.verdict != Verdict::Wrong || !fovy || *fovy <= 0 || *fovy >= 180)
        return asTyped;
    (arguments.change.fovxDegrees ? arguments.change.fovxDegrees : arguments.change.fovyDegrees) = fovy;
    Diagnosis asMeant =
        diagnose(printed, documentOf(arguments).snapshot.scene.viewing, MatrixKind::Projection, arguments.order);
    asMeant.reading =
        sentences({asMeant.reading, tr("The field of view is taken as {}°, which the radians given round to.", *fovy)});
    const bool isBetter = asMeant.verdict != Verdict::Wrong || (isUnderstood(asMeant) && !isUnderstood(asTyped));
    return isBetter ? asMeant : asTyped;
}

/// Whoever gives no far plane may have none.
std::optional<Diagnosis> rightWithoutFar(const PrintedMatrix& printed, Viewing viewing, const Arguments& arguments) {
    if (arguments.change.farPlane || !arguments.file.empty() || !arguments.lesson.empty() ||
        !viewing.projection.isPerspective() || viewing.projection.isInfinite())
        return std::nullopt;
    viewing.projection.farDistance = HUGE_VAL;
    Diagnosis diagnosis = diagnose(printed, viewing, MatrixKind::Projection, arguments.order, 0);
    diagnosis.reading =
        sentences({diagnosis.reading, tr("No --far is given, and the far plane is taken to be at infinity.")});
    return diagnosis.verdict == Verdict::Wrong ? std::nullopt : std::optional(diagnosis);
}

Review reviewInput(const Arguments& arguments, const Streams& streams, ReviewRequest request) {
    if (arguments.matrixPath.empty() == arguments.codePath.empty())
        throw InputError(arguments.codePath.empty()
                             ? tr("--matrix or --code is required, with a file's path or - for standard input.")
                             : tr("both --matrix and --code say what to read. Give only one of them."));
    const std::string& path = arguments.codePath.empty() ? arguments.matrixPath : arguments.codePath;
    request.kind = arguments.codePath.empty() ? PasteKind::Printed : PasteKind::Code;
    request.given = arguments.change;
    request.conventionIsGiven |= arguments.change.convention || arguments.change.reversedZ;
    request.which = arguments.which;
    request.order = arguments.order;
    request.name = arguments.name;
    request.values = arguments.values;
    return reviewPaste(path == "-" ? readPiped(streams.in) : readFile(pathFromText(path), limits::pastedBytes),
                       request);
}

void requireName(const Review& review, const std::string& name) {
    std::vector<std::string> names;
    names.reserve(review.matrices.size());
    for (const ReviewedMatrix& one : review.matrices)
        names.push_back(one.name);
    if (!name.empty() && !names.empty() && std::count(names.begin(), names.end(), name) == 0)
        throw InputError(tr("--name {}: no matrix has that name. {}", name, suggestName(name, names)));
}

/// What the flags leave open about a printed projection is settled by the matrix.
void giveBenefitOfDoubt(ReviewedMatrix& one, const Viewing& viewing, const Arguments& arguments) {
    if (!one.printed || !one.diagnosis || !one.isWrong() || one.which != MatrixKind::Projection)
        return;
    Diagnosis diagnosis = orWithRoundedAngle(*one.diagnosis, *one.printed, arguments);
    if (diagnosis.verdict == Verdict::Wrong)
        diagnosis = rightWithoutFar(*one.printed, viewing, arguments).value_or(diagnosis);
    adopt(one, std::move(diagnosis));
}

const ReviewedMatrix& matrixToDescribe(const Review& review, const Arguments& arguments) {
    const ReviewedMatrix* chosen = review.chosen(arguments.name, arguments.which);
    if (!chosen && !review.problems.empty())
        throw InputError(tr("line {}: {}", review.problems[0].line, plainText(review.problems[0].message)));
    if (!chosen)
        throw InputError(review.error);
    requireName(review, arguments.name);
    if (arguments.which && chosen->which != arguments.which)
        throw InputError(
            tr("--which {0}: none of the matrices is a {0} matrix by its name or its numbers. Choose one with --name.",
               matrixKindNames[*arguments.which]));
    if (!chosen->diagnosis)
        throw InputError(sentences(
            {tr("{} cannot be worked out. Line {}: {}", chosen->name, chosen->unknownLine,
                plainText(chosen->whyUnknown)),
             review.blanks.empty() ? ""
                                   : tr("Give what is missing with --let NAME=VALUE: viewlab explain lists it.")}));
    return *chosen;
}

} // namespace

Exit runExplain(const Arguments& arguments, const Streams& streams) {
    const Review review = reviewInput(arguments, streams, {.viewing = documentOf(arguments).snapshot.scene.viewing});
    requireName(review, arguments.name);
    if (review.isCode || !review.matrices.empty() || arguments.format == Format::Json)
        streams.out << (arguments.format == Format::Json ? reviewAsJson(review) : reviewAsText(review));
    if (review.matrices.empty() && review.problems.empty())
        throw InputError(review.error);
    return review.matrices.empty() ? Exit::BadInput : review.hasProblem() ? Exit::MatrixIsWrong : Exit::Done;
}

Exit runCheck(const Arguments& arguments, const Streams& streams) {
    const Snapshot snapshot = documentOf(arguments).snapshot;
    const Viewing& viewing = snapshot.scene.viewing;
    const bool hasFile = !arguments.file.empty() || !arguments.lesson.empty();
    ReviewRequest request = requestFor(snapshot.scene, snapshot.display, false);
    request.source = hasFile || arguments.codePath.empty() ? CameraSource::Scene : CameraSource::Paste;
    request.conventionIsGiven = request.source == CameraSource::Scene;
    request.modelIsGiven =
        arguments.transform || !arguments.object.empty() || (hasFile && arguments.which == MatrixKind::Model);
    Review review = reviewInput(arguments, streams, request);
    for (ReviewedMatrix& one : review.matrices)
        if (!review.isCode && request.source == CameraSource::Scene)
            giveBenefitOfDoubt(one, viewing, arguments);
    const ReviewedMatrix& described = matrixToDescribe(review, arguments);
    const Diagnosis diagnosis = described.diagnosis.value_or(Diagnosis());
    const FieldOfView field = viewing.projection.fieldOfView.value_or(FieldOfView());
    const char* flag = field.isHorizontal ? "--fovx" : "--fovy";
    if (diagnosis.suspectsFovy && !arguments.fovDoubts.unit.empty())
        throw InputError(tr("no verdict is given, since the fault seems to lie in {} and not in the matrix. Give the "
                            "angle its unit.",
                            flag));
    if (diagnosis.suspectsFovy && !arguments.change.fovyDegrees && !arguments.change.fovxDegrees)
        throw InputError(tr("no verdict is given, since the scene's {} Write \"{}rad\" there, or give {} "
                            "with 'deg' if so small an angle is meant.",
                            doubtAboutFovy(viewing), formatShort(field.degrees, 6), flag));
    streams.out << (arguments.format == Format::Json ? diagnosisAsJson(diagnosis, described, review)
                                                     : diagnosisAsText(described, review));
    return diagnosis.verdict == Verdict::Wrong ? Exit::MatrixIsWrong : Exit::Done;
}

} // namespace viewlab
