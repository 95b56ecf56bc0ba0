// Statements: declarations, branches and loops, also where their condition is unknown.

#include "base/limits.hpp"
#include "code/evaluator.hpp"
#include "code/words.hpp"

#include <fmt/core.h>

#include <utility>

namespace viewlab::code {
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

/// Under auto, a block of Eigen's stays a window into its matrix.
bool isEigenBlock(const Declarator& variable, const Value& value) {
    const Expression& written = variable.values.front();
    return value.type->isEigen() && value.isVariable && written.form == Form::Call &&
           written.parts[0].form == Form::Member &&
           (isAmong(written.parts[0].name.word, {"block", "row", "col", "head", "tail", "segment", "transpose",
                                                 "diagonal", "linear", "translation"}) ||
            written.parts[0].name.word.ends_with("Corner"));
}

} // namespace

Evaluator::Deeper::Deeper(Evaluator& evaluator) : depth_(evaluator.depth_) {
    evaluator.memory.spend(1);
    if (depth_ >= 2 * limits::codeNesting)
        throw Halt{fmt::format("Its calls and brackets nest more than {} deep.", 2 * limits::codeNesting)};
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
            throw Halt{"viewlab does not follow a goto.", false};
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
    const Number doubt = stuck.cause.isKnown() ? memory.ledger.unknown(stuck.why) : stuck.cause;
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
    spoilNamed(words, doubt);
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
        add({&variable, memory.allocate(type, doubt)});
    }
    if (returns)
        mayHaveReturned(doubt);
}

void Evaluator::mayHaveReturned(const Number& doubt) {
    if (isOutermost()) // there it is the way out after an error
        return;
    frame().hedge = {frame().firstCell, doubt};
    if (memory.hedge.below < frame().firstCell)
        memory.hedge = frame().hedge;
}

void Evaluator::executeInDoubt(const Statement& statement, const Number& condition) {
    const Hedge before = std::exchange(memory.hedge, {memory.top(), condition});
    const Flow flow = Scope(*this).run([&] { return execute(statement); });
    if (flow == Flow::Break || flow == Flow::Continue)
        mayHaveLeftLoop_ = condition;
    if (!mayHaveLeftLoop_)
        memory.hedge = before.below >= frame().hedge.below ? before : frame().hedge;
    if (flow == Flow::Return)
        mayHaveReturned(condition);
}

Evaluator::Flow Evaluator::executeIf(const Statement& statement) {
    const Number condition = truthOf(statement.value);
    if (!condition.isKnown()) {
        for (const Statement& branch : statement.parts)
            executeInDoubt(branch, condition);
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
    const Hedge before = memory.hedge;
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
            spoilNamed(counters, condition);
            executeInDoubt(body, condition); // twice, as a second round may carry the doubt further
            executeInDoubt(body, condition);
            break;
        }
        // A loop that waits for events draws one frame after another. The first is the one that can be known.
        const bool waitsForEvents =
            !condition.isKnown() || mayHaveLeftLoop_ ||
            (unknownCalls_ > callsBefore && (loop.value.form <= Form::Literal || loop.value.form == Form::Name) &&
             !holdsAny(body, {Action::Break, Action::Return}));
        if (!isFirst && waitsForEvents && !counts(loop)) {
            remark(RemarkKind::Assumption, loop.span, "Of the loop, only the first frame is run.");
            break;
        }
        flow = execute(body);
        if (loop.step.form != Form::Missing && flow != Flow::Break && flow != Flow::Return) {
            const Hedge inBody = std::exchange(memory.hedge, before); // the counter must stay known
            evaluate(loop.step);
            memory.hedge = inBody;
        }
    }
    memory.hedge = before.below >= frame().hedge.below ? before : frame().hedge;
    mayHaveLeftLoop_ = outerExit;
    loopLine_ = outerLoop;
    return flow == Flow::Return ? flow : Flow::Onwards;
}

