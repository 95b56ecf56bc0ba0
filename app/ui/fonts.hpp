#pragma once

#include "figure/typefaces.hpp"

#include <map>
#include <set>

struct ImFont;

namespace viewlab {

/// ImGui's font atlas, holding just the sizes and characters that have been asked for. So any alphabet works, and
/// every size is sharp at the screen's own density.
class Fonts {
public:
    const Typefaces& typefaces() const { return typefaces_; }

    /// Null if it is not baked yet. What is missing is there after the next `bake`.
    ImFont* fontFor(Face face, double size, std::string_view text);

    bool lackSomething() const { return missing_; }

    /// Call between passes.
    void bake(double scale);

private:
    struct Wanted {
        std::set<char32_t> characters;
        ImFont* font = nullptr;
    };

    Typefaces typefaces_;
    std::map<std::pair<Face, double>, Wanted> wanted_;
    double scale_ = 0;
    bool missing_ = true;
};

} // namespace viewlab
