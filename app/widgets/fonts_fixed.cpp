// Before 1.92, a font has one size and a fixed set of characters, and the atlas is made again to add to them.

#include "widgets/fonts.hpp"

#include "text/text.hpp"

#include <imgui.h>
#include <imgui_impl_opengl3.h>

#include <list>
#include <utility>

#if IMGUI_VERSION_NUM < 19200

namespace viewlab {

struct WantedCharacter {
    long lastPass = 0;
    double area = 0;
    ImWchar code = 0;                ///< by which ImGui knows it
    std::optional<GlyphImage> guest; ///< kept, so that the next atlas need only copy it
    int rectangle = 0;               ///< of the atlas, for a guest
};

struct WantedFont {
    std::map<char32_t, WantedCharacter> characters;
    long lastPass = 0;
    double area = 0;
    ImFont* font = nullptr;
};

namespace {

// Areas of the atlas, in pixels. The most fits a texture of 4096 by 4096, which every graphics card can hold.
constexpr double comfortableArea = 1.5e6;
constexpr double mostArea = 12e6;
constexpr double mostAreaOfOneFont = mostArea / 2; ///< so a huge pasted text leaves room for the interface

/// What no pass has asked for in this long is not on the screen. Only some passes draw.
constexpr long passesUntilStale = 8;

constexpr char32_t firstSurrogate = 0xD800;
constexpr char32_t lastSurrogate = 0xDFFF;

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

/// An ImGui with characters of 16 bits gets those beyond U+FFFF under the codes of surrogates, which no text has.
void giveCodes(WantedFont& wanted) {
    char32_t spare = firstSurrogate;
    for (auto& [character, entry] : wanted.characters) {
        const bool fits = character <= IM_UNICODE_CODEPOINT_MAX;
        entry.code = static_cast<ImWchar>(fits ? character : spare <= lastSurrogate ? spare++ : 0);
    }
}

/// Copies a guest into the rectangle that the atlas has kept free for it, inside a margin of one pixel.
void addGuest(ImFontAtlas& atlas, ImFont& font, const WantedCharacter& entry, const GlyphImage& image, double advance,
              double stretch) {
    const ImFontAtlasCustomRect& room = *atlas.GetCustomRectByIndex(entry.rectangle);
    const glm::ivec2 corner(room.X + 1, room.Y + 1);
    for (int y = 0; y < image.size.y; ++y)
        std::copy_n(image.coverage.begin() + y * image.size.x, image.size.x,
                    atlas.TexPixelsAlpha8 + (corner.y + y) * atlas.TexWidth + corner.x);
    const Vec2 texture(atlas.TexWidth, atlas.TexHeight);
    const Vec2 pen(0, std::round(font.Ascent));
    const glm::vec4 box(pen + Vec2(image.offset) / stretch, pen + Vec2(image.offset + image.size) / stretch);
    const glm::vec4 inAtlas(Vec2(corner) / texture, Vec2(corner + image.size) / texture);
    font.AddGlyph(nullptr, entry.code, box.x, box.y, box.z, box.w, inAtlas.x, inAtlas.y, inAtlas.z, inAtlas.w,
                  static_cast<float>(advance / stretch));
}

} // namespace

struct Fonts::Wanted {
    std::map<std::pair<Face, double>, WantedFont> fonts;
    long pass = 0;
    double area = 0;
    bool hasRefused = false; ///< a character, for lack of room, in this pass
};

void Fonts::forgetAll() {
    wanted_ = std::make_shared<Wanted>();
}

ImFont* Fonts::fontFor(Face face, double size, std::string_view text) {
    WantedFont& font = wanted_->fonts[{face, size}];
    font.lastPass = wanted_->pass;
    const double em = size * scale_;
    const auto want = [&](char32_t character) {
        if (const auto known = font.characters.find(character); known != font.characters.end()) {
            known->second.lastPass = wanted_->pass;
            return;
        }
        if (character > '?' && (wanted_->area > mostArea || font.area > mostAreaOfOneFont)) {
            wanted_->hasRefused = true; // it shows as "?"
            return;
        }
        WantedCharacter entry{wanted_->pass, em * em * (scale_ < 1.5 ? 1 : 0.5)};
        const Typeface& typeface = typefaces_.forCharacter(character, face);
        const bool isLatin = typefaces_.latinFor(character, face) && character <= IM_UNICODE_CODEPOINT_MAX;
        if (!isLatin && typeface.has(character)) {
            const GlyphImage& image = entry.guest.emplace(typeface.image(character, em, 0));
            entry.area = (image.size.x + 2) * (image.size.y + 2);
        }
        font.area += entry.area;
        wanted_->area += entry.area;
        font.characters.emplace(character, std::move(entry));
        missing_ = true;
    };
    if (font.characters.empty()) // numbers change during a drag, which is no time for baking
        for (const char32_t character : std::u32string_view(U" ?.-−0123456789"))
            want(character);
    while (!text.empty())
        if (const char32_t character = takeCharacter(text).value_or('?'); character >= ' ')
            want(character);
    return font.font;
}

void Fonts::tidy() {
    const long stale = ++wanted_->pass - passesUntilStale;
    const bool isCrowded = std::exchange(wanted_->hasRefused, false);
    if (!isCrowded && (!missing_ || wanted_->area < comfortableArea))
        return;
    std::erase_if(wanted_->fonts, [&](const auto& font) { return font.second.lastPass < stale; });
    double area = 0;
    for (auto& [style, font] : wanted_->fonts) {
        std::erase_if(font.characters,
                      [&](const auto& entry) { return entry.first > '~' && entry.second.lastPass < stale; });
        font.area = 0;
        for (const auto& [character, entry] : font.characters)
            font.area += entry.area;
        area += font.area;
    }
    wanted_->area = area;
}

Glyph Fonts::glyph(ImFont& font, Face face, double size, char32_t character) const {
    ImWchar code = character <= '~' ? character : '?';
    bool isGuest = false;
    if (character > '~') {
        const auto& characters = wanted_->fonts.at({face, size}).characters;
        if (const auto entry = characters.find(character); entry != characters.end() && entry->second.code != 0) {
            code = entry->second.code;
            isGuest = entry->second.guest.has_value();
        }
    }
    const ImFontGlyph& found = *font.FindGlyph(code);
    const EmbeddedFont* latin = isGuest ? nullptr : typefaces_.latinFor(found.Codepoint, face);
    Glyph glyph = inUnits(found, font.Ascent, stretchFor(size * scale_ * (latin ? *latin : typefaces_[face]).height()));
    glyph.needsWholePixels = isGuest;
    return glyph;
}

void Fonts::fillAtlas() {
    ImFontAtlas& atlas = *ImGui::GetIO().Fonts;
    std::list<std::vector<ImWchar>> rangesUntilBuilt;
    for (auto& [style, wanted] : wanted_->fonts) {
        // The face's own font comes first, and those that stand in for it are merged into it.
        const EmbeddedFont* own = &typefaces_[style.first];
        std::map<std::pair<bool, const EmbeddedFont*>, std::vector<ImWchar>> ranges;
        giveCodes(wanted);
        for (auto& [character, entry] : wanted.characters) {
            if (entry.guest) {
                entry.rectangle = atlas.AddCustomRectRegular(entry.guest->size.x + 2, entry.guest->size.y + 2);
            } else if (const EmbeddedFont* latin = typefaces_.latinFor(character, style.first)) {
                auto& list = ranges[{latin != own, latin}];
                list.insert(list.end(), 2, entry.code);
            }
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
    // ImGui would choose the width without counting the guests.
    atlas.TexDesiredWidth = 512;
    while (atlas.TexDesiredWidth < 4096 && atlas.TexDesiredWidth < std::sqrt(wanted_->area))
        atlas.TexDesiredWidth *= 2;
    atlas.Build();

    for (const auto& [style, wanted] : wanted_->fonts) {
        const double em = style.second * scale_;
        for (const auto& [character, entry] : wanted.characters)
            if (entry.guest && entry.code != 0)
                addGuest(atlas, *wanted.font, entry, *entry.guest,
                         typefaces_.forCharacter(character, style.first).advance(character) * em,
                         stretchFor(em * typefaces_[style.first].height()));
        wanted.font->BuildLookupTable();
    }
    ImGui_ImplOpenGL3_DestroyFontsTexture();
    ImGui_ImplOpenGL3_CreateFontsTexture();
    atlas.ClearInputData();
}

glm::ivec2 Fonts::atlasSize() const {
    return {ImGui::GetIO().Fonts->TexWidth, ImGui::GetIO().Fonts->TexHeight};
}

} // namespace viewlab

#endif
