// Before 1.92, a font has one size and a fixed set of characters, and the atlas is made again to add to them.

#include "widgets/fonts.hpp"

#include "base/text.hpp"

#include <imgui.h>
#include <imgui_impl_opengl3.h>

#include <list>

#if IMGUI_VERSION_NUM < 19200

namespace viewlab {
namespace {

double stretchFor(double pixels) {
    return IMGUI_VERSION_NUM < 19000 ? 1 : pixels / std::ceil(pixels);
}

void setSize(ImFontConfig& config, double pixels) {
#if IMGUI_VERSION_NUM < 19000
    config.SizePixels = static_cast<float>(pixels);
#else
    config.SizePixels = static_cast<float>(std::ceil(pixels));
    config.RasterizerDensity = static_cast<float>(stretchFor(pixels));
#endif
}

} // namespace

ImFont* Fonts::fontFor(Face face, double size, std::string_view text) {
    Wanted& wanted = wanted_[{face, size}];
    if (wanted.characters.empty()) { // numbers change during a drag, which is no time for baking
        wanted.characters = {' ', '?', '.', '-', U'−', '0', '1', '2', '3', '4', '5', '6', '7', '8', '9'};
        missing_ = true;
    }
    constexpr std::size_t mostCharacters = 4000;
    while (!text.empty())
        if (const char32_t character = takeCharacter(text).value_or('?');
            character >= ' ' && character <= IM_UNICODE_CODEPOINT_MAX && wanted.characters.size() < mostCharacters)
            missing_ |= wanted.characters.insert(character).second;
    return wanted.font;
}

Glyph Fonts::glyph(ImFont& font, Face face, double size, char32_t character) const {
    const ImFontGlyph& found = *font.FindGlyph(character > IM_UNICODE_CODEPOINT_MAX ? '?' : character);
    const Typeface& typeface = typefaces_.forCharacter(found.Codepoint, face);
    return inUnits(found, font.Ascent, stretchFor(size * scale_ * typeface.height()));
}

void Fonts::fillAtlas() {
    ImFontAtlas& atlas = *ImGui::GetIO().Fonts;
    std::list<std::vector<ImWchar>> rangesUntilBuilt;
    for (auto& [style, wanted] : wanted_) {
        // The face's own font comes first, and those that stand in for it are merged into it.
        const Typeface* own = &typefaces_[style.first];
        std::map<std::pair<bool, const Typeface*>, std::vector<ImWchar>> ranges;
        for (const char32_t character : wanted.characters) {
            const Typeface* typeface = &typefaces_.forCharacter(character, style.first);
            auto& list = ranges[{typeface != own, typeface}];
            list.insert(list.end(), 2, static_cast<ImWchar>(character));
        }
        for (auto& [source, list] : ranges) {
            ImFontConfig config = configFor(*source.second);
            config.MergeMode = source.first;
            setSize(config, style.second * scale_ * source.second->height());
            list.push_back(0);
            config.GlyphRanges = rangesUntilBuilt.emplace_back(std::move(list)).data();
            wanted.font = atlas.AddFont(&config);
        }
        wanted.font->Scale = static_cast<float>(stretchFor(style.second * scale_ * own->height()) / scale_);
    }
    ImGui_ImplOpenGL3_DestroyFontsTexture();
    ImGui_ImplOpenGL3_CreateFontsTexture();
    atlas.ClearInputData();
}

} // namespace viewlab

#endif
