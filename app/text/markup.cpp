#include "text/markup.hpp"

#include "base/limits.hpp"
#include "text/latex_scanner.hpp"
#include "text/text.hpp"

#include <algorithm>
#include <utility>

namespace viewlab {
namespace {

bool isLetter(char32_t character) {
    return (character >= 'a' && character <= 'z') || (character >= 'A' && character <= 'Z') ||
           (character >= U'α' && character <= U'ω');
}

void append(std::vector<Run>& runs, std::string_view text, Run style) {
    if (runs.empty() || runs.back().face != style.face || runs.back().script != style.script ||
        runs.back().ink != style.ink)
        runs.push_back(std::move(style));
    runs.back().text += text;
}

void parseMaths(std::vector<Run>& runs, std::string_view source, Script script, std::optional<Ink> ink, int depth) {
    for (LatexScanner text(source); !text.atEnd();) {
        const std::size_t begin = text.place();
        if (const bool isVector = text.take("\\vec"); isVector || text.take("\\text")) {
            append(runs, text.takeArgument(), {"", isVector ? Face::Vector : Face::Upright, script, ink});
        } else if (depth < limits::nesting && text.takeWord("\\color")) {
            const std::optional<Ink> inner = inkNamed(text.takeArgument());
            parseMaths(runs, text.takeArgument(), script, inner, depth + 1);
        } else if (script == Script::None && text.takeAny({"_", "^"})) {
            parseMaths(runs, text.takeArgument(), source[begin] == '_' ? Script::Sub : Script::Super, ink, depth);
        } else if (text.takeFunctionName()) {
            append(runs, text.since(begin), {"", Face::Upright, script, ink});
        } else {
            const auto [code, bytes] = text.takeCharacter();
            append(runs, code == '-' ? "−" : bytes, {"", isLetter(code) ? Face::Italic : Face::Upright, script, ink});
        }
    }
}

void parseProse(std::vector<Run>& runs, std::string_view markup, Face prose, std::optional<Ink> ink) {
    bool bold = false;
    for (LatexScanner text(markup); !text.atEnd();) {
        if (!ink && text.takeWord("\\color")) {
            const Ink inner = inkNamed(text.takeArgument()).value_or(Ink::Plain);
            parseProse(runs, text.takeArgument(), bold ? Face::Heading : prose, inner);
        } else if (const auto formula = text.takeMaths("$")) {
            parseMaths(runs, *formula, Script::None, ink, 0);
        } else if (text.isAt("*") && (bold || text.rest().find('*', 1) != std::string_view::npos)) {
            text.take("*");
            bold = !bold;
        } else {
            if (text.isAtOneOf("$*\\", 1))
                text.take("\\");
            append(runs, text.takeCharacter().bytes, {"", bold ? Face::Heading : prose, Script::None, ink});
        }
    }
}

} // namespace

std::optional<Ink> inkNamed(std::string_view name) {
    const auto* const found = std::find(inkNames.names.data(), inkNames.names.data() + inkNames.names.size(), name);
    const auto index = static_cast<std::size_t>(found - inkNames.names.data());
    return index < inkNames.names.size() ? std::optional(static_cast<Ink>(index)) : std::nullopt;
}

std::pair<std::string_view, std::string_view> takeProseAndDisplayed(std::string_view& markup) {
    for (LatexScanner text(markup); !text.atEnd();) {
        const std::string_view prose = text.since(0);
        if (const auto displayed = text.takeMaths("$$")) {
            markup = text.rest();
            return {trim(prose), trim(*displayed)};
        }
        if (!text.takeMaths("$"))
            text.takeProse();
    }
    return {trim(std::exchange(markup, {})), {}};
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
