// Statements: branches and loops, also where their condition is unknown.

#include "base/limits.hpp"
#include "diagnose/cpp/evaluator.hpp"
#include "text/translation.hpp"

#include <utility>

namespace viewlab::cpp {
namespace {

bool holdsAny(const Statement& whole, std::initializer_list<Action> actions) {
    bool found = false;
    visitStatements(whole, [&](const Statement& statement) {
        found = found || std::find(actions.begin(), actions.end(), statement.action) != actions.end();
    });
    return found;
}

/// As opposed to one that waits for a window to close or for a key.
bool counts(const Statement& loop) {
    bool compares = loop.value.sign == "--";
    visitExpression(loop.value, [&](const Expression& part) {
        compares = compares || (part.op >= Operator::Less && part.op <= Operator::GreaterOrEqual);
    });
    return compares || loop.step.form != Form::Missing;
}

} // namespace

Evaluator::Deeper::Deeper(Evaluator& evaluator) : depth_(evaluator.depth_) {
    evaluator.memory.spend(1);
    if (depth_ >= 2 * limits::codeNesting)
        throw Halt{tr("Its calls and brackets nest more than {} deep.", 2 * limits::codeNesting)};
    ++depth_;
}

Evaluator::Flow Evaluator::execute(const Statement& statement) {
    const Deeper deeper(*this);
    const int outerLine = std::exchange(memory.ledger.line, statement.span.line);
    Flow flow = Flow::Onwards;
    try {
        flow = perform(statement);
    } catch (const Stuck& stuck) {
        memory.ledger.line = statement.span.line;
        giveUpOn(statement, stuck);
        flow = statement.action == Action::Return ? Flow::Return : Flow::Onwards;
    }
    memory.ledger.line = outerLine;
    return flow;
}

Evaluator::Flow Evaluator::perform(const Statement& statement) {
    switch (statement.action) {
    case Action::Block:
        return Scope(*this).run([&] { return executeAll(statement.parts); });
    case Action::Evaluate: {
        wholeStatement_ = &statement.value;
        const Value result = evaluate(statement.value);
        if (statement.value.form == Form::Call)
            noteDroppedResult(statement.value, result);
        return Flow::Onwards;
    }
    case Action::Declare:
        for (const Declarator& variable : statement.variables)
            declare(variable);
        return Flow::Onwards;
    case Action::If:
        return executeIf(statement);
    case Action::While:
    case Action::DoWhile:
    case Action::For:
        return Scope(*this).run([&] { return executeLoop(statement); });
    case Action::ForEach:
        return executeForEach(statement);
    case Action::Switch:
        return Scope(*this).run([&] { return executeSwitch(statement); });
    case Action::Break:
        return Flow::Break;
    case Action::Continue:
        return Flow::Continue;
    case Action::Return:
        executeReturn(statement);
        return Flow::Return;
    case Action::Unreadable:
        if (std::count(statement.words.begin(), statement.words.end(), "goto") > 0)
            throw Halt{tr("viewlab does not follow a goto."), false};
        throw Stuck{statement.complaint};
    default:
        return Flow::Onwards;
    }
}

Evaluator::Flow Evaluator::executeAll(const std::vector<Statement>& statements, std::size_t first) {
    for (std::size_t i = first; i < statements.size(); ++i)
        if (const Flow flow = execute(statements[i]); flow != Flow::Onwards)
            return flow;
    return Flow::Onwards;
}

void Evaluator::giveUpOn(const Statement& statement, const Stuck& stuck) {
    memory.spend(20 + (statement.span.end - statement.span.begin) / 8);
    const Number cause = stuck.cause.isKnown() ? memory.ledger.unknown(stuck.why) : stuck.cause;
    if (stuck.cause.isKnown())
        skip(statement.span, stuck.why);
    if (stuck.isMistake)
        remark(RemarkKind::Mistake, statement.span, stuck.why);
    std::vector<std::string> words;
    visitStatements(statement,
                    [&](const Statement& part) { words.insert(words.end(), part.words.begin(), part.words.end()); });
    const bool returns = holdsAny(statement, {Action::Return}) || std::count(words.begin(), words.end(), "return") > 0;
    const Expression& value = statement.value;
    // An assignment without a call in it changes only its left side, and a declaration nothing but itself.
    bool calls = false;
    const auto gather = [&](const Expression& part) {
        words.push_back(part.name.word);
        calls = calls || (part.form == Form::Call && functions_.contains(part.parts[0].name.word)) ||
                (&part != &value && (part.form == Form::Assignment || part.sign == "++" || part.sign == "--"));
    };
    visitExpressionsIn(statement, gather);
    const bool isAssignment = statement.action == Action::Evaluate && value.form == Form::Assignment;
    if (!calls && (isAssignment || statement.action == Action::Declare || statement.action == Action::Return))
        words.clear();
    for (const Expression* target = isAssignment ? &value : nullptr; target && !target->parts.empty();)
        words.push_back((target = &target->parts[0])->name.word);
    invalidateNamed(words, cause);
    for (const Declarator& variable : statement.variables) {
        const std::vector<Variable>& scope = scopes_ == 0 ? globals_ : locals_;
        if (!scope.empty() && scope.back().declared == &variable)
            continue;
        const Type* type = memory.types.simple(TypeKind::Unknown);
        try {
            type = variable.type.extents.empty() || variable.type.extents[0].form != Form::Missing
                       ? typeOf(variable.type)
                       : type;
        } catch (const Stuck&) { // its type is what could not be evaluated
        }
        add({&variable, memory.allocate(type, cause)});
    }
    if (returns)
        mayHaveReturned(cause);
}

void Evaluator::mayHaveReturned(const Number& cause) {
    if (isOutermost()) // there it is the way out after an error
        return;
    frame().uncertainBranch = {frame().firstCell, cause};
    if (memory.uncertainBranch.below < frame().firstCell)
        memory.uncertainBranch = frame().uncertainBranch;
}

void Evaluator::executeUncertain(const Statement& statement, const Number& condition) {
    const UncertainBranch before = std::exchange(memory.uncertainBranch, {memory.top(), condition});
    const Flow flow = Scope(*this).run([&] { return execute(statement); });
    if (flow == Flow::Break || flow == Flow::Continue)
        mayHaveLeftLoop_ = condition;
    if (!mayHaveLeftLoop_)
        memory.uncertainBranch = before.below >= frame().uncertainBranch.below ? before : frame().uncertainBranch;
    if (flow == Flow::Return)
        mayHaveReturned(condition);
}

Evaluator::Flow Evaluator::executeIf(const Statement& statement) {
    const Number condition = truthOf(statement.value);
    if (!condition.isKnown()) {
        for (const Statement& branch : statement.parts)
            executeUncertain(branch, condition);
        return Flow::Onwards;
    }
    const std::size_t taken = condition.value != 0 ? 0 : 1;
    return taken < statement.parts.size() ? execute(statement.parts[taken]) : Flow::Onwards;
}

Evaluator::Flow Evaluator::executeLoop(const Statement& loop) {
    if (loop.action == Action::For) {
        execute(loop.parts[1]);
        run_.margin.erase(loop.span.line); // a counter's first value tells nothing
    }
    const Statement& body = loop.parts[0];
    const UncertainBranch before = memory.uncertainBranch;
    const auto outerExit = std::exchange(mayHaveLeftLoop_, std::nullopt);
    const int outerLoop = std::exchange(loopLine_, loop.span.line);
    const long callsBefore = unknownCalls_;
    Flow flow = Flow::Onwards;
    for (bool isFirst = true; flow != Flow::Break && flow != Flow::Return; isFirst = false) {
        const bool isTested = loop.value.form != Form::Missing && !(isFirst && loop.action == Action::DoWhile);
        const Number condition = isTested ? truthOf(loop.value) : Number{1};
        if (condition.isKnown() && condition.value == 0)
            break;
        if (!condition.isKnown() && counts(loop)) {
            std::vector<std::string> counters;
            visitExpression(loop.step, [&](const Expression& part) { counters.push_back(part.name.word); });
            invalidateNamed(counters, condition);
            executeUncertain(body, condition); // twice, as a second round may make more values unknown
            executeUncertain(body, condition);
            break;
        }
        // A loop that waits for events draws one frame after another. The first is the one that can be known.
        const bool waitsForEvents =
            !condition.isKnown() || mayHaveLeftLoop_ ||
            (unknownCalls_ > callsBefore && (loop.value.form <= Form::Literal || loop.value.form == Form::Name) &&
             !holdsAny(body, {Action::Break, Action::Return}));
        if (!isFirst && waitsForEvents && !counts(loop)) {
            assume(loop.span, phrase("Of the loop, only the first frame is run."));
            break;
        }
        flow = execute(body);
        if (loop.step.form != Form::Missing && flow != Flow::Break && flow != Flow::Return) {
            const UncertainBranch inBody = std::exchange(memory.uncertainBranch, before); // the counter must stay known
            evaluate(loop.step);
            memory.uncertainBranch = inBody;
        }
    }
    memory.uncertainBranch = before.below >= frame().uncertainBranch.below ? before : frame().uncertainBranch;
    mayHaveLeftLoop_ = outerExit;
    loopLine_ = outerLoop;
    return flow == Flow::Return ? flow : Flow::Onwards;
}

Evaluator::Flow Evaluator::executeForEach(const Statement& loop) {
    const Value range = operand(loop.value);
    const Values* items = itemsOf(range);
    if (!items && !range.is(TypeKind::Array) && !range.is(TypeKind::Vector))
        throw Stuck{tr("What it goes through is not known."), false, dependenceOn(range)};
    const Declarator& variable = loop.variables.front();
    Flow flow = Flow::Onwards;
    const int count = items ? static_cast<int>(items->size()) : memory.lengthOf(range);
    const UncertainBranch before = memory.uncertainBranch;
    const auto outerExit = std::exchange(mayHaveLeftLoop_, std::nullopt);
    for (int i = 0; i < count && flow != Flow::Break && flow != Flow::Return; ++i)
        flow = Scope(*this).run([&] {
            const Value item = items ? (*items)[i] : memory.element(range, i);
            add({&variable, variable.type.isReference ? item : copyOf(converted(item, typeOf(variable.type))), false});
            return execute(loop.parts[0]);
        });
    memory.uncertainBranch = before.below >= frame().uncertainBranch.below ? before : frame().uncertainBranch;
    mayHaveLeftLoop_ = outerExit;
    return flow == Flow::Return ? flow : Flow::Onwards;
}

Evaluator::Flow Evaluator::executeSwitch(const Statement& statement) {
    const int chosen = indexOf(operand(statement.value));
    const std::vector<Statement>& parts = statement.parts[0].parts;
    std::size_t start = parts.size();
    for (std::size_t i = 0; i < parts.size(); ++i) {
        const bool isDefault = parts[i].value.form == Form::Missing;
        if (parts[i].action != Action::Case || (!isDefault && indexOf(operand(parts[i].value)) != chosen))
            continue;
        start = i;
        if (!isDefault)
            break;
    }
    const Flow flow = executeAll(parts, start);
    return flow == Flow::Break ? Flow::Onwards : flow;
}

void Evaluator::executeReturn(const Statement& statement) {
    if (statement.value.form == Form::Missing)
        return;
    const Value value = operand(statement.value);
    const Function* function = frame().function;
    if (!function) // the body of a function, pasted without its head
        return noteMatrix("return", statement.span.line, value);
    const Value alike = function->result.isReference ? value : converted(value, typeOf(function->result));
    const bool isLocal = alike.address >= frame().firstCell; // which a compiler does not copy
    const Value result = function->result.isReference ? value : isLocal ? copyOf(alike) : copiedFromVariable(alike);
    frame().result = result;
    show(statement.span, result, true);
}

} // namespace viewlab::cpp
