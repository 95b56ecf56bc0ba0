// What the paste uses and does not define: variables and types.

#include "base/limits.hpp"
#include "diagnose/cpp/evaluator.hpp"
#include "diagnose/cpp/words.hpp"
#include "text/names.hpp"
#include "text/text.hpp"
#include "text/translation.hpp"

#include <utility>

namespace viewlab::cpp {

Value Evaluator::missing(const std::string& path, const Reason& why) {
    Value value = memory.opaque(path, memory.ledger.unknown({UnknownKind::Missing, why, path}));
    value.isVariable = true;
    if (const auto given = options_.given.find(path); given != options_.given.end()) {
        const std::vector<double>& numbers = given->second;
        const bool isCount = containsAny(lowerCase(path), {"width", "height"}) && numbers.size() == 1 &&
                             numbers[0] == std::round(numbers[0]);
        const Type* type = numbers.size() == 1
                               ? memory.types.number(isCount ? NumberKind::Int : NumberKind::Float)
                               : memory.types.matrix(Family::Plain, NumberKind::Float,
                                                     std::clamp(static_cast<int>(numbers.size()), 2, 4), 1);
        if (Value held = memory.allocate(type); takeGiven(held, path)) {
            held.isVariable = true;
            memory.opaqueValueOf(value).held = held;
        }
    }
    return value;
}

Value Evaluator::undeclared(const std::string& path) {
    auto known = undeclared_.find(path);
    if (known == undeclared_.end())
        known =
            undeclared_
                .emplace(path, std::pair(missing(path, {phrase("{} is not in the paste."), path}), memory.ledger.line))
                .first;
    memory.opaqueValueOf(known->second.first).age = 0;
    return known->second.first;
}

Value Evaluator::partOfOpaque(const Value& whole, const std::string& key) {
    const std::string plainKey = replaceAll(key, "->", ".");
    OpaqueValue& opaque = memory.opaqueValueOf(whole);
    if (const auto known = opaque.parts.find(plainKey); known != opaque.parts.end())
        return known->second;
    const std::string path = opaque.path + key;
    const bool isNamed = !opaque.path.empty() && path.size() < 80;
    Value part = isNamed ? missing(path, {phrase("{} is not in the paste."), path}) : memory.unknown(opaque.cause);
    part.isVariable = true;
    OpaqueValue& inner = memory.opaqueValueOf(part);
    inner.age = opaque.age;
    inner.remembers = opaque.remembers;
    inner.reaches = opaque.reaches;
    return opaque.parts[plainKey] = part;
}

Value Evaluator::settled(Value value) {
    for (int depth = 0; value.is(TypeKind::Unknown) && depth < limits::nesting; ++depth) {
        const std::optional<Value>& held = memory.opaqueValueOf(value).held;
        if (!held)
            break;
        value = *held;
    }
    return value;
}

bool Evaluator::isAllZeros(const Value& list) {
    const Values* items = itemsOf(list);
    if (!items)
        return list.is(TypeKind::Number) && memory.read(list).isKnown() && memory.read(list).value == 0;
    return !items->empty() &&
           std::all_of(items->begin(), items->end(), [&](const Value& item) { return isAllZeros(item); });
}

Value Evaluator::copyOfOpaque(const Value& source) {
    const Deeper deeper(*this);
    const OpaqueValue& original = memory.opaqueValueOf(source);
    if (original.held)
        return copyOf(*original.held);
    const Value copy = memory.opaque(original.path, original.cause);
    memory.opaqueValueOf(copy).isZeroed = original.isZeroed;
    memory.opaqueValueOf(copy).diagonal = original.diagonal;
    memory.opaqueValueOf(copy).remembers = original.remembers;
    memory.opaqueValueOf(copy).reaches = original.reaches;
    for (const auto& [key, part] : original.parts) {
        Value& own = memory.opaqueValueOf(copy).parts[key] = memory.unknown(original.cause);
        own.isVariable = true;
        hold(own, settled(part));
    }
    return copy;
}

void Evaluator::hold(const Value& opaque, const Value& source) {
    Value copy = copyOf(converted(source, opaque.type));
    OpaqueValue& target = memory.opaqueValueOf(opaque);
    copy.isVariable = true;
    const int age = target.age;
    const bool isUncertain = age < memory.uncertainBranch.below;
    if (!target.remembers || (!target.reaches.empty() && !copy.is(TypeKind::Lambda))) {
        invalidate(opaque, target.cause);
        return copy.is(TypeKind::Number) || copy.is(TypeKind::Matrix) ? void() : mayReach(opaque, copy);
    }
    if (isUncertain && target.held && !target.held->is(TypeKind::Pointer) && !target.held->is(TypeKind::Lambda))
        invalidate(Value(*target.held), memory.uncertainBranch.cause);
    if (isUncertain && !copy.is(TypeKind::Number) && !copy.is(TypeKind::Matrix) && !copy.is(TypeKind::Unknown)) {
        for (const std::optional<Value>& either : {std::exchange(target.held, std::nullopt), std::optional(copy)})
            if (either)
                mayReach(opaque, *either);
        return;
    }
    // What it held before tells its type.
    if (target.held && target.held->is(TypeKind::Number) && target.held->type->number >= NumberKind::Float &&
        copy.is(TypeKind::Number))
        copy = copyOf(converted(copy, target.held->type));
    if (copy.is(TypeKind::Unknown)) {
        target = memory.opaqueValueOf(copy);
        target.age = age;
    } else {
        target.held = copy;
        target.parts.clear();
    }
    if (isUncertain) {
        const Values reaches = std::exchange(target.reaches, {});
        invalidate(opaque, memory.uncertainBranch.cause);
        target.reaches = reaches;
    }
}

Number Evaluator::dependenceOn(const Value& value) {
    Number all;
    if (const Values* items = itemsOf(value))
        for (const Value& item : *items)
            all = memory.ledger.joined(all, dependenceOn(item));
    memory.forEachCell(settled(value), [&](const Value& cell) {
        if (cell.is(TypeKind::Unknown))
            all = memory.ledger.joined(all, memory.opaqueValueOf(cell).cause);
        else if (cell.is(TypeKind::Number))
            all = memory.ledger.joined(all, memory.read(cell));
    });
    return all;
}

void Evaluator::mayReach(const Value& opaque, const Value& target) {
    const bool leadsAnywhere =
        target.address >= 0 || target.is(TypeKind::Pointer) || target.is(TypeKind::Lambda) || target.is(TypeKind::List);
    if (!opaque.is(TypeKind::Unknown) || !leadsAnywhere || target.isConst)
        return;
    Values& reaches = memory.opaqueValueOf(opaque).reaches;
    memory.spend(1 + static_cast<long>(reaches.size() / 16));
    reaches.push_back(target.is(TypeKind::Pointer) ? Value{target.type, -1, memory.read(target)} : target);
}

Value Evaluator::unknownObject(const Type* type, const Values& arguments, Value opaque) {
    const Deeper deeper(*this);
    for (const Value& argument : arguments)
        if (const Values* items = itemsOf(argument))
            unknownObject(memory.types.simple(TypeKind::Unknown), *items, opaque);
        else if (argument.is(TypeKind::Pointer) || argument.is(TypeKind::Lambda) || argument.is(TypeKind::Array) ||
                 (argument.is(TypeKind::Unknown) && !memory.opaqueValueOf(argument).reaches.empty()) ||
                 (argument.isVariable && (type->isOfLibrary || argument.is(TypeKind::Record))))
            mayReach(opaque, argument);
    OpaqueValue& made = memory.opaqueValueOf(opaque);
    made.remembers = !type->isOfLibrary;
    made.isZeroed = made.remembers && arguments.size() == 1 && itemsOf(arguments[0]) && isAllZeros(arguments[0]);
    return opaque;
}

bool Evaluator::takeGiven(const Value& target, const std::string& name) {
    const auto given = options_.given.find(name);
    if (given == options_.given.end() || target.type->ownsStorage || target.is(TypeKind::Pointer) ||
        static_cast<int>(given->second.size()) != target.type->size)
        return false;
    std::size_t next = 0;
    memory.forEachCell(target, [&](const Value& cell) {
        memory.write(cell, {given->second.at(next++), NumberKind::Double});
    });
    return true;
}

void Evaluator::forget(const Value& value, const std::string& name, UnknownKind kind, const std::string& why) {
    if (!takeGiven(value, name))
        invalidate(value, memory.ledger.unknown(
                              {value.type->size <= 4 ? kind : UnknownKind::Other, why, name, 0, value.type->size}));
}

} // namespace viewlab::cpp
