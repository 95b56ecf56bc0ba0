// Reads operands with operators between them, such as 1 + 2 * 3 < n, by precedence climbing.
#pragma once

#include "text/scanner.hpp"

#include <utility>

namespace viewlab {

/// Takes a sign or a whole word, and the spaces before it.
inline bool takeSign(Scanner& text, std::string_view sign) {
    text.takeWhile(" \t\r\n");
    return text.takeWord(sign, nameCharacters);
}

/// Reads as far as the operators have at least the precedence `least`. The language supplies three things:
///
/// - `operators`, each with a `sign` and a `precedence` (higher binds tighter), and "<=" listed before "<";
/// - `operand(least)`, which reads a number, a name, a bracket or the like;
/// - `combined(operator, left, right)`.
template <class Language>
auto readOperations(Scanner& text, Language& language, int least = 0) -> decltype(language.operand(least)) {
    const auto takes = [&](const auto& one) { return one.precedence >= least && takeSign(text, one.sign); };
    for (auto left = language.operand(least);;) {
        const auto* const next = std::find_if(std::begin(Language::operators), std::end(Language::operators), takes);
        if (next == std::end(Language::operators))
            return left;
        // The right side takes only tighter operators, so that a - b - c is (a - b) - c.
        left = language.combined(*next, std::move(left), readOperations(text, language, next->precedence + 1));
    }
}

} // namespace viewlab
