#include "text/typed_colour.hpp"

#include "base/error.hpp"
#include "text/punctuation.hpp"
#include "text/text.hpp"
#include "text/translation.hpp"

namespace viewlab {

Colour parseColour(std::string_view text) {
    std::string digits = lowerCase(trim(withPlainPunctuation(text)));
    if (digits.starts_with('#'))
        digits.erase(0, 1);
    if (digits.size() == 3)
        digits = {digits[0], digits[0], digits[1], digits[1], digits[2], digits[2]};
    if (digits.size() != 6 || digits.find_first_not_of("0123456789abcdef") != std::string::npos)
        throw InputError(tr("'{}' is not a colour. Write it in hexadecimal, as in \"#d98032\".", text));
    return rgb(std::stoul(digits, nullptr, 16));
}

} // namespace viewlab
