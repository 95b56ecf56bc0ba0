// <cmath>, <cstring>, <algorithm>, std::array and std::vector, as far as matrices need them.

#include "base/limits.hpp"
#include "diagnose/cpp/algebra.hpp"
#include "diagnose/cpp/library.hpp"
#include "diagnose/cpp/words.hpp"
#include "text/text.hpp"
#include "text/translation.hpp"

#include <numbers>

namespace viewlab::cpp {
namespace {

using OfOne = double (*)(double);

OfOne functionOfOne(std::string_view word) {
    using std::numbers::pi;
    static constexpr std::array<std::pair<std::string_view, OfOne>, 17> functions{{
        {"sin", [](double x) { return std::sin(x); }},
        {"cos", [](double x) { return std::cos(x); }},
        {"tan", [](double x) { return std::tan(x); }},
        {"asin", [](double x) { return std::asin(x); }},
        {"acos", [](double x) { return std::acos(x); }},
        {"atan", [](double x) { return std::atan(x); }},
        {"tanh", [](double x) { return std::tanh(x); }},
        {"sqrt", [](double x) { return std::sqrt(x); }},
        {"exp", [](double x) { return std::exp(x); }},
        {"log", [](double x) { return std::log(x); }},
        {"fabs", [](double x) { return std::abs(x); }},
        {"floor", [](double x) { return std::floor(x); }},
        {"ceil", [](double x) { return std::ceil(x); }},
        {"round", [](double x) { return std::round(x); }},
        {"cot", [](double x) { return 1 / std::tan(x); }},
        {"radians", [](double x) { return x * pi / 180; }},
        {"degrees", [](double x) { return x * 180 / pi; }},
    }};
    for (const auto& [name, function] : functions)
        if (name == word)
            return function;
    return nullptr;
}

/// C's abs takes an int. Whether C++'s other ones are seen without std:: depends on the headers.
Number absoluteValue(Evaluator& evaluator, const LibraryCall& call, Number number) {
    const Program& program = evaluator.program;
    const bool isAmbiguous = call.name.scope.empty() && number.isKnown() && number.value != std::trunc(number.value) &&
                             !program.namespaces.contains("std") && !program.namespaces.contains("glm") &&
                             !program.namespaces.contains("std::abs");
    number.value = std::abs(number.value);
    if (!isAmbiguous)
        return number;
    const std::string why =
        tr("abs({:.4g}) without std:: is {:.4g} with some compilers and headers, and {} with others.", number.value,
           number.value, std::trunc(number.value));
    evaluator.remark(RemarkKind::AbsOfFloat, call.expression.span, why);
    // Eigen's headers bring in the one for floats.
    const bool hasEigen = program.mentions("Eigen") || (program.mentions("Matrix4f") && !program.mentions("glUniform"));
    return hasEigen ? number : evaluator.memory.ledger.joined(number, evaluator.memory.ledger.unknown(why));
}

std::optional<Number> functionOfMore(Ledger& ledger, std::string_view word, const std::vector<Number>& x) {
    const auto picked = [&](const Number& a, const Number& b, bool wantsLess) {
        const Number chosen = ledger.convert(commonKind(a.kind, b.kind), (b.value < a.value) == wantsLess ? b : a);
        return ledger.joined(ledger.joined(chosen, a), b);
    };
    if (x.size() == 3 && word == "clamp")
        return picked(picked(x[0], x[1], false), x[2], true);
    if (x.size() == 2 && isAmong(word, {"min", "max", "fmin", "fmax"}))
        return picked(word.starts_with('f') && x[0].kind < NumberKind::Float ? ledger.convert(NumberKind::Double, x[0])
                                                                             : x[0],
                      x[1], word.ends_with("min"));
    if (x.size() != 2 || !isAmong(word, {"pow", "atan2", "fmod", "hypot"}))
        return std::nullopt;
    Number result = ledger.joined(ledger.convert(NumberKind::Double, x[0]), ledger.convert(NumberKind::Double, x[1]));
    const double a = x[0].value;
    const double b = x[1].value;
    result.value = word == "pow"     ? std::pow(a, b)
                   : word == "atan2" ? std::atan2(a, b)
                   : word == "fmod"  ? std::fmod(a, b)
                                     : std::hypot(a, b);
    return x[0].kind == NumberKind::Float && x[1].kind == NumberKind::Float ? ledger.convert(NumberKind::Float, result)
                                                                            : result;
}

/// The cells that so many bytes from a pointer cover.
std::vector<int> cellsAt(Evaluator& evaluator, const Value& pointer, const Value& byteCount) {
    Memory& memory = evaluator.memory;
    const Value start = evaluator.decayed(pointer);
    if (!start.is(TypeKind::Pointer))
        throw Stuck{tr("It works on the bytes of a type that is not in the paste.")};
    const Number address = memory.read(start);
    if (!address.isKnown())
        throw Stuck{"", false, address};
    std::vector<int> cells;
    const int bytes = evaluator.indexOf(byteCount);
    // Whole objects may have padding. Anything else must be numbers of one size.
    const Type& object = *start.type->element;
    const bool areWhole = object.record && !object.ownsStorage && object.bytes > 0 && bytes % object.bytes == 0;
    const int first = static_cast<int>(address.value);
    const int width = first >= address.low && first < address.high ? bytesOf(memory.cell(first).kind) : 1;
    for (int cell = first; cell - first < (areWhole ? bytes / object.bytes * object.size : (bytes + width - 1) / width);
         ++cell) {
        if (cell < address.low || cell >= address.high)
            throw Stuck{tr("It goes on beyond the end of the array."), true};
        const NumberKind kind = memory.cell(cell).kind;
        if (!areWhole && (bytes % width != 0 || bytesOf(kind) != width || kind >= NumberKind::Address))
            throw Stuck{tr("It ends in the middle of a number, or works on the bytes of a pointer.")};
        cells.push_back(cell);
    }
    memory.spend(static_cast<long>(cells.size() / 4));
    return cells;
}

void writeCell(Memory& memory, int cell, const Number& number) {
    memory.write({memory.types.number(number.kind), cell}, number);
}

/// fill, fill_n, copy and copy_n.
void overRange(Evaluator& evaluator, const LibraryCall& call) {
    Memory& memory = evaluator.memory;
    const Values& given = call.arguments;
    const Value first = evaluator.decayed(given[0]);
    const Value last = evaluator.decayed(given[call.name.word.starts_with("fill") || call.name.word == "copy" ? 1 : 2]);
    const bool isCounted = call.name.word.ends_with("_n");
    if (!first.is(TypeKind::Pointer) || (!isCounted && last.type != first.type) ||
        (call.name.word.starts_with("copy") && !evaluator.decayed(given[2]).is(TypeKind::Pointer)))
        throw Stuck{tr("It goes through a type that is not in the paste.")};
    const int count = isCounted ? evaluator.indexOf(given[1]) : memory.lengthOf(first) - memory.lengthOf(last);
    for (int i = 0; i < count; ++i)
        call.name.word.starts_with("fill")
            ? evaluator.assign(memory.element(first, i), given[2])
            : evaluator.assign(memory.element(evaluator.decayed(given[2]), i), memory.element(first, i));
}

} // namespace

bool isMathematics(std::string_view word) {
    const auto isOne = [](std::string_view plain) {
        return functionOfOne(plain) ||
               isAmong(plain, {"abs", "clamp", "min", "max", "fmin", "fmax", "pow", "atan2", "fmod", "hypot"});
    };
    return isOne(word) || (word.ends_with('f') && isOne(word.substr(0, word.size() - 1)));
}

std::optional<Value> callMathematics(Evaluator& evaluator, const LibraryCall& call) {
    Memory& memory = evaluator.memory;
    Algebra algebra(memory.ledger);
    std::string_view word = call.name.word;
    const bool isForFloats =
        word.ends_with('f') && (functionOfOne(word.substr(0, word.size() - 1)) ||
                                isAmong(word, {"powf", "atan2f", "fmodf", "fminf", "fmaxf", "hypotf"}));
    word.remove_suffix(isForFloats ? 1 : 0);
    OfOne function = call.arguments.size() == 1 ? functionOfOne(word) : nullptr;
    if (const std::string plain = replaceAll(lowerCase(word), "_", "");
        !function && call.arguments.size() == 1 &&
        isAmong(plain, {"deg2rad", "degtorad", "toradians", "toradian", "torad", "degreestoradians", "degreetoradian",
                        "glmrad", "d2r"})) {
        function = functionOfOne("radians");
        evaluator.assume(call.expression.span,
                         {phrase("{} is not in the paste, and is taken to multiply by π/180."), call.name.word});
    }
    if (function && call.arguments[0].is(TypeKind::Matrix)) {
        Entries entries = memory.load(call.arguments[0]);
        for (Number& number : entries.numbers)
            number = algebra.applied(function, number);
        return memory.valueOf(entries);
    }
    const Type* written = call.name.arguments.size() == 1 && isMathematics(word)
                              ? evaluator.templateArgument(call.name.arguments[0]).type
                              : nullptr;
    if (function && isAmong(word, {"radians", "degrees"}) && call.name.scopeWord() == "glm" && !written &&
        call.arguments[0].is(TypeKind::Number) && isWhole(call.arguments[0].type->number) &&
        evaluator.hasSureType(call.expression.parts[1]))
        throw Stuck{tr("glm::{} does not compile with a whole number. Write 30.0f for 30.", word), true};
    std::vector<Number> numbers;
    for (const Value& given : call.arguments) {
        const Value argument = written && given.is(TypeKind::Number) ? evaluator.converted(given, written) : given;
        if (!argument.is(TypeKind::Number) && !argument.is(TypeKind::Unknown))
            return std::nullopt;
        if (function || isMathematics(word))
            numbers.push_back(isForFloats ? memory.ledger.convert(NumberKind::Float, evaluator.numberOf(argument))
                                          : evaluator.numberOf(argument));
    }
    const auto result = function                               ? algebra.applied(function, numbers[0])
                        : numbers.size() == 1 && word == "abs" ? absoluteValue(evaluator, call, numbers[0])
                                                               : functionOfMore(memory.ledger, word, numbers);
    return result ? std::optional(memory.valueOf(*result)) : std::nullopt;
}

std::optional<Value> callMemoryFunction(Evaluator& evaluator, const LibraryCall& call) {
    Memory& memory = evaluator.memory;
    const Values& given = call.arguments;
    if (call.is("memset", 3) || call.is("bzero", 2) || call.is("ft_bzero", 2)) {
        if (given.size() == 3 && evaluator.indexOf(given[1]) != 0)
            throw Stuck{tr("memset sets bytes, not numbers, so only 0 gives what it seems to."),
                        given[0].type->element && given[0].type->element->is(TypeKind::Number) &&
                            !isWhole(given[0].type->element->number)};
        if (given[0].is(TypeKind::Unknown) &&
            containsAny(evaluator.program.textOf(call.expression.parts.back().span), {"sizeof"})) {
            OpaqueValue& whole = memory.opaqueValueOf(given[0]);
            whole.parts.clear();
            whole.isZeroed = memory.uncertainBranch.below == 0;
            return Value{memory.types.simple(TypeKind::Void)};
        }
        for (const int cell : cellsAt(evaluator, given[0], given.back()))
            writeCell(memory, cell, {0, memory.cell(cell).kind});
    } else if (call.is("memcpy", 3) || call.is("memmove", 3)) {
        const std::vector<int> to = cellsAt(evaluator, given[0], given[2]);
        std::vector<Number> numbers;
        for (const int cell : cellsAt(evaluator, given[1], given[2]))
            numbers.push_back(memory.cell(cell));
        if (numbers.size() != to.size())
            throw Stuck{tr("It copies the bytes of one type into another.")};
        for (std::size_t i = 0; i < to.size(); ++i)
            writeCell(memory, to[i], numbers[i]);
    } else if (call.is("malloc", 1) || call.is("calloc", 2)) {
        const double bytes = 1.0 * evaluator.indexOf(given[0]) * (given.size() == 2 ? evaluator.indexOf(given[1]) : 1);
        if (bytes < 1 || bytes > 4 * limits::codeArrayNumbers)
            throw Stuck{tr("It asks for no memory, or for more than {} numbers.", limits::codeArrayNumbers)};
        const Number start =
            given.size() == 2
                ? Number()
                : memory.ledger.unknown(
                      {UnknownKind::Unset, phrase("Memory from malloc is used before it has been given a value.")});
        Value pointer = memory.pointerTo(memory.allocate(memory.types.number(NumberKind::Char), start));
        pointer.type = memory.types.pointerTo(memory.types.simple(TypeKind::Void));
        pointer.number.bytesReserved = static_cast<int>(bytes);
        return pointer;
    } else if (given.size() == 3 && call.name.word.starts_with("sincos") && given[1].is(TypeKind::Pointer) &&
               given[2].is(TypeKind::Pointer)) {
        const Number angle = evaluator.numberOf(given[0]);
        for (const int i : {1, 2})
            evaluator.assign(
                memory.element(given[i], 0),
                memory.valueOf(Algebra(memory.ledger).applied(functionOfOne(i == 1 ? "sin" : "cos"), angle)));
    } else if (call.is("swap", 2) && given[0].is(TypeKind::Vector) && given[0].type == given[1].type) {
        const Number first = memory.read(given[0]);
        memory.write(given[0], memory.read(given[1]));
        memory.write(given[1], first);
    } else if (call.is("swap", 2)) {
        const Value first = evaluator.copyOf(given[0]);
        for (const auto& [to, from] : {std::pair(given[0], given[1]), {given[1], first}})
            to.is(TypeKind::Record) && to.type == from.type ? evaluator.copyCells(to, from)
                                                            : evaluator.assign(to, from);
    } else if (given.size() == 3 && isAmong(call.name.word, {"fill", "fill_n", "copy", "copy_n"})) {
        overRange(evaluator, call);
    } else if ((call.is("begin", 1) || call.is("end", 1)) && given[0].is(TypeKind::Array)) {
        return callContainerMethod(evaluator, given[0], {call.expression, call.name, {}});
    } else {
        return std::nullopt;
    }
    return Value{memory.types.simple(TypeKind::Void)};
}

std::optional<Value> callContainerMethod(Evaluator& evaluator, const Value& object, const LibraryCall& call) {
    Memory& memory = evaluator.memory;
    const Values& given = call.arguments;
    const bool grows = object.is(TypeKind::Vector);
    const auto isLost = [&] { return grows && !memory.read(object).isKnown(); };
    const auto keepUnseen = [&] { // a pointer among the elements still leads somewhere
        for (const Value& item : given)
            if (item.is(TypeKind::Pointer) || item.is(TypeKind::Record))
                memory.forEachCell(
                    item, [&](const Value& cell) { cell.is(TypeKind::Pointer) ? memory.loseTrackOf(cell) : void(); });
        return memory.unknown(memory.read(object));
    };
    if (isLost() &&
        isAmong(call.name.word, {"size", "empty", "data", "push_back", "emplace_back", "resize", "reserve", "clear"}))
        return keepUnseen();
    const int length = memory.lengthOf(object);
    for (const auto& [ofStack, ofVector] :
         {std::pair("top", "back"), {"push", "push_back"}, {"emplace", "emplace_back"}, {"pop", "pop_back"}})
        if (call.name.word == ofStack)
            return callContainerMethod(evaluator, object, {call.expression, {ofVector}, given});
    if (call.is("size", 0))
        return memory.valueOf(Number{static_cast<double>(length), NumberKind::UnsignedLong});
    if (call.is("empty", 0))
        return memory.valueOf(Number{length == 0 ? 1.0 : 0.0, NumberKind::Bool});
    if (call.is("at", 1) || call.is("front", 0) || call.is("back", 0))
        return memory.element(object, call.is("at", 1)     ? evaluator.indexOf(given[0])
                                      : call.is("back", 0) ? length - 1
                                                           : 0);
    if (call.is("data", 0) || call.is("begin", 0) || call.is("end", 0)) {
        Value pointer = memory.pointerTo(memory.element(object, 0));
        pointer.number.value += call.is("end", 0) ? length * object.type->element->size : 0;
        return pointer;
    }
    if (call.is("fill", 1)) {
        for (int i = 0; i < length; ++i)
            evaluator.assign(memory.element(object, i), given[0]);
    } else if (grows && (call.is("resize", 1) || call.is("resize", 2))) {
        evaluator.resize(object, evaluator.numberOf(given[0]), {given.begin() + 1, given.end()});
        if (isLost())
            return keepUnseen();
    } else if (grows && (call.is("push_back", 1) || call.name.word == "emplace_back")) {
        evaluator.resize(object, {length + 1.0}, given);
        if (isLost())
            return keepUnseen();
        if (evaluator.isResultUsed(call.expression))
            return memory.element(object, length);
    } else if (grows && (call.is("pop_back", 0) || call.is("clear", 0))) {
        evaluator.resize(object, {call.is("clear", 0) ? 0.0 : length - 1});
    } else if (!call.is("reserve", 1)) {
        // Translators: the name of a method.
        throw Stuck{tr("viewlab does not know a container's {}.", call.name.word)};
    }
    return Value{memory.types.simple(TypeKind::Void)};
}

} // namespace viewlab::cpp
