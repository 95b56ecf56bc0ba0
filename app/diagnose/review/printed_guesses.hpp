// What printed numbers leave open: the convention, and the order in which they are listed.
#pragma once

#include "diagnose/review/review.hpp"

namespace viewlab {

/// One program prints all its lists in one order, so each is given that of most. Returns whose order was open.
std::vector<bool> chooseCommonOrder(std::vector<ReviewedMatrix>& matrices, const ReviewRequest& request);

/// The request's camera in each convention that may be meant. The first suits these projections best.
std::vector<Viewing> likeliestConventions(const std::vector<PrintedMatrix>& projections, const ReviewRequest& request,
                                          bool sceneComesFirst);

/// Notes what the verdict on a judged matrix rests on.
void noteGuesses(ReviewedMatrix& matrix, const ReviewRequest& request, const std::vector<Viewing>& conventions,
                 bool orderIsOpen);

} // namespace viewlab
