// The exercises on model matrices: a sequence of transforms, and a change of frame.
#include "pipeline/transform/sequence_text.hpp"
#include "practice/common_parts.hpp"
#include "practice/hand_numbers.hpp"
#include "practice/hand_text.hpp"
#include "practice/kinds.hpp"
#include "practice/statements.hpp"
#include "text/translation.hpp"

#include <fmt/format.h>

namespace viewlab {
namespace {

TransformStep rollStep(Dice& dice, StepKind kind) {
    TransformStep step{kind};
    if (kind == StepKind::Translate) {
        step.vector = rollPoint(dice, 4);
    } else if (kind == StepKind::Rotate) { // a half turn would hide a wrong sign
        step.vector[dice.between(0, 2)] = 1;
        step.amount = 90 * dice.sign();
    } else if (kind == StepKind::Scale) { // unequal, or it would commute with the rotation
        const auto halves = dice.among<Whole3>({{2, 4, 6}, {1, 2, 4}, {1, 4, 6}, {1, 2, 6}});
        step.vector = Vec3(shuffled(dice, halves)) / 2.0;
    } else {
        step.to = dice.between(0, 2);
        step.from = (step.to + dice.between(1, 2)) % 3;
        step.amount = dice.among({-2.0, -0.5, 0.5, 2.0});
    }
    return step;
}

char axisLetter(const TransformStep& rotation) {
    return "xyz"[principalAxis(rotation.vector).value_or(0)];
}

/// What follows "the object is".
std::string doneToObject(const TransformStep& step) {
    const Vec3& v = step.vector;
    if (step.kind == StepKind::Translate)
        // Translators: this follows "the object is".
        return tr("translated by ${}$", handTuple(entriesOf(v)));
    if (step.kind == StepKind::Rotate)
        // Translators: this follows "the object is".
        return tr("rotated by ${}°$ about the ${}$ axis", handNumber(step.amount), axisLetter(step));
    if (step.kind == StepKind::Scale)
        // Translators: this follows "the object is".
        return tr("scaled by ${}$ along $x$, ${}$ along $y$ and ${}$ along $z$", handNumber(v.x), handNumber(v.y),
                  handNumber(v.z));
    // Translators: this follows "the object is".
    return tr("sheared so that ${}$ times its ${}$ is added to its ${}$", handNumber(step.amount), "xyz"[step.from],
              "xyz"[step.to]);
}

std::string rotationRule(const TransformStep& rotation) {
    const int axis = principalAxis(rotation.vector).value_or(0);
    return tr("A rotation by $+90°$ about ${}$ takes the ${}$ axis to the ${}$ axis.", "xyz"[axis],
              "xyz"[(axis + 1) % 3], "xyz"[(axis + 2) % 3]);
}

std::vector<SolutionLine> sequenceSolution(const Sequence& steps, bool hasPivot) {
    std::vector<SolutionLine> lines{{sentences(
        {hasPivot ? tr("To rotate about a line, translate a point of it to the origin, rotate, and translate back.")
                  : "",
         tr("Each step's matrix multiplies the product so far from the left, so the first step ends up on the "
            "right.")})}};
    Mat4 soFar(1);
    for (auto step = steps.rbegin(); step != steps.rend(); ++step) {
        const Mat4 matrix = matrixOfStep(*step);
        const std::string name = step + 1 == steps.rend() ? "M_{model}" : fmt::format("M_{}", lines.size());
        const std::string done = doneToObject(*step);
        // Translators: {} is such as "translated by (1, 2, 3)".
        SolutionLine line{lines.size() == 1 ? tr("First the object is {}.", done) : tr("Then the object is {}.", done),
                          {{name + " ="}, handMatrix(matrix)}};
        soFar = matrix * soFar;
        if (lines.size() > 1)
            line.equation.insert(line.equation.end(), {{fmt::format("· M_{} =", lines.size() - 1)}, handMatrix(soFar)});
        lines.push_back(std::move(line));
    }
    return lines;
}

/// Three steps, in the order of their product. No two of them commute.
Sequence rollSteps(Dice& dice) {
    const std::array kinds{StepKind::Translate, StepKind::Rotate, dice.oneIn(3) ? StepKind::Shear : StepKind::Scale};
    const Whole3 order = shuffled(dice, {0, 1, 2});
    Sequence steps(3);
    for (int i = 0; i < 3; ++i)
        steps[i] = rollStep(dice, kinds.at(order[i]));
    return steps;
}

ExercisePart frameToWorldPart(const Mat4& matrix) {
    ExercisePart part =
        matrixPart({"model", "M", tr("Find the matrix $M$ that takes the frame's coordinates to the world's.")});
    part.role = MatrixKind::Model;
    part.work = [matrix](const Answers&) { return entriesOf(matrix); };
    part.mistakes = [matrix](const Answers&) {
        const Mat4 rotation{glm::dmat3(matrix)};
        const Vec3 origin(matrix[3]);
        return std::vector<WrongAnswer>{
            {handSlip("axes-as-rows",
                      tr("The axes stand in the rows, but they belong in the columns: column 1 is where "
                         "the frame's $(1, 0, 0)$ points.")),
             entriesOf(translation(origin) * glm::transpose(rotation))},
            {handSlip("inverted", tr("This is the inverse: it takes the world's coordinates to the frame's.")),
             entriesOf(glm::inverse(matrix))},
            {handSlip("translation-sign",
                      tr("The last column is minus the frame's origin. It must be the origin itself.")),
             entriesOf(translation(-origin) * rotation)},
            {handSlip("product-order", tr("The origin was rotated too, but it is given in world coordinates already.")),
             entriesOf(rotation * translation(origin))}};
    };
    part.solution = {{tr("The columns are the frame's three axes, with $w = 0$, and its origin, with $w = 1$."),
                      {{"M ="}, handMatrix(matrix)}}};
    return part;
}

ExercisePart worldToFramePart(const Mat4& forwards) {
    ExercisePart part = matrixPart(
        {"inverse.model", "M^{−1}", tr("Find the matrix $M^{−1}$ that takes the world's coordinates to the frame's.")});
    part.uses = {0};
    const auto transposed = [](const Answers& inputs) { return Mat4(glm::transpose(glm::dmat3(asMatrix(inputs[0])))); };
    const auto originOf = [](const Answers& inputs) { return Vec3(asMatrix(inputs[0])[3]); };
    part.work = [=](const Answers& inputs) { return entriesOf(transposed(inputs) * translation(-originOf(inputs))); };
    part.mistakes = [=](const Answers& inputs) {
        const Mat4 back = transposed(inputs);
        const Vec3 origin = originOf(inputs);
        return std::vector<WrongAnswer>{
            {handSlip("translation-not-rotated",
                      tr("Minus the origin stands in the last column as it is. The inverse "
                         "translates first and rotates afterwards, so that column is rotated.")),
             entriesOf(translation(-origin) * back)},
            {handSlip("translation-sign", tr("The inverse must translate by *minus* the frame's origin.")),
             entriesOf(back * translation(origin))},
            {handSlip("rotation-not-transposed", tr("The rotation was not inverted. Transpose it, so that the axes are "
                                                    "its rows.")),
             entriesOf(glm::transpose(back) * translation(-origin))},
            {handSlip("transposed",
                      tr("The whole matrix was transposed. That inverts a rotation, but not a translation.")),
             entriesOf(glm::transpose(asMatrix(inputs[0])))},
            {handSlip("not-inverted", tr("This is $M$ itself, not its inverse.")), inputs[0]}};
    };
    const Vec3 origin(forwards[3]);
    const Mat4 inverse = glm::inverse(forwards);
    for (int row = 0; row < 3; ++row)
        part.solution.push_back({"",
                                 {{fmt::format(R"(−\vec{{{}}} · \vec{{o}} = −({}))", "uvw"[row],
                                               handDot(entriesOf(Vec3(forwards[row])), entriesOf(origin)))},
                                  {"= " + handNumber(inverse[3][row])}}});
    part.solution.front().words = tr("The axes are orthonormal, so the rotation's inverse is its transpose. The last "
                                     R"(column is $−\vec{o}$ measured along each axis.)");
    part.solution.push_back({"", {{"M^{−1} ="}, handMatrix(inverse)}});
    return part;
}

} // namespace

void poseTransform(Exercise& exercise, Dice& dice) {
    const bool hasPivot = dice.oneIn(3);
    Sequence& steps = exercise.model;
    if (hasPivot) {
        const TransformStep scale = rollStep(dice, StepKind::Scale);
        const TransformStep rotation = rollStep(dice, StepKind::Rotate);
        const Vec3 pivot = Vec3(rollPoint(dice, 3)) * (1.0 - rotation.vector) + 0.0;
        steps = aboutPoint(rotation, pivot);
        steps.push_back(scale);
        exercise.situation =
            // Translators: the first is such as "scaled by 2 along x, …".
            tr("An object is first {}. Then it is rotated by ${}°$ about the line through ${}$ that is parallel to the "
               "${}$ axis.",
               doneToObject(scale), handNumber(rotation.amount), handTuple(entriesOf(pivot)), axisLetter(rotation));
    } else {
        steps = rollSteps(dice);
        // Translators: each is such as "translated by (1, 2, 3)".
        exercise.situation = tr("An object is first {}. Then it is {}, and last it is {}.", doneToObject(steps[2]),
                                doneToObject(steps[1]), doneToObject(steps[0]));
    }
    const Vec3 point(rollPoint(dice, 3));
    exercise.situation = sentences(
        {exercise.situation, tr("Before all this, one of its points is at $p = {}$.", handTuple(entriesOf(point)))});
    const auto isRotation = [](const TransformStep& step) { return step.kind == StepKind::Rotate; };
    exercise.rules = sentences({columnRule(), tr("Every step is given in the world's fixed axes."),
                                rotationRule(*std::find_if(steps.begin(), steps.end(), isRotation))});
    exercise.given = {{"transform", sequenceText(steps)}, {"point", entriesOf(point)}};
    exercise.points = {transformPoint(productOf(steps), point)};

    ExercisePart model =
        matrixPart({"model", "M_{model}", tr("Find the model matrix $M_{model}$, which does all of the steps.")});
    model.role = MatrixKind::Model;
    model.work = [matrix = productOf(steps)](const Answers&) { return entriesOf(matrix); };
    model.solution = sequenceSolution(steps, hasPivot);
    askProduct(exercise, {"world", "p_{world}", tr("Find where $p$ ends up.")}, exercise.add(std::move(model)),
               Vec4(point, 1));
}

void poseFrame(Exercise& exercise, Dice& dice) {
    // A camera's axes make a good frame. These are the same numbers in a world of either hand.
    const HandCamera camera = rollCamera(dice, engineNamed("opengl"), 7);
    const auto rollWholePoint = [&] {
        for (;;) {
            const Whole3 inFrame = rollPoint(dice, 5);
            if (const auto world = camera.worldPoint(inFrame * Whole3(1, 1, -1), 1))
                return std::pair(Vec3(inFrame), Vec3(*world));
        }
    };
    const auto [p, pInWorld] = rollWholePoint();
    Vec3 q = pInWorld;
    while (q == pInWorld)
        q = rollWholePoint().second;

    Mat4 matrix = viewToWorldFactor(camera.camera(), conventionOf(ConventionId::OpenGl)).matrix;
    for (int axis = 0; axis < 3; ++axis) // exact quotients, so that their text is the same on every platform
        matrix[axis] = glm::round(matrix[axis] * 105.0) / 105.0 + 0.0;
    exercise.model = {{.kind = StepKind::Matrix, .matrix = matrix}};
    exercise.points = {pInWorld, q};
    const auto column = [&](int index) { return handTuple(entriesOf(Vec3(matrix[index]))); };
    exercise.situation = tr(
        R"(A frame has its origin at $\vec{{o}} = {}$. Its $x$, $y$ and $z$ axes are the orthonormal vectors )"
        R"($\vec{{u}} = {}$, $\vec{{v}} = {}$ and $\vec{{w}} = {}$. All four are given in world coordinates. One point )"
        "is at $p = {}$ in the frame, and another is at $q = {}$ in the world.",
        column(3), column(0), column(1), column(2), handTuple(entriesOf(p)), handTuple(entriesOf(q)));
    exercise.rules = columnRule();
    exercise.given = {
        {"transform", sequenceText(exercise.model)}, {"point", entriesOf(p)}, {"world_point", entriesOf(q)}};

    const std::size_t forwards = exercise.add(frameToWorldPart(matrix));
    askProduct(exercise, {"world", "p_{world}", tr("Find the world coordinates of $p$.")}, forwards, Vec4(p, 1));
    ExercisePart inverse = worldToFramePart(matrix);
    inverse.leeway = leewayOfLastColumn(Vec3(camera.eye));
    askProduct(exercise, {"frame", "q_{frame}", tr("Find the coordinates of $q$ in the frame.")},
               exercise.add(std::move(inverse)), Vec4(q, 1));
}

} // namespace viewlab
