#include "diagnose/printed/number_scan.hpp"

#include "text/digit_groups.hpp"
#include "text/numbers.hpp"
#include "text/scanner.hpp"
#include "text/text.hpp"

#include <algorithm>
#include <cmath>
#include <optional>

namespace viewlab {
namespace {

/// Reads one number at a time from text in lower case. A failed attempt consumes nothing.
class NumberScanner : private Scanner {
public:
    NumberScanner(std::string_view text, Comma comma) : Scanner(text), comma_(comma) {}

    std::vector<PrintedNumber> all() {
        std::vector<PrintedNumber> numbers;
        while (!atEnd()) {
            const std::size_t begin = place();
            if (Result number = signedTerm(0); number && !isAtOneOf(nameCharacters)) {
                number->begin = begin;
                number->end = place();
                numbers.push_back(*number);
                continue;
            }
            moveTo(std::max(place(), begin + 1) - 1); // and on past that byte, or the word that it is part of
            if (takeWhile(nameCharacters).empty())
                takeBytes(1);
        }
        return numbers;
    }

private:
    using Result = std::optional<PrintedNumber>;

    bool isAtDigit(std::size_t ahead = 0) const { return isAtOneOf(asciiDigits, ahead); }

    bool takeDecimalMark(bool afterDigits) {
        if (isAt("."))
            return (afterDigits || isAtDigit(1)) && !isAt("..") && take(".");
        std::size_t after = 1;
        while (isAtDigit(after))
            ++after;
        const bool inList = (isAtOneOf(",", after) && isAtDigit(after + 1)) || isAtOneOf(".", after);
        return comma_ == Comma::Decimal && afterDigits && after > 1 && !inList && take(",");
    }

    /// A point groups thousands only where a decimal comma follows, as in 1.280,5.
    bool takeGroupMark() {
        const bool isMark = isAtOneOf("'_") || (isAt(",") && comma_ == Comma::Thousands) ||
                            (isAt(".") && comma_ == Comma::Decimal && isAtOneOf(",", 4) && isAtDigit(5));
        return isMark && startsWithGroup(rest().substr(1)) && takeAny({"'", "_", ",", "."});
    }

    /// A PDF may put spaces round the sign.
    std::optional<int> signedPower() {
        const bool negative = take("-") || take(" -");
        if (negative || take("+") || take(" +"))
            takeWhile(" ");
        const std::string power(takeWhile(asciiDigits));
        if (power.empty() || power.size() > 3 || (isAt(".") && isAtDigit(1)))
            return std::nullopt;
        return std::stoi(power) * (negative ? -1 : 1);
    }

    std::optional<int> bracketedPower() {
        const bool bracketed = take("{") || take("(");
        const std::optional<int> power = signedPower();
        return !bracketed || take("}") || take(")") ? power : std::nullopt;
    }

    /// As C, Fortran, Mathematica, Julia and print write it.
    std::optional<int> exponent() {
        const std::size_t begin = place();
        const bool isSuffix = isAt("f ") || isAt("d "); // as in 1.5f -2
        if ((isAt(" e-") || isAt(" e+")) && isAtDigit(3))
            take(" ");
        const std::optional<int> power = take("*10^") ? bracketedPower()
                                         : !isSuffix && (take("e") || take("d") || take("f") || take("*^"))
                                             ? signedPower()
                                             : std::nullopt;
        moveTo(power ? place() : begin);
        return power;
    }

