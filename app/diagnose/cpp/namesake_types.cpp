#include "diagnose/cpp/namesake_types.hpp"

#include "diagnose/cpp/words.hpp"

#include <algorithm>

namespace viewlab::cpp {
namespace {

/// For each name of a type, the line that defines it in each file that does.
std::map<std::string, std::vector<int>> definitionsIn(const std::vector<std::vector<Token>>& units,
                                                      const SourceMap& files) {
    std::map<std::string, std::vector<int>> definitions;
    for (const std::vector<Token>& tokens : units) {
        int depth = 0;
        std::optional<int> typedefDepth;
        for (std::size_t i = 1; i + 1 < tokens.size(); ++i) {
            const Token& before = tokens[i - 1];
            const Token& after = tokens[i + 1];
            depth += before.is("{") + before.is("(") - before.is("}") - before.is(")");
            if (before.is("typedef") || (before.is(";") && typedefDepth == depth))
                typedefDepth = before.is(";") ? std::nullopt : std::optional(depth);
            const bool isDefined = (isAmong(before.text, {"struct", "class", "union", "enum"}) &&
                                    isAmong(after.text, {"{", ":", "final"})) ||
                                   (before.is("using") && after.is("=")) ||
                                   (typedefDepth == depth && isAmong(after.text, {";", "["}));
            if (!isDefined || !tokens[i].isWord())
                continue;
            std::vector<int>& lines = definitions[tokens[i].text];
            if (lines.empty() || files.indexOfFileAt(lines.back()) != files.indexOfFileAt(tokens[i].span.line))
                lines.push_back(tokens[i].span.line);
        }
    }
    return definitions;
}

} // namespace

void renameNamesakeTypes(std::vector<std::vector<Token>>& units, const Program& program) {
    if (units.size() < 2)
        return;
    auto definitions = definitionsIn(units, program.files);
    std::erase_if(definitions, [](const auto& entry) { return entry.second.size() < 2; });
    std::map<std::string, std::vector<std::pair<Token*, int>>> uses;
    for (std::vector<Token>& tokens : units)
        for (Token& token : tokens) {
            const auto found = definitions.find(token.text);
            if (found == definitions.end())
                continue;
            const std::vector<int>& lines = found->second;
            const auto isSeen = [&](int line) { return program.sees(token.span.line, line); };
            const auto meant = std::find_if(lines.begin(), lines.end(), isSeen);
            if (meant != lines.end() && std::any_of(meant + 1, lines.end(), isSeen)) {
                uses.erase(token.text); // they differ by their scopes, and not by their files
                definitions.erase(found);
            } else if (meant != lines.begin() && meant != lines.end()) {
                uses[token.text].emplace_back(&token, *meant);
            }
        }
    for (const auto& [word, tokens] : uses)
        for (const auto& [token, line] : tokens)
            token->text = word + " (" + program.files.at(line).file + ")";
}

} // namespace viewlab::cpp
