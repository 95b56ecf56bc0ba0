// Which of several functions of one name a call means.

#include "diagnose/cpp/evaluator.hpp"
#include "diagnose/cpp/parser.hpp"
#include "diagnose/cpp/words.hpp"

namespace viewlab::cpp {
namespace {

bool isTemplateName(const std::vector<std::string>& names, const std::string& word) {
    return std::find(names.begin(), names.end(), word) != names.end();
}

/// False if the name is bound to something else already.
bool bind(Bindings& bindings, Binding binding) {
    const auto same =
        std::find_if(bindings.begin(), bindings.end(), [&](const Binding& b) { return b.name == binding.name; });
    if (same == bindings.end())
        bindings.push_back(std::move(binding));
    else if (!binding.type)
        return same->number == binding.number;
    return true;
}

/// What would not compile is only costly, since what is const is not always known.
constexpr int costOfMisfit = 100;

int costOfConst(bool isConst, bool takesConst) {
    return isConst == takesConst ? 0 : takesConst ? 1 : costOfMisfit;
}

int costOfBinding(const Value& argument, const Name& parameter) {
    if (parameter.pointers + parameter.extents.size() > 0)
        return costOfConst(argument.isConst, parameter.isConst);
    if (!parameter.isReference)
        return 0;
    if (parameter.isRvalue)
        return argument.isVariable ? costOfMisfit : 0;
    return argument.isVariable ? costOfConst(argument.isConst, parameter.isConst)
           : parameter.isConst ? 1
                               : costOfMisfit;
}

} // namespace

std::vector<const Function*> Evaluator::functionsNamed(const std::string& word) const {
    std::vector<const Function*> found;
    for (auto [entry, end] = functions_.equal_range(word); entry != end; ++entry)
        found.push_back(entry->second);
    std::sort(found.begin(), found.end(),
              [](const Function* a, const Function* b) { return a->span.begin < b->span.begin; });
    return found;
}

bool Evaluator::isMethod(const Function& function) const {
    return std::any_of(program.records.begin(), program.records.end(),
                       [&](const std::unique_ptr<Record>& record) { return record->name.word == function.owner; });
}

std::vector<const Function*> Evaluator::methodsOf(const Type* type, const std::string& word) const {
    std::vector<const Function*> found = functionsNamed(word);
    const bool isUndefinedClass =
        type->is(TypeKind::Unknown) || (type->is(TypeKind::Matrix) && type->family == Family::Plain);
    std::erase_if(found, [&](const Function* function) {
        if (!type->record) // a method may be pasted without its class
            return !isUndefinedClass || function->owner.empty() || isMethod(*function) ||
                   containsAny(function->owner, {"Vec", "vec"}) == type->is(TypeKind::Unknown);
        return function->record ? function->record != type->record : function->owner != type->record->name.word;
    });
    const bool hidesOthers = !found.empty();
    for (const Field& field : type->fields)
        if (field.isBase() && field.type->record && !word.starts_with('~') &&
            (!hidesOthers || program.namespaces.contains(field.type->record->name.word + "::" + word)))
            for (const Function* inherited : methodsOf(field.type, word))
                found.push_back(inherited);
    return found;
}

std::vector<const Function*> Evaluator::constructorsOf(const Type* type) const {
    return methodsOf(type, type->record->name.word);
}

bool Evaluator::deduce(const Name& pattern, const Type* type, const std::vector<std::string>& names,
                       Bindings& bindings) {
    const Deeper deeper(*this);
    for (int i = pattern.pointers + static_cast<int>(pattern.extents.size()); i > 0 && type->element; --i)
        type = type->element;
    if (isTemplateName(names, pattern.word))
        return bind(bindings, {pattern.word, type});
    const Bindings given = type->record ? type->arguments : Bindings{{"", type->element}, {"", nullptr, type->count}};
    for (std::size_t i = 0; i < pattern.arguments.size() && i < given.size() && (type->record || type->element); ++i) {
        const Name& inner = pattern.arguments[i].name;
        if (given[i].type
                ? !deduce(inner, given[i].type, names, bindings)
                : isTemplateName(names, inner.word) && !bind(bindings, {inner.word, nullptr, given[i].number}))
            return false;
    }
    return true;
}

std::optional<int> Evaluator::costOfPassing(const Value& argument, const Name& parameter) {
    const Type* from = argument.type;
    const Type* to = typeOf(parameter);
    const auto costIf = [](bool fits, int cost) { return fits ? std::optional(cost) : std::nullopt; };
    if (from == to && !to->is(TypeKind::Unknown))
        return 0;
    if (to->is(TypeKind::Unknown)) {
        const bool isVector = containsAny(parameter.word, {"Vec", "vec", "Point"});
        const bool isMatrix = containsAny(parameter.word, {"Mat", "mat"});
        if (parameter.word == "char" && parameter.pointers > 0 && !from->is(TypeKind::Unknown))
            return from->is(TypeKind::Text) ? 0 : 9;
        if (parameter.word == "string" && from->is(TypeKind::Number))
            return std::nullopt;
        if (from->is(TypeKind::Unknown) && bindingNamed(parameter.word))
            return 6;
        return from->is(TypeKind::Number) ? costIf(!isVector && !isMatrix, 3) : costIf(!isMatrix || from->size != 3, 4);
    }
    if (from->is(TypeKind::Unknown))
        return 6;
    if (const Values* items = itemsOf(argument))
        return costIf(!to->is(TypeKind::Number) || items->size() <= 1, to->is(TypeKind::Vector)   ? 2
                                                                       : to->is(TypeKind::Record) ? 4
                                                                                                  : 3);
    if (to->number == NumberKind::Bool && (from->is(TypeKind::Pointer) || from->is(TypeKind::Text)))
        return 2;
    if (from->is(TypeKind::Number) && to->is(TypeKind::Number))
        return (from->number == NumberKind::Float ? to->number == NumberKind::Double
                                                  : from->number < NumberKind::Int && to->number == NumberKind::Int)
                   ? 1
                   : 2; // a promotion, or a conversion
    if (to->is(TypeKind::Pointer) || (to->is(TypeKind::Array) && !to->isStdArray)) {
        if (from->is(TypeKind::Pointer) || from->is(TypeKind::Array))
            return from->element == to->element ? 0 : 6;
        return costIf(from->is(TypeKind::Text) || from->is(TypeKind::Record) ||
                          (from->is(TypeKind::Number) && isWhole(from->number) && memory.read(argument).value == 0),
                      9);
    }
    if (from->is(TypeKind::Matrix) && to->is(TypeKind::Matrix))
        return from->rows == to->rows && from->columns == to->columns
                   ? 1
                   : costIf(from->size >= to->size && !to->isEigen() && from->columns == 1, 7);
    if (from->record && relativeOf({from, -from->size}, to))
        return 1;
    if (from->record && to->is(TypeKind::Number))
        return costIf(std::any_of(program.functions.begin(), program.functions.end(),
                                  [&](const auto& function) {
                                      return function->owner == from->record->name.word &&
                                             function->name.starts_with("operator ") &&
                                             numberKindNamed(function->name.substr(9));
                                  }),
                      8);
    if (!to->is(TypeKind::Record))
        return std::nullopt;
    for (const Function* constructor : constructorsOf(to)) {
        const std::vector<Declarator>& takes = constructor->parameters;
        if (takes.empty() || (takes.size() > 1 && takes[1].values.empty()))
            continue;
        const Type* first = typeWith(takes[0].type, to->bindings);
        if (first != to && first->kind == from->kind && (!first->record || first == from))
            return 8;
    }
    return std::nullopt;
}

Evaluator::Choice Evaluator::choose(const std::vector<const Function*>& candidates, const Values& arguments,
                                    const Bindings& outer, const std::vector<Expression>& written, bool isObjectConst) {
    Choice best = bestOf(candidates, arguments, outer, written, isObjectConst);
    return best.function && best.function->hasBody ? best : Choice();
}

Evaluator::Choice Evaluator::bestOf(const std::vector<const Function*>& candidates, const Values& arguments,
                                    const Bindings& outer, const std::vector<Expression>& written, bool isObjectConst) {
    if (std::any_of(candidates.begin(), candidates.end(),
                    [](const Function* function) { return function->isSpecialised; }))
        return {};
    Choice best;
    int leastCost = 0;
    bool isAmbiguous = false;
    for (const Function* function : candidates) {
        const std::vector<Declarator>& parameters = function->parameters;
        const auto hasDefault = [](const Declarator& parameter) { return !parameter.values.empty(); };
        if (arguments.size() > parameters.size() ||
            !std::all_of(parameters.begin() + arguments.size(), parameters.end(), hasDefault))
            continue;
        memory.spend(1);
        Bindings bindings = outer;
        std::erase_if(bindings, [&](const Binding& binding) {
            return (function->record || function->owner.empty()) &&
                   isTemplateName(function->templateNames, binding.name);
        });
        for (std::size_t i = 0; i < written.size() && i < function->templateNames.size(); ++i) {
            bindings.push_back(templateArgument(written[i]));
            bindings.back().name = function->templateNames[i];
        }
        bool fits = true;
        for (std::size_t i = 0; i < arguments.size() && !function->templateNames.empty(); ++i)
            fits = fits && deduce(parameters[i].type, arguments[i].type, function->templateNames, bindings);
        for (const std::string& word : function->templateNames) // it has a default, which is not read
            if (function->owner.empty() && (parameters.empty() || word == function->result.word) &&
                std::none_of(bindings.begin(), bindings.end(),
                             [&](const Binding& binding) { return binding.name == word; }))
                fits = false;
        // A conversion weighs most, then an added const, and then being a template.
        int cost = (function->templateNames.empty() ? 0 : 1) + 8 * costOfConst(isObjectConst, function->isConst);
        std::swap(frame().bindings, bindings);
        try {
            for (std::size_t i = 0; i < arguments.size() && fits; ++i) {
                const auto part = costOfPassing(arguments[i], parameters[i].type);
                fits = part.has_value();
                const Name& type = parameters[i].type;
                cost += 64 * part.value_or(0) + 8 * costOfBinding(arguments[i], type) +
                        (isTemplateName(function->templateNames, type.word) && type.pointers == 0 ? 1 : 0);
            }
        } catch (const Stuck&) { // a template whose arguments these do not settle
            fits = false;
        }
        std::swap(frame().bindings, bindings);
        if (std::any_of(arguments.begin(), arguments.end(),
                        [](const Value& value) { return value.is(TypeKind::Unknown); }))
            cost -= cost % 8; // its type decides whether a template fits better
        const auto fitOf = [&](const Function* one) {
            return std::max(fitOfSpace(one->space, ""),
                            program.namespaces.contains(one->space + "::" + one->name) ? 2 : 0);
        };
        const int nearness = best.function ? fitOf(function) - fitOf(best.function) : 0;
        if (!fits || (best.function && (cost > leastCost || (cost == leastCost && nearness < 0))))
            continue;
        // Of two versions of one function, the later is meant.
        const auto isAlike = [](const Declarator& a, const Declarator& b) {
            return a.type.word == b.type.word && a.type.pointers == b.type.pointers;
        };
        isAmbiguous =
            best.function && cost == leastCost && nearness == 0 &&
            (isAmbiguous || function->space != best.function->space || function->owner != best.function->owner ||
             !std::equal(parameters.begin(), parameters.end(), best.function->parameters.begin(),
                         best.function->parameters.end(), isAlike));
        best = {function, std::move(bindings)};
        leastCost = cost;
    }
    return isAmbiguous ? Choice() : best;
}

} // namespace viewlab::cpp
