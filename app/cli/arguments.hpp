// The command line as values. docs/commands.md describes it.
#pragma once

#include "document/document.hpp"
#include "export/formats.hpp"
#include "export/still.hpp"
#include "export/worksheet.hpp"
#include "pipeline/transform/sequence_text.hpp"
#include "scene/interpretation.hpp"
#include "scene/viewing_change.hpp"

namespace viewlab {

enum class Command { Window, Matrices, Trace, Check, Render, Lessons, Explain, Exercises };

/// What else an angle's flag may have meant.
struct AngleDoubts {
    std::string unit;                     ///< why a bare number was more likely meant in radians, if it was
    std::optional<double> beforeRounding; ///< in degrees, if the radians given may have been rounded
};

struct Arguments {
    Command command = Command::Window;
    std::string answer; ///< the help or the version, if that is all that was asked for

    std::optional<std::string> language; ///< if the flag is given

    std::string file;
    std::vector<std::string> moreCode; ///< the source files and folders that follow it
    ViewingChange change;
    std::optional<TypedSequence> transform;
    AngleDoubts fovDoubts;
    AngleDoubts shearAngleDoubts;
    std::string lesson;
    std::optional<int> step;

    Format format = Format::Text;
    MatrixChoice matrices;
    std::string object;

    std::optional<Vec4> point;
    std::optional<Vec2> pixel;
    std::optional<double> depth;
    std::string frame;
    bool gpu = false;

    std::string matrixPath;
    std::vector<std::string> codePaths;
    std::string name;
    std::map<std::string, std::vector<double>> values;
    std::optional<MatrixKind> which;
    std::optional<MatrixOrder> order;
    std::optional<AngleUnit> unit;

    std::optional<ExerciseKind> kind;
    std::optional<int> seed;
    std::optional<int> count;
    WorksheetFormat worksheetFormat = WorksheetFormat::Text;

    std::string output;
    std::optional<ViewKind> view;
    std::optional<Stage> stage;
    std::optional<glm::ivec2> size;
    std::optional<Tab> tab;
    std::optional<Vantage> vantage;
    Theme theme = Theme::Light;
    bool present = false;
};

/// Removes --language and its value, wherever they stand.
std::optional<std::string> takeLanguage(std::vector<std::string>& words);

/// Throws an InputError that names the flag, its value and what it should be.
Arguments parseArguments(std::vector<std::string> words);

/// What is obeyed, but is unlikely to do what was meant.
std::vector<std::string> warningsAbout(const Arguments& arguments);

/// The file, link or lesson, with the flags applied. Its camera may be degenerate.
Document documentOf(const Arguments& arguments);

} // namespace viewlab
