// Since 1.92, a font has every size, and ImGui draws a glyph into the atlas when it is first used. So the atlas is
// made again only for a new face.

#include "widgets/fonts.hpp"

#include <imgui.h>
#include <imgui_internal.h>

#if IMGUI_VERSION_NUM >= 19200

namespace viewlab {

struct WantedFace {
    const Typefaces* typefaces = nullptr;
    Face face = Face::Text;
    std::vector<ImWchar> notLatin; ///< as ranges
    ImFont* font = nullptr;
};

namespace {

const WantedFace& faceOfSource(const ImFontConfig& source) {
    return *static_cast<const WantedFace*>(source.FontLoaderData);
}

bool hasGuest(ImFontAtlas* /*atlas*/, ImFontConfig* source, ImWchar character) {
    if (!source->FontLoaderData) // it is still being added
        return false;
    const WantedFace& wanted = faceOfSource(*source);
    return wanted.typefaces->forCharacter(character, wanted.face).has(character);
}

/// Later releases of 1.92 have one more argument, with which they may ask for the advance alone.
template <class... Advance>
bool loadGuest(ImFontAtlas* atlas, ImFontConfig* source, ImFontBaked* baked, void* /*data*/, ImWchar character,
               ImFontGlyph* glyph, Advance... onlyAdvance) {
    const WantedFace& wanted = faceOfSource(*source);
    const Typeface& typeface = wanted.typefaces->forCharacter(character, wanted.face);
    if (!typeface.has(character))
        return false;
    const double em = baked->Size / (*wanted.typefaces)[wanted.face].height();
    const auto advance = static_cast<float>(typeface.advance(character) * em);
    for (float* result : std::initializer_list<float*>{onlyAdvance...})
        if (result) {
            *result = advance;
            return true;
        }
    glyph->Codepoint = character;
    glyph->AdvanceX = advance;
    const GlyphImage image = typeface.image(character, em * baked->RasterizerDensity, 0);
    if (image.coverage.empty())
        return true;
    glyph->PackId = ImFontAtlasPackAddRect(atlas, image.size.x, image.size.y);
    if (glyph->PackId == ImFontAtlasRectId_Invalid)
        return false;
    const glm::vec2 low = glm::vec2(image.offset) / baked->RasterizerDensity + glm::vec2(0, std::round(baked->Ascent));
    const glm::vec2 high = low + glm::vec2(image.size) / baked->RasterizerDensity;
    glyph->X0 = low.x;
    glyph->Y0 = low.y;
    glyph->X1 = high.x;
    glyph->Y1 = high.y;
    glyph->Visible = true;
    ImFontAtlasBakedSetFontGlyphBitmap(atlas, baked, source, glyph, ImFontAtlasPackGetRect(atlas, glyph->PackId),
                                       image.coverage.data(), ImTextureFormat_Alpha8, image.size.x);
    return true;
}

const ImFontLoader* guestLoader() {
    static const ImFontLoader loader = [] {
        ImFontLoader made;
        made.Name = "guests";
        made.FontSrcContainsGlyph = hasGuest;
        made.FontBakedLoadGlyph = loadGuest;
        return made;
    }();
    return &loader;
}

} // namespace

struct Fonts::Wanted {
    std::map<Face, WantedFace> faces;
};

void Fonts::forgetAll() {
    wanted_ = std::make_shared<Wanted>();
}

void Fonts::tidy() {} // ImGui lets go of the sizes that are no longer used

ImFont* Fonts::fontFor(Face face, double size, std::string_view /*text*/) {
    ImFont* font = wanted_->faces.try_emplace(face, WantedFace{&typefaces_, face}).first->second.font;
    if (font) // the size at which PushFont sets it
        font->LegacySize = static_cast<float>(size * typefaces_[face].height());
    missing_ |= !font;
    return font;
}

Glyph Fonts::glyph(ImFont& font, Face face, double size, char32_t character) const {
    const double pixels = size * scale_ * typefaces_[face].height();
    const double stretch = pixels / std::ceil(pixels);
    ImFontBaked& baked = *font.GetFontBaked(static_cast<float>(std::ceil(pixels)), static_cast<float>(stretch));
    Glyph glyph =
        inUnits(*baked.FindGlyph(character > IM_UNICODE_CODEPOINT_MAX ? '?' : character), baked.Ascent, stretch);
    glyph.needsWholePixels = character > '~' && !typefaces_.latinFor(character, face);
    return glyph;
}

void Fonts::fillAtlas() {
    ImFontAtlas& atlas = *ImGui::GetIO().Fonts;
    for (auto& [face, wanted] : wanted_->faces) {
        wanted.notLatin.clear();
        for (const char32_t character : typefaces_.widePunctuation(face))
            wanted.notLatin.insert(wanted.notLatin.end(), 2, static_cast<ImWchar>(character));
        wanted.notLatin.push_back(0);

        // ImGui takes a glyph from the first source that has it, so they go in the order of `forCharacter`.
        std::vector<Face> order{face};
        for (const Face standIn : {Face::Text, Face::Upright})
            if (standIn != face)
                order.push_back(standIn);
        for (const Face source : order) {
            ImFontConfig config = configFor(typefaces_[source]);
            config.MergeMode = source != face;
            config.SizePixels = static_cast<float>(usualSize * typefaces_[source].height());
            config.GlyphExcludeRanges = wanted.notLatin.size() > 1 ? wanted.notLatin.data() : nullptr;
            wanted.font = atlas.AddFont(&config);
        }
        ImFontConfig guests;
        guests.MergeMode = true;
        guests.FontLoader = guestLoader();
        atlas.AddFont(&guests)->Sources.back()->FontLoaderData = &wanted;
        wanted.font->FallbackChar = '?';
    }
}

glm::ivec2 Fonts::atlasSize() const {
    return {ImGui::GetIO().Fonts->TexData->Width, ImGui::GetIO().Fonts->TexData->Height};
}

} // namespace viewlab

#endif
