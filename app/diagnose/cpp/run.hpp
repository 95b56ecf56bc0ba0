// Running a paste, and what comes of it. Nothing is compiled, and nothing outside the paste is touched.
#pragma once

#include "diagnose/cpp/ledger.hpp"
#include "diagnose/cpp/tree.hpp"
#include "pipeline/transform/sequence.hpp"

#include <functional>

namespace viewlab::cpp {

/// A library says which of its numbers are a column. Of a student's own sixteen, only the order in memory is known.
enum class Storage { Library, Flat, Nested };

/// With a line's number, it names the matrix that something is drawn with there.
inline constexpr std::string_view drawnWithPrefix = "GL_MODELVIEW at line "; // untranslated: --name takes it

struct FoundMatrix {
    std::string name;
    int line = 0;
    Storage storage = Storage::Library;
    Mat4 numbers{1};       ///< four to a column, in the order of memory unless a library has them
    int unknownReason = 0; ///< why it is not known, in the Ledger; 0 if it is
    std::array<int, 16> origins{};
    int call = -1;           ///< in which it is a local variable
    bool isInHelper = false; ///< such as an operator, or another method of the student's matrix class
    bool isInTrial = false;  ///< it was made while a function was tried, from a state that the program may never have

    bool isKnown() const { return unknownReason == 0; }
};

struct Argument {
    std::string name;
    std::vector<double> numbers; ///< none if it is unknown, or is no number or vector
    std::string text;            ///< as it is written in a call of a library
    int line = 0;                ///< of a variable's declaration
};

/// A call that made a matrix: of one of the paste's functions, or of a library's look-at or projection.
struct Call {
    std::string name;
    Span site;
    const Function* function = nullptr; ///< none for a library's
    std::vector<Argument> arguments;
    std::optional<FoundMatrix> result;
    int caller = -1;
    bool isTrial = false;   ///< the paste does not call it, so we did
    bool isInTrial = false; ///< it is such a call, or was made during one
};

enum class RemarkKind {
    Assumption, ///< about something that the paste leaves out
    Mistake,    ///< it would not compile, would crash, or has no defined result
    Limit,
    ResultDropped,
    AbsOfFloat,
    LateMacro,
    WholeArguments,
};

struct Remark {
    RemarkKind kind = RemarkKind::Assumption;
    Span span;
    std::string text;
    std::string about; ///< the variable that a dropped result was made from
};

/// A matrix on its way to OpenGL.
struct Upload {
    FoundMatrix matrix; ///< which has the uniform's name, if that is known, and may itself be unknown
    int line = 0;       ///< that names the uniform to a wrapper, or else the same as the next
    int flagLine = 0;   ///< of OpenGL's own call
    bool transposes = false;
    bool isFlagKnown = true;   ///< it is not, behind a method that is not in the paste
    bool hasNoProgram = false; ///< no glUseProgram came before it, and it is in no loop
};

/// A call that draws, with OpenGL's own matrices at that time, where they are known.
struct Draw {
    int line = 0;
    std::optional<Mat4> projection;
    std::optional<Mat4> modelview;
    bool hasProjection = false; ///< one went into either matrix
    int wipedAt = 0;            ///< the line that threw the projection away, with no glMatrixMode since it was made
    int lookAtLine = 0;
    double targetDepth = 0; ///< z of what that gluLookAt looks at
    bool isInTrial = false;
};

enum class MisuseKind { BetweenBeginAndEnd, RefusedVolume, PilesUp, WindowDepth };

/// A call of OpenGL that does not do what it is meant to.
struct Misuse {
    MisuseKind kind = MisuseKind::PilesUp;
    int line = 0;
    std::string call;
    double number = 0;
    bool isInTrial = false;
};

struct Drawing {
    std::vector<Draw> draws;
    std::vector<Misuse> misuses;
    std::set<int> clockLines; ///< on which the time is read
    bool isComplete = true;   ///< outside the trials, no call was left out that might have changed OpenGL's state
    std::string builder;      ///< a function outside the paste that is taken only to build a shader program
};

/// A value as the margin shows it.
struct Shown {
    int rows = 1;
    int columns = 1;
    std::vector<std::optional<double>> numbers; ///< row after row
};

/// A product of library calls, with the line of each.
struct Steps {
    Mat4 product{1};
    Sequence steps;
    std::vector<int> lines;
};

/// A rotation that a library was asked for, whether or not the matrix that it turns is known.
struct Turn {
    TransformStep step;
    int line = 0;
    bool isInTrial = false;
};

struct Run {
    std::vector<FoundMatrix> matrices; ///< each variable that holds one, with its last value
    std::vector<FoundMatrix> uses;     ///< the last value that each line hands to a function outside the paste
    std::vector<Call> calls;
    std::vector<Turn> turns;
    std::vector<Argument> values; ///< the first value of each number and vector in the outermost code
    std::vector<Upload> uploads;
    Drawing drawing;
    std::vector<Steps> products;
    std::vector<Remark> remarks;
    std::map<int, std::pair<Span, std::string>> skipped; ///< by line, and why
    std::map<int, std::map<int, Shown>> margin;          ///< by line, and by place
    std::map<int, Shown> names;                          ///< by place
    Ledger ledger;
    long steps = 0;
    bool hasUnrunFunctions = false; ///< before any was tried

    const Steps* stepsOf(const Mat4& matrix) const;
};

/// The numbers for a parameter of a function that nothing calls, or none. `size` is 0 if its type does not tell.
using Binder = std::function<std::vector<double>(const Function& function, const std::string& parameter, int size)>;
using GivenValues = std::map<std::string, std::vector<double>>;

struct RunOptions {
    GivenValues given;
    Binder bind;
    const Function* only = nullptr; ///< tried in place of main and of all others
    std::set<int> realDivisions;    ///< the places of whole-number divisions that are to keep their fraction
    bool triesFunctions = true;     ///< that nothing calls
    bool triesCalledToo = false;    ///< those that make a camera's or a model's matrix from their arguments
    bool keepsNotes = true;         ///< the margin, and where numbers came from
    long mostSteps = 0;             ///< if fewer than the limit
    std::vector<Argument> varied;   ///< other first values for some of a run's `values`
};

/// Runs the outermost lines, then main, and then each function that might make a matrix and was not called.
/// The result points into the program.
Run run(const Program& program, const RunOptions& options = {});

} // namespace viewlab::cpp
