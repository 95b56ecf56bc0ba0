#include "base/markup.hpp"

#include "base/text.hpp"

#include <algorithm>

namespace viewlab {
namespace {

bool isLetter(char32_t character) {
    return (character >= 'a' && character <= 'z') || (character >= 'A' && character <= 'Z') ||
           (character >= U'α' && character <= U'ω');
}

std::string_view takeOne(std::string_view& text) {
    const std::string_view before = text;
    if (!text.empty())
        takeCharacter(text);
    return before.substr(0, before.size() - text.size());
}

/// The next {group}, or else the next character.
std::string_view takeArgument(std::string_view& text) {
    const std::size_t close = text.find('}');
    if (!text.starts_with('{') || close == std::string_view::npos)
        return takeOne(text);
    const std::string_view group = text.substr(1, close - 1);
    text.remove_prefix(close + 1);
    return group;
}

void append(std::vector<Run>& runs, std::string_view text, Face face, Script script = Script::None) {
    if (runs.empty() || runs.back().face != face || runs.back().script != script)
        runs.push_back({"", face, script});
    runs.back().text += text;
}

void parseMaths(std::vector<Run>& runs, std::string_view text, Script script) {
    while (!text.empty()) {
        const auto startsText = [&](std::string_view word) { return text.starts_with(word); };
        if (startsText("\\vec") || startsText("\\text")) {
            const bool isVector = startsText("\\vec");
            text.remove_prefix(isVector ? 4 : 5);
            append(runs, takeArgument(text), isVector ? Face::Vector : Face::Upright, script);
        } else if (script == Script::None && (startsText("_") || startsText("^"))) {
            const Script position = takeOne(text) == "_" ? Script::Sub : Script::Super;
            parseMaths(runs, takeArgument(text), position);
        } else if (startsText("sin") || startsText("cos") || startsText("tan")) {
            append(runs, text.substr(0, 3), Face::Upright, script);
            text.remove_prefix(3);
        } else {
            std::string_view peek = text;
            const bool letter = isLetter(takeCharacter(peek).value_or(0));
            const std::string_view character = takeOne(text);
            append(runs, character == "-" ? "−" : character, letter ? Face::Italic : Face::Upright, script);
        }
    }
}

} // namespace

std::vector<Run> parseMarkup(std::string_view markup, Face prose) {
    std::vector<Run> runs;
    bool bold = false;
    while (!markup.empty()) {
        std::string_view character = takeOne(markup);
        const std::size_t close = character == "$" ? markup.find('$') : std::string_view::npos;
        if (close != std::string_view::npos) {
            parseMaths(runs, markup.substr(0, close), Script::None);
            markup.remove_prefix(close + 1);
        } else if (character == "*" && (bold || markup.find('*') != std::string_view::npos)) {
            bold = !bold;
        } else {
            if (character == "\\" && markup.find_first_of("$*\\") == 0)
                character = takeOne(markup);
            append(runs, character, bold ? Face::Heading : prose);
        }
    }
    return runs;
}

std::string escapeMarkup(std::string_view text) {
    return replaceAll(replaceAll(replaceAll(text, "\\", "\\\\"), "$", "\\$"), "*", "\\*");
}

std::string plainText(std::string_view markup) {
    std::string text;
    Script previous = Script::None;
    for (const Run& run : parseMarkup(markup)) {
        if (run.script != previous && run.script != Script::None)
            text += run.script == Script::Sub ? '_' : '^';
        previous = run.script;
        text += run.text;
    }
    return text;
}

} // namespace viewlab
