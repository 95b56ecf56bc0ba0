#include "scene_io/toml_repairs.hpp"

#include "base/error.hpp"
#include "base/limits.hpp"
#include "text/punctuation.hpp"
#include "text/scanner.hpp"
#include "text/text.hpp"
#include "text/translation.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace viewlab {
namespace {

/// The length of the quoted text that `rest` begins with. One that is not closed ends with its line, or the file.
std::size_t quotedLength(std::string_view rest) {
    const char quote = rest.front();
    const std::string three(3, quote);
    const bool isMultiline = rest.starts_with(three);
    for (std::size_t at = isMultiline ? 3 : 1; at < rest.size(); ++at) {
        if (rest[at] == '\\' && quote == '"')
            ++at;
        else if (isMultiline && rest.substr(at).starts_with(three))
            return std::min(rest.find_first_not_of(quote, at), at + 5); // the text itself may end in two quotes
        else if (!isMultiline && (rest[at] == quote || rest[at] == '\n'))
            return at + 1;
    }
    return rest.size();
}

bool endsInMeshKey(std::string_view syntax) {
    syntax = trim(syntax);
    if (!syntax.ends_with('='))
        return false;
    syntax = trim(syntax.substr(0, syntax.size() - 1));
    return syntax.size() >= 4 && lowerCase(syntax.substr(syntax.size() - 4)) == "mesh";
}

/// In mesh = "models\teapot.obj", TOML would read \t as a tab. The writer meant a Windows path.
std::string withForwardSlashes(std::string quoted) {
    for (std::size_t at = 0; at + 1 < quoted.size(); ++at) {
        if (quoted[at] != '\\')
            continue;
        const char next = quoted[at + 1];
        const bool isCharacterCode =
            (next == 'u' || next == 'U') &&
            quoted.find_first_not_of("0123456789abcdefABCDEF", at + 2) >= at + (next == 'u' ? 6 : 10);
        if (next == '"' || next == '\\' || isCharacterCode)
            ++at;
        else
            quoted[at] = '/';
    }
    return quoted;
}

/// A Chinese keyboard gives full-width commas and brackets, and a word processor gives dashes for minus signs.
std::string withPlainSyntax(std::string_view syntax) {
    std::string plain;
    for (Scanner text(syntax); !text.atEnd();) {
        const std::string_view typed = text.takeCharacter().bytes;
        const std::string meant = typed.size() > 1 ? withPlainPunctuation(typed) : "";
        const bool isSyntax = meant.size() == 1 && meant.find_first_of("#\"'") == std::string::npos;
        plain += isSyntax ? std::string_view(meant) : typed;
    }
    return plain;
}

/// The library recurses once for each part of a key such as a.b.c, and takes much memory for each value.
class SizeGuard {
public:
    /// Takes the next text outside quotes and comments, and returns what is wrong so far, if anything.
    std::string take(std::string_view syntax) {
        for (const char letter : syntax) {
            if (letter == '.')
                ++dots_;
            else if (letter == '[' || letter == '{')
                dotsOutside_.push_back(dots_);
            else if ((letter == ']' || letter == '}') && dotsOutside_.size() > 1)
                dotsOutside_.pop_back();
            else if (letter == ',' || letter == '\n')
                dots_ = dotsOutside_.back();
            values_ += letter == ',' || letter == '=' || letter == '[' || letter == '.' ? 1 : 0;
            if (dots_ > 8 * limits::nesting)
                return tr("the line is nested too deeply. Break it up.");
            if (values_ > limits::textFileValues)
                return tr("the file is past the limit of {} values. Make it smaller.", limits::textFileValues);
        }
        return "";
    }

private:
    int dots_ = 0;
    std::vector<int> dotsOutside_{0}; ///< for each bracket that is open
    std::size_t values_ = 0;
};

} // namespace

std::string strictToml(const std::string& typed, const std::string& fileName) {
    const std::string spaced = replaceAll(typed, "\u00A0", " ");
    std::string text;
    const auto fail = [&](const std::string& cause) {
        throw InputError(fmt::format("{}:{}: {}", fileName, lineAt(text, text.size()), cause));
    };
    SizeGuard guard;
    std::string syntax;
    for (std::string_view rest = spaced; !rest.empty();) {
        const bool isQuoted = rest.front() == '"' || rest.front() == '\'';
        const std::size_t length = isQuoted              ? quotedLength(rest)
                                   : rest.front() == '#' ? rest.find('\n')
                                                         : rest.find_first_of("\"'#\n", 1);
        const std::string_view piece = rest.substr(0, length);
        rest.remove_prefix(piece.size());
        if (piece.front() == '#') {
            text += piece;
        } else if (isQuoted) {
            if (piece.find("\uFFFD") != std::string_view::npos)
                fail(tr(
                    "this text is in a legacy code page (\"ANSI\"), and nothing says which. Save the file as UTF-8."));
            text += piece.front() == '"' && endsInMeshKey(syntax) ? withForwardSlashes(std::string(piece)) : piece;
            syntax.clear();
        } else {
            text += syntax = withPlainSyntax(piece);
            if (const std::string fault = guard.take(syntax); !fault.empty())
                fail(fault);
        }
    }
    return text;
}

} // namespace viewlab
