// Arithmetic that keeps track of which lines a number came from, and of why it is not known if it is not.
#pragma once

#include "diagnose/cpp/number.hpp"
#include "diagnose/cpp/reason.hpp"

#include <set>
#include <string>
#include <vector>

namespace viewlab::cpp {

enum class UnknownKind {
    Missing, ///< the paste does not hold the value, but the student can give it
    Unset,   ///< a variable is read before it is set
    Other,
};

struct UnknownReason {
    UnknownKind kind = UnknownKind::Other;
    Reason why;
    std::string name;
    int line = 0;
    int size = 0; ///< how many numbers it stands for, once that has shown
};

/// The lines that some numbers came from, and the reasons of all the unknown numbers among their inputs.
struct Sources {
    std::set<int> lines;
    std::set<int> unknownReasons;
};

class Ledger {
public:
    int line = 0; ///< that is being run
    bool keepsOrigins = true;
    std::set<int> lostFractions; ///< the places of whole-number divisions whose result was then used as a real number

    Number unknown(UnknownReason reason);
    Number unknown(Reason why) { return unknown({UnknownKind::Other, std::move(why)}); }
    UnknownReason& reasonAt(int index) { return unknownReasons_.at(index); }
    const UnknownReason& reasonAt(int index) const { return unknownReasons_.at(index); }

    Number calculate(Operator op, const Number& a, const Number& b);
    Number convert(NumberKind kind, Number number);
    /// `number`, as depending on `other` too.
    Number joined(Number number, const Number& other);
    /// `number`, as having passed through this line.
    Number stamped(Number number, int through);

    Sources sourcesOf(std::vector<int> origins) const;
    std::size_t size() const { return origins_.size(); }

private:
    struct Origin {
        int line = 0;
        int unknownReason = 0;
        int first = 0;
        int second = 0;
    };

    int add(const Origin& origin);

    std::vector<UnknownReason> unknownReasons_{1};
    std::vector<Origin> origins_{1};
};

} // namespace viewlab::cpp
