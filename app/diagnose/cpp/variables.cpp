// The life of a variable: its first value, its place in a scope, and its end.

#include "base/limits.hpp"
#include "diagnose/cpp/evaluator.hpp"
#include "diagnose/cpp/library.hpp"
#include "diagnose/cpp/words.hpp"
#include "text/text.hpp"
#include "text/translation.hpp"

namespace viewlab::cpp {
namespace {

/// Such a part has a constructor that we have not seen, which may well set it.
bool holdsUndefinedType(const Program& program, const Type& type) {
    if (type.is(TypeKind::Matrix))
        return type.family == Family::Glm && !program.mentions("glm") && program.mentions("#include");
    return type.is(TypeKind::Unknown) || (type.is(TypeKind::Array) && holdsUndefinedType(program, *type.element)) ||
           std::any_of(type.fields.begin(), type.fields.end(),
                       [&](const Field& field) { return holdsUndefinedType(program, *field.type); });
}

bool isEigenFormula(const Expression& written) {
    return written.form == Form::Binary || written.form == Form::Prefix ||
           (written.form == Form::Call && written.parts[0].form == Form::Member &&
            isAmong(written.parts[0].name.word,
                    {"inverse", "cwiseProduct", "homogeneous", "hnormalized", "cast", "asDiagonal"}));
}

} // namespace

Value Evaluator::initialValue(const Declarator& variable) {
    const Values arguments = operands(variable.values);
    const Values* items = arguments.size() == 1 ? itemsOf(arguments[0]) : nullptr;
    if (variable.type.isReference && !variable.type.isConst && arguments.size() == 1 &&
        arguments[0].is(TypeKind::Unknown))
        return arguments[0];
    if (variable.type.isReference && arguments.size() == 1 && variable.values[0].form == Form::Call &&
        arguments[0].address < 0 &&
        isAmong(variable.values[0].parts[0].name.word, {"min", "max", "clamp"})) // it is one of the arguments
        throw Stuck{tr("viewlab does not evaluate {}.", variable.values[0].parts[0].name.word)};
    if (variable.type.isReference && variable.type.isConst && variable.type.word != "auto" && arguments.size() == 1 &&
        arguments[0].isView)
        return copyOf(converted(arguments[0], typeOf(variable.type)));
    if (variable.type.isReference && arguments.size() == 1 && !items)
        return converted(arguments[0], variable.type.extents.empty() ? typeOf(variable.type) : arguments[0].type);
    if (variable.type.word == "auto" && arguments.size() == 1 && !items)
        return arguments[0].isView
                   ? arguments[0]
                   : copiedFromVariable(decayed(arguments[0])); // a block stays a window into its matrix
    const Type* type = typeOf(variable.type);
    if (!variable.type.extents.empty() && variable.type.extents[0].form == Form::Missing && items &&
        type->is(TypeKind::Pointer)) {
        const bool isFlat = !items->empty() && items->front().is(TypeKind::Number);
        const int each = isFlat ? std::max(type->element->size, 1) : 1;
        const int count = (static_cast<int>(items->size()) + each - 1) / each;
        if (count > limits::codeArrayNumbers / std::max(type->element->size, 1))
            throw Stuck{tr("The array has more than {} numbers.", limits::codeArrayNumbers)};
        type = memory.types.arrayOf(type->element, count);
    }
    if (type->is(TypeKind::Unknown) &&
        (variable.initialiser != Initialiser::Equals || (items && items->size() != 16))) {
        const Reason why(phrase("The type {} is not in the paste."), variable.type.word);
        if (const std::vector<const Function*> alike = functionsNamed(variable.name);
            !alike.empty() && alike[0]->owner.empty() && variable.initialiser == Initialiser::Brackets) {
            const std::string stray = tr("'{}' stands before the call of {}.", variable.type.word, variable.name);
            for (const Value& argument : arguments)
                invalidate(argument, memory.ledger.unknown(stray));
            throw Stuck{stray};
        }
        if (variable.type.pointers == 0 && !isLibraryScope(variable.type.scopeWord()))
            noteUnreadCode(*this, variable.type.word); // its constructor
        if (arguments.size() == 16 && !type->isOfLibrary)
            return copyOf(constructed(type, arguments));
        const bool isDiagonal = !items && arguments.size() == 1 && arguments[0].is(TypeKind::Number) &&
                                memory.read(arguments[0]).value == 1 && memory.read(arguments[0]).isKnown() &&
                                lowerCase(variable.type.word).starts_with("mat") && !type->isOfLibrary;
        if (isDiagonal)
            assume(variable.span,
                   {phrase("{}(1) is not in the paste, and is taken to be the identity."), variable.type.word});
        if (isDiagonal || (items && isAllZeros(arguments[0]) && !type->isOfLibrary)) {
            const Value zeroed = missing(variable.name, why);
            memory.opaqueValueOf(zeroed).isZeroed = true;
            memory.opaqueValueOf(zeroed).diagonal = isDiagonal;
            return zeroed;
        }
        skip({0, variable.values.empty() ? variable.span.end : variable.values.back().span.end + 1, variable.span.line},
             why);
        for (const Expression& element : variable.type.arguments) // a container makes its elements
            if (!arguments.empty())
                invalidate(Effects{{}, {element.name.word}}, memory.ledger.unknown(why));
        return unknownObject(type, arguments, missing(variable.name, why));
    }
    if (variable.type.isExtern && arguments.empty()) { // the linker has found no one definition
        const Reason why(phrase("{} is not in the paste."), variable.name);
        const Value value = memory.allocate(
            type, memory.ledger.unknown({UnknownKind::Missing, why, variable.name, variable.span.line, type->size}));
        takeGiven(value, variable.name);
        return value;
    }
    const bool isZeroed = variable.type.isStatic || (scopes_ == 0 && !isFragment_ && (main_ || type->size > 4));
    auto [unset, isNew] = unsetReasons_.try_emplace(&variable);
    const bool mayBeSet = isNew && holdsUndefinedType(program, *type);
    if (isNew && !isZeroed && (arguments.empty() || type->is(TypeKind::Record) || type->is(TypeKind::Matrix)))
        unset->second = memory.ledger.unknown(
            {scopes_ == 0 && type->size <= 4 ? UnknownKind::Missing
             : mayBeSet                      ? UnknownKind::Other
                                             : UnknownKind::Unset,
             {mayBeSet ? phrase("How {} starts depends on a constructor that is not in the paste.")
                       : phrase("{} is used, or a part of it is, before it has been given a value."),
              variable.name},
             variable.name,
             variable.span.line,
             type->size});
    const Value value = memory.allocate(type, unset->second);
    initialise(value, arguments, variable.initialiser == Initialiser::None ? Start::Default : Start::Given);
    if (variable.initialiser == Initialiser::None && !isZeroed && !type->is(TypeKind::Record))
        takeGiven(value, variable.name);
    return value;
}

void Evaluator::declare(const Declarator& variable) {
    spaceOfDeclaration_ = variable.space;
    const auto kept = variable.type.isStatic ? statics_.find(&variable) : statics_.end();
    const Value value = kept == statics_.end() ? initialValue(variable) : kept->second;
    if (variable.type.isStatic && !variable.type.isConst && kept == statics_.end() &&
        skippedCalls_.contains(frame().function))
        invalidate(value, skippedCalls_[frame().function]);
    // Each instance of a template has its own.
    if (variable.type.isStatic &&
        staticBindings_.try_emplace(&variable, frame().bindings).first->second != frame().bindings)
        throw Stuck{tr("viewlab cannot tell which {} is meant here.", variable.name)};
    if (variable.type.isStatic && kept == statics_.end()) { // what an uncertain call does to it may not have happened
        const UncertainBranch& branch = memory.uncertainBranch;
        const bool isKept = branch.below == 0 || variable.type.isConst || value.address < 0;
        statics_.emplace(&variable, isKept ? value : memory.allocate(value.type, branch.cause));
    }
    Variable declared{&variable, value, !variable.type.isReference && !variable.type.isStatic};
    if (variable.type.word == "auto" && value.type->isEigen() && variable.values.size() == 1 &&
        isEigenFormula(variable.values[0])) {
        declared.operands = std::make_shared<std::vector<std::pair<Value, Entries>>>();
        const std::function<std::optional<Value>(const Expression&)> placeNamed = [&](const Expression& part) {
            const auto whole = part.form == Form::Member ? placeNamed(part.parts[0]) : std::nullopt;
            if (whole && whole->is(TypeKind::Pointer))
                return memory.read(*whole).isKnown() ? fieldOf(memory.element(*whole, 0), part.name.word)
                                                     : std::nullopt;
            return whole                     ? fieldOf(*whole, part.name.word)
                   : part.form == Form::Name ? variableNamed(part.name.word)
                                             : std::nullopt;
        };
        visitExpression(variable.values[0], [&](const Expression& part) {
            if (const auto operand = placeNamed(part); operand && operand->type->isEigen())
                declared.operands->emplace_back(*operand, memory.load(*operand));
        });
    }
    add(declared);
    if (variable.initialiser == Initialiser::None)
        return;
    for (const Argument& other : options_.varied)
        if (std::size_t next = 0; other.line == variable.span.line && other.name == variable.name)
            memory.forEachCell(value, [&](const Value& cell) {
                memory.write(cell, {other.numbers[next++ % other.numbers.size()], NumberKind::Double});
            });
    show(variable.span, value, true);
    if (isOutermost() && run_.values.size() < 200)
        run_.values.push_back({variable.name, numbersIn(value), "", variable.span.line});
}

void Evaluator::add(const Variable& variable) {
    Variable& added = (scopes_ == 0 ? globals_ : locals_).emplace_back(variable);
    added.value.isVariable = true;
    const Name& written = variable.declared->type;
    // Before auto or a smart pointer, const is about the pointer itself.
    const bool isPointerConst = added.value.is(TypeKind::Pointer) && written.pointers + written.extents.size() == 0;
    const bool keepsConst = written.word == "auto" && (written.isReference || added.value.is(TypeKind::Pointer));
    const bool mayPoint = added.value.is(TypeKind::Unknown) && (written.word == "auto" || !written.arguments.empty());
    added.value.isConst = (written.isConst && !isPointerConst && !mayPoint) || (keepsConst && variable.value.isConst);
}

void Evaluator::leaveScope(std::size_t firstVariable, bool isLeftNormally, bool destroys) {
    const std::vector<Variable> ended(locals_.begin() + std::min(firstVariable, locals_.size()), locals_.end());
    locals_.resize(locals_.size() - ended.size());
    // What main's objects do as they end comes after all drawing.
    const bool endsProgram = frames_.size() == 2 && frame().function == main_ && scopes_ == 1;
    for (auto variable = ended.rbegin(); variable != ended.rend() && isLeftNormally && destroys && !endsProgram;
         ++variable)
        if (variable->ownsValue)
            destroy(variable->value);
    for (const Variable& variable : ended) {
        const Declarator& declared = *variable.declared;
        const bool isSmall = variable.value.is(TypeKind::Number) || variable.value.is(TypeKind::Text);
        if (isSmall || (!variable.ownsValue && !declared.type.isStatic))
            continue;
        const std::size_t noted = run_.matrices.size();
        noteVariable(declared.name, declared.span.line, variable.value);
        for (std::size_t i = noted; i < run_.matrices.size() && !isLeftNormally; ++i)
            run_.matrices[i].unknownReason =
                memory.ledger.unknown(tr("The run ended before this had its last value.")).unknownReason;
        if (variable.value.is(TypeKind::Array) && variable.ownsValue && !variable.value.type->ownsStorage) {
            const Number gone = memory.ledger.unknown(
                {UnknownKind::Unset,
                 {phrase("{} is a local array, and is gone once its function has returned."), declared.name},
                 declared.name,
                 declared.span.line});
            for (int i = 0; i < variable.value.type->size; ++i)
                memory.cell(variable.value.address + i).unknownReason = gone.unknownReason;
        }
    }
}

} // namespace viewlab::cpp
