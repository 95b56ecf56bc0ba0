// The pieces of text that is written like LaTeX: commands, their arguments, and mathematics between dollar signs.
#pragma once

#include "text/scanner.hpp"

#include <optional>

namespace viewlab {

class LatexScanner : public Scanner {
public:
    using Scanner::Scanner;

    /// A command such as \frac, a line break (\\), or else one character.
    std::string_view takeToken() {
        const std::size_t begin = place();
        if (takeCharacter().code == '\\' && !take("\\"))
            takeWhile(asciiLetters);
        return since(begin);
    }

    /// These are set upright, also without a backslash.
    bool takeFunctionName() { return take("sin") || take("cos") || take("tan"); }

    /// What a {group} holds, with any groups inside it, or else one character.
    std::string_view takeArgument() {
        int depth = 0;
        for (std::size_t i = 0; isAt("{") && i < rest().size(); ++i) {
            depth += rest()[i] == '{' ? 1 : rest()[i] == '}' ? -1 : 0;
            if (depth == 0)
                return takeBytes(i + 1).substr(1, i - 1);
        }
        return takeCharacter().bytes;
    }

    /// What stands between a `fence`, "$" or "$$", and the next one.
    std::optional<std::string_view> takeMaths(std::string_view fence) {
        const std::size_t close = isAt(fence) ? rest().find(fence, fence.size()) : std::string_view::npos;
        if (close == std::string_view::npos)
            return std::nullopt;
        return takeBytes(close + fence.size()).substr(fence.size(), close - fence.size());
    }

    /// One byte of prose, or a backslash with the byte that it escapes.
    std::string_view takeProse() { return takeBytes(isAt("\\") ? 2 : 1); }
};

} // namespace viewlab
