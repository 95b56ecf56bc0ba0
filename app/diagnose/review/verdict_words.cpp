#include "diagnose/review/verdict_words.hpp"

#include "diagnose/mistakes/other_conventions.hpp"
#include "text/text.hpp"
#include "text/translation.hpp"

namespace viewlab {
namespace {

std::string conventionWords(ConventionId id, bool reversedZ) {
    return descriptionOf({.conventionId = id, .reversedZ = reversedZ}, MatrixKind::Projection);
}

} // namespace

std::string underGuess(const std::string& verdict, const ReviewedMatrix& matrix) {
    if (!matrix.guess)
        return verdict;
    const Interpretation& guess = *matrix.guess;
    std::vector<std::string> conditions;
    if (guess.order)
        // Translators: this and the next three follow "correct, if".
        conditions.push_back(guess.order == MatrixOrder::Rows ? tr("its numbers are listed row by row")
                                                              : tr("its numbers are listed column by column"));
    if (guess.unit)
        conditions.push_back(guess.unit == AngleUnit::Degrees ? tr("its angle is in degrees")
                                                              : tr("its angle is in radians"));
    std::string words = guess.convention ? trIn("a verdict and a convention", "{} for {}", verdict,
                                                conventionWords(*guess.convention, guess.reversedZ))
                                         : verdict;
    if (conditions.empty())
        return words;
    return trIn("a verdict and its condition", "{}, if {}", words,
                conditions.size() == 1 ? conditions[0]
                                       : trIn("two conditions", "{} and {}", conditions[0], conditions[1]));
}

std::string wordsFor(const Interpretation& interpretation) {
    std::vector<std::string> words;
    if (interpretation.convention)
        words.push_back(conventionWords(*interpretation.convention, interpretation.reversedZ));
    if (interpretation.order)
        words.push_back(interpretation.order == MatrixOrder::Rows ? tr("row by row") : tr("column by column"));
    if (interpretation.unit)
        words.push_back(interpretation.unit == AngleUnit::Degrees ? trIn("a unit", "degrees")
                                                                  : trIn("a unit", "radians"));
    return listWithCommas(words);
}

std::string flagsFor(const Interpretation& interpretation) {
    std::vector<std::string> flags;
    if (interpretation.convention)
        flags.push_back("--convention " + conventionNames[*interpretation.convention] +
                        (interpretation.reversedZ ? " --reversed-z" : ""));
    if (interpretation.order)
        flags.push_back("--order " + matrixOrderNames[*interpretation.order]);
    if (interpretation.unit)
        flags.push_back("--unit " + angleUnitNames[*interpretation.unit]);
    return join(flags, " ");
}

} // namespace viewlab