Evaluator::Flow Evaluator::executeForEach(const Statement& loop) {
    const Value range = operand(loop.value);
    const Values* items = itemsOf(range);
    if (!items && !range.is(TypeKind::Array) && !range.is(TypeKind::Vector))
        throw Stuck{"What it goes through is not known.", false, dependenceOn(range)};
    const Declarator& variable = loop.variables.front();
    Flow flow = Flow::Onwards;
    const int count = items ? static_cast<int>(items->size()) : memory.lengthOf(range);
    const Hedge before = memory.hedge;
    const auto outerExit = std::exchange(mayHaveLeftLoop_, std::nullopt);
    for (int i = 0; i < count && flow != Flow::Break && flow != Flow::Return; ++i)
        flow = Scope(*this).run([&] {
            const Value item = items ? (*items)[i] : memory.element(range, i);
            add({&variable, variable.type.isReference ? item : copyOf(converted(item, typeOf(variable.type))), false});
            return execute(loop.parts[0]);
        });
    memory.hedge = before.below >= frame().hedge.below ? before : frame().hedge;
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

Value Evaluator::initialValue(const Declarator& variable) {
    const Values arguments = operands(variable.values);
    const Values* items = arguments.size() == 1 ? itemsOf(arguments[0]) : nullptr;
    if (variable.type.isReference && arguments.size() == 1 && !items)
        return converted(arguments[0], variable.type.extents.empty() ? typeOf(variable.type) : arguments[0].type);
    if (variable.type.word == "auto" && arguments.size() == 1 && !items)
        return isEigenBlock(variable, arguments[0]) ? arguments[0] : copiedFromVariable(decayed(arguments[0]));
    const Type* type = typeOf(variable.type);
    if (!variable.type.extents.empty() && variable.type.extents[0].form == Form::Missing && items &&
        type->is(TypeKind::Pointer)) {
        const bool isFlat = !items->empty() && items->front().is(TypeKind::Number);
        const int each = isFlat ? std::max(type->element->size, 1) : 1;
        const int count = (static_cast<int>(items->size()) + each - 1) / each;
        if (count > limits::codeArrayNumbers / std::max(type->element->size, 1))
            throw Stuck{fmt::format("The array has more than {} numbers.", limits::codeArrayNumbers)};
        type = memory.types.arrayOf(type->element, count);
    }
    if (type->is(TypeKind::Unknown) &&
        (variable.initialiser != Initialiser::Equals || (items && items->size() != 16))) {
        const std::string why = fmt::format("The type {} is not in the paste.", variable.type.word);
        if (functions_.contains(variable.name) && variable.initialiser == Initialiser::Brackets) {
            const std::string stray =
                fmt::format("'{}' stands before the call of {}.", variable.type.word, variable.name);
            for (const Value& argument : arguments)
                spoil(argument, memory.ledger.unknown(stray));
            throw Stuck{stray, true};
        }
        if (arguments.size() == 16)
            return copyOf(constructed(type, arguments));
        if (items && isAllZeros(arguments[0])) {
            const Value zeroed = missing(variable.name, why);
            memory.strangerOf(zeroed).isZeroed = true;
            return zeroed;
        }
        skip({0, variable.span.end, variable.span.line}, why);
        return missing(variable.name, why);
    }
    const bool isZeroed = variable.type.isStatic || (scopes_ == 0 && !isFragment_ && (main_ || type->size > 4));
    auto [unset, isNew] = unsetDoubts_.try_emplace(&variable);
    if (isNew && !isZeroed && (arguments.empty() || type->is(TypeKind::Record) || type->is(TypeKind::Matrix)))
        unset->second = memory.ledger.unknown(
            {scopes_ == 0 && type->size <= 4 ? DoubtKind::Missing : DoubtKind::Unset,
             fmt::format("{} is used, or a part of it is, before it has been given a value.", variable.name),
             variable.name, variable.span.line, type->size});
    const Value value = memory.allocate(type, unset->second);
    initialise(value, arguments, variable.initialiser == Initialiser::None ? Start::Default : Start::Given);
    if (variable.initialiser == Initialiser::None && !isZeroed && !type->is(TypeKind::Record))
        takeGiven(value, variable.name);
    return value;
}

void Evaluator::declare(const Declarator& variable) {
    spaceOfDeclaration_ = variable.space;
    const auto kept = variable.type.isStatic ? statics_.find(&variable) : statics_.end();
    const Value value = kept == statics_.end() ? initialValue(variable) : kept->second;
    if (variable.type.isStatic)
        statics_.emplace(&variable, value);
    Variable declared{&variable, value, !variable.type.isReference && !variable.type.isStatic};
    if (variable.type.word == "auto" && value.type->isEigen() && variable.values.size() == 1 &&
        variable.values[0].form == Form::Binary) {
        declared.operands = std::make_shared<std::vector<std::pair<Value, Entries>>>();
        visitExpression(variable.values[0], [&](const Expression& part) {
            if (const auto operand = part.form == Form::Name ? variableNamed(part.name.word) : std::nullopt;
                operand && operand->type->isEigen())
                declared.operands->emplace_back(*operand, memory.load(*operand));
        });
    }
    add(declared);
    if (variable.initialiser == Initialiser::None)
        return;
    show(variable.span, value, true);
    if (isOutermost() && run_.values.size() < 200)
        run_.values.push_back({variable.name, numbersIn(value)});
}

void Evaluator::add(const Variable& variable) {
    Variable& added = (scopes_ == 0 ? globals_ : locals_).emplace_back(variable);
    added.value.isVariable = true;
    added.value.isConst = variable.declared->type.isConst;
}

/// One that only frees memory is not run, since a copy that viewlab has left out might still use that.
void Evaluator::destroy(const Variable& variable) {
    const Type& type = *variable.value.type;
    for (const Function* destructor : variable.ownsValue&& type.record ? methodsOf(&type, "~" + type.record->name.word)
                                                                       : std::vector<const Function*>())
        if (destructor->hasBody && !destructor->body.parts.empty() &&
            !containsAny(program.textOf(destructor->span), {"delete", "free"}))
            invoke({destructor, type.bindings}, variable.value, {}, destructor->span);
}

void Evaluator::leaveScope(std::size_t firstVariable, bool isLeftNormally) {
    const std::vector<Variable> ended(locals_.begin() + std::min(firstVariable, locals_.size()), locals_.end());
    locals_.resize(locals_.size() - ended.size());
    for (auto variable = ended.rbegin(); variable != ended.rend() && isLeftNormally; ++variable)
        destroy(*variable);
    for (const Variable& variable : ended) {
        const Declarator& declared = *variable.declared;
        const bool isSmall = variable.value.is(TypeKind::Number) || variable.value.is(TypeKind::Text);
        if (isSmall || (!variable.ownsValue && !declared.type.isStatic))
            continue;
        const std::size_t noted = run_.matrices.size();
        noteVariable(declared.name, declared.span.line, variable.value);
        for (std::size_t i = noted; i < run_.matrices.size() && !isLeftNormally; ++i)
            run_.matrices[i].doubt = memory.ledger.unknown("The run ended before this had its last value.").doubt;
        if (variable.value.is(TypeKind::Array) && variable.ownsValue && !variable.value.type->ownsStorage) {
            const Number gone = memory.ledger.unknown(
                {DoubtKind::Unset,
                 fmt::format("{} is a local array, and is gone once its function has returned.", declared.name),
                 declared.name, declared.span.line});
            for (int i = 0; i < variable.value.type->size; ++i)
                memory.cell(variable.value.address + i).doubt = gone.doubt;
        }
    }
}

} // namespace viewlab::code
