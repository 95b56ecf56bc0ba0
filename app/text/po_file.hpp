// The syntax of gettext's PO files, in which translators keep their work.
#pragma once

#include <string>
#include <vector>

namespace viewlab {

/// The one without English is the file's header.
struct PoEntry {
    std::string context;
    std::string english;
    std::string englishPlural;
    std::vector<std::string> translations; ///< one, or one for each plural form
    bool isFuzzy = false;                  ///< a tool's guess, which nobody has confirmed
    int line = 0;
};

/// Throws an InputError with the file's name and the line.
std::vector<PoEntry> readPoEntries(std::string bytes, const std::string& fileName);

} // namespace viewlab
