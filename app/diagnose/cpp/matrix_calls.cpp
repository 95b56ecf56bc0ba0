// What each of OpenGL's and GLU's calls does to the matrix on top of the stack.

#include "diagnose/cpp/algebra.hpp"
#include "diagnose/cpp/library.hpp"
#include "diagnose/cpp/words.hpp"
#include "text/translation.hpp"

#include <numbers>

namespace viewlab::cpp {
namespace {

constexpr Entries glMatrix{Family::Glm, NumberKind::Float, 4, 4};
constexpr double shortestAxis = 1e-4; // about a shorter one, Mesa does not turn

Number inRadians(Evaluator& evaluator, const Number& degrees) {
    return evaluator.memory.ledger.calculate(Operator::Multiply, degrees, {std::numbers::pi / 180, NumberKind::Double});
}

StackChange times(Evaluator& evaluator, const Entries& factor, bool isHandMade = false) {
    return {[&evaluator, factor](const Entries& matrix) {
                const Entries product = Algebra(evaluator.memory.ledger).product(matrix, factor);
                evaluator.noteProduct(product, matrix, factor);
                return product;
            },
            isHandMade};
}

StackChange handMade(Evaluator& evaluator, const LibraryCall& call) {
    Memory& memory = evaluator.memory;
    const std::string& word = call.name.word;
    const Value start = evaluator.converted(
        call.arguments[0],
        memory.types.pointerTo(memory.types.number(word.ends_with('d') ? NumberKind::Double : NumberKind::Float)));
    Entries given = glMatrix;
    for (int i = 0; i < 16; ++i)
        given.numbers.at(i) = evaluator.numberOf(start.is(TypeKind::Pointer) ? memory.element(start, i) : start);
    const bool transposes = containsAny(word, {"Transpose"});
    evaluator.noteUpload(start, {.transposes = transposes});
    const Entries factor = transposes ? Algebra::transposed(given) : given;
    if (word.starts_with("glLoad"))
        return {[factor](const Entries&) { return factor; }, true};
    return times(evaluator, factor, true);
}

std::optional<StackChange> step(Evaluator& evaluator, StepKind kind, const std::vector<Number>& x) {
    const Entries vector{Family::Glm, NumberKind::Double, 3, 1, {x[x.size() - 3], x[x.size() - 2], x.back()}};
    const Number radians = kind == StepKind::Rotate ? inRadians(evaluator, x[0]) : Number();
    const Vec3 axis(numbersOf(vector)[0]);
    const bool isAlongOneAxis = (axis.x != 0) + (axis.y != 0) + (axis.z != 0) == 1;
    if (kind == StepKind::Rotate && Algebra(evaluator.memory.ledger).dependenceOn(vector).isKnown() &&
        !isAlongOneAxis && glm::length(axis) <= shortestAxis)
        return std::nullopt;
    return StackChange{
        [=, &evaluator](const Entries& matrix) { return timesStep(evaluator, matrix, kind, vector, radians); }};
}

/// OpenGL refuses a volume without a size, and GLU returns without a word.
bool isRefused(std::string_view word, const std::vector<Number>& x) {
    const auto areEqual = [&](std::size_t i) {
        return i < x.size() && x[i].isKnown() && x[i + 1].isKnown() && x[i].value == x[i + 1].value;
    };
    const auto isZero = [&](std::size_t i) { return x[i].isKnown() && x[i].value == 0; };
    const auto isBehind = [&](std::size_t i) { return x[i].isKnown() && x[i].value <= 0; };
    if (word == "gluPerspective")
        return isZero(0) || isZero(1) || areEqual(2);
    return areEqual(0) || areEqual(2) || areEqual(4) || (word.starts_with("glFrustum") && (isBehind(4) || isBehind(5)));
}

/// Unlike GLM, GLU leaves a vector of length 0 as it is.
Mat4 degenerateLookAt(const std::vector<Number>& x) {
    const Vec3 eye(x[0].value, x[1].value, x[2].value);
    const Vec3 backwards = eye - Vec3(x[3].value, x[4].value, x[5].value);
    const Vec3 w = backwards == Vec3(0) ? backwards : glm::normalize(backwards);
    return glm::transpose(Mat4(Vec4(0), Vec4(0), Vec4(w, -glm::dot(w, eye)), Vec4(0, 0, 0, 1)));
}

std::optional<StackChange> camera(Evaluator& evaluator, const LibraryCall& call, std::vector<Number> x) {
    const std::string& word = call.name.word;
    const bool isLookAt = word == "gluLookAt";
    const bool isIgnored = !isLookAt && isRefused(word, x);
    std::vector<const char*> names{"left", "right", "bottom", "top", "near", "far"};
    const char* inGlm = word.starts_with("glFrustum") ? "frustumRH_NO" : "orthoRH_NO";
    if (isLookAt) {
        names = {"eyeX", "eyeY", "eyeZ", "targetX", "targetY", "targetZ", "upX", "upY", "upZ"};
        inGlm = "lookAtRH";
    } else if (word == "gluPerspective") {
        names = {"fovy", "aspect", "near", "far"};
        inGlm = "perspectiveRH_NO";
        x[0] = inRadians(evaluator, x[0]);
    }
    Entries factor = cameraMatrix(evaluator, inGlm, x).value_or(glMatrix);
    if (const auto known = knownMatrix(factor); known && isLookAt && std::isnan((*known)[0][0])) {
        Algebra algebra(evaluator.memory.ledger);
        factor = algebra.from(glMatrix, degenerateLookAt(x), algebra.dependenceOn(factor));
    }
    evaluator.noteLibraryCall(call.expression, names, call.arguments, evaluator.memory.valueOf(factor));
    if (!isIgnored)
        return times(evaluator, factor);
    evaluator.noteMisuse({MisuseKind::RefusedVolume, call.expression.span.line, word});
    return std::nullopt;
}

} // namespace

Entries identityOfOpenGl() {
    return Algebra::diagonal(glMatrix, {1});
}

bool isProjectionCall(std::string_view word) {
    return startsWithAny(word, {"glFrustum", "glOrtho", "gluOrtho2D", "gluPerspective"});
}

std::optional<StackChange> changeMadeBy(Evaluator& evaluator, const LibraryCall& call) {
    const std::string& word = call.name.word;
    if (word == "glLoadIdentity")
        return StackChange{[](const Entries&) { return identityOfOpenGl(); }};
    if (startsWithAny(word, {"glLoad", "glMult"}) && call.arguments.size() == 1)
        return handMade(evaluator, call);
    std::vector<Number> x;
    x.reserve(call.arguments.size());
    for (const Value& argument : call.arguments)
        x.push_back(evaluator.memory.ledger.convert(NumberKind::Double, evaluator.numberOf(argument)));
    if (word.starts_with("glRotate") && x.size() == 4)
        return step(evaluator, StepKind::Rotate, x);
    if (startsWithAny(word, {"glTranslate", "glScale"}) && x.size() == 3)
        return step(evaluator, word.starts_with("glScale") ? StepKind::Scale : StepKind::Translate, x);
    if (call.is("gluLookAt", 9) || (isProjectionCall(word) && x.size() == (word.starts_with("glu") ? 4U : 6U)))
        return camera(evaluator, call, std::move(x));
    throw Stuck{tr("{} has the wrong number of arguments.", word), true};
}

} // namespace viewlab::cpp
