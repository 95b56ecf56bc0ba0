// What the words of a program settle before any number is looked at. Comments have no say.
#pragma once

#include "diagnose/cpp/tree.hpp"
#include "pipeline/convention.hpp"

namespace viewlab {

struct CodeTraits {
    std::vector<ConventionId> conventions; ///< that its own functions may follow, the likeliest first
    bool prefersFirstConvention = false;   ///< so that one is meant where another explains a mistake no better
    bool isHomework = false;               ///< of GAMES101, whose names, units and camera are prescribed
    /// A few functions or lines, pasted to ask about them. A whole program also has matrices that are odd on purpose.
    bool isExcerpt = false;
    bool transposes = false;
    bool inverts = false;
    bool reversesDepth = false;
    std::set<std::string> changedNames; ///< that are assigned to after their declaration, or whose address is taken
};

CodeTraits traitsOf(const cpp::Program& program);

/// Every convention that a function may follow for all we know.
std::vector<ConventionId> allConventionsOfCode();

/// Those that a name such as perspectiveLH_ZO stands for. None if it tells nothing.
std::vector<ConventionId> conventionsNamedBy(std::string_view function);

} // namespace viewlab
