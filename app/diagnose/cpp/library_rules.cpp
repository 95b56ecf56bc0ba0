// What GLM and Eigen refuse to compile or get wrong, though the arithmetic could be done.

#include "diagnose/cpp/library.hpp"
#include "text/translation.hpp"

namespace viewlab::cpp {
namespace {

[[noreturn]] void refuseMixedTypes() {
    throw Stuck{tr("It mixes two types of number, such as float and double, which this library does not compile. Write "
                   "0.5f for 0.5, and 2.0f for 2."),
                true};
}

std::vector<int> cellsOf(const Value& matrix) {
    std::vector<int> cells;
    cells.reserve(matrix.type->size);
    for (int i = 0; i < matrix.type->size; ++i)
        cells.push_back(matrix.entry(i % matrix.type->rows, i / matrix.type->rows).address);
    return cells;
}

} // namespace

void requireOneNumberType(Evaluator& evaluator, const Expression& binary, const Value& left, const Value& right) {
    if (left.type->number == right.type->number || (!left.is(TypeKind::Matrix) && !right.is(TypeKind::Matrix)) ||
        evaluator.program.mentions("operator"))
        return;
    const bool isMatrixLeft = left.is(TypeKind::Matrix);
    const Value& matrix = isMatrixLeft ? left : right;
    const Value& other = isMatrixLeft ? right : left;
    const Program& program = evaluator.program;
    const bool isRefused = other.is(TypeKind::Number)
                               ? matrix.type->family == Family::Glm && matrix.type->columns == 1 &&
                                     program.mentions("glm::") && !program.mentions("scalar_multiplication") &&
                                     !program.mentions("glm/ext.")
                               : matrix.type->isEigen() && other.type->isEigen() && program.mentions("Eigen");
    if (isRefused && evaluator.hasSureType(binary))
        refuseMixedTypes();
}

std::optional<NumberKind> numberTypeOf(Evaluator& evaluator, const LibraryCall& call) {
    if (const Type* written =
            call.name.arguments.empty() ? nullptr : evaluator.templateArgument(call.name.arguments[0]).type)
        return written->is(TypeKind::Number) ? std::optional(written->number) : std::nullopt;
    std::set<NumberKind> sure;
    std::set<NumberKind> all;
    for (std::size_t i = 0; i < call.arguments.size(); ++i) {
        const Type& type = *call.arguments[i].type;
        if ((type.is(TypeKind::Number) || (type.is(TypeKind::Matrix) && type.family == Family::Glm)) &&
            evaluator.hasSureType(call.expression.parts[i + 1]))
            sure.insert(type.number);
        all.insert(type.number);
    }
    if (sure.size() > 1 && call.name.scopeWord() == "glm")
        refuseMixedTypes();
    if (all.size() == 1 && *all.begin() < NumberKind::Undeclared)
        return *all.begin();
    std::erase_if(all, [](NumberKind kind) { return kind == NumberKind::Undeclared || kind == NumberKind::Handle; });
    return sure.size() == 1 && all == sure ? std::optional(*sure.begin()) : std::nullopt;
}

void requireNoAliasing(Evaluator& evaluator, const Expression& assignment, const Value& target, const Value& source) {
    const Program& program = evaluator.program;
    const Expression& left = assignment.parts[0];
    const Expression& right = assignment.parts[1];
    const auto objectOf = [&](const Expression& call, std::string_view method) {
        const bool isIt =
            call.form == Form::Call && call.parts[0].form == Form::Member && call.parts[0].name.word == method;
        return isIt ? program.textOf(call.parts[0].parts[0].span) : "";
    };
    if (assignment.op == Operator::None && target.type->family == Family::Eigen &&
        objectOf(right, "inverse") == program.textOf(left.span) && program.mentions("Eigen"))
        throw Stuck{tr("In Eigen, m = m.inverse() overwrites entries that it still needs, and a debug build stops "
                       "here. Use m.inverse().eval()."),
                    true};
    if (assignment.op == Operator::None && source.is(TypeKind::Matrix) && source.address == target.address &&
        source.type->rowStep != target.type->rowStep && std::min(target.type->rows, target.type->columns) > 1)
        throw Stuck{tr("In Eigen, m = m.transpose() overwrites entries that it still needs. Use m.transposeInPlace()."),
                    true};
    bool overlaps = false;
    if (const std::string object = objectOf(left, "noalias"); !object.empty())
        visitExpression(right, [&](const Expression& part) { overlaps |= program.textOf(part.span) == object; });
    const std::vector<int> written = cellsOf(target);
    evaluator.lazyOperands.push_back(source);
    for (const Value& operand : evaluator.lazyOperands)
        if (const std::vector<int> read = operand.type->isEigen() ? cellsOf(operand) : written; read != written)
            overlaps |= std::find_first_of(read.begin(), read.end(), written.begin(), written.end()) != read.end();
    if (overlaps)
        throw Stuck{tr("Eigen may overwrite entries here that it still needs. Add .eval() to the right side.")};
}

} // namespace viewlab::cpp
