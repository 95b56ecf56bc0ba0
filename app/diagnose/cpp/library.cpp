#include "diagnose/cpp/library.hpp"

#include "base/limits.hpp"
#include "diagnose/cpp/words.hpp"
#include "text/text.hpp"
#include "text/translation.hpp"

#include <limits>
#include <numbers>

namespace viewlab::cpp {
namespace {

std::optional<int> sizeSpelt(char letter) {
    return letter >= '2' && letter <= '4' ? std::optional(letter - '0') : std::nullopt;
}

/// vec3, dmat4, mat4x4, ivec2, quat.
const Type* glmType(Types& types, std::string_view word) {
    word = word.starts_with("highp_") ? word.substr(6) : word;
    const bool hasPrefix = startsWithAny(word, {"d", "i", "u", "f"});
    const NumberKind kind = word.starts_with('d')   ? NumberKind::Double
                            : word.starts_with('u') ? NumberKind::Unsigned
                            : word.starts_with('i') ? NumberKind::Int
                                                    : NumberKind::Float;
    word.remove_prefix(word.starts_with("f32") ? 3 : hasPrefix ? 1 : 0);
    const auto columns = word.size() > 3 ? sizeSpelt(word[3]) : std::nullopt;
    const auto rows = word.size() == 6 && word[4] == 'x' ? sizeSpelt(word[5])
                      : word.size() == 4                 ? columns
                                                         : std::nullopt;
    if (word == "quat")
        return types.matrix(Family::GlmQuaternion, kind, 4, 1);
    if (!rows || !columns || !startsWithAny(word, {"mat", "vec"}))
        return nullptr;
    return types.matrix(Family::Glm, kind, *rows, word.starts_with("mat") ? *columns : 1);
}

/// Matrix4f, RowVector3d, AngleAxisf, Affine3f, Matrix<float, 4, 4>.
const Type* eigenType(Evaluator& evaluator, const Name& name) {
    Types& types = evaluator.memory.types;
    std::string_view word = name.word;
    Bindings given;
    for (std::size_t i = 0; i < name.arguments.size() && i < 3 &&
                            startsWithAny(word, {"Matrix", "Vector", "AngleAxis", "Quaternion", "Trans"});
         ++i)
        given.push_back(evaluator.templateArgument(name.arguments[i]));
    NumberKind kind = word.ends_with('d')   ? NumberKind::Double
                      : word.ends_with('i') ? NumberKind::Int
                                            : NumberKind::Float;
    if (!given.empty() && given[0].type && given[0].type->is(TypeKind::Number))
        kind = given[0].type->number;
    else if (word.ends_with('f') || kind != NumberKind::Float)
        word.remove_suffix(1);
    else
        return nullptr;
    const auto fits = [](const Binding& size) { return !size.type && size.number >= 1 && size.number <= 4; };
    if (word == "Matrix" && given.size() == 3 && fits(given[1]) && fits(given[2])) {
        const std::string order = name.arguments.size() > 3 ? name.arguments[3].name.word : "ColMajor";
        if (order == "RowMajor")
            return types.matrixByRows(kind, given[1].number, given[2].number);
        return isAmong(order, {"ColMajor", "DontAlign"})
                   ? types.matrix(Family::Eigen, kind, given[1].number, given[2].number)
                   : nullptr;
    }
    if (word == "AngleAxis")
        return types.matrix(Family::EigenRotation, kind, 4, 1);
    if (word == "Quaternion")
        return types.matrix(Family::EigenQuaternion, kind, 4, 1);
    if (isAmong(word, {"Affine3", "Isometry3", "Translation3"}) ||
        (isAmong(word, {"Transform", "Translation"}) && given.size() > 1 && given[1].number == 3 &&
         (name.arguments.size() == 2 || isAmong(name.arguments[2].name.word, {"Affine", "Isometry"})) &&
         name.arguments.size() < 4))
        return types.matrix(Family::EigenAffine, kind, 4, 4);
    const auto size = word.empty() ? std::nullopt : sizeSpelt(word.back());
    word.remove_suffix(size ? 1 : 0);
    if (!size || !isAmong(word, {"Matrix", "Vector", "RowVector"}))
        return nullptr;
    return types.matrix(Family::Eigen, kind, word == "RowVector" ? 1 : *size, word == "Vector" ? 1 : *size);
}

const Type* containerType(Evaluator& evaluator, const Name& name) {
    const Type* element = evaluator.templateArgument(name.arguments[0]).type;
    if (!element || element->is(TypeKind::Unknown) || element->is(TypeKind::Void))
        return nullptr;
    if (name.word.ends_with("_ptr"))
        return name.arguments.size() == 1 ? evaluator.memory.types.pointerTo(element, true) : nullptr;
    if (name.word != "array")
        return evaluator.memory.types.vectorOf(element);
    const int count = name.arguments.size() == 2 ? evaluator.templateArgument(name.arguments[1]).number : -1;
    return count < 0 || count > limits::codeArrayNumbers / std::max(element->size, 1)
               ? nullptr
               : evaluator.memory.types.arrayOf(element, count, true);
}

std::string withoutMarks(std::string_view word) {
    return replaceAll(lowerCase(word), "_", "");
}

std::optional<double> constantByItsName(const Name& name) {
    using std::numbers::pi;
    if (name.word == "M_PI_2" || name.word == "M_PI_4")
        return name.word == "M_PI_2" ? pi / 2 : pi / 4;
    const std::string word = withoutMarks(name.word);
    if (isAmong(word, {"pi", "mpi", "mypi", "eigenpi", "kpi", "pif", "mpif", "fpi", "mathpi", "glmpi", "glpi", "xmpi",
                       "cvpi", "d3dxpi", "pi32", "piv", "π"}))
        return pi;
    if (isAmong(word, {"deg2rad", "degtorad", "degreestoradians", "piover180"}))
        return pi / 180;
    if (word == "piover360")
        return pi / 360;
    if (isAmong(word, {"rad2deg", "radtodeg", "radianstodegrees"}))
        return 180 / pi;
    return isAmong(word, {"twopi", "tau"}) ? std::optional(2 * pi) : std::nullopt;
}

} // namespace

bool isLibraryScope(std::string_view word) {
    return isAmong(word, {"glm", "Eigen", "std", "numbers"});
}

bool isUnknownOfLibrary(const Name& name) {
    if (containsAny(lowerCase(name.word), {"int8", "int16", "int32", "int64", "intptr", "int_fast", "int_least",
                                           "sizeiptr", "dword", "ssize_t"}))
        return true;
    if (name.word == "function")
        return !name.arguments.empty() && name.arguments[0].name.word.ends_with("(int)");
    if (isAmong(name.word, {"string", "string_view", "MatrixXf", "MatrixXd"}))
        return false;
    return isLibraryScope(name.scopeWord()) ||
           (!name.arguments.empty() &&
            isAmong(name.word, {"Map", "Block", "span", "pair", "tuple", "optional", "map", "unordered_map",
                                "reference_wrapper", "weak_ptr", "vector", "enable_shared_from_this"}));
}

const Type* libraryType(Evaluator& evaluator, const Name& name) {
    const std::string_view scope = name.scopeWord();
    const std::string& word = name.word;
    Types& types = evaluator.memory.types;
    if (isAmong(word, {"vector", "stack", "array", "initializer_list", "unique_ptr", "shared_ptr"}) &&
        !name.arguments.empty())
        return containerType(evaluator, name);
    // Other libraries have a mat4 too, and some keep it row after row.
    const bool mayBeOthers = word.starts_with("mat") &&
                             (evaluator.program.mentions("#include") || evaluator.program.mentions(word + "::")) &&
                             !evaluator.program.mentions("glm");
    if (const Type* type = (scope.empty() && !mayBeOthers) || scope == "glm" ? glmType(types, word) : nullptr)
        return type;
    // Many engines have a Vector3f of their own, but none has Eigen's way of filling a matrix.
    const Program& program = evaluator.program;
    if (scope == "Eigen" ||
        (scope.empty() &&
         startsWithAny(word, {"Matrix", "Vector", "RowV", "AngleA", "Quat", "Affine", "Iso", "Trans"}) &&
         (program.mentions("Eigen") || program.mentions("<<") || program.mentions("::Identity") ||
          program.mentions("::Zero"))))
        if (const Type* type = eigenType(evaluator, name))
            return type;
    const std::string plain = withoutMarks(word);
    const bool isTemplate = isAmong(plain, {"vec", "vector"}) && word != "vector" && scope.empty() &&
                            name.arguments.size() == 1 && name.arguments[0].form == Form::Literal;
    const int size = isTemplate ? static_cast<int>(name.arguments[0].literal.value)
                     : isAmong(plain, {"vec3", "vec3f", "vec3d", "vector3", "vector3f", "vector3d", "float3", "point3",
                                       "point3f", "point3d", "tvec3", "v3"})
                         ? 3
                     : isAmong(plain, {"vec4", "vec4f", "vector4", "vector4f", "float4"}) ? 4
                                                                                          : 0;
    if (size != 3 && size != 4)
        return nullptr;
    evaluator.assume(
        {0, 0, evaluator.memory.ledger.line},
        {size == 3 ? phrase("{} is not in the paste, and is taken to be three numbers with the usual operations.")
                   : phrase("{} is not in the paste, and is taken to be four numbers with the usual operations."),
         isTemplate ? word + "<" + std::to_string(size) + ">" : word});
    return types.matrix(Family::Plain, NumberKind::Float, size, 1);
}

std::optional<Value> libraryConstant(Evaluator& evaluator, const Name& name) {
    Memory& memory = evaluator.memory;
    if (isAmong(name.word, {"NULL", "nullptr"}))
        return Value{memory.types.pointerTo(memory.types.simple(TypeKind::Void)), -1, {0, NumberKind::Address}};
    if (const auto value = openGlConstant(name.word))
        return memory.valueOf(Number{*value});
    if (isAmong(name.word, {"FLT_EPSILON", "INFINITY"}))
        return memory.valueOf(
            Number{name.word == "INFINITY" ? HUGE_VAL : std::numeric_limits<float>::epsilon(), NumberKind::Float});
    const auto value = constantByItsName(name);
    if (value && !startsWithAny(name.word, {"M_PI", "EIGEN_"}) && !isLibraryScope(name.scopeWord()))
        evaluator.assume({0, 0, memory.ledger.line},
                         tr("{} is not in the paste, and is taken as {:.7g}.", name.word, *value));
    return value ? std::optional(memory.valueOf(Number{*value, NumberKind::Double})) : std::nullopt;
}

std::optional<Value> callLibrary(Evaluator& evaluator, const LibraryCall& call) {
    const std::string_view scope = call.name.scopeWord();
    if (scope == "Eigen" || (call.owner && call.owner->is(TypeKind::Matrix)) || call.name.word == "Scaling")
        return callEigenFunction(evaluator, call);
    if (!scope.empty() && !isLibraryScope(scope)) // someone else's tan may take degrees
        return std::nullopt;
    for (const auto library :
         {callMathematics, callMemoryFunction, callOwnership, callGlm, callWindowLibrary, callOpenGl})
        if (auto result = library(evaluator, call))
            return result;
    return std::nullopt;
}

std::optional<Value> callLibraryMethod(Evaluator& evaluator, const Value& object, const LibraryCall& call) {
    if (object.is(TypeKind::Text) && (call.is("c_str", 0) || call.is("data", 0)))
        return object;
    if (object.is(TypeKind::Matrix))
        return callMatrixMethod(evaluator, object, call);
    if (object.is(TypeKind::Pointer) && object.type->isOfLibrary)
        return callSmartPointerMethod(evaluator, object, call);
    if (object.is(TypeKind::Array) || object.is(TypeKind::Vector))
        return callContainerMethod(evaluator, object, call);
    return std::nullopt;
}

} // namespace viewlab::cpp
