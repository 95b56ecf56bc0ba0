#include "practice/hand_text.hpp"

#include "text/numbers.hpp"
#include "text/text.hpp"

#include <numbers>

namespace viewlab {
namespace {

bool isNearlyWhole(double value) {
    return std::abs(value - std::round(value)) < 1e-8;
}

/// A positive value as a fraction times `unit`, which is written as `sign`.
std::optional<std::string> asFractionOf(double value, double unit, const std::string& sign) {
    for (int below = 1; below <= 400; ++below)
        if (const double above = value / unit * below; isNearlyWhole(above)) {
            const std::string digits = formatFixed(above, 0);
            return (digits == "1" && !sign.empty() ? "" : digits) + sign +
                   (below > 1 ? "/" + std::to_string(below) : "");
        }
    return std::nullopt;
}

} // namespace

std::string handNumber(double value) {
    if (isNearlyWhole(value * 1000))
        return withMinusSigns(formatShort(std::round(value * 1000) / 1000, 10));
    const std::string sign = value < 0 ? "−" : "";
    if (const auto fraction = asFractionOf(std::abs(value), 1, ""))
        return sign + *fraction;
    return sign + asFractionOf(std::abs(value), std::numbers::sqrt3, "√3").value_or(formatFixed(std::abs(value), 4));
}

std::string handOperand(double value) {
    const std::string text = handNumber(value);
    return text.find_first_not_of("0123456789.") == std::string::npos ? text : "(" + text + ")";
}

std::string handTuple(const Entries& entries) {
    std::vector<std::string> numbers(entries.size());
    std::transform(entries.begin(), entries.end(), numbers.begin(), handNumber);
    return "(" + join(numbers, ", ") + ")";
}

std::string handDot(const Entries& first, const Entries& second) {
    std::vector<std::string> terms;
    for (std::size_t i = 0; i < first.size(); ++i)
        if (snapToZero(first[i]) != 0)
            terms.push_back(handOperand(first[i]) + "·" + handOperand(second.at(i)));
    return terms.empty() ? "0" : join(terms, " + ");
}

EquationPiece handMatrix(const Mat4& matrix) {
    EquationPiece piece;
    for (const auto& row : rowsOf(matrix))
        piece.cells.push_back({handNumber(row[0]), handNumber(row[1]), handNumber(row[2]), handNumber(row[3])});
    return piece;
}

EquationPiece handColumn(const Entries& entries) {
    EquationPiece piece;
    for (const double value : entries)
        piece.cells.push_back({handNumber(value)});
    return piece;
}

std::vector<EquationPiece> handProduct(const std::string& name, const Mat4& matrix, const Vec4& point) {
    EquationPiece sums;
    for (int row = 0; row < 4; ++row)
        sums.cells.push_back({handDot(entriesOf(rowOf(matrix, row)), entriesOf(point))});
    return {{name + " ="}, sums, {"="}, handColumn(entriesOf(matrix * point))};
}

} // namespace viewlab
