// The part of the code in which a change may be offered for one matrix.
#pragma once

#include "diagnose/review/matrices_to_judge.hpp"

namespace viewlab {

/// It names functions by their index and statements by their line, so it still holds for the code once that is edited.
struct Editable {
    std::vector<std::size_t> functions; ///< the one that makes the matrix comes first
    bool hasOutermostLines = false;
    std::set<int> lines; ///< of those functions, or else those that feed the matrix
    int home = 0;        ///< the line that stands for them all
};

/// The function that makes the matrix, with the makers of its factors that nothing else calls. If there is none, or if
/// it `isCallsFault`, the statements that make the matrix.
Editable editableFor(const cpp::Program& program, const cpp::Run& run, const MatrixToJudge& toJudge, bool isCallsFault);

/// Whether this byte of the source lies there, and outside every named constant and directive.
bool mayBeEdited(const cpp::Program& program, const Editable& editable, int place);

/// How many expressions have this name, whatever it stands for there.
std::size_t usesOf(const cpp::Program& program, const std::string& name);

/// Such as π, a window's width or `float near = 0.1f`. It says what is meant, so a change to it mends nothing.
bool isNamedConstant(const cpp::Declarator& variable, bool isOutermost);

/// Calls `visit` with each statement there, and with whether it stands outside all functions.
template <class SomeProgram, class Visit>
void visitEditable(SomeProgram& program, const Editable& editable, const Visit& visit) {
    for (const std::size_t index : editable.functions)
        cpp::visitStatements(program.functions.at(index)->body, [&](auto& statement) { visit(statement, false); });
    for (std::size_t i = 0; editable.hasOutermostLines && i < program.statements.size(); ++i)
        cpp::visitStatements(program.statements[i], [&](auto& statement) { visit(statement, true); });
}

} // namespace viewlab
