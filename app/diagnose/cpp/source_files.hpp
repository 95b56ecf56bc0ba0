// The files of a text, each scanned on its own and without its shaders, and which of them an #include means.
#pragma once

#include "diagnose/cpp/tree.hpp"

#include <optional>

namespace viewlab::cpp {

/// One directive, without its "#", or all the code between two.
struct Passage {
    std::vector<Token> tokens;
    bool isDirective = false;
    std::optional<std::size_t> included; ///< the file, if it is an #include of one of the text's own
    std::vector<int> lines;              ///< of its code and its comments
};

struct ScannedFile {
    std::string name;
    std::vector<Passage> passages;
};

/// In the order of the program's files. What is a shader is noted in the program instead.
std::vector<ScannedFile> scanFiles(Program& program);

/// With "/" between folders. Empty unless the directive is an #include.
std::string includedName(const std::vector<Token>& directive);

std::vector<std::string> quotedIncludesIn(std::string_view source);

/// The refusal, with the way out.
std::string whyCodeIsTooLarge();

} // namespace viewlab::cpp
