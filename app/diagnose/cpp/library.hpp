// What viewlab knows of the libraries that homework uses. Each function gives nothing for a name that it does not know.
#pragma once

#include "diagnose/cpp/evaluator.hpp"

namespace viewlab::cpp {

struct LibraryCall {
    const Expression& expression;
    const Name& name;
    const Values& arguments;
    const Type* owner = nullptr; ///< of a static member, as in Matrix4f::Identity()

    bool is(std::string_view word, std::size_t count) const { return arguments.size() == count && name.word == word; }
};

// library.cpp: names, types and operators
bool isLibraryScope(std::string_view word);
/// Of a type that libraryType does not know: whether it may convert what it is given, or be a view of it.
bool isUnknownOfLibrary(const Name& name);
const Type* libraryType(Evaluator& evaluator, const Name& name);
std::optional<Value> libraryConstant(Evaluator& evaluator, const Name& name);
std::optional<Value> callLibrary(Evaluator& evaluator, const LibraryCall& call);
std::optional<Value> callLibraryMethod(Evaluator& evaluator, const Value& object, const LibraryCall& call);

// matrix_types.cpp: what GLM's and Eigen's types have in common
/// An opaque value counts as a matrix of this shape, of which nothing is known.
Entries entriesOf(Evaluator& evaluator, const Value& value, int rows = 3, int columns = 1);
std::optional<Value> componentOf(const Value& vector, const std::string& word);
Value indexedMatrix(Memory& memory, const Value& matrix, int index);
Value entryOfMatrix(Evaluator& evaluator, const Value& matrix, const Values& indices);
Value blockOf(Memory& memory, const Value& matrix, int row, int column, int rows, int columns);
bool setsItself(const Program& program, const Type& type);
void initialiseMatrix(Evaluator& evaluator, const Value& target, const Values& arguments);
void assignMatrix(Evaluator& evaluator, const Value& target, const Value& source);
std::optional<Value> matrixOperator(Evaluator& evaluator, Operator op, const Value& left, const Value& right);

// standard_library.cpp
bool isMathematics(std::string_view word);
std::optional<Value> callMathematics(Evaluator& evaluator, const LibraryCall& call);
std::optional<Value> callMemoryFunction(Evaluator& evaluator, const LibraryCall& call);
std::optional<Value> callContainerMethod(Evaluator& evaluator, const Value& object, const LibraryCall& call);

// smart_pointers.cpp
/// make_unique, make_shared, std::move and std::forward.
std::optional<Value> callOwnership(Evaluator& evaluator, const LibraryCall& call);
std::optional<Value> callSmartPointerMethod(Evaluator& evaluator, const Value& pointer, const LibraryCall& call);

// library_rules.cpp: what GLM and Eigen refuse, though the arithmetic could be done
void requireOneNumberType(Evaluator& evaluator, const Expression& binary, const Value& left, const Value& right);
/// GLM's functions take all their numbers in one type. Nothing if that is not sure.
std::optional<NumberKind> numberTypeOf(Evaluator& evaluator, const LibraryCall& call);
void requireNoAliasing(Evaluator& evaluator, const Expression& assignment, const Value& target, const Value& source);

// glm_library.cpp
/// A macro such as GLM_FORCE_LEFT_HANDED counts only if it comes before GLM's first header.
bool isGlmSetTo(const Program& program, const std::string& macro);
void remarkOnLateMacros(Evaluator& evaluator);
std::optional<Value> callGlm(Evaluator& evaluator, const LibraryCall& written);
/// `matrix` times a translation, a scale, or a rotation by `radians`.
Entries timesStep(Evaluator& evaluator, const Entries& matrix, StepKind kind, const Entries& vector,
                  const Number& radians = {});
/// The look-at or projection of this name in GLM, as "perspectiveLH_ZO", of plain numbers.
std::optional<Entries> cameraMatrix(Evaluator& evaluator, std::string_view word, const std::vector<Number>& numbers);

// eigen_library.cpp
std::optional<Value> callEigenFunction(Evaluator& evaluator, const LibraryCall& call);
std::optional<Value> callMatrixMethod(Evaluator& evaluator, const Value& object, const LibraryCall& call);
void initialiseEigen(Evaluator& evaluator, const Value& target, const Values& arguments);
/// Of matrices, rotations, quaternions and affine transforms, in any mix.
Entries eigenProduct(Evaluator& evaluator, const Entries& left, const Entries& right);

/// m << a, b, c: row after row, from numbers and from smaller matrices.
class CommaInitialiser {
public:
    CommaInitialiser(Evaluator& evaluator, const Value& target) : evaluator_(evaluator), target_(target) {}
    void add(const Value& item);
    void finish() const;

private:
    Evaluator& evaluator_;
    Value target_;
    int row_ = 0;
    int column_ = 0;
    int height_ = 1; ///< of the items in this row
    int count_ = 0;
    Number unknown_; ///< an item that may have been more than one number
};

// window_library.cpp
std::optional<Value> callWindowLibrary(Evaluator& evaluator, const LibraryCall& call);
std::optional<double> openGlConstant(std::string_view word);

// opengl_library.cpp
std::optional<Value> callOpenGl(Evaluator& evaluator, const LibraryCall& call);
/// A function that is tried out starts from matrices of its own.
void beginTrialOfOpenGl(Evaluator& evaluator);
/// A function or a constructor of this name is run, and is not in the paste.
void noteUnreadCode(Evaluator& evaluator, std::string_view word);
/// The word stands in code that is not run.
void noteUnrunName(Evaluator& evaluator, std::string_view word, const Number& cause);
void noteUnknownCall(Evaluator& evaluator, const Expression& call, const Values& arguments);

// matrix_calls.cpp
Entries identityOfOpenGl();
bool isProjectionCall(std::string_view word);
/// Nothing if OpenGL ignores the call.
std::optional<StackChange> changeMadeBy(Evaluator& evaluator, const LibraryCall& call);

// matrix_stack.cpp
/// False if the call is still to be skipped.
bool callMatrixStack(Evaluator& evaluator, const LibraryCall& call);
bool changesFixedFunction(std::string_view word);
/// Makes unknown what a call of this name might change; without a name, the current matrix.
void invalidateFixedFunction(Evaluator& evaluator, const Number& cause, std::string_view word = {});
void noteDraw(Evaluator& evaluator);
/// Lists the matrices that are left, if nothing was drawn with them.
void noteFixedFunction(Evaluator& evaluator);
/// Whether the frame has left a camera in a matrix that it did not load.
bool mayPileUp(Evaluator& evaluator);
/// The product of several calls since the memory had this top, if the program's own numbers are among them.
std::optional<Value> netChangeSince(Evaluator& evaluator, int time);

} // namespace viewlab::cpp
