#include "scene_io/toml_table.hpp"

#include "scene_io/key_homes.hpp"
#include "text/numbers.hpp"
#include "text/text.hpp"
#include "text/translation.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace viewlab {

using Kind = TomlValue::Kind;

constexpr char32_t firstByteCharacter = 0x10FD00;

const TomlValue* TomlValue::item(std::string_view wanted) const {
    const std::string name = canonicalName(wanted);
    const auto found =
        std::find_if(items.begin(), items.end(), [&](const TomlValue& one) { return canonicalName(one.key) == name; });
    return found != items.end() ? &*found : nullptr;
}

const TomlValue* TomlTable::lookUp(std::string_view key) const {
    const std::string wanted = canonicalName(key);
    const TomlValue* found = nullptr;
    for (const TomlValue& item : table_->items) {
        if (canonicalName(item.key) != wanted)
            continue;
        if (found)
            throw InputError(tr("{}:{}: '{}' and '{}' on line {} are the same key. Keep one of them.",
                                document_->fileName, item.begin.line, item.key, found->key, found->begin.line));
        found = &item;
    }
    return found;
}

const TomlValue* TomlTable::find(std::string_view key) {
    if (std::find(asked_.begin(), asked_.end(), key) == asked_.end())
        asked_.emplace_back(key);
    return lookUp(key);
}

bool TomlTable::has(std::string_view key) const {
    return lookUp(key) != nullptr;
}

std::vector<std::string> TomlTable::keys() const {
    std::vector<std::string> all;
    all.reserve(table_->items.size());
    for (const TomlValue& item : table_->items)
        all.push_back(item.key);
    return all;
}

const TomlValue* TomlTable::findKind(std::string_view key, Kind kind, std::string_view example) {
    const TomlValue* value = find(key);
    if (value && value->kind != kind)
        // Translators: the second is such as "text in quotes".
        fail(key, tr("'{}' must be {}.", key, example));
    return value;
}

double TomlTable::finiteNumber(std::string_view key, const TomlValue& value, NumberReader read) const {
    const auto number = value.kind == Kind::Number ? value.number
                        : value.kind == Kind::Text ? std::optional(at(key, [&] { return read(value.text); }))
                                                   : std::nullopt;
    if (!number)
        fail(key, tr("'{}' needs a number here, such as 2.5.", key));
    if (!fitsFloat(*number))
        fail(key, tr("'{}' holds {}, which is not a finite number that a GPU can hold. Give an ordinary number.", key,
                     *number));
    return *number;
}

std::optional<double> TomlTable::number(std::string_view key, NumberReader read) {
    const TomlValue* value = find(key);
    return value ? std::optional(finiteNumber(key, *value, read)) : std::nullopt;
}

std::optional<int> TomlTable::whole(std::string_view key, int least, int most) {
    const auto value = number(key);
    if (value && (*value != std::floor(*value) || *value < least || *value > most))
        fail(key, tr("'{}' is {}, but must be a whole number from {} to {}.", key, *value, least, most));
    return value ? std::optional(static_cast<int>(*value)) : std::nullopt;
}

std::optional<bool> TomlTable::flag(std::string_view key) {
    const TomlValue* value = findKind(key, Kind::Flag, tr("true or false, without quotes"));
    return value ? std::optional(value->number != 0) : std::nullopt;
}

std::optional<std::string> TomlTable::text(std::string_view key) {
    const TomlValue* value = findKind(key, Kind::Text, tr("text in quotes"));
    return value ? std::optional(value->text) : std::nullopt;
}

std::optional<std::vector<double>> TomlTable::numbers(std::string_view key, std::size_t count, NumberReader read) {
    const TomlValue* list = findKind(key, Kind::List, tr("a list of {} numbers in [brackets]", count));
    if (!list)
        return std::nullopt;
    if (list->items.size() != count)
        fail(key, tr("'{}' has {} values, but needs {}. Put commas between them, and a point in decimals.", key,
                     list->items.size(), count));
    std::vector<double> values;
    values.reserve(list->items.size());
    for (const TomlValue& item : list->items)
        values.push_back(finiteNumber(key, item, read));
    return values;
}

std::optional<Vec3> TomlTable::vector(std::string_view key, NumberReader read) {
    const auto values = numbers(key, 3, read);
    return values ? std::optional(Vec3(values->at(0), values->at(1), values->at(2))) : std::nullopt;
}

