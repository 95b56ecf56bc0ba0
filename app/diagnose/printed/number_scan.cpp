#include "diagnose/printed/number_scan.hpp"

#include "text/numbers.hpp"
#include "text/text.hpp"

#include <algorithm>
#include <cmath>
#include <optional>

namespace viewlab {
namespace {

bool isWordPart(char c) {
    return isDigit(c) || (c >= 'a' && c <= 'z') || c == '_';
}

/// Reads one number at a time from text in lower case. A failed attempt consumes nothing.
class Scanner {
public:
    Scanner(std::string_view text, Comma comma) : text_(text), comma_(comma) {}

    std::vector<PrintedNumber> all() {
        std::vector<PrintedNumber> numbers;
        while (at_ < text_.size()) {
            const std::size_t begin = at_;
            auto number = signedTerm(0);
            if (number && !isWordPart(peek())) {
                number->begin = begin;
                number->end = at_;
                numbers.push_back(*number);
                continue;
            }
            at_ = std::max(at_, begin + 1);
            while (isWordPart(text_[at_ - 1]) && isWordPart(peek()))
                ++at_;
        }
        return numbers;
    }

private:
    using Result = std::optional<PrintedNumber>;

    char peek(std::size_t ahead = 0) const { return at_ + ahead < text_.size() ? text_[at_ + ahead] : '\0'; }

    bool take(std::string_view word) {
        const bool found = text_.substr(at_).starts_with(word);
        at_ += found ? word.size() : 0;
        return found;
    }

    void skipSpaces() {
        while (take(" ")) {
        }
    }

    std::string digits() {
        std::string run;
        while (isDigit(peek()))
            run += text_[at_++];
        return run;
    }

    bool takeDecimalMark(bool afterDigits) {
        if (peek() == '.')
            return (afterDigits || isDigit(peek(1))) && peek(1) != '.' && take(".");
        std::size_t after = 1;
        while (isDigit(peek(after)))
            ++after;
        const bool inList = (peek(after) == ',' && isDigit(peek(after + 1))) || peek(after) == '.';
        return comma_ == Comma::Decimal && afterDigits && after > 1 && !inList && take(",");
    }

    /// A mark before exactly three digits. A point is one only where a decimal comma follows, as in 1.280,5.
    bool takeGroupMark() {
        if (!isDigit(peek(1)) || !isDigit(peek(2)) || !isDigit(peek(3)) || isDigit(peek(4)))
            return false;
        const bool groups = peek() == '\'' || peek() == '_' || (peek() == ',' && comma_ == Comma::Thousands) ||
                            (peek() == '.' && comma_ == Comma::Decimal && peek(4) == ',' && isDigit(peek(5)));
        at_ += groups ? 1 : 0;
        return groups;
    }

    /// A PDF may put spaces round the sign.
    std::optional<int> signedPower() {
        const bool negative = take("-") || take(" -");
        if (negative || take("+") || take(" +"))
            skipSpaces();
        const std::string power = digits();
        if (power.empty() || power.size() > 3 || (peek() == '.' && isDigit(peek(1))))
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
        const std::size_t begin = at_;
        const bool isSuffix = (peek() == 'f' || peek() == 'd') && peek(1) == ' '; // as in 1.5f -2
        if (peek() == ' ' && peek(1) == 'e' && (peek(2) == '-' || peek(2) == '+') && isDigit(peek(3)))
            ++at_;
        const std::optional<int> power = take("*10^") ? bracketedPower()
                                         : !isSuffix && (take("e") || take("d") || take("f") || take("*^"))
                                             ? signedPower()
                                             : std::nullopt;
        at_ = power ? at_ : begin;
        return power;
    }

    Result decimal() {
        for (const char* word :
             {"nan(ind)", "nan", "1.#ind00", "1.#ind", "1.#qnan", "infinity", "inf", "1.#inf00", "1.#inf"})
            if (take(word))
                return PrintedNumber{std::string_view(word).find("inf") == std::string_view::npos ? NAN : HUGE_VAL};
        std::string whole = digits();
        if (whole == "10" && peek() == '^')
            if (const auto power = take("^") ? bracketedPower() : std::nullopt)
                return PrintedNumber{std::pow(10.0, *power), 0, 0, -*power, 1, true, true};
        const bool mayHaveGroups = !whole.empty() && whole.size() <= 3 && whole[0] != '0';
        while (mayHaveGroups && takeGroupMark())
            whole += digits();
        std::string fraction = takeDecimalMark(!whole.empty()) ? digits() : "";
        while (!fraction.empty() && (peek() == '\'' || peek() == '_') && isDigit(peek(1))) {
            ++at_;
            fraction += digits();
        }
        const std::string figures = whole + fraction;
        if (figures.empty())
            return std::nullopt;
        const bool isTyped = take("f32") || take("f64") || take("_f32") || take("_f64"); // as in Rust
        const auto power = isTyped ? std::nullopt : exponent();
        if ((peek() == 'f' || ((peek() == 'd' || peek() == 'l') && !fraction.empty())) && !isWordPart(peek(1)))
            ++at_; // as in 1.5f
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
        skipSpaces();
        const Result inner = signedTerm(depth + 1);
        skipSpaces();
        return take("}") || take(")") ? inner : std::nullopt;
    }

    /// The result of a calculation is as exact as the numbers that went into it.
    static PrintedNumber combined(double value, const PrintedNumber& a, const PrintedNumber& b) {
        const int digits = std::max(a.decimals > 0 ? a.significant : 0, b.decimals > 0 ? b.significant : 0);
        const int magnitude = std::isnormal(value) ? static_cast<int>(std::floor(std::log10(std::abs(value)))) : 0;
        return {value, 0, 0, digits == 0 ? 0 : digits - 2 - magnitude, digits, digits > 0, digits == 0};
    }

    Result atom(int depth) {
        const std::size_t begin = at_;
        if (take("\\frac")) {
            if (isDigit(peek()) && isDigit(peek(1))) { // without braces, each argument is one digit
                at_ += 2;
                return combined(static_cast<double>(text_[at_ - 2] - '0') / (text_[at_ - 1] - '0'), {}, {});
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
        at_ = begin;
        return std::nullopt;
    }

    /// Such as −2√3/3.
    Result signedTerm(int depth) {
        const std::size_t begin = at_;
        const bool negative = take("-");
        if ((negative || take("+")) && depth > 0) // elsewhere a dash that stands apart need not be a sign
            skipSpaces();
        Result term = depth >= 4                                     ? std::nullopt
                      : negative && (peek() == '(' || peek() == '{') ? argument(depth)
                                                                     : atom(depth);
        if (!term) {
            at_ = begin;
            return std::nullopt;
        }
        for (PrintedNumber number = *term;;) {
            const std::size_t end = at_;
            const bool divides = take("/") || take(" / ");
            const bool multiplies = !divides && (take("*") || peek() == '\\' || peek() == 's');
            const Result next = divides || multiplies ? atom(depth) : std::nullopt;
            if (!next) {
                at_ = end;
                number.value *= negative ? -1 : 1;
                return number;
            }
            number = combined(divides ? number.value / next->value : number.value * next->value, number, *next);
        }
    }

    std::string_view text_;
    Comma comma_;
    std::size_t at_ = 0;
};

} // namespace

std::vector<PrintedNumber> scanNumbers(std::string_view text, Comma comma) {
    const std::string lower = lowerCase(text);
    return Scanner(lower, comma).all();
}

} // namespace viewlab
