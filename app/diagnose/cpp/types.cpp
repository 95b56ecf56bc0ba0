#include "diagnose/cpp/types.hpp"

#include <tuple>

namespace viewlab::cpp {

const Type* Types::once(Type wanted) {
    const auto key = [](const Type& t) {
        return std::tie(t.kind, t.number, t.element, t.count, t.isStdArray, t.isRowMajor, t.isOfLibrary, t.family,
                        t.rows, t.columns, t.rowStep, t.columnStep);
    };
    for (const Type& type : types_)
        if (key(type) == key(wanted))
            return &type;
    return &types_.emplace_back(std::move(wanted));
}

const Type* Types::simple(TypeKind kind) {
    const Type*& type = simple_[16 + static_cast<std::size_t>(kind)];
    return type ? type : type = once({.kind = kind, .ownsStorage = kind == TypeKind::Unknown});
}

const Type* Types::number(NumberKind kind) {
    const Type*& type = simple_[static_cast<std::size_t>(kind)];
    return type ? type : type = once({.kind = TypeKind::Number, .number = kind, .bytes = bytesOf(kind)});
}

const Type* Types::pointerTo(const Type* element, bool isSmart) {
    return once({.kind = TypeKind::Pointer, .number = NumberKind::Address, .element = element, .isOfLibrary = isSmart});
}

const Type* Types::unknownOfLibrary() {
    return once({.kind = TypeKind::Unknown, .isOfLibrary = true, .ownsStorage = true});
}

const Type* Types::vectorOf(const Type* element) {
    return once({.kind = TypeKind::Vector,
                 .number = NumberKind::Address,
                 .element = element,
                 .hasOwnCopy = element->hasOwnCopy,
                 .ownsStorage = true});
}

const Type* Types::arrayOf(const Type* element, int count, bool isStdArray) {
    return once({.kind = TypeKind::Array,
                 .element = element,
                 .count = count,
                 .isStdArray = isStdArray,
                 .size = count * element->size,
                 .bytes = count * element->bytes,
                 .hasOwnCopy = element->hasOwnCopy,
                 .ownsStorage = element->ownsStorage});
}

const Type* Types::matrix(Family family, NumberKind kind, int rows, int columns, int rowStep, int columnStep) {
    return once({.kind = TypeKind::Matrix,
                 .number = kind,
                 .element = number(kind),
                 .family = family,
                 .rows = rows,
                 .columns = columns,
                 .rowStep = rowStep,
                 .columnStep = columnStep == 0 ? rows : columnStep,
                 .size = rows * columns,
                 .bytes = rows * columns * bytesOf(kind)});
}

const Type* Types::matrixByRows(NumberKind kind, int rows, int columns) {
    Type type = *matrix(Family::Eigen, kind, rows, columns, columns, 1);
    type.isRowMajor = true;
    return once(type);
}

const Type* Types::findRecord(const Record* record, const Bindings& arguments) const {
    for (const Type& type : types_)
        if (type.record == record && type.arguments == arguments)
            return &type;
    return nullptr;
}

Type& Types::addRecord(const Record* record, Bindings arguments) {
    return types_.emplace_back(
        Type{.kind = TypeKind::Record, .size = 0, .bytes = 0, .record = record, .arguments = std::move(arguments)});
}

} // namespace viewlab::cpp
