// Undo and redo for any value that can be copied and compared.
#pragma once

#include <utility>
#include <vector>

namespace viewlab {

/// The value itself lives elsewhere, where input changes it freely. Each function is given it as it is now.
template <class Value>
struct History {
    static constexpr std::size_t mostSteps = 500;

    Value committed;
    std::vector<Value> past;   ///< the nearest is the last
    std::vector<Value> future; ///< the same

    /// Makes one step of all that has changed since the last. Returns whether anything had.
    bool commit(const Value& value) {
        if (value == committed)
            return false;
        if (past.size() >= mostSteps)
            past.erase(past.begin());
        past.push_back(std::exchange(committed, value));
        future.clear();
        return true;
    }

    bool canUndo(const Value& value) const { return !past.empty() || value != committed; }
    bool canRedo() const { return !future.empty(); }
    void undo(Value& value) { travel(value, past, future); }
    void redo(Value& value) { travel(value, future, past); }

private:
    void travel(Value& value, std::vector<Value>& from, std::vector<Value>& to) {
        commit(value);
        if (from.empty())
            return;
        to.push_back(std::exchange(committed, std::move(from.back())));
        from.pop_back();
        value = committed;
    }
};

} // namespace viewlab
