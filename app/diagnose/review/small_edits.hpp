// The slips of the hand and the head that one small change to an expression undoes.
#pragma once

#include "diagnose/review/editable.hpp"
#include "text/translation.hpp"

namespace viewlab {

/// One expression of the tree, written another way.
struct SmallEdit {
    cpp::Expression* expression = nullptr;
    std::string text;
    int rarity = 0;              ///< the likelier edits are tried first
    std::optional<Phrase> shows; ///< what was wrong, where the two texts alone do not make that plain
};

/// Of exchanging the factors of a cross product. That is often needed twice, and once alone mends nothing.
inline constexpr int crossRarity = -1;
inline constexpr int commonRarity = 1;
inline constexpr int rareRarity = 4;
inline constexpr int otherNameRarity = 5; ///< one name in place of another, of which there are many

/// The likeliest first.
std::vector<SmallEdit> smallEditsIn(cpp::Program& program, const Editable& editable, int mostRarity);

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
