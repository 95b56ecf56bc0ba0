#include "diagnose/cpp/annotations.hpp"

#include "diagnose/cpp/words.hpp"

#include <algorithm>
#include <span>

namespace viewlab::cpp {
namespace {

using Rest = std::span<const Token>;

bool has(Rest rest, std::size_t at, std::string_view spelling) {
    return at < rest.size() && rest[at].is(spelling);
}

/// Of a word and the brackets after it. Zero if they are not closed soon, or hold what does change a value.
std::size_t lengthWithBrackets(Rest rest) {
    if (!has(rest, 1, "("))
        return 1;
    for (std::size_t at = 1, depth = 0; at < std::min<std::size_t>(rest.size(), 200); ++at) {
        if (containsAny(rest[at].isWord() ? std::string_view(rest[at].text) : "",
                        {"vector_", "constructor", "cleanup"}))
            return 0;
        depth += rest[at].is("(");
        depth -= rest[at].is(")");
        if (depth == 0)
            return at + 1;
    }
    return 0;
}

/// As [[nodiscard]] or [[deprecated("why")]].
std::size_t lengthOfAttribute(Rest rest) {
    if (!has(rest, 0, "[") || !has(rest, 1, "[") || rest.size() < 5 || !rest[2].isWord())
        return 0;
    for (std::size_t at = 3; at < std::min<std::size_t>(rest.size(), 20); ++at)
        if (rest[at].is("]"))
            return has(rest, at + 1, "]") ? at + 2 : 0;
    return 0;
}

std::size_t lengthOfAnnotation(Rest rest) {
    if (!rest[0].isWord())
        return lengthOfAttribute(rest);
    const std::string& word = rest[0].text;
    const bool wordFollows = rest.size() > 1 && rest[1].isWord();
    if ((wordFollows || has(rest, 1, "*")) &&
        (word.ends_with("APIENTRY") ||
         isAmong(word, {"WINAPI", "CALLBACK", "SDLCALL", "GLFWCALL", "GLUTCALLBACK", "VKAPI_ATTR", "VKAPI_CALL",
                        "XM_CALLCONV", "__stdcall", "__cdecl", "__fastcall", "__vectorcall"})))
        return 1;
    if ((wordFollows && isAmong(word, {"emit", "Q_EMIT", "Q_INVOKABLE", "thread_local", "constinit", "consteval"})) ||
        (isAmong(word, {"slots", "Q_SLOTS"}) && has(rest, 1, ":") && !rest[0].startsLine && rest.size() > 2 &&
         rest[2].startsLine))
        return 1;
    if (isAmong(word, {"signals", "Q_SIGNALS"}) && has(rest, 1, ":") && rest[0].startsLine)
        return 2;
    const bool isMicrosofts = word.ends_with('_') &&
                              startsWithAny(word, {"_In_", "_Out_", "_Inout_", "_Outptr_", "_Use_decl_", "_Analysis_"});
    const bool isOne =
        isMicrosofts ||
        isAmong(word, {"__attribute__", "__declspec", "_Pragma", "__pragma", "alignas", "_Alignas", "noexcept",
                       "static_assert", "_Static_assert", "Q_OBJECT", "Q_GADGET", "Q_PROPERTY", "Q_ENUM",
                       "Q_DECL_OVERRIDE", "QT_BEGIN_NAMESPACE", "QT_END_NAMESPACE", "EIGEN_MAKE_ALIGNED_OPERATOR_NEW"});
    return isOne ? lengthWithBrackets(rest) : word == "throw" && has(rest, 1, "(") && has(rest, 2, ")") ? 3 : 0;
}

} // namespace

std::vector<Token> withoutAnnotations(std::vector<Token> tokens) {
    std::size_t kept = 0;
    for (std::size_t at = 0; at < tokens.size();) {
        const Rest rest = Rest(tokens).subspan(at);
        const bool namesLinkage =
            rest[0].kind == TokenKind::Text && kept > 0 && tokens[kept - 1].is("extern") && !has(rest, 1, "{");
        const std::size_t length = namesLinkage ? 1 : lengthOfAnnotation(rest);
        if (length == 0)
            std::swap(tokens[kept++], tokens[at]);
        else if (length < rest.size())
            tokens[at + length].startsLine |= rest[0].startsLine;
        at += std::max<std::size_t>(length, 1);
    }
    tokens.resize(kept);
    return tokens;
}

} // namespace viewlab::cpp
