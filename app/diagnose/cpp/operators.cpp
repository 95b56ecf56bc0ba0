// Operators: on numbers and pointers, the libraries', and the student's own.

#include "diagnose/cpp/algebra.hpp"
#include "diagnose/cpp/evaluator.hpp"
#include "diagnose/cpp/library.hpp"
#include "diagnose/cpp/words.hpp"
#include "text/translation.hpp"

#include <utility>

namespace viewlab::cpp {
namespace {

bool isAddress(const Value& value) {
    return value.is(TypeKind::Pointer) || (value.is(TypeKind::Array) && !value.type->isStdArray);
}

bool isShift(const Expression& expression) {
    return expression.form == Form::Binary &&
           (expression.op == Operator::ShiftLeft || expression.op == Operator::ShiftRight);
}

const Expression& leftmostOf(const Expression& shift) {
    return isShift(shift) ? leftmostOf(shift.parts[0]) : shift;
}

} // namespace

std::optional<Value> Evaluator::ownOperator(const std::string& sign, const Values& operands, const Expression& site) {
    const std::string word = "operator" + sign;
    if (!functions_.contains(word))
        return std::nullopt;
    const Value& self = operands.front();
    const Values rest(operands.begin() + 1, operands.end());
    if (const auto result = callOwnMethod(self, {word}, rest, site.span))
        return result;
    std::vector<const Function*> candidates = functionsNamed(word);
    std::erase_if(candidates,
                  [](const Function* function) { return !function->owner.empty() && function->parameters.size() < 2; });
    const Choice free = choose(candidates, operands);
    return free.function ? std::optional(invoke(free, std::nullopt, operands, site.span)) : std::nullopt;
}

Value Evaluator::evaluatePrefix(const Expression& expression) {
    const std::string& sign = expression.sign;
    if (sign == "++" || sign == "--")
        return evaluateStep(expression);
    if (sign == "throw" && memory.uncertainBranch.below == 0) {
        const Halt halt{tr("It throws an exception here.")};
        if (isStateMadeUp_ || !program.mentions("catch"))
            throw Exit{halt};
        throw Halt(halt);
    }
    if (sign == "throw") {
        ++givenUp_;
        if (program.mentions("catch"))
            assume(expression.span, phrase("No exception is thrown."));
    }
    if (sign == "delete")
        if (const Value pointer = operand(expression.parts[0]);
            pointer.is(TypeKind::Pointer) && pointer.type->element->record) {
            const Number address = memory.read(pointer);
            if (address.isKnown() && address.high > 0)
                destroy(wholeOf(memory.element(pointer, 0)));
            else if (!address.isKnown())
                mayBeDestroyed(pointer);
        }
    if (sign == "throw" || sign == "delete")
        return {memory.types.simple(TypeKind::Void)};
    if (const Expression& part = expression.parts[0]; sign == "&" && part.form == Form::Index) {
        const Value object = operand(part.parts[0]);
        const Value index = operand(part.parts[1]);
        if (isAddress(object) && index.is(TypeKind::Number) && !object.type->isStdArray) // it may be the end
            return applyToPointer(Operator::Add, object, index);
        const Value element = indexed(object, index, part);
        return element.is(TypeKind::Unknown) ? element : memory.pointerTo(element);
    }
    if (sign == "!" && !functions_.contains("operator!"))
        return memory.valueOf(memory.ledger.calculate(Operator::Equal, truthOf(expression.parts[0]), {}));
    const Value value = operand(expression.parts[0]);
    if (sign == "&")
        return value.type->kind >= TypeKind::Unknown ? value : memory.pointerTo(value);
    if (sign == "*" && isAddress(value))
        return memory.element(value, 0);
    if (sign == "*" && value.is(TypeKind::Unknown))
        return value;
    if (value.is(TypeKind::Record))
        if (const auto result = ownOperator(sign, {value}, expression))
            return *result;
    if (sign == "!")
        return memory.valueOf(memory.ledger.calculate(
            Operator::Equal, value.is(TypeKind::Pointer) ? memory.read(value) : numberOf(value), {}));
    if (value.type->isEigen() && value.isVariable)
        lazyOperands.push_back(value);
    if (value.is(TypeKind::Unknown))
        return memory.unknown(dependenceOn(value));
    if (value.is(TypeKind::Matrix) && (sign == "-" || sign == "+"))
        return memory.valueOf(Algebra(memory.ledger).scaled(memory.load(value), {sign == "-" ? -1.0 : 1.0}));
    const Number number = numberOf(value);
    if (sign == "~")
        return memory.valueOf(memory.ledger.calculate(Operator::Subtract, {-1}, number));
    if (sign == "*")
        throw Stuck{tr("It follows something that is no pointer.")};
    return memory.valueOf(sign == "-" && isWhole(number.kind) && number.truncatedAt == 0
                              ? memory.ledger.calculate(Operator::Subtract, {}, number)
                              : memory.ledger.calculate(Operator::Multiply, {sign == "-" ? -1.0 : 1.0}, number));
}

/// ++ and --, before or after.
Value Evaluator::evaluateStep(const Expression& expression) {
    const Value target = evaluate(expression.parts[0]);
    if (target.is(TypeKind::Record)) {
        const auto result = ownOperator(
            expression.sign,
            expression.form == Form::Prefix ? Values{target} : Values{target, memory.valueOf(Number())}, expression);
        return result ? *result : throw Stuck{tr("viewlab does not evaluate {}.", expression.sign)};
    }
    const Value before = copyOf(settled(target));
    const Operator op = expression.sign == "++" ? Operator::Add : Operator::Subtract;
    assign(target, applyOperator(op, before, memory.valueOf(Number{1}), expression));
    return expression.form == Form::Prefix ? target : before;
}

Value Evaluator::evaluateLogic(const Expression& expression) {
    const Number left = truthOf(expression.parts[0]);
    const double decisive = expression.op == Operator::Or ? 1 : 0;
    if (left.isKnown() && left.value == decisive)
        return memory.valueOf(left);
    const UncertainBranch before = std::exchange(
        memory.uncertainBranch, left.isKnown() ? memory.uncertainBranch : UncertainBranch{memory.top(), left});
    const Number right = truthOf(expression.parts[1]);
    memory.uncertainBranch = before;
    return memory.valueOf(right.isKnown() && right.value == decisive ? right : memory.ledger.joined(right, left));
}

Value Evaluator::evaluateBinary(const Expression& expression) {
    if (expression.op == Operator::And || expression.op == Operator::Or)
        return evaluateLogic(expression);
    if (isShift(expression))
        return shiftInto(expression, {});
    const Values sides = operands(expression.parts);
    requireOneNumberType(*this, expression, sides[0], sides[1]);
    return applyOperator(expression.op, sides[0], sides[1], expression);
}

Value Evaluator::applyToNumbers(Operator op, Number left, const Number& right, const Expression& site) {
    const bool dropsFraction = op == Operator::Divide && isWhole(left.kind) && isWhole(right.kind) &&
                               right.value != 0 && std::fmod(left.value, right.value) != 0;
    if (dropsFraction && options_.realDivisions.contains(site.span.end))
        left.kind = NumberKind::Double;
    lastGap_ = isComparison(op) ? std::abs(right.value - left.value) : lastGap_;
    Number result = memory.ledger.calculate(op, left, right);
    if (dropsFraction && isWhole(result.kind) && result.isKnown())
        result.truncatedAt = site.span.end;
    return memory.valueOf(result);
}

Value Evaluator::applyToPointer(Operator op, const Value& left, const Value& right) {
    const Value pointer = decayed(isAddress(left) ? left : right);
    const Value other = decayed(isAddress(left) ? right : left);
    Number address = memory.read(pointer);
    const int size = std::max(pointer.type->element->size, 1);
    if (other.is(TypeKind::Number) && (op == Operator::Add || op == Operator::Subtract)) {
        address.value += (op == Operator::Add ? 1.0 : -1.0) * indexOf(other) * size;
        if (std::abs(address.value) > 1e9)
            throw Stuck{tr("It moves a pointer far outside its array.")};
        return {.type = pointer.type, .number = address, .isConst = pointer.isConst};
    }
    Number second = other.is(TypeKind::Pointer) ? memory.read(other) : numberOf(other);
    address.kind = second.kind = NumberKind::Long;
    Number result =
        isAddress(left) ? memory.ledger.calculate(op, address, second) : memory.ledger.calculate(op, second, address);
    result.value = op == Operator::Subtract ? std::trunc(result.value / size) : result.value;
    return memory.valueOf(result);
}

Value Evaluator::applyOperator(Operator op, const Value& left, const Value& right, const Expression& site) {
    if (left.is(TypeKind::Number) && right.is(TypeKind::Number))
        return applyToNumbers(op, memory.read(left), memory.read(right), site);
    const auto isOwn = [&](const Value& value) {
        return value.is(TypeKind::Record) || (value.is(TypeKind::Matrix) && value.type->family == Family::Plain) ||
               (value.is(TypeKind::Unknown) && !memory.opaqueValueOf(value).parts.empty());
    };
    if (isOwn(left) || isOwn(right))
        if (const auto result = ownOperator(std::string(spellingOf(op)), {left, right}, site))
            return *result;
    if (left.is(TypeKind::Unknown) || right.is(TypeKind::Unknown))
        return memory.unknown(memory.ledger.joined(dependenceOn(left), dependenceOn(right)));
    if ((isAddress(left) || isAddress(right)) && op != Operator::Multiply)
        return applyToPointer(op, left, right);
    if (const auto result = matrixOperator(*this, op, left, right))
        return *result;
    if (const auto result = ownOperator(std::string(spellingOf(op)), {left, right}, site))
        return *result;
    return memory.unknown(
        memory.ledger.unknown(tr("The paste has no operator {} for these two types.", spellingOf(op))));
}

Value Evaluator::evaluateAssignment(const Expression& expression) {
    const Value written = operand(expression.parts[1]); // first, as since C++17
    const Value source = written.is(TypeKind::Number) ? memory.valueOf(memory.read(written)) : written;
    assignedTo_ = &expression.parts[0];
    const Value target = evaluate(expression.parts[0]);
    const Value current = settled(target);
    if (current.type->isEigen())
        requireNoAliasing(*this, expression, current, source);
    const bool isOwn = current.is(TypeKind::Record) &&
                       ownOperator(std::string(spellingOf(expression.op)) + "=", {current, written}, expression);
    if (!isOwn && expression.op != Operator::None && current.is(TypeKind::Record))
        throw Stuck{tr("The paste has no operator {}= for this type.", spellingOf(expression.op))};
    if (!isOwn)
        assign(target,
               expression.op == Operator::None ? source : applyOperator(expression.op, current, source, expression));
    if (&expression == wholeStatement_)
        show(expression.parts[0].span, settled(target), true);
    return target;
}

Value Evaluator::evaluateCommas(const Expression& expression) {
    const Expression& first = expression.parts.front();
    if (isShift(first) && first.op == Operator::ShiftLeft)
        return shiftInto(first, expression.parts);
    for (std::size_t i = 0; i + 1 < expression.parts.size(); ++i)
        evaluate(expression.parts[i]);
    return evaluate(expression.parts.back());
}

void Evaluator::evaluateSideEffects(const Expression& printed) {
    const Deeper deeper(*this);
    const bool callsOwn = printed.form == Form::Call && (functions_.contains(printed.parts[0].name.word) ||
                                                         variableNamed(printed.parts[0].name.word));
    const bool chooses = printed.form == Form::Conditional || printed.op == Operator::And || printed.op == Operator::Or;
    if (callsOwn || chooses || printed.form == Form::Assignment || printed.sign == "++" || printed.sign == "--")
        evaluate(printed);
    else
        for (const Expression& part : printed.parts)
            evaluateSideEffects(part);
}

/// A shift, a stream, or Eigen's comma initialiser, whose further items follow the first of `more`.
Value Evaluator::shiftInto(const Expression& shift, const std::vector<Expression>& more) {
    const Expression& leftmost = leftmostOf(shift);
    if (isAmong(leftmost.name.word, {"cout", "cerr", "clog", "wcout"})) {
        skip(shift.span, phrase("It only prints."));
        evaluateSideEffects(shift);
        return memory.handle(TypeKind::Text, 0);
    }
    const Value written = evaluate(shift.parts[0]);
    if (settled(written).is(TypeKind::Unknown) && more.size() == 16)
        hold(written, memory.allocate(memory.types.matrix(Family::Eigen, NumberKind::Float, 4, 4)));
    const Value left = settled(written);
    if (left.is(TypeKind::Matrix) && shift.op == Operator::ShiftLeft) {
        CommaInitialiser initialiser(*this, left);
        const int line = memory.ledger.line;
        for (std::size_t i = 0; i < std::max<std::size_t>(more.size(), 1); ++i) {
            const Expression& item = i == 0 ? shift.parts[1] : more[i];
            memory.ledger.line = item.span.line;
            initialiser.add(operand(item));
        }
        memory.ledger.line = line;
        initialiser.finish();
        show(shift.parts[0].span, left, true);
        return left;
    }
    const Value right = operand(shift.parts[1]);
    if (!more.empty() && !left.is(TypeKind::Number))
        throw Stuck{tr("It fills something whose type is not in the paste.")};
    if (left.is(TypeKind::Unknown) && shift.op == Operator::ShiftRight && right.isVariable)
        forget(right, program.textOf(shift.parts[1].span), UnknownKind::Missing, tr("It is read from the input."));
    Value result = applyOperator(shift.op, left, right, shift);
    for (std::size_t i = 1; i < more.size(); ++i)
        result = evaluate(more[i]);
    return result;
}

} // namespace viewlab::cpp
