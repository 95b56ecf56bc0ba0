#include "diagnose/cpp/scanner.hpp"

#include "text/punctuation.hpp"
#include "text/text.hpp"

#include <algorithm>
#include <array>

namespace viewlab::cpp {
namespace {

constexpr std::array<std::string_view, 23> longSigns{"<<=", ">>=", "...", "::", "->", "++", "--", "<<",
                                                     "<=",  ">=",  "==",  "!=", "&&", "||", "+=", "-=",
                                                     "*=",  "/=",  "%=",  "&=", "|=", "^=", "##"};
constexpr std::array<std::string_view, 4> encodingPrefixes{"u8", "u", "U", "L"};
// Web pages and slides put these into code that is copied from them.
constexpr std::array<std::string_view, 4> wideSpaces{"\u00A0", "\u3000", "\u200B", "\uFEFF"};

bool isAscii(char letter) {
    return static_cast<unsigned char>(letter) < 0x80;
}

template <std::size_t Count>
std::size_t lengthOfPrefix(std::string_view text, const std::array<std::string_view, Count>& prefixes) {
    for (const std::string_view prefix : prefixes)
        if (text.front() == prefix.front() && text.starts_with(prefix))
            return prefix.size();
    return 0;
}

/// The plain sign for a typeset minus, or for what a Chinese input method gives. Each of those has three bytes.
std::string plainSignAt(std::string_view text) {
    constexpr std::string_view lookalikes = "−–；，（）［］【】｛｝＝＋－＊／＜＞：？！．。＆";
    const std::string_view character = text.substr(0, 3);
    const std::size_t at = lookalikes.find(character);
    return character.size() == 3 && at != std::string_view::npos && at % 3 == 0 ? withPlainPunctuation(character) : "";
}

bool startsWithLetter(std::string_view text) {
    const char letter = text.front();
    if (!isAscii(letter))
        return lengthOfPrefix(text, wideSpaces) == 0 && plainSignAt(text).empty();
    return (letter >= 'a' && letter <= 'z') || (letter >= 'A' && letter <= 'Z') || letter == '_';
}

std::size_t lengthOfWord(std::string_view text) {
    std::size_t end = 0;
    while (end < text.size() && (isDigit(text[end]) || startsWithLetter(text.substr(end))))
        ++end;
    return end;
}

std::size_t lengthOfNumber(std::string_view text) {
    std::size_t end = 1;
    for (; end < text.size(); ++end) {
        const char letter = text[end];
        const bool isExponentSign = (letter == '-' || letter == '+') && (text[end - 1] == 'e' || text[end - 1] == 'E');
        const bool isSeparator = letter == '\'' && end + 1 < text.size() && isDigit(text[end + 1]);
        if (!isExponentSign && !isSeparator && letter != '.' && !isDigit(letter) &&
            !(isAscii(letter) && startsWithLetter(text.substr(end))))
            break;
    }
    return end;
}

/// In GBK, Big5 and Shift-JIS a character may end in the byte of a backslash, which then continues no line.
std::size_t lengthOfLineComment(std::string_view text) {
    std::size_t end = text.find('\n');
    while (end != std::string_view::npos && text[end - 1] == '\\' && isAscii(text[end - 2]))
        end = text.find('\n', end + 1);
    return std::min(end, text.size());
}

/// Zero if the quote is not closed on its line, as in prose.
std::size_t lengthOfQuoted(std::string_view text) {
    for (std::size_t end = 1; end < text.size() && text[end] != '\n'; end += text[end] == '\\' ? 2 : 1)
        if (text[end] == text.front())
            return end + 1;
    return 0;
}

std::size_t lengthThrough(std::string_view text, std::string_view closing, std::size_t from) {
    const std::size_t at = text.find(closing, from);
    return at == std::string_view::npos ? text.size() : at + closing.size();
}

std::pair<TokenKind, std::size_t> firstTokenOf(std::string_view text) {
    if (text.starts_with("//"))
        return {TokenKind::Comment, lengthOfLineComment(text)};
    if (text.starts_with("/*"))
        return {TokenKind::Comment, lengthThrough(text, "*/", 2)};
    const std::size_t prefix = lengthOfPrefix(text, encodingPrefixes);
    const std::string_view bare = text.substr(prefix);
    if (const std::size_t open = bare.starts_with("R\"") ? bare.substr(0, 19).find('(') : std::string_view::npos;
        open != std::string_view::npos)
        return {TokenKind::Text,
                prefix + lengthThrough(bare, ")" + std::string(bare.substr(2, open - 2)) + "\"", open)};
    if (const std::size_t length = bare.starts_with('"') || bare.starts_with('\'') ? lengthOfQuoted(bare) : 0)
        return {bare[0] == '"' ? TokenKind::Text : TokenKind::Character, prefix + length};
    if (isDigit(text[0]) || (text[0] == '.' && text.size() > 1 && isDigit(text[1])))
        return {TokenKind::Number, lengthOfNumber(text)};
    if (startsWithLetter(text))
        return {TokenKind::Word, lengthOfWord(text)};
    return {TokenKind::Sign, std::max<std::size_t>(lengthOfPrefix(text, longSigns), 1)};
}

} // namespace

std::vector<Token> scan(std::string_view source) {
    std::vector<Token> tokens;
    int line = 1;
    bool startsLine = true;
    for (std::size_t at = 0; at < source.size();) {
        const std::string_view rest = source.substr(at);
        std::size_t length = rest.starts_with("\\\n")                     ? 2
                             : static_cast<unsigned char>(rest[0]) <= ' ' ? 1
                                                                          : lengthOfPrefix(rest, wideSpaces);
        if (length == 0) {
            const std::string sign = isAscii(rest[0]) ? "" : plainSignAt(rest);
            const auto [kind, size] = sign.empty() ? firstTokenOf(rest) : std::pair(TokenKind::Sign, std::size_t{3});
            length = size;
            tokens.push_back({kind,
                              sign.empty() ? std::string(rest.substr(0, length)) : sign,
                              {static_cast<int>(at), static_cast<int>(at + length), line},
                              startsLine});
            startsLine = startsLine && kind == TokenKind::Comment;
        }
        startsLine = startsLine || rest[0] == '\n';
        line += static_cast<int>(std::count(rest.begin(), rest.begin() + length, '\n'));
        at += length;
    }
    return tokens;
}

} // namespace viewlab::cpp
