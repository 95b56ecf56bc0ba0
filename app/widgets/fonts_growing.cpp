// Since 1.92, a font has every size, and ImGui draws a glyph into the atlas when it is first used. So the atlas is
// made again only when a face needs one more typeface to stand in for it.

#include "widgets/fonts.hpp"

#include "base/text.hpp"

#include <imgui.h>

#if IMGUI_VERSION_NUM >= 19200

namespace viewlab {

ImFont* Fonts::fontFor(Face face, double size, std::string_view text) {
    Wanted& wanted = wanted_[{face, usualSize}];
    missing_ |= wanted.typefaces.insert(&typefaces_[face]).second;
    while (!text.empty())
        if (const char32_t character = takeCharacter(text).value_or('?'); wanted.characters.insert(character).second)
            missing_ |= wanted.typefaces.insert(&typefaces_.forCharacter(character, face)).second;
    if (wanted.font) // the size at which PushFont sets it
        wanted.font->LegacySize = static_cast<float>(size * typefaces_[face].height());
    return wanted.font;
}

Glyph Fonts::glyph(ImFont& font, Face face, double size, char32_t character) const {
    const double pixels = size * scale_ * typefaces_[face].height();
    const double stretch = pixels / std::ceil(pixels);
    ImFontBaked& baked = *font.GetFontBaked(static_cast<float>(std::ceil(pixels)), static_cast<float>(stretch));
    return inUnits(*baked.FindGlyph(character > IM_UNICODE_CODEPOINT_MAX ? '?' : character), baked.Ascent, stretch);
}

void Fonts::fillAtlas() {
    for (auto& [style, wanted] : wanted_) {
        // ImGui takes a glyph from the first typeface that has it, so they go in the order of `forCharacter`.
        std::vector<const Typeface*> order{&typefaces_[style.first], &typefaces_[Face::Text],
                                           &typefaces_[Face::Upright]};
        order.insert(order.end(), wanted.typefaces.begin(), wanted.typefaces.end());
        std::set<const Typeface*> toAdd = wanted.typefaces;
        for (const Typeface* typeface : order) {
            if (toAdd.erase(typeface) == 0)
                continue;
            ImFontConfig config = configFor(*typeface);
            config.MergeMode = typeface != order.front();
            config.SizePixels = static_cast<float>(usualSize * typeface->height());
            wanted.font = ImGui::GetIO().Fonts->AddFont(&config);
        }
        wanted.font->FallbackChar = '?';
    }
}

} // namespace viewlab

#endif
