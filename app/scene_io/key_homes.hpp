// In which section each key belongs, for telling a writer who put it in another.
#pragma once

#include <optional>
#include <string>
#include <vector>

namespace viewlab {

struct KeyHome {
    std::string header; ///< empty for the top of a file
    std::vector<std::string> keys;
};

std::vector<KeyHome> keyHomes();

/// Says where a key belongs. Nothing, if no section has it.
std::optional<std::string> misplacedKey(const std::string& key, const std::vector<std::string>& knownHere);

} // namespace viewlab
