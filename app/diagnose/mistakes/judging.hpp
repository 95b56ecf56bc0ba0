// The steps that judge any printed matrix, be it a camera's, a model matrix or a product:
//
//     read it in each possible order -> compare it with the expected matrix -> explain the difference
//
// They differ only in what is expected, and in the mistakes that are searched for.
#pragma once

#include "diagnose/mistakes/reading.hpp"

#include <functional>

namespace viewlab {

/// Correct if every entry agrees. Else it is wrong, and not yet explained.
Diagnosis comparedWith(const Mat4& expected, const Reading& reading, const PrintedMatrix& printed);

/// Gives a wrong matrix its explanations, the likeliest first, and its summary.
void explainBy(std::vector<Explanation> found, Diagnosis& diagnosis, const Reading& reading,
               const PrintedMatrix& printed, const Phrase& ifUnexplained);

bool isSimpler(const Diagnosis& diagnosis, const Diagnosis& other);

struct Judging {
    std::function<Diagnosis(MatrixOrder order)> judge;
    std::function<bool(const Diagnosis& byRows, const Diagnosis& byColumns)> prefersRows = isSimpler;
    /// For a slow search: whether reading a wrong matrix by rows could tell anything new.
    std::function<bool(const Diagnosis& byColumns)> triesRows = [](const Diagnosis&) { return true; };
};

/// Judges it in the order given. With none, it is read by columns, and by rows too if it is wrong by columns.
Diagnosis inLikelierOrder(const PrintedMatrix& printed, std::optional<MatrixOrder> order, const Judging& judging);

} // namespace viewlab
