#pragma once

// Our typefaces as ImGui's fonts. Version 1.92 made its atlas anew, so there is a source file for each kind of atlas.

#include "base/rect.hpp"
#include "style/typefaces.hpp"

#include <map>
#include <set>

struct ImFont;
struct ImFontConfig;
struct ImFontGlyph;

namespace viewlab {

struct Glyph {
    bool visible = false;
    Rect box; ///< in units, from the pen on the baseline
    Rect inAtlas;
    double advance = 0;
};

/// ImGui's font atlas, holding just the sizes and characters that have been asked for. So any alphabet works, and
/// every size is sharp at the screen's own density.
class Fonts {
public:
    const Typefaces& typefaces() const { return typefaces_; }

    /// To be used at once. Null if it is not baked yet. What is missing is there after the next `bake`.
    ImFont* fontFor(Face face, double size, std::string_view text);

    /// `font` is what `fontFor` gave for this face and size.
    Glyph glyph(ImFont& font, Face face, double size, char32_t character) const;

    bool lackSomething() const { return missing_; }

    /// Call between passes. Returns whether the atlas was made anew.
    bool bake(double scale);

private:
    struct Wanted {
        std::set<char32_t> characters;
        std::set<const Typeface*> typefaces; ///< that they come from; only the growing atlas keeps them
        ImFont* font = nullptr;
    };

    static constexpr double usualSize = 14;

    /// Puts all that is wanted into the empty atlas.
    void fillAtlas();
    ImFontConfig configFor(const Typeface& typeface) const;
    Glyph inUnits(const ImFontGlyph& glyph, double ascent, double stretch) const;

    Typefaces typefaces_;
    std::map<std::pair<Face, double>, Wanted> wanted_;
    double scale_ = 0;
    bool missing_ = true;
};

} // namespace viewlab
