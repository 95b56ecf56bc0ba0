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

constexpr std::size_t mostJudged = 16;

} // namespace

CodeReviewer::CodeReviewer(const std::string& source, const ReviewRequest& request)
    : request_(request), program_(cpp::parse(source)), base_(request.viewing) {}

cpp::RunOptions CodeReviewer::optionsFor(const Viewing& viewing) const {
    return {request_.values, [this, viewing](const cpp::Function& function, const std::string& parameter, int size) {
                const auto conventions = argumentConventions_.find(function.name);
                return argumentFor(function, parameter, size, viewing,
                                   request_.modelIsGiven ? request_.model : Sequence(),
                                   conventions != argumentConventions_.end() ? conventions->second
                                   : expectsRadians_                         ? ArgumentConventions{true}
                                                     : possibleArgumentConventions(function).front());
            }};
}

/// A function that nothing calls gets degrees or radians, whichever makes more sense of its result.
void CodeReviewer::chooseArgumentConventions() {
    // Where GLM gets our own degrees untouched, whoever calls the function must give it radians.
    const auto isOurs = [&](double angle) {
        return std::abs(angle / request_.viewing.fieldOfView().degrees - 1) < 1e-6;
    };
    const bool hasTrials =
        std::any_of(run_.calls.begin(), run_.calls.end(), [](const cpp::Call& call) { return call.isTrial; }) ||
        program_.statements.empty();
    for (const cpp::Call& call : run_.calls)
        expectsRadians_ |= hasTrials && !call.function && call.name.find("glu") == std::string::npos &&
                           call.arguments[0].name == "fovy" && !call.arguments[0].numbers.empty() &&
                           isOurs(call.arguments[0].numbers[0]) && !cpp::readLiteral(call.arguments[0].text);
    for (const cpp::Steps& product : run_.products)
        expectsRadians_ |= hasTrials && !request_.modelIsGiven &&
                           std::abs(glm::radians(product.steps.back().amount) - trialDegrees) < 1e-4;
    std::size_t tried = 0;
    for (const cpp::Call& call : run_.calls) {
        const auto kind = kindOf(call);
        if (!call.isTrial || !call.result || !kind || possibleArgumentConventions(*call.function).size() < 2 ||
            run_.steps > 20'000 || ++tried > mostJudged)
            continue;
        std::pair best(INT_MAX, ArgumentConventions());
        for (const ArgumentConventions& conventions : possibleArgumentConventions(*call.function)) {
            argumentConventions_[call.name] = conventions;
            cpp::RunOptions options = optionsFor(request_.viewing);
            options.only = call.function;
            options.keepsNotes = false;
            const cpp::Run trial = best.first == 0 ? cpp::Run() : cpp::run(program_, options);
            const cpp::Call* again = counterpartIn(trial, call);
            if (!again || !again->result || !again->result->isKnown())
                continue;
            ReviewedMatrix model;
            int cost = unexplainedCost;
            if (kind == MatrixKind::Model &&
                judgeModel({*again->result, *kind, true, true, again}, model, numbersOf(*again->result)) &&
                model.diagnosis)
                cost = explanationCost(*model.diagnosis);
            for (const Viewing& base : kind == MatrixKind::Projection || kind == MatrixKind::View
                                           ? possibleConventions()
                                           : std::vector<Viewing>())
                if (cost > 0)
                    cost = std::min(cost, bestFit(numbersOf(*again->result), *kind,
                                                  camerasFor(*again->result, *kind, again, base), base)
                                              .cost);
            best = cost < best.first || (cost == best.first && expectsRadians_ && conventions.wantsRadians)
                       ? std::pair(cost, conventions)
                       : best;
        }
        argumentConventions_[call.name] = best.second;
    }
}

/// An upload says how the student's arrays are read. Else their shapes do, if they agree.
void CodeReviewer::chooseOrders() {
    int forColumns = 0;
    for (const MatrixToJudge& toJudge : matricesToJudge_)
        if (const auto order = orderByShape(toJudge.found.numbers);
            order && toJudge.isWhole && toJudge.found.isKnown() && toJudge.found.storage != cpp::Storage::Library)
            forColumns += order == MatrixOrder::Columns ? 1 : -1;
    if (forColumns != 0)
        order_ = forColumns > 0 ? MatrixOrder::Columns : MatrixOrder::Rows;
    for (const cpp::Upload& upload : run_.uploads)
        order_ = upload.transposes ? MatrixOrder::Rows : MatrixOrder::Columns;
    order_ = request_.order ? request_.order : order_;
}

void CodeReviewer::list() {
    std::size_t judged = 0;
    for (const MatrixToJudge& toJudge : matricesToJudge_) {
        ReviewedMatrix& matrix =
            review_.matrices.emplace_back(ReviewedMatrix{toJudge.found.name, toJudge.found.line, toJudge.kind});
        matrix.isWhole = toJudge.isWhole && ++judged <= mostJudged;
        matrix.viewing = base_;
        if (!toJudge.found.isKnown()) {
            blameUnknown(toJudge, matrix);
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
        if (!lines.empty())
            // Translators: what is amiss, the first line where it is, and how many other lines are like that.
            review_.warnings.push_back(lines.size() > 1
                                           ? tr("{}: line {}, and {} more.", what, *lines.begin(), lines.size() - 1)
                                           : tr("{}: line {}.", what, *lines.begin()));
    for (const cpp::Remark& remark : run_.remarks)
        if (remark.kind == cpp::RemarkKind::Assumption)
            review_.notes.push_back(escapeMarkup(remark.text));
        else if (remark.kind == cpp::RemarkKind::AbsOfFloat)
            review_.notes.push_back(
                escapeMarkup(tr("Line {}: {} Write std::abs or fabs.", remark.span.line, remark.text)));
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
    if (review_.matrices.empty())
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
    for (const cpp::Argument& value : (withRealDivisions_ ? *withRealDivisions_ : run_).values)
        if (value.name.size() > 1)
            outerValues_.arguments.push_back(value);
    matricesToJudge_ = matricesToJudge(run_, request_.name, request_.which);
    chooseOrders();
    chooseConvention();
    list();
    judgeProducts(review_.matrices);
    findDroppedResults();
    findLostFractions();
    for (std::size_t i = 0; i < matricesToJudge_.size(); ++i)
        if (ReviewedMatrix& matrix = review_.matrices[i]; matrix.isWhole && matrix.diagnosis)
            blameLine(matricesToJudge_[i], matrix, tryRevealingCamera(matricesToJudge_[i], matrix));
    findFaultsAround();
    findFaultsInDrawing();
    for (std::size_t i = 0; i < matricesToJudge_.size(); ++i)
        if (const auto original = matricesToJudge_[i].sameAs) {
            ReviewedMatrix& copy = review_.matrices[i] = review_.matrices[*original];
            copy.name = matricesToJudge_[i].found.name;
            copy.line = matricesToJudge_[i].found.line;
            copy.isWhole = false;
        }
    addNotes();
    return std::move(review_);
}

} // namespace viewlab
