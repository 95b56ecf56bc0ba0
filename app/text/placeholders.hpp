// What a translation must keep of its English: the places where the program puts a value, and sound markup.
#pragma once

#include "text/po_file.hpp"

namespace viewlab {

/// Why the entry cannot be used, or nothing.
std::string faultOfTranslation(const PoEntry& entry);

} // namespace viewlab
