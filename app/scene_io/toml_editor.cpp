#include "scene_io/toml_editor.hpp"

#include "scene_io/toml_table.hpp"
#include "text/decode.hpp"
#include "text/text.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

namespace viewlab {
namespace {

std::string valueText(const TomlKey& key) {
    return key.values.size() == 1 ? key.values.front() : "[" + join(key.values, ", ") + "]";
}

std::vector<std::string> statementsOf(const TomlKeys& keys) {
    std::vector<std::string> statements;
    for (const TomlKey& key : keys)
        if (!key.goesWithoutSaying)
            statements.push_back(key.name + " = " + valueText(key));
    return statements;
}

std::string firstLineEnd(const std::string& text) {
    const std::size_t at = text.find_first_of("\r\n");
    return at == std::string::npos ? "\n" : text.substr(at, text.compare(at, 2, "\r\n") == 0 ? 2 : 1);
}

} // namespace

std::string linesOf(const TomlKeys& keys) {
    std::string lines;
    for (const std::string& statement : statementsOf(keys))
        lines += statement + "\n";
    return lines;
}

TomlKeys changedKeys(const TomlKeys& before, const TomlKeys& after) {
    TomlKeys changed;
    for (const TomlKey& key : after)
        if (std::find(before.begin(), before.end(), key) == before.end())
            changed.push_back({key.name, key.values});
    return changed;
}

TomlEditor::TomlEditor(std::string text, const TomlValue& root)
    : text_(std::move(text)), root_(root), lineStarts_{0}, lineEnd_(firstLineEnd(text_)),
      lacksLastLineEnd_(!text_.empty() && !text_.ends_with('\n') && !text_.ends_with('\r')),
      isLegacy_(withValidCharacters(text_) != text_) {
    if (lacksLastLineEnd_)
        text_ += lineEnd_;
    for (std::size_t at = 0; at < text_.size(); ++at)
        if (text_[at] == '\n' || (text_[at] == '\r' && text_[at + 1] != '\n'))
            lineStarts_.push_back(at + 1);
}

std::size_t TomlEditor::startOfLine(int line) const {
    return lineStarts_[std::min<std::size_t>(line, lineStarts_.size()) - 1];
}

std::size_t TomlEditor::offsetOf(const TextPlace& place) const {
    std::string_view rest = std::string_view(text_).substr(startOfLine(place.line));
    for (int column = 1; column < place.column && !rest.empty(); ++column)
        takeCharacter(rest);
    return text_.size() - rest.size();
}

std::string TomlEditor::between(const TextPlace& begin, const TextPlace& end) const {
    const std::size_t offset = offsetOf(begin);
    return text_.substr(offset, offsetOf(end) - offset);
}

std::string TomlEditor::indentOf(int line) const {
    const std::size_t start = startOfLine(line);
    return text_.substr(start, text_.find_first_not_of(" \t", start) - start);
}

TomlEditor::Form TomlEditor::formOf(const TomlValue& table) const {
    if (&table == &root_)
        return Form::Top;
    const std::string first = withPlainPunctuation(between(table.begin, {table.begin.line, table.begin.column + 1}));
    return first == "[" ? Form::Header : first == "{" ? Form::Inline : Form::Dotted;
}

bool TomlEditor::isUnderHeader(const TomlValue& value) const {
    const bool isList = value.kind == TomlValue::Kind::List && !value.items.empty();
    const TomlValue& table = isList ? value.items.front() : value;
    return table.kind == TomlValue::Kind::Table && formOf(table) == Form::Header;
}

bool TomlEditor::isListOfSections(const TomlValue& value) const {
    return value.kind == TomlValue::Kind::List && isUnderHeader(value);
}

/// 0 for the top of a file that has no keys there.
int TomlEditor::lastLineOf(const TomlValue& table) const {
    int last = &table == &root_ ? 0 : table.begin.line;
    for (const TomlValue& item : table.items) {
        const bool isDotted = item.kind == TomlValue::Kind::Table && formOf(item) == Form::Dotted;
        if (!isUnderHeader(item))
            last = std::max(last, isDotted ? lastLineOf(item) : item.end.line);
    }
    return last;
}

void TomlEditor::replace(const TomlValue& value, std::string spelling) {
    const std::string old = between(value.begin, value.end);
    const bool isWhole = spelling.find_first_not_of("-0123456789") == std::string::npos;
    if (value.kind == TomlValue::Kind::Number && old.ends_with(".0") && isWhole)
        spelling += ".0";
    if (old.starts_with('\'') && spelling.starts_with('"') &&
        inFilesManner(spelling).find_first_of("'\\") == std::string::npos)
        spelling.front() = spelling.back() = '\'';
    splices_.push_back({offsetOf(value.begin), offsetOf(value.end), inFilesManner(spelling)});
}

void TomlEditor::set(const TomlValue& table, const TomlKey& key, const TomlKeys& before) {
    const TomlValue* value = table.item(key.name);
    const auto old =
        std::find_if(before.begin(), before.end(), [&](const TomlKey& one) { return one.name == key.name; });
    const bool isList = value && value->kind == TomlValue::Kind::List;
    if (!value && formOf(table) == Form::Inline) {
        inlineChanges_[&table].added.push_back(key.name + " = " + valueText(key));
    } else if (!value) {
        addLine(table, key.name + " = " + valueText(key));
    } else if (isList && value->items.size() == key.values.size()) {
        for (std::size_t i = 0; i < key.values.size(); ++i)
            if (old == before.end() || old->values.at(i) != key.values[i])
                replace(value->items[i], key.values[i]);
    } else {
        const bool staysOneNumber = !isList && std::equal(key.values.begin() + 1, key.values.end(), key.values.begin());
        replace(*value, staysOneNumber ? key.values.front() : valueText(key));
    }
}

void TomlEditor::addLine(const TomlValue& table, const std::string& line) {
    int after = lastLineOf(table);
    std::string start;
    if (after == 0) { // above the first section, and the comments that lead up to it unless they open the file
        after = root_.items.empty() ? static_cast<int>(lineStarts_.size()) - 1 : root_.items.front().begin.line - 1;
        int above = after;
        while (!root_.items.empty() && above > 0 && text_[startOfLine(above) + indentOf(above).size()] == '#')
            --above;
        after = above > 0 ? above : after;
    } else if (formOf(table) == Form::Dotted) {
        const TextPlace key = table.items.front().keyBegin;
        start = between({key.line, 1}, key);
    } else {
        start = indentOf(table.items.empty() ? after : table.items.front().begin.line);
    }
    const std::size_t at = startOfLine(after + 1);
    splices_.push_back({at, at, start + inFilesManner(line + "\n")});
}

/// From the start of one line to `end`, and the rest of that line too unless it is a comment.
void TomlEditor::removeLines(int first, std::size_t end) {
    const std::size_t next = text_.find_first_of("#\r\n", end);
    if (text_[next] == '#')
        splices_.push_back({startOfLine(first), next, indentOf(first)});
    else
        splices_.push_back({startOfLine(first), *std::upper_bound(lineStarts_.begin(), lineStarts_.end(), next), ""});
}

void TomlEditor::remove(const TomlValue& table, const std::string& key) {
    const TomlValue* value = table.item(key);
    if (value && formOf(table) == Form::Inline)
        inlineChanges_[&table].removed.insert(value);
    else if (value)
        removeLines(value->keyBegin.line, offsetOf(value->end));
}

void TomlEditor::addSection(const std::string& name, const TomlKeys& keys) {
    append(fmt::format("\n[{}]\n{}", name, linesOf(keys)));
}

void TomlEditor::makeList(const std::string& name) {
    const TomlValue& table = *root_.item(name);
    const std::size_t begin = offsetOf(table.begin);
    if (formOf(table) == Form::Dotted) {
        ending_ += inFilesManner(fmt::format("\n[[{}]]\n", table.key));
        for (const TomlValue& item : table.items) {
            ending_ += between(item.keyBegin, item.end) + lineEnd_;
            remove(table, item.key);
        }
        return;
    }
    const std::size_t end = formOf(table) == Form::Inline ? offsetOf(table.end) : text_.find(']', begin);
    splices_.push_back({begin, begin, "["});
    splices_.push_back({std::min(end, text_.size()), std::min(end, text_.size()), "]"});
}

void TomlEditor::addEntry(const std::string& name, const TomlKeys& keys) {
    const TomlValue* list = root_.item(name);
    if (list && list->items.empty())
        remove(root_, name);
    if (list && !list->items.empty() && !isUnderHeader(*list))
        inlineChanges_[list].added.push_back("{ " + join(statementsOf(keys), ", ") + " }");
    else
        append(fmt::format("\n[[{}]]\n{}", list ? list->key : name, linesOf(keys)));
}

void TomlEditor::removeEntry(const std::string& name, const TomlValue& entry) {
    const TomlValue* list = root_.item(name);
    if (formOf(entry) == Form::Inline && list == &entry)
        return remove(root_, name);
    if (formOf(entry) == Form::Inline) {
        inlineChanges_[list].removed.insert(&entry);
        return;
    }
    for (const TomlValue& item : entry.items)
        remove(entry, item.key);
    if (formOf(entry) == Form::Dotted)
        return;
    const auto isBlank = [&](int line) { return trim(between({line, 1}, {line + 1, 1})).empty(); };
    const int header = entry.begin.line;
    const bool leavesTwoBlanks = header > 1 && isBlank(header - 1) && isBlank(lastLineOf(entry) + 1);
    removeLines(leavesTwoBlanks ? header - 1 : header, offsetOf(entry.begin));
}

void TomlEditor::append(const std::string& lines) {
    ending_ += inFilesManner(lines);
}

void TomlEditor::spliceInline(const TomlValue& holder, const InlineChange& change) {
    const bool isTable = holder.kind == TomlValue::Kind::Table;
    const auto beginOf = [&](const TomlValue& item) { return offsetOf(isTable ? item.keyBegin : item.begin); };
    const auto stays = [&](const TomlValue& item) { return !change.removed.contains(&item); };
    // Between items there are only commas, blanks and comments. What goes with an item is all but the comments.
    const auto erase = [&](std::size_t begin, std::size_t end) {
        std::string kept;
        bool inComment = false;
        for (const char letter : text_.substr(begin, end - begin)) {
            const bool endsLine = letter == '\r' || letter == '\n';
            inComment = !endsLine && (inComment || letter == '#');
            if (inComment || endsLine || (!kept.empty() && (letter == ' ' || letter == '\t')))
                kept += letter;
        }
        splices_.push_back({begin, end, kept});
    };
    const auto& items = holder.items;
    const auto lastKept = std::find_if(items.rbegin(), items.rend(), stays);
    const std::size_t keptCount = items.rend() - lastKept;
    const std::size_t close = offsetOf({holder.end.line, holder.end.column - 1});
    for (std::size_t i = 0; i < items.size(); ++i) {
        if (stays(items[i]))
            continue;
        splices_.push_back({beginOf(items[i]), offsetOf(items[i].end), ""});
        if (i < keptCount)
            erase(offsetOf(items[i].end), beginOf(items[i + 1]));
        else if (i > 0)
            erase(offsetOf(items[i - 1].end), beginOf(items[i]));
    }
    if (keptCount == 0 && !items.empty() && change.added.empty()) // a comma may trail
        erase(offsetOf(items.back().end), close);
    if (change.added.empty())
        return;
    const bool hasLines = !isTable && !items.empty() && items.back().begin.line > holder.begin.line;
    const std::string comma = hasLines ? ",\n" + indentOf(items.back().begin.line) : ", ";
    const std::size_t at = items.empty() ? close : offsetOf(items.back().end);
    splices_.push_back({at, at, inFilesManner((keptCount > 0 ? comma : "") + join(change.added, comma))});
}

/// With the file's line ends. In a legacy code page only ASCII means the same to the editor and to us.
std::string TomlEditor::inFilesManner(const std::string& addition) const {
    std::string text;
    for (std::string_view rest = addition; !rest.empty();) {
        const char32_t character = takeCharacter(rest).value_or(U'\uFFFD');
        if (character == '\n')
            text += lineEnd_;
        else if (character > 127 && isLegacy_)
            text += fmt::format("\\U{:08x}", static_cast<std::uint32_t>(character));
        else
            appendUtf8(text, character);
    }
    return text;
}

std::string TomlEditor::result() {
    for (const auto& [holder, change] : std::exchange(inlineChanges_, {}))
        spliceInline(*holder, change);
    std::stable_sort(splices_.begin(), splices_.end(), [](const Splice& a, const Splice& b) {
        return std::pair(a.begin, a.end) < std::pair(b.begin, b.end);
    });
    std::string text;
    std::size_t copied = 0;
    for (const Splice& splice : splices_) {
        text.append(text_, copied, std::max(splice.begin, copied) - copied).append(splice.text);
        copied = std::max(copied, splice.end);
    }
    text += text_.substr(copied) + ending_;
    if (lacksLastLineEnd_ && text.ends_with(lineEnd_))
        text.resize(text.size() - lineEnd_.size());
    return text;
}

} // namespace viewlab
