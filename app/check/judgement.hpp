#pragma once
// The verdict on one reading of a matrix: its role and its order are settled.
#include "check/diagnosis.hpp"

namespace viewlab {

struct Reading {
    Mat4 matrix;
    Mat4 slack;
    Role role;
};

Diagnosis judge(const Reading& printed, const Viewing& whole);

/// Lower is likelier.
int costOf(const Explanation& explanation);

} // namespace viewlab
