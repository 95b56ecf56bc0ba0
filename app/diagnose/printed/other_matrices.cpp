#include "diagnose/printed/other_matrices.hpp"

#include "diagnose/printed/number_scan.hpp"
#include "diagnose/printed/plain_text.hpp"
#include "text/numbers.hpp"
#include "text/scanner.hpp"
#include "text/text.hpp"

#include <algorithm>
#include <vector>

namespace viewlab {
namespace {

/// Spaces part the entries only if nothing else does, and never beside an operator.
std::vector<std::string> entriesOfRow(std::string row) {
    row.erase(0, row.find('=') + 1);
    std::erase_if(row, [](char c) { return c == '[' || c == ']' || c == '|'; });
    row = replaceAll(row, "\t", " ");
    for (const std::string sign : {"+", "-", "*", "/"})
        row = replaceAll(row, " " + sign + " ", sign);
    const char separator = row.find('&') != std::string::npos ? '&' : row.find(',') != std::string::npos ? ',' : ' ';
    std::vector<std::string> entries;
    for (const std::string& entry : split(row, separator))
        if (!trim(entry).empty())
            entries.emplace_back(trim(entry));
    return entries;
}

bool isInLetters(const std::string& entry) {
    return entry.find_first_of(asciiLetters) != std::string::npos && !entry.ends_with(':') &&
           !parseNumber(entry.substr(0, entry.find_last_not_of('f') + 1)) && !parseNumber(entry);
}

} // namespace

std::optional<Intrinsics> intrinsicsIn(std::string_view text) {
    const std::string plain = withPlainSigns(text);
    const std::vector<PrintedNumber> numbers = scanNumbers(plain, Comma::Separator);
    if (numbers.size() != 9)
        return std::nullopt;
    for (std::size_t i = 1; i < 9; ++i)
        if (gapBefore(plain, numbers, i).find_first_not_of(" \t\n,;[](){}|&\\.f") != std::string_view::npos)
            return std::nullopt;
    for (const bool isByRows : {true, false}) {
        const auto at = [&](int row, int column) {
            return numbers[isByRows ? 3 * row + column : 3 * column + row].value;
        };
        const auto isInPixels = [](double value) { return value >= 8 && value < 1e6; };
        if (at(0, 1) == 0 && at(1, 0) == 0 && at(2, 0) == 0 && at(2, 1) == 0 && at(2, 2) == 1 && isInPixels(at(0, 0)) &&
            isInPixels(at(1, 1)) && isInPixels(at(0, 2)) && isInPixels(at(1, 2)))
            return Intrinsics{{at(0, 0), at(1, 1)}, {at(0, 2), at(1, 2)}};
    }
    return std::nullopt;
}

std::optional<std::string> formulaEntryIn(std::string_view text) {
    std::vector<std::string> entries;
    for (const std::string& row : split(replaceAll(replaceAll(withPlainSigns(text), "\\\\", "\n"), ";", "\n"), '\n'))
        if (const std::vector<std::string> more = entriesOfRow(row); more.size() == 4)
            entries.insert(entries.end(), more.begin(), more.end());
    if (entries.size() != 16 || std::count(entries.begin(), entries.end(), "0") < 4 ||
        std::count_if(entries.begin(), entries.end(), isInLetters) < 2)
        return std::nullopt;
    return *std::find_if(entries.begin(), entries.end(), isInLetters);
}

} // namespace viewlab
