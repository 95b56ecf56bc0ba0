#include "practice/common_parts.hpp"

#include "diagnose/mistakes/catalogue.hpp"
#include "practice/hand_text.hpp"
#include "practice/matrix_solutions.hpp"
#include "text/translation.hpp"

#include <fmt/format.h>

namespace viewlab {
namespace {

ExercisePart partOfForm(const Asking& asking, AnswerForm form, std::vector<std::string> labels) {
    return {asking.key, asking.symbol, asking.question, form, std::move(labels)};
}

std::vector<WrongAnswer> catalogueAnswers(const Viewing& viewing, MatrixKind role) {
    std::vector<WrongAnswer> answers;
    walkMistakes(viewing, role, 1, [&](const Mat4& matrix, const KnownCauses& causes) {
        if (!causes.empty())
            answers.push_back({causes.front()->translated(), entriesOf(matrix)});
    });
    return answers;
}

std::string matrixQuestion(MatrixKind role, const std::string& symbol) {
    if (role == MatrixKind::View)
        return tr("Find the view matrix ${}$, which takes the world to view space.", symbol);
    if (role == MatrixKind::Projection)
        return tr("Find the projection matrix ${}$, which takes view space to clip space.", symbol);
    return tr("Find the viewport matrix ${}$, which takes NDC to window coordinates.", symbol);
}

} // namespace

ExercisePart vectorPart(const Asking& asking, std::vector<std::string> labels) {
    return partOfForm(asking, AnswerForm::Vector, std::move(labels));
}

ExercisePart matrixPart(const Asking& asking) {
    return partOfForm(asking, AnswerForm::Matrix, {});
}

ExercisePart numberPart(const Asking& asking) {
    return partOfForm(asking, AnswerForm::Number, {});
}

ExercisePart choicePart(const Asking& asking) {
    return partOfForm(asking, AnswerForm::Choice, {});
}

Cause handSlip(std::string id, std::string message) {
    return {std::move(id), Frequency::Common, std::move(message)};
}

Entries leewayOfLastColumn(const Vec3& point) {
    return entriesOf(translation(Vec3(0.005 * glm::dot(glm::abs(point), Vec3(1)))) - Mat4(1));
}

ExercisePart cameraMatrixPart(const Exercise& exercise, MatrixKind role) {
    const Viewing& viewing = exercise.viewing;
    const Factor whole = productFor(role, viewing).whole;
    ExercisePart part = matrixPart({matrixKindNames[role], whole.name, matrixQuestion(role, whole.name)});
    part.role = role;
    part.work = [matrix = whole.matrix](const Answers&) { return entriesOf(matrix); };
    part.mistakes = [viewing, role](const Answers&) { return catalogueAnswers(viewing, role); };
    if (role == MatrixKind::View)
        part.leeway = leewayOfLastColumn(viewing.camera.eye);
    return part;
}

std::size_t askMatrix(Exercise& exercise, MatrixKind role) {
    ExercisePart part = cameraMatrixPart(exercise, role);
    if (role == MatrixKind::View) {
        for (const auto& axis : axisSolutions(exercise.viewing))
            part.solution.insert(part.solution.end(), axis.begin(), axis.end());
        const std::vector<SolutionLine> rest = viewMatrixSolution(exercise.viewing);
        part.solution.insert(part.solution.end(), rest.begin(), rest.end());
    } else {
        part.solution =
            role == MatrixKind::Projection ? projectionSolution(exercise.viewing) : viewportSolution(exercise.viewing);
    }
    return exercise.add(std::move(part));
}

std::size_t askProduct(Exercise& exercise, const Asking& asking, std::size_t matrix,
                       const std::variant<Vec4, std::size_t>& point, int size) {
    ExercisePart part = vectorPart(asking, {"x", "y", "z", "w"});
    part.labels.resize(size);
    part.uses = {matrix};
    if (const auto* earlier = std::get_if<std::size_t>(&point))
        part.uses.push_back(*earlier);
    const auto pointOf = [point](const Answers& inputs) {
        return inputs.size() > 1 ? asPoint(inputs[1]) : std::get<Vec4>(point);
    };
    const auto shortened = [size](const Vec4& product) {
        Entries entries = entriesOf(product);
        entries.resize(size);
        return entries;
    };
    part.work = [=](const Answers& inputs) { return shortened(asMatrix(inputs[0]) * pointOf(inputs)); };
    part.mistakes = [=](const Answers& inputs) {
        const Mat4 m = asMatrix(inputs[0]);
        const Vec4 p = pointOf(inputs);
        return std::vector<WrongAnswer>{
            {handSlip("columns-for-rows", tr("The point was multiplied by the matrix's columns. Each coordinate is one "
                                             "*row* of the matrix times the point.")),
             shortened(p * m)},
            {handSlip("point-as-direction", tr("The matrix's last column was left out. A point has $w = 1$, so that "
                                               "column is added.")),
             shortened(m * Vec4(Vec3(p), 0))},
            {handSlip("divided-early", tr("This is already divided by $w$. The divide is the next step.")),
             shortened(m * p / (m * p).w)}};
    };
    const Answers inputs = exercise.inputsOf(part);
    part.solution = {{tr("Multiply each row of ${}$ by the point ${}$.", exercise.parts.at(matrix).symbol,
                         handTuple(entriesOf(pointOf(inputs)))),
                      handProduct(asking.symbol, asMatrix(inputs[0]), pointOf(inputs))}};
    return exercise.add(std::move(part));
}

std::size_t askDivide(Exercise& exercise, const Asking& asking, std::size_t clip) {
    ExercisePart part = vectorPart(asking, {"x", "y", "z"});
    part.uses = {clip};
    part.work = [](const Answers& inputs) { return entriesOf(divideByW(asPoint(inputs[0]))); };
    part.mistakes = [](const Answers& inputs) {
        const Vec4 p = asPoint(inputs[0]);
        return std::vector<WrongAnswer>{
            {handSlip("divide-missing", tr("These are still clip coordinates. Divide each by $w$.")),
             entriesOf(Vec3(p))},
            {handSlip("divide-sign", tr("The sign of $w$ was lost. Divide by $w$ as it is, with its sign.")),
             entriesOf(-divideByW(p))},
            {handSlip("divided-by-z", tr("The divisor was the $z$ of clip space, but it must be $w$.")),
             entriesOf(Vec3(p) / p.z)},
            {handSlip("depth-not-divided", tr("Only $x$ and $y$ were divided by $w$. Divide $z$ too.")),
             {p.x / p.w, p.y / p.w, p.z}}};
    };
    const Vec4 p = asPoint(exercise.parts.at(clip).answer);
    part.solution = {{tr("Divide $x$, $y$ and $z$ by $w = {}$.", handNumber(p.w)),
                      {{fmt::format("{} = {} / {}", asking.symbol, handTuple(entriesOf(Vec3(p))), handOperand(p.w))},
                       {"= " + handTuple(entriesOf(divideByW(p)))}}}};
    return exercise.add(std::move(part));
}

} // namespace viewlab
