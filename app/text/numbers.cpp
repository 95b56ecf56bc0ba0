#include "text/numbers.hpp"

#include "text/text.hpp"

#include <fast_float/fast_float.h>
#include <fmt/core.h>

#include <cmath>

namespace viewlab {
namespace {

/// "1.5e-07" becomes "1.5e-7".
std::string withShortExponent(const std::string& text) {
    return replaceAll(replaceAll(replaceAll(text, "e+0", "e"), "e+", "e"), "e-0", "e-");
}

/// Whether it is whole, or only one of its digits counts: "12.00", "0.20", "0.003".
bool looksRound(std::string_view text) {
    text = text.substr(0, text.find('e'));
    const std::size_t last = text.find_last_not_of("0.");
    return last == std::string_view::npos || (last < text.find('.') && text.ends_with('0')) ||
           last == text.find_first_not_of("-0.");
}

} // namespace

double snapToZero(double value) {
    return std::abs(value) < 1e-13 ? 0 : value;
}

std::string formatFixed(double value, int decimals) {
    std::string text = fmt::format("{:.{}f}", value, decimals);
    if (text.starts_with('-') && text.find_first_not_of("-0.") == std::string::npos)
        text.erase(0, 1);
    return text;
}

std::string formatShort(double value, int digits) {
    if (std::isinf(value))
        return value > 0 ? "∞" : "-∞";
    if (std::abs(value) < 1e7 && std::abs(value) >= std::pow(10.0, digits) - 0.5)
        return formatFixed(value, 0);
    return withShortExponent(fmt::format("{:.{}g}", value + 0.0, digits)); // −0 + 0 is +0
}

std::string formatExact(double value) {
    return fmt::format("{}", value + 0.0);
}

std::string formatCompact(double value, std::size_t mostCharacters) {
    const double size = std::abs(value);
    if (std::isinf(value))
        return formatShort(value);
    if (size >= 99999.5)
        return withShortExponent(fmt::format("{:.{}e}", value, size < 1e10 ? 1 : 0));
    if (std::abs(value - std::round(value)) < 1e-11 * std::max(size, 1.0))
        return formatFixed(value, 0);

    const bool isTiny = size < 0.00095 || (size < 0.0095 && formatFixed(value, 3).size() > mostCharacters);
    const auto written = [&](int decimals) {
        return isTiny ? withShortExponent(fmt::format("{:.{}e}", value, decimals)) : formatFixed(value, decimals);
    };
    int decimals = isTiny || size >= 999.95 ? 0 : size >= 99.995 ? 1 : size < 0.0095 ? 3 : 2;
    while (decimals > 0 && size > 0.95 && written(decimals).size() > mostCharacters)
        --decimals;
    const auto misleads = [&](const std::string& text) {
        return looksRound(text) && std::abs(parseNumber(text).value_or(value) - value) > 1e-9 * size;
    };
    while (misleads(written(decimals)) && written(decimals + 1).size() <= mostCharacters)
        ++decimals;
    return written(decimals);
}

std::string formatApart(double value, double other) {
    std::string compact = formatCompact(value);
    if (parseNumber(compact) != parseNumber(formatCompact(other)))
        return compact;
    constexpr std::size_t mostCharacters = 11;
    for (int digits = 3; digits < 11 && formatShort(value, digits).size() <= mostCharacters; ++digits) {
        std::string longer = formatShort(value, digits);
        if (longer.size() >= compact.size() && longer != formatShort(other, digits))
            return longer;
    }
    return compact;
}

std::string formatRatio(double ratio) {
    for (int below = 1; below <= 16; ++below)
        if (const double above = std::round(ratio * below);
            above >= 1 && above <= 21 && std::abs(above / below - ratio) < 0.002 * ratio)
            return fmt::format("{}:{}", formatFixed(above, 0), below);
    return ratio >= 1 ? formatShort(ratio, 3) + ":1" : "1:" + formatShort(1 / ratio, 3);
}

std::string formatTuple(std::initializer_list<double> values, int digits) {
    std::vector<std::string> parts;
    for (const double value : values)
        parts.push_back(formatShort(snapToZero(value), digits));
    return "(" + join(parts, ", ") + ")";
}

std::string withMinusSigns(std::string_view text) {
    return replaceAll(text, "-", "−");
}

std::optional<double> parseNumber(std::string_view text) {
    text = trim(text);
    if (text.starts_with('+'))
        text.remove_prefix(1);
    double value = 0;
    const char* end = text.data() + text.size();
    const auto result = fast_float::from_chars(text.data(), end, value);
    if (result.ec == std::errc::invalid_argument || result.ptr != end)
        return std::nullopt;
    return value;
}

} // namespace viewlab
