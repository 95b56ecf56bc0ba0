// The types of a running paste. An object is a row of cells with one number each, laid out as a compiler lays out
// its bytes. So unions, memcpy and pointers into a matrix work as they do there.
#pragma once

#include "diagnose/cpp/tree.hpp"

#include <deque>

namespace viewlab::cpp {

enum class TypeKind { Void, Number, Pointer, Array, Vector, Record, Matrix, Unknown, List, Lambda, Text };

/// Whose matrix, vector or quaternion it is. Plain is a Vec3 that the paste does not define.
enum class Family { Glm, GlmQuaternion, Eigen, EigenRotation, EigenAffine, EigenQuaternion, Plain };

struct Type;

/// An argument of a template: a type, or else a number.
struct Binding {
    std::string name;
    const Type* type = nullptr;
    int number = 0;

    bool operator==(const Binding&) const = default;
};
using Bindings = std::vector<Binding>;

struct Field {
    std::string name; ///< empty for a base class, and for a struct or union without a name
    const Type* type = nullptr;
    int offset = 0;
    const Declarator* declared = nullptr;

    bool isBase() const { return !declared; }
};

struct Type {
    TypeKind kind = TypeKind::Void;
    NumberKind number = NumberKind::Handle;
    const Type* element = nullptr;
    int count = 0;
    bool isStdArray = false;
    bool isRowMajor = false;  ///< declared so, and no mere view of another matrix
    bool isOfLibrary = false; ///< a smart pointer, or an unknown type such as std::map that converts what it is given

    Family family = Family::Plain;
    int rows = 0;
    int columns = 0;
    int rowStep = 0; ///< in cells. A block of a larger matrix has that one's steps.
    int columnStep = 0;

    int size = 1; ///< in cells
    int bytes = 8;
    int alignment = 0;        ///< of a class; 0 if its bytes depend on the compiler
    bool hasOwnCopy = false;  ///< it or a part has a copy constructor or an operator=
    bool ownsStorage = false; ///< so that copying its cells would not copy it

    const Record* record = nullptr;
    Bindings arguments; ///< as written after its name
    Bindings bindings;  ///< as its members call them
    std::vector<Field> fields;

    bool is(TypeKind other) const { return kind == other; }
    bool isEigen() const { return is(TypeKind::Matrix) && family >= Family::Eigen && family < Family::Plain; }
};

/// Makes each type once, so that two are the same if their addresses are.
class Types {
public:
    const Type* simple(TypeKind kind);
    const Type* number(NumberKind kind);
    const Type* pointerTo(const Type* element, bool isSmart = false);
    const Type* unknownOfLibrary();
    const Type* vectorOf(const Type* element);
    const Type* arrayOf(const Type* element, int count, bool isStdArray = false);
    /// Column after column, unless the steps are given.
    const Type* matrix(Family family, NumberKind kind, int rows, int columns, int rowStep = 1, int columnStep = 0);

    const Type* matrixByRows(NumberKind kind, int rows, int columns);

    const Type* findRecord(const Record* record, const Bindings& arguments) const;
    /// The caller fills in its fields, which may point to it.
    Type& addRecord(const Record* record, Bindings arguments);

private:
    const Type* once(Type wanted);

    std::deque<Type> types_;
    std::vector<const Type*> simple_ = std::vector<const Type*>(32);
};

} // namespace viewlab::cpp
