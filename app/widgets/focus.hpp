// Which control the keyboard is on. Tab goes through the controls in the order in which the last pass drew them.
#pragma once

#include "platform/input.hpp"

#include <array>
#include <optional>
#include <vector>

namespace viewlab {

/// The keys that a control takes while it has the focus.
enum class Keys { None, Press, PressAndSideways, PressAndArrows, Text };

/// Only the controls of the highest level that is open can be reached.
enum class Level { Window, Dialog, Menu };

class Focus {
public:
    /// Returns whether the key was for the focus or for its control, and so is for nothing else.
    bool beginPass(const std::optional<KeyPress>& key, bool isTyping);
    /// Every control does this in every pass. Returns whether it has the focus.
    bool visit(const std::string& name, Keys keys, Level level);

    /// Tab comes to the controls that have been visited so far only after all others.
    void putTheseLast() { postponed_ = std::ssize(stops_); }

    /// Without `shown`, only so that Tab goes on from there.
    void moveTo(const std::string& name, Level level, bool shown);
    void hide() { isShown_ = false; }

    bool isShown() const { return isShown_; }
    Level topLevel() const { return top_; }
    bool hasJustMoved() const { return hasJustMoved_; }
    const std::string& name() const { return names_.at(static_cast<std::size_t>(top_)); }

private:
    struct Stop {
        std::string name;
        Keys keys;
        Level level;
    };

    std::vector<Stop> stops_;
    std::ptrdiff_t postponed_ = 0;
    std::array<std::string, 3> names_; ///< one for each level, so that closing a menu comes back to its button
    Level top_ = Level::Window;
    bool isShown_ = false;
    bool hasJustMoved_ = false;
};

} // namespace viewlab
