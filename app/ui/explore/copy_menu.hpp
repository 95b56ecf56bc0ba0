// Menu items that put mathematics on the clipboard.
#pragma once

#include "export/formats.hpp"
#include "ui/ui.hpp"
#include "widgets/menu.hpp"

namespace viewlab {

/// `matrix` is the name of one matrix or factor, or empty for all four. With `factors`, each comes as a product.
struct CopySubject {
    std::string matrix;
    bool factors = false;
    bool inverse = false;
};

void offerCopies(Ui& ui, Menu& menu, const CopySubject& subject);
void offerTraceCopies(Ui& ui, Menu& menu);

} // namespace viewlab
