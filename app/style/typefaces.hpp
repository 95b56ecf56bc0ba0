// The fonts that are compiled in, and the choice of a font for each character.
#pragma once

#include "style/typeset.hpp"
#include "text/typeface.hpp"

#include <memory>
#include <optional>

struct stbtt_fontinfo;

namespace viewlab {

/// Its reader trusts the file, so it is only for our own.
class EmbeddedFont : public Typeface {
public:
    explicit EmbeddedFont(const std::string& name);

    bool has(char32_t character) const override;
    double advance(char32_t character) const override;
    GlyphImage image(char32_t character, double size, double shift) const override;

    std::string_view bytes() const { return bytes_; }
    double height() const { return height_; } ///< in ems

private:
    std::string_view bytes_;
    std::shared_ptr<stbtt_fontinfo> info_;
    double emsPerUnit_ = 0;
    double height_ = 0;
};

/// They suit the language that is spoken when they are made.
class Typefaces {
public:
    /// `system` stands in for all that is not embedded.
    explicit Typefaces(std::shared_ptr<const Typeface> system = nullptr);

    const EmbeddedFont& operator[](Face face) const { return latin_.at(static_cast<std::size_t>(face)); }

    /// The face's own font if that has the character, else another that does.
    const Typeface& forCharacter(char32_t character, Face face) const;

    /// The same, but null if that is not one of the faces' own fonts.
    const EmbeddedFont* latinFor(char32_t character, Face face) const;

    /// Those characters that the face takes from the Chinese font, although its own has them.
    std::u32string_view widePunctuation(Face face) const;

    Measure measure() const;

private:
    std::vector<EmbeddedFont> latin_;
    EmbeddedFont chinese_{"chinese"};
    EmbeddedFont boldChinese_{"chinese_bold"}; ///< has only the characters of our own translations
    std::shared_ptr<const Typeface> system_;
    bool speaksChinese_ = false;
};

} // namespace viewlab
