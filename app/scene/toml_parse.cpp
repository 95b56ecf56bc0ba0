// From a file's bytes to TomlValues. This is the only file that knows the TOML library.
#include "scene/toml_table.hpp"

#include "base/decode.hpp"
#include "base/limits.hpp"
#include "base/text.hpp"

#include "scene/toml_library.hpp"

#include <fmt/core.h>

namespace viewlab {
namespace {

/// In mesh = "models\teapot.obj", TOML would read \t as a tab. The writer meant a Windows path.
std::string withForwardSlashes(std::string text) {
    const std::string lower = lowerCase(text);
    for (std::size_t key = lower.find("mesh"); key != std::string::npos; key = lower.find("mesh", key + 1)) {
        const std::size_t equals = text.find_first_not_of(" \t", key + 4);
        if (equals == std::string::npos || text[equals] != '=')
            continue;
        const std::size_t before = key == 0 ? std::string::npos : text.find_last_not_of(" \t", key - 1);
        const bool startsEntry =
            before == std::string::npos || std::string_view("\n{,").find(text[before]) != std::string_view::npos;
        std::size_t at = text.find_first_not_of(" \t", equals + 1);
        if (!startsEntry || at == std::string::npos || text[at] != '"')
            continue;
        for (++at; at + 1 < text.size() && text[at] != '"' && text[at] != '\n'; ++at) {
            if (text[at] != '\\')
                continue;
            const bool isCharacterCode =
                text[at + 1] == 'u' && lower.find_first_not_of("0123456789abcdef", at + 2) >= at + 6;
            if (text[at + 1] == '"' || text[at + 1] == '\\' || isCharacterCode)
                ++at;
            else
                text[at] = '/';
        }
    }
    return text;
}

/// The library recurses once for each part of a key such as a.b.c, however many there are.
void refuseEndlessKeys(std::string_view text, const std::string& fileName) {
    int dots = 0;
    for (std::size_t at = 0; at < text.size(); ++at) {
        dots = text[at] == '.' ? dots + 1
               : text[at] == '\n' ||
                       (text[at] == ',' && at > 0 && std::isdigit(static_cast<unsigned char>(text[at - 1])) != 0)
                   ? 0
                   : dots;
        if (dots > 8 * limits::nesting)
            throw InputError(
                fmt::format("{}:{}: the line is nested too deeply. Break it up.", fileName, lineAt(text, at)));
    }
}

TomlValue converted(const toml::node& node, const std::string& fileName, int depth) {
    using Kind = TomlValue::Kind;
    TomlValue value{Kind::Date, "", std::max(1, static_cast<int>(node.source().begin.line))};
    if (depth > limits::nesting)
        throw InputError(
            fmt::format("{}:{}: nested more than {} deep, which is the limit.", fileName, value.line, limits::nesting));
    if (const auto* table = node.as_table()) {
        value.kind = Kind::Table;
        for (const auto& [key, item] : *table) {
            value.items.push_back(converted(item, fileName, depth + 1));
            value.items.back().key = key.str();
        }
        std::stable_sort(value.items.begin(), value.items.end(),
                         [](const auto& a, const auto& b) { return a.line < b.line; });
    } else if (const auto* list = node.as_array()) {
        value.kind = Kind::List;
        for (const toml::node& item : *list)
            value.items.push_back(converted(item, fileName, depth + 1));
    } else if (const auto* text = node.as_string()) {
        value.kind = Kind::Text;
        value.text = text->get();
        if (value.text.find("\uFFFD") != std::string::npos)
            throw InputError(
                fmt::format("{}:{}: this text is in a legacy code page (\"ANSI\"), and nothing says which. "
                            "Save the file as UTF-8.",
                            fileName, value.line));
    } else if (node.is_boolean()) {
        value.kind = Kind::Flag;
        value.number = node.as_boolean()->get() ? 1 : 0;
    } else if (node.is_number()) {
        value.kind = Kind::Number;
        value.number =
            node.is_integer() ? static_cast<double>(node.as_integer()->get()) : node.as_floating_point()->get();
    }
    return value;
}

std::string syntaxHint(const std::string& line) {
    const auto has = [&](std::string_view part) { return line.find(part) != std::string::npos; };
    if (has("\uFFFD"))
        return "This line is in a legacy code page. Save the file as UTF-8.";
    if (has("“") || has("”") || has("‘"))
        return "Use straight quotes, not typographic ones.";
    if (has("−") || has("–"))
        return "Write a minus sign as a plain hyphen.";
    if (has("\\"))
        return "Put text that has backslashes in 'single quotes'.";
    return "A line reads key = value, with text in quotes, lists in [brackets] and a point in decimals.";
}

} // namespace

TomlTable TomlTable::parse(std::string bytes, const std::string& fileName) {
    const std::string text =
        withForwardSlashes(replaceAll(withValidCharacters(decodeText(std::move(bytes))), "\u00A0", " "));
    refuseEndlessKeys(text, fileName);
    try {
        const auto document =
            std::make_shared<const Document>(Document{fileName, converted(toml::parse(text), fileName, 0)});
        return {document, document->root};
    } catch (const toml::parse_error& error) {
        const std::vector<std::string> lines = split(text, '\n');
        const std::size_t line = std::max<std::size_t>(error.source().begin.line, 1);
        throw InputError(fmt::format("{}:{}: {}. {}", fileName, line, withValidCharacters(error.description()),
                                     syntaxHint(line <= lines.size() ? lines[line - 1] : "")));
    }
}

} // namespace viewlab
