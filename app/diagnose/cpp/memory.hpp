// The cells of a running paste, and values that lie in them.
#pragma once

#include "diagnose/cpp/ledger.hpp"
#include "diagnose/cpp/types.hpp"

#include <array>
#include <functional>

namespace viewlab::cpp {

/// One statement cannot be evaluated. It is skipped, and what it might have changed becomes unknown.
struct Stuck {
    std::string why;
    bool isMistake = false; ///< it would not compile, or would crash
    Number cause{};         ///< unknown, if that is the reason
};

/// The run cannot go on.
struct Halt {
    std::string why;
    bool isFault = false; ///< the code is proved to be endless
};

/// The program ends itself, and its variables keep their values.
struct Exit : Halt {};

struct Value {
    const Type* type = nullptr;
    int address = -1; ///< none for a number or a pointer that was just calculated
    Number number;    ///< which is then this
    int low = 0;      ///< the cells of the object that it is part of
    int high = 0;
    bool isVariable = false; ///< or a part of one
    bool isConst = false;    ///< of a pointer, what it leads to is
    bool isView = false;     ///< a block or the transpose of one of Eigen's matrices

    bool is(TypeKind kind) const { return type->is(kind); }
    Value part(const Type* ofType, int offset) const {
        return {ofType, address + offset, {}, low, high, isVariable, isConst && !ofType->is(TypeKind::Pointer)};
    }
    Value entry(int row, int column) const {
        return part(type->element, row * type->rowStep + column * type->columnStep);
    }
};

/// The entries of a library's matrix, vector or quaternion, taken out of memory.
struct Entries {
    Family family = Family::Plain;
    NumberKind kind = NumberKind::Float;
    int rows = 1;
    int columns = 1;
    std::array<Number, 16> numbers{}; ///< column after column

    int count() const { return rows * columns; }
    bool isVector() const { return rows == 1 || columns == 1; }
    bool hasShape(int someRows, int someColumns) const { return rows == someRows && columns == someColumns; }
    Number& at(int row, int column) { return numbers.at(column * rows + row); }
    const Number& at(int row, int column) const { return numbers.at(column * rows + row); }
};

/// A value whose type is not in the paste. It remembers what is assigned to it, or to its members and elements.
struct OpaqueValue {
    std::string path; ///< as the student would call it: "camera.Zoom"
    Number cause;     ///< an unknown number that says why, and from which lines
    std::optional<Value> held;
    std::map<std::string, Value> parts; ///< by ".name", "[1]" or "(1, 2)"
    bool isZeroed = false;              ///< so a part that is never assigned is 0
    double diagonal = 0;                ///< but for these parts of a matrix
    bool remembers = true;              ///< not if it may be another name for something else
    std::vector<Value> reaches;         ///< what may be written through it
    int age = 0;                        ///< the address of the variable that it is a part of; 0 if that is undeclared
};

/// While a branch runs that may not have been taken, what it writes to older cells becomes unknown.
struct UncertainBranch {
    int below = 0;
    Number cause{}; ///< the unknown number on which the branch depends
};

class Memory {
public:
    Types types;
    Ledger ledger;
    UncertainBranch uncertainBranch;
    struct Access {
        int address = 0;
        bool changes = false;
    };
    mutable std::vector<Access> accesses; ///< in their order, while there are watchers
    int watchers = 0;
    int lowestLost = 0; ///< of the cells that were known and no longer are
    /// The cells that pointers led to, or may have been given, before they became unknown.
    std::set<std::pair<int, int>> lostTargets;
    /// What a function writes to cells older than its call, it owes to the line of that call too.
    std::pair<int, int> callersCellsAndLine;

    /// By its address and type, the object of which a base class is a part.
    std::map<std::pair<int, const Type*>, Value> derivedObjects;

    int top() const { return static_cast<int>(cells_.size()); }
    /// Each cell is zero, or else unknown like `start`.
    Value allocate(const Type* type, Number start = {}); // a copy, since it may be one of the cells
    Value valueOf(const Number& number);
    Value valueOf(const Entries& entries);
    Value handle(TypeKind kind, std::size_t index);
    Value pointerTo(const Value& value);

    Value opaque(std::string path, const Number& cause);
    Value unknown(const Number& cause) { return opaque("", cause); }
    OpaqueValue& opaqueValueOf(const Value& value);

    Number read(const Value& value) const;
    void write(const Value& target, const Number& number);
    /// Makes the cell unknown.
    void lose(int address, const Number& cause);
    /// From now on, a pointer that is not known may lead to it, or to where it points.
    void loseTrackOf(const Value& value);
    /// A container's elements have moved. References to them may still be good, but are no longer followed.
    void move(int from, int count, int to);
    Entries load(const Value& matrix) const;
    void store(const Value& matrix, const Entries& entries);
    /// Of an array, a std::vector, or whatever a pointer points into. Throws Stuck outside it.
    Value element(const Value& sequence, int index);
    int lengthOf(const Value& sequence);

    /// Visits its numbers, pointers and opaque values in their order in memory, with those that a std::vector holds.
    void forEachCell(const Value& value, const std::function<void(const Value&)>& visit, int depth = 0);
    /// Visits the first of a union's members alone.
    void forEachPart(const Value& value, const std::function<void(const Value&)>& visit);
    /// The cell as it is, whatever type it is seen as.
    Number& cell(int address) { return cells_.at(address); }

    /// Counts work against the limits.
    void spend(long steps);
    long stepsTaken = 0;
    long mostSteps = 0;

private:
    void prepare(const Value& value, const Number& start);
    /// 0 if it has not moved.
    int newPlaceOf(int address) const;

    std::vector<Number> cells_{1}; // address 0 is the null pointer's
    std::deque<OpaqueValue> opaqueValues_;
    std::map<int, std::pair<int, int>> moves_; ///< from where, how many, and to where
};

} // namespace viewlab::cpp
