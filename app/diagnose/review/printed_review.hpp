// Printed text that holds one matrix or several.
#pragma once

#include "diagnose/review/review.hpp"

namespace viewlab {

/// Throws an InputError if the text cannot be read for certain.
Review reviewPrinted(const std::string& text, const ReviewRequest& request);

/// Fills in all that follows from its diagnosis.
void adopt(ReviewedMatrix& matrix, Diagnosis diagnosis);

/// Judges each product by the order of the other matrices in it, where it is made of them.
void judgeProducts(std::vector<ReviewedMatrix>& matrices);

} // namespace viewlab
