// Which variable a name means, and which ones a lambda takes along.

#include "diagnose/cpp/algebra.hpp"
#include "diagnose/cpp/evaluator.hpp"
#include "diagnose/cpp/library.hpp"
#include "text/translation.hpp"

namespace viewlab::cpp {

int Evaluator::fitOfSpace(std::string_view space, std::string_view scope) const {
    if (space.empty())
        return scope.empty() ? 3 : scope == "::" || program.lenders.contains(scope) ? 2 : 1;
    const Frame& here = frames_.back();
    const std::string_view innermost = !scope.empty()                                   ? scope
                                       : here.function && !here.function->owner.empty() ? here.function->owner
                                       : here.self && here.self->type->record ? here.self->type->record->name.word
                                       : here.function                        ? here.function->space
                                                                              : spaceOfDeclaration_;
    // Each space comes before its bases, and those before the space around it.
    constexpr int mostSpaces = 32;
    std::vector<std::string_view> spaces{innermost};
    std::string_view outer = innermost;
    for (int i = 0; i < static_cast<int>(spaces.size()) && i < mostSpaces; ++i) {
        if (spaces[i] == space)
            return nearFit + mostSpaces - i;
        for (auto [lender, end] = program.lenders.equal_range(spaces[i]); lender != end; ++lender)
            if (std::count(spaces.begin(), spaces.end(), lender->second) == 0)
                spaces.push_back(lender->second);
        if (const auto next = program.outerSpaces.find(outer); i + 1 == static_cast<int>(spaces.size()) &&
                                                               scope.empty() && next != program.outerSpaces.end() &&
                                                               next->second != outer)
            spaces.push_back(outer = next->second);
    }
    return !scope.empty()                                   ? 1
           : here.function && space == here.function->space ? nearFit
           : program.namespaces.contains(space)             ? 2
                                                            : 1;
}

Value Evaluator::currentValue(const Variable& variable) {
    for (std::size_t i = 0; variable.operands && i < variable.operands->size(); ++i)
        if (const auto& [operand, before] = (*variable.operands)[i];
            numbersOf(memory.load(operand)) != numbersOf(before))
            invalidate(
                variable.value,
                memory.ledger.unknown(
                    tr("Under auto, Eigen keeps the formula of {}, and an operand has changed since. Give it its type.",
                       variable.declared->name)));
    return variable.value;
}

std::optional<Value> Evaluator::variableNamed(const std::string& word, std::string_view scope, int line) {
    for (std::size_t i = locals_.size(); scope.empty() && i-- > frame().firstVariable;)
        if (locals_[i].declared->name == word)
            return currentValue(locals_[i]);
    if (const std::optional<Value>& self = frame().self) {
        if (word == "this")
            return memory.pointerTo(*self);
        if (const auto object = scope.empty() ? self : partCalled(*self, scope))
            if (const auto field = fieldOf(*object, word))
                return field;
    }
    if (const Binding* binding = bindingNamed(word); binding && !binding->type)
        return memory.valueOf(Number{static_cast<double>(binding->number)});
    memory.stepsTaken += static_cast<long>(globals_.size() / 32);
    const Variable* best = nullptr;
    bool isAmbiguous = false;
    const auto sees = [&](int declared) { return program.sees(line > 0 ? line : memory.ledger.line, declared); };
    const auto fit = [&](const Declarator& global) {
        return std::pair(fitOfSpace(global.space, scope), sees(global.span.line));
    };
    for (const Variable& global : globals_)
        if (global.declared->name == word && (global.declared->localTo == 0 || sees(global.declared->localTo)) &&
            (!best || fit(*global.declared) >= fit(*best->declared))) {
            isAmbiguous = best && fit(*global.declared) == fit(*best->declared) &&
                          (isAmbiguous || global.declared->space != best->declared->space);
            best = &global;
        }
    for (std::size_t i = 0; best && scope.empty() && i < globals_.size() && program.mentions("using");
         ++i) // a using declaration, somewhere
        if (const Declarator& other = *globals_[i].declared;
            other.name == word && &other != best->declared && program.namespaces.contains(other.space + "::" + word))
            isAmbiguous = true;
    // Each instance of a template has its own static members, and a specialisation has others.
    for (std::size_t i = 0; best && !best->declared->space.empty() && i < program.records.size(); ++i)
        if (const Record& record = *program.records[i]; record.name.word == best->declared->space)
            isAmbiguous |=
                (!record.templateNames.empty() && !best->declared->type.isConst) || !record.name.arguments.empty();
    if (isAmbiguous) {
        Value either =
            memory.unknown(memory.ledger.unknown(Reason(phrase("viewlab cannot tell which {} is meant here."), word)));
        for (const Variable& global : globals_)
            if (global.declared->name == word)
                mayReach(either, global.value);
        either.isVariable = true;
        return either;
    }
    return best ? std::optional(currentValue(*best)) : std::nullopt;
}

Value Evaluator::lookUp(const Name& name) {
    if (const auto variable = variableNamed(name.word, name.isGlobal ? "::" : name.scopeWord(), name.line))
        return *variable;
    if (const auto constant = libraryConstant(*this, name))
        return *constant;
    if (const std::optional<Value>& self = frame().self; self && self->is(TypeKind::Unknown) && name.scope.empty())
        return partOfOpaque(*self, "." + name.word);
    if (const std::vector<const Function*> own = functionsNamed(name.word);
        own.size() == 1 && own[0]->hasBody && own[0]->templateNames.empty() && !isLibraryScope(name.scopeWord()) &&
        (!isMethod(*own[0]) || own[0]->result.isStatic) && !isFragment_)
        return lambdaOf({own[0]});
    return undeclared(name.scope.empty() ? name.word : name.scope.front().word + "::" + name.word);
}

Value Evaluator::evaluateLambda(const Expression& expression) {
    Closure closure{expression.lambda.get(), {locals_.begin() + frame().firstVariable, locals_.end()}, frame().self};
    if (isFragment_ && frames_.size() == 1)
        closure.variables.insert(closure.variables.begin(), globals_.begin(), globals_.end());
    const std::vector<Declarator>& captures = expression.lambda->memberValues;
    for (const Declarator& capture : captures)
        if (!capture.values.empty())
            closure.variables.push_back({&capture, initialValue(capture)});
    const auto isShared = [&](const Variable& variable) {
        const auto named = std::find_if(captures.begin(), captures.end(), [&](const Declarator& capture) {
            return capture.name == variable.declared->name;
        });
        return named != captures.end() ? named->type.isReference
                                       : expression.sign != "=" || variable.declared->type.isStatic;
    };
    closure.firstCopy =
        std::stable_partition(closure.variables.begin(), closure.variables.end(), isShared) - closure.variables.begin();
    return lambdaOf(std::move(closure));
}

Value Evaluator::lambdaOf(Closure closure) {
    memory.spend(1 + static_cast<long>(closure.variables.size()));
    for (std::size_t i = 0; i < closure.variables.size(); ++i) {
        Variable& variable = closure.variables[i];
        variable.ownsValue = false;
        if (i >= closure.firstCopy)
            variable.value = copyOf(variable.value);
        variable.value.isVariable = true;
    }
    closures_.push_back(std::move(closure));
    return memory.handle(TypeKind::Lambda, closures_.size() - 1);
}

} // namespace viewlab::cpp
