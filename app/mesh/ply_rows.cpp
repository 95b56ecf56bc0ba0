#include "mesh/ply_rows.hpp"

#include "base/error.hpp"
#include "base/limits.hpp"
#include "text/decode.hpp"
#include "text/translation.hpp"

#include <fmt/core.h>

#include <cmath>

namespace viewlab {

PlyRows::PlyRows(std::string_view bytes, const PlyHeader& header, const Path& path)
    : text_(bytes, path), path_(path), byteOrder_(header.byteOrder), size_(bytes.size()),
      rest_(bytes.substr(header.size)), line_(rest_.substr(0, 0)) {}

const PlyRow& PlyRows::read(const PlyElement& element, std::uint64_t number, std::optional<std::size_t> wantedList) {
    element_ = &element;
    number_ = number;
    row_.values.clear();
    row_.list.clear();
    for (const PlyProperty& property : element.properties) {
        const bool isWanted = wantedList == row_.values.size();
        const double value = row_.values.emplace_back(next(property.lengthType.value_or(property.type)));
        if (!property.lengthType)
            continue;
        if (!(value >= 0 && value <= 4.0 * limits::triangles) || value != std::floor(value))
            fail(tr("a list cannot have {} items. Export the model again.", value));
        for (auto left = static_cast<std::size_t>(value); left > 0; --left)
            if (const double item = next(property.type); isWanted)
                row_.list.push_back(item);
    }
    // A row may run on over several lines, but it ends with one. So a stray word cannot shift all that follows.
    if (!byteOrder_ && !takeModelWord(line_).empty())
        failToRead();
    return row_;
}

double PlyRows::next(const PlyType& type) {
    if (byteOrder_) {
        if (rest_.size() < type.size)
            failCutShort();
        const double value = type.read(rest_.data(), *byteOrder_);
        rest_.remove_prefix(type.size);
        return value;
    }
    const std::string_view word = nextWord();
    if (word.empty())
        failCutShort();
    const auto value = text_.number(word);
    if (!value)
        failToRead();
    return *value;
}

std::string_view PlyRows::nextWord() {
    std::string_view word = takeModelWord(line_);
    while (word.empty() && !rest_.empty()) {
        line_ = text_.restOfLine(rest_);
        rest_.remove_prefix(std::min(line_.size() + 1, rest_.size()));
        word = takeModelWord(line_);
        if (isKeyword(word, "comment"))
            word = line_ = line_.substr(0, 0);
    }
    return word;
}

void PlyRows::finish() {
    if (byteOrder_)
        return;
    if (text_.number(nextWord()))
        fail(tr("there are more rows than the header counts. Correct its counts, or export the model again."));
    text_.requireClearNumbers();
}

void PlyRows::fail(const std::string& cause) const {
    if (!byteOrder_)
        text_.fail(line_, cause);
    throw InputError(
        fmt::format("{}: {} {}: {}", textOf(path_), withValidCharacters(element_->name.substr(0, 40)), number_, cause));
}

void PlyRows::failCutShort() const {
    fail(tr("the file ends after {} of its {} '{}' rows. It may be cut short: export it again.", number_,
            element_->count, withValidCharacters(element_->name.substr(0, 40))));
}

void PlyRows::failToRead() const {
    text_.failToRead(line_, tr("a '{}' row with the numbers that the header lists",
                               withValidCharacters(element_->name.substr(0, 40))));
}

} // namespace viewlab
