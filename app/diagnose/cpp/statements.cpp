// Statements: branches, also where their condition is unknown.

#include "base/limits.hpp"
#include "diagnose/cpp/evaluator.hpp"
#include "text/translation.hpp"

#include <utility>

namespace viewlab::cpp {

Evaluator::Deeper::Deeper(Evaluator& evaluator) : depth_(evaluator.depth_) {
    evaluator.memory.spend(1);
    if (depth_ >= 2 * limits::codeNesting)
        throw Stuck{tr("Its calls and brackets nest more than {} deep.", 2 * limits::codeNesting)};
    ++depth_;
}

Evaluator::Flow Evaluator::execute(const Statement& statement) {
    const Deeper deeper(*this);
    const int outerLine = std::exchange(memory.ledger.line, statement.span.line);
    const UncertainBranch before = memory.uncertainBranch;
    Flow flow = Flow::Onwards;
    lazyOperands.clear();
    try {
        flow = perform(statement);
    } catch (const Stuck& stuck) {
        memory.ledger.line = statement.span.line;
        const bool wasUncertain = memory.uncertainBranch.below > 0;
        if (!mayHaveLeftLoop_)
            restore(before);
        giveUpOn(statement, {stuck.why, stuck.isMistake && !wasUncertain, stuck.cause});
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
        throw Stuck{holdsAny(statement, std::nullopt, "goto") ? tr("viewlab does not follow a goto.")
                                                              : statement.complaint};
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

void Evaluator::restore(const UncertainBranch& before) {
    memory.uncertainBranch = before.below >= frame().uncertainBranch.below ? before : frame().uncertainBranch;
}

void Evaluator::mayHaveReturned(const Number& cause) {
    if (isOutermost()) // there it is the way out after an error
        return;
    if (frame().uncertainBranch.below <= frame().firstCell)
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
        restore(before);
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

Evaluator::Flow Evaluator::executeSwitch(const Statement& statement) {
    const int chosen = indexOf(operand(statement.value));
    const std::vector<Statement>& parts = statement.parts[0].parts;
    for (const Statement& part : parts)
        if (part.action == Action::Block &&
            std::any_of(part.parts.begin(), part.parts.end(),
                        [](const Statement& inner) { return inner.action == Action::Case; }))
            throw Stuck{tr("viewlab does not evaluate {}.", "switch")};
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
    const Type* type = typeOf(function->result);
    const Value alike = !function->result.isReference ? converted(value, type)
                        : value.is(TypeKind::Record)  ? relativeOf(value, type).value_or(value)
                                                      : value;
    const auto isReturned = [&](const Declarator& parameter) {
        return statement.value.form == Form::Name && parameter.name == statement.value.name.word;
    };
    const bool isLocal = alike.address >= frame().firstCell && // which a compiler does not copy
                         std::none_of(function->parameters.begin(), function->parameters.end(), isReturned);
    const Value result = function->result.isReference ? alike : isLocal ? copyOf(alike) : copiedFromVariable(alike);
    frame().result = result;
    show(statement.span, result, true);
}

} // namespace viewlab::cpp
