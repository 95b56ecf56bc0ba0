// A set of exercises with their solutions, for a terminal, a script, a printer or Moodle: see docs/practice.md.
#pragma once

#include "practice/exercise.hpp"

namespace viewlab {

enum class WorksheetFormat { Text, Json, Latex, Gift };
inline constexpr EnumNames<WorksheetFormat, 4> worksheetFormatNames{phraseIn("a kind of name", "format"),
                                                                    {"text", "json", "latex", "gift"}};

std::string worksheetAs(WorksheetFormat format, const std::vector<Exercise>& exercises);

std::string worksheetAsText(const std::vector<Exercise>& exercises);
std::string worksheetAsJson(const std::vector<Exercise>& exercises);
/// A whole document, which needs only what every LaTeX has, unless it is in Chinese.
std::string worksheetAsLatex(const std::vector<Exercise>& exercises);
std::string worksheetAsGift(const std::vector<Exercise>& exercises);

/// "view, seed 7, opengl": all that is needed to get this problem again.
std::string nameOfExercise(const ExerciseId& id);
/// Markup: the question, with a choice's options.
std::string questionWithOptions(const ExercisePart& part);
std::string solutionAsText(const ExercisePart& part);

} // namespace viewlab
