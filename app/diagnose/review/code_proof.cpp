// Whether a difference is a fault. Programs make odd matrices on purpose: a sky's view, a camera's pose, a y that is
// turned round for the window. So a difference is blamed only where no right program would have it.

#include "diagnose/cpp/scanner.hpp"
#include "diagnose/cpp/words.hpp"
#include "diagnose/review/code_reviewer.hpp"
#include "text/text.hpp"

#include <numbers>

namespace viewlab {
namespace {

using cpp::containsAny;
using cpp::isAmong;

/// The rest of a whole program can make up for each of these, and then it is that program's own convention.
bool mayBeOwnConvention(std::string_view id) {
    return containsAny(id, {"negated", "flip", "handedness", "depth-r", "depth-not", "far-", "-sign", "w-row"}) ||
           isAmong(id, {"other-convention",
                        "cross-order",
                        "one-entry",
                        "wrong-axis",
                        "squish-missing",
                        "gaze-as-target",
                        "target-ignored",
                        "target-as-eye",
                        "rotation-missing",
                        "translation-missing",
                        "not-inverted",
                        "inverted",
                        "rotation-not-transposed",
                        "transposed",
                        "still-identity",
                        "all-zero",
                        "step-missing",
                        "step-twice",
                        "product-order",
                        "pixel-centre-shift",
                        "size-minus-one",
                        "axis-not-normalised",
                        "aspect-inverted",
                        "eye-target-swapped",
                        "translation-in-last-row"});
}

/// The identity with w = 1 − z / c. Its eye stands at z = c, so the view that goes with it centres on the target.
bool isPinholeProjection(const MatrixToJudge& toJudge) {
    const Mat4& m = toJudge.found.numbers;
    return toJudge.found.isKnown() && glm::dmat3(m) == glm::dmat3(1) && m[3][3] == 1 &&
           (m[2][3] == 0) != (m[3][2] == 0) && toJudge.kind == MatrixKind::Projection;
}

} // namespace

bool CodeReviewer::isSurelyUnintended(const MatrixToJudge& toJudge, const Explanation& causes) const {
    const cpp::Call* call = toJudge.call;
    // Variables and an object's fields that are named like a camera's need not be all that the matrix is made of.
    const bool isPromised = call && call->function && call->result && !call->function->parameters.empty();
    const bool isAdjusted = call && call->result && call->result->numbers != toJudge.found.numbers;
    const bool isAskedAbout = traits_.isExcerpt || (traits_.isHomework && isPromised);
    const std::string name = plainName(call ? call->name : toJudge.name);
    const auto mayBeMeant = [&](const Cause& cause) {
        const std::string_view id = cause.id;
        if (id == "pi-rounded" || (id == "view-multiplied-in" && !traits_.isHomework) ||
            (id == "transposed" && traits_.transposes) || (id == "one-entry" && isAdjusted))
            return true;
        if (isAmong(id, {"not-inverted", "inverted", "rotation-not-transposed"}) && traits_.inverts &&
            !containsAny(name, {"view"}))
            return true;
        if (id == "target-as-eye" && std::any_of(matricesToJudge_.begin(), matricesToJudge_.end(), isPinholeProjection))
            return true;
        if (isAmong(id, {"translation-missing", "rotation-missing"}) && toJudge.kind == MatrixKind::View &&
            (!isPromised || containsAny(name, {"sky", "rot", "orient", "basis"})))
            return true;
        return !isAskedAbout && mayBeOwnConvention(id);
    };
    if (causes.empty())
        return isAskedAbout && !isAdjusted;
    if (!isAskedAbout && (!isPromised || causes.size() > 1))
        return false;
    return !std::all_of(causes.begin(), causes.end(), mayBeMeant) && (call || !isMadeByLibrary(run_, toJudge.found));
}

bool CodeReviewer::isSurelyMisshapen(const MatrixToJudge& toJudge, const Explanation& causes) const {
    if (hasCause(causes, "not-finite"))
        return !mayLackSetup(toJudge);
    if (hasCause(causes, "all-zero"))
        return !mayLackSetup(toJudge) || (toJudge.isUsed && startsAsZero(program_, run_, toJudge.found));
    if (hasCause(causes, "still-identity") || hasCause(causes, "view-multiplied-in") ||
        (hasCause(causes, "transposed") && traits_.transposes))
        return false;
    return traits_.isExcerpt && !isMadeByLibrary(run_, toJudge.found) && !(toJudge.found.isInTrial && !toJudge.call);
}

bool CodeReviewer::mayLackSetup(const MatrixToJudge& toJudge) const {
    const cpp::Call* call = toJudge.call;
    const auto isSet = [](const cpp::Argument& argument) {
        return std::any_of(argument.numbers.begin(), argument.numbers.end(), [](double x) { return x != 0; });
    };
    const bool restsOnOurArguments = call && call->isTrial && !call->function->parameters.empty() && call->result &&
                                     (traits_.isExcerpt || traits_.isHomework) &&
                                     std::any_of(call->arguments.begin(), call->arguments.end(), isSet);
    const std::set<int>& clock = run_.drawing.clockLines;
    const std::set<int> lines = clock.empty() ? clock : linesFeeding(run_, toJudge.found);
    const bool restsOnClock = std::any_of(lines.begin(), lines.end(), [&](int line) { return clock.contains(line); });
    return restsOnClock || ((run_.hasUnrunFunctions || !traits_.isExcerpt) && !restsOnOurArguments);
}

bool CodeReviewer::isSurelyUnset(const MatrixToJudge& toJudge, const cpp::UnknownReason& reason) const {
    // A field or a global one may be set by code that was not run, and one that is only declared does no harm.
    const auto declaresIt = [&](const cpp::Statement& statement) {
        return std::any_of(statement.variables.begin(), statement.variables.end(),
                           [&](const cpp::Declarator& variable) { return variable.span.line == reason.line; });
    };
    const bool isGlobal = std::any_of(program_.statements.begin(), program_.statements.end(), declaresIt);
    const bool isLocal = !reason.name.empty() && reason.size <= 16 && !isGlobal;
    const auto isSet = [&](int origin) { return run_.ledger.sourcesOf({origin}).unknownReasons.empty(); };
    const std::array<int, 16>& origins = toJudge.found.origins;
    if (toJudge.found.storage == cpp::Storage::Flat && !toJudge.isUsed &&
        std::none_of(origins.begin() + 9, origins.end(), isSet))
        return false; // sixteen floats may hold a 3×3 matrix
    const bool isComputedWith = toJudge.isUsed || toJudge.isResult || !linesFeeding(run_, toJudge.found).empty();
    return isComputedWith && (isLocal || !mayLackSetup(toJudge));
}

bool CodeReviewer::mayHaveGrownWithTime(const cpp::FoundMatrix& found, double radians) const {
    if (std::abs(radians) <= 2 * std::numbers::pi)
        return false;
    const std::string text = lowerCase(join(textsFeeding(program_, run_, found), "\n"));
    const std::vector<cpp::Token> tokens = cpp::scan(text);
    const auto isTheAngle = [&](const cpp::Token& token) {
        const auto number = token.kind == cpp::TokenKind::Number ? cpp::readLiteral(token.text) : std::nullopt;
        return number && std::abs(number->value - std::abs(radians)) < 1e-3;
    };
    return containsAny(text, {"time", "second", "speed", "elapsed"}) &&
           std::none_of(tokens.begin(), tokens.end(), isTheAngle);
}

bool CodeReviewer::isAlwaysCalledWithZero(const cpp::Function& function) const {
    bool isCalled = false;
    for (const cpp::Call& call : run_.calls) {
        if (call.function != &function || call.isInTrial)
            continue;
        isCalled = true;
        const std::vector<cpp::Token> tokens = cpp::scan(program_.textOf(call.site));
        const auto mayChange = [&](const cpp::Token& token) { return traits_.changedNames.contains(token.text); };
        if (angleOf(call) != 0 || std::any_of(tokens.begin(), tokens.end(), mayChange))
            return false;
    }
    return isCalled && !isStated(MatrixKind::Projection) && !isStated(MatrixKind::View);
}

} // namespace viewlab
