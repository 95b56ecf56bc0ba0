#include "text/plural_rule.hpp"

#include "base/error.hpp"
#include "text/operators.hpp"
#include "text/text.hpp"
#include "text/translation.hpp"

namespace viewlab {
namespace {

using Whole = unsigned long long;

void requireSoundRule(bool holds) {
    if (!holds)
        throw InputError(tr("the rule of Plural-Forms cannot be read. Write it as in: nplurals=2; plural=n != 1;"));
}

/// The part of C that gettext allows. What is read is a function of n.
struct PluralLanguage {
    struct Operator {
        std::string_view sign;
        int precedence;
        Whole (*apply)(Whole, Whole);
    };
    // clang-format off
    static constexpr Operator operators[] = {
        {"||", 1, [](Whole a, Whole b) -> Whole { return a || b; }}, {"&&", 2, [](Whole a, Whole b) -> Whole { return a && b; }},
        {"==", 3, [](Whole a, Whole b) -> Whole { return a == b; }}, {"!=", 3, [](Whole a, Whole b) -> Whole { return a != b; }},
        {"<=", 4, [](Whole a, Whole b) -> Whole { return a <= b; }}, {">=", 4, [](Whole a, Whole b) -> Whole { return a >= b; }},
        {"<",  4, [](Whole a, Whole b) -> Whole { return a < b; }},  {">",  4, [](Whole a, Whole b) -> Whole { return a > b; }},
        {"+",  5, [](Whole a, Whole b) { return a + b; }},           {"-",  5, [](Whole a, Whole b) { return a - b; }},
        {"*",  6, [](Whole a, Whole b) { return a * b; }},           {"/",  6, [](Whole a, Whole b) { return b ? a / b : 0; }},
        {"%",  6, [](Whole a, Whole b) { return b ? a % b : 0; }}};
    // clang-format on

    static PluralRule combined(const Operator& sign, const PluralRule& left, const PluralRule& right) {
        return [apply = sign.apply, left, right](Whole n) { return apply(left(n), right(n)); };
    }

    PluralRule operand(int least) {
        if (takeSign(text, "n"))
            return [](Whole n) { return n; };
        if (takeSign(text, "!"))
            return [inner = operand(least)](Whole n) -> Whole { return !inner(n); };
        if (takeSign(text, "(")) {
            PluralRule inner = choice();
            requireSoundRule(takeSign(text, ")"));
            return inner;
        }
        const std::string digits(text.takeWhile(asciiDigits));
        requireSoundRule(!digits.empty() && digits.size() < 18);
        return [value = std::stoull(digits)](Whole) { return value; };
    }

    PluralRule choice() {
        PluralRule condition = readOperations(text, *this);
        if (!takeSign(text, "?"))
            return condition;
        PluralRule yes = choice();
        requireSoundRule(takeSign(text, ":"));
        return [condition, yes, no = choice()](Whole n) { return condition(n) ? yes(n) : no(n); };
    }

    Scanner text;
};

} // namespace

PluralRule readPluralRule(std::string_view expression) {
    constexpr std::size_t longest = 400; // the longest real rules have half that; it bounds the recursion
    requireSoundRule(trim(expression).size() <= longest);
    PluralLanguage language{Scanner(expression)};
    PluralRule rule = language.choice();
    requireSoundRule(language.text.atEnd());
    return rule;
}

} // namespace viewlab
