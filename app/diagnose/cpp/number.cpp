#include "diagnose/cpp/number.hpp"

#include "text/numbers.hpp"
#include "text/text.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <limits>

namespace viewlab::cpp {
namespace {

constexpr std::array<std::pair<std::string_view, int>, 19> operators{{{"*", 10},
                                                                      {"/", 10},
                                                                      {"%", 10},
                                                                      {"+", 9},
                                                                      {"-", 9},
                                                                      {"<<", 8},
                                                                      {">>", 8},
                                                                      {"<", 7},
                                                                      {">", 7},
                                                                      {"<=", 7},
                                                                      {">=", 7},
                                                                      {"==", 6},
                                                                      {"!=", 6},
                                                                      {"&", 5},
                                                                      {"^", 4},
                                                                      {"|", 3},
                                                                      {"&&", 2},
                                                                      {"||", 1},
                                                                      {"", 0}}};

constexpr double largestExact = 9007199254740992.0; // 2^53

bool isUnsigned(NumberKind kind) {
    using enum NumberKind;
    return kind == UnsignedChar || kind == UnsignedShort || kind == Unsigned || kind == UnsignedLong;
}

std::optional<double> wholeAs(NumberKind kind, double whole, bool wraps) {
    if (!(std::abs(whole) < largestExact))
        return std::nullopt;
    const double count = std::ldexp(1, 8 * bytesOf(kind));
    const double least = isUnsigned(kind) ? 0 : -count / 2;
    if (whole >= least && whole < least + count)
        return whole + 0.0;
    if (!wraps || count > largestExact)
        return std::nullopt;
    return whole - count * std::floor((whole - least) / count);
}

double asFloat(double value) {
    return std::abs(value) > std::numeric_limits<float>::max() * (1 + 2e-8) ? value * HUGE_VAL
                                                                            : static_cast<float>(value);
}

std::optional<double> calculateWhole(Operator op, NumberKind kind, std::int64_t a, std::int64_t b) {
    using enum Operator;
    if (((op == Divide || op == Remainder) && b == 0) ||
        ((op == ShiftLeft || op == ShiftRight) && (b < 0 || b >= 8 * bytesOf(kind))))
        return std::nullopt;
    const double result = op == Add          ? static_cast<double>(a + b)
                          : op == Subtract   ? static_cast<double>(a - b)
                          : op == Multiply   ? static_cast<double>(a) * static_cast<double>(b)
                          : op == ShiftLeft  ? std::ldexp(static_cast<double>(a), static_cast<int>(b))
                          : op == Divide     ? static_cast<double>(std::div(a, b).quot)
                          : op == Remainder  ? static_cast<double>(a % b)
                          : op == ShiftRight ? static_cast<double>(a >> b)
                          : op == BitAnd     ? static_cast<double>(a & b)
                          : op == BitXor     ? static_cast<double>(a ^ b)
                                             : static_cast<double>(a | b);
    return wholeAs(kind, result, isUnsigned(kind));
}

std::optional<Number> readWhole(std::string digits) {
    const std::size_t end = digits.find_last_not_of("ul") + 1;
    const std::string suffix = digits.substr(end);
    digits.resize(end);
    const int base = digits.starts_with("0x") ? 16 : digits.starts_with("0b") ? 2 : digits.starts_with('0') ? 8 : 10;
    std::int64_t value = 0;
    const char* last = digits.data() + digits.size();
    const auto [stop, error] = std::from_chars(digits.data() + (base == 16 || base == 2 ? 2 : 0), last, value, base);
    if (error != std::errc() || stop != last || static_cast<double>(value) >= largestExact)
        return std::nullopt;
    const bool hasU = suffix.find('u') != std::string::npos;
    const bool isLong = suffix.find('l') != std::string::npos || value > (hasU || base != 10 ? UINT32_MAX : INT32_MAX);
    return Number{static_cast<double>(value), isLong ? (hasU ? NumberKind::UnsignedLong : NumberKind::Long)
                                              : hasU || value > INT32_MAX ? NumberKind::Unsigned
                                                                          : NumberKind::Int};
}

} // namespace

Operator operatorSpelt(std::string_view spelling) {
    const auto found =
        std::find_if(operators.begin(), operators.end() - 1, [&](const auto& op) { return op.first == spelling; });
    return static_cast<Operator>(found - operators.begin());
}

std::string_view spellingOf(Operator op) {
    return operators.at(static_cast<std::size_t>(op)).first;
}

int precedenceOf(Operator op) {
    return operators.at(static_cast<std::size_t>(op)).second;
}

int bytesOf(NumberKind kind) {
    return std::array{1, 1, 1, 2, 2, 4, 4, 8, 8, 4, 4, 8, 8, 8}.at(static_cast<std::size_t>(kind));
}

NumberKind commonKind(NumberKind a, NumberKind b) {
    return std::max({a, b, NumberKind::Int});
}

std::optional<double> valueAs(NumberKind kind, const Number& number) {
    if (kind == NumberKind::Bool)
        return number.value != 0;
    if (isWhole(kind))
        return wholeAs(kind, std::trunc(number.value), isWhole(number.kind));
    return kind == NumberKind::Float ? asFloat(number.value) : number.value;
}

std::optional<double> calculate(Operator op, NumberKind kind, double a, double b) {
    using enum Operator;
    if (isComparison(op))
        return std::array{a<b, a> b, a <= b, a >= b, a == b, a != b}.at(static_cast<int>(op) - static_cast<int>(Less));
    if (op == And || op == Or)
        return op == And ? a != 0 && b != 0 : a != 0 || b != 0;
    if (isWhole(kind))
        return calculateWhole(op, kind, static_cast<std::int64_t>(a), static_cast<std::int64_t>(b));
    if (op != Add && op != Subtract && op != Multiply && op != Divide)
        return std::nullopt;
    const double result = op == Add ? a + b : op == Subtract ? a - b : op == Multiply ? a * b : a / b;
    if (kind == NumberKind::Undeclared && result != std::trunc(result))
        return std::nullopt;
    return kind == NumberKind::Float ? asFloat(result) : result;
}

std::optional<Number> readLiteral(std::string_view text) {
    if (text.starts_with('\''))
        return text.size() == 3 ? std::optional(Number{static_cast<double>(text[1]), NumberKind::Char}) : std::nullopt;
    std::string digits = lowerCase(replaceAll(text, "'", ""));
    if (digits.starts_with("0x") || digits.find_first_of(".e") == std::string::npos)
        return readWhole(digits);
    const bool isFloat = digits.ends_with('f');
    if (isFloat || digits.ends_with('l'))
        digits.pop_back();
    const auto value =
        digits.find_first_not_of("0123456789.e+-") == std::string::npos ? parseNumber(digits) : std::nullopt;
    if (!value)
        return std::nullopt;
    return isFloat ? Number{asFloat(*value), NumberKind::Float} : Number{*value, NumberKind::Double};
}

} // namespace viewlab::cpp
