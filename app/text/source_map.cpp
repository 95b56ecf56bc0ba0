#include "text/source_map.hpp"

#include "text/text.hpp"
#include "text/translation.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

namespace viewlab {

SourceMap::SourceMap(std::string_view text, std::string name) : files_{{std::move(name)}} {
    int line = 1;
    for (std::size_t at = 0; at < text.size(); ++line) {
        const std::size_t next = std::min(text.find('\n', at), text.size() - 1) + 1;
        if (const std::string_view whole = text.substr(at, next - at); whole.starts_with(fileHeading)) {
            files_.back().end = at;
            if (at == 0)
                files_.clear();
            files_.push_back({std::string(trim(whole.substr(fileHeading.size()))), line + 1, next});
        }
        at = next;
    }
    files_.back().end = text.size();
}

std::size_t SourceMap::indexOfFileAt(int line) const {
    const auto after = std::partition_point(files_.begin() + 1, files_.end(),
                                            [&](const File& file) { return file.firstLine - 1 <= line; });
    return static_cast<std::size_t>(after - files_.begin()) - 1;
}

SourceLine SourceMap::at(int line) const {
    const File& file = files_[indexOfFileAt(line)];
    return {file.name, line - file.firstLine + 1};
}

std::string SourceMap::lineName(int line) const {
    const SourceLine place = at(line);
    return files_.size() > 1 && !place.file.empty() ? fmt::format("{}:{}", place.file, place.line)
                                                    : trIn("of code", "line {}", place.line);
}

std::string SourceMap::leadingLineName(int line) const {
    const SourceLine place = at(line);
    return files_.size() > 1 && !place.file.empty() ? lineName(line) : trIn("of code", "Line {}", place.line);
}

std::string SourceMap::shortLineName(int line) const {
    const SourceLine place = at(line);
    return files_.size() > 1 && !place.file.empty() ? lineName(line) : std::to_string(place.line);
}

} // namespace viewlab
