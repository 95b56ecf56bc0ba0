#include "diagnose/review/editable.hpp"

#include "diagnose/cpp/words.hpp"
#include "text/text.hpp"

#include <algorithm>

namespace viewlab {
namespace {

int lastLineOf(const cpp::Program& program, const cpp::Function& function) {
    const auto begin = program.source.begin();
    return function.span.line +
           static_cast<int>(std::count(begin + function.span.begin, begin + function.span.end, '\n'));
}

bool holds(const cpp::Span& span, int place) {
    return span.begin <= place && place <= span.end;
}

/// A constructor or an operator serves every object of its type.
bool servesAType(const cpp::Function& function) {
    return function.name == function.owner || function.name.starts_with("operator");
}

/// It hands nothing back, so it makes its matrix in a global variable or a field.
bool isProcedure(const cpp::Function& function) {
    const auto isWritten = [](const cpp::Declarator& parameter) {
        const cpp::Name& type = parameter.type;
        return !type.isConst && (type.isReference || type.pointers > 0 || !type.extents.empty());
    };
    return function.name == "main" ||
           (function.result.word == "void" && !cpp::containsAny(lowerCase(function.owner), {"mat", "vec", "quat"}) &&
            std::none_of(function.parameters.begin(), function.parameters.end(), isWritten));
}

/// Only this call uses it: its name stands nowhere else in any body.
bool makesFactorFor(const cpp::Program& program, const cpp::Run& run, const cpp::Function& function,
                    const cpp::Function& maker) {
    const auto isIt = [&](const cpp::Call& call) {
        return call.function == &function && call.result && holds(maker.span, call.site.begin) &&
               std::any_of(call.arguments.begin(), call.arguments.end(),
                           [](const cpp::Argument& argument) { return !argument.numbers.empty(); });
    };
    return std::any_of(run.calls.begin(), run.calls.end(), isIt) && usesOf(program, function.name) == 1;
}

} // namespace

std::size_t usesOf(const cpp::Program& program, const std::string& name) {
    std::size_t uses = 0;
    const auto count = [&](const cpp::Expression& part) { uses += part.name.word == name; };
    for (const auto& function : program.functions)
        cpp::visitExpressionsIn(function->body, count);
    for (const cpp::Statement& statement : program.statements)
        cpp::visitExpressionsIn(statement, count);
    return uses;
}

bool isNamedConstant(const cpp::Declarator& variable, bool isOutermost) {
    const bool isVector = cpp::containsAny(variable.type.word, {"vec", "Vec"});
    if (variable.values.empty() || (variable.values.size() > 1 && !isVector) || !variable.type.extents.empty() ||
        cpp::containsAny(variable.type.word, {"mat", "Mat"}))
        return false;
    bool isComputed = false;
    bool hasOperator = false;
    for (const cpp::Expression& value : variable.values)
        cpp::visitExpression(value, [&](const cpp::Expression& part) {
            isComputed = isComputed || (part.form == cpp::Form::Name && part.name.word != variable.type.word) ||
                         (part.form == cpp::Form::Braces && !isVector);
            hasOperator = hasOperator || part.form == cpp::Form::Binary;
        });
    if (isVector)
        return !isComputed && !hasOperator;
    const bool isInCapitals = variable.name.size() > 1 && std::none_of(variable.name.begin(), variable.name.end(),
                                                                       [](char c) { return c >= 'a' && c <= 'z'; });
    return (!isComputed && (!hasOperator || variable.type.isConst)) || variable.name == "pi" ||
           (isInCapitals && variable.type.word != "auto") || (isOutermost && variable.type.isConst);
}

Editable editableFor(const cpp::Program& program, const cpp::Run& run, const MatrixToJudge& toJudge,
                     bool isCallsFault) {
    const cpp::Call* call = toJudge.call;
    const bool isAdjusted = call && call->result && call->result->numbers != toJudge.found.numbers;
    const cpp::Function* maker = call && !isCallsFault && !isAdjusted ? call->function : nullptr;
    Editable editable{.hasOutermostLines = !maker,
                      .home = maker  ? maker->span.line
                              : call ? call->site.line
                                     : toJudge.found.line};
    const std::set<int> feeding = linesFeeding(run, toJudge.found);
    std::set<int> outermost = maker ? std::set<int>() : feeding;
    for (std::size_t i = 0; i < program.functions.size(); ++i) {
        const cpp::Function& function = *program.functions[i];
        const auto first = feeding.lower_bound(function.span.line);
        const int lastLine = function.hasBody && first != feeding.end() ? lastLineOf(program, function) : 0;
        if (first == feeding.end() || *first > lastLine)
            continue;
        const auto last = feeding.upper_bound(lastLine);
        outermost.erase(outermost.lower_bound(function.span.line), outermost.upper_bound(lastLine));
        const bool isHome =
            maker ? &function == maker : function.span.line <= editable.home && editable.home <= lastLine;
        if (servesAType(function) || (call && &function == call->function && !maker) ||
            !(isHome || (maker ? makesFactorFor(program, run, function, *maker) : isProcedure(function))))
            continue;
        editable.functions.insert(isHome ? editable.functions.begin() : editable.functions.end(), i);
        editable.lines.insert(first, last);
        // A slip may keep its line from feeding anything, as when it writes to an entry that is then overwritten.
        for (int line = function.span.line; maker && line <= lastLine; ++line)
            editable.lines.insert(line);
    }
    editable.lines.merge(outermost);
    // A line that holds nothing but constants tells nothing.
    std::map<int, bool> isConstant;
    visitEditable(program, editable, [&](const cpp::Statement& statement, bool isOutermost) {
        for (const cpp::Declarator& variable : statement.variables)
            isConstant.try_emplace(variable.span.line, true).first->second &= isNamedConstant(variable, isOutermost);
        if (statement.action == cpp::Action::Evaluate || statement.action == cpp::Action::Return)
            isConstant[statement.span.line] = false;
    });
    std::erase_if(editable.lines, [&](int line) { return isConstant.contains(line) && isConstant[line]; });
    return editable;
}

bool mayBeEdited(const cpp::Program& program, const Editable& editable, int place) {
    bool isInStatement = false;
    bool isInConstant = false;
    visitEditable(program, editable, [&](const cpp::Statement& statement, bool isOutermost) {
        isInStatement = isInStatement || (statement.action != cpp::Action::Block && holds(statement.span, place));
        for (const cpp::Declarator& variable : statement.variables)
            isInConstant =
                isInConstant || (!variable.values.empty() && variable.values.front().span.begin <= place &&
                                 place <= variable.values.back().span.end && isNamedConstant(variable, isOutermost));
    });
    return isInStatement && !isInConstant;
}

} // namespace viewlab
