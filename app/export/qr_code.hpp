// A link as a QR code.
#pragma once

#include <string>
#include <vector>

namespace viewlab {

/// Rows of modules from the top, true where dark, without the light border that a reader needs round them.
using QrCode = std::vector<std::vector<bool>>;

/// Throws an InputError if the text is longer than a QR code can hold.
QrCode qrCodeOf(const std::string& text);

} // namespace viewlab
