// Loops: those that are run to their end, those that wait for events, and those whose end cannot be followed.

#include "base/limits.hpp"
#include "diagnose/cpp/evaluator.hpp"
#include "diagnose/cpp/words.hpp"
#include "text/translation.hpp"

#include <utility>

namespace viewlab::cpp {
namespace {

bool isOrdering(const Expression& test) {
    return test.form == Form::Binary && test.op >= Operator::Less && test.op <= Operator::GreaterOrEqual;
}

/// As opposed to one that counts, or goes through a file or a list.
bool waitsForEvents(const Program& program, const Statement& loop) {
    bool counts = loop.value.sign == "--" || loop.step.form != Form::Missing;
    visitExpression(loop.value, [&](const Expression& part) { counts = counts || isOrdering(part); });
    return !counts && containsAny(lowerCase(program.textOf(loop.span)),
                                  {"event", "swapb", "message", "key", "close", "quit", "run", "window", "render",
                                   "draw", "frame", "display", "update", "open"});
}

/// Such as `true`, `!done` or `app.isRunning`.
bool isFlag(const Expression& test) {
    return test.sign == "!" || test.form == Form::Member ? isFlag(test.parts[0])
                                                         : test.form <= Form::Literal || test.form == Form::Name;
}

} // namespace

/// Each gets a share of what is left, so that many costly ones still leave steps for the rest.
long Evaluator::allowance() const {
    return (limits::codeSteps - memory.stepsTaken) / 10;
}

void Evaluator::repeatUncertain(const Number& cause, const std::function<void()>& round) {
    const int older = memory.top();
    int lowest = memory.lowestLost;
    const UncertainBranch before = memory.uncertainBranch;
    do {
        memory.lowestLost = older;
        memory.uncertainBranch = {memory.top(), cause};
        round();
        lowest = std::min(lowest, memory.lowestLost);
    } while (memory.lowestLost < older);
    memory.lowestLost = lowest;
    restore(before);
}

void Evaluator::skipRounds(const Statement& loop, const Number& cause) {
    bool mayEnd = false;
    const long callsBefore = unknownCalls_ + givenUp_;
    const bool wasCertain = isCertain();
    repeatUncertain(cause, [&] {
        const Flow flow = execute(loop.parts[0]);
        if (flow == Flow::Return)
            mayHaveReturned(cause);
        memory.uncertainBranch = {memory.top(), cause};
        for (const Expression* part : {&loop.step, &loop.value})
            if (part->form != Form::Missing && part != &loop.value)
                evaluate(*part);
            else if (part->form != Form::Missing)
                if (const Number test = truthOf(*part); !test.isKnown() || test.value == 0)
                    mayEnd = true;
    });
    // The condition holds whatever the rounds change, and there is no other way out.
    if (wasCertain && !mayEnd && callsBefore == unknownCalls_ + givenUp_ && !holdsAny(loop, Action::Break, "break") &&
        !holdsAny(loop, Action::Return, "return") && !containsAny(program.source, {"volatile", "thread", "signal"})) {
        memory.ledger.line = loop.span.line;
        throw Halt{tr("This loop will never end: nothing in it changes its condition."), true};
    }
}

Evaluator::Flow Evaluator::inLoop(const std::function<Flow()>& rounds) {
    const UncertainBranch before = memory.uncertainBranch;
    const auto outerExit = std::exchange(mayHaveLeftLoop_, std::nullopt);
    const double outerRounds = roundsAround_;
    const auto leave = [&] {
        roundsAround_ = outerRounds;
        --loops_;
        --openGl.loops;
        restore(before);
        return std::exchange(mayHaveLeftLoop_, outerExit);
    };
    ++loops_;
    ++openGl.loops;
    Flow flow = Flow::Onwards;
    try {
        flow = rounds();
    } catch (...) {
        leave();
        throw;
    }
    const std::optional<Number> mayHaveLeft = leave();
    if (flow == Flow::Return && mayHaveLeft)
        mayHaveReturned(*mayHaveLeft);
    return flow == Flow::Return && !mayHaveLeft ? flow : Flow::Onwards;
}

Number Evaluator::tooLong(const Statement& loop) {
    const Reason why(phrase("The loop takes too many steps to follow, so what it changes is unknown."));
    skip(loop.span, why);
    return memory.ledger.unknown({UnknownKind::Other, why, "", loop.span.line});
}

Evaluator::Flow Evaluator::executeLoop(const Statement& loop) {
    if (loop.action == Action::For) {
        execute(loop.parts[1]);
        run_.margin.erase(loop.span.line); // a counter's first value tells nothing
    }
    return inLoop([&] { return executeRounds(loop); });
}

Evaluator::Flow Evaluator::executeRounds(const Statement& loop) {
    const UncertainBranch before = memory.uncertainBranch;
    const long callsBefore = unknownCalls_;
    const long pollsBefore = openGl.window.polls;
    const long start = memory.stepsTaken;
    // The rounds of the loops around it share the steps, but each may have a product of matrices.
    const double outerRounds = roundsAround_;
    const double allowed = std::min<double>(allowance(), std::max(allowance() / outerRounds, 5000.0));
    const bool runsToItsEnd =
        isOrdering(loop.value) && !holdsAny(loop, Action::Break, "break") && !holdsAny(loop, Action::Return, "return");
    double firstGap = 0;
    Flow flow = Flow::Onwards;
    for (int round = 0; flow != Flow::Break && flow != Flow::Return; ++round) {
        const bool isTested = loop.value.form != Form::Missing && (round > 0 || loop.action != Action::DoWhile);
        const long callsBeforeTest = unknownCalls_;
        const Number condition = isTested ? truthOf(loop.value) : Number{1};
        if (condition.isKnown() && condition.value == 0)
            break;
        const bool isOpenEnded =
            !condition.isKnown() || mayHaveLeftLoop_ || (unknownCalls_ > callsBefore && isFlag(loop.value));
        const bool polls = openGl.window.polls > pollsBefore && loop.step.form == Form::Missing &&
                           (isFlag(loop.value) || unknownCalls_ > callsBeforeTest);
        const bool drawsFrames = polls || (isOpenEnded && waitsForEvents(program, loop));
        if (drawsFrames && round > 0) { // the first is the one that can be known
            assume(loop.span, phrase("Of the loop, only the first frame is run."));
            return Flow::Onwards;
        }
        // How far the two sides of the comparison have come tells how many steps the whole loop would take.
        firstGap = round == 0 ? lastGap_ : firstGap;
        if (runsToItsEnd && loop.step.sign == "++" && condition.isKnown())
            roundsAround_ = outerRounds * std::max(firstGap, 1.0);
        const double share = runsToItsEnd && round > 1 && lastGap_ < firstGap ? 1 - lastGap_ / firstGap : 1;
        const bool isTooLong = round > 0 && static_cast<double>(memory.stepsTaken - start) > share * allowed;
        if (!drawsFrames && (!condition.isKnown() || isTooLong)) {
            skipRounds(loop, condition.isKnown() ? tooLong(loop) : condition);
            return Flow::Onwards;
        }
        flow = execute(loop.parts[0]);
        if (loop.step.form != Form::Missing && flow != Flow::Break && flow != Flow::Return) {
            const UncertainBranch inBody = memory.uncertainBranch;
            restore(before); // the counter stays known while the loop runs
            evaluate(loop.step);
            memory.uncertainBranch = inBody;
        }
    }
    if (mayHaveLeftLoop_ && !waitsForEvents(program, loop)) // it may have ended in another round
        skipRounds(loop, Number(*mayHaveLeftLoop_));
    return flow;
}

Evaluator::Flow Evaluator::executeForEach(const Statement& loop) {
    const Value range = operand(loop.value);
    std::optional<Values> items; // braces hold copies
    if (const Values* written = itemsOf(range))
        for (Value& item : items.emplace(*written))
            item = copiedFromVariable(decayed(item));
    const Declarator& variable = loop.variables.front();
    const auto round = [&](const Value& item) {
        return Scope(*this).run([&] {
            const bool isCopy = !variable.type.isReference && !item.is(TypeKind::Unknown);
            add({&variable,
                 !isCopy
                     ? (item.is(TypeKind::Unknown) || variable.type.word == "auto"
                            ? item
                            : converted(item, typeOf(variable.type)))
                     : copiedFromVariable(variable.type.word == "auto" ? item : converted(item, typeOf(variable.type))),
                 false});
            return execute(loop.parts[0]);
        });
    };
    // The rounds that are left are run with an item of which nothing is known.
    const auto skipTheRest = [&](const Number& cause) {
        repeatUncertain(cause, [&] {
            const Value item = memory.unknown(cause);
            memory.opaqueValueOf(item).remembers = false;
            if (!variable.type.isConst || range.is(TypeKind::Unknown) ||
                (range.type->element && range.type->element->is(TypeKind::Pointer)))
                mayReach(item, {range.type, range.address, range.number});
            if (round(item) == Flow::Return)
                mayHaveReturned(cause);
        });
        return Flow::Onwards;
    };
    return inLoop([&] {
        if (range.is(TypeKind::Vector) && !memory.read(range).isKnown())
            return skipTheRest(memory.read(range));
        if (range.is(TypeKind::Unknown))
            return skipTheRest(dependenceOn(range));
        if (!items && !range.is(TypeKind::Array) && !range.is(TypeKind::Vector))
            throw Stuck{tr("What it goes through is not known."), false, dependenceOn(range)};
        const int count = items ? static_cast<int>(items->size()) : memory.lengthOf(range);
        const long start = memory.stepsTaken;
        const long allowed = allowance();
        for (int i = 0; i < count; ++i) {
            if (i > 0 && (memory.stepsTaken - start) / i > allowed / count)
                return skipTheRest(tooLong(loop));
            const Flow flow = round(items ? (*items)[i] : memory.element(range, i));
            if (flow == Flow::Break || flow == Flow::Return) {
                if (mayHaveLeftLoop_)
                    skipTheRest(Number(*mayHaveLeftLoop_));
                return flow;
            }
        }
        return Flow::Onwards;
    });
}

} // namespace viewlab::cpp
