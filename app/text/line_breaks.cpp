#include "text/line_breaks.hpp"

#include "text/text.hpp"

namespace viewlab {

bool mayBreakBetween(char32_t before, char32_t after) {
    constexpr std::u32string_view neverFirst = U"，。、；：？！）］｝》〉」』】〕”’…—·～％．々ー,.;:?!)]}%°′ \n";
    constexpr std::u32string_view neverLast = U"（［｛《〈「『【〔“‘([{";
    return (isWide(before) || isWide(after)) && neverFirst.find(after) == std::u32string_view::npos &&
           neverLast.find(before) == std::u32string_view::npos;
}

std::string joinedWithSpaces(const std::vector<std::string>& pieces) {
    const auto beginsUnspaced = [](std::string_view text) {
        const char32_t character = text.empty() ? 0 : takeCharacter(text).value_or(0);
        return isWide(character) && (character < 0xAC00 || character > 0xD7A3); // Korean has spaces
    };
    constexpr std::size_t bytesOfWide = 3;
    std::string text;
    for (const std::string& piece : pieces) {
        const std::string end = text.substr(text.size() - std::min(text.size(), bytesOfWide));
        text += (&piece == pieces.data() || (beginsUnspaced(end) && beginsUnspaced(piece)) ? "" : " ") + piece;
    }
    return text;
}

} // namespace viewlab
