// Running the code, and listing its matrices.

#include "diagnose/cpp/parser.hpp"
#include "diagnose/cpp/scanner.hpp"
#include "diagnose/mistakes/own_camera.hpp"
#include "diagnose/review/code_reviewer.hpp"
#include "diagnose/review/printed_review.hpp"
#include "diagnose/review/small_edits.hpp"
#include "text/markup.hpp"
#include "text/text.hpp"
#include "text/translation.hpp"

#include <utility>

namespace viewlab {
namespace {

constexpr std::size_t mostJudged = 64;

} // namespace

CodeReviewer::CodeReviewer(const std::string& source, const ReviewRequest& request)
    : request_(request), program_(cpp::parse(source)), traits_(traitsOf(program_)), base_(request.viewing) {}

/// A function is held against the camera that was given, and not against the one that the program calls it with.
void CodeReviewer::preferTrialsOfStatedCamera() {
    for (MatrixToJudge& own : matricesToJudge_) {
        const bool isAsked =
            own.kind == MatrixKind::Model ? request_.modelIsGiven : isCamera(own.kind) && isStated(own.kind);
        const auto isItsTrial = [&](const MatrixToJudge& other) {
            return other.isWhole && other.isResult && other.call->isTrial &&
                   other.call->function == own.call->function && other.found.isKnown() &&
                   (own.kind != MatrixKind::Model || takesAnAngle(*other.call));
        };
        if (!isAsked || !own.isWhole || !own.call || own.call->isTrial || !own.call->function ||
            handsOnWrongArguments(*own.call))
            continue;
        const auto trial = std::find_if(matricesToJudge_.begin(), matricesToJudge_.end(), isItsTrial);
        if (trial == matricesToJudge_.end())
            continue;
        own.isWhole = false;
        own.sameAs = trial - matricesToJudge_.begin();
        if (own.isResult && own.name == own.found.name)
            std::swap(own.name, trial->name);
    }
}

/// An upload of one of the student's own arrays says how they all are read. The shape of one only suggests it.
void CodeReviewer::chooseOrders() {
    // A whole program keeps all its m[i][j] in one order, and a translation shows which.
    std::set<MatrixOrder> shown;
    for (const MatrixToJudge& toJudge : matricesToJudge_)
        if (const cpp::FoundMatrix& found = toJudge.found; !traits_.isExcerpt && found.isKnown())
            if (const auto order = orderByShape(found.numbers); order && found.storage == cpp::Storage::Nested &&
                                                                isAffine(inOrder(found.numbers, *order)) &&
                                                                toJudge.kind != MatrixKind::Projection)
                shown.insert(*order);
    const auto isFlat = [](const MatrixToJudge& one) { return one.found.storage == cpp::Storage::Flat; };
    if (shown.size() == 1 && std::none_of(matricesToJudge_.begin(), matricesToJudge_.end(), isFlat))
        order_ = *shown.begin();
    for (const cpp::Upload& upload : run_.uploads) {
        const auto isUploaded = [&](const MatrixToJudge& toJudge) {
            return toJudge.isWhole && toJudge.found.storage != cpp::Storage::Library && toJudge.found.isKnown() &&
                   toJudge.found.numbers == upload.matrix.numbers;
        };
        const MatrixOrder order = upload.transposes ? MatrixOrder::Rows : MatrixOrder::Columns;
        // The shader of a whole program may multiply row vectors.
        const bool isSure = traits_.isExcerpt || orderByShape(upload.matrix.numbers) == order;
        if (isSure && upload.isFlagKnown && upload.matrix.isKnown() &&
            std::any_of(matricesToJudge_.begin(), matricesToJudge_.end(), isUploaded))
            order_ = order;
    }
    order_ = request_.order ? request_.order : order_;
}

void CodeReviewer::list() {
    std::size_t cameras = 0;
    std::size_t others = 0;
    for (const MatrixToJudge& toJudge : matricesToJudge_) {
        ReviewedMatrix& matrix =
            review_.matrices.emplace_back(ReviewedMatrix{toJudge.name, toJudge.found.line, toJudge.kind});
        matrix.isWhole = toJudge.isWhole;
        matrix.isFromTrial = toJudge.found.isInTrial;
        matrix.viewing = base_;
        if (!toJudge.found.isKnown()) {
            blameUnknown(toJudge, matrix);
        } else if (matrix.isWhole && ++(isCamera(toJudge.kind) ? cameras : others) > mostJudged &&
                   toJudge.name != request_.name) {
            matrix.unknownLine = matrix.line;
            matrix.whyUnknown =
                tr("viewlab judges at most {} matrices of a kind. Ask for this one by its name.", mostJudged);
            run_.skipped.try_emplace(matrix.line, cpp::Span{0, 0, matrix.line}, plainText(matrix.whyUnknown));
        } else if (matrix.isWhole) {
            judge(toJudge, matrix);
        } else {
            const PrintedMatrix numbers = numbersOf(toJudge.found);
            const Mat4 read = inOrder(numbers.asColumns, numbers.order.value_or(usualOrderOf(toJudge.found)));
            matrix.matrix = read;
            matrix.behaviour = sentences(
                {tr("A step on the way."),
                 isAffine(read) ? behaviourOf(read, numbers.slack, MatrixKind::Model, base_) : tr("It changes $w$.")});
        }
        if (!matrix.matrix)
            matrix.behaviour = tr("It cannot be worked out. {}: {}",
                                  escapeMarkup(program_.files.leadingLineName(matrix.unknownLine)), matrix.whyUnknown);
        if (const cpp::Steps* steps = toJudge.found.isKnown() ? run_.stepsOf(toJudge.found.numbers) : nullptr)
            matrix.steps = *steps;
    }
}

void CodeReviewer::addNotes() {
    std::set<int> unreadable;
    visitProgram(std::as_const(program_), [&](const cpp::Statement& statement) {
        if (!statement.words.empty())
            unreadable.insert(statement.span.line);
    });
    std::set<int> fullWidth;
    for (const cpp::Token& token : cpp::scan(program_.source))
        if (token.kind == cpp::TokenKind::Sign && !unreadable.contains(token.span.line) &&
            columnsOf(program_.textOf(token.span)) > token.text.size())
            fullWidth.insert(token.span.line);
    for (const auto& [lines, what] :
         {std::pair(unreadable, tr("Not read as C++")),
          {fullWidth, tr("Full-width punctuation that a compiler refuses, read here as the plain sign")},
          {program_.linesWithoutSemicolon, tr("No semicolon at the end")}})
        if (!lines.empty()) {
            const std::string first = escapeMarkup(program_.files.lineName(*lines.begin()));
            // In a whole program, which has been compiled, it is viewlab that cannot read them.
            (traits_.isExcerpt || traits_.isHomework ? review_.warnings : review_.notes)
                // Translators: what is amiss, the first line where it is, and how many other lines are like that.
                .push_back(lines.size() > 1 ? tr("{}: {}, and {} more.", what, first, lines.size() - 1)
                                            : trIn("what is amiss, and where", "{}: {}.", what, first));
        }
    for (const cpp::Remark& remark : run_.remarks)
        if (remark.kind == cpp::RemarkKind::Assumption)
            review_.notes.push_back(escapeMarkup(remark.text));
        else if (remark.kind == cpp::RemarkKind::AbsOfFloat)
            review_.notes.push_back(escapeMarkup(
                tr("{}: {} Write std::abs or fabs.", program_.files.leadingLineName(remark.span.line), remark.text)));
    if (expectsRadians_ && argumentConventions_.empty())
        review_.notes.emplace_back(tr("Its angles go to GLM as they come, so it wants radians, and was given them."));
    for (const auto& [name, numbers] : request_.values)
        if (program_.mentions(name.substr(0, name.find_first_of("[(.-"))))
            review_.blanks.push_back({name, true});
        else if (request_.kind == PasteKind::Code)
            review_.notes.push_back(escapeMarkup(tr("The code does not use {}, so its value has no effect.", name)));
    std::stable_sort(review_.blanks.begin(), review_.blanks.end(),
                     [](const Blank& a, const Blank& b) { return a.name < b.name; });
    review_.blanks.erase(std::unique(review_.blanks.begin(), review_.blanks.end(),
                                     [](const Blank& a, const Blank& b) { return a.name == b.name; }),
                         review_.blanks.end());
    review_.skipped = run_.skipped;
    for (const auto& file : program_.leftOut)
        review_.skipped[file.first.line] = file;
    review_.margin = run_.margin;
    review_.names = run_.names;
    review_.idleLines = program_.directives.idleLines;
    if (review_.matrices.empty() && review_.error.empty())
        review_.error =
            tr("No 4×4 matrix comes of this code. Paste the lines that make one, with the functions and types "
               "that they use.");
}

Review CodeReviewer::review() {
    review_.isCode = true;
    run_ = cpp::run(program_, optionsFor(request_.viewing));
    chooseArgumentConventions();
    if (!argumentConventions_.empty() || expectsRadians_)
        run_ = cpp::run(program_, optionsFor(request_.viewing));
    if (!run_.ledger.lostFractions.empty())
        runWithRealDivisions();
    matricesToJudge_ = matricesToJudge(program_, run_, request_.name, request_.which);
    preferTrialsOfStatedCamera();
    chooseOrders();
    chooseConvention();
    list();
    judgeProductsOfCode();
    findProductsByName();
    findFaultsOfArguments();
    findDroppedResults();
    findLostFractions();
    for (std::size_t i = 0; i < matricesToJudge_.size(); ++i)
        if (ReviewedMatrix& matrix = review_.matrices[i]; matrix.isWhole && matrix.diagnosis)
            blameLine(matricesToJudge_[i], matrix, tryRevealingCamera(matricesToJudge_[i], matrix));
    withdrawChangesThatLeaveFaults();
    findFaultsAround();
    findFaultsInDrawing();
    for (std::size_t i = 0; i < matricesToJudge_.size(); ++i)
        if (const auto original = matricesToJudge_[i].sameAs) {
            ReviewedMatrix& copy = review_.matrices[i] = review_.matrices[*original];
            copy.name = matricesToJudge_[i].name;
            copy.line = matricesToJudge_[i].found.line;
            copy.isWhole = false;
        }
    addNotes();
    return std::move(review_);
}

} // namespace viewlab
