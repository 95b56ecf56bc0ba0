// The slips of the hand and the head that one small change to an expression undoes.
#pragma once

#include "diagnose/cpp/tree.hpp"

namespace viewlab {

/// One expression of the tree, written another way.
struct SmallEdit {
    cpp::Expression* expression = nullptr;
    std::string text;
    int rarity = 0; ///< the likelier edits are tried first
};

/// Of exchanging the factors of a cross product. That is often needed twice, and once alone mends nothing.
inline constexpr int crossRarity = -1;

/// For the expressions on these lines, the likeliest first.
std::vector<SmallEdit> smallEditsIn(cpp::Program& program, const std::set<int>& lines);

std::string negatedText(const cpp::Program& program, const cpp::Expression& expression);

/// Calls `visit` with each statement of the program, also inside its functions.
template <class SomeProgram, class Visit>
void visitProgram(SomeProgram& program, const Visit& visit) {
    for (auto& statement : program.statements)
        cpp::visitStatements(statement, visit);
    for (auto& function : program.functions)
        cpp::visitStatements(function->body, visit);
}

} // namespace viewlab
