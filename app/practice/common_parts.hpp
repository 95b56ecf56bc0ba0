// The questions that several kinds of exercise ask. Each function adds one, and returns its index.
#pragma once

#include "practice/exercise.hpp"

namespace viewlab {

/// The words that name a part.
struct Asking {
    std::string key;
    std::string symbol;
    std::string question;
};

ExercisePart vectorPart(const Asking& asking, std::vector<std::string> labels);
ExercisePart matrixPart(const Asking& asking);
ExercisePart numberPart(const Asking& asking);
ExercisePart choicePart(const Asking& asking);

/// A mistake that only an exercise can show, and that the catalogue therefore lacks.
Cause handSlip(std::string id, std::string message);

/// For a matrix whose last column is this point measured along axes that the student may have rounded.
Entries leewayOfLastColumn(const Vec3& point);

/// The exercise's view, projection or viewport matrix, as a part that is not yet added.
ExercisePart cameraMatrixPart(const Exercise& exercise, MatrixKind role);
std::size_t askMatrix(Exercise& exercise, MatrixKind role);

/// A matrix that was asked for, times a point that was given or asked for. `size` is 4, or 3 to leave out w.
std::size_t askProduct(Exercise& exercise, const Asking& asking, std::size_t matrix,
                       const std::variant<Vec4, std::size_t>& point, int size = 4);

std::size_t askDivide(Exercise& exercise, const Asking& asking, std::size_t clip);

} // namespace viewlab
