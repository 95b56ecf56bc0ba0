// Reading a text that must hold just one matrix.
#pragma once

#include "diagnose/printed/printed_matrix.hpp"

#include <gtest/gtest.h>

namespace viewlab::test {

inline PrintedMatrix onlyMatrixIn(const std::string& text) {
    const std::vector<PrintedMatrix> matrices = readPrintedMatrices(text);
    EXPECT_EQ(matrices.size(), 1U) << text;
    return matrices.at(0);
}

} // namespace viewlab::test
