// The languages that tests speak: Chinese, and a made-up one in which English that was not translated stands out.
#pragma once

#include "support/driver.hpp"
#include "text/po_file.hpp"
#include "text/translation.hpp"

namespace viewlab::test {

/// Those of assets/languages/viewlab.pot, without its header.
std::vector<PoEntry> everyMessage();

/// Every message with accents on its letters: "Šàṽé" for "Save". Formulas and placeholders stay.
Language pseudoLanguage();

/// The words of plain letters that the last frame drew, except in code and formulas, and names that no language
/// changes. The driver must record what is drawn.
std::vector<std::string> untranslatedIn(Driver& user);

} // namespace viewlab::test
