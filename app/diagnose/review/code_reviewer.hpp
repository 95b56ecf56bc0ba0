// Pasted C++: it is run, its matrices are judged, and a line is found for each fault. The stages stand in that order.
#pragma once

#include "diagnose/review/call_meaning.hpp"
#include "diagnose/review/code_traits.hpp"
#include "diagnose/review/fitting.hpp"
#include "diagnose/review/naming.hpp"
#include "diagnose/review/repair.hpp"
#include "diagnose/review/shader_reading.hpp"

namespace viewlab {

MatrixOrder orderReadIn(const ReviewedMatrix& matrix, const cpp::FoundMatrix& found);
void addProblem(ReviewedMatrix& matrix, const Cause& cause);
/// Drops the explanations that do not hold, and makes the verdict's words follow.
void keepExplanations(ReviewedMatrix& matrix, const std::function<bool(const Explanation&)>& holds);

/// The entries, counted four to a column, that each line feeds.
using EntriesByLine = std::map<int, std::vector<int>>;
EntriesByLine entriesByLine(const cpp::Run& run, const cpp::FoundMatrix& found);

/// A call of the student's function with arguments of our own, and the verdict on it.
struct Trial {
    Goal goal;
    PrintedMatrix numbers;
    Viewing viewing;
    Diagnosis diagnosis;
    EntriesByLine entriesByLine;

    bool isWrong() const { return diagnosis.verdict == Verdict::Wrong; }
};

/// What other cameras showed about the function that makes a matrix.
struct Revealing {
    std::vector<Trial> trials; ///< none unless the function is at fault
    bool isHidden = false;     ///< only they show the fault, so the verdict is about the first of them
    bool isCallsFault = false; ///< the function is right for them all
};

class CodeReviewer {
public:
    /// Throws an InputError if the text is beyond the limits.
    CodeReviewer(const std::string& source, const ReviewRequest& request);
    Review review();

private:
    // code_review.cpp
    void preferTrialsOfStatedCamera();
    void chooseOrders();
    void list();
    void addNotes();

    // code_trials.cpp
    cpp::RunOptions optionsFor(const Viewing& viewing) const;
    /// The likeliest first. There is one if the code or the student has settled them.
    std::vector<ArgumentConventions> argumentConventionsFor(const cpp::Function& function) const;
    void chooseArgumentConventions();
    /// Whether this angle, in whichever unit, is one that viewlab gave to a function.
    bool isOurAngle(double angle) const;

    // code_cameras.cpp
    /// Whether the student has said which camera this kind of matrix is meant for.
    bool isStated(MatrixKind kind) const;
    std::vector<Viewing> possibleConventions(const cpp::Call* call = nullptr) const;
    void chooseConvention();
    /// None if nothing says which camera it is meant for.
    std::vector<Viewing> camerasFor(const cpp::FoundMatrix& found, MatrixKind kind, const cpp::Call* call,
                                    const Viewing& base) const;
    cpp::Call variablesFeeding(const cpp::FoundMatrix& found) const;
    bool judgeCamera(const MatrixToJudge& toJudge, ReviewedMatrix& matrix, PrintedMatrix& numbers);
    std::string whereCameraIsFrom(const cpp::Call* call, const Fit& fit, MatrixKind kind) const;

    // code_judging.cpp
    PrintedMatrix numbersOf(const cpp::FoundMatrix& found) const;
    const cpp::Call* intendedCall(const cpp::Call* call) const;
    void judge(const MatrixToJudge& toJudge, ReviewedMatrix& matrix);
    bool judgeModel(const MatrixToJudge& toJudge, ReviewedMatrix& matrix, const PrintedMatrix& numbers);
    void judgeAlone(const MatrixToJudge& toJudge, ReviewedMatrix& matrix, PrintedMatrix& numbers);
    void judgeProductsOfCode();
    /// Says what it does, and finds no fault.
    void describe(const MatrixToJudge& toJudge, ReviewedMatrix& matrix, PrintedMatrix& numbers,
                  const std::string& summary);
    /// Adds the order and the unit to a guess, where they were guessed.
    void guessAround(const MatrixToJudge& toJudge, ReviewedMatrix& matrix, MatrixOrder order) const;

    // code_proof.cpp
    /// Whether a matrix that differs from what its call or its variables say can only be a mistake.
    bool isSurelyUnintended(const MatrixToJudge& toJudge, const Explanation& causes) const;
    /// The same for what is wrong with its shape, when nothing says what it is meant to be.
    bool isSurelyMisshapen(const MatrixToJudge& toJudge, const Explanation& causes) const;
    /// Code that was not run may give its variables their values first, or they may be others a moment later.
    bool mayLackSetup(const MatrixToJudge& toJudge) const;
    bool isSurelyUnset(const MatrixToJudge& toJudge, const cpp::UnknownReason& reason) const;
    /// Whether an angle that looks like degrees may be radians that have grown with time.
    bool mayHaveGrownWithTime(const cpp::FoundMatrix& found, double radians) const;
    bool isAlwaysCalledWithZero(const cpp::Function& function) const;

