// What each matrix of the code was meant to be, and its verdict.

#include "diagnose/cpp/words.hpp"
#include "diagnose/mistakes/model_check.hpp"
#include "diagnose/mistakes/other_conventions.hpp"
#include "diagnose/mistakes/own_camera.hpp"
#include "diagnose/mistakes/plain_mistakes.hpp"
#include "diagnose/review/code_reviewer.hpp"
#include "diagnose/review/printed_review.hpp"
#include "pipeline/problems.hpp"
#include "pipeline/transform/sequence_text.hpp"
#include "text/markup.hpp"
#include "text/text.hpp"
#include "text/translation.hpp"

namespace viewlab {
namespace {

std::string conventionNote(const Viewing& viewing, bool isChosen, bool isInferred) {
    const std::string name = conventionInWords(viewing.conventionId);
    if (isInferred && !isChosen && !viewing.reversedZ)
        return tr("The code names no convention. In {} it has the fewest mistakes.", name);
    if (viewing.reversedZ)
        return isChosen ? tr("Convention: {} with reversed Z, as chosen.", name)
                        : tr("Convention: {} with reversed Z.", name);
    return isChosen ? tr("Convention: {}, as chosen.", name) : tr("Convention: {}.", name);
}

/// Where no set of mistakes gives the numbers, what is wrong with them for any camera may still be said.
void addFaultsOfShape(const MatrixToJudge& toJudge, ReviewedMatrix& matrix) {
    if (!matrix.diagnosis || !matrix.diagnosis->isUnexplained() || !matrix.matrix ||
        toJudge.kind == MatrixKind::Projection || matrix.which != toJudge.kind)
        return;
    Viewing viewing = matrix.viewing;
    Explanation faults =
        diagnoseAlone(computedMatrix(*matrix.matrix, MatrixOrder::Columns, ""), toJudge.kind, viewing).causes();
    const std::string name = lowerCase(toJudge.call ? toJudge.call->name : "");
    if (faults.empty() && toJudge.kind == MatrixKind::Model && cpp::containsAny(name, {"rot"}) &&
        !cpp::containsAny(name, {"scal"}) && toJudge.call->arguments.size() <= 2 && !isRigid(*matrix.matrix, 1e-3))
        faults = {{"not-a-rotation", Frequency::Common,
                   tr("It is no rotation: its columns are not perpendicular unit vectors, or they mirror."),
                   tr("The object is stretched or sheared as it turns."),
                   tr("Check each sign of a sine, and that the axis is a unit vector.")}};
    if (faults.empty())
        return;
    Diagnosis diagnosis = *matrix.diagnosis;
    diagnosis.explanations = {faults};
    diagnosis.summary = tr("It is wrong, whatever was meant.");
    adopt(matrix, std::move(diagnosis));
}

} // namespace

PrintedMatrix CodeReviewer::numbersOf(const cpp::FoundMatrix& found) const {
    return computedMatrix(found.numbers, found.storage == cpp::Storage::Library ? MatrixOrder::Columns : order_,
                          tr("its order in memory"));
}

const cpp::Call* CodeReviewer::intendedCall(const cpp::Call* call) const {
    const cpp::Call* real = call && withRealDivisions_ ? counterpartIn(*withRealDivisions_, *call) : nullptr;
    return real ? real : call;
}

void CodeReviewer::guessAround(const MatrixToJudge& toJudge, ReviewedMatrix& matrix, MatrixOrder order) const {
    // Read in the other order or unit, a wrong matrix would need one more mistake.
    if (matrix.isWrong() && !matrix.guess)
        return;
    Interpretation guess;
    if (matrix.guess)
        guess.add(*matrix.guess);
    if (!numbersOf(toJudge.found).order && toJudge.found.numbers != glm::transpose(toJudge.found.numbers)) {
        guess.order = order;
        matrix.otherGuesses.push_back({.order = order == MatrixOrder::Rows ? MatrixOrder::Columns : MatrixOrder::Rows});
    }
    // Code that converts degrees says what it wants. Code that does not may have forgotten to.
    const cpp::Call* call = toJudge.call;
    const auto settled = call && call->isTrial && takesAnAngle(*call) ? argumentConventions_.find(call->name)
                                                                      : argumentConventions_.end();
    if (settled != argumentConventions_.end() && settled->second.wantsRadians &&
        !argumentConventionsFor(*call->function).front().wantsRadians) {
        guess.unit = AngleUnit::Radians;
        matrix.otherGuesses.push_back({.unit = AngleUnit::Degrees});
    }
    if (guess != Interpretation())
        matrix.guess = guess;
}

bool CodeReviewer::judgeModel(const MatrixToJudge& toJudge, ReviewedMatrix& matrix, const PrintedMatrix& numbers) {
    const cpp::Steps* steps = run_.stepsOf(toJudge.found.numbers);
    const cpp::Call* call = intendedCall(toJudge.call);
    std::vector<Sequence> candidates = call ? stepsMeantBy(*call) : std::vector<Sequence>();
    const std::size_t promisedCount = candidates.size();
    const auto mayHaveGrown = [&](const TransformStep& step) {
        return step.kind == StepKind::Rotate && mayHaveGrownWithTime(toJudge.found, glm::radians(step.amount));
    };
    if (const auto usual = steps && !toJudge.found.isInTrial ? withUsualUnits(steps->steps) : std::nullopt;
        usual && std::none_of(steps->steps.begin(), steps->steps.end(), mayHaveGrown))
        candidates.insert(candidates.begin(), *usual);
    const auto isNamedModel = [](const MatrixToJudge& other) {
        return other.isWhole && lowerCase(other.name).find("model") != std::string::npos;
    };
    const bool isTheOne =
        request_.modelIsGiven &&
        (toJudge.name == request_.name || isNamedModel(toJudge) ||
         (request_.name.empty() && std::none_of(matricesToJudge_.begin(), matricesToJudge_.end(), isNamedModel)));
    if (isTheOne)
        candidates = {request_.model};
    std::optional<std::pair<Diagnosis, Sequence>> best;
    for (const Sequence& meant : fitsFloat(numbers.asColumns) ? candidates : std::vector<Sequence>())
        if (Diagnosis diagnosis = diagnoseModel(numbers, meant, numbers.order);
            !best || explanationCost(diagnosis) < explanationCost(best->first))
            best = {std::move(diagnosis), meant};
    if (!best)
        return false;
    const Diagnosis& diagnosis = best->first;
    const bool isByUnits = candidates.size() > promisedCount && best->second == candidates.front();
    // Only a function that is named for one step promises to make just that step.
    const bool isPromised = call && promisedCount > 0 && promisedCount <= 2 &&
                            !cpp::containsAny(lowerCase(call->name), {"model"}) && call->arguments.size() <= 4 &&
                            std::none_of(call->arguments.begin(), call->arguments.end(),
                                         [](const cpp::Argument& argument) { return argument.numbers.empty(); });
    const bool ignoresItsAngle = traits_.isHomework && diagnosis.matrix == Mat4(1) && call && call->function &&
                                 diagnosis.verdict == Verdict::Wrong && !isAlwaysCalledWithZero(*call->function);
    const bool isPlain = explanationCost(diagnosis) <= 3 && diagnosis.matrix != Mat4(1);
    if (!isTheOne && !ignoresItsAngle &&
        (!(isPromised || isPlain) ||
         (diagnosis.verdict == Verdict::Wrong && !isByUnits && !isSurelyUnintended(toJudge, diagnosis.causes()))))
        return false;
    adopt(matrix, diagnosis);
    const auto conventions = call && call->isTrial && takesAnAngle(*call) ? argumentConventions_.find(call->name)
                                                                          : argumentConventions_.end();
    matrix.cameraNote =
        sentences({tr("It is taken to mean {}.", escapeMarkup(sequenceText(best->second, 4))),
                   conventions == argumentConventions_.end() ? "" : unitGivenWith(conventions->second)});
    guessAround(toJudge, matrix, diagnosis.matrix == numbers.asColumns ? MatrixOrder::Columns : MatrixOrder::Rows);
    return true;
}

void CodeReviewer::describe(const MatrixToJudge& toJudge, ReviewedMatrix& matrix, PrintedMatrix& numbers,
                            const std::string& summary) {
    numbers.order = numbers.order.value_or(orderByShape(numbers.asColumns).value_or(usualOrderOf(toJudge.found)));
    Diagnosis diagnosis = diagnoseAlone(numbers, toJudge.kind, matrix.viewing);
    if (diagnosis.verdict == Verdict::Wrong || !summary.empty())
        diagnosis.summary = !summary.empty() ? summary
                                             : tr("It is not a usual {} matrix. Nothing in the code says what it is "
                                                  "meant to be, so viewlab cannot tell whether it is right.",
                                                  matrixKindWords[toJudge.kind]);
    diagnosis.verdict = Verdict::Correct;
    diagnosis.expected.reset();
    diagnosis.differs = {};
    diagnosis.explanations.clear();
    diagnosis.rightFor.clear();
    adopt(matrix, std::move(diagnosis));
}

void CodeReviewer::judgeAlone(const MatrixToJudge& toJudge, ReviewedMatrix& matrix, PrintedMatrix& numbers) {
    judgedAlone_.insert(&toJudge);
    matrix.viewing = base_;
    if (toJudge.kind == MatrixKind::Projection) { // its numbers may show a convention of their own
        const std::vector<Viewing> conventions = possibleConventions();
        const auto fitting = std::find_if(conventions.begin(), conventions.end(), [&](const Viewing& base) {
            return bestFit(numbers, toJudge.kind, {}, base).cost == 0;
        });
        matrix.viewing = fitting == conventions.end() ? base_ : *fitting;
    }
    numbers.order = numbers.order.value_or(orderByShape(numbers.asColumns).value_or(usualOrderOf(toJudge.found)));
    Viewing own = matrix.viewing;
    Diagnosis diagnosis = diagnoseAlone(numbers, toJudge.kind, own);
    if (diagnosis.verdict != Verdict::Wrong || isSurelyMisshapen(toJudge, diagnosis.causes())) {
        matrix.viewing = own;
        adopt(matrix, std::move(diagnosis));
    } else if (fitsFloat(numbers.asColumns) && numbers.asColumns != Mat4(0)) {
        describe(toJudge, matrix, numbers, "");
    } else {
        matrix.unknownLine = toJudge.found.line;
        matrix.whyUnknown = tr("It has no sensible value while its variables are as they start. Code that viewlab "
                               "did not run may set them first.");
        return;
    }
    if (isCamera(toJudge.kind))
        matrix.cameraNote = tr("Nothing in the code names its camera, so that is read from the matrix.");
    // The same numbers have another near plane where depth has another range.
    const std::vector<Viewing> conventions = possibleConventions();
    const auto other = std::find_if(conventions.begin(), conventions.end(), [&](const Viewing& one) {
        return one.convention().lowestDepth() != matrix.viewing.convention().lowestDepth();
    });
    if (toJudge.kind == MatrixKind::Projection && !matrix.isWrong() && other != conventions.end() &&
        toJudge.found.numbers != Mat4(1)) {
        matrix.guess = {matrix.viewing.conventionId, matrix.viewing.reversedZ};
        matrix.otherGuesses = {{other->conventionId, other->reversedZ}};
    }
}

void CodeReviewer::judgeProductsOfCode() {
    std::vector<ReviewedMatrix> judged = review_.matrices;
    judgeProducts(judged);
    const bool hasRowVectors = std::any_of(matricesToJudge_.begin(), matricesToJudge_.end(), [&](const auto& one) {
        return traits_.transposes && one.kind != MatrixKind::Product && one.found.isKnown() &&
               one.found.storage == cpp::Storage::Library && orderByShape(one.found.numbers) == MatrixOrder::Rows;
    });
    const bool isAllStated =
        request_.modelIsGiven && isStated(MatrixKind::View) && isStated(MatrixKind::Projection) && !findProblem(base_);
    for (std::size_t i = 0; i < judged.size(); ++i) {
        const bool isOwnType = matricesToJudge_[i].found.storage != cpp::Storage::Library;
        const bool mayBeMeant = hasCause(judged[i].problems, "product-order")
                                    ? (isOwnType && !traits_.isExcerpt) || hasRowVectors
                                    : traits_.transposes || !traits_.isExcerpt;
        ReviewedMatrix& matrix = review_.matrices[i];
        if (!judged[i].isWrong() || !mayBeMeant)
            matrix = std::move(judged[i]);
        // Its factors may all be right although one of them is left out.
        if (isAllStated && matrix.isWhole && matrix.printed && !matrix.isWrong() && !hasRowVectors &&
            fitsFloat(matrix.printed->asColumns) && kindsNamedBy(matrix.name).size() == 3)
            adopt(matrix,
                  diagnoseAny(*matrix.printed, base_, request_.model, MatrixKind::Product, matrix.printed->order));
    }
}

void CodeReviewer::judge(const MatrixToJudge& toJudge, ReviewedMatrix& matrix) {
    PrintedMatrix numbers = numbersOf(toJudge.found);
    const auto isFactor = [](const MatrixToJudge& other) {
        return other.isWhole && other.kind <= MatrixKind::Projection;
    };
    const bool isStatedProduct = toJudge.kind == MatrixKind::Product &&
                                 std::none_of(matricesToJudge_.begin(), matricesToJudge_.end(), isFactor) &&
                                 fitsFloat(numbers.asColumns) && !findProblem(base_) && isStated(MatrixKind::View) &&
                                 isStated(MatrixKind::Projection);
    if (isStatedProduct)
        adopt(matrix, diagnoseAny(numbers, base_, request_.modelIsGiven ? request_.model : Sequence(),
                                  MatrixKind::Product, numbers.order));
    else if (isCamera(toJudge.kind) && toJudge.call && !toJudge.call->function && !isStated(toJudge.kind))
        judgeLibraryCall(toJudge, matrix, numbers);
    else if (!(toJudge.kind == MatrixKind::Model ? judgeModel(toJudge, matrix, numbers)
                                                 : isCamera(toJudge.kind) && judgeCamera(toJudge, matrix, numbers)))
        judgeAlone(toJudge, matrix, numbers);
    if (!matrix.diagnosis)
        return;
    matrix.printed = numbers;
    addFaultsOfShape(toJudge, matrix);
    if (matrix.diagnosis && toJudge.found.storage == cpp::Storage::Library)
        matrix.diagnosis->reading.clear();
    if (toJudge.found.isInTrial && !(toJudge.call && toJudge.call->isTrial && matrix.diagnosis->expected))
        matrix.cameraNote =
            sentences({matrix.cameraNote, tr("The code's own run does not come here, so viewlab called "
                                             "this function itself. Your program may give it other values.")});
    if (isCamera(toJudge.kind) && !(matrix.guess && matrix.guess->convention))
        matrix.cameraNote = sentences(
            {matrix.cameraNote, conventionNote(matrix.viewing, request_.conventionIsGiven,
                                               matrix.isWrong() && toJudge.kind == MatrixKind::Projection &&
                                                   traits_.conventions.size() == allConventionsOfCode().size() &&
                                                   !traits_.prefersFirstConvention)});
}

} // namespace viewlab