std::vector<std::string> TomlTable::texts(std::string_view key) {
    const TomlValue* list = find(key);
    if (!list)
        return {};
    if (list->kind == Kind::Text)
        return {list->text};
    std::vector<std::string> values;
    for (const TomlValue& item : list->items)
        if (item.kind == Kind::Text || item.kind == Kind::Number)
            values.push_back(item.kind == Kind::Text ? item.text : formatExact(item.number));
    if (list->kind != Kind::List || values.size() != list->items.size())
        fail(key, tr(R"('{}' must be a list of texts, such as ["a", "b"].)", key));
    return values;
}

std::optional<TomlTable> TomlTable::table(std::string_view key) {
    const TomlValue* value = findKind(key, Kind::Table, tr("a section, begun by [{}]", key));
    return value ? std::optional(TomlTable(document_, *value)) : std::nullopt;
}

std::vector<TomlTable> TomlTable::tables(std::string_view key) {
    const TomlValue* list = find(key);
    if (!list)
        return {};
    if (list->kind == Kind::Table)
        return {TomlTable(document_, *list)};
    std::vector<TomlTable> all;
    for (const TomlValue& item : list->items)
        if (item.kind == Kind::Table)
            all.push_back(TomlTable(document_, item));
    if (list->kind != Kind::List || all.size() != list->items.size())
        fail(key, tr("'{0}' must be sections, each begun by [[{0}]].", key));
    return all;
}

void TomlTable::fail(std::string_view key, std::string_view cause) const {
    const TomlValue* value = lookUp(key);
    throw InputError(fmt::format("{}:{}: {}", document_->fileName, (value ? value : table_)->begin.line, cause));
}

void TomlTable::requireVersion(int newest) {
    const int version = whole("version", 1, 1'000'000).value_or(newest);
    if (version > newest)
        fail("version", tr("this is format version {}, from a newer viewlab; this one reads up to version {}. "
                           "Update viewlab to open it.",
                           version, newest));
}

void TomlTable::finish() const {
    for (const TomlValue& item : table_->items) {
        const auto matches = [&](const std::string& key) { return canonicalName(key) == canonicalName(item.key); };
        if (std::none_of(asked_.begin(), asked_.end(), matches))
            fail(item.key, misplacedKey(item.key, asked_)
                               .value_or(tr("unknown key '{}'. {}", item.key, suggestName(item.key, asked_))));
    }
}

std::string withBytesAsCharacters(std::string_view text) {
    std::string valid;
    while (!text.empty()) {
        const auto byte = static_cast<unsigned char>(text.front());
        appendUtf8(valid, takeCharacter(text).value_or(firstByteCharacter + byte));
    }
    return valid;
}

std::string withCharactersAsBytes(std::string_view text) {
    std::string bytes;
    while (!text.empty()) {
        const char32_t character = takeCharacter(text).value_or(U'\uFFFD');
        if (character >= firstByteCharacter + 0x80 && character <= firstByteCharacter + 0xFF)
            bytes += static_cast<char>(character - firstByteCharacter);
        else
            appendUtf8(bytes, character);
    }
    return bytes;
}

namespace {

std::string inQuotes(std::string_view text, const char* newLine) {
    std::string quoted = "\"";
    for (const char letter : withBytesAsCharacters(text)) {
        const auto byte = static_cast<unsigned char>(letter);
        if (letter == '"' || letter == '\\')
            quoted += {'\\', letter};
        else
            quoted += letter == '\n'             ? newLine
                      : byte < 32 || byte == 127 ? fmt::format("\\u{:04x}", byte)
                                                 : std::string(1, letter);
    }
    // The reader takes these two for signs of a word processor or a legacy code page.
    return replaceAll(replaceAll(quoted, "\u00A0", "\\u00a0"), "\uFFFD", "\\ufffd") + '"';
}

} // namespace

std::string tomlText(std::string_view text) {
    return inQuotes(text, "\\n");
}

std::string tomlPath(std::string_view text) {
    return inQuotes(text, "\\u000a");
}

std::string tomlList(const Vec3& vector) {
    return fmt::format("[{}, {}, {}]", formatExact(vector.x), formatExact(vector.y), formatExact(vector.z));
}

} // namespace viewlab
