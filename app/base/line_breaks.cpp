#include "base/line_breaks.hpp"

#include "base/text.hpp"

namespace viewlab {

bool mayBreakBetween(char32_t before, char32_t after) {
    constexpr std::u32string_view neverFirst = U"，。、；：？！）］｝》〉」』】〕”’…—·～％．々ー,.;:?!)]}%°′ \n";
    constexpr std::u32string_view neverLast = U"（［｛《〈「『【〔“‘([{";
    return (isWide(before) || isWide(after)) && neverFirst.find(after) == std::u32string_view::npos &&
           neverLast.find(before) == std::u32string_view::npos;
}

} // namespace viewlab
