// Making and copying objects of the paste's own classes, and filling them from braces.

#include "diagnose/cpp/evaluator.hpp"
#include "text/translation.hpp"

namespace viewlab::cpp {

/// Inner braces may be left out, so a part takes as many items as it needs.
void Evaluator::fillFromList(const Value& target, const List& list, std::size_t& next) {
    const Deeper deeper(*this);
    const auto isAggregate = [&](const Type* type) {
        return type->is(TypeKind::Array) || (type->is(TypeKind::Record) && constructorsOf(type).empty());
    };
    const std::vector<Field>& fields = target.type->fields;
    const bool isDesignated = next < list.designators.size() && !list.designators[next].empty();
    if (isDesignated || next >= list.items.size())
        initialise(target, {}, Start::Zeroed);
    for (; isDesignated && next < list.items.size(); ++next) {
        const auto field = fieldOf(target, list.designators[next]);
        if (!field)
            throw Stuck{tr("It names a field that viewlab cannot find.")};
        initialise(*field, {list.items[next]}, Start::Given);
    }
    for (const Field& field : fields) // a default may depend on the fields that were named
        if (isDesignated && field.declared && !field.declared->values.empty() &&
            std::count(list.designators.begin(), list.designators.end(), field.name) == 0)
            initialiseByDefault(target, field, Start::Zeroed);
    if (next >= list.items.size())
        return;
    std::size_t index = 0;
    memory.forEachPart(target, [&](const Value& part) {
        const Field* field = target.is(TypeKind::Record) ? &fields[index++] : nullptr;
        if (next >= list.items.size())
            field ? initialiseByDefault(target, *field, Start::Zeroed) : initialise(part, {}, Start::Zeroed);
        else if (const Value& item = list.items[next]; isAggregate(part.type) && !itemsOf(item) &&
                                                       item.type != part.type &&
                                                       !(item.is(TypeKind::Unknown) && part.is(TypeKind::Record)))
            fillFromList(part, list, next);
        else if (field)
            initialiseField(target, *field, {list.items[next++]});
        else
            initialise(part, {list.items[next++]}, Start::Given);
    });
}

/// A field that is a reference is kept as a pointer.
void Evaluator::initialiseField(const Value& object, const Field& field, const Values& arguments) {
    const Value part = object.part(field.type, field.offset);
    if (!field.declared || !field.declared->type.isReference || arguments.size() != 1)
        return initialise(part, arguments, Start::Given);
    const Values* items = itemsOf(arguments[0]);
    const Value& target = items && items->size() == 1 ? items->front() : arguments[0];
    if (part.is(TypeKind::Unknown)) {
        memory.opaqueValueOf(part).remembers = false;
        if (target.is(TypeKind::Unknown))
            memory.opaqueValueOf(part).held = target;
        return mayReach(part, target);
    }
    assign(part, target.is(TypeKind::Unknown)
                     ? target
                     : memory.pointerTo(target.address < 0 ? copyOf(converted(target, field.type->element))
                                                           : converted(target, field.type->element)));
}

void Evaluator::initialiseByDefault(const Value& object, const Field& field, Start start) {
    if (!field.declared || field.declared->initialiser == Initialiser::None)
        return initialise(object.part(field.type, field.offset), {}, start);
    const InFrame inClass(*this, frame().function, object);
    initialiseField(object, field, operands(field.declared->values));
}

void Evaluator::initialiseFields(const Value& target, const Function* constructor) {
    for (const Field& field : target.type->fields) {
        const auto isItsValue = [&](const Declarator& value) {
            return field.declared ? value.name == field.name
                                  : typeNamed({value.name}) == field.type ||
                                        (field.type->record && field.type->record->name.word == value.name);
        };
        const Declarator* given = nullptr;
        for (std::size_t i = 0; constructor && i < constructor->memberValues.size(); ++i)
            given = isItsValue(constructor->memberValues[i]) ? &constructor->memberValues[i] : given;
        const Value part = target.part(field.type, field.offset);
        const UncertainBranch before = memory.uncertainBranch;
        try {
            if (field.declared && field.name.empty())
                initialiseFields(part, constructor);
            else if (given)
                initialiseField(target, field, operands(given->values));
            else if (!target.type->record->isUnion || (field.declared && !field.declared->values.empty()))
                initialiseByDefault(target, field, Start::Default);
        } catch (const Stuck& stuck) { // the other fields are not lost with it
            if (stuck.isMistake || !constructor || !(given || field.declared))
                throw;
            memory.uncertainBranch = before;
            const Number cause = stuck.cause.isKnown() ? memory.ledger.unknown(stuck.why) : stuck.cause;
            EffectFinder finder = effectFinder();
            Expression making{
                .form = Form::Call,
                .parts = {{.form = Form::Name, .name = {field.type->record ? field.type->record->name.word : "vec"}}}};
            for (const Expression& value : (given ? given : field.declared)->values)
                making.parts.push_back(value);
            finder.add(making);
            invalidate(finder.effects, cause);
            invalidate(part, cause);
        }
    }
}

const Function* Evaluator::copierOf(const Type* type, bool isAssignment) {
    for (const Function* function : isAssignment ? methodsOf(type, "operator=") : constructorsOf(type))
        if (const std::vector<Declarator>& takes = function->parameters;
            function->hasBody && takes.size() == 1 && !takes[0].type.isRvalue &&
            (takes[0].type.word == type->record->name.word || program.aliases.contains(takes[0].type.word)) &&
            typeWith(takes[0].type, type->bindings) == type)
            return function;
    return nullptr;
}

void Evaluator::copyObject(const Value& target, const Value& source, bool isAssignment) {
    if (!source.isVariable || !target.type->hasOwnCopy)
        return copyCells(target, source);
    const Deeper deeper(*this);
    if (const Function* own = target.is(TypeKind::Record) ? copierOf(target.type, isAssignment) : nullptr) {
        invoke({own, target.type->bindings}, target, {source}, own->span);
    } else if (target.is(TypeKind::Vector)) {
        if (target.address == source.address)
            return;
        const Value before = {source.type, -1, memory.read(source)};
        copyCells(target, source);
        for (int i = 0; memory.read(target).isKnown() && i < memory.lengthOf(target); ++i)
            copyObject(memory.element(target, i), memory.element(before, i), false);
    } else {
        memory.forEachPart(target, [&](const Value& part) {
            copyObject(part, source.part(part.type, part.address - target.address), isAssignment);
        });
    }
}

Value Evaluator::copiedFromVariable(const Value& value) {
    if (!value.isVariable || !value.type->hasOwnCopy)
        return copyOf(value);
    const Value copy = memory.allocate(
        value.type,
        memory.ledger.unknown({UnknownKind::Unset, phrase("The constructor does not set all the numbers.")}));
    copyObject(copy, value, false);
    mayBeDestroyed(copy);
    return copy;
}

void Evaluator::initialiseRecord(const Value& target, const Values& arguments, Start start) {
    const Values* items = arguments.size() == 1 ? itemsOf(arguments[0]) : nullptr;
    const auto isItsKind = [&](const Values& given) {
        return given.size() == 1 && given[0].is(TypeKind::Record) &&
               partCalled(given[0], target.type->record->name.word) && relativeOf(given[0], target.type);
    };
    if (isItsKind(arguments))
        return copyObject(target, converted(arguments[0], target.type), false);
    const std::vector<const Function*> constructors = constructorsOf(target.type);
    const Bindings& bindings = target.type->bindings;
    const auto takesList = [](const Function* function) {
        return function->parameters.size() == 1 && function->parameters[0].type.word == "initializer_list";
    };
    const bool passesList =
        items && !items->empty() && std::any_of(constructors.begin(), constructors.end(), takesList);
    const Values& passed = items && !passesList ? *items : arguments;
    if (isItsKind(passed))
        return copyObject(target, converted(passed[0], target.type), false);
    if (const Choice choice = choose(constructors, passed, bindings); choice.function) {
        invoke(choice, target, passed, choice.function->span);
        return;
    }
    if (const Choice choice = items && !items->empty() ? choose(constructors, arguments, bindings) : Choice();
        choice.function && choice.function->parameters[0].type.word != choice.function->name) {
        invoke(choice, target, arguments, choice.function->span); // as in Matrix({…})
        return;
    }
    const auto isBare = [](const Function* function) {
        return function->parameters.empty() || !function->parameters[0].values.empty();
    };
    if (passed.empty() && std::none_of(constructors.begin(), constructors.end(), isBare)) {
        if (start != Start::Default)
            memory.forEachCell(target, [&](const Value& cell) {
                cell.is(TypeKind::Unknown) ? void() : memory.write(cell, {0, cell.type->number});
            });
        return initialiseFields(target, nullptr);
    }
    const auto lendsConstructors = [&](const Name& base) {
        return program.namespaces.contains(base.word + "::" + base.word);
    };
    const std::vector<Name>& bases = target.type->record->bases;
    if (const auto base = std::find_if(bases.begin(), bases.end(), lendsConstructors);
        base != bases.end() && constructors.empty()) {
        for (const Field& field : target.type->fields)
            &field - target.type->fields.data() == base - bases.begin()
                ? initialiseField(target, field, arguments)
                : initialiseByDefault(target, field, Start::Default);
        return;
    }
    if (!constructors.empty()) {
        const Number cause =
            memory.ledger.unknown(tr("This constructor of {} is not in the paste.", target.type->record->name.word));
        invalidate(unknownObject(target.type, passed, memory.unknown(cause)), cause);
        invalidate(Effects{{}, {target.type->record->name.word}}, cause);
        return invalidate(target, cause);
    }
    std::size_t next = 0;
    fillFromList(target, items ? lists_.at(static_cast<std::size_t>(arguments[0].number.value)) : List{arguments},
                 next);
    if (next < passed.size())
        throw Stuck{tr("It has more values than its type has room for.")};
}

} // namespace viewlab::cpp
