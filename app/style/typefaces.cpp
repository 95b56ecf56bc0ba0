#include "style/typefaces.hpp"

#include "base/embedded.hpp"
#include "text/catalogue.hpp"
#include "text/text.hpp"

#include <stb_truetype.h>

namespace viewlab {
namespace {

bool isControlCharacter(char32_t character) {
    return character < ' ' || (character >= 0x7F && character < 0xA0);
}

} // namespace

EmbeddedFont::EmbeddedFont(const std::string& name)
    : bytes_(embeddedFile("fonts/" + name)), info_(std::make_shared<stbtt_fontinfo>()) {
    const auto* data = reinterpret_cast<const unsigned char*>(bytes_.data());
    stbtt_InitFont(info_.get(), data, stbtt_GetFontOffsetForIndex(data, 0));
    emsPerUnit_ = stbtt_ScaleForMappingEmToPixels(info_.get(), 1);
    int above = 0;
    int below = 0;
    stbtt_GetFontVMetrics(info_.get(), &above, &below, nullptr);
    height_ = (above - below) * emsPerUnit_;
}

bool EmbeddedFont::has(char32_t character) const {
    return stbtt_FindGlyphIndex(info_.get(), static_cast<int>(character)) != 0;
}

double EmbeddedFont::advance(char32_t character) const {
    int units = 0;
    stbtt_GetCodepointHMetrics(info_.get(), static_cast<int>(character), &units, nullptr);
    return units * emsPerUnit_;
}

GlyphImage EmbeddedFont::image(char32_t character, double size, double shift) const {
    const auto scale = static_cast<float>(size * emsPerUnit_);
    GlyphImage glyph;
    unsigned char* pixels = stbtt_GetCodepointBitmapSubpixel(info_.get(), scale, scale, static_cast<float>(shift), 0,
                                                             static_cast<int>(character), &glyph.size.x, &glyph.size.y,
                                                             &glyph.offset.x, &glyph.offset.y);
    if (!pixels)
        return {};
    glyph.coverage.assign(pixels, pixels + glyph.size.x * glyph.size.y);
    stbtt_FreeBitmap(pixels, nullptr);
    return glyph;
}

Typefaces::Typefaces(std::shared_ptr<const Typeface> system)
    : system_(std::move(system)), speaksChinese_(spokenLanguage() && spokenLanguage()->tag.starts_with("zh")) {
    for (const char* name : {"text", "heading", "digits", "upright", "italic", "vector"})
        latin_.emplace_back(name);
}

std::u32string_view Typefaces::widePunctuation(Face face) const {
    // Chinese gives each of these a whole square, and has no spaces around them. ’ is also English's apostrophe.
    return speaksChinese_ && (face == Face::Text || face == Face::Heading) ? U"“”…" : U"";
}

const EmbeddedFont* Typefaces::latinFor(char32_t character, Face face) const {
    if (widePunctuation(face).find(character) != std::u32string_view::npos)
        return nullptr;
    for (const Face candidate : {face, Face::Text, Face::Upright})
        if ((*this)[candidate].has(character))
            return &(*this)[candidate];
    return nullptr;
}

const Typeface& Typefaces::forCharacter(char32_t character, Face face) const {
    if (const EmbeddedFont* latin = latinFor(character, face))
        return *latin;
    if (face == Face::Heading && boldChinese_.has(character))
        return boldChinese_;
    if (chinese_.has(character))
        return chinese_;
    if (system_ && !isControlCharacter(character) && system_->has(character))
        return *system_;
    return (*this)[face];
}

Measure Typefaces::measure() const {
    return [this](std::string_view text, Face face, double size) {
        double ems = 0;
        while (!text.empty()) {
            const char32_t character = takeCharacter(text).value_or(U'?');
            ems += forCharacter(character, face).advance(character);
        }
        return ems * size;
    };
}

} // namespace viewlab
