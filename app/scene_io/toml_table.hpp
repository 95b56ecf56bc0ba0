// Reading TOML as people type it. Keys match in any case or spelling, every mistake is reported with its file and
// line, and a key that nobody asks for is a mistake too.
#pragma once

#include "base/error.hpp"
#include "base/geometry.hpp"
#include "base/optional.hpp"
#include "text/names.hpp"
#include "text/typed_number.hpp"

#include <memory>
#include <optional>

namespace viewlab {

/// Both count from 1, and the column counts characters.
struct TextPlace {
    int line = 1;
    int column = 1;

    bool operator<(const TextPlace& other) const {
        return line != other.line ? line < other.line : column < other.column;
    }
};

struct TomlValue {
    enum class Kind { Number, Text, Flag, List, Table, Date };

    Kind kind = Kind::Table;
    std::string key;
    TextPlace begin;
    TextPlace end; ///< just past the value; it means nothing for a section
    TextPlace keyBegin;
    double number = 0; ///< 0 or 1 for a flag
    std::string text;
    std::vector<TomlValue> items; ///< in the order of the file

    /// The item whose key is this one in any case or spelling, or null.
    const TomlValue* item(std::string_view wanted) const;
};

class TomlTable {
public:
    /// For a number that stands in quotes: readNumber, or readDegrees for an angle.
    using NumberReader = double (*)(std::string_view);

    static TomlTable parse(std::string bytes, const std::string& fileName);

    const TomlValue& value() const { return *table_; }
    const TomlValue* find(std::string_view key);
    bool has(std::string_view key) const;
    std::vector<std::string> keys() const;

    std::optional<double> number(std::string_view key, NumberReader read = readNumber);
    std::optional<int> whole(std::string_view key, int least, int most);
    std::optional<bool> flag(std::string_view key);
    std::optional<std::string> text(std::string_view key);
    std::optional<std::vector<double>> numbers(std::string_view key, std::size_t count, NumberReader read = readNumber);
    std::optional<Vec3> vector(std::string_view key, NumberReader read = readNumber);
    std::vector<std::string> texts(std::string_view key);
    std::optional<TomlTable> table(std::string_view key);
    std::vector<TomlTable> tables(std::string_view key);

    template <class Enum, std::size_t Count>
    std::optional<Enum> choice(std::string_view key, const EnumNames<Enum, Count>& names) {
        const auto word = text(key);
        return word ? std::optional(at(key, [&] { return names.parse(*word); })) : std::nullopt;
    }

    /// Runs `work`, and puts this key's place in front of any InputError from it.
    template <class Work>
    auto at(std::string_view key, Work work) const -> decltype(work()) {
        try {
            return work();
        } catch (const InputError& error) {
            fail(key, error.what());
        }
    }

    [[noreturn]] void fail(std::string_view key, std::string_view cause) const;

    /// Refuses a `version` later than `newest`. Call it first: a later format may have keys that we do not know.
    void requireVersion(int newest);

    /// Call last: reports the first key that was never asked for.
    void finish() const;

private:
    struct Document {
        std::string fileName;
        TomlValue root;
    };

    TomlTable(std::shared_ptr<const Document> document, const TomlValue& table)
        : document_(std::move(document)), table_(&table) {}
    const TomlValue* lookUp(std::string_view key) const;
    const TomlValue* findKind(std::string_view key, TomlValue::Kind kind, std::string_view example);
    double finiteNumber(std::string_view key, const TomlValue& value, NumberReader read) const;

    std::shared_ptr<const Document> document_;
    const TomlValue* table_;
    std::vector<std::string> asked_;
};

/// A file's name need not be UTF-8, but TOML must be. Each byte that is not gets a private character of its own.
std::string withBytesAsCharacters(std::string_view text);
std::string withCharactersAsBytes(std::string_view text);

/// For writing TOML.
std::string tomlText(std::string_view text);
/// As tomlText, but without "\n", which the reader takes in a path for a folder's mark and an n.
std::string tomlPath(std::string_view text);
std::string tomlList(const Vec3& vector);

} // namespace viewlab
