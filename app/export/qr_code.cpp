#include "export/qr_code.hpp"

#include "base/error.hpp"
#include "text/translation.hpp"

#include <fmt/core.h>
#include <qrcodegen.h>

namespace viewlab {

QrCode qrCodeOf(const std::string& text) {
    std::vector<std::uint8_t> scratch(qrcodegen_BUFFER_LEN_MAX);
    std::vector<std::uint8_t> code(qrcodegen_BUFFER_LEN_MAX);
    // The least error correction gives the largest modules, which is what the back row needs.
    if (!qrcodegen_encodeText(text.c_str(), scratch.data(), code.data(), qrcodegen_Ecc_LOW, qrcodegen_VERSION_MIN,
                              qrcodegen_VERSION_MAX, qrcodegen_Mask_AUTO, true))
        throw InputError(tr("This link has {} characters, and a QR code holds 2953. Copy the link with "
                            "Ctrl+L and post it, or show a smaller scene.",
                            text.size()));
    const int side = qrcodegen_getSize(code.data());
    QrCode modules(side, std::vector<bool>(side));
    for (int y = 0; y < side; ++y)
        for (int x = 0; x < side; ++x)
            modules[y][x] = qrcodegen_getModule(code.data(), x, y);
    return modules;
}

} // namespace viewlab
