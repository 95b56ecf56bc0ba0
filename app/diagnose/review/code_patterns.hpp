// Looking for short runs of tokens in a text whose language is not known yet.
#pragma once

#include "diagnose/cpp/scanner.hpp"

namespace viewlab {

class CodePatterns {
public:
    /// Comments are left out, and so are the long strings in which Python and JavaScript hold their shaders.
    explicit CodePatterns(std::string_view text);

    /// A pattern has one space between any two tokens. "a|b" is either, "a*" begins with a, "$" is any name, and
    /// "..." is the rest of a line up to what follows. After "^ " it must begin a line. " and " joins patterns that may
    /// be anywhere.
    bool has(std::string_view pattern) const;
    bool hasAny(const std::vector<std::string_view>& patterns) const;
    /// A directive such as #include is one of them.
    const std::vector<cpp::Token>& tokens() const { return tokens_; }

private:
    bool matches(const std::vector<std::vector<std::string>>& parts, std::size_t part, std::size_t token) const;

    std::vector<cpp::Token> tokens_;
};

} // namespace viewlab
