// A matrix whose order is settled, compared with others as closely as its digits allow.
#pragma once

#include "diagnose/mistakes/diagnosis.hpp"

namespace viewlab {

struct Reading {
    Mat4 matrix;
    Mat4 slack;
    MatrixKind kind;

    bool agreesAt(const Mat4& other, int row, int column) const {
        return std::abs(matrix[column][row] - other[column][row]) <= slack[column][row];
    }
    bool agrees(const Mat4& other) const;
    Grid<bool> differencesFrom(const Mat4& other) const;
};

/// Adds what computing in floats may cost to what printing did.
Reading withFloatSlack(Reading reading, const Viewing& viewing);

std::string readingSentence(MatrixKind kind, MatrixOrder order, const PrintedMatrix& printed);
/// "Two mistakes together give these numbers."
std::string summaryOf(const Explanation& explanation, const PrintedMatrix& printed);
/// Of a matrix that is right but for its order.
std::string transposedSummary(const PrintedMatrix& printed);
/// The fewest mistakes first, and of as many the likeliest. Only a few are kept.
void rank(std::vector<Explanation>& explanations);

/// Sixteen numbers, held four to a column, taken in this order. Doing it twice gives the numbers back.
Mat4 inOrder(const Mat4& asColumns, MatrixOrder order);
Reading readingOf(const Mat4& asColumns, const Mat4& slack, MatrixOrder order, MatrixKind kind);

/// Lower is likelier.
int costOf(const Explanation& explanation);

} // namespace viewlab
