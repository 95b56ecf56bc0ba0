// Menus, and the controls that open them.
#pragma once

#include "widgets/gui.hpp"
#include "widgets/label.hpp"

namespace viewlab {

/// A list that drops down from a control. Its items are named "menu/label".
///
///     if (Menu menu = dropDown(gui, "origin", box, tr("top left")))
///         if (menu.item(phrase("bottom left"))) ...
class Menu {
public:
    Menu(Gui& gui, std::string name, const Rect& anchor, bool opensNow, double width);
    ~Menu();
    Menu(const Menu&) = delete;
    Menu& operator=(const Menu&) = delete;

    explicit operator bool() const { return isOpen_; }

    /// The label is plain text, and so is the note at its right.
    bool item(const Label& label, bool ticked = false, const std::string& note = "", bool enabled = true);
    /// An item that is written as markup.
    bool symbol(const std::string& name, const std::string& markup, bool ticked, const std::string& note,
                bool enabled = true);
    /// The menu stays open, so that it can list other things.
    bool leadsOn(const Label& label, const std::string& note = "›");
    void toggle(const Label& label, bool& value);
    /// A rule, with a title below it if one is given.
    void section(const std::string& title = "");

private:
    Rect nextRow(double height) const;
    bool row(const std::string& label, const std::string& words, bool ticked, const std::string& note, bool enabled);

    Gui& gui_;
    std::string name_;
    double width_;
    bool isOpen_;
    bool isEmpty_ = true;
    int layerBelow_;
    Level levelBelow_;
};

enum class DropLook { Field, Bare };

/// Shows `current`, which is plain text, with an arrow.
Menu dropDown(Gui& gui, const std::string& name, const Rect& box, const std::string& current,
              DropLook look = DropLook::Field, double menuWidth = 0);

} // namespace viewlab
