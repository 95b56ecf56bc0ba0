#include "scene/paste.hpp"

#include "base/error.hpp"
#include "base/geometry.hpp"
#include "text/numbers.hpp"
#include "text/text.hpp"
#include "text/typed_number.hpp"

#include <algorithm>

namespace viewlab {

std::vector<double> readPastedValue(std::string_view text) {
    const std::string plain = withPlainPunctuation(text);
    std::vector<double> numbers;
    const bool isInBrackets = plain.find(',') != std::string::npos && trim(plain).ends_with(')');
    for (const std::string& part :
         split(isInBrackets ? replaceAll(plain.substr(plain.find('(') + 1), ")", "") : plain, ','))
        numbers.push_back(readNumber(part));
    if (numbers.empty() || numbers.size() > 4 ||
        !std::all_of(numbers.begin(), numbers.end(), [](double x) { return fitsFloat(x); }))
        throw InputError(tr("a value is one finite number, or a vector of up to four with commas between them."));
    return numbers;
}

std::pair<std::string, std::vector<double>> readNamedValue(std::string_view text) {
    const std::string plain = withPlainPunctuation(text);
    const std::size_t equals = plain.rfind('=');
    if (equals == std::string::npos || trim(plain.substr(0, equals)).empty())
        throw InputError(tr("write a name, '=' and its value, as in camera.Zoom=45 or eye=1,2,3."));
    return {std::string(trim(plain.substr(0, equals))), readPastedValue(plain.substr(equals + 1))};
}

std::string pastedValueText(const std::vector<double>& numbers) {
    std::string text;
    for (const double number : numbers)
        text += (text.empty() ? "" : ", ") + formatExact(number);
    return text;
}

} // namespace viewlab
