#include "text/markup.hpp"

#include "base/limits.hpp"
#include "text/text.hpp"

#include <algorithm>
#include <utility>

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

void append(std::vector<Run>& runs, std::string_view text, Run style) {
    if (runs.empty() || runs.back().face != style.face || runs.back().script != style.script ||
        runs.back().ink != style.ink)
        runs.push_back(std::move(style));
    runs.back().text += text;
}

void parseMaths(std::vector<Run>& runs, std::string_view text, Script script, std::optional<Ink> ink, int depth) {
    while (!text.empty()) {
        const auto startsText = [&](std::string_view word) { return text.starts_with(word); };
        if (startsText("\\vec") || startsText("\\text")) {
            const bool isVector = startsText("\\vec");
            text.remove_prefix(isVector ? 4 : 5);
            append(runs, takeArgument(text), {"", isVector ? Face::Vector : Face::Upright, script, ink});
        } else if (depth < limits::nesting && takeCommand(text, "\\color")) {
            const std::optional<Ink> inner = inkNamed(takeArgument(text));
            parseMaths(runs, takeArgument(text), script, inner, depth + 1);
        } else if (script == Script::None && (startsText("_") || startsText("^"))) {
            const Script position = takeOne(text) == "_" ? Script::Sub : Script::Super;
            parseMaths(runs, takeArgument(text), position, ink, depth);
        } else if (startsText("sin") || startsText("cos") || startsText("tan")) {
            append(runs, text.substr(0, 3), {"", Face::Upright, script, ink});
            text.remove_prefix(3);
        } else {
            std::string_view peek = text;
            const bool letter = isLetter(takeCharacter(peek).value_or(0));
            const std::string_view character = takeOne(text);
            append(runs, character == "-" ? "−" : character, {"", letter ? Face::Italic : Face::Upright, script, ink});
        }
    }
}

void parseProse(std::vector<Run>& runs, std::string_view markup, Face prose, std::optional<Ink> ink) {
    bool bold = false;
    while (!markup.empty()) {
        if (!ink && takeCommand(markup, "\\color")) {
            const Ink inner = inkNamed(takeArgument(markup)).value_or(Ink::Plain);
            parseProse(runs, takeArgument(markup), bold ? Face::Heading : prose, inner);
            continue;
        }
        std::string_view character = takeOne(markup);
        const std::size_t close = character == "$" ? markup.find('$') : std::string_view::npos;
        if (close != std::string_view::npos) {
            parseMaths(runs, markup.substr(0, close), Script::None, ink, 0);
            markup.remove_prefix(close + 1);
        } else if (character == "*" && (bold || markup.find('*') != std::string_view::npos)) {
            bold = !bold;
        } else {
            if (character == "\\" && markup.find_first_of("$*\\") == 0)
                character = takeOne(markup);
            append(runs, character, {"", bold ? Face::Heading : prose, Script::None, ink});
        }
    }
}

} // namespace

std::optional<Ink> inkNamed(std::string_view name) {
    const auto* const found = std::find(inkNames.names.data(), inkNames.names.data() + inkNames.names.size(), name);
    const auto index = static_cast<std::size_t>(found - inkNames.names.data());
    return index < inkNames.names.size() ? std::optional(static_cast<Ink>(index)) : std::nullopt;
}

std::string_view takeArgument(std::string_view& text) {
    int depth = 0;
    for (std::size_t i = 0; i < text.size() && text.starts_with('{'); ++i) {
        depth += static_cast<int>(text[i] == '{') - static_cast<int>(text[i] == '}');
        if (depth == 0) {
            const std::string_view group = text.substr(1, i - 1);
            text.remove_prefix(i + 1);
            return group;
        }
    }
    return takeOne(text);
}

bool takeCommand(std::string_view& text, std::string_view command) {
    if (!text.starts_with(command) ||
        (text.size() > command.size() && isLetter(static_cast<unsigned char>(text[command.size()]))))
        return false;
    text.remove_prefix(command.size());
    return true;
}

std::pair<std::string_view, std::string_view> takeProseAndDisplayed(std::string_view& markup) {
    const std::string_view whole = std::exchange(markup, {});
    for (std::size_t i = 0; i < whole.size(); ++i) {
        const std::size_t close = whole.substr(i).starts_with("$$") ? whole.find("$$", i + 2) : std::string_view::npos;
        if (close != std::string_view::npos) {
            markup = whole.substr(close + 2);
            return {trim(whole.substr(0, i)), trim(whole.substr(i + 2, close - i - 2))};
        }
        if (whole[i] == '$')
            i = std::min(whole.find('$', i + 1), whole.size());
        else if (whole[i] == '\\')
            ++i;
    }
    return {trim(whole), {}};
}

std::vector<Run> parseMarkup(std::string_view markup, Face prose) {
    std::vector<Run> runs;
    parseProse(runs, markup, prose, std::nullopt);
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
