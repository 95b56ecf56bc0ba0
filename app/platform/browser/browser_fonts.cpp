// A page cannot read the system's fonts, but it can have the browser draw with them. glyphs.js is the other half.

#include "platform/system_fonts.hpp"
#include "text/catalogue.hpp"

#include <emscripten/val.h>

#include <map>

namespace viewlab {
namespace {

class BrowserFonts : public Typeface {
public:
    /// The browser does not tell. For what it lacks, it draws a box.
    bool has(char32_t /*character*/) const override { return true; }

    double advance(char32_t character) const override {
        const auto [entry, isNew] = advances_.try_emplace(character);
        if (isNew)
            entry->second = painter_.call<double>("advance", static_cast<unsigned>(character), language_);
        return entry->second;
    }

    GlyphImage image(char32_t character, double size, double /*shift*/) const override {
        const auto drawn = painter_.call<emscripten::val>("image", static_cast<unsigned>(character), language_, size);
        GlyphImage glyph{{drawn["width"].as<int>(), drawn["height"].as<int>()},
                         {drawn["left"].as<int>(), drawn["top"].as<int>()}};
        glyph.coverage.resize(glyph.size.x * glyph.size.y);
        emscripten::val(emscripten::typed_memory_view(glyph.coverage.size(), glyph.coverage.data()))
            .call<void>("set", drawn["coverage"]);
        return glyph;
    }

private:
    emscripten::val painter_ = emscripten::val::module_property("page")["glyphs"];
    std::string language_ = spokenLanguage() ? spokenLanguage()->tag : "";
    mutable std::map<char32_t, double> advances_;
};

} // namespace

std::shared_ptr<const Typeface> openSystemFonts() {
    return std::make_shared<BrowserFonts>();
}

} // namespace viewlab
