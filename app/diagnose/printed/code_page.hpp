// Programs on Windows print in the system's code page, where a minus sign or a comma is other bytes than in UTF-8.
#pragma once

#include <string>
#include <string_view>

namespace viewlab {

/// Text that is not UTF-8, with the signs, digits and separators of the code page that explains most of it made
/// readable. Other bytes stay, so that a message can name them.
std::string withCodePageSigns(std::string_view bytes);

} // namespace viewlab
