// The first pass over a student's C++: its characters become words, numbers and signs.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace viewlab::cpp {

/// A stretch of the source, in bytes, and the line that it starts on.
struct Span {
    int begin = 0;
    int end = 0;
    int line = 0;

    bool operator==(const Span&) const = default;
};

enum class TokenKind { Word, Number, Text, Character, Sign, Comment, End };

struct Token {
    TokenKind kind = TokenKind::End;
    std::string text;
    Span span;
    bool startsLine = false; ///< one that a backslash continues does not count

    bool is(std::string_view spelling) const { return text == spelling; }
    bool isWord() const { return kind == TokenKind::Word; }
};

/// Never fails: what is not C++ comes out as signs, for the parser to skip. ">>" is two tokens, as it may close two
/// templates.
std::vector<Token> scan(std::string_view source);

} // namespace viewlab::cpp
