#include "base/error.hpp"
#include "cli/commands.hpp"
#include "cli/pasted_input.hpp"
#include "diagnose/review/check.hpp"
#include "export/json.hpp"
#include "export/review_text.hpp"
#include "text/translation.hpp"

#include <ostream>

namespace viewlab {
namespace {

ReviewRequest withFlags(ReviewRequest request, const Arguments& arguments) {
    request.kind = arguments.codePaths.empty() ? PasteKind::Printed : PasteKind::Code;
    request.given = arguments.change;
    request.conventionIsGiven |= arguments.change.convention || arguments.change.reversedZ;
    request.which = arguments.which;
    request.order = arguments.order;
    request.unit = arguments.unit;
    request.name = arguments.name;
    request.values = arguments.values;
    return request;
}

ReviewRequest checkRequest(const Arguments& arguments) {
    const Snapshot snapshot = documentOf(arguments).snapshot;
    const bool hasFile = !arguments.file.empty() || !arguments.lesson.empty();
    ReviewRequest request = requestFor(snapshot.scene, snapshot.display.chosen, {}, false);
    request.source = hasFile || arguments.codePaths.empty() ? CameraSource::Scene : CameraSource::Paste;
    request.conventionIsGiven = request.source == CameraSource::Scene;
    request.modelIsGiven =
        arguments.transform || !arguments.object.empty() || (hasFile && arguments.which == MatrixKind::Model);
    request.open = {.roundedDegrees = arguments.fovDoubts.beforeRounding,
                    .angleMayBeRadians = !arguments.fovDoubts.unit.empty(),
                    .farMayBeInfinite = !hasFile && !arguments.change.farPlane};
    return withFlags(request, arguments);
}

} // namespace

Exit runExplain(const Arguments& arguments, const Streams& streams) {
    const ReviewRequest request = withFlags({.viewing = documentOf(arguments).snapshot.scene.viewing}, arguments);
    const Review review = reviewInput(arguments, streams, request);
    requireName(review, arguments.name);
    if (review.isCode || !review.matrices.empty() || arguments.format == Format::Json)
        streams.out << (arguments.format == Format::Json ? reviewAsJson(review) : reviewAsText(review, request.name));
    if (review.hasProblem())
        return Exit::MatrixIsWrong;
    requireVerdict(review);
    return Exit::Done;
}

Exit runCheck(const Arguments& arguments, const Streams& streams) {
    const ReviewRequest request = checkRequest(arguments);
    const Review review = reviewInput(arguments, streams, request);
    const Check check = checkOf(review, request);
    streams.out << (arguments.format == Format::Json ? checkAsJson(check, review) : checkAsText(check, review));
    return check.passes() ? Exit::Done : Exit::MatrixIsWrong;
}

} // namespace viewlab
