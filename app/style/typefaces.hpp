#pragma once

#include "style/typeset.hpp"

#include <memory>
#include <optional>

struct stbtt_fontinfo;

namespace viewlab {

/// One font file.
class Typeface {
public:
    explicit Typeface(std::string_view bytes);

    std::string_view bytes() const { return bytes_; }
    bool has(char32_t character) const;
    double advance(char32_t character) const; ///< in ems, as is the height
    double height() const { return height_; }

    /// Calls plot(x, y, coverage) for each pixel of a character whose baseline starts at `pen`.
    void draw(char32_t character, double size, const Vec2& pen,
              const std::function<void(int, int, double)>& plot) const;

private:
    std::string_view bytes_;
    std::shared_ptr<stbtt_fontinfo> info_;
    double emsPerUnit_ = 0;
    double height_ = 0;
};

/// The embedded fonts, and the system's for Chinese and Japanese, which is read when it is first needed.
class Typefaces {
public:
    Typefaces();

    const Typeface& operator[](Face face) const { return embedded_.at(static_cast<std::size_t>(face)); }

    /// The face's own font if that has the character, else another that does.
    const Typeface& forCharacter(char32_t character, Face face) const;

    Measure measure() const;

private:
    std::vector<Typeface> embedded_;
    mutable std::optional<std::string> systemBytes_;
    mutable std::optional<Typeface> system_;
};

} // namespace viewlab
