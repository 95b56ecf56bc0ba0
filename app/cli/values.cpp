#include "cli/values.hpp"

#include "base/error.hpp"
#include "practice/exercise.hpp"
#include "scene/paste.hpp"
#include "text/text.hpp"
#include "text/translation.hpp"
#include "text/typed_number.hpp"

#include <fmt/format.h>

namespace viewlab {
namespace {

std::string_view withoutBrackets(std::string_view text) {
    for (const std::string_view pair : {"()", "[]", "{}"})
        if (text.starts_with(pair[0]) && text.ends_with(pair[1]))
            return trim(text.substr(1, text.size() - 2));
    return text;
}

/// Between commas, "1,000" and "2 500" may each be one number or two.
void refuseDigitGroups(const std::vector<std::string>& parts) {
    for (std::size_t i = 0; i < parts.size(); ++i) {
        const std::string part(trim(parts[i]));
        const std::string whole = parts[i].substr(0, parts[i].find('.'));
        const bool continuesThousands = i > 0 && whole.size() == 3 && whole[0] == '0' && isAllDigits(whole);
        const std::size_t space = part.find(' ');
        if (continuesThousands || (space != std::string::npos && isAllDigits(part.substr(space - 1, 1)) &&
                                   isAllDigits(part.substr(space + 1, 1))))
            throw InputError(tr("'{}' could be one number or more. Write numbers without groups of thousands, "
                                "and put a comma between each two.",
                                continuesThousands ? parts[i - 1] + "," + part : part));
    }
}

} // namespace

int countValue(const std::string& text) {
    const double number = readNumber(text);
    if (!(number >= 1 && number <= 1e9) || number != std::round(number))
        throw InputError(tr("'{}' is not a whole number from 1 up.", text));
    if (const std::string plain = withPlainPunctuation(trim(text)); number < 10 && plain.ends_with(".000"))
        throw InputError(tr("'{0}' could be {1}000, with a point for thousands, or {1}. Write the one that "
                            "you mean.",
                            text, number));
    return static_cast<int>(number);
}

int seedValue(const std::string& text) {
    const double number = readNumber(text);
    if (!(number >= 0 && number <= largestSeed) || number != std::round(number))
        throw InputError(tr("a seed is a whole number from 0 to {}.", largestSeed));
    return static_cast<int>(number);
}

std::vector<double> listValue(const std::string& text, const std::string& shape) {
    const std::string plain = replaceAll(withPlainPunctuation(text), "\t", " ");
    const std::string_view inside = withoutBrackets(trim(plain));
    const auto has = [&](char mark) { return inside.find(mark) != std::string_view::npos; };
    const char separator = has(';') ? ';' : has(',') ? ',' : ' ';
    std::vector<std::string> parts = split(inside, separator);
    if (separator == ' ')
        std::erase(parts, "");
    if (separator == ',')
        refuseDigitGroups(parts);
    std::vector<double> numbers(parts.size());
    std::transform(parts.begin(), parts.end(), numbers.begin(), readNumber);
    const std::size_t count = split(shape, ',').size();
    const bool mayLackLast = shape.ends_with(']');
    if (parts.size() == count || (mayLackLast && parts.size() + 1 == count))
        return numbers;
    const std::string needed =
        mayLackLast ? listWithOr({std::to_string(count - 1), std::to_string(count)}) : std::to_string(count);
    throw InputError(
        parts.size() > count && separator == ','
            ? tr("it needs {} numbers and has {}. Write them as {}, without spaces, and with points for decimals.",
                 needed, parts.size(), shape)
            : tr("it needs {} numbers and has {}. Write them as {}, without spaces.", needed, parts.size(), shape));
}

Vec2 pairValue(const std::string& text) {
    const std::vector<double> numbers = listValue(text, "X,Y");
    return {numbers[0], numbers[1]};
}

Vec3 vectorValue(const std::string& text) {
    const std::vector<double> numbers = listValue(text, "X,Y,Z");
    return {numbers[0], numbers[1], numbers[2]};
}

Vec4 pointValue(const std::string& text) {
    const std::vector<double> numbers = listValue(text, "X,Y,Z[,W]");
    return {numbers[0], numbers[1], numbers[2], numbers.size() == 4 ? numbers[3] : 1};
}

glm::ivec2 sizeValue(const std::string& text) {
    std::string plain = replaceAll(lowerCase(withPlainPunctuation(text)), "px", "");
    for (const char* times : {"×", "✕", "*"})
        plain = replaceAll(plain, times, "x");
    const std::vector<std::string> sides = split(plain, 'x');
    if (sides.size() != 2)
        throw InputError(tr("it needs a width and a height. Write them as WxH, such as 640x480."));
    return {countValue(sides[0]), countValue(sides[1])};
}

} // namespace viewlab
