// DirectWrite knows which font has a character, and draws it.

#ifdef _WIN32

#include "platform/system_fonts.hpp"
#include "text/catalogue.hpp"

#ifndef NOMINMAX
#define NOMINMAX
#endif
#include <dwrite.h>
#include <wrl/client.h>

#include <map>
#include <optional>

namespace viewlab {
namespace {

using Microsoft::WRL::ComPtr;

/// The fonts of Windows' own interface. Of those that share the Chinese characters, the language's comes first.
std::vector<const wchar_t*> preferredFamilies(const std::string& language) {
    const wchar_t* own = language.starts_with("ja")                   ? L"Yu Gothic UI"
                         : language.starts_with("ko")                 ? L"Malgun Gothic"
                         : language == "zh-TW" || language == "zh-HK" ? L"Microsoft JhengHei"
                                                                      : L"Microsoft YaHei";
    return {L"Segoe UI",      own,           L"Microsoft YaHei", L"Yu Gothic UI",  L"Malgun Gothic",
            L"Leelawadee UI", L"Nirmala UI", L"Segoe UI Symbol", L"Segoe UI Emoji"};
}

class DirectWriteFonts : public Typeface {
public:
    bool has(char32_t character) const override { return find(character).face.Get() != nullptr; }
    double advance(char32_t character) const override { return find(character).advance; }

    GlyphImage image(char32_t character, double size, double shift) const override {
        const Found& found = find(character);
        const FLOAT noAdvance = 0;
        const DWRITE_GLYPH_OFFSET noOffset{};
        const DWRITE_GLYPH_RUN run{found.face.Get(), static_cast<FLOAT>(size), 1, &found.index, &noAdvance, &noOffset};
        ComPtr<IDWriteGlyphRunAnalysis> analysis;
        RECT box{};
        if (!run.fontFace ||
            FAILED(factory_->CreateGlyphRunAnalysis(&run, 1, nullptr, DWRITE_RENDERING_MODE_NATURAL_SYMMETRIC,
                                                    DWRITE_MEASURING_MODE_NATURAL, static_cast<FLOAT>(shift), 0,
                                                    &analysis)) ||
            FAILED(analysis->GetAlphaTextureBounds(DWRITE_TEXTURE_CLEARTYPE_3x1, &box)))
            return {};
        GlyphImage glyph{{box.right - box.left, box.bottom - box.top}, {box.left, box.top}};
        if (std::min(glyph.size.x, glyph.size.y) <= 0 || std::max(glyph.size.x, glyph.size.y) > largestGlyph * size)
            return {};
        std::vector<BYTE> thirds(3 * glyph.size.x * glyph.size.y); // of each pixel, for red, green and blue
        if (FAILED(analysis->CreateAlphaTexture(DWRITE_TEXTURE_CLEARTYPE_3x1, &box, thirds.data(),
                                                static_cast<UINT32>(thirds.size()))))
            return {};
        for (std::size_t i = 0; i < thirds.size(); i += 3)
            glyph.coverage.push_back(static_cast<std::uint8_t>((thirds[i] + thirds[i + 1] + thirds[i + 2]) / 3));
        return glyph;
    }

private:
    struct Found {
        ComPtr<IDWriteFontFace> face;
        UINT16 index = 0;
        double advance = 0;
    };

    /// The regular font of each family, best first.
    std::vector<ComPtr<IDWriteFont>> listFonts() const {
        std::vector<ComPtr<IDWriteFont>> fonts;
        ComPtr<IDWriteFontCollection> families;
        if (FAILED(DWriteCreateFactory(DWRITE_FACTORY_TYPE_SHARED, __uuidof(IDWriteFactory),
                                       reinterpret_cast<IUnknown**>(factory_.GetAddressOf()))) ||
            FAILED(factory_->GetSystemFontCollection(&families, FALSE)))
            return fonts;
        const auto add = [&](UINT32 index) {
            ComPtr<IDWriteFontFamily> family;
            ComPtr<IDWriteFont> font;
            if (SUCCEEDED(families->GetFontFamily(index, &family)) &&
                SUCCEEDED(family->GetFirstMatchingFont(DWRITE_FONT_WEIGHT_NORMAL, DWRITE_FONT_STRETCH_NORMAL,
                                                       DWRITE_FONT_STYLE_NORMAL, &font)))
                fonts.push_back(font);
        };
        for (const wchar_t* name : preferredFamilies(language_)) {
            UINT32 index = 0;
            if (BOOL exists = FALSE; SUCCEEDED(families->FindFamilyName(name, &index, &exists)) && exists)
                add(index);
        }
        for (UINT32 index = 0; index < families->GetFontFamilyCount(); ++index)
            add(index);
        return fonts;
    }

    static std::optional<Found> findIn(IDWriteFont& font, UINT32 character) {
        Found found;
        BOOL exists = FALSE;
        DWRITE_GLYPH_METRICS glyph{};
        if (FAILED(font.HasCharacter(character, &exists)) || !exists || FAILED(font.CreateFontFace(&found.face)) ||
            FAILED(found.face->GetGlyphIndices(&character, 1, &found.index)) ||
            FAILED(found.face->GetDesignGlyphMetrics(&found.index, 1, &glyph, FALSE)))
            return std::nullopt;
        DWRITE_FONT_METRICS metrics{};
        found.face->GetMetrics(&metrics);
        found.advance = static_cast<double>(glyph.advanceWidth) / metrics.designUnitsPerEm;
        return found.advance < largestGlyph ? std::optional(found) : std::nullopt;
    }

    const Found& find(char32_t character) const {
        if (const auto known = found_.find(character); known != found_.end())
            return known->second;
        if (!fonts_)
            fonts_ = listFonts();
        for (const ComPtr<IDWriteFont>& font : *fonts_)
            if (const auto found = findIn(*font.Get(), character))
                return found_[character] = *found;
        return found_[character];
    }

    std::string language_ = spokenLanguage() ? spokenLanguage()->tag : "";
    mutable ComPtr<IDWriteFactory> factory_;
    mutable std::optional<std::vector<ComPtr<IDWriteFont>>> fonts_;
    mutable std::map<char32_t, Found> found_;
};

} // namespace

std::shared_ptr<const Typeface> openSystemFonts() {
    return std::make_shared<DirectWriteFonts>();
}

} // namespace viewlab

#endif
