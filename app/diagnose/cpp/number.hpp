// A number as C has it, with its type, and with what viewlab knows of it besides.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

namespace viewlab::cpp {

/// In the order of C's conversions: of two operands, the later kind wins.
enum class NumberKind : std::uint8_t {
    Bool,
    Char,
    UnsignedChar,
    Short,
    UnsignedShort,
    Int,
    Unsigned,
    Long,
    UnsignedLong,
    Undeclared, ///< a whole number in a variable whose type is not in the paste
    Float,
    Double,
    Address, ///< of a pointer or of a std::vector
    Handle,  ///< the index of something that the evaluator keeps
};

struct Number {
    double value = 0;
    NumberKind kind = NumberKind::Int;
    int unknownReason = 0;      ///< why the value is not known, in the Ledger; 0 if it is
    int origin = 0;             ///< the lines that it came from, in the Ledger
    int truncatedAt = 0;        ///< the place of the whole-number division that dropped its fraction
    int low = 0;                ///< an address may be used from here
    int high = 0;               ///< up to here
    int bytesReserved = 0;      ///< by malloc, until the pointer is given a type
    bool hasLostTarget = false; ///< an address that may be any of Memory::lostTargets

    bool isKnown() const { return unknownReason == 0; }
};

// clang-format off
enum class Operator {
    Multiply, Divide, Remainder, Add, Subtract, ShiftLeft, ShiftRight, Less, Greater, LessOrEqual, GreaterOrEqual,
    Equal, NotEqual, BitAnd, BitXor, BitOr, And, Or, None
};
// clang-format on

Operator operatorSpelt(std::string_view spelling);
std::string_view spellingOf(Operator op);
/// Higher binds more tightly.
int precedenceOf(Operator op);

constexpr bool isWhole(NumberKind kind) {
    return kind < NumberKind::Undeclared;
}
constexpr bool isComparison(Operator op) {
    return op >= Operator::Less && op <= Operator::NotEqual;
}
int bytesOf(NumberKind kind);

/// The type of `a op b`, before a comparison makes it a bool.
NumberKind commonKind(NumberKind a, NumberKind b);

// These two give nothing where C leaves the result undefined, or a double could not hold it.
std::optional<double> valueAs(NumberKind kind, const Number& number);
/// Both values are of this kind already.
std::optional<double> calculate(Operator op, NumberKind kind, double a, double b);

/// Reads 12, 0x1F, 1.5f, 1e-3 or 'a'.
std::optional<Number> readLiteral(std::string_view text);

} // namespace viewlab::cpp
