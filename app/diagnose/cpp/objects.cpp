// Making, copying and converting objects.

#include "base/limits.hpp"
#include "diagnose/cpp/evaluator.hpp"
#include "diagnose/cpp/library.hpp"
#include "text/translation.hpp"

namespace viewlab::cpp {

const Values* Evaluator::itemsOf(const Value& list) {
    return list.is(TypeKind::List) ? &lists_.at(static_cast<std::size_t>(list.number.value)).items : nullptr;
}

Value Evaluator::decayed(const Value& value) {
    if (!value.is(TypeKind::Array) || value.type->isStdArray)
        return value;
    return memory.pointerTo(value.part(value.type->element, 0));
}

std::optional<Value> Evaluator::ownConversion(const Value& object, TypeKind to) {
    const Function* found = nullptr;
    for (const auto& function : program.functions)
        if (object.is(TypeKind::Record) && function->hasBody && function->owner == object.type->record->name.word &&
            function->name.starts_with("operator ") && function->name.ends_with('*') == (to == TypeKind::Pointer)) {
            if (found && found->name != function->name)
                throw Stuck{tr("viewlab cannot tell which {} is meant here.", found->name)};
            found = function.get();
        }
    return found ? std::optional(decayed(invoke({found, object.type->bindings}, object, {}, found->span)))
                 : std::nullopt;
}

Number Evaluator::numberOf(const Value& value) {
    if (value.is(TypeKind::Number))
        return memory.read(value);
    const Deeper deeper(*this);
    if (const Value held = settled(value); held.type != value.type)
        return numberOf(held);
    if (value.is(TypeKind::Unknown)) {
        Number cause = dependenceOn(value);
        int& size = memory.ledger.reasonAt(cause.unknownReason).size;
        size = size == 0 ? 1 : size;
        cause.kind = NumberKind::Double;
        return cause;
    }
    if (value.is(TypeKind::Matrix) && value.type->size == 1)
        return memory.read(value.entry(0, 0));
    if (const Values* items = itemsOf(value); items && items->size() <= 1)
        return items->empty() ? Number() : numberOf(items->front());
    if (const auto result = ownConversion(value, TypeKind::Number))
        return numberOf(*result);
    throw Stuck{tr("It has something that is no number where one belongs.")};
}

int Evaluator::indexOf(const Value& value) {
    const Number index = memory.ledger.convert(NumberKind::Int, numberOf(value));
    if (!index.isKnown())
        throw Stuck{"", false, index};
    return static_cast<int>(index.value);
}

Value Evaluator::converted(const Value& value, const Type* type) {
    if (value.type == type || type->is(TypeKind::Void))
        return value;
    if (type->is(TypeKind::Unknown) && type->isOfLibrary && !value.is(TypeKind::Unknown))
        return constructed(type, {value});
    if (type->is(TypeKind::Unknown)) {
        const bool isWholeNumber = value.is(TypeKind::Number) && isWhole(value.type->number);
        if (const Number given = value.is(TypeKind::Number) ? memory.read(value) : Number();
            given.isKnown() && given.value != std::trunc(given.value))
            assume({0, 0, memory.ledger.line},
                   phrase("A type that is not in the paste is taken to keep the fraction of a number."));
        return itemsOf(value)  ? constructed(type, {value})
               : isWholeNumber ? memory.valueOf(memory.ledger.convert(NumberKind::Undeclared, memory.read(value)))
                               : value;
    }
    if (type->number == NumberKind::Bool && type->is(TypeKind::Number) &&
        (value.is(TypeKind::Pointer) || value.is(TypeKind::Lambda) || wordsOf(value)))
        return memory.valueOf(
            memory.ledger.convert(NumberKind::Bool, value.is(TypeKind::Pointer) ? memory.read(value) : Number{1}));
    if (type->is(TypeKind::Number))
        return memory.valueOf(memory.ledger.convert(type->number, numberOf(value)));
    if (type->is(TypeKind::Pointer) && !itemsOf(value)) {
        const Value pointer = ownConversion(value, TypeKind::Pointer).value_or(decayed(value));
        if (pointer.is(TypeKind::Unknown) || pointer.is(TypeKind::Text))
            return pointer;
        Number address = pointer.is(TypeKind::Pointer)
                             ? memory.read(pointer)
                             : Number{0, NumberKind::Address, numberOf(pointer).unknownReason};
        // malloc could not know the type, so its memory is laid out now.
        if (pointer.is(TypeKind::Pointer) && pointer.type->element->is(TypeKind::Void) && address.bytesReserved > 0) {
            const int count = address.bytesReserved / std::max(type->element->bytes, 1);
            if (count > limits::codeArrayNumbers / std::max(type->element->size, 1))
                throw Stuck{tr("The array has more than {} numbers.", limits::codeArrayNumbers)};
            const auto [block, isNew] = laidOut_.try_emplace(address.low);
            if (isNew)
                block->second = memory
                                    .pointerTo(memory.allocate(memory.types.arrayOf(type->element, count),
                                                               memory.cell(address.low)))
                                    .number;
            address = block->second;
        }
        if (pointer.is(TypeKind::Pointer) && pointer.type->element->record && type->element->record &&
            pointer.type->element != type->element && address.isKnown() && address.high > 0)
            if (const auto relative = relativeOf(memory.element(pointer, 0), type->element))
                address.value = relative->address;
        return {.type = type, .number = address, .isConst = pointer.isConst};
    }
    if (const auto base = value.is(TypeKind::Record) ? relativeOf(value, type) : std::nullopt)
        return *base;
    const bool isAlikeMatrix = type->is(TypeKind::Matrix) && value.is(TypeKind::Matrix) &&
                               value.type->family == type->family && value.type->number == type->number &&
                               value.type->rows == type->rows && value.type->columns == type->columns &&
                               !type->isRowMajor && !value.type->isRowMajor;
    return isAlikeMatrix ? value : constructed(type, {value});
}

Value Evaluator::constructed(const Type* type, const Values& arguments) {
    if (type->is(TypeKind::Unknown)) {
        // Sixteen numbers are a matrix in some order, whoever's type it is.
        const Values* items = arguments.size() == 1 ? itemsOf(arguments[0]) : &arguments;
        while (items && items->size() == 1 && itemsOf(items->front()))
            items = itemsOf(items->front());
        const auto isFour = [&](const Value& item) { return itemsOf(item) && itemsOf(item)->size() == 4; };
        const bool isNested = items && items->size() == 4 && std::all_of(items->begin(), items->end(), isFour);
        if (!items || (items->size() != 16 && !isNested) || type->isOfLibrary)
            return unknownObject(
                type, arguments,
                memory.unknown(memory.ledger.unknown(phrase("It needs a type that is not in the paste."))));
        const Type* number = memory.types.number(NumberKind::Float);
        const Value grid = memory.allocate(isNested ? memory.types.arrayOf(memory.types.arrayOf(number, 4), 4, true)
                                                    : memory.types.arrayOf(number, 16, true));
        std::size_t next = 0;
        fillFromList(grid, {*items}, next);
        return grid;
    }
    if (type->is(TypeKind::Number) && arguments.size() == 1)
        return converted(arguments[0], type);
    const bool mayLeaveUnset = type->is(TypeKind::Record) || (type->is(TypeKind::Matrix) && arguments.size() != 1);
    const Value object = memory.allocate(
        type, mayLeaveUnset
                  ? memory.ledger.unknown({UnknownKind::Unset, phrase("The constructor does not set all the numbers.")})
                  : Number());
    initialise(object, arguments, Start::Given);
    if (type->is(TypeKind::Record))
        mayBeDestroyed(object);
    return object;
}

Value Evaluator::copyOf(const Value& value) {
    if (value.is(TypeKind::Unknown))
        return copyOfOpaque(value);
    if (value.is(TypeKind::Matrix) && !value.type->isRowMajor)
        return memory.valueOf(memory.load(value));
    if (value.is(TypeKind::Lambda) && program.mentions("mutable"))
        return lambdaOf(closureOf(value));
    if (value.type->kind > TypeKind::Unknown || value.is(TypeKind::Void))
        return value;
    const Value copy = memory.allocate(value.type);
    copyCells(copy, value);
    return copy;
}

void Evaluator::copyCells(const Value& target, const Value& source) {
    const Deeper deeper(*this);
    const Type& type = *target.type;
    if (type.is(TypeKind::Number) || type.is(TypeKind::Pointer)) {
        memory.write(target, memory.read(source));
    } else if (type.is(TypeKind::Unknown)) {
        hold(target, settled(source));
    } else if (type.is(TypeKind::Vector) && !memory.read(source).isKnown()) {
        invalidate(target, memory.read(source));
    } else if (type.is(TypeKind::Vector)) {
        const Value from{source.type, -1, memory.read(source)};
        const Value storage = memory.allocate(memory.types.arrayOf(type.element, memory.lengthOf(from)));
        for (int i = 0; i < storage.type->count; ++i)
            copyCells(memory.element(storage, i), memory.element(from, i));
        const Number old = memory.read(target);
        memory.write(target, memory.pointerTo(storage).number);
        if (old.isKnown())
            memory.move(old.low, std::min(old.high - old.low, storage.type->size), storage.address);
    } else if (type.ownsStorage) {
        memory.forEachPart(
            target, [&](const Value& part) { copyCells(part, source.part(part.type, part.address - target.address)); });
    } else {
        memory.spend(type.size / 8);
        for (int i = 0; i < type.size; ++i) {
            const Number number = memory.cell(source.address + i);
            memory.write(target.part(memory.types.number(number.kind), i), number);
        }
    }
}

void Evaluator::assign(const Value& target, const Value& source) {
    if (target.is(TypeKind::Unknown))
        return hold(target, source);
    if (target.address < 0)
        throw Stuck{tr("It assigns to something that is no variable.")};
    if (source.is(TypeKind::Unknown)) {
        const Number cause = dependenceOn(source);
        for (const Value& reached : memory.opaqueValueOf(source).reaches)
            if (!target.is(TypeKind::Number) && !target.is(TypeKind::Matrix))
                memory.loseTrackOf(reached);
        if (!target.is(TypeKind::Pointer))
            return invalidate(target, cause);
        if (target.address < memory.uncertainBranch.below)
            memory.loseTrackOf(target);
        memory.lose(target.address, cause);
        memory.cell(target.address).high = memory.cell(target.address).low;
        return;
    }
    if (target.is(TypeKind::Matrix))
        return assignMatrix(*this, target, source);
    const Value alike = converted(source, target.type);
    if (alike.type != target.type)
        throw Stuck{tr("It assigns a type that viewlab cannot convert.")};
    copyObject(target, alike, true);
}

void Evaluator::resize(const Value& vector, const Number& length, const Values& arguments) {
    const Type* element = vector.type->element;
    Number known = memory.ledger.joined(length, memory.read(vector));
    // Each new length copies it, so one that holds a mesh or a picture is soon given up on.
    if (known.isKnown() && (length.value < 0 || 4 * length.value * element->size > limits::codeArrayNumbers ||
                            (length.value > 40 && length.value == memory.lengthOf(vector) + 1))) {
        const Reason why(phrase("The vector has grown too long to follow."));
        skip({0, 0, memory.ledger.line}, why);
        known = memory.ledger.unknown(why);
    }
    if (!known.isKnown()) {
        const Number storage = memory.read(vector);
        for (int address = storage.low; address < storage.high; ++address)
            if (memory.cell(address).kind == NumberKind::Address)
                memory.loseTrackOf({memory.types.pointerTo(element), address});
        return memory.lose(vector.address, known);
    }
    const int count = static_cast<int>(length.value);
    const Value old{vector.type, -1, memory.read(vector)};
    const int kept = std::min(count, memory.lengthOf(old));
    if (kept == count) {
        Number shortened = old.number;
        shortened.high = shortened.low + count * element->size;
        if (vector.address < memory.uncertainBranch.below)
            shortened = memory.ledger.joined(shortened, memory.uncertainBranch.cause);
        return memory.write(vector, shortened);
    }
    const Value storage = memory.allocate(memory.types.arrayOf(element, count));
    for (int i = 0; i < count; ++i)
        i < kept ? copyCells(memory.element(storage, i), memory.element(old, i))
                 : initialise(memory.element(storage, i), arguments, Start::Zeroed);
    memory.write(vector, memory.pointerTo(storage).number);
    memory.move(old.number.low, kept * element->size, storage.address);
}

void Evaluator::initialiseVector(const Value& target, const Values& arguments) {
    const Values* items = arguments.size() == 1 ? itemsOf(arguments[0]) : nullptr;
    if (arguments.empty())
        return;
    if (arguments[0].type == target.type)
        return copyObject(target, arguments[0], false);
    resize(target, items ? Number{static_cast<double>(items->size())} : numberOf(arguments[0]));
    for (int i = 0, count = memory.read(target).isKnown() ? memory.lengthOf(target) : 0;
         i < count && (items || arguments.size() > 1); ++i)
        initialise(memory.element(target, i), {items ? (*items)[i] : arguments[1]}, Start::Given);
}

void Evaluator::initialise(const Value& target, const Values& arguments, Start start) {
    const Deeper deeper(*this);
    const Values* items = arguments.size() == 1 ? itemsOf(arguments[0]) : nullptr;
    if (arguments.size() == 1 && arguments[0].is(TypeKind::Unknown) && !target.is(TypeKind::Unknown)) {
        int& size = memory.ledger.reasonAt(dependenceOn(arguments[0]).unknownReason).size;
        size = size == 0 ? target.type->size : size;
        return assign(target, arguments[0]);
    }
    if (target.is(TypeKind::Record))
        return initialiseRecord(target, arguments, start);
    if (target.is(TypeKind::Vector))
        return initialiseVector(target, arguments);
    if (target.is(TypeKind::Matrix))
        return start == Start::Default && !setsItself(program, *target.type)
                   ? void()
                   : initialiseMatrix(*this, target, items ? *items : arguments);
    if (target.is(TypeKind::Array) && items) {
        std::size_t next = 0;
        const bool hasExtraBraces = target.type->isStdArray && items->size() == 1 && itemsOf(items->front());
        const List& list =
            lists_.at(static_cast<std::size_t>((hasExtraBraces ? items->front() : arguments[0]).number.value));
        fillFromList(target, list, next);
        if (next < list.items.size())
            throw Stuck{trCount("It has {} value, more than the array has room for.",
                                "It has {} values, more than the array has room for.", list.items.size()),
                        true};
    } else if (target.is(TypeKind::Array) && arguments.empty()) {
        if (start != Start::Default || !target.type->element->is(TypeKind::Number))
            memory.forEachPart(target, [&](const Value& part) { initialise(part, {}, start); });
    } else if (target.is(TypeKind::Unknown) && !arguments.empty()) {
        hold(target, arguments.size() == 1 && !items ? arguments[0] : constructed(target.type, arguments));
    } else if (items && items->size() <= 1) {
        initialise(target, *items, Start::Zeroed);
    } else if (arguments.size() == 1 && arguments[0].is(TypeKind::Text)) {
        invalidate(target, memory.ledger.unknown(tr("It is text.")));
    } else if (arguments.size() == 1 && !items && (!target.is(TypeKind::Array) || arguments[0].type == target.type)) {
        assign(target, arguments[0]);
    } else if (!arguments.empty()) {
        throw Stuck{tr("It has more values than its type has room for.")};
    } else if ((start != Start::Default || target.type->isOfLibrary) && !target.is(TypeKind::Unknown)) {
        memory.write(target, {0, target.type->number});
    }
}

} // namespace viewlab::cpp
