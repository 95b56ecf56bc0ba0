// fontconfig knows which font has a character. FreeType draws it and, unlike our own reader, survives a damaged file.

#ifndef _WIN32

#include "platform/system_fonts.hpp"

#ifdef VIEWLAB_HAS_FONTCONFIG

#include "platform/desktop/shared_library.hpp"
#include "text/catalogue.hpp"

#include <fontconfig/fontconfig.h>
#include <ft2build.h>
#include FT_FREETYPE_H

#include <algorithm>
#include <cmath>
#include <map>
#include <optional>

namespace viewlab {
namespace {

/// The fonts that have outlines, best first.
class InstalledFonts {
public:
    explicit InstalledFonts(const std::string& language) {
        FT_Library started = nullptr;
        if (!library_ || FUNCTION_OF(library_, FT_Init_FreeType)(&started) != 0)
            return;
        freeType_.reset(started, FUNCTION_OF(library_, FT_Done_FreeType)); // which closes its faces too
        const std::shared_ptr<FcPattern> wish(FUNCTION_OF(library_, FcPatternCreate)(),
                                              FUNCTION_OF(library_, FcPatternDestroy));
        const auto add = [&](const char* property, const char* value) {
            FUNCTION_OF(library_, FcPatternAddString)(wish.get(), property, reinterpret_cast<const FcChar8*>(value));
        };
        if (language.empty() || language == "zh-CN")
            add(FC_FAMILY, "Noto Sans CJK SC"); // rare characters then match the embedded ones
        add(FC_FAMILY, "sans-serif");
        if (!language.empty())
            add(FC_LANG, language.c_str());
        FUNCTION_OF(library_, FcConfigSubstitute)(nullptr, wish.get(), FcMatchPattern);
        FUNCTION_OF(library_, FcDefaultSubstitute)(wish.get());
        FcResult result{};
        if (FcFontSet* sorted = FUNCTION_OF(library_, FcFontSort)(nullptr, wish.get(), FcFalse, nullptr, &result))
            fonts_.reset(sorted, FUNCTION_OF(library_, FcFontSetDestroy));
    }

    /// The first that can really draw it, or null. Its glyph is then loaded, in the font's own units.
    FT_Face faceWith(char32_t character) {
        if (!fonts_)
            return nullptr;
        const auto getCharacters = FUNCTION_OF(library_, FcPatternGetCharSet);
        const auto contains = FUNCTION_OF(library_, FcCharSetHasChar);
        for (int i = 0; i < fonts_->nfont; ++i) {
            FcCharSet* characters = nullptr;
            if (getCharacters(fonts_->fonts[i], FC_CHARSET, 0, &characters) != FcResultMatch ||
                !contains(characters, character))
                continue;
            if (FT_Face face = opened(fonts_->fonts[i]); face && hasOutline(face, character))
                return face;
        }
        return nullptr;
    }

    GlyphImage image(FT_Face face, char32_t character, double size) const {
        constexpr FT_Int32 unhinted = FT_LOAD_RENDER | FT_LOAD_NO_HINTING | FT_LOAD_NO_BITMAP;
        if (FUNCTION_OF(library_, FT_Set_Char_Size)(face, 0, std::lround(size * 64), 72, 72) != 0 ||
            FUNCTION_OF(library_, FT_Load_Char)(face, character, unhinted) != 0)
            return {};
        const FT_Bitmap& bitmap = face->glyph->bitmap;
        if (bitmap.pixel_mode != FT_PIXEL_MODE_GRAY || !bitmap.buffer)
            return {};
        GlyphImage glyph{{bitmap.width, bitmap.rows}, {face->glyph->bitmap_left, -face->glyph->bitmap_top}};
        for (int y = 0; y < glyph.size.y; ++y)
            std::copy_n(bitmap.buffer + y * bitmap.pitch, glyph.size.x, std::back_inserter(glyph.coverage));
        return glyph;
    }

private:
    FT_Face opened(FcPattern* font) {
        const auto [entry, isNew] = faces_.try_emplace(font, nullptr);
        FcChar8* path = nullptr;
        int index = 0;
        if (isNew && FUNCTION_OF(library_, FcPatternGetString)(font, FC_FILE, 0, &path) == FcResultMatch) {
            FUNCTION_OF(library_, FcPatternGetInteger)(font, FC_INDEX, 0, &index);
            const auto open = FUNCTION_OF(library_, FT_New_Face);
            if (FT_Face face = nullptr; open(freeType_.get(), reinterpret_cast<const char*>(path), index, &face) == 0)
                entry->second = face;
        }
        return entry->second;
    }

    bool hasOutline(FT_Face face, char32_t character) const {
        if (!FT_IS_SCALABLE(face) || FUNCTION_OF(library_, FT_Get_Char_Index)(face, character) == 0 ||
            FUNCTION_OF(library_, FT_Load_Char)(face, character, FT_LOAD_NO_SCALE) != 0)
            return false;
        const FT_Glyph_Metrics& glyph = face->glyph->metrics;
        const bool isOnlyInColour = FT_HAS_COLOR(face) && glyph.width == 0;
        return !isOnlyInColour &&
               std::max({glyph.width, glyph.height, glyph.horiAdvance}) < Typeface::largestGlyph * face->units_per_EM;
    }

    SharedLibrary library_{"libfontconfig.so.1"};
    std::shared_ptr<FT_LibraryRec_> freeType_;
    std::shared_ptr<FcFontSet> fonts_;
    std::map<FcPattern*, FT_Face> faces_; ///< null for one that cannot be opened
};

class FontconfigFonts : public Typeface {
public:
    bool has(char32_t character) const override { return find(character).face != nullptr; }
    double advance(char32_t character) const override { return find(character).advance; }

    GlyphImage image(char32_t character, double size, double /*shift*/) const override {
        return has(character) ? installed().image(find(character).face, character, size) : GlyphImage{};
    }

private:
    struct Found {
        FT_Face face = nullptr;
        double advance = 0;
    };

    InstalledFonts& installed() const { return installed_ ? *installed_ : installed_.emplace(language_); }

    const Found& find(char32_t character) const {
        const auto [entry, isNew] = found_.try_emplace(character);
        if (FT_Face face = isNew ? installed().faceWith(character) : nullptr)
            entry->second = {face, static_cast<double>(face->glyph->metrics.horiAdvance) / face->units_per_EM};
        return entry->second;
    }

    std::string language_ = spokenLanguage() ? spokenLanguage()->tag : "";
    mutable std::optional<InstalledFonts> installed_;
    mutable std::map<char32_t, Found> found_;
};

} // namespace

std::shared_ptr<const Typeface> openSystemFonts() {
    return std::make_shared<FontconfigFonts>();
}

} // namespace viewlab

#else

std::shared_ptr<const viewlab::Typeface> viewlab::openSystemFonts() {
    return nullptr;
}

#endif
#endif
