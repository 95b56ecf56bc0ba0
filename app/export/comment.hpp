// Words as a comment in LaTeX or in code.
#pragma once

#include "text/text.hpp"

namespace viewlab {

/// Every line gets the marker, such as "% ", since a translation may have more lines than the English.
inline std::string commentOf(const std::string& marker, std::string_view words) {
    return marker + replaceAll(words, "\n", "\n" + marker) + "\n";
}

} // namespace viewlab
