#include "diagnose/mistakes/own_camera.hpp"

#include "diagnose/mistakes/catalogue.hpp"
#include "diagnose/mistakes/judgement.hpp"
#include "diagnose/mistakes/other_conventions.hpp"
#include "diagnose/mistakes/plain_mistakes.hpp"
#include "pipeline/problems.hpp"
#include "text/translation.hpp"

namespace viewlab {
namespace {

bool hasDivide(const Mat4& m) {
    return Vec3(rowOf(m, 3)) != Vec3(0);
}

bool keepsAxesApart(const Mat4& m) {
    return std::abs(m[0][1]) + std::abs(m[1][0]) + std::abs(m[0][2]) + std::abs(m[1][2]) + std::abs(m[0][3]) +
               std::abs(m[1][3]) <
           1e-6 * std::abs(m[0][0]);
}

/// The identity with one entry more, so that w = 1 − z / c. Small rasterisers use it, and clip nothing.
bool isPinhole(const Mat4& m) {
    return keepsAxesApart(m) && m[3] == Vec4(0, 0, 0, 1) && m[0][0] == 1 && std::abs(m[1][1]) == 1 && m[2][2] == 1;
}

bool isInversePerspective(const Mat4& m) {
    // With a 1 in both places, it is as well a projection with reversed Z and a view.
    return keepsAxesApart(m) && Vec3(m[2]) == Vec3(0) && m[2][3] != 0 && m[3][3] != 0 &&
           std::abs(std::abs(m[3][2]) - 1) < 1e-5 && !(m[3][2] > 0 && std::abs(m[2][3]) == 1);
}

void addPerspectives(const Mat4& matrix, const Viewing& base, std::vector<Viewing>& cameras) {
    const Convention convention = base.convention();
    const Mat4 m = matrix / std::abs(matrix[2][3]);
    // NDC depth at distance d is a + b / d.
    for (const double a : {m[2][2], -m[2][2]})
        for (const double b : {m[3][2], -m[3][2]}) {
            Viewing viewing = base;
            Projection& projection = viewing.projection;
            projection.kind = ProjectionKind::Perspective;
            const double n = projection.nearDistance = b / (convention.depthAtNear - a);
            projection.farDistance =
                std::abs(convention.depthAtFar - a) < 1e-7 ? HUGE_VAL : b / (convention.depthAtFar - a);
            const Vec2 half = n / glm::abs(Vec2(m[0][0], m[1][1]));
            const Vec2 centre =
                -half * Vec2(m[2][0], m[2][1] * convention.ndcUp) * (1.0 * convention.forwardZ * convention.wInFront);
            if (centre == Vec2(0))
                projection.use(FieldOfView{glm::degrees(2 * std::atan(half.y / n)), half.x / half.y});
            else
                projection.use(Sides{centre.x - half.x, centre.x + half.x, centre.y - half.y, centre.y + half.y});
            if (n > 0 && projection.farDistance > n)
                cameras.push_back(viewing);
        }
}

Viewing orthographicOf(const Mat4& m, Viewing viewing) {
    const Convention convention = viewing.convention();
    const auto at = [&](int row, double ndc) { return (ndc - m[3][row]) / m[row][row]; };
    Projection& projection = viewing.projection;
    projection.kind = ProjectionKind::Orthographic;
    projection.use(Sides{at(0, -1), at(0, 1), convention.viewUp * at(1, -convention.ndcUp),
                         convention.viewUp * at(1, convention.ndcUp)});
    projection.nearDistance = convention.forwardZ * at(2, convention.depthAtNear);
    projection.farDistance = convention.forwardZ * at(2, convention.depthAtFar);
    return viewing;
}

Cause notFinite() {
    return {"not-finite", Frequency::Common, tr("It holds nan or inf."), tr("Nothing is drawn."),
            tr("Look for a division by zero: a zero vector that is normalised, near = far, or an aspect of 0 from "
               "dividing whole numbers.")};
}

Cause flattens() {
    return {"singular", Frequency::Common,
            tr("It flattens space: one of its rows or columns is zero, or follows from the others."),
            tr("The scene is squashed onto a plane or a line, or is not drawn."),
            tr("Look for a scale of 0, a row that was never set, or two axes that are parallel.")};
}

Explanation faultsOfView(const Reading& reading, const Viewing& viewing, double tolerance) {
    const glm::dmat3 axes = glm::transpose(glm::dmat3(reading.matrix)) / reading.matrix[3][3];
    const auto isUnit = [&](int i) { return std::abs(glm::length(axes[i]) - 1) < tolerance; };
    const auto isSquare = [&](int i, int j) {
        return std::abs(glm::dot(glm::normalize(axes[i]), glm::normalize(axes[j]))) < tolerance;
    };
    Explanation faults;
    if (!isUnit(0) || !isUnit(1) || !isUnit(2))
        faults.push_back(isUnit(2) && !isUnit(0)
                             ? viewMistakeNamed("right-not-normalised")
                             : Cause{"axes-not-unit", Frequency::Common,
                                     tr("Its rows are not all unit vectors, so it scales the scene."),
                                     tr("The scene is stretched, or clipped too soon."),
                                     tr("Normalise each of u, v and w.")});
    if (!isSquare(0, 1) || !isSquare(0, 2) || !isSquare(1, 2))
        faults.push_back(isSquare(0, 1) && isSquare(0, 2)
                             ? viewMistakeNamed("up-not-orthogonalised")
                             : Cause{"axes-not-perpendicular", Frequency::Common,
                                     tr("Its rows are not perpendicular, so it shears the scene."),
                                     tr("The picture shears as the camera turns."),
                                     tr("Make u and v by cross products.")});
    if (const Vec3 signs = axisSigns(viewing.convention()); glm::determinant(axes) * signs.y * signs.z < 0)
        faults.push_back({"mirrored", Frequency::Common,
                          tr("It mirrors the scene: one of its axes points the wrong way."),
                          tr("The picture is mirrored or upside down, or the camera looks backwards."),
                          tr("Check the order in each cross product, and the sign of w. Of the conventions, only "
                             "Unity's mirrors.")});
    return faults;
}

Explanation faultsOfAffine(const Reading& reading, MatrixKind kind, const Viewing& viewing) {
    const Mat4& m = reading.matrix;
    if (hasDivide(m) && m[3] == Vec4(0) && kind != MatrixKind::Projection)
        return {viewMistakeNamed("transposed"), viewMistakeNamed("corner-zero")};
    if (hasDivide(m))
        return {Vec3(m[3]) == Vec3(0) && m[3][3] == 1
                    ? viewMistakeNamed("transposed")
                    : Cause{"not-affine", Frequency::Common, tr("Its last row is not (0, 0, 0, 1), so it changes $w$."),
                            tr("The scene is warped as if by a second perspective."),
                            tr("Keep the translation in the last column, and the projection in a matrix of its own.")}};
    if (m[3][3] == 0)
        return {viewMistakeNamed("corner-zero")};
    if (!inverseOf(m)) // a model matrix may mean to flatten, as for a shadow
        return kind == MatrixKind::Model ? Explanation() : Explanation{flattens()};
    const double tolerance = 3 * glm::length(Vec3(reading.slack[0] + reading.slack[1] + reading.slack[2])) + 1e-3;
    return kind == MatrixKind::View ? faultsOfView(reading, viewing, tolerance) : Explanation();
}

/// Nothing if no camera comes within two mistakes of it.
std::optional<Diagnosis> diagnosePerspective(const PrintedMatrix& printed, const Reading& reading, Viewing& viewing) {
    std::optional<std::pair<int, Viewing>> best;
    for (const Viewing& camera : camerasOf(inOrderOfShape(reading.matrix), MatrixKind::Projection, viewing))
        if (const auto explanation = simplestExplanation(reading, camera);
            explanation && (!best || costOf(*explanation) < best->first))
            best = {costOf(*explanation), camera};
    if (!best)
        return std::nullopt;
    viewing = best->second;
    Diagnosis diagnosis = diagnose(printed, viewing, MatrixKind::Projection, printed.order, 2);
    diagnosis.blindSpot.reset();
    diagnosis.suspectsFovy = false;
    return diagnosis;
}

/// Whether it is a plain projection times a rotation and a translation.
bool holdsAView(const Mat4& m) {
    const Vec3 x = glm::normalize(Vec3(rowOf(m, 0)));
    const Vec3 y = glm::normalize(Vec3(rowOf(m, 1)));
    const Vec3 z = glm::normalize(Vec3(rowOf(m, 2)));
    const Vec3 w = Vec3(rowOf(m, 3));
    return std::abs(glm::length(w) - 1) + std::abs(glm::dot(x, y)) + std::abs(glm::dot(x, w)) +
                   std::abs(glm::dot(y, w)) + glm::length(glm::cross(z, w)) <
               0.02 &&
           (m[3][3] != 0 || !keepsAxesApart(m) || m[3][0] != 0 || m[3][1] != 0);
}

} // namespace

MatrixKind kindByShape(const Mat4& matrix) {
    const Mat4 m = inOrderOfShape(matrix);
    if (hasDivide(m))
        return keepsAxesApart(m) && m[3][0] == 0 && m[3][1] == 0 &&
                       (m[3][3] == 0 || (m[3][3] == 1 && m[3][2] * m[2][2] > 0 && m[2][3] < 0))
                   ? MatrixKind::Projection
                   : MatrixKind::Product;
    if (!keepsAxesApart(m) || m[2][0] != 0 || m[2][1] != 0)
        return MatrixKind::Model;
    if (std::abs(m[0][0]) >= 16 && m[3][0] > 0.4 * m[0][0] && std::abs(m[2][2]) <= 255)
        return MatrixKind::Viewport;
    return m[2][2] < 0 && m[2][2] > -1 && m[0][0] > 0 ? MatrixKind::Projection : MatrixKind::Model;
}

std::optional<MatrixOrder> orderByShape(const Mat4& asColumns) {
    const auto fits = [](const Mat4& m) {
        if (isInversePerspective(m)) // with reversed Z, its transpose is a projection times a view
            return m[2][3] < 0 ? 3 : 2;
        if (rowOf(m, 3) == Vec4(0) && glm::abs(m[3]) == Vec4(0, 0, 1, 0))
            return 0; // transposed, it is a perspective that gives every point one depth
        const double length = glm::length(Vec3(rowOf(m, 3)));
        return length == 0                   ? 3
               : std::abs(length - 1) < 0.01 ? (m[3][3] == 1 && Vec3(m[3]) == Vec3(0) ? 0 : 2)
               : m[3][3] == 0 && m[0][3] == 0 && m[1][3] == 0 && m[2][0] == 0 ? 1
                                                                              : 0;
    };
    const int columns = fits(asColumns);
    const int rows = fits(glm::transpose(asColumns));
    return columns == rows ? std::nullopt : std::optional(columns > rows ? MatrixOrder::Columns : MatrixOrder::Rows);
}

Mat4 inOrderOfShape(const Mat4& asColumns, MatrixOrder otherwise) {
    return inOrder(asColumns, orderByShape(asColumns).value_or(otherwise));
}

std::vector<Viewing> camerasOf(const Mat4& matrix, MatrixKind kind, const Viewing& base) {
    std::vector<Viewing> cameras;
    const Convention convention = base.convention();
    if (kind == MatrixKind::Projection && matrix[2][3] != 0) {
        addPerspectives(matrix, base, cameras);
    } else if (kind == MatrixKind::Projection) {
        cameras.push_back(orthographicOf(matrix, base));
    } else if (const auto inverse = kind == MatrixKind::View && isAffine(matrix) ? inverseOf(matrix) : std::nullopt) {
        cameras.emplace_back(base).camera = {Vec3((*inverse)[3]), Vec3((*inverse)[2]) * (1.0 * convention.forwardZ),
                                             false, Vec3((*inverse)[1]) * (1.0 * convention.viewUp)};
    } else if (const Vec2 size = glm::round(2.0 * glm::abs(Vec2(matrix[0][0], matrix[1][1])));
               kind == MatrixKind::Viewport && std::min(size.x, size.y) >= 1 &&
               std::max(size.x, size.y) <= largestViewport) {
        Viewport& viewport = cameras.emplace_back(base).viewport;
        viewport.width = static_cast<int>(size.x);
        viewport.height = static_cast<int>(size.y);
    }
    std::erase_if(cameras, [&](const Viewing& viewing) {
        return kind == MatrixKind::View ? cameraProblem(viewing.camera).has_value()
                                        : kind == MatrixKind::Projection && projectionProblem(viewing);
    });
    return cameras;
}

std::optional<PrintedMatrix> projectionUndoneBy(const PrintedMatrix& printed) {
    const MatrixOrder order = printed.order.value_or(orderByShape(printed.asColumns).value_or(MatrixOrder::Columns));
    const Reading reading = readingOf(printed.asColumns, printed.slack, order, MatrixKind::Projection);
    if (!fitsFloat(reading.matrix) || !isInversePerspective(reading.matrix))
        return std::nullopt;
    PrintedMatrix projection = computedMatrix(glm::inverse(reading.matrix), MatrixOrder::Columns, printed.form);
    for (int i = 0; i < 16; ++i) { // the rounding of each entry spreads over the inverse
        Mat4 moved = reading.matrix;
        double& entry = moved[i / 4][i % 4];
        entry += entry == 0 ? 0 : std::copysign(reading.slack[i / 4][i % 4], -entry);
        const Mat4 change = glm::inverse(moved) - projection.asColumns;
        for (int column = 0; column < 4; ++column)
            projection.slack[column] += glm::abs(change[column]);
    }
    projection.slackIfRounded = projection.slack;
    return fitsFloat(projection.asColumns) && fitsFloat(projection.slack) ? std::optional(projection) : std::nullopt;
}

Diagnosis diagnoseAlone(const PrintedMatrix& printed, MatrixKind kind, Viewing& viewing) {
    const MatrixOrder order = printed.order.value_or(MatrixOrder::Columns);
    const MatrixKind firstFactor = kind == MatrixKind::Product ? MatrixKind::Projection : kind;
    const Reading reading = readingOf(printed.asColumns, printed.slack, order, firstFactor);
    const Mat4& m = reading.matrix;
    Diagnosis diagnosis{firstFactor, Verdict::Correct, m};
    Explanation faults;
    if (!fitsFloat(m)) {
        faults = {notFinite()};
    } else if (m == Mat4(0) || (m == Mat4(1) && (kind == MatrixKind::Projection || kind == MatrixKind::Viewport))) {
        faults = {m == Mat4(0) ? allZero() : stillIdentity()};
    } else if (kind == MatrixKind::Product) {
        faults = orderByShape(m) == MatrixOrder::Rows ? Explanation{viewMistakeNamed("transposed")}
                 : inverseOf(m)                       ? Explanation()
                                                      : Explanation{flattens()};
    } else if (kind != MatrixKind::Projection || !hasDivide(m) || (m[3][3] == 1 && Vec3(m[3]) == Vec3(0))) {
        faults =
            kind == MatrixKind::Projection && isPinhole(m) ? Explanation() : faultsOfAffine(reading, kind, viewing);
    } else if (rowOf(m, 2) == Vec4(0) && keepsAxesApart(m) && m[3][3] == 0) {
        faults = {mistakeNamed(kind, "depth-row-zero")};
    } else if (auto explained = diagnosePerspective(printed, reading, viewing)) {
        diagnosis = std::move(*explained);
    } else {
        faults = {holdsAView(m) ? viewMultipliedIn(tr("it turns or moves the eye"))
                                : Cause{"no-such-camera", Frequency::Rare,
                                        tr("No camera has this projection in the {} convention.",
                                           conventionInWords(viewing.conventionId)),
                                        tr("Some or all of the scene is clipped, or its depths are out of order."),
                                        tr("Give the camera that you meant, so that the entries can be compared.")}};
    }
    if (!faults.empty()) {
        diagnosis.verdict = Verdict::Wrong;
        diagnosis.explanations = {faults};
    }
    if (const auto own = faults.empty() && !diagnosis.expected && kind != MatrixKind::Product
                             ? camerasOf(m, firstFactor, viewing)
                             : std::vector<Viewing>();
        !own.empty())
        viewing = own.front();
    if (kind == MatrixKind::Product)
        diagnosis.factors = hasDivide(m) ? std::vector{MatrixKind::Projection, MatrixKind::View}
                                         : std::vector{MatrixKind::View, MatrixKind::Model};
    diagnosis.reading = readingSentence(kind, order, printed);
    Mat4 slack = reading.slack;
    if (hasCause(faults, "depth-row-zero") && slack[3][2] <= 1e-3) // so these zeros are taken at their word
        slack[2][2] = slack[3][2] = 0;
    diagnosis.behaviour = kind == MatrixKind::Product || (kind == MatrixKind::Projection && hasDivide(m) &&
                                                          holdsAView(m) && !diagnosis.expected)
                              ? productBehaviour(m, viewing)
                              : behaviourOf(m, slack, firstFactor, viewing, false);
    if (const auto undone = projectionUndoneBy(printed))
        diagnosis.behaviour = sentences(
            {tr("It is the inverse of a projection, and takes clip space back to view space. That projection is this:"),
             behaviourOf(undone->asColumns, undone->slack, MatrixKind::Projection, viewing, false)});
    if (diagnosis.verdict == Verdict::Correct) {
        diagnosis.expected.reset(); // it is its own camera's matrix, which proves nothing
        diagnosis.summary = tr("It is a sound {} matrix. Whether it is the one that you meant, only you can tell.",
                               matrixKindWords[kind]);
    } else if (diagnosis.verdict == Verdict::Wrong && !diagnosis.causes().empty())
        diagnosis.summary =
            diagnosis.causes().front().id == "transposed" && diagnosis.causes().size() == 1 && printed.isPlainGrid
                ? tr("It is sound if these lines are columns, as OpenGL stores them. As rows, it is transposed.")
            : kind == MatrixKind::Model ? tr("It is wrong, whatever was meant.")
                                        : tr("It is wrong for every camera.");
    return diagnosis;
}

} // namespace viewlab