    Result decimal() {
        for (const char* word :
             {"nan(ind)", "nan", "1.#ind00", "1.#ind", "1.#qnan", "infinity", "inf", "1.#inf00", "1.#inf"})
            if (take(word))
                return PrintedNumber{std::string_view(word).find("inf") == std::string_view::npos ? NAN : HUGE_VAL};
        std::string whole(takeWhile(asciiDigits));
        if (whole == "10" && take("^"))
            if (const auto power = bracketedPower())
                return PrintedNumber{std::pow(10.0, *power), 0, 0, -*power, 1, true, true};
        const bool mayHaveGroups = mayLeadGroups(whole);
        while (mayHaveGroups && takeGroupMark())
            whole += takeWhile(asciiDigits);
        std::string fraction(takeDecimalMark(!whole.empty()) ? takeWhile(asciiDigits) : "");
        while (!fraction.empty() && isAtDigit(1) && takeAny({"'", "_"}))
            fraction += takeWhile(asciiDigits);
        const std::string figures = whole + fraction;
        if (figures.empty())
            return std::nullopt;
        const bool isTyped = take("f32") || take("f64") || take("_f32") || take("_f64"); // as in Rust
        const auto power = isTyped ? std::nullopt : exponent();
        if (isAtOneOf(fraction.empty() ? "f" : "fdl") && !isAtOneOf(nameCharacters, 1))
            takeBytes(1); // as in 1.5f
        PrintedNumber number;
        number.decimals = static_cast<int>(fraction.size()) - power.value_or(0);
        number.value = parseNumber(figures + "e" + std::to_string(-number.decimals)).value_or(HUGE_VAL);
        number.significant =
            static_cast<int>(figures.size() - std::min(figures.find_first_not_of('0'), figures.size()));
        number.hasExponent = power.has_value();
        return number;
    }

    Result argument(int depth) {
        if (!take("{") && !take("("))
            return decimal();
        takeWhile(" ");
        const Result inner = signedTerm(depth + 1);
        takeWhile(" ");
        return take("}") || take(")") ? inner : std::nullopt;
    }

    /// The result of a calculation is as exact as the numbers that went into it.
    static PrintedNumber combined(double value, const PrintedNumber& a, const PrintedNumber& b) {
        const int digits = std::max(a.decimals > 0 ? a.significant : 0, b.decimals > 0 ? b.significant : 0);
        const int magnitude = std::isnormal(value) ? static_cast<int>(std::floor(std::log10(std::abs(value)))) : 0;
        return {value, 0, 0, digits == 0 ? 0 : digits - 2 - magnitude, digits, digits > 0, digits == 0};
    }

    Result atom(int depth) {
        const std::size_t begin = place();
        if (take("\\frac")) {
            if (isAtDigit() && isAtDigit(1)) { // without braces, each argument is one digit
                const std::string_view two = takeBytes(2);
                return combined(static_cast<double>(two[0] - '0') / (two[1] - '0'), {}, {});
            }
            const Result above = argument(depth);
            if (const Result below = argument(depth); above && below)
                return combined(above->value / below->value, *above, *below);
        } else if (take("\\sqrt") || take("sqrt")) {
            if (const Result square = argument(depth))
                return combined(std::sqrt(square->value), *square, *square);
        } else if (const Result plain = decimal()) {
            return plain;
        }
        moveTo(begin);
        return std::nullopt;
    }

    /// Such as −2√3/3.
    Result signedTerm(int depth) {
        const std::size_t begin = place();
        const bool negative = take("-");
        if ((negative || take("+")) && depth > 0) // elsewhere a dash that stands apart need not be a sign
            takeWhile(" ");
        Result term = depth >= 4 ? std::nullopt : negative && isAtOneOf("({") ? argument(depth) : atom(depth);
        if (!term) {
            moveTo(begin);
            return std::nullopt;
        }
        for (PrintedNumber number = *term;;) {
            const std::size_t end = place();
            const bool divides = take("/") || take(" / ");
            const bool multiplies = !divides && (take("*") || isAtOneOf("\\s"));
            const Result next = divides || multiplies ? atom(depth) : std::nullopt;
            if (!next) {
                moveTo(end);
                number.value *= negative ? -1 : 1;
                return number;
            }
            number = combined(divides ? number.value / next->value : number.value * next->value, number, *next);
        }
    }

    Comma comma_;
};

} // namespace

std::vector<PrintedNumber> scanNumbers(std::string_view text, Comma comma) {
    return NumberScanner(lowerCase(text), comma).all();
}

std::string_view gapBefore(std::string_view text, const std::vector<PrintedNumber>& numbers, std::size_t i) {
    return text.substr(0, i < numbers.size() ? numbers[i].begin : text.size()).substr(i == 0 ? 0 : numbers[i - 1].end);
}

} // namespace viewlab
