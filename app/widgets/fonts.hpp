// Our typefaces as ImGui's fonts. Version 1.92 made its atlas anew, so there is a source file for each kind of atlas.
#pragma once

#include "base/rect.hpp"
#include "style/typefaces.hpp"
#include "text/translation.hpp"

#include <map>

struct ImFont;
struct ImFontConfig;
struct ImFontGlyph;

namespace viewlab {

struct Glyph {
    bool visible = false;
    Rect box; ///< in units, from the pen on the baseline
    Rect inAtlas;
    double advance = 0;
    bool needsWholePixels = false; ///< it would blur between two
};

/// ImGui's font atlas, holding just the sizes and characters that have been asked for. So any alphabet works, and
/// every size is sharp at the screen's own density.
///
/// ImGui draws the characters of the Latin fonts. All others are guests, which we draw and put in its atlas.
class Fonts {
public:
    Fonts();
    Fonts(const Fonts&) = delete;
    Fonts& operator=(const Fonts&) = delete;

    const Typefaces& typefaces() const { return typefaces_; }

    /// The one that the typefaces suit. They follow the spoken language at each `bake`.
    const Language& language() const { return language_; }

    /// To be used at once. Null if it is not baked yet. What is missing is there after the next `bake`.
    ImFont* fontFor(Face face, double size, std::string_view text);

    /// `font` is what `fontFor` gave for this face and size.
    Glyph glyph(ImFont& font, Face face, double size, char32_t character) const;

    bool lackSomething() const { return missing_; }

    /// Call before each pass. Returns whether the atlas was made anew.
    bool bake(double scale);

    /// Of the atlas's texture, in pixels.
    glm::ivec2 atlasSize() const;

private:
    /// What has been asked for. Each kind of atlas has its own.
    struct Wanted;

    static constexpr double usualSize = 14;

    /// Lets go of what has not been shown lately, if room is short.
    void tidy();
    /// Puts all that is wanted into the empty atlas.
    void fillAtlas();
    ImFontConfig configFor(const EmbeddedFont& font) const;
    Glyph inUnits(const ImFontGlyph& glyph, double ascent, double stretch) const;
    void forgetAll();

    Language language_;
    Typefaces typefaces_;
    std::shared_ptr<Wanted> wanted_;
    double scale_ = 0;
    bool missing_ = true;
};

} // namespace viewlab
