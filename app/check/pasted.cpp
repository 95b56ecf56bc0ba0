#include "check/pasted.hpp"

#include "base/error.hpp"
#include "base/text.hpp"

namespace viewlab {

CheckedText checkPasted(const Viewing& viewing, const Display& display) {
    if (trim(display.pasted).empty())
        return {};
    try {
        return {diagnose(readPrintedMatrix(display.pasted), viewing, display.pastedRole, display.pastedOrder), ""};
    } catch (const InputError& error) {
        return {std::nullopt, error.what()};
    }
}

} // namespace viewlab
