// The window's language: the system's, until the user chooses one from the menu or opens a PO file.
#pragma once

#include "ui/ui.hpp"
#include "widgets/menu.hpp"

namespace viewlab {

/// Takes a setting's value. Throws an InputError, and changes nothing, if there is no such language.
void chooseLanguage(Ui& ui, const std::string& name);

void listLanguages(Ui& ui, Menu& menu);

} // namespace viewlab
