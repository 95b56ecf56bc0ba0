#include "diagnose/cpp/source_files.hpp"

#include "base/limits.hpp"
#include "diagnose/cpp/words.hpp"
#include "text/source_kinds.hpp"
#include "text/translation.hpp"

#include <algorithm>
#include <map>
#include <set>

namespace viewlab::cpp {
namespace {

bool isDirective(const std::vector<Token>& tokens, std::size_t at, std::string_view command) {
    return at + 1 < tokens.size() && tokens[at].is("#") && tokens[at].startsLine && tokens[at + 1].is(command);
}

/// Its #version, or a line that only GLSL has, such as "uniform mat4 model" or "layout (location".
bool startsShader(const std::vector<Token>& tokens, std::size_t at, int depth) {
    if (!tokens[at].startsLine || at + 2 >= tokens.size())
        return false;
    return isDirective(tokens, at, "version") ||
           (depth == 0 && ((isAmong(tokens[at].text, {"uniform", "attribute", "varying"}) && tokens[at + 1].isWord() &&
                            tokens[at + 2].isWord() && tokens[at + 2].span.line == tokens[at].span.line) ||
                           (tokens[at].is("layout") && tokens[at + 1].is("(") &&
                            isAmong(tokens[at + 2].text, {"location", "binding", "std140"}))));
}

/// A shader ends where C++ or another shader plainly begins, or else after its main and the functions that it has
/// promised before.
std::size_t endOfShader(const std::vector<Token>& tokens, std::size_t start) {
    std::set<std::string_view> promised;
    std::string_view function; // that the declaration in hand names
    bool hasMain = false;
    std::size_t end = start + 1; // of the last whole declaration
    int depth = 0;
    for (std::size_t at = end; at < tokens.size(); ++at) {
        const Token& token = tokens[at];
        if (isDirective(tokens, at, "version") || isDirective(tokens, at, "include"))
            return hasMain ? end : at;
        if (depth == 0 && function.empty() && token.isWord() && at + 1 < tokens.size() && tokens[at + 1].is("("))
            function = token.text;
        if (token.is("::") || token.kind == TokenKind::Text ||
            (function == "main" && token.is("main") && !tokens[at - 1].is("void")) ||
            (hasMain && depth == 0 && (token.is(";") || (token.is("{") && promised.erase(function) == 0))))
            return end;
        depth += token.is("{") - token.is("}");
        if (token.span.line == tokens[start].span.line && tokens[start].is("#"))
            end = at + 1;
        if (depth <= 0 && (token.is(";") || token.is("}"))) {
            end = at + 1;
            hasMain = hasMain || function == "main";
            if (token.is(";") && !function.empty())
                promised.insert(function);
            function = "";
        }
    }
    return hasMain ? end : tokens.size();
}

std::vector<Passage> passagesOf(std::vector<Token> tokens, std::vector<Span>& shaders) {
    std::vector<Passage> passages;
    int depth = 0;
    for (std::size_t at = 0; at < tokens.size(); ++at) {
        Token& token = tokens[at];
        if (startsShader(tokens, at, depth)) {
            at = endOfShader(tokens, at) - 1;
            shaders.push_back({token.span.begin, tokens[at].span.end, token.span.line});
            passages.emplace_back();
            continue;
        }
        const bool startsDirective = token.is("#") && token.startsLine;
        if (startsDirective || passages.empty() || (passages.back().isDirective && token.startsLine))
            passages.push_back({.isDirective = startsDirective});
        Passage& passage = passages.back();
        if (!passage.isDirective && (passage.lines.empty() || passage.lines.back() != token.span.line))
            passage.lines.push_back(token.span.line);
        depth += token.is("{") + token.is("(") - token.is("}") - token.is(")");
        if (!startsDirective && token.kind != TokenKind::Comment)
            passage.tokens.push_back(std::move(token));
    }
    return passages;
}

/// In lower case, since code from Windows is careless of that, and with each ".." gone back.
std::string plainPath(std::string_view path) {
    std::vector<std::string> parts;
    for (const std::string& part : split(lowerCase(path), '/'))
        if (part == ".." && !parts.empty())
            parts.pop_back();
        else if (!isAmong(part, {"", ".", ".."}))
            parts.push_back(part);
    return "/" + join(parts, "/");
}

class IncludeSearch {
public:
    explicit IncludeSearch(const std::vector<ScannedFile>& files) : files_(files) {
        paths_.reserve(files.size());
        for (const ScannedFile& file : files) {
            const std::string& path = paths_.emplace_back(plainPath(file.name));
            byLastPart_.emplace(path.substr(path.rfind('/')), paths_.size() - 1);
        }
    }

