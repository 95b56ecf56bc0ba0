#pragma once
// The verdict on one reading of a matrix: its role and its order are settled.
#include "check/diagnosis.hpp"

#include <map>

namespace viewlab {

struct Reading {
    Mat4 matrix;
    Mat4 slack;
    Role role;
};

/// Sixteen numbers and their slack, each held four to a column as printed, taken in this order.
Reading readingOf(const Mat4& asColumns, const Mat4& slack, MatrixOrder order, Role role);

/// Judges readings of one printed matrix. The search over mistakes is slow, so all readings of a role share one.
class Judge {
public:
    Judge(PrintedMatrix printed, const Viewing& viewing) : printed_(std::move(printed)), viewing_(viewing) {}

    Diagnosis verdictOn(const Reading& asPrinted);

    struct Outcome {
        Mat4 matrix;
        std::vector<const Cause*> causes;
    };

private:
    /// The outcomes of mistakes that fit the numbers in either order, with the most slack that they may have.
    const std::vector<Outcome>& shortlist(Role role);

    PrintedMatrix printed_;
    Viewing viewing_;
    std::map<Role, std::vector<Outcome>> shortlists_;
};

/// Lower is likelier.
int costOf(const Explanation& explanation);

} // namespace viewlab
