// Calls that cannot be followed, and what they may change.

#include "diagnose/cpp/evaluator.hpp"
#include "diagnose/cpp/library.hpp"
#include "diagnose/cpp/parser.hpp"
#include "diagnose/cpp/words.hpp"
#include "text/text.hpp"
#include "text/translation.hpp"

namespace viewlab::cpp {
namespace {

/// By its name, a function that takes what it is given and changes none of it.
bool onlyReads(const Expression& call) {
    const std::string& name = call.parts[0].name.word;
    const std::string word = lowerCase(name);
    const bool takesText = std::any_of(call.parts.begin(), call.parts.end(),
                                       [](const Expression& part) { return part.form == Form::Text; });
    const bool isOpenGl = name.starts_with("gl") && !name.starts_with("glm_");
    if (isAmong(name, {"bind", "bind_front"}) && call.parts[0].form == Form::Name) // as std::bind
        return false;
    if (isCFunction(name) && containsAny(word, {"free", "destroy"}))
        return true;
    if (containsAny(word, {"get", "gen", "read", "query"}) || (isOpenGl && containsAny(word, {"project", "create"})))
        return word.starts_with("set") && takesText;
    return isOpenGl ||
           containsAny(word,
                       {"draw", "render", "print", "uniform", "upload", "send", "display", "dump", "debug", "show"}) ||
           startsWithAny(word,
                         {"log", "push", "emplace", "bind", "use", "write", "tostring", "to_string", "rasteri"}) ||
           (word.starts_with("set") && (call.parts[0].form == Form::Member || takesText));
}

/// C has no references, and few functions of GLM and of the standard library write through one.
bool takesValues(const Expression& call) {
    const Name& name = call.parts[0].name;
    if (isLibraryScope(name.scopeWord()))
        return !startsWithAny(
            name.word, {"decompose",   "extract",     "axisAngle", "intersect", "modf",    "frexp",     "getline",
                        "swap",        "exchange",    "tie",       "ref",       "advance", "forward",   "get",
                        "invoke",      "apply",       "begin",     "end",       "data",    "addressof", "value_ptr",
                        "make_unique", "make_shared", "bind",      "Map",       "Ref",     "span"});
    return (call.parts[0].form == Form::Name &&
            (isCFunction(name.word) || startsWithAny(name.word, {"glm_", "D3D", "Create"}))) ||
           isMathematics(name.word) || numberKindNamed(name.word) ||
           isAmong(name.word, {"malloc",  "calloc", "rand",  "srand",  "time",         "assert", "resize",
                               "reserve", "at",     "cross", "dot",    "cwiseProduct", "block",  "row",
                               "col",     "head",   "tail",  "insert", "count",        "find"}) ||
           startsWithAny(name.word, {"vec", "mat4", "mat3", "Vec", "Matrix4", "Matrix3"});
}

bool definesFunction(const Program& program, const Statement& unread, const std::string& word) {
    const std::string_view text =
        std::string_view(program.source).substr(unread.span.begin, unread.span.end - unread.span.begin);
    return !word.empty() && std::count(unread.words.begin(), unread.words.end(), word) > 0 &&
           containsAny(text.substr(0, text.find('{')), {word + "(", word + " ("});
}

bool isPureMethod(const std::string& word) {
    return startsWithAny(lowerCase(word), {"get", "is", "has"}) ||
           isAmong(word,
                   {"size",     "empty", "length",    "c_str",   "normalized", "cross", "dot",   "norm", "x",    "y",
                    "z",        "w",     "transpose", "inverse", "head",       "at",    "count", "rows", "cols", "find",
                    "contains", "begin", "end",       "front",   "back",       "data",  "lock",  "sum",  "trace"});
}

} // namespace

bool Evaluator::mayWrite(const Expression& call, std::size_t index) const {
    const Expression& callee = call.parts[0];
    const std::string& word = callee.name.word;
    const std::vector<const Function*> own =
        isLibraryScope(callee.name.scopeWord()) ? std::vector<const Function*>() : functionsNamed(word);
    const auto writes = [&](const Function* function) {
        if (index == 0 || index > function->parameters.size())
            return index == 0 && !function->isConst;
        const Name& type = function->parameters[index - 1].type;
        const bool isPlain = numberKindNamed(type.word) || type.scopeWord() == "glm" ||
                             startsWithAny(type.word, {"Vec", "Matrix", "string"});
        return !type.isConst && (type.isReference || type.pointers + type.extents.size() > 0 || !isPlain);
    };
    if (index == 0 && callee.form != Form::Member) // it may be a lambda
        return call.parts.size() != 3 || !startsWithAny(word, {"m", "M"});
    if (!own.empty())
        return std::any_of(own.begin(), own.end(), writes);
    if (index == 0)
        return !isPureMethod(word) && (!onlyReads(call) || startsWithAny(word, {"set", "push", "emplace"}));
    if (index > 1 && isAmong(word, {"memcpy", "memmove"}))
        return false;
    const Expression& argument = call.parts[index];
    const bool mayBeAddress = argument.form != Form::Index && !isMathematics(word) && !numberKindNamed(word) &&
                              callee.name.scopeWord() != "glm";
    return !onlyReads(call) && (!takesValues(call) || (mayBeAddress && !isNumberHere(argument)));
}

bool Evaluator::isNumberHere(const Expression& name) const {
    const auto isIt = [&](const Variable& variable) {
        return variable.declared->name == name.name.word && variable.value.is(TypeKind::Number);
    };
    return name.form == Form::Name &&
           (std::any_of(locals_.begin(), locals_.end(), isIt) || std::any_of(globals_.begin(), globals_.end(), isIt));
}

bool Evaluator::mayChangeSelf(const Expression& call) const {
    const Name& name = call.parts[0].name;
    const std::optional<Value>& self = frames_.back().self;
    if (!self || name.isGlobal || (!name.scope.empty() && !partCalled(*self, name.scopeWord())))
        return false;
    if (const std::vector<const Function*> own = methodsOf(self->type, name.word); !own.empty())
        return std::any_of(own.begin(), own.end(),
                           [](const Function* method) { return !method->isConst && !method->result.isStatic; });
    const std::function<bool(const Type*)> isIncomplete = [&](const Type* type) {
        return !type->record || std::any_of(type->fields.begin(), type->fields.end(), [&](const Field& field) {
            return field.isBase() && !field.type->isOfLibrary && isIncomplete(field.type);
        });
    };
    return !isResultUsed(call) && !isCFunction(name.word) && !functions_.contains(name.word) &&
           isIncomplete(self->type);
}

Reason Evaluator::whyUnknown(const Expression& callee, const std::optional<Value>& self) const {
    const std::string& word = callee.name.word;
    const std::vector<const Function*> own = functionsNamed(word);
    if (std::any_of(own.begin(), own.end(), [](const Function* function) { return function->hasBody; }) &&
        !isLibraryScope(callee.name.scopeWord()))
        return {phrase("viewlab cannot tell which {} is meant here."), word};
    if (isLibraryScope(callee.name.scopeWord()) || word.starts_with("gl") || (self && self->is(TypeKind::Matrix)))
        return {phrase("viewlab does not evaluate {}."), word};
    return {word.empty() ? phrase("What it calls is not in the paste.") : phrase("{} is not in the paste."), word};
}

void Evaluator::changeArgument(const Expression& call, std::size_t index, const Value& argument) {
    const Expression& written = call.parts[index];
    const bool isAddressOf = written.form == Form::Prefix && written.sign == "&";
    const Expression& named = isAddressOf ? written.parts[0] : written;
    const std::string name = program.textOf(named.span).substr(0, 80);
    const bool leadsToVariable = isAddressOf && argument.is(TypeKind::Pointer);
    // The address of v.x or of m.m00 may stand for the numbers after it too.
    const std::string& word = named.name.word;
    const bool isAlone = leadsToVariable && argument.number.isKnown() &&
                         (argument.type->element->size == argument.number.high - argument.number.low ||
                          (word.size() > 1 && !isDigit(word.back())));
    const Value changed = isAlone ? memory.element(argument, 0) : argument;
    const bool isPointer = argument.is(TypeKind::Pointer) && !leadsToVariable;
    forget(changed, name, isPointer ? UnknownKind::Other : UnknownKind::Missing,
           tr("{} may change {}, and is not in the paste.", call.parts[0].name.word, name));
    if (isAlone && changed.is(TypeKind::Pointer))
        memory.lose(changed.address, memory.ledger.unknown(whyUnknown(call.parts[0], std::nullopt)));
}

Value Evaluator::unknownCall(const Expression& call, const std::optional<Value>& self, const Values& arguments) {
    const Expression& callee = call.parts[0];
    const std::string& word = callee.name.word;
    if (callee.form == Form::Name && isAmong(word, {"exit", "_exit", "_Exit", "quick_exit", "abort"}) &&
        memory.uncertainBranch.below == 0)
        throw Exit{{tr("The program ends itself here.")}};
    const bool isUsed = isResultUsed(call);
    if (self && self->is(TypeKind::Unknown) && isUsed && memory.opaqueValueOf(*self).reaches.empty() &&
        isAmong(word, {"normalized", "cross", "dot", "norm", "x", "y", "z", "transpose", "inverse", "head"}))
        return memory.unknown(dependenceOn(*self)); // what is missing is the vector, not Eigen
    ++unknownCalls_;
    noteUses(call, arguments);
    noteUnknownCall(*this, call, arguments);
    const Reason why = whyUnknown(callee, self);
    if (!isUsed)
        skip(call.span, why);
    const std::string path = program.textOf(call.span);
    const bool isConstant = arguments.empty() && path.size() < 60;
    const Value result = isConstant ? missing(path, why) : memory.unknown(memory.ledger.unknown(why));
    const Number cause = memory.ledger.unknown(why);

    const bool isOwn = functions_.contains(word) && !isLibraryScope(callee.name.scopeWord());
    const bool changes = isOwn || !onlyReads(call);
    Effects effects{{}, {isOwn ? word : ""}};
    for (std::size_t i = 0; i < arguments.size(); ++i) {
        const Value& argument = arguments[i];
        const Expression& written = call.parts[i + 1];
        const bool isAddress = argument.is(TypeKind::Pointer) || argument.is(TypeKind::Array) || written.sign == "&";
        const bool isReference = argument.isVariable && (isOwn || !takesValues(call));
        // A callback for events is not called, as there are none.
        if (changes && !containsAny(lowerCase(word), {"callback"})) {
            effects.called.insert(written.sign == "&" ? written.parts[0].name.word : written.name.word);
            if (argument.is(TypeKind::Lambda)) {
                invalidate(argument, cause);
                mayReach(result, argument); // as std::bind keeps it
            }
        }
        const bool mayLeadOn = argument.is(TypeKind::Unknown) && !memory.opaqueValueOf(argument).reaches.empty();
        if (!argument.isConst && (isAddress || isReference || (mayLeadOn && !takesValues(call))) &&
            (isOwn ? mayWrite(call, i + 1) : changes)) {
            changeArgument(call, i + 1, argument);
            mayReach(result, argument); // as std::tie and std::ref do
        }
        if (self && self->is(TypeKind::Unknown) && (isAddress || argument.is(TypeKind::Lambda)))
            mayReach(*self, argument); // a container may keep it
    }
    for (const Statement& unread : program.statements) // its definition may be among these
        if (unread.action == Action::Unreadable && !isCFunction(word) && !isLibraryScope(callee.name.scopeWord()) &&
            definesFunction(program, unread, word)) {
            EffectFinder finder = effectFinder();
            finder.add(unread);
            const InFrame outside(*this, nullptr, callee.form == Form::Member ? self : frame().self);
            invalidate(finder.effects, cause);
        }
    if (effects.called.size() > 1 || isOwn)
        invalidate(effects, cause);
    const bool changesSelf =
        self && !self->isConst &&
        (callee.form != Form::Member ||
         (isOwn ? mayWrite(call, 0) : !isPureMethod(word) && (changes || word.starts_with("set"))));
    if (changesSelf && (changes || word.starts_with("set") || self->is(TypeKind::Unknown)))
        invalidate(*self,
                   memory.ledger.unknown(Reason(phrase("{} may change its object, and is not in the paste."), word)));
    if (self && callee.form == Form::Member && !self->isConst)
        mayReach(result, *self); // it may be a reference to a part
    if (!isUsed && changes &&
        containsAny(lowerCase(program.textOf(callee.span)),
                    {"cam", "view", "look", "proj", "transform", "matrix", "rotat", "transl", "scal"}))
        invalidateFixedFunction(*this, memory.ledger.unknown(Reason(
                                           phrase("{} may change OpenGL's matrix, and is not in the paste."), word)));
    return result;
}

} // namespace viewlab::cpp
