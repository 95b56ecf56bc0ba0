// Finding the line at fault. Small edits are tried, and one counts only if the code, run again, gives the right matrix.
#pragma once

#include "diagnose/review/matrices_to_judge.hpp"
#include "diagnose/review/review.hpp"

namespace viewlab {

/// One way to run the code, and what must come of it.
struct Goal {
    cpp::RunOptions options;
    std::string only; ///< the one function to try, by its name
    MatrixToJudge toJudge;
    Mat4 expected{1};           ///< in the order in which the code stores it
    std::set<int> suspectLines; ///< are tried first
};

struct Repair {
    std::string source;
    std::vector<std::pair<int, Mat4>> stages; ///< the line of each edit in turn, and the first goal's matrix after it
};

std::string edited(std::string source, std::vector<Edit> edits);

/// At most three edits, each of which makes more entries right, on these lines. `steps` is what is left of the work
/// that a review may spend on this.
std::optional<Repair> findRepair(const std::string& source, const std::vector<Goal>& goals, const std::set<int>& lines,
                                 bool negatesPlanes, long& steps);

} // namespace viewlab
