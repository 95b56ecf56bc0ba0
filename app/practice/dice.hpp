// Random choices that a seed fixes for good. The standard library's distributions differ between platforms, so this is
// SplitMix64 in whole numbers. Roll in one statement at a time: C++ does not fix the order of a call's arguments.
#pragma once

#include <cstdint>
#include <initializer_list>

namespace viewlab {

class Dice {
public:
    explicit Dice(std::uint64_t seed) : state_(seed) {}

    /// Both ends are included.
    int between(int low, int high) { return low + static_cast<int>(next() % static_cast<unsigned>(high - low + 1)); }
    bool oneIn(int count) { return between(1, count) == 1; }
    int sign() { return oneIn(2) ? 1 : -1; }

    /// From −most to most, but never 0, which would hide a wrong sign.
    int nonZero(int most) {
        const int size = between(1, most);
        return size * sign();
    }

    template <class Item>
    Item among(std::initializer_list<Item> items) {
        return items.begin()[between(0, static_cast<int>(items.size()) - 1)];
    }

private:
    std::uint64_t next() {
        std::uint64_t mixed = state_ += 0x9E3779B97F4A7C15U;
        mixed = (mixed ^ (mixed >> 30U)) * 0xBF58476D1CE4E5B9U;
        mixed = (mixed ^ (mixed >> 27U)) * 0x94D049BB133111EBU;
        return mixed ^ (mixed >> 31U);
    }

    std::uint64_t state_;
};

} // namespace viewlab