    // code_arguments.cpp
    Explanation faultsOfArguments(const cpp::Call& call, bool valuesAreSure) const;
    void judgeLibraryCall(const MatrixToJudge& toJudge, ReviewedMatrix& matrix, PrintedMatrix& numbers);
    void findFaultsOfArguments();
    void blameWhatItFeeds(const Cause& cause, bool isInTrial);
    /// Whether this call of the student's function hands a library wrong arguments.
    bool handsOnWrongArguments(const cpp::Call& call) const;

    // code_other_cameras.cpp
    /// None unless several can be worked out.
    std::vector<Trial> tryCameras(const MatrixToJudge& toJudge, const ReviewedMatrix& matrix,
                                  const ArgumentConventions& conventions);
    std::optional<Trial> tryWith(const MatrixToJudge& toJudge, const ReviewedMatrix& matrix,
                                 const ArgumentConventions& conventions, std::size_t index, bool isPlain);
    /// For a camera that stands in variables: the code is run with other numbers in them.
    std::vector<Trial> tryOtherValues(const MatrixToJudge& toJudge, const ReviewedMatrix& matrix);
    /// `goal` has run and found its matrix, and `call` says what that is meant to be.
    std::optional<Trial> judgeTrial(Goal goal, const cpp::Run& run, const cpp::Call& call, const ReviewedMatrix& matrix,
                                    MatrixOrder order) const;

    // code_revealing.cpp
    Revealing tryRevealingCamera(const MatrixToJudge& toJudge, ReviewedMatrix& matrix);
    std::vector<Trial> tryRevealingAngles(const MatrixToJudge& toJudge, const ReviewedMatrix& matrix);
    /// Whether the code may also call the function in a way that is right as things stand.
    bool hasOtherCallers(const cpp::Function& function) const;
    bool revealHidden(const MatrixToJudge& toJudge, ReviewedMatrix& matrix, const std::vector<Trial>& trials);

    // code_blaming.cpp
    /// A change that an earlier stage has left in `mendedCode` is offered if it is safe, and else another is sought.
    void blameLine(const MatrixToJudge& toJudge, ReviewedMatrix& matrix, const Revealing& revealing);
    RepairTask taskFor(const MatrixToJudge& toJudge, const ReviewedMatrix& matrix, const Revealing& revealing);

    // code_mending.cpp
    /// Offers the change if it lies where it may, meets every goal, and harms nothing. Nothing else offers one.
    bool adoptMended(const MatrixToJudge& toJudge, ReviewedMatrix& matrix, const std::string& mended,
                     const RepairTask& task);
    /// A change may mend one fault and uncover another. Then it is not offered as making the code right.
    void withdrawChangesThatLeaveFaults();
    bool leavesOthersAlone(const MatrixToJudge& toJudge, const cpp::Run& after, const cpp::FoundMatrix& mended,
                           const Editable& editable, const std::set<int>& changedLines) const;

    // code_faults.cpp
    /// Shows what the code would give if its divisions of whole numbers kept the fractions that it then misses.
    void runWithRealDivisions();
    void blameUnknown(const MatrixToJudge& toJudge, ReviewedMatrix& matrix);
    void blameIfItMatters(const Cause& cause, const std::string& mended, const cpp::Run& after,
                          const std::function<bool(const ReviewedMatrix&, const cpp::FoundMatrix&)>& concerns);
    void findLostFractions();
    void findProductsByName();
    void findFaultsAround();

    // code_discarded.cpp
    void findDroppedResults();

    // code_drawing.cpp
    void findFaultsInDrawing();
    void findMisusesOfOpenGl();
    void findMissingProjection();
    void warnOfPointsBehindEye();

    // code_shaders.cpp
    void findFaultsOfShaders();
    bool judgePosition(const VertexShader& shader, const ShaderPosition& position);
    void findTransposedUploads(const Shaders& shaders);
    void findUnusedView(const Shaders& shaders);
    void findUploadsWithoutProgram(const Shaders& shaders);
    void findUnsetUniforms(const Shaders& shaders);

    const ReviewRequest& request_;
    cpp::Program program_;
    CodeTraits traits_;
    std::map<std::string, ArgumentConventions> argumentConventions_; ///< by the name of a function that is tried
    bool expectsRadians_ = false;
    cpp::Run run_;
    std::optional<cpp::Run> withRealDivisions_;
    std::vector<MatrixToJudge> matricesToJudge_; ///< one for each of the review's matrices
    std::set<const MatrixToJudge*> judgedAlone_; ///< against a camera that was read from their own numbers
    std::optional<MatrixOrder> order_;           ///< of the student's own arrays, if the paste settles it
    Viewing base_; ///< the scene's camera, in the convention that the code is taken to be in
    long stepsForRepairs_ = 250'000;
    long stepsForProofs_ = 1'000'000; ///< for other cameras, and for checking changes
    Review review_;
};

} // namespace viewlab
