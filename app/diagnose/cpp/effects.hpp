// What code that is not run may write to, told from its text alone.
#pragma once

#include "diagnose/cpp/tree.hpp"

#include <functional>

namespace viewlab::cpp {

enum class Access {
    Copied,   ///< as a whole, so a pointer or an array may get a second name
    Passed,   ///< to something that may take it by reference
    Inside,   ///< an element of it is written, or what it points to
    Assigned, ///< itself
};

/// A variable and members of it, as `this->buffer`.
struct Place {
    std::vector<std::string> path;
    Access access = Access::Passed;

    bool operator<(const Place& other) const { return path != other.path ? path < other.path : access < other.access; }
};

struct Effects {
    std::set<Place> places;
    std::set<std::string> called; ///< functions, methods, operators and constructors
};

/// Whether a call may write to its argument of this index, counted from 1, or to its object, which is 0.
using MayWrite = std::function<bool(const Expression& call, std::size_t index)>;

/// Variables that are declared in it are left out, unless it is asked to count them.
class EffectFinder {
public:
    explicit EffectFinder(MayWrite mayWrite, bool countsLocals = false)
        : mayWrite_(std::move(mayWrite)), countsLocals_(countsLocals) {}

    void add(const Function& function);
    void add(const Statement& statement);
    void add(const Expression& whole);

    Effects effects;

private:
    void add(const Declarator& variable);
    void addPlace(const Expression& target, Access access, std::vector<std::string> members = {});

    MayWrite mayWrite_;
    bool countsLocals_;
    std::vector<std::string_view> locals_;
};

/// Whether a statement in it does this, or is unreadable and has this word.
bool holdsAny(const Statement& whole, std::optional<Action> action, std::string_view word);
/// Whether it is `std::cout << …`.
bool isPrinting(const Expression& shift);

} // namespace viewlab::cpp
