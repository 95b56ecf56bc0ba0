// The words on an option or a menu item, and the name that it has in every language.
#pragma once

#include "text/translation.hpp"

namespace viewlab {

struct Label {
    /// It is named by its English.
    Label(const Phrase& phrase) : name(phrase.english), words(tr(phrase)) {}
    Label(std::string ownName, std::string translated) : name(std::move(ownName)), words(std::move(translated)) {}

    /// For what no language changes: a symbol, a number, or a name that the user gave.
    static Label verbatim(const std::string& text) { return {text, text}; }

    std::string name;
    std::string words;
};

} // namespace viewlab
