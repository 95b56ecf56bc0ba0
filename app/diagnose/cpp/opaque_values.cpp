// What the paste uses and does not define: variables, types and functions.

#include "base/limits.hpp"
#include "diagnose/cpp/evaluator.hpp"
#include "diagnose/cpp/library.hpp"
#include "diagnose/cpp/words.hpp"
#include "text/names.hpp"
#include "text/text.hpp"
#include "text/translation.hpp"

namespace viewlab::cpp {
namespace {

/// By its name, a function that takes what it is given and changes none of it.
bool onlyReads(const std::string& name, bool isMethod, bool takesText) {
    const std::string word = lowerCase(name);
    const bool isOpenGl =
        name.starts_with("gl") && !name.starts_with("glm_") && !containsAny(word, {"get", "gen", "read", "project"});
    return isOpenGl ||
           containsAny(word,
                       {"draw", "render", "print", "uniform", "upload", "send", "display", "dump", "debug", "show"}) ||
           startsWithAny(word,
                         {"log", "push", "emplace", "bind", "use", "write", "tostring", "to_string", "rasteri"}) ||
           (word.starts_with("set") && (isMethod || takesText));
}

} // namespace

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
    // What it held before tells its type.
    if (target.held && target.held->is(TypeKind::Number) && target.held->type->number >= NumberKind::Float &&
        copy.is(TypeKind::Number))
        copy = copyOf(converted(copy, target.held->type));
    if (copy.is(TypeKind::Unknown)) {
        target = memory.opaqueValueOf(copy);
    } else {
        target.held = copy;
        target.parts.clear();
    }
    if (opaque.address < memory.uncertainBranch.below)
        invalidate(opaque, memory.uncertainBranch.cause);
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

void Evaluator::invalidate(const Value& value, const Number& cause, int depth) {
    const auto invalidateCell = [&](int address) {
        if (Number& cell = memory.cell(address); cell.kind != NumberKind::Handle) {
            cell.unknownReason = cause.unknownReason;
            cell.origin = cause.origin;
        }
    };
    if (depth > 8)
        return;
    memory.forEachCell(value, [&](const Value& cell) {
        memory.spend(1);
        if (cell.is(TypeKind::Unknown)) {
            OpaqueValue& opaque = memory.opaqueValueOf(cell);
            if (opaque.held)
                invalidate(Value(*opaque.held), cause, depth + 1);
            for (const auto& [key, part] : opaque.parts)
                invalidate(part, cause, depth + 1);
            opaque.isZeroed = false;
            if (opaque.path.empty())
                opaque.cause = cause;
        } else if (cell.is(TypeKind::Pointer)) {
            const Number pointer = cell.address < 0 ? cell.number : memory.cell(cell.address);
            memory.spend((pointer.high - pointer.low) / 8);
            for (int address = pointer.low; address < pointer.high; ++address)
                if (const Number held = memory.cell(address); held.kind == NumberKind::Address)
                    invalidate({cell.type, -1, held}, cause, depth + 1);
                else
                    invalidateCell(address);
        } else if (cell.is(TypeKind::Number) && cell.address >= 0) {
            invalidateCell(cell.address);
        }
    });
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

void Evaluator::invalidateNamed(const std::vector<std::string>& words, const Number& cause) {
    std::set<std::string> seen(words.begin(), words.end());
    std::vector<std::string> waiting(seen.begin(), seen.end());
    const std::set<std::string> direct = seen;
    while (!waiting.empty()) {
        const std::string word = std::move(waiting.back());
        waiting.pop_back();
        const auto isThisGlobal = [&](const Variable& variable) { return variable.declared->name == word; };
        const auto global = std::find_if(globals_.rbegin(), globals_.rend(), isThisGlobal);
        const auto variable = direct.contains(word)       ? variableNamed(word)
                              : global != globals_.rend() ? std::optional(global->value)
                                                          : std::nullopt;
        if (variable && !variable->isConst)
            invalidate(*variable, cause);
        if (const auto known = undeclared_.find(word); known != undeclared_.end())
            invalidate(known->second.first, cause);
        if (changesFixedFunction(word))
            invalidateFixedFunction(*this, cause);
        // A function that was not run may have set global variables.
        for (const Function* function : functionsNamed(word))
            visitExpressionsIn(function->body, [&](const Expression& part) {
                memory.spend(1);
                const Expression* target = part.form == Form::Assignment || part.form == Form::Call ||
                                                   part.op == Operator::ShiftLeft || part.sign == "++" ||
                                                   part.sign == "--" || part.sign == "&"
                                               ? &part
                                               : nullptr;
                while (target && !target->parts.empty())
                    if (target = &target->parts[0]; seen.insert(target->name.word).second)
                        waiting.push_back(target->name.word);
            });
    }
}

Reason Evaluator::whyUnknown(const Expression& callee, const std::optional<Value>& self) const {
    const std::string& word = callee.name.word;
    const std::vector<const Function*> own = functionsNamed(word);
    if (std::any_of(own.begin(), own.end(), [](const Function* function) { return function->hasBody; }) &&
        !isLibraryScope(callee.name.scopeWord()))
        return {phrase("viewlab cannot tell which {} is meant here."), word};
    if (isLibraryScope(callee.name.scopeWord()) || word.starts_with("gl") || (self && self->is(TypeKind::Matrix)))
        return {phrase("viewlab does not evaluate {}."), word};
    return {word.empty() ? phrase("What it calls is not in the paste.") : phrase("{} is not in the paste."), word};
}

/// A function that is handed to another may be called by it.
void Evaluator::invalidateThroughCallbacks(const Expression& call, const Values& arguments, const Reason& why) {
    std::vector<std::string> words;
    for (std::size_t i = 0; i < arguments.size(); ++i) {
        if (const std::string& word = call.parts[i + 1].name.word;
            call.parts[i + 1].form == Form::Name && functions_.contains(word))
            words.push_back(word);
        if (arguments[i].is(TypeKind::Lambda))
            visitExpressionsIn(closures_.at(static_cast<std::size_t>(arguments[i].number.value)).function->body,
                               [&](const Expression& part) { words.push_back(part.name.word); });
    }
    if (!words.empty())
        invalidateNamed(words, memory.ledger.unknown(why));
}

Value Evaluator::unknownCall(const Expression& call, const std::optional<Value>& self, const Values& arguments) {
    const Expression& callee = call.parts[0];
    const std::string& word = callee.name.word;
    if (isAmong(word, {"exit", "abort"}) && memory.uncertainBranch.below == 0)
        throw Halt{tr("The program ends itself here.")};
    if (self && self->is(TypeKind::Unknown) && isResultUsed(call) &&
        isAmong(word, {"normalized", "cross", "dot", "norm", "x", "y", "z", "transpose", "inverse", "head"}))
        return memory.unknown(dependenceOn(*self)); // what is missing is the vector, not Eigen
    ++unknownCalls_;
    const Reason why = whyUnknown(callee, self);
    const bool isUsed = isResultUsed(call);
    const bool takesText =
        std::any_of(arguments.begin(), arguments.end(), [](const Value& value) { return value.is(TypeKind::Text); });
    const bool changes = !onlyReads(word, callee.form == Form::Member, takesText);
    if (!isUsed)
        skip(call.span, why);
    noteUses(call, arguments);
    if (changes)
        invalidateThroughCallbacks(call, arguments, why);
    const auto change = [&](const Value& value, const Expression& written) {
        const bool isAddressOf = written.form == Form::Prefix && written.sign == "&";
        const std::string name = program.textOf((isAddressOf ? written.parts[0] : written).span).substr(0, 80);
        const bool leadsToVariable = isAddressOf && value.is(TypeKind::Pointer);
        forget(leadsToVariable && value.type->element->size == value.number.high - value.number.low
                   ? memory.element(value, 0)
                   : value,
               name, value.is(TypeKind::Pointer) && !leadsToVariable ? UnknownKind::Other : UnknownKind::Missing,
               tr("{} may change {}, and is not in the paste.", word, name));
    };
    for (std::size_t i = 0; i < arguments.size() && changes; ++i) {
        const Value& argument = arguments[i];
        const Expression& written = call.parts[i + 1];
        // Who uses a function's result is not waiting for it in a variable passed by reference.
        const bool isAddress = argument.is(TypeKind::Pointer) || argument.is(TypeKind::Array) || written.sign == "&";
        if (!argument.isConst && (isAddress || (argument.isVariable && !isUsed)))
            change(argument, written);
    }
    const bool changesSelf =
        self && !self->isConst &&
        (isUsed ? !startsWithAny(lowerCase(word), {"get", "is", "has"}) && !self->is(TypeKind::Unknown) && changes
                : changes || word.starts_with("set"));
    if (changesSelf)
        invalidate(*self,
                   memory.ledger.unknown(Reason(phrase("{} may change its object, and is not in the paste."), word)));
    if (!isUsed && changes &&
        containsAny(lowerCase(program.textOf(callee.span)),
                    {"cam", "view", "look", "proj", "transform", "matrix", "rotat", "transl", "scal"}))
        invalidateFixedFunction(*this, memory.ledger.unknown(Reason(
                                           phrase("{} may change OpenGL's matrix, and is not in the paste."), word)));
    const std::string path = program.textOf(call.span);
    const bool isConstant = arguments.empty() && path.size() < 60;
    return isConstant ? missing(path, why) : memory.unknown(memory.ledger.unknown(why));
}

} // namespace viewlab::cpp
