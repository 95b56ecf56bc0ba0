// Giving an edited text the line ends of the file that it came from, even if those are mixed.
#pragma once

#include <string>
#include <string_view>

namespace viewlab {

/// `text` has LF. A line that is in `original` ends as it does there, and a new one as the line whose place it takes.
std::string withLineEndsOf(std::string_view original, std::string_view text);

} // namespace viewlab
