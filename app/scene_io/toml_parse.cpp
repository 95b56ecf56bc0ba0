// From a file's bytes to TomlValues. This is the only file that knows the TOML library.
#include "scene_io/toml_table.hpp"

#include "base/limits.hpp"
#include "scene_io/toml_repairs.hpp"
#include "text/decode.hpp"
#include "text/text.hpp"
#include "text/translation.hpp"
#include "text/typed_number.hpp"

#include "scene_io/toml_library.hpp"

#include <algorithm>

namespace viewlab {
namespace {

TextPlace placeOf(const toml::source_position& position) {
    return {std::max(1, static_cast<int>(position.line)), std::max(1, static_cast<int>(position.column))};
}

TomlValue converted(const toml::node& node, const std::string& fileName, int depth) {
    using Kind = TomlValue::Kind;
    TomlValue value{Kind::Date, "", placeOf(node.source().begin), placeOf(node.source().end)};
    if (depth > limits::nesting)
        throw InputError(
            tr("{}:{}: nested more than {} deep, which is the limit.", fileName, value.begin.line, limits::nesting));
    if (const auto* table = node.as_table()) {
        value.kind = Kind::Table;
        for (const auto& [key, item] : *table) {
            value.items.push_back(converted(item, fileName, depth + 1));
            value.items.back().key = key.str();
            value.items.back().keyBegin = placeOf(key.source().begin);
        }
        std::stable_sort(value.items.begin(), value.items.end(),
                         [](const auto& a, const auto& b) { return a.begin < b.begin; });
    } else if (const auto* list = node.as_array()) {
        value.kind = Kind::List;
        for (const toml::node& item : *list)
            value.items.push_back(converted(item, fileName, depth + 1));
    } else if (const auto* text = node.as_string()) {
        value.kind = Kind::Text;
        value.text = text->get();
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

/// What is wrong with a number that stands bare after "=", such as 45deg, 16/9 or 1,000.
std::optional<std::string> numberHint(const std::string& line) {
    const std::size_t equals = line.find('=');
    if (equals == std::string::npos)
        return std::nullopt;
    const std::string value(trim(std::string_view(line).substr(equals + 1, line.find('#', equals) - equals - 1)));
    try {
        const std::string key = lowerCase(line.substr(0, equals));
        const bool isAngle = key.find("fov") != std::string::npos || key.find("angle") != std::string::npos;
        (isAngle ? readDegrees : readNumber)(value);
        return tr("Put a number such as {0} in quotes: \"{0}\".", value);
    } catch (const InputError& error) {
        const bool isOneNumber =
            value.find_first_of("0123456789") <= 1 && value.find_first_of("([{\"' ") == std::string::npos;
        return isOneNumber ? std::optional<std::string>(error.what()) : std::nullopt;
    }
}

std::string syntaxHint(const std::string& line) {
    const auto has = [&](std::string_view part) {
        return line.substr(0, line.find(" #")).find(part) != std::string::npos;
    };
    if (has("“") || has("”") || has("‘"))
        return tr("Use straight quotes, not typographic ones.");
    if (has("\\"))
        return tr("Put text that has backslashes in 'single quotes'.");
    if (const auto hint = numberHint(line))
        return *hint;
    if (has("[") && has(",00"))
        return tr("A comma parts the numbers of a list, so write each without groups of thousands.");
    if (has("[") && (has("°") || has("deg") || has("rad") || has("pi") || has("π") || has("/")))
        return tr(R"(Put a fraction, or a number with a unit, in quotes: [0, "90deg", "1/3"].)");
    return tr("A line reads key = value, with text in quotes, lists in [brackets] and a point in decimals.");
}

} // namespace

TomlTable TomlTable::parse(std::string bytes, const std::string& fileName) {
    const std::string text = strictToml(decodeText(std::move(bytes)), fileName);
    try {
        const auto document =
            std::make_shared<const Document>(Document{fileName, converted(toml::parse(text), fileName, 0)});
        return {document, document->root};
    } catch (const toml::parse_error& error) {
        const std::vector<std::string> lines = split(text, '\n');
        const std::size_t line = std::max<std::size_t>(error.source().begin.line, 1);
        // Translators: a file, a line, the TOML library's complaint (in English) and a sentence of advice.
        throw InputError(tr("{}:{}: {}. {}", fileName, line, withValidCharacters(error.description()),
                            syntaxHint(line <= lines.size() ? lines[line - 1] : "")));
    }
}

} // namespace viewlab
