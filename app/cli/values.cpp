#include "cli/values.hpp"

#include "base/error.hpp"
#include "base/numbers.hpp"
#include "base/text.hpp"

#include <fmt/format.h>

namespace viewlab {

double numberValue(const std::string& text) {
    const auto number = parseNumber(trim(text));
    if (!number)
        throw InputError(fmt::format("'{}' is not a number. Give one such as 2.5, -1e3 or 16/9.", text));
    return *number;
}

int countValue(const std::string& text) {
    const double number = numberValue(text);
    if (!(number >= 1 && number <= 1e9) || number != std::round(number))
        throw InputError(fmt::format("'{}' is not a whole number from 1 up.", text));
    return static_cast<int>(number);
}

std::vector<double> listValue(const std::string& text, const std::string& shape) {
    std::string_view inside = trim(text);
    if (inside.size() > 2 && (inside.front() == '(' || inside.front() == '['))
        inside = trim(inside.substr(1, inside.size() - 2));
    const std::vector<std::string> parts = split(inside, inside.find(',') == std::string_view::npos ? ' ' : ',');
    const std::size_t count = split(shape, ',').size();
    if (parts.size() != count)
        throw InputError(fmt::format("it needs {} numbers and has {}. Write them as {}, without spaces.", count,
                                     parts.size(), shape));
    std::vector<double> numbers(count);
    std::transform(parts.begin(), parts.end(), numbers.begin(), numberValue);
    return numbers;
}

Vec3 vectorValue(const std::string& text) {
    const std::vector<double> numbers = listValue(text, "X,Y,Z");
    return {numbers[0], numbers[1], numbers[2]};
}

glm::ivec2 sizeValue(const std::string& text) {
    const std::vector<std::string> sides = split(replaceAll(lowerCase(text), "×", "x"), 'x');
    if (sides.size() != 2)
        throw InputError("it needs a width and a height. Write them as WxH, such as 640x480.");
    return {countValue(sides[0]), countValue(sides[1])};
}

} // namespace viewlab
