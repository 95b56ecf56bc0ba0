// Code that is not run: all that it may have written, through any alias, becomes unknown.

#include "diagnose/cpp/evaluator.hpp"
#include "diagnose/cpp/library.hpp"
#include "diagnose/cpp/words.hpp"
#include "text/translation.hpp"

#include <utility>

namespace viewlab::cpp {

/// Its parts are invalidated, and each pointer that is stored in it is followed and then invalidated too.
void Evaluator::invalidate(const Value& value, const Number& cause) {
    std::set<std::pair<int, int>> seen;
    Values waiting{value};
    const auto follow = [&](const Number& pointer) {
        waiting.push_back({memory.types.pointerTo(memory.types.simple(TypeKind::Void)), -1, pointer});
    };
    const auto invalidateCell = [&](int address) {
        const Number held = memory.cell(address);
        if (held.kind == NumberKind::Handle && seen.emplace(address, 0).second) {
            OpaqueValue& opaque = memory.opaqueValueOf({memory.types.simple(TypeKind::Unknown), address});
            if (opaque.held)
                waiting.push_back(*opaque.held);
            for (const auto& [key, part] : opaque.parts)
                waiting.push_back(part);
            waiting.insert(waiting.end(), opaque.reaches.begin(), opaque.reaches.end());
            opaque.isZeroed = false;
            opaque.cause = opaque.path.empty() ? cause : opaque.cause;
        } else if (held.kind != NumberKind::Handle) {
            if (held.kind == NumberKind::Address)
                follow(held);
            memory.lose(address, cause);
        }
    };
    const auto invalidateCells = [&](int low, int high) {
        if (!seen.emplace(low, high).second)
            return;
        memory.spend(1 + (high - low) / 32);
        for (int address = low; address < high; ++address)
            invalidateCell(address);
    };
    while (!waiting.empty()) {
        const Value next = waiting.back();
        waiting.pop_back();
        if (next.is(TypeKind::Pointer)) {
            const Number pointer = next.address < 0 ? next.number : memory.cell(next.address);
            invalidateCells(pointer.low, pointer.high);
            if (pointer.hasLostTarget && seen.emplace(-1, -1).second)
                for (const auto& [low, high] : memory.lostTargets)
                    invalidateCells(low, high);
        } else if (const Values* items = itemsOf(next)) {
            waiting.insert(waiting.end(), items->begin(), items->end());
        } else if (next.is(TypeKind::Lambda)) {
            invalidateThrough(closureOf(next), cause);
        } else if (next.is(TypeKind::Matrix)) { // a block's cells are not side by side
            memory.forEachPart(next, [&](const Value& entry) { invalidateCell(entry.address); });
        } else if (next.address >= 0) {
            invalidateCells(next.address, next.address + next.type->size);
        }
    }
}

void Evaluator::invalidateThrough(const Closure& closure, const Number& cause) {
    if (!invalidating_.insert(&closure).second)
        return;
    const InFrame inLambda(*this, closure.function, closure.self);
    locals_.insert(locals_.end(), closure.variables.begin(), closure.variables.end());
    try {
        invalidate(effectsOf(*closure.function), cause);
    } catch (...) {
        invalidating_.erase(&closure);
        throw;
    }
    skippedCalls_.emplace(closure.function, cause);
    invalidating_.erase(&closure);
}

EffectFinder Evaluator::effectFinder(bool countsLocals) const {
    return EffectFinder([this](const Expression& call, std::size_t index) { return mayWrite(call, index); },
                        countsLocals);
}

const Effects& Evaluator::effectsOf(const Function& function) {
    const auto [known, isNew] = effects_.try_emplace(&function);
    if (isNew) {
        EffectFinder finder = effectFinder();
        finder.add(function);
        known->second = std::move(finder.effects);
    }
    return known->second;
}

void Evaluator::invalidatePlace(Value value, const Place& place, const Number& cause) {
    Access access = place.access;
    for (std::size_t i = 1; i < place.path.size(); ++i) {
        Value object = settled(value);
        if (object.is(TypeKind::Pointer) && object.type->element->record) {
            const Number pointer = object.address < 0 ? object.number : memory.cell(object.address);
            if (pointer.isKnown() && pointer.high - pointer.value >= object.type->element->size &&
                pointer.value >= pointer.low)
                object = memory.element(object, 0);
        }
        const auto field = object.is(TypeKind::Record)    ? fieldOf(object, place.path[i])
                           : object.is(TypeKind::Unknown) ? partOfOpaque(object, "." + place.path[i])
                                                          : std::optional<Value>();
        if (!field && access == Access::Copied)
            return;
        if (!field) {
            access = std::min(access, Access::Inside);
            break;
        }
        value = *field;
    }
    const Value held = settled(value);
    const bool isAddress = held.is(TypeKind::Pointer) || (held.is(TypeKind::Array) && !held.type->isStdArray);
    if (access == Access::Copied && !isAddress)
        return;
    if (access <= Access::Passed && !value.isConst)
        memory.loseTrackOf(held);
    if (held.is(TypeKind::Pointer) && access == Access::Assigned && held.address >= 0) {
        memory.loseTrackOf(held);
        memory.lose(held.address, cause);
    }
    if (!value.isConst)
        invalidate(value, cause);
}

void Evaluator::invalidate(const Effects& effects, const Number& cause) {
    const auto invalidateUndeclared = [&](const Place& place) {
        if (const auto known = undeclared_.find(place.path[0]); known != undeclared_.end())
            invalidatePlace(known->second.first, place, cause);
    };
    for (const Place& place : effects.places)
        if (const auto variable = variableNamed(place.path[0]))
            invalidatePlace(*variable, place, cause);
    // What a function writes may be a global variable, a static one, or a member of the present object.
    std::set<std::string> seen = effects.called;
    std::vector<std::string> waiting(seen.begin(), seen.end());
    for (const Place& place : effects.places) // a function that is handed on may be called
        waiting.push_back(place.path[0]);
    std::set<Place> ofCalls;
    while (!waiting.empty()) {
        const std::string word = std::move(waiting.back());
        waiting.pop_back();
        noteUnrunName(*this, word, cause);
        const bool isResultWritten = word.starts_with('&');
        for (const Function* function : functionsNamed(word.substr(isResultWritten ? 1 : 0))) {
            const Effects& own = effectsOf(*function);
            skippedCalls_.emplace(function, cause);
            memory.spend(1 + static_cast<long>(own.places.size() + own.called.size()) / 8);
            ofCalls.insert(own.places.begin(), own.places.end());
            for (const std::string& called : own.called)
                if (seen.insert(called).second)
                    waiting.push_back(called);
            if (isResultWritten && (function->result.isReference || function->result.pointers > 0))
                visitExpressionsIn(function->body, [&](const Expression& part) { ofCalls.insert({{part.name.word}}); });
        }
    }
    const std::optional<Value> self = frame().self;
    for (const Place& place : ofCalls) {
        const std::string& word = place.path[0];
        for (std::optional<Value> part = self; part; part = derivedFrom(*part))
            if (const auto member = word == "this" ? part : fieldOf(*part, word))
                invalidatePlace(*member, place, cause);
        for (const auto& [declared, value] : statics_)
            if (declared->name == word && !declared->type.isConst)
                invalidatePlace(value, place, cause);
        invalidateUndeclared(place);
    }
    for (const Place& place : effects.places)
        invalidateUndeclared(place);
    memory.spend(static_cast<long>(globals_.size() / 32));
    for (std::size_t i = 0; i < globals_.size() && !ofCalls.empty(); ++i) {
        const std::string& word = globals_[i].declared->name;
        for (auto place = ofCalls.lower_bound({{word}, Access::Copied});
             place != ofCalls.end() && place->path[0] == word; ++place)
            invalidatePlace(globals_[i].value, *place, cause);
    }
}

bool Evaluator::isCertain() const {
    return memory.uncertainBranch.below == 0 && !isStateMadeUp_;
}

void Evaluator::giveUpOn(const Statement& statement, const Stuck& stuck) {
    memory.spend(20 + (statement.span.end - statement.span.begin) / 16);
    ++givenUp_;
    run_.drawing.isComplete &= isInTrial_;
    const Number cause = stuck.cause.isKnown() ? memory.ledger.unknown(stuck.why) : stuck.cause;
    if (stuck.cause.isKnown())
        skip(statement.span, stuck.why);
    if (stuck.isMistake && isCertain())
        remark(RemarkKind::Mistake, statement.span, stuck.why);
    EffectFinder finder = effectFinder();
    finder.add(statement);
    invalidate(finder.effects, cause);
    if (statement.action == Action::Declare || statement.action == Action::Unreadable)
        declareUnknown(statement, finder.effects, cause);
    if (holdsAny(statement, Action::Return, "return"))
        mayHaveReturned(cause);
    const bool isLoop = statement.action >= Action::While && statement.action <= Action::ForEach;
    if (loops_ > 0 && !isLoop &&
        (holdsAny(statement, Action::Continue, "continue") ||
         (statement.action != Action::Switch && holdsAny(statement, Action::Break, "break")))) {
        mayHaveLeftLoop_ = cause;
        memory.uncertainBranch = {memory.top(), cause};
    }
    if (holdsAny(statement, std::nullopt, "goto"))
        mayHaveJumped(statement, cause);
}

void Evaluator::declareUnknown(const Statement& statement, const Effects& effects, const Number& cause) {
    const std::vector<Variable>& scope = scopes_ == 0 ? globals_ : locals_;
    const auto isLast = [&](const Declarator& variable) {
        return !scope.empty() && scope.back().declared == &variable;
    };
    const auto last = std::find_if(statement.variables.begin(), statement.variables.end(), isLast);
    for (auto variable = last == statement.variables.end() ? statement.variables.begin() : last + 1;
         variable != statement.variables.end(); ++variable) {
        const Name& written = variable->type;
        const bool isAlias = written.isReference || written.pointers > 0 || written.word == "auto";
        const Type* type = memory.types.simple(TypeKind::Unknown);
        try {
            type = isAlias || (!written.extents.empty() && written.extents[0].form == Form::Missing) ? type
                                                                                                     : typeOf(written);
        } catch (const Stuck&) { // its type is what could not be evaluated
        }
        const Value value = memory.allocate(type, cause);
        if (value.is(TypeKind::Unknown)) {
            memory.opaqueValueOf(value).remembers = written.word == "auto" && !written.isReference;
            for (const Place& place : effects.places)
                if (const auto target = variableNamed(place.path[0]); target && place.access == Access::Passed)
                    mayReach(value, *target);
            if (const auto whole = statement.action == Action::Unreadable ? variableNamed("[…]") : std::nullopt)
                mayReach(value, *whole); // a name in a loop's structured binding may be a pointer
        } else if (value.is(TypeKind::Vector) || value.is(TypeKind::Record)) {
            invalidate(value, cause);
        }
        add({&*variable, value});
    }
}

/// After a goto, any line of the function may have been run, or may be left out.
void Evaluator::mayHaveJumped(const Statement& statement, const Number& cause) {
    const Function* function = frame().function;
    EffectFinder finder = effectFinder(true);
    for (const Statement& part : function ? function->body.parts : program.statements)
        finder.add(part);
    invalidate(finder.effects, cause);
    const auto jump = std::find(statement.words.begin(), statement.words.end(), "goto");
    const std::string rest = function ? program.textOf({statement.span.end, function->span.end}) : "";
    const bool isForwards = statement.words.end() - jump > 1 && containsAny(rest, {*(jump + 1) + ":"});
    const std::vector<Variable> variables(function ? locals_.begin() + frame().firstVariable : globals_.begin(),
                                          function ? locals_.end() : globals_.end());
    for (const Variable& variable : variables)
        if (!isForwards && variable.ownsValue) // it may have been declared again, with another value
            invalidate(variable.value, cause);
    memory.uncertainBranch = frame().uncertainBranch = {memory.top(), cause};
}

} // namespace viewlab::cpp
