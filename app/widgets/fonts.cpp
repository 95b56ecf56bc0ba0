#include "widgets/fonts.hpp"

#include "platform/system_fonts.hpp"

#include <imgui.h>

namespace viewlab {

Fonts::Fonts() : language_(spokenLanguage()), typefaces_(openSystemFonts()) {
    forgetAll();
}

bool Fonts::bake(double scale) {
    const bool hasNewLanguage = spokenLanguage() != language_;
    if (hasNewLanguage) {
        language_ = spokenLanguage();
        typefaces_ = Typefaces(openSystemFonts());
    }
    if (hasNewLanguage || scale != scale_) {
        forgetAll();
        missing_ = true;
    }
    scale_ = scale;
    tidy();
    if (!missing_)
        return false;
    fontFor(Face::Text, usualSize, ""); // ImGui must have one, and measures a turn of the wheel by it
    ImGuiIO& io = ImGui::GetIO();
    io.Fonts->Clear();
    io.Fonts->Flags |= ImFontAtlasFlags_NoMouseCursors | ImFontAtlasFlags_NoPowerOfTwoHeight;
    fillAtlas();
    io.FontDefault = fontFor(Face::Text, usualSize, "");
    missing_ = false;
    return true;
}

ImFontConfig Fonts::configFor(const EmbeddedFont& font) const {
    ImFontConfig config;
    config.FontData = const_cast<char*>(font.bytes().data());
    config.FontDataSize = static_cast<int>(font.bytes().size());
    config.FontDataOwnedByAtlas = false;
    config.OversampleH = scale_ < 1.5 ? 2 : 1;
    return config;
}

// Since 1.90 ImGui takes only whole sizes, which would not fit the text as we have measured it. So a font is given a
// whole size, and a density that draws it at the true one. `stretch` is that density.
Glyph Fonts::inUnits(const ImFontGlyph& glyph, double ascent, double stretch) const {
    const double units = stretch / scale_;
    const Vec2 pen(0, std::round(ascent));
    const Rect box{(Vec2(glyph.X0, glyph.Y0) - pen) * units, (Vec2(glyph.X1, glyph.Y1) - pen) * units};
    return {glyph.Visible != 0, box, {{glyph.U0, glyph.V0}, {glyph.U1, glyph.V1}}, glyph.AdvanceX * units};
}

} // namespace viewlab
