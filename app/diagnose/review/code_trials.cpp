// A function that nothing calls is called by us. This settles what it is given.

#include "diagnose/cpp/words.hpp"
#include "diagnose/review/code_reviewer.hpp"

#include <climits>
#include <numbers>

namespace viewlab {
namespace {

constexpr std::size_t mostSettled = 16;
constexpr long mostStepsToSettle = 20'000;

} // namespace

cpp::RunOptions CodeReviewer::optionsFor(const Viewing& viewing) const {
    const auto bind = [this, viewing](const cpp::Function& function, const std::string& parameter, int size) {
        const auto settled = argumentConventions_.find(function.name);
        const std::vector<ArgumentConventions> possible = argumentConventionsFor(function);
        const bool mayWantRadians = !request_.unit && !cpp::containsAny(plainName(parameter), {"deg"});
        return argumentFor(function, parameter, size, viewing, request_.modelIsGiven ? request_.model : Sequence(),
                           settled != argumentConventions_.end() ? settled->second
                           : expectsRadians_ && mayWantRadians   ? ArgumentConventions{true}
                                                                 : possible.front());
    };
    return {.given = request_.values,
            .bind = bind,
            .triesCalledToo = request_.modelIsGiven || isStated(MatrixKind::View) || isStated(MatrixKind::Projection) ||
                              isStated(MatrixKind::Viewport)};
}

std::vector<ArgumentConventions> CodeReviewer::argumentConventionsFor(const cpp::Function& function) const {
    std::optional<AngleUnit> unit = request_.unit;
    if (traits_.isHomework && cpp::isAmong(function.name, {"get_projection_matrix", "get_model_matrix"}))
        unit = AngleUnit::Degrees;
    std::set<bool> areDegrees; // for each of the code's own calls. An angle of 0 says nothing.
    for (const cpp::Call& call : run_.calls)
        if (const auto angle = call.function == &function && !call.isInTrial ? angleOf(call) : std::nullopt;
            angle && *angle != 0)
            areDegrees.insert(std::abs(*angle) > 2 * std::numbers::pi);
    if (areDegrees == std::set{true})
        unit = AngleUnit::Degrees;
    std::vector<ArgumentConventions> possible = possibleArgumentConventions(function);
    const auto isOtherUnit = [&](const ArgumentConventions& one) {
        return unit && one.wantsRadians != (unit == AngleUnit::Radians);
    };
    if (!std::all_of(possible.begin(), possible.end(), isOtherUnit))
        std::erase_if(possible, isOtherUnit);
    return possible;
}

bool CodeReviewer::isOurAngle(double angle) const {
    for (const double ours : {request_.viewing.fieldOfView().degrees, trialDegrees})
        for (const double converted : {glm::degrees(ours), ours, glm::radians(ours), glm::radians(glm::radians(ours))})
            if (std::abs(std::abs(angle) / converted - 1) < 1e-5)
                return true;
    return false;
}

/// Where that is open, a function gets degrees or radians, whichever makes more sense of its result.
void CodeReviewer::chooseArgumentConventions() {
    // Where GLM gets our own degrees untouched, whoever calls the function must give it radians.
    for (const cpp::Call& call : run_.calls)
        if (const auto angle = call.isInTrial && !call.function ? angleOf(call) : std::nullopt)
            expectsRadians_ |= call.name.find("glu") == std::string::npos && *angle > std::numbers::pi &&
                               isOurAngle(*angle) && !cpp::readLiteral(call.arguments[0].text);
    for (const cpp::Turn& turn : run_.turns)
        expectsRadians_ |=
            turn.isInTrial && !request_.modelIsGiven && std::abs(glm::radians(turn.step.amount) - trialDegrees) < 1e-4;
    std::size_t tried = 0;
    for (const cpp::Call& call : run_.calls) {
        const auto kind = kindOf(call);
        if (!call.isTrial || !call.result || !kind || possibleArgumentConventions(*call.function).size() < 2)
            continue;
        const std::vector<ArgumentConventions> possible = argumentConventionsFor(*call.function);
        const bool convertsDegrees =
            cpp::containsAny(program_.textOf(call.function->span), {"180", "360", "0.017", "PI", "rad", "Rad", "RAD"});
        std::pair best(INT_MAX, possible.front());
        for (std::size_t i = 0; i < possible.size() && possible.size() > 1 && best.first > 0 && tried < mostSettled;
             ++i) {
            argumentConventions_[call.name] = possible[i];
            cpp::RunOptions options = optionsFor(request_.viewing);
            options.only = call.function;
            options.keepsNotes = false;
            options.mostSteps = mostStepsToSettle;
            const cpp::Run trial = cpp::run(program_, options);
            const cpp::Call* again = counterpartIn(trial, call);
            if (!again || !again->result || !again->result->isKnown())
                continue;
            const cpp::FoundMatrix& found = *again->result;
            ReviewedMatrix model;
            int cost = unexplainedCost;
            if (kind == MatrixKind::Model && judgeModel({found, *kind, true, true, again}, model, numbersOf(found)) &&
                model.diagnosis)
                cost = explanationCost(*model.diagnosis);
            for (const Viewing& base : isCamera(*kind) ? possibleConventions(again) : std::vector<Viewing>())
                if (cost > 0)
                    cost = std::min(cost,
                                    bestFit(numbersOf(found), *kind, camerasFor(found, *kind, again, base), base).cost);
            const bool prefersRadians = expectsRadians_ || (cost >= unexplainedCost && !convertsDegrees);
            if (cost < best.first || (cost == best.first && prefersRadians && possible[i].wantsRadians))
                best = {cost, possible[i]};
        }
        ++tried;
        argumentConventions_[call.name] = best.second;
    }
}

} // namespace viewlab
