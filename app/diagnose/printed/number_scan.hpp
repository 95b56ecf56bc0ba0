// The first pass over pasted text: every number in it, with how it was printed and where.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace viewlab {

struct PrintedNumber {
    double value = 0;
    std::size_t begin = 0;
    std::size_t end = 0;
    int decimals = 0;    ///< the place of its last digit: 2 for 1.25, −1 for 1.28e3
    int significant = 0; ///< 3 for both of those
    bool hasExponent = false;
    bool exact = false; ///< a fraction or a root of whole numbers
};

/// What a comma between two digits means.
enum class Comma { Separator, Decimal, Thousands };

/// Digits that belong to a word, as in M11, Vec4 or 4x4, are not numbers.
std::vector<PrintedNumber> scanNumbers(std::string_view text, Comma comma);

} // namespace viewlab
