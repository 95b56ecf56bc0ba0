#include "widgets/focus.hpp"

#include <algorithm>
#include <utility>

namespace viewlab {

bool Focus::beginPass(const std::optional<KeyPress>& key, bool isTyping) {
    std::vector<Stop> stops = std::exchange(stops_, {});
    std::rotate(stops.begin(), stops.begin() + std::exchange(postponed_, 0), stops.end());
    const Level before = std::exchange(top_, Level::Window);
    for (const Stop& stop : stops)
        top_ = std::max(top_, stop.level);
    std::erase_if(stops, [&](const Stop& stop) { return stop.level != top_; });
    std::string& name = names_.at(static_cast<std::size_t>(top_));
    if (top_ < before)
        names_.at(static_cast<std::size_t>(before)).clear();
    hasJustMoved_ = top_ > before && top_ == Level::Menu && isShown_;
    if (hasJustMoved_)
        name = stops.front().name;
    if (!key || key->control || stops.empty())
        return false;

    const auto here = std::find_if(stops.begin(), stops.end(), [&](const Stop& stop) { return stop.name == name; });
    const bool isOnStop = here != stops.end();
    const bool isInNumber = isTyping && !(isOnStop && here->keys == Keys::Text); // its own Tab goes to the next number
    const bool walksMenu = top_ == Level::Menu && (key->key == Key::Up || key->key == Key::Down);
    if ((key->key == Key::Tab && !isInNumber) || walksMenu) {
        const bool back = walksMenu ? key->key == Key::Up : key->shift;
        const auto count = std::ssize(stops);
        const auto from = isOnStop ? here - stops.begin() : back ? 0 : -1;
        name = stops[(from + count + (back ? -1 : 1)) % count].name;
        return isShown_ = hasJustMoved_ = true;
    }
    if (!isShown_ || !isOnStop || isTyping)
        return false;
    if (key->key == Key::Escape && top_ == Level::Window) {
        isShown_ = false;
        return true;
    }
    const auto isOneOf = [&](std::initializer_list<Key> keys) {
        return std::count(keys.begin(), keys.end(), key->key) > 0;
    };
    const bool takesAll = here->keys == Keys::PressAndArrows;
    return isOneOf({Key::Enter, Key::Space}) ||
           (isOneOf({Key::Left, Key::Right, Key::Delete}) && (takesAll || here->keys == Keys::PressAndSideways)) ||
           (isOneOf({Key::Up, Key::Down, Key::Plus, Key::Minus}) && takesAll);
}

bool Focus::visit(const std::string& name, Keys keys, Level level) {
    if (keys == Keys::None)
        return false;
    stops_.push_back({name, keys, level});
    return isShown_ && level == top_ && name == this->name();
}

void Focus::moveTo(const std::string& name, Level level, bool shown) {
    names_.at(static_cast<std::size_t>(level)) = name;
    isShown_ = shown;
}

} // namespace viewlab
