// Calls: of the paste's own functions first, then of a library's, and else of something unknown.

#include "base/limits.hpp"
#include "diagnose/cpp/evaluator.hpp"
#include "diagnose/cpp/library.hpp"
#include "diagnose/cpp/linker.hpp"
#include "diagnose/cpp/words.hpp"
#include "text/translation.hpp"

#include <fmt/core.h>

#include <utility>

namespace viewlab::cpp {
namespace {

/// Goes back to the outermost call of a function, which is given up on as a whole.
struct DeepRecursion {
    std::size_t frame = 0;
};

} // namespace

Value Evaluator::evaluateCall(const Expression& call) {
    const Expression& callee = call.parts[0];
    if (callee.form == Form::Name)
        return callNamed(call);
    if (callee.form == Form::Member)
        return callMethod(call);
    const Value value = operand(callee);
    return callValue(value, argumentsOf(call), call);
}

Value Evaluator::callValue(const Value& callee, const Values& arguments, const Expression& call) {
    if (callee.is(TypeKind::Lambda)) {
        const Closure& closure = closureOf(callee);
        if (const Choice choice = choose({closure.function}, arguments, frame().bindings); choice.function)
            return invoke(choice, closure.self, arguments, call.span, closure.variables);
    }
    if (callee.is(TypeKind::Matrix))
        return entryOfMatrix(*this, callee, arguments);
    if (callee.is(TypeKind::Unknown) && arguments.size() == 2 && arguments[0].is(TypeKind::Number))
        return partOfOpaque(callee, fmt::format("({}, {})", indexOf(arguments[0]), indexOf(arguments[1])));
    if (callee.is(TypeKind::Unknown) && !program.handedOn.empty())
        invalidate(Effects{{}, program.handedOn},
                   memory.ledger.unknown(tr("viewlab does not follow a pointer to a function.")));
    Values all{callee};
    all.insert(all.end(), arguments.begin(), arguments.end());
    const auto result = callee.is(TypeKind::Record) ? ownOperator("()", all, call) : std::nullopt;
    return result ? *result : unknownCall(call, callee, arguments);
}

Value Evaluator::callNamed(const Expression& call) {
    const Name& name = call.parts[0].name;
    if (isAmong(name.word, {"assert", "static_assert", "printf", "fprintf", "puts", "free"})) {
        skip(call.span, {phrase("{} changes no matrix."), name.word});
        for (std::size_t i = 1; i < call.parts.size(); ++i)
            evaluateSideEffects(call.parts[i]);
        return memory.unknown(memory.ledger.unknown(Reason(phrase("viewlab does not evaluate {}."), name.word)));
    }
    const bool isQualified = isLibraryScope(name.scopeWord());
    const Values arguments = argumentsOf(call);
    if (const auto variable = name.scope.empty() && !name.isGlobal ? variableNamed(name.word) : std::nullopt;
        variable && !settled(*variable).is(TypeKind::Number))
        return callValue(settled(*variable), arguments, call);
    if (const auto known = undeclared_.find(name.word); &call == assignedTo_ || known != undeclared_.end())
        if (!functions_.contains(name.word) && name.scope.empty())
            return callValue(settled(undeclared(name.word)), arguments, call);

    std::vector<const Function*> candidates = isQualified ? std::vector<const Function*>() : functionsNamed(name.word);
    keepThoseDeclaredFor(program, name.line, candidates);
    const bool hasOwn = !candidates.empty();
    const Type* owner = name.scope.empty() || isQualified ? nullptr : typeNamed(name.scope.front());
    const std::optional<Value> self = frame().self;
    const auto object = !self || name.isGlobal || !hasOwn ? std::nullopt
                        : name.scope.empty()              ? self
                        : owner && owner->record          ? relativeOf(*self, owner)
                                                          : std::nullopt;
    if (name.word == "shared_from_this" && self)
        return memory.pointerTo(*self);
    if (const auto result = object ? callOwnMethod(*object, name, arguments, call.span) : std::nullopt)
        return *result;
    if (object && object->type->record && !methodsOf(object->type, name.word).empty() && !typeNamed(name))
        return unknownCall(call, mayChangeSelf(call) ? wholeOf(*object) : std::optional<Value>(), arguments);
    if (const Type* type = typeNamed(name); type && (type->is(TypeKind::Record) || !hasOwn))
        return constructed(type, arguments);
    const auto fitOf = [&](const Function* function) {
        return fitOfSpace(function->owner.empty() ? function->space : function->owner,
                          name.isGlobal ? "::" : name.scopeWord());
    };
    std::erase_if(candidates, [&](const Function* function) {
        return function->name == function->owner ||
               (!function->owner.empty() && fitOf(function) < nearFit && (isMethod(*function) || !name.scope.empty()));
    });
    int bestFit = 0;
    for (const Function* function : candidates)
        bestFit = std::max(bestFit, fitOf(function));
    // An argument's own namespace is searched too.
    const bool hasObject =
        std::any_of(arguments.begin(), arguments.end(), [](const Value& argument) { return argument.type->record; });
    std::erase_if(candidates, [&](const Function* function) {
        return fitOf(function) < bestFit &&
               (name.isGlobal || (bestFit >= nearFit && (!hasObject || !name.scope.empty())));
    });
    if (owner && owner->record)
        candidates = methodsOf(owner, name.word);
    if (const Choice choice = choose(candidates, arguments, owner ? owner->bindings : frame().bindings, name.arguments);
        choice.function)
        return invoke(choice, std::nullopt, arguments, call.span);

    // A function of the paste's own that has no body here is not the library's of that name.
    const auto takesThese = [&](const Function* function) {
        return !function->hasBody && function->parameters.size() == arguments.size();
    };
    if (std::none_of(candidates.begin(), candidates.end(), takesThese))
        if (const auto result = callLibrary(*this, {call, name, arguments, owner}))
            return *result;
    if (arguments.size() == 16 && containsAny(name.word, {"Mat", "mat"}) && isResultUsed(call))
        return constructed(memory.types.simple(TypeKind::Unknown), arguments);
    return unknownCall(call, mayChangeSelf(call) ? wholeOf(*self) : std::optional<Value>(), arguments);
}

Value Evaluator::callMethod(const Expression& call) {
    const Expression& member = call.parts[0];
    const Name& name = member.name;
    const Value object = objectOf(member);
    const Values arguments = argumentsOf(call);
    if (const auto result = callOwnMethod(object, name, arguments, call.span))
        return *result;
    if (const auto field = object.is(TypeKind::Record) ? fieldOf(object, name.word) : std::nullopt)
        return callValue(settled(*field), arguments, call);
    if (const auto result = callLibraryMethod(*this, object, {call, name, arguments}))
        return *result;
    if (object.is(TypeKind::Unknown) && &call == assignedTo_)
        return callValue(object, arguments, call); // as m.at(0, 1) = 2
    const std::vector<const Function*> candidates = methodsOf(object.type, name.word);
    const auto isConst = [](const Function* function) { return function->isConst; };
    const bool onlyReads = !candidates.empty() && std::all_of(candidates.begin(), candidates.end(), isConst);
    return unknownCall(call, onlyReads ? std::nullopt : std::optional(wholeOf(object)), arguments);
}

Value Evaluator::passed(const Function& function, const Declarator& parameter, const Value& argument) {
    const Name& written = parameter.type;
    const Type* type = typeOf(written);
    if (written.isReference && argument.is(TypeKind::Unknown))
        return type->is(TypeKind::Unknown) || !written.isConst ? argument : constructed(type, {argument});
    if (type->is(TypeKind::Array) && !type->isStdArray && !written.isReference)
        type = memory.types.pointerTo(type->element);
    // C libraries have a mat4 that is an array. A function that returns no matrix must mean that.
    const bool mayBeArray =
        isAmong(function.result.word, {"void", "int", "bool"}) && !written.isReference && written.scope.empty() &&
        !written.isConst && written.word != "auto" && written.arguments.empty() &&
        (type->is(TypeKind::Unknown) || (type->is(TypeKind::Matrix) && !type->isEigen() && !program.mentions("glm")));
    const Value alike = written.word == "auto" ? argument : converted(argument, type);
    const bool isShared = (written.isReference && !(written.isConst && alike.isView && written.word != "auto")) ||
                          (mayBeArray && !alike.is(TypeKind::Number)) ||
                          (alike.is(TypeKind::Unknown) && written.pointers + written.extents.size() > 0) ||
                          (alike.is(TypeKind::Array) && !alike.type->isStdArray);
    return isShared && alike.address >= 0 ? alike : copiedFromVariable(alike);
}

void Evaluator::requireAffordable(const Function& function) const {
    const auto first =
        std::find_if(frames_.begin(), frames_.end(), [&](const Frame& outer) { return outer.function == &function; });
    const bool isTooDeep =
        frames_.size() > static_cast<std::size_t>(limits::codeCalls) || depth_ > 3 * limits::codeNesting / 2;
    if (first != frames_.end() && (isTooDeep || memory.stepsTaken - first->firstStep > allowance() / 2))
        throw DeepRecursion{static_cast<std::size_t>(first - frames_.begin())};
    const auto cost = costs_.find(&function);
    if (isTooDeep || (cost != costs_.end() && cost->second > allowance() && frames_.size() > 1))
        throw Stuck{tr("{} takes too many steps to follow, so what it changes is unknown.", function.name)};
}

Value Evaluator::invoke(const Choice& choice, const std::optional<Value>& object, const Values& arguments,
                        const Span& site, const std::vector<Variable>& captured) {
    const Function& function = *choice.function;
    requireAffordable(function);
    called_.insert(&function);
    std::optional<Value> self = object;
    if (self && self->is(TypeKind::Record) && !function.owner.empty()) {
        self = partCalled(*self, function.owner).value_or(*self);
        self->isConst = function.isConst;
        self->isVariable = true;
    }
    frames_.push_back(
        {&function, locals_.size(), self, choice.bindings, memory.top(), frame().call, memory.stepsTaken});
    const int outerLoops = std::exchange(loops_, 0);
    const UncertainBranch uncertainBranch = memory.uncertainBranch;
    const auto caller = std::exchange(memory.callersCellsAndLine, {memory.top(), memory.ledger.line});
    const Expression* statement = wholeStatement_;
    const auto outerExit = std::exchange(mayHaveLeftLoop_, std::nullopt);
    const auto leave = [&] {
        costs_[&function] = memory.stepsTaken - frame().firstStep;
        loops_ = outerLoops;
        frames_.pop_back();
        memory.uncertainBranch = uncertainBranch;
        memory.callersCellsAndLine = caller;
        wholeStatement_ = statement;
        mayHaveLeftLoop_ = outerExit;
    };
    const auto runBody = [&] {
        locals_.insert(locals_.end(), captured.begin(), captured.end());
        for (std::size_t i = 0; i < function.parameters.size(); ++i) {
            const Declarator& parameter = function.parameters[i];
            add({&parameter,
                 passed(function, parameter, i < arguments.size() ? arguments[i] : operand(parameter.values.at(0))),
                 false});
            show(parameter.span, locals_.back().value, false);
        }
        frame().call = beginCall(function, site);
        if (self && self->is(TypeKind::Record) && function.name == function.owner) {
            if (!function.memberValues.empty() && function.memberValues[0].name == function.name)
                initialise(*self, operands(function.memberValues[0].values), Start::Given);
            else
                initialiseFields(*self, &function);
        }
        executeAll(function.body.parts);
        const bool returnsNothing = (isAmong(function.result.word, {"void", ""}) && function.result.pointers == 0) ||
                                    function.name == function.owner;
        std::optional<Value> result = frame().result;
        if (!returnsNothing && (!result || frame().uncertainBranch.below > 0))
            result = converted(
                memory.unknown(frame().uncertainBranch.below > 0
                                   ? frame().uncertainBranch.cause
                                   : memory.ledger.unknown({UnknownKind::Unset,
                                                            tr("{} ends without returning a value.", function.name), "",
                                                            function.span.line})),
                typeOf(function.result));
        Value returned = result.value_or(Value{memory.types.simple(TypeKind::Void)});
        if (function.result.word != "auto" &&
            (function.result.pointers > 0 || (function.result.isReference && !returned.is(TypeKind::Pointer))))
            returned.isConst = function.result.isConst;
        // A returned pointer to a local array must be found dangling, so the locals end first.
        leaveScope(frame().firstVariable + captured.size() + function.parameters.size(), true);
        endCall(returned);
        return returned;
    };
    try {
        const Value result = Scope(*this).run(runBody);
        leave();
        return result;
    } catch (const DeepRecursion& recursion) {
        leave();
        if (frames_.size() > recursion.frame)
            throw;
        throw Stuck{tr("{} calls itself too often to follow.", function.name)};
    } catch (...) {
        leave();
        throw;
    }
}

} // namespace viewlab::cpp
