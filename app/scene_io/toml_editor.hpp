// Changing some values of a TOML text, as a careful person would: every other character stays where it is.
#pragma once

#include <map>
#include <set>
#include <string>
#include <vector>

namespace viewlab {

struct TextPlace;
struct TomlValue;

struct TomlKey {
    std::string name;
    std::vector<std::string> values; ///< as TOML; more than one make a list
    bool goesWithoutSaying = false;  ///< new text leaves it out

    bool operator==(const TomlKey& other) const { return name == other.name && values == other.values; }
};
using TomlKeys = std::vector<TomlKey>;

/// A line for each key that needs saying.
std::string linesOf(const TomlKeys& keys);
/// Those of `after` that `before` lacks, or gives another value.
TomlKeys changedKeys(const TomlKeys& before, const TomlKeys& after);

/// Gathers changes, which all refer to the text as it was parsed. Change each key at most once.
class TomlEditor {
public:
    /// The text is UTF-8 with any line ends, and `root` was parsed from it.
    TomlEditor(std::string text, const TomlValue& root);

    /// In a list, an item that is the same in `before` stays as it is spelt.
    void set(const TomlValue& table, const TomlKey& key, const TomlKeys& before = {});
    /// A comment on the key's line stays.
    void remove(const TomlValue& table, const std::string& key);
    void addSection(const std::string& name, const TomlKeys& keys);

    /// Makes a lone [name] the first entry of a list. Call it in a round of its own, before addEntry.
    void makeList(const std::string& name);
    /// To the list of sections such as [[object]], however the file writes it.
    void addEntry(const std::string& name, const TomlKeys& keys);
    void removeEntry(const std::string& name, const TomlValue& entry);

    /// Whether it is written as [[name]].
    bool isListOfSections(const TomlValue& value) const;
    /// Whole lines, for the end of the text.
    void append(const std::string& lines);

    bool hasChanges() const { return !splices_.empty() || !inlineChanges_.empty() || !ending_.empty(); }
    std::string result();

private:
    struct Splice {
        std::size_t begin, end;
        std::string text;
    };
    /// Commas depend on all the changes to a {table} or [list], so these are worked out last.
    struct InlineChange {
        std::set<const TomlValue*> removed;
        std::vector<std::string> added;
    };
    enum class Form { Top, Header, Inline, Dotted };

    std::size_t offsetOf(const TextPlace& place) const;
    std::size_t startOfLine(int line) const;
    std::string between(const TextPlace& begin, const TextPlace& end) const;
    std::string indentOf(int line) const;
    Form formOf(const TomlValue& table) const;
    bool isUnderHeader(const TomlValue& value) const;
    int lastLineOf(const TomlValue& table) const;

    void replace(const TomlValue& value, std::string spelling);
    void addLine(const TomlValue& table, const std::string& line);
    void removeLines(int first, std::size_t end);
    void spliceInline(const TomlValue& holder, const InlineChange& change);
    std::string inFilesManner(const std::string& addition) const;

    std::string text_;
    const TomlValue& root_;
    std::vector<std::size_t> lineStarts_;
    std::string lineEnd_;
    bool lacksLastLineEnd_;
    bool isLegacy_;

    std::vector<Splice> splices_;
    std::map<const TomlValue*, InlineChange> inlineChanges_;
    std::string ending_;
};

} // namespace viewlab
