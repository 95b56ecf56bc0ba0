// Where a paste starts: its outermost lines, its main, and trials of the functions that nothing calls.

#include "base/limits.hpp"
#include "diagnose/cpp/evaluator.hpp"
#include "diagnose/cpp/library.hpp"
#include "diagnose/cpp/words.hpp"
#include "text/text.hpp"
#include "text/translation.hpp"

namespace viewlab::cpp {

Run run(const Program& program, const RunOptions& options) {
    return Evaluator(program, options).runAll();
}

Evaluator::Evaluator(const Program& toRun, const RunOptions& options) : program(toRun), options_(options) {
    memory.mostSteps = options.mostSteps > 0 ? options.mostSteps : limits::codeSteps;
    memory.ledger.keepsOrigins = options.keepsNotes;
    for (const auto& function : program.functions) {
        functions_.emplace(function->name, function.get());
        main_ = function->name == "main" && function->hasBody ? function.get() : main_;
    }
    isFragment_ = std::any_of(program.statements.begin(), program.statements.end(), [](const Statement& statement) {
        return statement.action != Action::Declare && statement.action != Action::Unreadable;
    });
}

void Evaluator::runEntry(const std::function<void()>& entry) {
    try {
        entry();
    } catch (const Exit&) { // as a return from main
    } catch (const Stuck& stuck) {
        if (stuck.cause.isKnown())
            skip({0, 0, memory.ledger.line}, stuck.why);
    }
}

bool Evaluator::isWorthATrial(const Function& function, const std::set<std::string>& calledNames) {
    if (!function.hasBody || function.name.starts_with("operator") || function.name.starts_with('~'))
        return false;
    const std::string word = lowerCase(function.name);
    if (containsAny(word, {"print", "dump", "mult", "copy", "transpos"}) || isAmong(word, {"inverse", "invert"}))
        return false;
    const bool namesAMatrix = namesACamera(word) || containsAny(word, {"model"});
    if (called_.contains(&function)) {
        // Its formula can be judged although the program's own arguments are unknown, or are not the ones asked about.
        const auto made = [&](bool isKnown) {
            return std::any_of(run_.calls.begin(), run_.calls.end(), [&](const Call& call) {
                return call.function == &function && call.result && call.result->isKnown() == isKnown;
            });
        };
        return namesAMatrix && !function.parameters.empty() &&
               (made(true) ? options_.triesCalledToo : made(false) && function.parameters.size() >= 3);
    }
    if (function.name == function.owner)
        return !isMethod(function) && namesAMatrix;
    const std::string text = program.textOf(function.span);
    // The run may have given up before it came to this camera.
    const bool makesACamera = containsAny(text, {"perspective(", "Perspective(", "lookAt(", "LookAt(", "::ortho(",
                                                 "glOrtho(", "gluOrtho2D(", "rustum("}) ||
                              (namesACamera(word) && containsAny(text, {"tan(", "tanf("}));
    if (calledNames.contains(function.name) && !makesACamera && !(namesAMatrix && function.parameters.size() > 1))
        return false;
    const bool namesAStep = containsAny(word, {"rot", "transl", "scal", "transform", "identity"});
    const bool takesMatrices =
        std::count_if(function.parameters.begin(), function.parameters.end(), [](const Declarator& parameter) {
            return containsAny(parameter.type.word, {"mat", "Mat"});
        }) > 0;
    if (isMethod(function) || takesMatrices)
        return namesAMatrix || namesAStep || makesACamera;
    return namesAMatrix || namesAStep || containsAny(function.result.word, {"mat", "Mat"}) ||
           containsAny(text, {"mat4", "Matrix", "Mat4", "[16]", "[15]", "[3][3]", "[4][4]", "gluLookAt", "gluPersp",
                              "glTranslate", "glRotate", "glm::"});
}

Value Evaluator::trialArgument(const Function& function, const Declarator& parameter) {
    const Type* type = typeOf(parameter.type);
    const Type* held = type->is(TypeKind::Pointer) ? type->element : type;
    const bool isBareArray =
        type->is(TypeKind::Pointer) && held->size < 16 && !held->is(TypeKind::Record) && !held->is(TypeKind::Matrix);
    // The one array of a function that returns nothing is where its result goes.
    const auto isArray = [](const Declarator& other) { return other.type.pointers + other.type.extents.size() > 0; };
    const bool isResult = isBareArray && function.result.word == "void" && !parameter.type.isConst &&
                          std::count_if(function.parameters.begin(), function.parameters.end(), isArray) == 1 &&
                          parameter.name.size() < 3;
    const auto given = options_.given.find(parameter.name);
    const std::vector<double> numbers = given != options_.given.end() ? given->second
                                        : options_.bind && held->size <= 4 && !isResult
                                            ? options_.bind(function, parameter.name,
                                                            isBareArray         ? 4
                                                            : held->ownsStorage ? 0
                                                                                : held->size)
                                            : std::vector<double>();
    const int count = static_cast<int>(numbers.size());
    if (count == 0 && !parameter.values.empty())
        return operand(parameter.values[0]);
    if (held->is(TypeKind::Unknown) && (count == 0 || count > 4))
        // Translators: a function, and a parameter of it.
        return missing(parameter.name, tr("Nothing in the paste gives {} its {}.", function.name, parameter.name));
    if (held->is(TypeKind::Unknown))
        held = count == 1 ? memory.types.number(NumberKind::Float)
                          : memory.types.matrix(Family::Plain, NumberKind::Float, count, 1);
    else if (isBareArray && !held->is(TypeKind::Void))
        held = memory.types.arrayOf(held, count > 0 ? count : 16 / std::max(held->size, 1));
    const bool isFilledIn = held->size >= 16;
    Value value = memory.allocate(
        held, memory.ledger.unknown(
                  {isFilledIn ? UnknownKind::Other : UnknownKind::Missing,
                   isFilledIn ? tr("{} does not set all of {}, and what that held before is not in the paste.",
                                   function.name, parameter.name)
                              : tr("Nothing in the paste gives {} its {}.", function.name, parameter.name),
                   parameter.name, parameter.span.line, held->size}));
    value.isVariable = true;
    int next = 0;
    if (count == held->size && !held->ownsStorage)
        memory.forEachCell(value, [&](const Value& cell) {
            memory.write(cell, {numbers.at(next++), NumberKind::Double});
        });
    return type->is(TypeKind::Pointer) && !isBareArray ? memory.pointerTo(value) : value;
}

/// An object as its class would make it, with the scene's camera in each field that is named for a part of it.
std::optional<Value> Evaluator::trialObject(const Function& function) {
    const Type* type = isMethod(function) && !function.result.isStatic ? typeNamed({function.owner}) : nullptr;
    if (!type || !type->is(TypeKind::Record))
        return std::nullopt;
    Value object = memory.allocate(type, memory.ledger.unknown(tr("Nothing in the paste makes a {}.", function.owner)));
    object.isVariable = true;
    const std::vector<const Function*> constructors = constructorsOf(type);
    const auto isUsable = [&](const Function* constructor) {
        return constructor->hasBody &&
               std::none_of(constructor->parameters.begin(), constructor->parameters.end(),
                            [&](const Declarator& taken) { return taken.type.word == function.owner; });
    };
    if (const auto first = std::find_if(constructors.begin(), constructors.end(), isUsable);
        first != constructors.end() && !containsAny(lowerCase(function.owner), {"mat"})) {
        Values arguments;
        for (const Declarator& parameter : (*first)->parameters)
            arguments.push_back(trialArgument(**first, parameter));
        invoke({*first, type->bindings}, object, arguments, (*first)->span);
    } else {
        initialise(object, {}, Start::Default);
    }
    for (const Field& field : type->fields) {
        const Value part = object.part(field.type, field.offset);
        if (field.declared && field.type->size <= 4 && !field.type->ownsStorage && !part.is(TypeKind::Pointer) &&
            !dependenceOn(part).isKnown())
            assign(part, trialArgument(function, *field.declared));
    }
    return object;
}

void Evaluator::tryOut(const Function& function) {
    beginTrialOfOpenGl(*this);
    memory.ledger.line = function.span.line;
    isStateMadeUp_ = true;
    Choice choice{&function};
    const std::optional<Value> self = trialObject(function);
    const Type* owner = isMethod(function) ? typeNamed({function.owner}) : nullptr;
    choice.bindings = owner ? owner->bindings : Bindings();
    for (const std::string& name : function.templateNames)
        choice.bindings.push_back({name, memory.types.number(NumberKind::Float)});
    frame().bindings = choice.bindings;
    Values arguments;
    for (const Declarator& parameter : function.parameters)
        arguments.push_back(settled(trialArgument(function, parameter)));
    frame().bindings.clear();
    invoke(choice, self, arguments, function.span);
    for (std::size_t i = 0; self && self->type->size > 16 && i < self->type->fields.size(); ++i)
        if (const Field& field = self->type->fields[i]; field.declared)
            if (const auto found = asMatrix(self->part(field.type, field.offset), "", 0); found && found->isKnown())
                noteMatrix(field.name, field.declared->span.line, self->part(field.type, field.offset));
}

void Evaluator::tryFunctions() {
    if (options_.only)
        return runEntry([&] { tryOut(*options_.only); });
    std::set<std::string> calledNames;
    std::set<std::string> calledByMain;
    for (const auto& function : program.functions)
        visitExpressionsIn(function->body, [&](const Expression& part) {
            if (part.form == Form::Call && part.parts[0].name.word != function->name)
                (function.get() == main_ ? calledByMain : calledNames).insert(part.parts[0].name.word);
        });
    // A project's library has many formulas that it never uses. They feed none of its matrices.
    const auto isUnused = [&](const Function& function) {
        return main_ && program.files.files().size() > 1 && !calledNames.contains(function.name) &&
               !calledByMain.contains(function.name) &&
               (function.result.word != "void" || function.parameters.size() > 2);
    };
    // Those that nothing else calls come first, and may call the rest.
    for (const bool isFirstRound : {true, false})
        for (const auto& function : program.functions)
            if (isFirstRound != calledNames.contains(function->name) && !isUnused(*function) &&
                isWorthATrial(*function, calledNames))
                runEntry([&] { tryOut(*function); });
}

void Evaluator::noteGlobals() {
    for (const Variable& variable : globals_)
        noteVariable(variable.declared->name, variable.declared->span.line, variable.value);
    for (const auto& [name, known] : undeclared_)
        noteVariable(name, known.second, known.first);
}

Run Evaluator::runAll() {
    std::optional<Number> halted;
    try {
        remarkOnLateMacros(*this);
        for (const std::string& name : program.directives.askedFor)
            if (!program.directives.macros.contains(name))
                assume({}, {phrase("{} is taken not to be defined."), name});
        runEntry([&] { executeAll(program.statements); });
        if (main_ && !options_.only)
            runEntry([&] {
                Values arguments{memory.valueOf(Number{1})}; // WinMain has four
                arguments.resize(main_->parameters.size(), undeclared("argv"));
                invoke({main_}, std::nullopt, arguments, main_->span);
            });
        run_.hasUnrunFunctions = std::any_of(program.functions.begin(), program.functions.end(), [&](const auto& one) {
            return one->hasBody && !called_.contains(one.get());
        });
        if (options_.only || options_.triesFunctions) {
            if (!options_.only)
                noteGlobals();
            isInTrial_ = true;
            tryFunctions();
        }
    } catch (const Halt& halt) {
        const Span where{0, 0, memory.ledger.line};
        if (halt.isFault)
            remark(RemarkKind::Limit, where, halt.why);
        run_.skipped[where.line] = {where, halt.why};
        halted = memory.ledger.unknown({UnknownKind::Other, halt.why, "", where.line});
    }
    run_.steps = memory.stepsTaken;
    memory.mostSteps = memory.stepsTaken + limits::codeSteps;
    try {
        noteGlobals();
        noteFixedFunction(*this);
    } catch (const Halt&) { // the memory is full: those noted so far are reported
    }
    for (FoundMatrix& matrix : run_.matrices) {
        const bool isFinished = matrix.call >= 0 && run_.calls.size() > static_cast<std::size_t>(matrix.call) &&
                                run_.calls[matrix.call].result;
        if (halted && !isFinished)
            matrix.unknownReason = halted->unknownReason;
        if (matrix.isKnown() && matrix.origins == std::array<int, 16>{} && options_.keepsNotes)
            matrix.unknownReason =
                memory.ledger
                    .unknown({UnknownKind::Other, tr("Nothing in the paste gives {} a value.", matrix.name),
                              matrix.name, matrix.line})
                    .unknownReason;
    }
    std::stable_sort(run_.matrices.begin(), run_.matrices.end(),
                     [](const FoundMatrix& a, const FoundMatrix& b) { return a.line < b.line; });
    run_.ledger = std::move(memory.ledger);
    return std::move(run_);
}

} // namespace viewlab::cpp
