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

    std::string_view in(std::string_view text) const { return text.substr(begin, end - begin); }
};

/// What a comma between two digits means.
enum class Comma { Separator, Decimal, Thousands };

/// Digits that belong to a word, as in M11, Vec4 or 4x4, are not numbers.
std::vector<PrintedNumber> scanNumbers(std::string_view text, Comma comma);

/// The text between number `i` and the one before it. For one past the last, it is the rest of the text.
std::string_view gapBefore(std::string_view text, const std::vector<PrintedNumber>& numbers, std::size_t i);

inline std::string_view lastLineOf(std::string_view text) {
    return text.substr(text.rfind('\n') + 1);
}

} // namespace viewlab
