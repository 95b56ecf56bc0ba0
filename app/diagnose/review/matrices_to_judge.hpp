// Which of a run's matrices are the ones to judge, and which are only steps on the way to them.
#pragma once

#include "diagnose/cpp/run.hpp"
#include "pipeline/matrix_kind.hpp"

namespace viewlab {

struct MatrixToJudge {
    cpp::FoundMatrix found;
    MatrixKind kind = MatrixKind::Model;
    bool isWhole = false;
    bool isResult = false;             ///< of a call, and not a variable
    const cpp::Call* call = nullptr;   ///< whose arguments say what it is meant to be
    std::optional<std::size_t> sameAs; ///< a whole one with the same numbers
    std::string name = found.name;     ///< that no other whole one has
    bool isUsed = false;               ///< something is drawn with it
    bool isUse = false;                ///< it is a value on its way to that, and not the last of its variable
};

/// In the order of their lines. They point into the run.
std::vector<MatrixToJudge> matricesToJudge(const cpp::Program& program, const cpp::Run& run,
                                           const std::string& wantedName, std::optional<MatrixKind> wantedKind);

/// Where nothing else tells: m[i][j] is usually row i, and a flat array is usually what OpenGL takes.
inline MatrixOrder usualOrderOf(const cpp::FoundMatrix& found) {
    return found.storage == cpp::Storage::Nested ? MatrixOrder::Rows : MatrixOrder::Columns;
}

/// The same matrix in another run of the same, or nearly the same, code.
const cpp::FoundMatrix* counterpartIn(const cpp::Run& run, const MatrixToJudge& toJudge);
const cpp::Call* counterpartIn(const cpp::Run& run, const cpp::Call& call);

/// Whether a library's camera or step went into it. Whoever calls scale on a view means to zoom or to mirror.
bool isMadeByLibrary(const cpp::Run& run, const cpp::FoundMatrix& found);
/// Whether a line that feeds it plainly writes a zero matrix, as glm::mat4(0.0f) does.
bool startsAsZero(const cpp::Program& program, const cpp::Run& run, const cpp::FoundMatrix& found);

/// The lines that some of its entries came from, counted four to a column.
std::set<int> linesFeeding(const cpp::Run& run, const cpp::FoundMatrix& found, const std::vector<int>& entries = {});
/// The text of the lines that any of its entries came from.
std::vector<std::string> textsFeeding(const cpp::Program& program, const cpp::Run& run, const cpp::FoundMatrix& found);

} // namespace viewlab
