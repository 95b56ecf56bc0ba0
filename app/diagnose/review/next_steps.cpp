#include "diagnose/review/next_steps.hpp"

#include "text/markup.hpp"
#include "text/numbers.hpp"
#include "text/translation.hpp"

namespace viewlab {
namespace {

struct Whereabouts {
    std::string markup;
    bool isSeen = false;
};

Whereabouts whereTheOriginIs(const Review& review, const ReviewedMatrix& projection, const Mat4& view) {
    const ReviewedMatrix* model = review.lastWhole(MatrixKind::Model);
    const Vec4 inView = view * (model ? model->matrix.value_or(Mat4(1)) : Mat4(1))[3];
    const Projection& volume = projection.viewing.projection;
    const double distance = projection.viewing.convention().forwardZ * inView.z / inView.w;
    const Vec3 ndc = divideByW(projection.matrix.value_or(Mat4(1)) * inView);
    // Translators: the subject of the sentences below.
    const std::string origin = model ? tr("The model's origin") : tr("The world's origin");
    const std::string away = formatShort(std::abs(distance));
    if (distance < 0 && distance < volume.nearDistance)
        return {tr("*{} is {} behind the eye*, so what is there is not drawn. Turn the camera, or move it back.",
                   origin, away)};
    if (distance < volume.nearDistance)
        return {tr(
            "*{} is only {} in front of the eye*, nearer than near, so what is there is clipped. Move the camera back.",
            origin, away)};
    if (distance > volume.farDistance)
        return {tr("*{} is {} away, beyond far*, which is {}. Move far out, or the camera in.", origin, away,
                   formatShort(volume.farDistance))};
    if (!(std::max(std::abs(ndc.x), std::abs(ndc.y)) <= 1))
        return {
            std::abs(ndc.x) > std::abs(ndc.y)
                ? tr("*{} is outside the picture*, to its side. Turn the camera, or widen the view.", origin)
                : tr("*{} is outside the picture*, to its top or bottom. Turn the camera, or widen the view.", origin)};
    return {tr("{} is in the picture, {} in front of the eye.", origin, away), true};
}

std::optional<Whereabouts> whereabouts(const Review& review) {
    const ReviewedMatrix* projection = review.lastWhole(MatrixKind::Projection);
    const ReviewedMatrix* view = review.lastWhole(MatrixKind::View);
    const auto isUnknown = [](const ReviewedMatrix& one) { return one.isWhole && !one.matrix; };
    const auto isAlone = [&](MatrixKind kind) { // of several, any may go with any
        return std::count_if(review.matrices.begin(), review.matrices.end(),
                             [&](const ReviewedMatrix& one) { return one.isWhole && one.which == kind; }) == 1;
    };
    if (!isAlone(MatrixKind::Projection) || !isAlone(MatrixKind::View) || !projection || !view || !view->matrix ||
        review.hasProblem() || std::any_of(review.matrices.begin(), review.matrices.end(), isUnknown))
        return std::nullopt;
    // Near and far are known only for the matrix of a camera, which an identity or an inverse is not.
    const Mat4 own = productFor(MatrixKind::Projection, projection->viewing).whole.matrix;
    const Vec4 depthRow = rowOf(projection->matrix.value_or(Mat4(1)), 2);
    if (!(glm::length(glm::abs(depthRow) - glm::abs(rowOf(own, 2))) < 0.02 * glm::length(depthRow)))
        return std::nullopt;
    return whereTheOriginIs(review, *projection, *view->matrix);
}

} // namespace

std::optional<std::string> whyNothingShows(const Review& review) {
    const auto where = review.isCode ? std::nullopt : whereabouts(review);
    return where && !where->isSeen ? std::optional(where->markup) : std::nullopt;
}

std::vector<std::string> nextStepsFor(const Review& review, bool showsShader) {
    if (std::none_of(review.matrices.begin(), review.matrices.end(),
                     [](const ReviewedMatrix& one) { return one.diagnosis.has_value(); }))
        return {};
    const std::string where =
        whereabouts(review)
            .value_or(Whereabouts{tr("See that the scene is in front of the eye, between near and far. With just one "
                                     "view and one projection in the paste, viewlab says whether it is.")})
            .markup;
    const auto isFixedFunction = [](const ReviewedMatrix& one) { return one.name.starts_with("GL_"); };
    // A few lines may belong to a program with a shader. A whole project shows whether it has one.
    if (!showsShader && (review.files.files().size() > 1 ||
                         std::any_of(review.matrices.begin(), review.matrices.end(), isFixedFunction)))
        return {where};
    return {
        where, escapeMarkup(tr("In the shader, the order is projection * view * model * position.")),
        tr("An upload's transpose flag is false for a matrix that is stored column after column, as GLM's and Eigen's "
           "are, and true for one stored row after row.")};
}

} // namespace viewlab
