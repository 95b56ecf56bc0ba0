// Whether a value is a 4×4 matrix, in any of the ways that people store one.

#include "diagnose/cpp/evaluator.hpp"
#include "diagnose/cpp/words.hpp"
#include "text/text.hpp"
#include "text/translation.hpp"

namespace viewlab::cpp {
namespace {

bool namesOtherData(const std::string& name) {
    return containsAny(lowerCase(name),
                       {"vert", "point", "colo", "uv", "tex", "indic", "corner", "quad", "plane", "kernel"});
}

/// The numbers in ".m[1][2]", "(1, 2)" or ".m12".
std::vector<int> indicesIn(std::string_view path) {
    std::vector<int> indices;
    for (std::size_t i = 0; i < path.size(); ++i)
        if (isDigit(path[i]) && i > 0 && isDigit(path[i - 1]))
            indices.back() = std::min(10 * indices.back() + path[i] - '0', 999);
        else if (isDigit(path[i]))
            indices.push_back(path[i] - '0');
    return indices;
}

} // namespace

/// What a pointer leads to, or the one field of a struct that is not a size.
std::optional<Value> Evaluator::holderOfNumbers(const Value& value) {
    const Type& type = *value.type;
    if (type.is(TypeKind::Pointer)) {
        const Number start = memory.read(value);
        const int count =
            start.isKnown() && start.high > 0 && !type.element->is(TypeKind::Void) ? memory.lengthOf(value) : 0;
        if (count <= 0 || count > 16)
            return std::nullopt;
        const Value first = memory.element(value, 0);
        return count == 1 ? first : first.part(memory.types.arrayOf(type.element, count), 0);
    }
    if (type.is(TypeKind::Array) && type.count == 1)
        return memory.element(value, 0);
    const auto isOther = [](const Field& field) {
        return !field.type->is(TypeKind::Number) || !isWhole(field.type->number);
    };
    const auto first = std::find_if(type.fields.begin(), type.fields.end(), isOther);
    const bool isNamedMatrix =
        first != type.fields.end() && (first->type->size == 16 || first->type->is(TypeKind::Vector)) &&
        containsAny(lowerCase(type.record->name.word), {"mat"}) &&
        !containsAny(lowerCase(type.record->name.word), {"matrices", "material"}) && type.size < 32;
    const bool isAlone = first != type.fields.end() &&
                         (type.record->isUnion || isNamedMatrix || std::none_of(first + 1, type.fields.end(), isOther));
    return isAlone ? std::optional(value.part(first->type, first->offset)) : std::nullopt;
}

std::vector<Number> Evaluator::numbersOfOpaque(const Value& value, FoundMatrix& found) {
    std::map<std::vector<int>, Number> byIndices;
    bool isZeroed = false;
    double diagonal = 0;
    bool isRegular = true;
    bool hasBrackets = true;
    const std::function<void(const Value&, const std::string&)> gather = [&](const Value& part,
                                                                             const std::string& path) {
        const Deeper deeper(*this);
        const Value held = settled(part);
        if (held.is(TypeKind::Number)) {
            isRegular =
                byIndices.emplace(indicesIn(path), memory.read(held)).second && !indicesIn(path).empty() && isRegular;
            hasBrackets = hasBrackets && containsAny(path, {"[", "("});
        } else if (held.is(TypeKind::Matrix) && held.type->size == 4 && indicesIn(path).size() == 1) {
            for (int i = 0; i < 4; ++i)
                gather(held.entry(i % held.type->rows, i / held.type->rows), path + "[" + std::to_string(i) + "]");
        } else if (held.is(TypeKind::Unknown)) {
            const OpaqueValue& opaque = memory.opaqueValueOf(held);
            isZeroed = isZeroed || opaque.isZeroed;
            diagonal = opaque.isZeroed ? opaque.diagonal : diagonal;
            if (opaque.parts.empty() && !indicesIn(path).empty())
                byIndices.emplace(indicesIn(path), opaque.cause);
            for (const auto& [key, inner] : opaque.parts)
                gather(inner, path + key);
        }
    };
    gather(value, "");
    const auto isKnown = [](const auto& entry) { return entry.second.isKnown(); };
    if (!isRegular || std::count_if(byIndices.begin(), byIndices.end(), isKnown) < 3 || byIndices.size() > 16)
        return {};
    const bool isNested = byIndices.begin()->first.size() == 2;
    found.storage = isNested || byIndices.rbegin()->first[0] > 16 ? Storage::Nested : Storage::Flat;
    for (int i = 0; i < 16 && isZeroed && hasBrackets; ++i)
        byIndices.emplace(isNested ? std::vector{i / 4, i % 4} : std::vector{i}, Number{i % 5 == 0 ? diagonal : 0});
    std::vector<Number> numbers;
    numbers.reserve(byIndices.size());
    for (const auto& [indices, number] : byIndices)
        numbers.push_back(memory.ledger.convert(NumberKind::Double, number));
    if (numbers.size() < 16 && (isNested || byIndices.rbegin()->first[0] > 9))
        numbers.assign(16, memory.ledger.unknown({UnknownKind::Other,
                                                  trCount("Only {} entry is set here. The others depend on a "
                                                          "declaration or a constructor that is not in the paste.",
                                                          "Only {} entries are set here. The others depend on a "
                                                          "declaration or a constructor that is not in the paste.",
                                                          numbers.size()),
                                                  found.name, found.line}));
    return numbers;
}

/// Sixteen alike fields or elements, or four of four, which may be behind pointers or in std::vectors.
std::vector<Number> Evaluator::numbersOfOwnType(const Value& value, FoundMatrix& found) {
    const Type& type = *value.type;
    const auto isLikeFirst = [&](const Field& field) { return field.type == type.fields.front().type; };
    const int parts = type.is(TypeKind::Record)                               ? static_cast<int>(type.fields.size())
                      : type.is(TypeKind::Array) || type.is(TypeKind::Vector) ? memory.lengthOf(value)
                                                                              : 0;
    if ((parts != 4 && parts != 16) || type.size > 16 ||
        !std::all_of(type.fields.begin(), type.fields.end(), isLikeFirst))
        return {};
    found.storage =
        parts == 4 || (type.record && containsAny(type.fields[0].name, {"00", "11"})) ? Storage::Nested : Storage::Flat;
    std::vector<Number> numbers;
    memory.forEachCell(value, [&](const Value& cell) {
        const bool isRow = cell.is(TypeKind::Pointer) && memory.read(cell).isKnown() && memory.lengthOf(cell) == 4;
        for (int i = 0; i < (isRow ? 4 : 1); ++i) {
            const Value entry = isRow ? memory.element(cell, i) : settled(cell);
            numbers.push_back(entry.is(TypeKind::Number) ? memory.read(entry) : Number());
        }
    });
    const auto isReal = [](const Number& number) { return !isWhole(number.kind) || !number.isKnown(); };
    return std::all_of(numbers.begin(), numbers.end(), isReal) ? numbers : std::vector<Number>();
}

std::optional<FoundMatrix> Evaluator::asMatrix(const Value& value, const std::string& name, int line) try {
    const Deeper deeper(*this);
    const Value whole = settled(value);
    if (const auto inner = holderOfNumbers(whole))
        return asMatrix(*inner, name, line);
    FoundMatrix found{name, line};
    found.call = frame().call;
    found.isInTrial = isInTrial_;
    std::vector<Number> numbers;
    if (whole.is(TypeKind::Matrix)) {
        const Entries entries = memory.load(whole);
        numbers.assign(entries.numbers.begin(), entries.numbers.begin() + entries.count());
    } else if (!namesOtherData(name)) {
        numbers = whole.is(TypeKind::Unknown) ? numbersOfOpaque(whole, found) : numbersOfOwnType(whole, found);
    }
    if (numbers.size() != 16)
        return std::nullopt;
    for (int i = 0; i < 16; ++i) {
        found.numbers[i / 4][i % 4] = numbers[i].value;
        found.origins.at(i) = numbers[i].origin;
        found.unknownReason = found.isKnown() ? numbers[i].unknownReason : found.unknownReason;
    }
    return found;
} catch (const Stuck&) { // it is no matrix that can be read
    return std::nullopt;
}

} // namespace viewlab::cpp
