// Finding the line at fault. Small edits are tried, and one counts only if the code, run again, gives the right matrix.
#pragma once

#include "diagnose/review/editable.hpp"
#include "diagnose/review/review.hpp"

#include <functional>

namespace viewlab {

/// One way to run the code, and what must come of it.
struct Goal {
    cpp::RunOptions options;
    std::optional<std::size_t> only; ///< the one function to try, by its index
    MatrixToJudge toJudge;
    /// In the order in which the code stores them. Any will do, where the arguments leave something open. With none, it
    /// must only rotate and translate.
    std::vector<Mat4> expected;

    /// Takes what that costs from `steps`.
    cpp::Run runIn(const cpp::Program& program, long& steps, long mostSteps = 0) const;
    /// Counted four to a column. All, if there is no such matrix.
    std::vector<int> wrongEntriesOf(const cpp::FoundMatrix* found) const;
    bool isMetBy(const Mat4& numbers) const;
};

struct Repair {
    struct Stage {
        int line = 0;
        std::string shows; ///< markup: what was wrong there
        bool negatesPlanes = false;
        Mat4 after{1}; ///< the first goal's matrix, unless this is the last stage
    };

    std::string source;
    std::vector<Stage> stages;
};

struct RepairTask {
    std::vector<Goal> goals; ///< the first guides the search, and all must be met
    Editable editable;
    std::set<int> suspectLines; ///< are tried first
    bool suspectsPlanes = false;
    bool isSureOfPlanes = false; ///< the code shows that, although only one entry may be wrong
    std::size_t mostEdits = 3;
    std::function<bool(const std::string& mended)> isSafe;
};

/// Every line keeps its number.
std::string edited(std::string source, std::vector<Edit> edits);

/// What it costs to parse this text, in steps of a run.
long stepsToParse(const std::string& source);

/// The fewest and likeliest edits that meet the goals. `steps` is what is left of the work that a review may spend on
/// this. Each edit is tried in the program's own tree, which is as it was afterwards.
std::optional<Repair> findRepair(cpp::Program& program, const RepairTask& task, long& steps);

} // namespace viewlab
