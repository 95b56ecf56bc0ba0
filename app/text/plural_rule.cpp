#include "text/plural_rule.hpp"

#include "base/error.hpp"
#include "text/text.hpp"
#include "text/translation.hpp"

#include <array>

namespace viewlab {
namespace {

using Whole = unsigned long long;

struct PluralOperator {
    std::string_view sign;
    int strength;
    Whole (*apply)(Whole, Whole);
};

// clang-format off
constexpr std::array<PluralOperator, 13> pluralOperators{{
    {"||", 1, [](Whole a, Whole b) -> Whole { return a || b; }}, {"&&", 2, [](Whole a, Whole b) -> Whole { return a && b; }},
    {"==", 3, [](Whole a, Whole b) -> Whole { return a == b; }}, {"!=", 3, [](Whole a, Whole b) -> Whole { return a != b; }},
    {"<=", 4, [](Whole a, Whole b) -> Whole { return a <= b; }}, {">=", 4, [](Whole a, Whole b) -> Whole { return a >= b; }},
    {"<",  4, [](Whole a, Whole b) -> Whole { return a < b; }},  {">",  4, [](Whole a, Whole b) -> Whole { return a > b; }},
    {"+",  5, [](Whole a, Whole b) { return a + b; }},           {"-",  5, [](Whole a, Whole b) { return a - b; }},
    {"*",  6, [](Whole a, Whole b) { return a * b; }},           {"/",  6, [](Whole a, Whole b) { return b ? a / b : 0; }},
    {"%",  6, [](Whole a, Whole b) { return b ? a % b : 0; }}}};
// clang-format on

class PluralRuleReader {
public:
    explicit PluralRuleReader(std::string_view expression) : rest_(trim(expression)) {}

    PluralRule read() {
        constexpr std::size_t longest = 400; // the longest real rules have half that; it bounds the recursion
        require(rest_.size() <= longest);
        PluralRule rule = choice();
        require(rest_.empty());
        return rule;
    }

private:
    static void require(bool holds) {
        if (!holds)
            throw InputError(tr("the rule of Plural-Forms cannot be read. Write it as in: nplurals=2; plural=n != 1;"));
    }

    bool take(std::string_view sign) {
        if (!rest_.starts_with(sign))
            return false;
        rest_ = trim(rest_.substr(sign.size()));
        return true;
    }

    PluralRule choice() {
        PluralRule condition = operation(1);
        if (!take("?"))
            return condition;
        PluralRule yes = choice();
        require(take(":"));
        return [condition, yes, no = choice()](Whole n) { return condition(n) ? yes(n) : no(n); };
    }

    const PluralOperator* takeOperator(int weakest) {
        for (const PluralOperator& next : pluralOperators)
            if (next.strength >= weakest && take(next.sign))
                return &next;
        return nullptr;
    }

    PluralRule operation(int weakest) {
        PluralRule left = operand();
        while (const PluralOperator* next = takeOperator(weakest))
            left = [next, left, right = operation(next->strength + 1)](Whole n) {
                return next->apply(left(n), right(n));
            };
        return left;
    }

    PluralRule operand() {
        if (take("n"))
            return [](Whole n) { return n; };
        if (take("!"))
            return [inner = operand()](Whole n) -> Whole { return !inner(n); };
        if (take("(")) {
            PluralRule inner = choice();
            require(take(")"));
            return inner;
        }
        const std::string_view digits = rest_.substr(0, rest_.find_first_not_of("0123456789"));
        require(!digits.empty() && digits.size() < 18 && take(digits));
        return [value = std::stoull(std::string(digits))](Whole) { return value; };
    }

    std::string_view rest_;
};

} // namespace

PluralRule readPluralRule(std::string_view expression) {
    return PluralRuleReader(expression).read();
}

} // namespace viewlab
