// "1,280" is 1280 to some people and 1.28 to others. These tell where a mark could be grouping thousands. Where it
// could not, a comma is a decimal comma. Where it could, each reader looks for other evidence, or refuses the number.
#pragma once

#include "text/scanner.hpp"

namespace viewlab {

/// What can stand before the first mark: up to three digits, of which the first is not 0, and perhaps a sign.
inline bool mayLeadGroups(std::string_view digits) {
    if (digits.starts_with('-') || digits.starts_with('+'))
        digits.remove_prefix(1);
    return digits.size() <= 3 && isAllDigits(digits) && digits.front() != '0';
}

/// What can stand after a mark: exactly three digits.
inline bool startsWithGroup(std::string_view text) {
    return Scanner(text).takeWhile(asciiDigits).size() == 3;
}

/// Whether this is all of a whole number with that mark between its thousands, as "-1,234,567" is for ",".
inline bool isGroupedBy(std::string_view number, std::string_view mark) {
    Scanner text(number);
    const bool leads = mayLeadGroups(text.takeUntil(mark)) && !text.atEnd();
    while (text.isAtOneOf(mark) && startsWithGroup(text.rest().substr(1)))
        text.takeBytes(4);
    return leads && text.atEnd();
}

} // namespace viewlab
