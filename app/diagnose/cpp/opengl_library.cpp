// The fixed-function matrix stack with GLU's cameras, uploads of a matrix, and a keyboard on which no key is pressed.

#include "diagnose/cpp/algebra.hpp"
#include "diagnose/cpp/library.hpp"
#include "diagnose/cpp/words.hpp"
#include "text/translation.hpp"

#include <numbers>

namespace viewlab::cpp {
namespace {

constexpr std::array stackNames{"GL_MODELVIEW", "GL_PROJECTION"};
constexpr int modelviewMode = 0x1700;
constexpr Entries glMatrix{Family::Glm, NumberKind::Float, 4, 4};

Values& stackInUse(Evaluator& evaluator) {
    FixedFunction& state = evaluator.fixedFunction;
    Values& stack = state.stacks.at(state.mode);
    if (stack.empty()) {
        stack.push_back(evaluator.memory.valueOf(Algebra::diagonal(glMatrix, {1})));
        state.firstLines.at(state.mode) = evaluator.memory.ledger.line;
        if (evaluator.memory.uncertainBranch.below > 0)
            evaluator.invalidate(stack.back(), evaluator.memory.uncertainBranch.cause);
    }
    return stack;
}

std::optional<Entries> factorOf(Evaluator& evaluator, const LibraryCall& call, const std::vector<Number>& x) {
    const std::string& word = call.name.word;
    std::vector<Number> numbers = x;
    std::vector<const char*> names{"left", "right", "bottom", "top", "near", "far"};
    const char* inGlm = word.starts_with("glFrustum") ? "frustumRH_NO" : "orthoRH_NO";
    if (call.is("gluLookAt", 9)) {
        names = {"eyeX", "eyeY", "eyeZ", "targetX", "targetY", "targetZ", "upX", "upY", "upZ"};
        inGlm = "lookAtRH";
    } else if (call.is("gluPerspective", 4)) {
        names = {"fovy", "aspect", "near", "far"};
        inGlm = "perspectiveRH_NO";
        numbers[0] =
            evaluator.memory.ledger.calculate(Operator::Multiply, x[0], {std::numbers::pi / 180, NumberKind::Double});
    } else if (!call.is("gluOrtho2D", 4) && !(x.size() == 6 && startsWithAny(word, {"glFrustum", "glOrtho"}))) {
        return std::nullopt;
    }
    const auto factor = cameraMatrix(evaluator, inGlm, numbers);
    if (factor)
        evaluator.noteLibraryCall(call.expression, names, call.arguments, evaluator.memory.valueOf(*factor));
    return factor;
}

std::optional<Entries> nextMatrix(Evaluator& evaluator, const LibraryCall& call, const Entries& current) {
    Memory& memory = evaluator.memory;
    const std::string& word = call.name.word;
    if (word == "glLoadIdentity")
        return Algebra::diagonal(glMatrix, {1});
    std::optional<Entries> factor;
    if (startsWithAny(word, {"glLoad", "glMult"}) && call.arguments.size() == 1) {
        const Value start = evaluator.converted(
            call.arguments[0],
            memory.types.pointerTo(memory.types.number(word.ends_with('d') ? NumberKind::Double : NumberKind::Float)));
        Entries given = glMatrix;
        for (int i = 0; i < 16; ++i)
            given.numbers.at(i) = evaluator.numberOf(start.is(TypeKind::Pointer) ? memory.element(start, i) : start);
        evaluator.noteUpload(start, containsAny(word, {"Transpose"}));
        factor = containsAny(word, {"Transpose"}) ? Algebra::transposed(given) : given;
        if (word.starts_with("glLoad"))
            return factor;
    } else {
        std::vector<Number> x;
        for (const Value& argument : call.arguments)
            x.push_back(memory.ledger.convert(NumberKind::Double, evaluator.numberOf(argument)));
        if (const bool turns = word.starts_with("glRotate");
            x.size() == (turns ? 4U : 3U) && startsWithAny(word, {"glRotate", "glTranslate", "glScale"})) {
            const Entries vector{Family::Glm, NumberKind::Double, 3, 1, {x[x.size() - 3], x[x.size() - 2], x.back()}};
            return timesStep(
                evaluator, current,
                turns                         ? StepKind::Rotate
                : word.starts_with("glScale") ? StepKind::Scale
                                              : StepKind::Translate,
                vector,
                turns ? memory.ledger.calculate(Operator::Multiply, x[0], {std::numbers::pi / 180, NumberKind::Double})
                      : Number());
        }
        factor = factorOf(evaluator, call, x);
    }
    if (!factor)
        return std::nullopt;
    const Entries product = Algebra(memory.ledger).product(current, *factor);
    evaluator.noteProduct(product, current, *factor);
    return product;
}

bool readStack(Evaluator& evaluator, const LibraryCall& call) {
    const std::string& asked = call.expression.parts[1].name.word;
    const Value start = evaluator.decayed(call.arguments[1]);
    const Values& stack = evaluator.fixedFunction.stacks.at(asked == "GL_PROJECTION_MATRIX" ? 1 : 0);
    if (!isAmong(asked, {"GL_MODELVIEW_MATRIX", "GL_PROJECTION_MATRIX"}) || !start.is(TypeKind::Pointer) ||
        stack.empty())
        return false;
    const Entries entries = evaluator.memory.load(stack.back());
    for (int i = 0; i < 16; ++i)
        evaluator.assign(evaluator.memory.element(start, i), evaluator.memory.valueOf(entries.numbers.at(i)));
    return true;
}

void changeStack(Evaluator& evaluator, const LibraryCall& call) {
    if (call.is("glMatrixMode", 1)) {
        evaluator.fixedFunction.mode =
            std::min(static_cast<unsigned>(evaluator.indexOf(call.arguments[0])) - modelviewMode, 2U);
        return;
    }
    Values& stack = stackInUse(evaluator);
    if (call.name.word == "glPushMatrix") {
        stack.push_back(evaluator.copyOf(stack.back()));
    } else if (call.name.word == "glPopMatrix") {
        if (stack.size() == 1)
            throw Stuck{tr("It pops a matrix that was not pushed in the paste.")};
        stack.pop_back();
    } else if (const auto next = nextMatrix(evaluator, call, evaluator.memory.load(stack.back()))) {
        evaluator.memory.store(stack.back(), *next);
    } else {
        throw Stuck{tr("{} has the wrong number of arguments.", call.name.word), true};
    }
}

} // namespace

std::optional<double> openGlConstant(std::string_view word) {
    if (!word.starts_with("GL"))
        return std::nullopt;
    if (isAmong(word, {"GL_TRUE", "GLFW_PRESS", "GL_FALSE", "GLFW_RELEASE"}))
        return word == "GL_TRUE" || word == "GLFW_PRESS" ? 1 : 0;
    for (int i = 0; i < 3; ++i)
        if (word == std::array{"GL_MODELVIEW", "GL_PROJECTION", "GL_TEXTURE"}.at(i))
            return modelviewMode + i;
    return std::nullopt;
}

bool changesFixedFunction(std::string_view word) {
    return startsWithAny(word,
                         {"glMatrixMode", "glLoadIdentity", "glPushMatrix", "glPopMatrix", "glTranslate", "glRotate",
                          "glScale", "glLoadMatrix", "glLoadTransposeMatrix", "glMultMatrix", "glMultTransposeMatrix",
                          "glFrustum", "glOrtho", "gluOrtho2D", "gluPerspective", "gluLookAt"});
}

void invalidateFixedFunction(Evaluator& evaluator, const Number& cause) {
    const FixedFunction& state = evaluator.fixedFunction;
    if (const Values& stack = state.stacks.at(state.mode); !stack.empty())
        evaluator.invalidate(stack.back(), cause);
}

void noteFixedFunction(Evaluator& evaluator) {
    const FixedFunction& state = evaluator.fixedFunction;
    for (std::size_t mode = 0; mode < stackNames.size(); ++mode)
        if (!state.stacks.at(mode).empty())
            evaluator.noteMatrix(stackNames.at(mode), state.firstLines.at(mode), state.stacks.at(mode).back());
}

std::optional<Value> callOpenGl(Evaluator& evaluator, const LibraryCall& call) {
    Memory& memory = evaluator.memory;
    const std::string& word = call.name.word;
    const Value nothing{memory.types.simple(TypeKind::Void)};
    if (isAmong(word, {"glfwGetKey", "glfwGetMouseButton"})) {
        evaluator.assume(call.expression.span, phrase("No key is pressed."));
        return memory.valueOf(Number());
    }
    if (call.is("glUniformMatrix4fv", 4)) {
        const Number transposes = evaluator.numberOf(call.arguments[2]);
        if (transposes.isKnown())
            evaluator.noteUpload(call.arguments[3], transposes.value != 0);
        return nothing;
    }
    if ((call.is("glGetFloatv", 2) || call.is("glGetDoublev", 2)) && readStack(evaluator, call))
        return nothing;
    // What is drawn between a push and its pop is drawn with a matrix that is gone by the end.
    if (const Values& stack = evaluator.fixedFunction.stacks[0];
        stack.size() > 1 && startsWithAny(word, {"glBegin", "glDraw", "glutSolid", "glutWire", "gluSphere",
                                                 "gluCylinder", "glCallList", "draw", "Draw"}))
        evaluator.noteMatrix(std::string(drawnWithPrefix) + std::to_string(memory.ledger.line), memory.ledger.line,
                             stack.back());
    if (!changesFixedFunction(word))
        return std::nullopt;
    changeStack(evaluator, call);
    return nothing;
}

} // namespace viewlab::cpp
