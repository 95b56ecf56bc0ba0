// Whatever a student has pasted, code or printed text, with every matrix in it judged.
#pragma once

#include "diagnose/cpp/run.hpp"
#include "diagnose/mistakes/diagnosis.hpp"
#include "scene/display.hpp"
#include "scene/interpretation.hpp"
#include "scene/paste.hpp"
#include "scene/viewing_change.hpp"
#include "text/source_map.hpp"

namespace viewlab {

enum class PasteKind { Either, Code, Printed };

/// How much of the scene's camera is what the student meant.
enum class CameraSource {
    Paste,       ///< the code's own arguments, or else the matrices' own numbers
    SceneIfFits, ///< for printed text: the scene's, for a matrix that is exactly that camera's
    Scene,
};

/// What the description of a camera leaves open. A printed projection is not blamed for that.
struct OpenValues {
    std::optional<double> roundedDegrees; ///< the field of view that the radians given may be short for
    bool angleMayBeRadians = false;       ///< it was given with no unit, and looks like radians
    bool farMayBeInfinite = false;        ///< nobody gave a far plane
    bool hasOnlyFlags = false;            ///< there is no file, so a matrix that no flag describes has no camera
};

struct ReviewRequest {
    PasteKind kind = PasteKind::Either;
    Viewing viewing; ///< the scene's, with which a function is called if the paste does not call it
    CameraSource source = CameraSource::Paste;
    ViewingChange given; ///< what outranks the paste's own word
    OpenValues open;
    bool conventionIsGiven = false;
    Sequence model;
    bool modelIsGiven = false;

    std::optional<MatrixKind> which;
    std::optional<MatrixOrder> order;
    std::optional<AngleUnit> unit;
    std::string name;
    cpp::GivenValues values;
    std::string fileName; ///< of a text that is one file
};

/// A change to the student's code.
struct Edit {
    cpp::Span span;
    std::string text;
};

struct ReviewedMatrix {
    std::string name;
    int line = 0;
    MatrixKind which = MatrixKind::Model;
    std::optional<Mat4> matrix; ///< nothing if it could not be worked out
    std::string whyUnknown;     ///< markup
    int unknownLine = 0;
    bool isFromTrial = false; ///< viewlab called its function, since the code's own run does not
    bool isWhole = true;      ///< as opposed to a factor on the way to another, or a copy of one

    std::optional<Diagnosis> diagnosis;
    Explanation problems;
    std::string behaviour;
    Viewing viewing;        ///< that it was judged against
    std::string cameraNote; ///< markup: where that came from
    std::optional<PrintedMatrix> printed;
    /// What was guessed, if the verdict would be another without it. No change is offered until it is settled.
    std::optional<Interpretation> guess;
    std::vector<Interpretation> otherGuesses; ///< that are as well possible, the likeliest first

    std::vector<std::pair<int, std::string>> mendedLines; ///< with which it was run again, and was right
    std::string mendedCode;
    std::set<int> suspectLines; ///< that feed its wrong entries
    std::optional<cpp::Steps> steps;

    bool isWrong() const { return !problems.empty(); }
    /// A name is typed and saved, so it is the same in every language. One that viewlab made up is shown translated.
    std::string shownName() const;
};

/// A value that the code needs and does not hold.
struct Blank {
    std::string name;
    bool isFilled = false;
};

struct Review {
    bool isCode = false;
    SourceMap files; ///< every line below is one of the whole text
    std::vector<ReviewedMatrix> matrices;
    std::string error;                  ///< plain text: why there are none
    Explanation problems;               ///< that are not in any one matrix
    std::vector<std::string> warnings;  ///< markup: what must be known beside any verdict
    std::vector<std::string> notes;     ///< markup: what was assumed
    std::vector<std::string> nextSteps; ///< markup: where to look if all is right
    std::vector<Blank> blanks;

    std::map<int, std::pair<cpp::Span, std::string>> skipped;
    std::map<int, std::map<int, cpp::Shown>> margin;
    std::map<int, cpp::Shown> names;
    std::vector<int> idleLines;

    /// The view or projection that is likeliest the scene's, and not a light's or an overlay's. May be null.
    const ReviewedMatrix* mainCamera(MatrixKind kind) const;
    /// The one of this name or kind, or else the first that is wrong, or else a project's projection, or else the
    /// first. Null if there is none.
    const ReviewedMatrix* chosen(const std::string& name, std::optional<MatrixKind> kind) const;
    /// The last of this kind that was judged and is no mere factor: the one that a frame is drawn with. May be null.
    const ReviewedMatrix* lastWhole(MatrixKind kind) const;
    bool hasProblem() const;
};

/// The bytes of a file of code or of printed matrices, as valid UTF-8 that can be shown and edited.
std::string pastedTextOf(std::string bytes);

/// Takes text that is decoded already, with any line ends. What goes wrong is in the result's error.
Review reviewPaste(const std::string& text, const ReviewRequest& request);

/// What the window's paste means: its own camera, unless the scene's was chosen or is the lesson's.
ReviewRequest requestFor(const Scene& scene, int chosen, const Paste& paste, bool isInLesson);

/// What still holds of all that was said about an earlier text: the values of names that the new one uses too.
Paste withoutEarlierChoices(const Paste& paste);

} // namespace viewlab
