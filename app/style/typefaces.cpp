#include "style/typefaces.hpp"

#include "base/embedded.hpp"
#include "base/files.hpp"
#include "base/text.hpp"

#include <stb_truetype.h>

namespace viewlab {
namespace {

std::string readSystemFont() {
    for (const char* path :
         {"/usr/share/fonts/truetype/wqy/wqy-microhei.ttc", "/usr/share/fonts/truetype/wqy/wqy-zenhei.ttc",
          "/usr/share/fonts/opentype/noto/NotoSansCJK-Regular.ttc", "/usr/share/fonts/noto-cjk/NotoSansCJK-Regular.ttc",
          "/usr/share/fonts/google-noto-cjk/NotoSansCJK-Regular.ttc",
          "/usr/share/fonts/truetype/droid/DroidSansFallbackFull.ttf", "C:/Windows/Fonts/msyh.ttc",
          "C:/Windows/Fonts/simsun.ttc", "/System/Library/Fonts/Hiragino Sans GB.ttc"})
        if (std::error_code missing; std::filesystem::is_regular_file(path, missing))
            return readFile(path, 128 << 20);
    return "";
}

} // namespace

Typeface::Typeface(std::string_view bytes) : bytes_(bytes), info_(std::make_shared<stbtt_fontinfo>()) {
    const auto* data = reinterpret_cast<const unsigned char*>(bytes.data());
    stbtt_InitFont(info_.get(), data, stbtt_GetFontOffsetForIndex(data, 0));
    emsPerUnit_ = stbtt_ScaleForMappingEmToPixels(info_.get(), 1);
    int above = 0;
    int below = 0;
    stbtt_GetFontVMetrics(info_.get(), &above, &below, nullptr);
    height_ = (above - below) * emsPerUnit_;
}

bool Typeface::has(char32_t character) const {
    return stbtt_FindGlyphIndex(info_.get(), static_cast<int>(character)) != 0;
}

double Typeface::advance(char32_t character) const {
    int units = 0;
    stbtt_GetCodepointHMetrics(info_.get(), static_cast<int>(character), &units, nullptr);
    return units * emsPerUnit_;
}

void Typeface::draw(char32_t character, double size, const Vec2& pen,
                    const std::function<void(int, int, double)>& plot) const {
    const auto scale = static_cast<float>(size * emsPerUnit_);
    const glm::ivec2 whole(std::floor(pen.x), std::round(pen.y));
    glm::ivec2 extent;
    glm::ivec2 offset;
    unsigned char* pixels =
        stbtt_GetCodepointBitmapSubpixel(info_.get(), scale, scale, static_cast<float>(pen.x - whole.x), 0,
                                         static_cast<int>(character), &extent.x, &extent.y, &offset.x, &offset.y);
    for (int y = 0; pixels && y < extent.y; ++y)
        for (int x = 0; x < extent.x; ++x)
            plot(whole.x + offset.x + x, whole.y + offset.y + y, pixels[y * extent.x + x] / 255.0);
    stbtt_FreeBitmap(pixels, nullptr);
}

Typefaces::Typefaces() {
    for (const char* name : {"text", "heading", "digits", "upright", "italic", "vector"})
        embedded_.emplace_back(embeddedFile(std::string("fonts/") + name));
}

const Typeface& Typefaces::forCharacter(char32_t character, Face face) const {
    for (const Face candidate : {face, Face::Text, Face::Upright})
        if ((*this)[candidate].has(character))
            return (*this)[candidate];
    if (!systemBytes_ && character >= 0x2E80) {
        systemBytes_ = readSystemFont();
        if (!systemBytes_->empty())
            system_.emplace(*systemBytes_);
    }
    return system_ && system_->has(character) ? *system_ : (*this)[face];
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
