// A student's code or printed matrices, and what they have said about it.
#pragma once

#include "pipeline/matrix_kind.hpp"
#include "scene/interpretation.hpp"

#include <map>
#include <optional>

namespace viewlab {

struct Paste {
    std::string text;
    std::optional<MatrixKind> kind;
    Interpretation settled;                            ///< what they have said, where viewlab would have to guess
    std::string name;                                  ///< of the matrix that is shown, among several
    std::map<std::string, std::vector<double>> values; ///< for names that the code uses and does not define
    bool meansScene = false;                           ///< the scene's camera is meant, whatever the text says
    bool isWalked = false;                             ///< its matrices stand in for the right ones in the views

    bool operator==(const Paste&) const = default;
};

/// "45", or "1, 2, 3" for a vector. Throws an InputError for anything else.
std::vector<double> readPastedValue(std::string_view text);
/// "camera.Zoom = 45"
std::pair<std::string, std::vector<double>> readNamedValue(std::string_view text);
std::string pastedValueText(const std::vector<double>& numbers);

} // namespace viewlab
