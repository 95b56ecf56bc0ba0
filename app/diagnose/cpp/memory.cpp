#include "diagnose/cpp/memory.hpp"

#include "base/limits.hpp"
#include "text/translation.hpp"

#include <cmath>

namespace viewlab::cpp {

void Memory::spend(long steps) {
    if ((stepsTaken += steps) > mostSteps)
        throw Halt{tr("viewlab stops here, after {} steps.", mostSteps)};
    if (top() > limits::codeNumbers || ledger.size() > 4 * static_cast<std::size_t>(limits::codeNumbers))
        throw Halt{tr("viewlab stops here, after {} numbers.", limits::codeNumbers)};
}

Value Memory::allocate(const Type* type, Number start) {
    const Value value{type, top(), {}, top(), top() + type->size};
    spend(1 + type->size / 4);
    cells_.resize(cells_.size() + type->size);
    prepare(value, start);
    return value;
}

void Memory::prepare(const Value& value, const Number& start) {
    if (value.is(TypeKind::Array) || value.is(TypeKind::Record) || value.is(TypeKind::Matrix)) {
        std::fill_n(cells_.begin() + value.address, value.type->size, start); // a union may end beyond its first member
        for (const Field& field : value.type->fields)
            if (field.isBase())
                derivedObjects[{value.address + field.offset, field.type}] = value;
        return forEachPart(value, [&](const Value& part) { prepare(part, start); });
    }
    Number& number = cell(value.address) = value.is(TypeKind::Number) || value.is(TypeKind::Pointer) ? start : Number();
    number.kind = value.type->number;
    if (value.is(TypeKind::Unknown)) {
        spend(8);
        number.value = static_cast<double>(opaqueValues_.size());
        opaqueValues_.push_back(
            {"", start.isKnown() ? ledger.unknown(phrase("It needs a type that is not in the paste.")) : start});
        opaqueValues_.back().age = value.address;
        opaqueValues_.back().remembers = !value.type->isOfLibrary;
    }
}

Value Memory::valueOf(const Number& number) {
    return {types.number(number.kind), -1, number};
}

Value Memory::valueOf(const Entries& entries) {
    const Value value = allocate(types.matrix(entries.family, entries.kind, entries.rows, entries.columns));
    store(value, entries);
    return value;
}

Value Memory::handle(TypeKind kind, std::size_t index) {
    return {types.simple(kind), -1, {static_cast<double>(index), NumberKind::Handle}};
}

Value Memory::pointerTo(const Value& value) {
    if (value.address < 0)
        throw Stuck{tr("It takes the address of something that has none.")};
    return {.type = types.pointerTo(value.type),
            .number = {static_cast<double>(value.address), NumberKind::Address, 0, 0, 0, value.low, value.high},
            .isConst = value.isConst};
}

Value Memory::opaque(std::string path, const Number& cause) {
    const Value value = allocate(types.simple(TypeKind::Unknown), cause);
    opaqueValues_.back().path = std::move(path);
    return value;
}

OpaqueValue& Memory::opaqueValueOf(const Value& value) {
    const Number index = value.address < 0 ? value.number : cell(value.address);
    if (index.kind != NumberKind::Handle || index.value >= static_cast<double>(opaqueValues_.size()))
        throw Stuck{tr("It needs a type that is not in the paste.")};
    return opaqueValues_[static_cast<std::size_t>(index.value)];
}

Number Memory::read(const Value& value) const {
    if (value.address < 0)
        return value.number;
    Number number = cells_.at(value.address);
    if (watchers > 0)
        accesses.push_back({value.address, false});
    const bool isZeroBytes =
        number.value == 0 && !std::signbit(number.value) && value.type->number != NumberKind::Handle;
    if (number.kind != value.type->number && number.isKnown() && !isZeroBytes)
        throw Stuck{tr("It reads the bytes of one type as another.")};
    number.kind = value.type->number;
    return number;
}

void Memory::write(const Value& target, const Number& number) {
    if (target.address < 0)
        throw Stuck{tr("It assigns to something that is no variable.")};
    Number written =
        ledger.stamped(target.is(TypeKind::Number) ? ledger.convert(target.type->number, number) : number, ledger.line);
    if (target.address < callersCellsAndLine.first)
        written = ledger.stamped(written, callersCellsAndLine.second);
    Number& old = cell(target.address);
    if (!old.isKnown() && newPlaceOf(target.address) > 0)
        return lose(target.address, Number(old));
    if (target.address < uncertainBranch.below && (old.value != written.value || !old.isKnown())) {
        written = ledger.joined(written, uncertainBranch.cause);
        written.hasLostTarget |= old.hasLostTarget;
        if (target.is(TypeKind::Pointer) && old.high > 0 && old.low != written.low) {
            lostTargets.emplace(old.low, old.high);
            written.hasLostTarget = true;
        }
    }
    if (old.isKnown() && !written.isKnown())
        lowestLost = std::min(lowestLost, target.address);

    if (watchers > 0 && old.value != written.value)
        accesses.push_back({target.address, true});
    old = written;
}

void Memory::lose(int address, const Number& cause) {
    Number& number = cell(address);
    lowestLost = number.isKnown() ? std::min(lowestLost, address) : lowestLost;
    number.unknownReason = cause.unknownReason;
    number.origin = cause.origin;
    number.hasLostTarget = number.kind == NumberKind::Address;
    if (const int place = newPlaceOf(address))
        lose(place, cause);
}

void Memory::move(int from, int count, int to) {
    if (count == 0)
        return;
    const Number cause = ledger.unknown(phrase("It refers to an element of a container that has grown since."));
    for (int address = from; address < from + count; ++address)
        if (cell(address).kind != NumberKind::Handle)
            cell(address).unknownReason = cause.unknownReason;
    moves_[from] = {count, to};
}

int Memory::newPlaceOf(int address) const {
    auto found = moves_.upper_bound(address);
    if (found == moves_.begin())
        return 0;
    const auto& [count, to] = (--found)->second;
    return address < found->first + count ? to + address - found->first : 0;
}

void Memory::loseTrackOf(const Value& value) {
    const Number pointer = value.address < 0 ? value.number : cell(value.address);
    if (value.is(TypeKind::Pointer))
        lostTargets.emplace(pointer.low, pointer.high);
    else if (value.address >= 0)
        lostTargets.emplace(value.address, value.address + value.type->size);
}

Entries Memory::load(const Value& matrix) const {
    const Type& type = *matrix.type;
    Entries entries{type.family, type.number, type.rows, type.columns};
    for (int column = 0; column < type.columns; ++column)
        for (int row = 0; row < type.rows; ++row)
            entries.at(row, column) = read(matrix.entry(row, column));
    return entries;
}

void Memory::store(const Value& matrix, const Entries& entries) {
    const Type& type = *matrix.type;
    const bool areAlikeVectors =
        entries.isVector() && entries.count() == type.size && std::min(type.rows, type.columns) == 1;
    if (!entries.hasShape(type.rows, type.columns) && !areAlikeVectors)
        throw Stuck{
            tr("It puts {}×{} numbers where {}×{} belong.", entries.rows, entries.columns, type.rows, type.columns),
            type.family != Family::Plain && entries.family != Family::Plain};
    for (int i = 0; i < type.size; ++i)
        write(matrix.entry(i % type.rows, i / type.rows), entries.numbers.at(i));
}

int Memory::lengthOf(const Value& sequence) {
    if (sequence.is(TypeKind::Array))
        return sequence.type->count;
    const Number start = read(sequence);
    if (!start.isKnown())
        throw Stuck{"", false, start};
    return (start.high - static_cast<int>(start.value)) / std::max(sequence.type->element->size, 1);
}

Value Memory::element(const Value& sequence, int index) {
    const Type* type = sequence.type->element;
    if (!sequence.is(TypeKind::Pointer) && (index < 0 || index >= lengthOf(sequence)))
        throw Stuck{tr("Index {} is outside an array of {}.", index, lengthOf(sequence)),
                    sequence.is(TypeKind::Array)}; // what is not in the paste may have filled a vector
    if (sequence.is(TypeKind::Array))
        return sequence.part(type, index * type->size);
    const Number start = read(sequence);
    const double address = start.value + static_cast<double>(index) * type->size;
    if (!start.isKnown())
        throw Stuck{"", false, start};
    if (start.high == 0)
        throw Stuck{tr("It follows a null pointer.")}; // or one that is set where viewlab does not see it
    if (address < start.low || address + type->size > start.high)
        throw Stuck{tr("Index {} is outside the {} numbers that the pointer leads to.", index, start.high - start.low),
                    sequence.is(TypeKind::Pointer)};
    return {type,
            static_cast<int>(address),
            {},
            start.low,
            start.high,
            true,
            sequence.isConst && !type->is(TypeKind::Pointer)};
}

void Memory::forEachPart(const Value& value, const std::function<void(const Value&)>& visit) {
    const Type& type = *value.type;
    for (int i = 0; type.is(TypeKind::Array) && i < type.count; ++i)
        visit(value.part(type.element, i * type.element->size));
    for (int i = 0; type.is(TypeKind::Matrix) && i < type.size; ++i)
        visit(type.rowStep == 1 ? value.entry(i % type.rows, i / type.rows)
                                : value.entry(i / type.columns, i % type.columns));
    for (const Field& field : type.fields) {
        visit(value.part(field.type, field.offset));
        if (type.record->isUnion)
            break;
    }
}

void Memory::forEachCell(const Value& value, const std::function<void(const Value&)>& visit, int depth) {
    if (depth > limits::nesting)
        return;
    if (value.is(TypeKind::Vector)) {
        for (int i = 0, count = read(value).isKnown() ? lengthOf(value) : 0; i < count; ++i, ++stepsTaken)
            forEachCell(element(value, i), visit, depth + 1);
    } else if (value.is(TypeKind::Array) || value.is(TypeKind::Record) || value.is(TypeKind::Matrix)) {
        stepsTaken += value.type->size / 8;
        forEachPart(value, [&](const Value& part) { forEachCell(part, visit, depth + 1); });
    } else {
        visit(value);
    }
}

} // namespace viewlab::cpp
