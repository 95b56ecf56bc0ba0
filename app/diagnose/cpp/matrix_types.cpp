// Making, indexing and multiplying the libraries' vectors and matrices.

#include "diagnose/cpp/algebra.hpp"
#include "diagnose/cpp/library.hpp"
#include "text/translation.hpp"

#include <glm/gtc/quaternion.hpp>

namespace viewlab::cpp {
namespace {

bool isGlm(const Entries& entries) {
    return entries.family == Family::Glm || entries.family == Family::GlmQuaternion;
}

/// GLM's constructors take numbers and vectors in any mix, and fill column after column.
Entries glmEntries(Evaluator& evaluator, const Type& type, const Values& arguments) {
    Algebra algebra(evaluator.memory.ledger);
    Entries entries{type.family, type.number, type.rows, type.columns};
    const Value& first = arguments.front();
    const bool isQuaternion = type.family == Family::GlmQuaternion;
    if (arguments.size() == 1 && first.is(TypeKind::Number) && type.family == Family::Glm)
        return type.columns == 1 ? Algebra::filled(entries, evaluator.numberOf(first))
                                 : Algebra::diagonal(entries, evaluator.numberOf(first));
    if (arguments.size() == 1 && first.is(TypeKind::Matrix)) {
        Entries source = evaluator.memory.load(first);
        if (isQuaternion && source.hasShape(3, 1)) {
            const glm::dquat q(Vec3(numbersOf(source)[0]));
            return algebra.from(entries, Mat4(Vec4(q.x, q.y, q.z, q.w), {}, {}, {}), algebra.dependenceOn(source));
        }
        if (source.family == Family::GlmQuaternion && type.columns > 1)
            source = algebra.rotationOfQuaternion(source);
        if (type.columns == 1 ? source.columns == 1 && source.rows >= type.rows : source.columns > 1)
            return Algebra::resized(source, type.rows, type.columns);
    }
    std::vector<Number> numbers;
    const bool arePartsColumns = type.columns > 1 && static_cast<int>(arguments.size()) == type.columns;
    for (const Value& argument : arguments) {
        const bool isWide = argument.is(TypeKind::Matrix) || evaluator.itemsOf(argument) || arePartsColumns;
        const int missing = type.size - static_cast<int>(arguments.size()) + 1; // an opaque value must be what is left
        const Entries part =
            isWide || (argument.is(TypeKind::Unknown) && missing > 1 && numbers.empty())
                ? entriesOf(evaluator, argument, arePartsColumns ? type.rows : std::clamp(missing, 1, 4))
                : Algebra::filled({}, evaluator.numberOf(argument));
        numbers.insert(numbers.end(), part.numbers.begin(), part.numbers.begin() + part.count());
    }
    if (static_cast<int>(numbers.size()) != type.size)
        throw Stuck{trCount("It gives {} number to a type of {}.", "It gives {} numbers to a type of {}.",
                            numbers.size(), type.size),
                    type.family == Family::Glm && static_cast<int>(numbers.size()) < type.size &&
                        evaluator.program.mentions("glm") &&
                        std::none_of(arguments.begin(), arguments.end(),
                                     [](const Value& value) { return value.is(TypeKind::Unknown); })};
    if (isQuaternion) // w is given first
        std::rotate(numbers.begin(), numbers.begin() + 1, numbers.end());
    std::copy(numbers.begin(), numbers.end(), entries.numbers.begin());
    return entries;
}

Entries glmProduct(Evaluator& evaluator, const Entries& a, const Entries& b) {
    Algebra algebra(evaluator.memory.ledger);
    if (a.family == Family::GlmQuaternion)
        return b.family == a.family
                   ? algebra.quaternionProduct(a, b)
                   : algebra.product(Algebra::resized(algebra.rotationOfQuaternion(a), b.rows, b.rows), b);
    if (b.family == Family::GlmQuaternion || (a.family == Family::Plain && b.family == Family::Plain))
        throw Stuck{tr("viewlab does not know what this product means for these types.")};
    if (a.columns == 1)
        return b.columns == 1 ? algebra.entrywise(Operator::Multiply, a, b)
                              : algebra.product(Algebra::transposed(b), a);
    return algebra.product(a, b);
}

} // namespace

Entries entriesOf(Evaluator& evaluator, const Value& value, int rows, int columns) {
    Memory& memory = evaluator.memory;
    if (value.is(TypeKind::Matrix))
        return memory.load(value);
    if (!value.is(TypeKind::Unknown) && !evaluator.itemsOf(value))
        throw Stuck{tr("It has something else where a vector or a matrix belongs.")};
    return memory.load(
        evaluator.constructed(memory.types.matrix(value.is(TypeKind::Unknown) ? Family::Plain : Family::Glm,
                                                  NumberKind::Float, rows, columns),
                              {value}));
}

std::optional<Value> componentOf(const Value& vector, const std::string& word) {
    for (const std::string_view letters : {"xyzw", "rgba"})
        if (const int index = word.size() == 1 ? static_cast<int>(letters.find(word[0])) : -1;
            index >= 0 && index < vector.type->rows && vector.type->columns == 1)
            return vector.entry(index, 0);
    return std::nullopt;
}

Value blockOf(Memory& memory, const Value& matrix, int row, int column, int rows, int columns) {
    const Type& type = *matrix.type;
    if (std::min({row, column}) < 0 || std::min(rows, columns) < 1 || row > type.rows - rows ||
        column > type.columns - columns)
        throw Stuck{std::min(type.rows, type.columns) == 1
                        ? tr("Index {} is outside a vector of {}.", row + column, type.size)
                        : tr("It reaches outside a {}×{} matrix, whose indices start at 0.", type.rows, type.columns),
                    type.family != Family::Plain};
    const Family family = type.isEigen() ? Family::Eigen : type.family;
    Value block = matrix.entry(row, column);
    const bool isPlainColumn = columns == 1 && type.rowStep == 1;
    block.type =
        memory.types.matrix(family, type.number, rows, columns, type.rowStep, isPlainColumn ? 0 : type.columnStep);
    return block;
}

Value indexedMatrix(Memory& memory, const Value& matrix, int index) {
    const Type& type = *matrix.type;
    if (type.rows == 1 || type.columns == 1)
        return blockOf(memory, matrix, type.rows == 1 ? 0 : index, type.rows == 1 ? index : 0, 1, 1).entry(0, 0);
    if (type.isEigen())
        throw Stuck{tr("An entry of Eigen's matrix is m(row, column), not m[row][column].")};
    return blockOf(memory, matrix, 0, index, type.rows, 1);
}

Value entryOfMatrix(Evaluator& evaluator, const Value& matrix, const Values& indices) {
    const Type& type = *matrix.type;
    if (indices.empty() || indices.size() > 2 || type.family == Family::Glm)
        throw Stuck{tr("It uses a matrix in a way that viewlab does not know.")};
    const int first = evaluator.indexOf(indices[0]);
    if (indices.size() == 2)
        return blockOf(evaluator.memory, matrix, first, evaluator.indexOf(indices[1]), 1, 1).entry(0, 0);
    if (type.rows == 1 || type.columns == 1)
        return indexedMatrix(evaluator.memory, matrix, first);
    const bool isByRows = type.rowStep != 1;
    return blockOf(evaluator.memory, matrix, isByRows ? first / type.columns : first % type.rows,
                   isByRows ? first % type.columns : first / type.rows, 1, 1)
        .entry(0, 0);
}

bool setsItself(const Program& program, const Type& type) {
    return type.family == Family::EigenAffine ||
           (!type.isEigen() && type.family != Family::Plain && isGlmSetTo(program, "GLM_FORCE_CTOR_INIT"));
}

void initialiseMatrix(Evaluator& evaluator, const Value& target, const Values& arguments) {
    const Type& type = *target.type;
    Memory& memory = evaluator.memory;
    if (type.isEigen())
        return initialiseEigen(evaluator, target, arguments);
    if (!arguments.empty())
        return memory.store(target, glmEntries(evaluator, type, arguments));
    Entries usual =
        Algebra::diagonal({type.family, type.number, type.rows, type.columns}, {type.columns > 1 ? 1.0 : 0.0});
    if (type.family == Family::GlmQuaternion)
        usual.numbers[3] = {1};
    if (setsItself(evaluator.program, type) || (type.columns == 1 && type.family == Family::Glm))
        return memory.store(target, usual);
    evaluator.invalidate(
        target, memory.ledger.unknown(
                    {UnknownKind::Unset,
                     phrase("Without an argument, this is the identity before GLM 0.9.9, and zero or unset since.")}));
}

void assignMatrix(Evaluator& evaluator, const Value& target, const Value& source) {
    const Type& type = *target.type;
    const Value alike =
        evaluator.converted(source, evaluator.memory.types.matrix(type.family, type.number, type.rows, type.columns));
    evaluator.memory.store(target, evaluator.memory.load(alike));
}

std::optional<Value> matrixOperator(Evaluator& evaluator, Operator op, const Value& left, const Value& right) {
    const auto isOperand = [](const Value& value) { return value.is(TypeKind::Matrix) || value.is(TypeKind::Number); };
    if (!isOperand(left) || !isOperand(right))
        return std::nullopt;
    Memory& memory = evaluator.memory;
    Algebra algebra(memory.ledger);
    memory.spend(8 + std::min(left.type->size, right.type->size));
    const Entries shape = memory.load(left.is(TypeKind::Matrix) ? left : right);
    const Entries a = left.is(TypeKind::Matrix) ? shape : Algebra::filled(shape, memory.read(left));
    const Entries b = right.is(TypeKind::Matrix) ? memory.load(right) : Algebra::filled(shape, memory.read(right));
    const bool areBothMatrices = left.is(TypeKind::Matrix) && right.is(TypeKind::Matrix);
    if (op == Operator::Equal || op == Operator::NotEqual) {
        const Entries differences = algebra.entrywise(Operator::Subtract, a, b);
        return memory.valueOf(memory.ledger.calculate(op, algebra.dot(differences, differences), {}));
    }
    if (op == Operator::Multiply && areBothMatrices) {
        const bool isEigen = left.type->isEigen() || right.type->isEigen();
        const Entries product = isEigen ? eigenProduct(evaluator, a, b) : glmProduct(evaluator, a, b);
        evaluator.noteProduct(product, a, b);
        return memory.valueOf(product);
    }
    for (const Value& operand : {left, right})
        if (operand.type->isEigen() && operand.isVariable)
            evaluator.lazyOperands.push_back(operand);
    const bool isSum = op == Operator::Add || op == Operator::Subtract;
    const bool isKnown =
        isSum ? areBothMatrices || isGlm(shape)
              : op == Operator::Multiply ||
                    (op == Operator::Divide && (right.is(TypeKind::Number) || (isGlm(shape) && shape.columns == 1)));
    return isKnown && shape.family != Family::EigenRotation ? std::optional(memory.valueOf(algebra.entrywise(op, a, b)))
                                                            : std::nullopt;
}

} // namespace viewlab::cpp
