// GLM's functions. Those that make a whole matrix are worked out by the real GLM.

#include "diagnose/cpp/algebra.hpp"
#include "diagnose/cpp/library.hpp"
#include "diagnose/cpp/preprocessor.hpp"
#include "diagnose/cpp/words.hpp"
#include "text/text.hpp"
#include "text/translation.hpp"

#include <glm/gtc/matrix_transform.hpp>

#include <numbers>

namespace viewlab::cpp {
namespace {

constexpr Entries blankMat4{Family::Glm, NumberKind::Float, 4, 4};

Mat4 projectionOf(std::string_view word, const std::vector<double>& x, bool isLeftHanded, bool isZeroToOne) {
    const std::size_t variant = 2 * isLeftHanded + isZeroToOne;
    if (word.starts_with("ortho") && x.size() == 4)
        return glm::ortho(x[0], x[1], x[2], x[3]);
    if (x.size() == 6) {
        using Function = Mat4 (*)(double, double, double, double, double, double);
        constexpr std::array<Function, 8> functions{glm::orthoRH_NO,   glm::orthoRH_ZO,   glm::orthoLH_NO,
                                                    glm::orthoLH_ZO,   glm::frustumRH_NO, glm::frustumRH_ZO,
                                                    glm::frustumLH_NO, glm::frustumLH_ZO};
        return functions.at(variant + (word.starts_with("frustum") ? 4 : 0))(x[0], x[1], x[2], x[3], x[4], x[5]);
    }
    using Function = Mat4 (*)(double, double, double, double);
    constexpr std::array<Function, 4> functions{glm::perspectiveRH_NO, glm::perspectiveRH_ZO, glm::perspectiveLH_NO,
                                                glm::perspectiveLH_ZO};
    const std::size_t nearAt = x.size() == 5 ? 3 : 2;
    // GLM asserts on some aspects, so it is given 1, and the aspect is divided out here.
    Mat4 matrix = functions.at(variant)(x[0], 1, x[nearAt], x.size() == 3 ? 1e17 * x[2] : x.back());
    matrix[0][0] /= x.size() == 5 ? x[1] / x[2] : x[1];
    return matrix;
}

std::vector<const char*> parametersOf(std::string_view word, std::size_t count) {
    if (word.starts_with("lookAt") && count == 3)
        return {"eye", "target", "up"};
    if (word.starts_with("perspectiveFov") && count == 5)
        return {"fovy", "width", "height", "near", "far"};
    if (word.starts_with("perspective") && count == 4)
        return {"fovy", "aspect", "near", "far"};
    if (word.starts_with("infinitePerspective") && count == 3)
        return {"fovy", "aspect", "near"};
    if ((word.starts_with("ortho") && (count == 4 || count == 6)) || (word.starts_with("frustum") && count == 6))
        return {"left", "right", "bottom", "top", "near", "far"};
    return {};
}

/// Given ints, GLM computes with ints. Each entry is one quotient, so it just loses its fraction.
void truncate(Ledger& ledger, std::string_view word, NumberKind kind, const std::vector<Number>& given,
              Entries& matrix) {
    const bool takesAngle = !startsWithAny(word, {"ortho", "frustum"});
    if (takesAngle) {
        const double tangent = std::trunc(std::tan(std::trunc(given[0].value / 2)));
        matrix.at(0, 0).value = 1 / (given[1].value * tangent);
        matrix.at(1, 1).value = 1 / tangent;
    }
    for (Number& entry : matrix.numbers) {
        if (kind != NumberKind::Int || !std::isfinite(entry.value) || (takesAngle && given.size() != 4))
            entry = ledger.joined(entry,
                                  ledger.unknown(Reason(phrase("viewlab does not evaluate {}."), std::string(word))));
        entry.value = std::trunc(entry.value) + 0.0;
    }
}

std::optional<Value> callCamera(Evaluator& evaluator, const LibraryCall& call) {
    const std::vector<const char*> names = parametersOf(call.name.word, call.arguments.size());
    if (names.empty())
        return std::nullopt;
    std::vector<Number> numbers;
    for (const Value& argument : call.arguments) {
        const Entries part = call.name.word.starts_with("lookAt") ? entriesOf(evaluator, argument)
                                                                  : Algebra::filled({}, evaluator.numberOf(argument));
        numbers.insert(numbers.end(), part.numbers.begin(), part.numbers.begin() + part.count());
    }
    std::optional<NumberKind> kind;
    try {
        kind = numberTypeOf(evaluator, call);
    } catch (const Stuck& stuck) { // its arguments can be judged all the same
        const Entries unknown = Algebra::filled(blankMat4, evaluator.memory.ledger.unknown(stuck.why));
        evaluator.noteLibraryCall(call.expression, names, call.arguments, evaluator.memory.valueOf(unknown));
        throw;
    }
    const bool areWhole = kind && isWhole(*kind) && !call.name.word.starts_with("lookAt");
    for (Number& number : numbers)
        number = areWhole ? evaluator.memory.ledger.convert(*kind, number) : number;
    auto matrix = cameraMatrix(evaluator, call.name.word, numbers);
    if (!matrix)
        return std::nullopt;
    if (areWhole) {
        evaluator.remark(RemarkKind::WholeArguments, call.expression.span, call.name.word);
        truncate(evaluator.memory.ledger, call.name.word, *kind, numbers, *matrix);
    }
    const Value result = evaluator.memory.valueOf(*matrix);
    evaluator.noteLibraryCall(call.expression, names, call.arguments, result);
    return result;
}

std::optional<Entries> transformed(Evaluator& evaluator, const LibraryCall& call) {
    const Values& given = call.arguments;
    const std::string& word = call.name.word;
    const Entries identity = Algebra::diagonal(blankMat4, {1});
    if (word.starts_with("eulerAngle") || call.is("yawPitchRoll", 3)) {
        const std::string axes = word == "yawPitchRoll" ? "YXZ" : word.substr(10);
        if (axes.size() != given.size() || axes.find_first_not_of("XYZ") != std::string::npos)
            return std::nullopt;
        Entries product = identity;
        for (std::size_t i = 0; i < axes.size(); ++i) {
            Entries axis{Family::Glm, NumberKind::Float, 3, 1};
            axis.numbers.at(axes[i] - 'X') = {1};
            product = timesStep(evaluator, product, StepKind::Rotate, axis, evaluator.numberOf(given[i]));
        }
        return product;
    }
    const std::size_t own = word == "rotate" ? 2 : 1;
    if (!isAmong(word, {"translate", "scale", "rotate"}) || given.size() < own || given.size() > own + 1)
        return std::nullopt;
    numberTypeOf(evaluator, call);
    const Entries start = given.size() == own ? identity : entriesOf(evaluator, given[0], 4, 4);
    const StepKind kind = stepKindNames.parse(word);
    const Number radians = kind == StepKind::Rotate ? evaluator.numberOf(given[given.size() - 2]) : Number();
    if (start.hasShape(4, 4))
        return timesStep(evaluator, start, kind, entriesOf(evaluator, given.back()), radians);
    if (kind != StepKind::Rotate || start.columns != 1 || start.family == Family::GlmQuaternion)
        return std::nullopt;
    const Entries rotation = timesStep(evaluator, identity, kind, entriesOf(evaluator, given.back()), radians);
    return Algebra(evaluator.memory.ledger).product(Algebra::resized(rotation, start.rows, start.rows), start);
}

/// Those that any library of vectors has, as cross, vec3_cross or CrossProduct, and always with this meaning.
std::optional<Value> callVectorFunction(Evaluator& evaluator, const LibraryCall& call) {
    Memory& memory = evaluator.memory;
    const Values& given = call.arguments;
    std::string word = lowerCase(call.name.word);
    for (const char* filler : {"_", "product", "vector3", "vector", "vec3", "vec", "v3"})
        word = replaceAll(word, filler, "");
    const std::size_t count = isAmong(word, {"normalize", "normalise", "normalized", "unit", "length"}) ? 1
                              : isAmong(word, {"cross", "dot", "distance"})                             ? 2
                                                                                                        : 0;
    const auto isOwnVector = [&](const Value& value) {
        return value.is(TypeKind::Record) && value.type->size == 3 && value.type->bytes == 3 * value.type->alignment &&
               memory.cell(value.address).kind >= NumberKind::Float;
    };
    const auto isOperand = [&](const Value& value) {
        return (value.is(TypeKind::Matrix) && (value.type->family != Family::GlmQuaternion || word != "cross")) ||
               value.is(TypeKind::Unknown) || value.is(TypeKind::List) || isOwnVector(value);
    };
    const bool isGlms = call.name.scopeWord() == "glm" || (evaluator.program.mentions("glm") && word == call.name.word);
    if (count == 0 || given.size() != count || !std::all_of(given.begin(), given.end(), isOperand) ||
        (!isGlms && !evaluator.isResultUsed(call.expression)))
        return std::nullopt;
    if (!isGlms)
        evaluator.assume(call.expression.span,
                         {phrase("{} is not in the paste, and is taken to do what its name says."), call.name.word});
    const auto asVector = [&](const Value& value) {
        return isOwnVector(value)
                   ? value.part(memory.types.matrix(Family::Plain, memory.cell(value.address).kind, 3, 1), 0)
                   : value;
    };
    Algebra algebra(memory.ledger);
    const Entries a = entriesOf(evaluator, asVector(given.front()));
    const Entries b = entriesOf(evaluator, asVector(given.back()));
    if (word == "dot")
        return memory.valueOf(algebra.dot(a, b));
    if (word == "length" || word == "distance")
        return memory.valueOf(algebra.length(count == 1 ? a : algebra.entrywise(Operator::Subtract, a, b)));
    const Entries result = count == 2 ? algebra.cross(a, b) : algebra.normalised(a);
    if (!isOwnVector(given[0]))
        return memory.valueOf(result);
    const Value own = evaluator.copyOf(given[0]);
    memory.store(asVector(own), result);
    return own;
}

std::optional<Value> callGeometry(Evaluator& evaluator, const LibraryCall& call) {
    Memory& memory = evaluator.memory;
    Algebra algebra(memory.ledger);
    const auto at = [&](std::size_t index) { return entriesOf(evaluator, call.arguments[index]); };
    const auto isMatrix = [](const Value& value) { return value.is(TypeKind::Matrix); };
    if (call.arguments.empty() || !std::all_of(call.arguments.begin(), call.arguments.end(), isMatrix) ||
        (call.name.scope.empty() && !evaluator.isResultUsed(call.expression) && !evaluator.program.mentions("glm")))
        return std::nullopt;
    if (call.is("transpose", 1))
        return memory.valueOf(Algebra::transposed(at(0)));
    if (call.is("inverse", 1) || (call.is("affineInverse", 1) && isAffine(at(0))))
        return memory.valueOf(algebra.inverse(at(0)));
    if (call.is("determinant", 1))
        return memory.valueOf(algebra.determinant(at(0)));
    if (call.is("outerProduct", 2))
        return memory.valueOf(algebra.product(at(0), Algebra::transposed(at(1))));
    if (call.is("value_ptr", 1))
        return memory.pointerTo(call.arguments[0].entry(0, 0));
    if (isAmong(call.name.word, {"mat4_cast", "toMat4", "mat3_cast", "toMat3"}) &&
        call.arguments[0].type->family == Family::GlmQuaternion) {
        const int size = call.name.word.find('4') == std::string::npos ? 3 : 4;
        return memory.valueOf(Algebra::resized(algebra.rotationOfQuaternion(at(0)), size, size));
    }
    return std::nullopt;
}

/// 95 stands for 0.9.5. A project that has its own copy of GLM says so in its build settings.
bool isGlmBefore(const Program& program, int version) {
    const auto found = program.directives.macros.find("GLM_VERSION");
    const std::string digits =
        found == program.directives.macros.end() || found->second.body.empty() ? "" : found->second.body[0].text;
    return digits.size() == 2 && isAllDigits(digits) && std::stoi(digits) < version;
}

/// The arguments as today's GLM would need them, if an old one takes the angle in degrees.
std::optional<Values> withRadians(Evaluator& evaluator, const LibraryCall& call) {
    const Program& program = evaluator.program;
    const bool isDisputed = program.directives.disputed.contains("GLM_FORCE_RADIANS");
    if (!takesGlmAngle(call.name.word) || call.arguments.size() < 2 || !isGlmBefore(program, 96) ||
        (isGlmSetTo(program, "GLM_FORCE_RADIANS") && !isDisputed))
        return std::nullopt;
    Values arguments = call.arguments;
    Value& angle = arguments[call.name.word == "rotate" && !arguments[0].is(TypeKind::Number) ? 1 : 0];
    const auto radians = callMathematics(evaluator, {call.expression, Name{"radians"}, {angle}});
    if (radians && !isDisputed)
        angle = *radians;
    else
        angle = evaluator.memory.valueOf(evaluator.memory.ledger.unknown(
            tr("This old GLM takes degrees, but radians in the files that define GLM_FORCE_RADIANS.")));
    evaluator.assume(call.expression.span,
                     tr("This project's GLM is older than 0.9.6, so it takes angles in degrees."));
    return arguments;
}

} // namespace

bool isGlmSetTo(const Program& program, const std::string& macro) {
    if (macro == "GLM_FORCE_CTOR_INIT" && isGlmBefore(program, 99))
        return true;
    const Directives& directives = program.directives;
    const auto found = directives.macros.find(macro);
    return found != directives.macros.end() && !found->second.isAfterGlm;
}

void remarkOnLateMacros(Evaluator& evaluator) {
    for (const auto& [name, macro] : evaluator.program.directives.macros)
        if (isAmong(name, {"GLM_FORCE_DEPTH_ZERO_TO_ONE", "GLM_FORCE_LEFT_HANDED", "GLM_FORCE_CTOR_INIT"}) &&
            !isGlmSetTo(evaluator.program, name))
            evaluator.remark(RemarkKind::LateMacro, {0, 0, macro.line}, name);
}

std::optional<Entries> cameraMatrix(Evaluator& evaluator, std::string_view word, const std::vector<Number>& numbers) {
    Ledger& ledger = evaluator.memory.ledger;
    Number inputs;
    std::vector<double> x;
    for (const Number& number : numbers) {
        inputs = ledger.joined(inputs, number);
        x.push_back(ledger.convert(NumberKind::Double, number).value);
    }
    for (const std::string& setting : evaluator.program.directives.disputed)
        if (setting == "GLM_FORCE_LEFT_HANDED"
                ? !containsAny(word, {"LH", "RH"})
                : setting == "GLM_FORCE_DEPTH_ZERO_TO_ONE" && !word.starts_with("lookAt") && !word.ends_with("ZO") &&
                      !word.ends_with("NO"))
            inputs = ledger.joined(
                inputs,
                ledger.unknown(tr("{} is defined before GLM in only some of the files that call it, so the linker "
                                  "may take either version. Define it for the whole project.",
                                  setting)));
    const bool isLeftHanded = containsAny(word, {"LH"}) ||
                              (!containsAny(word, {"RH"}) && isGlmSetTo(evaluator.program, "GLM_FORCE_LEFT_HANDED"));
    const bool isZeroToOne =
        word.ends_with("ZO") || (!word.ends_with("NO") && isGlmSetTo(evaluator.program, "GLM_FORCE_DEPTH_ZERO_TO_ONE"));
    if ((word.starts_with("frustum") && isLeftHanded && (x[0] != -x[1] || x[2] != -x[3])) ||
        (word.starts_with("infinite") && isZeroToOne && !word.ends_with("ZO")))
        inputs = ledger.joined(
            inputs,
            ledger.unknown(Reason(phrase("What {} gives here depends on the version of GLM."), std::string(word))));
    if (!word.starts_with("lookAt"))
        return Algebra(ledger).from(blankMat4, projectionOf(word, x, isLeftHanded, isZeroToOne), inputs);
    if (x.size() != 9)
        return std::nullopt;
    const Vec3 eye(x[0], x[1], x[2]);
    const Vec3 target(x[3], x[4], x[5]);
    const Vec3 up(x[6], x[7], x[8]);
    return Algebra(ledger).from(blankMat4,
                                isLeftHanded ? glm::lookAtLH(eye, target, up) : glm::lookAtRH(eye, target, up), inputs);
}

Entries timesStep(Evaluator& evaluator, const Entries& matrix, StepKind kind, const Entries& vector,
                  const Number& radians) {
    Algebra algebra(evaluator.memory.ledger);
    if (vector.count() < 3 || !vector.isVector())
        throw Stuck{tr("It needs a vector of three numbers.")};
    evaluator.memory.spend(12);
    const Vec3 given(vector.numbers[0].value, vector.numbers[1].value, vector.numbers[2].value);
    const Entries shape{matrix.family == Family::Plain ? Family::Glm : matrix.family, matrix.kind, 4, 4};
    Entries factor = Algebra::diagonal(shape, {1});
    if (kind == StepKind::Rotate)
        factor =
            Algebra::resized(algebra.from({shape.family, shape.kind, 3, 3}, glm::rotate(Mat4(1), radians.value, given),
                                          evaluator.memory.ledger.joined(algebra.dependenceOn(vector), radians)),
                             4, 4);
    for (int i = 0; i < 3 && kind != StepKind::Rotate; ++i)
        factor.at(i, kind == StepKind::Scale ? i : 3) = vector.numbers.at(i);
    const Entries product = algebra.product(matrix, factor);
    evaluator.noteProduct(product, matrix, factor, TransformStep{kind, given, glm::degrees(radians.value)});
    return product;
}

std::optional<Value> callGlm(Evaluator& evaluator, const LibraryCall& written) {
    Memory& memory = evaluator.memory;
    const std::optional<Values> converted = withRadians(evaluator, written);
    const Values& given = converted ? *converted : written.arguments;
    const LibraryCall call{written.expression, written.name, given, written.owner};
    if (const auto result = callVectorFunction(evaluator, call))
        return result;
    if (const auto result = callGeometry(evaluator, call))
        return result;
    // Many other libraries have a rotate and a perspective, and some of them take degrees.
    if (call.name.scopeWord() != "glm" && !evaluator.program.mentions("glm"))
        return std::nullopt;
    if (const auto result = callCamera(evaluator, call))
        return result;
    if (const auto result = transformed(evaluator, call))
        return memory.valueOf(*result);
    if (call.is("angleAxis", 2))
        return memory.valueOf(
            Algebra(memory.ledger)
                .quaternion(Family::GlmQuaternion, evaluator.numberOf(given[0]), entriesOf(evaluator, given[1])));
    if (call.is("make_mat4", 1) || call.is("make_mat4x4", 1) || call.is("make_vec3", 1)) {
        Entries entries = call.name.word == "make_vec3" ? Entries{Family::Glm, NumberKind::Float, 3, 1} : blankMat4;
        const Value start = evaluator.decayed(given[0]);
        for (int i = 0; i < entries.count() && start.is(TypeKind::Pointer); ++i)
            entries.numbers.at(i) = evaluator.numberOf(memory.element(start, i));
        return start.is(TypeKind::Pointer) ? std::optional(memory.valueOf(entries)) : std::nullopt;
    }
    const Type* type = given.empty() && call.name.arguments.size() == 1
                           ? evaluator.templateArgument(call.name.arguments[0]).type
                           : nullptr;
    if (type && call.name.word == "identity" && type->columns > 1)
        return evaluator.constructed(type, {memory.valueOf(Number{1})});
    using std::numbers::pi;
    for (const auto& [word, value] :
         {std::pair("pi", pi), {"two_pi", 2 * pi}, {"half_pi", pi / 2}, {"quarter_pi", pi / 4}})
        if (type && call.name.word == word)
            return evaluator.converted(memory.valueOf(Number{value, NumberKind::Double}), type);
    return std::nullopt;
}

} // namespace viewlab::cpp
