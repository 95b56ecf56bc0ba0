#include "diagnose/cpp/ledger.hpp"

#include "text/translation.hpp"

#include <fmt/core.h>

#include <unordered_set>

namespace viewlab::cpp {

int Ledger::add(const Origin& origin) {
    if (!keepsOrigins)
        return 0;
    origins_.push_back(origin);
    return static_cast<int>(origins_.size()) - 1;
}

Number Ledger::unknown(UnknownReason reason) {
    reason.line = reason.line == 0 ? line : reason.line;
    unknownReasons_.push_back(std::move(reason));
    const int index = static_cast<int>(unknownReasons_.size()) - 1;
    return {0, NumberKind::Int, index, add({0, index})};
}

Number Ledger::joined(Number number, const Number& other) {
    number.unknownReason = number.isKnown() ? other.unknownReason : number.unknownReason;
    if (other.origin != 0 && other.origin != number.origin)
        number.origin = number.origin == 0 ? other.origin : add({0, 0, number.origin, other.origin});
    return number;
}

Number Ledger::stamped(Number number, int through) {
    if (origins_[number.origin].line != through)
        number.origin = add({through, 0, number.origin});
    return number;
}

Number Ledger::convert(NumberKind kind, Number number) {
    if (number.kind == kind)
        return number;
    if (number.truncatedAt != 0 && kind >= NumberKind::Float) {
        lostFractions.insert(number.truncatedAt);
        number.truncatedAt = 0;
    }
    const auto value = valueAs(kind, number);
    if (!value && number.isKnown())
        number = joined(number, unknown(tr("{} does not fit into its whole-number type.", number.value)));
    number.value = value.value_or(0);
    number.kind = kind;
    return number;
}

Number Ledger::calculate(Operator op, const Number& a, const Number& b) {
    const bool isShift = op == Operator::ShiftLeft || op == Operator::ShiftRight;
    NumberKind kind = commonKind(a.kind, isShift ? a.kind : b.kind);
    if (kind == NumberKind::Undeclared && op == Operator::Remainder) // else it would not compile
        kind = NumberKind::Int;
    const Number left = convert(kind, a);
    const Number right = convert(kind, b);
    Number result = joined(left, right);
    const auto value = cpp::calculate(op, kind, left.value, right.value);
    if (!value && result.isKnown()) {
        const std::string sum = fmt::format("{} {} {}", left.value, spellingOf(op), right.value);
        result = joined(result, unknown(kind == NumberKind::Undeclared
                                            ? tr("{} depends on whether these are whole numbers, and their "
                                                 "declaration is not in the paste.",
                                                 sum)
                                            : tr("C++ leaves the result of {} undefined for these types.", sum)));
    }
    result.value = value.value_or(0);
    result.kind = isComparison(op) || op == Operator::And || op == Operator::Or ? NumberKind::Bool : kind;
    result.truncatedAt = op == Operator::Multiply ? std::max(left.truncatedAt, right.truncatedAt) : 0;
    return result;
}

Sources Ledger::sourcesOf(std::vector<int> origins) const {
    Sources sources;
    std::unordered_set<int> seen{0};
    while (!origins.empty()) {
        const int index = origins.back();
        origins.pop_back();
        if (!seen.insert(index).second)
            continue;
        const Origin& origin = origins_[index];
        sources.lines.insert(origin.line);
        sources.unknownReasons.insert(origin.unknownReason);
        origins.insert(origins.end(), {origin.first, origin.second});
    }
    sources.lines.erase(0);
    sources.unknownReasons.erase(0);
    return sources;
}

} // namespace viewlab::cpp
