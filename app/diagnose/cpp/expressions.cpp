// Names, members, indices, casts and the other expressions that are no operator and no call.

#include "base/limits.hpp"
#include "diagnose/cpp/algebra.hpp"
#include "diagnose/cpp/evaluator.hpp"
#include "diagnose/cpp/library.hpp"
#include "diagnose/cpp/parser.hpp"
#include "diagnose/cpp/words.hpp"
#include "text/translation.hpp"

#include <fmt/core.h>

#include <utility>

namespace viewlab::cpp {

Value Evaluator::evaluate(const Expression& expression) {
    const Deeper deeper(*this);
    switch (expression.form) {
    case Form::Literal:
        return memory.valueOf(expression.literal);
    case Form::Name: {
        const Value value = lookUp(expression.name);
        show(expression.span, value, false);
        return value;
    }
    case Form::Member:
        if (program.bitFields.contains(expression.name.word))
            throw Stuck{tr("viewlab does not follow a bit-field.")};
        return evaluateMember(expression);
    case Form::Index: {
        const Value object = operand(expression.parts[0]);
        return indexed(object, operand(expression.parts[1]), expression);
    }
    case Form::Call:
        return evaluateCall(expression);
    case Form::Braces:
        return evaluateBraces(expression);
    case Form::Designated:
        return evaluate(expression.parts[0]);
    case Form::Prefix:
        return evaluatePrefix(expression);
    case Form::Postfix:
        return evaluateStep(expression);
    case Form::Binary:
        return evaluateBinary(expression);
    case Form::Assignment:
        return evaluateAssignment(expression);
    case Form::Conditional:
        return evaluateConditional(expression);
    case Form::Commas:
        return evaluateCommas(expression);
    case Form::Cast:
        return evaluateCast(expression);
    case Form::SizeOf:
        return evaluateSizeOf(expression);
    case Form::New:
        return evaluateNew(expression);
    case Form::Lambda:
        return evaluateLambda(expression);
    default:
        return textValue(expression);
    }
}

Number Evaluator::truthOf(const Expression& expression) {
    return memory.read(converted(operand(expression), memory.types.number(NumberKind::Bool)));
}

Value Evaluator::objectOf(const Expression& member) {
    Value object = operand(member.parts[0]);
    if (member.sign == "->" && object.is(TypeKind::Record))
        object = ownOperator("->", {object}, member).value_or(object);
    const Value whole = member.sign == "->" && (object.is(TypeKind::Pointer) || object.is(TypeKind::Array))
                            ? settled(memory.element(object, 0))
                            : object;
    return partCalled(whole, member.name.scopeWord()).value_or(whole);
}

Value Evaluator::evaluateMember(const Expression& expression) {
    const std::string& word = expression.name.word;
    if (expression.parts[0].name.word == "this" && expression.parts[0].form == Form::Name && !frame().self)
        return undeclared(word);
    const Value object = objectOf(expression);
    if (object.is(TypeKind::Unknown))
        return partOfOpaque(object, expression.sign + word);
    if (const auto field = fieldOf(object, word))
        return *field;
    for (const Variable& shared : globals_) // a static member
        if (shared.declared->name == word && partCalled(object, shared.declared->space))
            return shared.value;
    if (const auto constant =
            object.is(TypeKind::Record) ? variableNamed(word, object.type->record->name.word) : std::nullopt;
        constant && constant->isConst)
        return *constant; // of an enumeration in its class
    throw Stuck{tr("{} is not a member that viewlab knows here.", word)};
}

Value Evaluator::indexed(const Value& object, const Value& index, const Expression& site) {
    if (object.is(TypeKind::Record))
        if (const auto result = ownOperator("[]", {object, index}, site))
            return *result;
    if (object.is(TypeKind::Unknown) && (index.is(TypeKind::Text) || !memory.opaqueValueOf(object).remembers)) {
        memory.opaqueValueOf(object).remembers = false; // all elements of a map are taken for one
        return object;
    }
    if (object.is(TypeKind::Unknown) && !dependenceOn(index).isKnown() && &site != assignedTo_)
        return memory.unknown(dependenceOn(index));
    if (object.is(TypeKind::Unknown))
        return partOfOpaque(object, fmt::format("[{}]", indexOf(index)));
    if (object.is(TypeKind::Matrix))
        return indexedMatrix(memory, object, indexOf(index));
    if (!object.type->element)
        throw Stuck{tr("It has an index that viewlab cannot follow.")};
    return memory.element(object, indexOf(index));
}

bool Evaluator::isPlainlyWhole(const Expression& expression) {
    const std::vector<Expression>& parts = expression.parts;
    const auto allFrom = [&](std::size_t first) {
        return std::all_of(parts.begin() + first, parts.end(),
                           [&](const Expression& part) { return isPlainlyWhole(part); });
    };
    switch (expression.form) {
    case Form::Literal:
        return isWhole(expression.literal.kind);
    case Form::Name: {
        const auto variable = variableNamed(expression.name.word);
        return variable && isWhole(variable->type->number);
    }
    case Form::Cast:
        return isWhole(typeOf(expression.name)->number);
    case Form::Prefix:
    case Form::Binary:
        return expression.sign == "!" || (expression.op > Operator::Subtract && expression.op != Operator::None) ||
               allFrom(0);
    case Form::Conditional:
        return allFrom(1);
    default:
        return expression.form == Form::Call && parts[0].name.word == "abs" && allFrom(1);
    }
}

bool Evaluator::hasSureType(const Expression& expression) {
    const std::vector<Expression>& parts = expression.parts;
    switch (expression.form) {
    case Form::Literal:
        return true;
    case Form::Name: {
        const auto variable = frame().bindings.empty() && expression.name.scope.empty()
                                  ? variableNamed(expression.name.word)
                                  : std::nullopt;
        const auto isGuessed = [&](const Variable& one) {
            return one.declared->name == expression.name.word &&
                   (one.value.is(TypeKind::Matrix) ? one.declared->type.word == "auto"
                                                   : !numberKindNamed(one.declared->type.word));
        };
        return variable && (variable->is(TypeKind::Number) || variable->is(TypeKind::Matrix)) &&
               std::none_of(locals_.begin(), locals_.end(), isGuessed) &&
               std::none_of(globals_.begin(), globals_.end(), isGuessed);
    }
    case Form::Cast:
        return isAmong(expression.name.word, {"float", "double", "int", "GLfloat"});
    case Form::Call:
        return parts.size() == 2 && (isAmong(parts[0].name.word, {"float", "double"}) ||
                                     (parts[0].name.word == "radians" && parts[0].name.scopeWord() == "glm" &&
                                      parts[0].name.arguments.empty() && hasSureType(parts[1])));
    default:
        return (expression.sign == "-" || (expression.form == Form::Binary && expression.op <= Operator::Subtract)) &&
               std::all_of(parts.begin(), parts.end(), [&](const Expression& part) { return hasSureType(part); });
    }
}

Value Evaluator::evaluateConditional(const Expression& expression) {
    const Number condition = truthOf(expression.parts[0]);
    if (!condition.isKnown()) {
        const UncertainBranch before = std::exchange(memory.uncertainBranch, {memory.top(), condition});
        Value either = memory.unknown(condition);
        for (const int i : {1, 2})
            if (const Value choice = operand(expression.parts[i]);
                choice.isVariable || choice.is(TypeKind::Pointer) || choice.is(TypeKind::Lambda))
                mayReach(either, choice);
        memory.uncertainBranch = before;
        return either;
    }
    const Value chosen = operand(expression.parts[condition.value != 0 ? 1 : 2]);
    const Expression& other = expression.parts[condition.value != 0 ? 2 : 1];
    if (!chosen.is(TypeKind::Number) || (!isWhole(chosen.type->number) && other.form != Form::Literal))
        return chosen;
    // The other choice has a say in the type, though it is not evaluated. Unless it plainly is whole, it may be real.
    const NumberKind kind =
        other.form == Form::Literal ? commonKind(other.literal.kind, chosen.type->number) : NumberKind::Undeclared;
    return isPlainlyWhole(other) && other.form != Form::Literal
               ? chosen
               : memory.valueOf(memory.ledger.convert(kind, memory.read(chosen)));
}

Value Evaluator::evaluateBraces(const Expression& expression) {
    List list{operands(expression.parts, 0, Order::LeftToRight)};
    for (Value& item : list.items) // a later item may have changed it
        if (item.is(TypeKind::Number) && item.address >= 0 &&
            std::islessgreater(item.number.value, memory.cell(item.address).value))
            item = memory.valueOf(item.number);
    for (const Expression& item : expression.parts)
        list.designators.push_back(item.form == Form::Designated ? item.name.word : "");
    memory.spend(8);
    lists_.push_back(std::move(list));
    const Value value = memory.handle(TypeKind::List, lists_.size() - 1);
    return expression.name.word.empty() ? value : constructed(typeOf(expression.name), {value});
}

Value Evaluator::evaluateCast(const Expression& expression) {
    const Value value = operand(expression.parts[0]);
    const Type* type = typeOf(expression.name);
    if (expression.name.isReference && value.address >= 0 && !value.is(TypeKind::Unknown) && !expression.name.isConst)
        return relativeOf({value.type, value.address, {}, value.low, value.high, true}, type)
            .value_or(memory.element({memory.types.pointerTo(type), -1, memory.pointerTo(value).number}, 0));
    const auto kind = numberKindNamed(expression.name.word);
    if (const Value pointer = decayed(value); pointer.is(TypeKind::Pointer) && expression.name.pointers > 0 &&
                                              (expression.name.word == "byte" || (kind && bytesOf(*kind) == 1)) &&
                                              pointer.type->element->bytes > 1 &&
                                              memory.read(pointer).bytesReserved == 0)
        return unknownObject(
            memory.types.unknownOfLibrary(), {pointer},
            memory.unknown(memory.ledger.unknown(phrase("It reads the bytes of one type as another."))));
    if (type->is(TypeKind::Void))
        return {type};
    return type->is(TypeKind::Matrix) || type->is(TypeKind::Record) ? constructed(type, {value})
                                                                    : converted(value, type);
}

Value Evaluator::evaluateSizeOf(const Expression& expression) {
    const Expression* part = expression.parts.empty() ? nullptr : &expression.parts[0];
    const bool namesType = part && part->form == Form::Name && !variableNamed(part->name.word);
    const bool followsPointer = part && part->form == Form::Prefix && part->sign == "*"; // which may be unset yet
    for (const Expression& written : expression.parts)                                   // which is not run
        visitExpression(written, [&](const Expression& inner) {
            if (inner.form == Form::Assignment || isAmong(inner.sign, {"++", "--"}) ||
                (inner.form == Form::Call && functions_.contains(inner.parts[0].name.word)))
                throw Stuck{tr("viewlab does not evaluate {}.", "sizeof")};
        });
    const Type* type = !part            ? typeOf(expression.name)
                       : namesType      ? typeOf(part->name)
                       : followsPointer ? operand(part->parts[0]).type->element
                                        : operand(*part).type;
    if (!type || alignmentOf(*type) == 0)
        return memory.unknown(memory.ledger.unknown(
            tr("It needs the size of a type that is not in the paste, or that depends on the compiler.")));
    return memory.valueOf(Number{static_cast<double>(type->bytes), NumberKind::UnsignedLong});
}

Value Evaluator::evaluateNew(const Expression& expression) {
    const Type* type = typeOf(expression.name);
    const Values arguments = operands(expression.parts);
    if (type->is(TypeKind::Unknown))
        return unknownObject(
            type, arguments,
            memory.unknown(memory.ledger.unknown(tr("The type {} is not in the paste.", expression.name.word))));
    const Value object = memory.allocate(
        type, memory.ledger.unknown(
                  {UnknownKind::Unset, phrase("Memory from new is used before it has been given a value.")}));
    initialise(object, arguments, expression.sign.empty() ? Start::Default : Start::Given);
    return expression.name.extents.empty() ? memory.pointerTo(object) : decayed(object);
}

} // namespace viewlab::cpp
