// The verdict on one reading of a matrix: its kind and its order are settled.
#pragma once

#include "diagnose/mistakes/reading.hpp"

#include <map>

namespace viewlab {

/// Judges readings of one printed matrix. The search over mistakes is slow, so all readings of a kind share one.
class Judge {
public:
    Judge(PrintedMatrix printed, const Viewing& viewing, std::size_t mostMistakes)
        : printed_(std::move(printed)), viewing_(viewing), mostMistakes_(mostMistakes) {}

    Diagnosis verdictOn(const Reading& asPrinted);

    struct Outcome {
        Mat4 matrix;
        KnownCauses causes;
    };

private:
    /// The outcomes of mistakes that fit the numbers in either order, with the most slack that they may have.
    const std::vector<Outcome>& shortlist(MatrixKind kind);

    PrintedMatrix printed_;
    Viewing viewing_;
    std::size_t mostMistakes_;
    std::map<MatrixKind, std::vector<Outcome>> shortlists_;
};

/// The smallest and likeliest set of at most two mistakes that gives the reading, which is empty for a right matrix. It
/// is quick enough to try many cameras.
std::optional<Explanation> simplestExplanation(const Reading& reading, const Viewing& viewing);

} // namespace viewlab
