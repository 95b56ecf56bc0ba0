// From a lesson's text, as its author writes it, to markup with live values.
#pragma once

#include "text/markup.hpp"

#include <map>

namespace viewlab {

/// The colours of symbols, by their markup: "A", "M_{view}", "\vec{u}".
using SymbolInks = std::map<std::string, Ink, std::less<>>;

/// Throws an InputError for an unknown colour and, if `isStrict`, for mathematics that would be shown as it was typed.
std::string markupOfLessonText(std::string_view source, const SymbolInks& symbols, bool isStrict = true);

} // namespace viewlab
