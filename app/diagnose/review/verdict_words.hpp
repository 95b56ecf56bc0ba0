// A verdict in a few words, which are the same in the window and in a terminal.
#pragma once

#include "diagnose/review/review.hpp"

namespace viewlab {

/// "correct for opengl, if its angle is in degrees". Without a guess, it is the verdict alone.
std::string underGuess(const std::string& verdict, const ReviewedMatrix& matrix);

/// "opengl, by rows"
std::string wordsFor(const Interpretation& interpretation);
/// "--convention opengl --order rows"
std::string flagsFor(const Interpretation& interpretation);

} // namespace viewlab
