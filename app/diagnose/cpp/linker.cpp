#include "diagnose/cpp/linker.hpp"

#include "diagnose/cpp/choosing_units.hpp"
#include "diagnose/cpp/global_order.hpp"
#include "diagnose/cpp/parser.hpp"

#include <algorithm>
#include <functional>

namespace viewlab::cpp {
namespace {

bool isDeclaredFor(const Program& program, int line, const Function& function) {
    return std::any_of(function.declaredLines.begin(), function.declaredLines.end(),
                       [&](int declared) { return program.sees(line, declared); });
}

bool areInOneFile(const Program& program, int line, int otherLine) {
    return program.files.indexOfFileAt(line) == program.files.indexOfFileAt(otherLine);
}

bool areAlike(const Name& a, const Name& b) {
    const auto isSame = [](const Expression& x, const Expression& y) {
        return x.form == y.form && x.literal.value == y.literal.value && areAlike(x.name, y.name);
    };
    const auto kind = numberKindNamed(a.word);
    return (a.word == b.word || (kind && kind == numberKindNamed(b.word))) &&
           a.pointers + a.extents.size() == b.pointers + b.extents.size() &&
           std::equal(a.arguments.begin(), a.arguments.end(), b.arguments.begin(), b.arguments.end(), isSame);
}

bool isSameFunction(const Program& program, const Function& earlier, const Function& later) {
    return earlier.isConst == later.isConst &&
           (earlier.space == later.space || earlier.space == later.owner || earlier.record) &&
           (earlier.owner == later.owner || (earlier.owner.empty() && earlier.space == later.owner)) &&
           (!earlier.record || !later.record || earlier.record == later.record) &&
           (!(earlier.isLocal || later.isLocal) || program.sees(later.span.line, earlier.span.line)) &&
           std::equal(earlier.parameters.begin(), earlier.parameters.end(), later.parameters.begin(),
                      later.parameters.end(),
                      [](const Declarator& a, const Declarator& b) { return areAlike(a.type, b.type); });
}

void takePrototype(Function& function, Function& prototype) {
    for (std::size_t i = 0; i < function.parameters.size(); ++i)
        if (function.parameters[i].values.empty())
            function.parameters[i].values = std::move(prototype.parameters[i].values);
    function.isVirtual |= prototype.isVirtual;
    function.isCompilers |= prototype.isCompilers;
    function.isLocal |= prototype.isLocal;
    function.result.isStatic |= prototype.result.isStatic;
    function.declaredLines.insert(function.declaredLines.end(), prototype.declaredLines.begin(),
                                  prototype.declaredLines.end());
}

void linkFunctions(Program& program) {
    std::map<std::pair<std::string, std::size_t>, std::vector<Function*>> linked;
    std::set<const Function*> definedTwice;
    for (std::unique_ptr<Function>& function : program.functions) {
        if (function->owner.empty() && namesMain(function->name))
            function->name = "main";
        // Two files may each define a function of their own. But they cannot both define that of one prototype, and a
        // header's function cannot mean two things.
        const auto isIt = [&](const Function* earlier) {
            return isSameFunction(program, *earlier, *function) &&
                   (!earlier->hasBody || !function->hasBody || earlier->span == function->span ||
                    (!areInOneFile(program, earlier->span.line, function->span.line) &&
                     isDeclaredFor(program, function->span.line, *earlier)));
        };
        std::vector<Function*>& namesakes = linked[{function->name, function->parameters.size()}];
        const auto found = std::find_if(namesakes.begin(), namesakes.end(), isIt);
        if (found == namesakes.end()) {
            namesakes.push_back(function.get());
            continue;
        }
        Function& earlier = **found;
        if (earlier.hasBody && function->hasBody)
            definedTwice.insert(&earlier);
        if (!earlier.hasBody)
            std::swap(earlier, *function);
        takePrototype(earlier, *function);
        function.reset();
    }
    std::erase_if(program.functions, [](const auto& function) { return !function || function->isCompilers; });
    for (const std::unique_ptr<Function>& function : program.functions)
        if (definedTwice.contains(function.get())) {
            function->hasBody = false;
            function->body = {};
        }
}

bool hasValue(const Declarator* variable) {
    return variable->initialiser != Initialiser::None;
}

/// Of the declarations of one variable, all but its definition lose their names.
void keepDefinition(const Program& program, const std::vector<Declarator*>& declarations) {
    std::vector<Declarator*> definitions;
    std::copy_if(declarations.begin(), declarations.end(), std::back_inserter(definitions), hasValue);
    // A fragment may be pasted with a variable twice. The later one then holds from there on.
    const auto isRepeated = [&](const Declarator* other) {
        return other != definitions.front() && other->span != definitions.front()->span &&
               areInOneFile(program, other->span.line, definitions.front()->span.line);
    };
    if (std::any_of(definitions.begin(), definitions.end(), isRepeated))
        return;
    const auto defines = std::find_if(declarations.rbegin(), declarations.rend(),
                                      [](const Declarator* one) { return !one->type.isExtern; });
    Declarator& kept = !definitions.empty()             ? *definitions.front()
                       : defines != declarations.rend() ? **defines
                                                        : *declarations.front();
    const bool isShared =
        std::any_of(declarations.begin(), declarations.end(), [](const Declarator* one) { return one->type.isExtern; });
    if (definitions.size() > 1 && !isShared && kept.span != definitions.back()->span) {
        for (Declarator* variable : declarations) // each file means its own
            variable->localTo = variable->span.line;
        return;
    }
    for (Declarator* other : declarations)
        if (other != &kept)
            other->name.clear();
    kept.localTo = isShared ? 0 : kept.localTo;
    if (definitions.size() > 1) {
        kept.values.clear();
        kept.initialiser = Initialiser::None;
        kept.type.isExtern = true;
    }
}

void linkVariables(Program& program) {
    std::map<std::pair<std::string, std::string>, std::vector<Declarator*>> globals;
    std::set<std::pair<std::string, std::string>> functions;
    for (const std::unique_ptr<Function>& function : program.functions)
        if (!function->record && function->owner.empty())
            functions.emplace(function->space, function->name);
    // `Mesh load(File* file);` was taken for a variable, if File is not in the text.
    const auto isPrototype = [&](const Declarator& variable) {
        return variable.initialiser == Initialiser::Brackets && functions.contains({variable.space, variable.name}) &&
               program.unitsOfFile.size() > 1;
    };
    for (Statement& statement : program.statements)
        for (Declarator& variable : statement.variables)
            if (isPrototype(variable))
                variable.name.clear();
            else if (statement.action == Action::Declare)
                globals[{variable.space, variable.name}].push_back(&variable);
    for (const auto& [name, namesakes] : globals) {
        std::map<int, std::vector<Declarator*>> byPlace; // 0 is for those that all files share
        for (Declarator* variable : namesakes) {
            // A const that is also declared extern is not local to its file.
            const auto isItsExtern = [&](const Declarator* other) {
                return other->type.isExtern && !variable->type.isStatic &&
                       program.sees(variable->span.line, other->span.line);
            };
            const bool isLocal = variable->localTo > 0 && std::none_of(namesakes.begin(), namesakes.end(), isItsExtern);
            byPlace[isLocal ? variable->span.begin + 1 : 0].push_back(variable);
        }
        for (const auto& [place, declarations] : byPlace)
            keepDefinition(program, declarations);
    }
    for (Statement& statement : program.statements)
        if (statement.action == Action::Declare)
            std::erase_if(statement.variables, [](const Declarator& variable) { return variable.name.empty(); });
    for (const std::unique_ptr<Function>& function : program.functions)
        visitStatements(function->body, [&](Statement& statement) {
            std::erase_if(statement.variables, [&](const Declarator& variable) {
                return variable.type.isExtern && globals.contains({variable.space, variable.name});
            });
        });
}

void findFunctionsHandedOn(Program& program) {
    std::map<std::string_view, int> uses; // other than calls
    for (const std::unique_ptr<Function>& function : program.functions)
        if (function->hasBody && function->name != function->owner)
            uses[function->name];
    const auto count = [&](const Expression& part) {
        const Expression& named = part.form == Form::Call ? part.parts[0] : part;
        if (const auto found = named.form == Form::Name ? uses.find(named.name.word) : uses.end(); found != uses.end())
            found->second += part.form == Form::Call ? -1 : 1;
    };
    for (const Statement& statement : program.statements)
        visitExpressionsIn(statement, count);
    for (const std::unique_ptr<Function>& function : program.functions)
        visitExpressionsIn(function->body, count);
    for (const auto& [name, times] : uses)
        if (times > 0)
            program.handedOn.emplace(name);
}

} // namespace

void link(Program& program) {
    linkFunctions(program);
    linkVariables(program);
    findFunctionsHandedOn(program);
    if (program.unitsOfFile.size() > 1)
        orderGlobals(program);
}

void keepThoseDeclaredFor(const Program& program, int line, std::vector<const Function*>& functions) {
    const auto isDeclared = [&](const Function* function) { return isDeclaredFor(program, line, *function); };
    // If none is, its header is missing from the text, or it is called from a template.
    const bool hasOne = std::any_of(functions.begin(), functions.end(), isDeclared);
    std::erase_if(functions,
                  [&](const Function* function) { return (hasOne || function->isLocal) && !isDeclared(function); });
}

} // namespace viewlab::cpp