    /// The file at that path from the includer. Else the one whose path ends so, or the nearest of several.
    std::optional<std::size_t> find(std::size_t includer, const std::vector<Token>& directive) const {
        const std::string name = includedName(directive);
        // The system's <math.h> is not the project's math.h.
        if (name.empty() || (directive[1].is("<") && isAmong(name, {"math.h", "time.h", "string.h", "float.h"})))
            return std::nullopt;
        const std::string& from = paths_[includer];
        const std::string ending = plainPath(name);
        const std::string beside = plainPath(from + "/../" + name);
        std::map<std::tuple<bool, bool, std::ptrdiff_t>, std::vector<std::size_t>> byFit;
        for (auto [entry, end] = byLastPart_.equal_range(ending.substr(ending.rfind('/'))); entry != end; ++entry) {
            const std::string& path = paths_[entry->second];
            const auto shared = std::mismatch(path.begin(), path.end(), from.begin(), from.end()).first;
            if (entry->second != includer && (path == beside || path.ends_with(ending)))
                byFit[{path == beside, files_[entry->second].name.ends_with(name.substr(name.rfind('/') + 1)),
                       std::count(path.begin(), shared, '/')}]
                    .push_back(entry->second);
        }
        return !byFit.empty() && byFit.rbegin()->second.size() == 1 ? std::optional(byFit.rbegin()->second.front())
                                                                    : std::nullopt;
    }

private:
    const std::vector<ScannedFile>& files_;
    std::vector<std::string> paths_;
    std::multimap<std::string, std::size_t> byLastPart_;
};

} // namespace

std::vector<ScannedFile> scanFiles(Program& program) {
    std::vector<ScannedFile> files;
    files.reserve(program.files.files().size());
    for (const SourceMap::File& file : program.files.files()) {
        const Span whole{static_cast<int>(file.begin), static_cast<int>(file.end), file.firstLine};
        files.push_back({file.name});
        if (sourceKindOf(file.name) == SourceKind::Shader) {
            program.shaders.push_back(whole);
            continue;
        }
        std::vector<Token> tokens = scan(std::string_view(program.source).substr(file.begin, file.end - file.begin));
        for (Token& token : tokens)
            token.span = {token.span.begin + whole.begin, token.span.end + whole.begin,
                          token.span.line + whole.line - 1};
        files.back().passages = passagesOf(std::move(tokens), program.shaders);
    }
    const IncludeSearch search(files);
    for (std::size_t i = 0; i < files.size(); ++i)
        for (Passage& passage : files[i].passages)
            if (passage.isDirective)
                passage.included = search.find(i, passage.tokens);
    return files;
}

std::string includedName(const std::vector<Token>& directive) {
    if (directive.size() < 2 || !directive[0].is("include"))
        return "";
    std::string name;
    if (directive[1].kind == TokenKind::Text)
        name = directive[1].text.substr(1, directive[1].text.size() - 2);
    for (std::size_t i = 2; directive[1].is("<") && i < directive.size() && !directive[i].is(">"); ++i)
        name += directive[i].text;
    return replaceAll(replaceAll(name, "\\\\", "/"), "\\", "/");
}

std::vector<std::string> quotedIncludesIn(std::string_view source) {
    std::vector<Span> shaders;
    std::vector<std::string> names;
    for (const Passage& passage : passagesOf(scan(source), shaders))
        if (std::string name = passage.isDirective ? includedName(passage.tokens) : "";
            !name.empty() && !passage.tokens[1].is("<"))
            names.push_back(std::move(name));
    return names;
}

std::string whyCodeIsTooLarge() {
    return tr("The code is larger than {} MB. Give only the folder or the files that make the matrices.",
              limits::codeBytes >> 20);
}

} // namespace viewlab::cpp
