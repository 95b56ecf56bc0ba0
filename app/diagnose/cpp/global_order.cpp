#include "diagnose/cpp/global_order.hpp"

#include "diagnose/cpp/parser.hpp"
#include "text/translation.hpp"

#include <algorithm>
#include <iterator>
#include <utility>

namespace viewlab::cpp {
namespace {

void copyStaticsOfHeaders(Program& program) {
    const auto unitsAt = [&](int line) { return program.unitsOfFile[program.files.indexOfFileAt(line)]; };
    std::map<std::string, std::map<int, int>> uses; // a line in each unit
    for (const Statement& statement : program.statements)
        for (const Declarator& variable : statement.variables)
            if (variable.localTo > 0 && !variable.type.isConst && unitsAt(variable.localTo).size() > 1)
                uses[variable.name];
    const auto note = [&](const Expression& part) {
        if (const auto found = part.form == Form::Name ? uses.find(part.name.word) : uses.end(); found != uses.end())
            if (const std::vector<int> units = unitsAt(part.span.line); units.size() == 1)
                found->second[units.front()] = part.span.line;
    };
    for (const Statement& statement : program.statements)
        visitExpressionsIn(statement, note);
    for (const std::unique_ptr<Function>& function : program.functions)
        visitExpressionsIn(function->body, note);
    for (Statement& statement : program.statements)
        for (Declarator& variable : std::exchange(statement.variables, {})) {
            const auto found = variable.localTo > 0 && !variable.type.isConst ? uses.find(variable.name) : uses.end();
            if (found == uses.end() || found->second.size() < 2) {
                statement.variables.push_back(std::move(variable));
                continue;
            }
            for (const auto& [unit, line] : found->second)
                if (program.sees(line, variable.localTo))
                    statement.variables.emplace_back(variable).localTo = line;
        }
}

void forgetWhatDependsOnOrder(std::vector<Statement>& statements, const Program& program) {
    std::map<std::string, std::vector<const Declarator*>> globals;
    for (const Statement& statement : statements)
        for (const Declarator& variable : statement.variables)
            globals[variable.name].push_back(&variable);
    for (Statement& statement : statements) {
        const auto isOfAnotherFile = [&](const Declarator* variable) {
            return variable->localTo == 0 && !program.sees(statement.span.line, variable->span.line);
        };
        std::string needed;
        visitExpressionsIn(statement, [&](const Expression& part) {
            const auto found = part.form == Form::Name ? globals.find(part.name.word) : globals.end();
            if (found != globals.end() && std::all_of(found->second.begin(), found->second.end(), isOfAnotherFile))
                needed = part.name.word;
        });
        if (needed.empty() || statement.action != Action::Declare)
            continue;
        statement.action = Action::Unreadable;
        statement.complaint =
            tr("It needs {} of another file, and C++ leaves open which file's globals are set first.", needed);
        for (Declarator& variable : statement.variables)
            variable.values.clear();
    }
}

/// Numbers that the compiler works out are there before any file's constructors run.
void putConstantsFirst(Program& program) {
    std::set<std::string> constants;
    std::set<std::string> others;
    const auto isConstant = [&](const Statement& statement) {
        bool is = statement.action == Action::Declare;
        for (const Declarator& variable : statement.variables) {
            is = is && numberKindNamed(variable.type.word) && !variable.type.isReference;
            for (const std::vector<Expression>* expressions : {&variable.values, &variable.type.extents})
                for (const Expression& expression : *expressions)
                    visitExpression(expression, [&](const Expression& part) {
                        const std::string& word = part.name.word;
                        is = is && part.form != Form::Call && part.form != Form::New && part.form != Form::Lambda &&
                             (part.form != Form::Name || word.starts_with("M_PI") ||
                              (constants.contains(word) && !others.contains(word)));
                    });
            (is && variable.type.isConst ? constants : others).insert(variable.name);
        }
        return is;
    };
    std::vector<Statement> first;
    std::vector<Statement> rest;
    for (Statement& statement : program.statements)
        (isConstant(statement) ? first : rest).push_back(std::move(statement));
    forgetWhatDependsOnOrder(rest, program);
    std::move(rest.begin(), rest.end(), std::back_inserter(first));
    program.statements = std::move(first);
}

} // namespace

void orderGlobals(Program& program) {
    copyStaticsOfHeaders(program);
    putConstantsFirst(program);
}

} // namespace viewlab::cpp
