// Pasted C++: it is run, its matrices are judged, and a line is found for each fault. The stages stand in that order.
#pragma once

#include "diagnose/review/call_meaning.hpp"
#include "diagnose/review/fitting.hpp"
#include "diagnose/review/naming.hpp"
#include "diagnose/review/repair.hpp"

namespace viewlab {

MatrixOrder orderReadIn(const ReviewedMatrix& matrix, const cpp::FoundMatrix& found);
void addProblem(ReviewedMatrix& matrix, const Cause& cause);
/// Notes the lines of `mended` that differ from the code as it was pasted.
void adoptMended(ReviewedMatrix& matrix, const std::string& source, const std::string& mended);

class CodeReviewer {
public:
    /// Throws an InputError if the text is beyond the limits.
    CodeReviewer(const std::string& source, const ReviewRequest& request);
    Review review();

private:
    // code_review.cpp
    cpp::RunOptions optionsFor(const Viewing& viewing) const;
    void chooseArgumentConventions();
    void chooseOrders();
    void list();
    void addNotes();

    // code_judging.cpp
    std::vector<Viewing> possibleConventions() const;
    void chooseConvention();
    PrintedMatrix numbersOf(const cpp::FoundMatrix& found) const;
    /// None if nothing says which camera it is meant for.
    std::vector<Viewing> camerasFor(const cpp::FoundMatrix& found, MatrixKind kind, const cpp::Call* call,
                                    const Viewing& base) const;
    const cpp::Call* intendedCall(const MatrixToJudge& toJudge) const;
    void judge(const MatrixToJudge& toJudge, ReviewedMatrix& matrix);
    bool judgeCamera(const MatrixToJudge& toJudge, ReviewedMatrix& matrix, PrintedMatrix& numbers);
    bool judgeModel(const MatrixToJudge& toJudge, ReviewedMatrix& matrix, const PrintedMatrix& numbers);

    // code_revealing.cpp
    std::optional<Goal> tryRevealingCamera(const MatrixToJudge& toJudge, ReviewedMatrix& matrix);
    /// The same for a rotation that is called with 0.
    std::optional<Goal> tryRevealingAngle(const MatrixToJudge& toJudge, ReviewedMatrix& matrix);

    // code_blaming.cpp
    void blameLine(const MatrixToJudge& toJudge, ReviewedMatrix& matrix, const std::optional<Goal>& revealing);

    // code_faults.cpp
    /// Shows what the code would give if its divisions of whole numbers kept the fractions that it then misses.
    void runWithRealDivisions();
    void blameUnknown(const MatrixToJudge& toJudge, ReviewedMatrix& matrix);
    void blameIfItMatters(const Cause& cause, const std::string& mended, const cpp::Run& after, bool sparesModels);
    void findDroppedResults();
    void findLostFractions();
    void findFaultsAround();

    // code_drawing.cpp
    void findFaultsInDrawing();

    const ReviewRequest& request_;
    cpp::Program program_;
    std::map<std::string, ArgumentConventions> argumentConventions_; ///< by the name of a function that is tried
    bool expectsRadians_ = false;
    cpp::Run run_;
    std::optional<cpp::Run> withRealDivisions_;
    cpp::Call outerValues_;
    std::vector<MatrixToJudge> matricesToJudge_; ///< one for each of the review's matrices
    std::optional<MatrixOrder> order_;           ///< of the student's own arrays, if the paste shows it
    Viewing base_; ///< the scene's camera, in the convention that the code is taken to be in
    long stepsForRepairs_ = 140'000;
    Review review_;
};

} // namespace viewlab
