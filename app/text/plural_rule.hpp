// Which of a language's plural forms goes with a number. A PO file says so in an expression of C, such as "n != 1".
#pragma once

#include <functional>
#include <string_view>

namespace viewlab {

using PluralRule = std::function<unsigned long long(unsigned long long n)>;

/// Throws an InputError for what gettext would not take.
PluralRule readPluralRule(std::string_view expression);

} // namespace viewlab
