#include "practice/matrix_solutions.hpp"

#include "pipeline/formula_text.hpp"
#include "pipeline/viewport.hpp"
#include "practice/hand_text.hpp"
#include "text/numbers.hpp"
#include "text/text.hpp"
#include "text/translation.hpp"

#include <fmt/format.h>

namespace viewlab {
namespace {

std::string tupleOf(const Vec3& vector) {
    return handTuple(entriesOf(vector));
}

/// The formula with its numbers put in. Where one has √3 in it, its decimals would only pass for exact.
std::string withNumbers(const Formula& formula, const Sides& sides) {
    std::string text = formulaText(formula, FormulaStyle::Numbers);
    for (const double side : {sides.left, sides.bottom, sides.right, sides.top})
        if (operandText(side).find('.') != std::string::npos)
            text = replaceAll(text, operandText(side), handOperand(side));
    return text;
}

/// The matrix in symbols, each entry that has any with its numbers put in, and the result.
void addSubstitution(std::vector<SolutionLine>& lines, const std::string& words, const Viewing& viewing,
                     MatrixKind role) {
    const Factor factor = productFor(role, viewing).whole;
    EquationPiece symbols;
    std::vector<SolutionLine> entries;
    for (int row = 0; row < 4; ++row) {
        symbols.cells.emplace_back();
        for (int column = 0; column < 4; ++column) {
            const Formula& formula = factor.formulas.at(row).at(column);
            symbols.cells.back().push_back(formulaText(formula));
            if (formula.isConstant() || snapToZero(formula.value()) == 0)
                continue;
            const std::string sum = withNumbers(formula, viewing.sides());
            entries.push_back({"", {{fmt::format("m_{{{}{}}} = {}", row + 1, column + 1, sum)}}});
            if (const std::string result = handNumber(formula.value()); result != sum)
                entries.back().equation.push_back({"= " + result});
        }
    }
    lines.push_back({words, {{factor.name + " ="}, symbols}});
    entries.front().words = tr("Put the numbers into each entry, named here by its row and its column.");
    lines.insert(lines.end(), entries.begin(), entries.end());
    lines.push_back({"", {{factor.name + " ="}, handMatrix(factor.matrix)}});
}

SolutionLine sidesFromAngle(const Viewing& viewing, const FieldOfView& field) {
    const Sides sides = viewing.sides();
    const std::string half =
        fmt::format("{} · tan {}°", handNumber(viewing.projection.nearDistance), handNumber(field.degrees / 2));
    const std::string aspect = handOperand(field.aspect.value_or(1));
    const std::string r = handNumber(sides.right);
    const std::string t = handNumber(sides.top);
    return {
        tr("Half the field of view gives one edge on the near plane, and the aspect gives the other. The picture is "
           "centred, so $l = −r$ and $b = −t$."),
        {{field.isHorizontal ? fmt::format("r = {} = {},", half, r) : fmt::format("t = {} = {},", half, t)},
         {field.isHorizontal ? fmt::format("t = r / {} = {}", aspect, t) : fmt::format("r = {} · t = {}", aspect, r)}}};
}

std::string meaningOfNearAndFar(const Viewing& viewing) {
    const Projection& projection = viewing.projection;
    const Convention convention = viewing.convention();
    const std::string n = handNumber(convention.planeSign() * projection.nearDistance);
    if (projection.isInfinite())
        return tr("Here $n = {}$ is the near plane's distance, and row 3 is its limit as $f$ grows.", n);
    const std::string f = handNumber(convention.planeSign() * projection.farDistance);
    return convention.signedPlanes
               ? tr("Here $n = {}$ and $f = {}$ are the $z$ coordinates of the near and the far plane.", n, f)
               : tr("Here $n = {}$ and $f = {}$ are the distances of the near and the far plane.", n, f);
}

} // namespace

std::array<std::vector<SolutionLine>, 3> axisSolutions(const Viewing& viewing) {
    const Camera& camera = viewing.camera;
    const Convention convention = viewing.convention();
    const auto [u, v, w] = cameraBasis(camera, convention);
    const Vec3 signs = axisSigns(convention);
    std::array<std::vector<SolutionLine>, 3> lines;

    const Vec3 gaze = camera.gaze();
    const char* minus = convention.forwardZ < 0 ? "−" : "";
    if (camera.aimIsTarget)
        lines[0].push_back({tr("The gaze is the way from the eye to the point that the camera looks at."),
                            {{fmt::format(R"(\vec{{g}} = {} − {})", tupleOf(camera.aim), tupleOf(camera.eye))},
                             {"= " + tupleOf(gaze)}}});
    const std::string length = handNumber(glm::length(gaze));
    lines[0].push_back(
        {convention.forwardZ < 0
             ? tr(R"(The camera looks along $−z$, so its axis $\vec{{w}}$ points against the gaze $\vec{{g}}$, whose )"
                  "length is ${}$.",
                  length)
             : tr(R"(The camera looks along $+z$, so its axis $\vec{{w}}$ points along the gaze $\vec{{g}}$, whose )"
                  "length is ${}$.",
                  length),
         {{fmt::format(R"(\vec{{w}} = {}{} / {})", minus, tupleOf(gaze), length)}, {"= " + tupleOf(w)}}});

    // A convention that turns an axis round after the usual look-at has its cross products in the other order.
    const Vec3 side = signs.z * glm::cross(camera.up, w);
    lines[1].push_back(
        {tr(R"(The axis $\vec{u}$ is perpendicular to up and to $\vec{w}$. In this order, their cross product points to )"
            "the camera's right."),
         {{signs.z > 0 ? R"(\vec{up} × \vec{w})" : R"(\vec{w} × \vec{up})"},
          {fmt::format("= {} × {}", tupleOf(signs.z > 0 ? camera.up : w), tupleOf(signs.z > 0 ? w : camera.up))},
          {"= " + tupleOf(side)}}});
    lines[1].push_back({tr("Divide it by its length, which is ${}$.", handNumber(glm::length(side))),
                        {{R"(\vec{u} = )" + tupleOf(u)}}});

    const bool wFirst = signs.y * signs.z > 0;
    lines[2].push_back({convention.viewUp > 0
                            ? tr(R"(The axis $\vec{v}$ is perpendicular to the other two and points up in the )"
                                 "picture. Their cross product has length 1 already.")
                            : tr(R"(The axis $\vec{v}$ is perpendicular to the other two and points down in the )"
                                 "picture. Their cross product has length 1 already."),
                        // untranslated: mathematics
                        {{wFirst ? R"(\vec{v} = \vec{w} × \vec{u})" : R"(\vec{v} = \vec{u} × \vec{w})"},
                         {fmt::format("= {} × {}", tupleOf(wFirst ? w : u), tupleOf(wFirst ? u : w))},
                         {"= " + tupleOf(v)}}});
    return lines;
}

std::vector<SolutionLine> viewMatrixSolution(const Viewing& viewing) {
    const Mat4 matrix = viewProduct(viewing.camera, viewing.convention()).whole.matrix;
    std::vector<SolutionLine> lines;
    lines.reserve(4);
    for (int row = 0; row < 3; ++row)
        lines.push_back({"",
                         {{fmt::format(R"(−\vec{{{}}} · \vec{{e}} = −({}))", "uvw"[row],
                                       handDot(entriesOf(Vec3(rowOf(matrix, row))), entriesOf(viewing.camera.eye)))},
                          {"= " + handNumber(matrix[3][row])}}});
    lines.front().words =
        tr(R"(The matrix translates by $−\vec{e}$ and then rotates, so its last column is $−\vec{e}$ )"
           "measured along each axis.");
    lines.push_back({tr("The three axes are the rows of the rotation."), {{"M_{view} ="}, handMatrix(matrix)}});
    return lines;
}

std::vector<SolutionLine> projectionSolution(const Viewing& viewing) {
    const Projection& projection = viewing.projection;
    std::vector<SolutionLine> lines;
    if (projection.fieldOfView)
        lines.push_back(sidesFromAngle(viewing, *projection.fieldOfView));
    const std::string steps =
        projection.isPerspective()
            ? tr("The matrix squishes the frustum into a box, translates the box to the origin and scales it to the "
                 "ranges of NDC.")
            : tr("The matrix translates the box to the origin and scales it to the ranges of NDC.");
    addSubstitution(lines, sentences({steps, meaningOfNearAndFar(viewing)}), viewing, MatrixKind::Projection);
    return lines;
}

std::vector<SolutionLine> viewportSolution(const Viewing& viewing) {
    std::vector<SolutionLine> lines;
    addSubstitution(lines,
                    sentences({tr("NDC is 2 wide and 2 high, so the matrix scales by half the viewport's size, and "
                                  "translates the origin to the viewport's middle."),
                               windowYSign(viewing) > 0
                                   ? tr("NDC $y$ and window $y$ point the same way.")
                                   : tr("NDC $y$ and window $y$ point opposite ways, so that scale is negative."),
                               viewing.centres() == PixelCentres::Integer
                                   ? tr("Pixel centres are whole numbers, which takes $c = 0.5$ off both coordinates.")
                                   : ""}),
                    viewing, MatrixKind::Viewport);
    return lines;
}

} // namespace viewlab
