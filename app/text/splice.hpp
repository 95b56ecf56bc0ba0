// What an edit did to a text.
#pragma once

#include <string>

namespace viewlab {

/// The one change that turns a text into another.
struct Splice {
    std::size_t at = 0; ///< in bytes, and never inside a character
    std::size_t removed = 0;
    std::string inserted;
};

Splice spliceBetween(const std::string& from, const std::string& to);

} // namespace viewlab
