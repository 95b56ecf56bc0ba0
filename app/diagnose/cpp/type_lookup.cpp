// From a type's name to the type: through templates and typedefs, to the paste's own classes or a library's.

#include "base/limits.hpp"
#include "diagnose/cpp/evaluator.hpp"
#include "diagnose/cpp/library.hpp"
#include "diagnose/cpp/parser.hpp"
#include "diagnose/cpp/words.hpp"
#include "text/translation.hpp"

#include <utility>

namespace viewlab::cpp {
namespace {

/// If it is a virtual base, the two are one. That is not modelled.
bool hasOneBaseTwice(const Type& type) {
    std::set<const Type*> seen;
    for (std::vector<const Type*> waiting{&type}; !waiting.empty();) {
        const Type* part = waiting.back();
        waiting.pop_back();
        for (const Field& field : part->fields) {
            if (!field.isBase() || !field.type->record)
                continue;
            if (!seen.insert(field.type).second)
                return true;
            waiting.push_back(field.type);
        }
    }
    return false;
}

} // namespace

int Evaluator::alignmentOf(const Type& type) const {
    switch (type.kind) {
    case TypeKind::Number:
        return type.number == NumberKind::Undeclared ||
                       (type.number == NumberKind::Double && program.mentions("long double"))
                   ? 0
                   : type.bytes;
    case TypeKind::Pointer:
        return type.isOfLibrary ? 0 : type.bytes;
    case TypeKind::Array:
        return alignmentOf(*type.element);
    case TypeKind::Matrix:
        return type.isEigen() && type.bytes % 16 == 0                            ? 16
               : type.rows == 3 && program.mentions("GLM_FORCE_DEFAULT_ALIGNED") ? 0
                                                                                 : type.element->bytes;
    default:
        return type.alignment;
    }
}

const Binding* Evaluator::bindingNamed(const std::string& word) const {
    for (const Binding& binding : frames_.back().bindings)
        if (binding.name == word)
            return &binding;
    return nullptr;
}

const Type* Evaluator::typeWith(const Name& name, const Bindings& bindings) {
    Bindings before = std::exchange(frame().bindings, Bindings(bindings));
    try {
        const Type* type = typeOf(name);
        frame().bindings = std::move(before);
        return type;
    } catch (...) {
        frame().bindings = std::move(before);
        throw;
    }
}

Binding Evaluator::templateArgument(const Expression& argument) {
    const bool isNumber =
        argument.form != Form::Name || (!typeNamed(argument.name) && variableNamed(argument.name.word));
    return isNumber ? Binding{"", nullptr, indexOf(operand(argument))} : Binding{"", typeOf(argument.name)};
}

const Type* Evaluator::typeOf(const Name& name) {
    const bool isFixed = frame().bindings.empty() && name.extents.empty() && name.arguments.empty();
    if (const auto known = isFixed ? knownTypes_.find(&name) : knownTypes_.end(); known != knownTypes_.end())
        return known->second;
    const Deeper deeper(*this);
    const Type* type = typeNamed(name);
    if (name.pointers == 0 && (type ? type == memory.types.unknownOfLibrary()
                                    : isUnknownOfLibrary(name) || program.outerSpaces.contains(name.word)))
        return memory.types.unknownOfLibrary();
    if (type && type->number == NumberKind::Char && name.pointers == 0 && !name.extents.empty() &&
        name.extents[0].form != Form::Missing && !name.isConst)
        return memory.types.unknownOfLibrary();
    if (!type || type->is(TypeKind::Unknown) ||
        (type->number == NumberKind::Char && name.pointers + name.extents.size() > 0))
        return memory.types.simple(TypeKind::Unknown);
    for (int i = 0; i < name.pointers; ++i)
        type = memory.types.pointerTo(type);
    for (std::size_t i = name.extents.size(); i-- > 0;) {
        if (name.extents[i].form == Form::Missing) {
            type = memory.types.pointerTo(type);
            continue;
        }
        const int count = indexOf(operand(name.extents[i]));
        if (count < 0 || count > limits::codeArrayNumbers / std::max(type->size, 1))
            throw Stuck{tr("The array has more than {} numbers.", limits::codeArrayNumbers)};
        memory.spend(4);
        type = memory.types.arrayOf(type, count);
    }
    return isFixed ? knownTypes_[&name] = type : type;
}

const Type* Evaluator::typeNamed(const Name& name) {
    if (isLibraryScope(name.scopeWord()) && !numberKindNamed(name.word))
        return libraryType(*this, name);
    if (const Binding* binding = name.arguments.empty() ? bindingNamed(name.word) : nullptr)
        return binding->type;
    if (const auto alias = program.aliases.find(name.word); alias != program.aliases.end()) {
        Bindings bindings = frame().bindings;
        auto [parameter, end] = program.aliasParameters.equal_range(name.word);
        for (std::size_t i = 0; parameter != end; ++parameter, ++i) {
            if (i >= name.arguments.size())
                return memory.types.unknownOfLibrary();
            bindings.insert(bindings.begin(), templateArgument(name.arguments[i]))->name = parameter->second;
        }
        return typeWith(alias->second, bindings);
    }
    if (const auto kind = numberKindNamed(name.word))
        return memory.types.number(*kind);
    if (name.word == "void")
        return memory.types.simple(TypeKind::Void);
    return program.typeWords.contains(name.word) ? recordType(name) : libraryType(*this, name);
}

const Type* Evaluator::recordType(const Name& name) {
    Bindings arguments;
    for (const Expression& argument : name.arguments)
        arguments.push_back(templateArgument(argument));
    const Record* chosen = nullptr;
    Bindings bindings;
    for (const auto& record : program.records) {
        if (record->name.word != name.word)
            continue;
        const std::vector<Expression>& pattern = record->name.arguments;
        const std::vector<std::string>& names = record->templateNames;
        for (std::size_t i = arguments.size(); pattern.empty() && i < names.size(); ++i) {
            const Binding* outer = bindingNamed(names[i]);
            const Expression& usual = record->templateDefaults.at(i);
            if (usual.form == Form::Missing && !outer && name.line > 0) // the compiler deduces it
                return nullptr;
            arguments.push_back(usual.form != Form::Missing ? templateArgument(usual)
                                : outer                     ? Binding{"", outer->type, outer->number}
                                                            : Binding{"", memory.types.number(NumberKind::Float)});
        }
        if (chosen && pattern.empty() && chosen->name.arguments.empty()) // two of one name, as in two namespaces
            return nullptr;
        Bindings own;
        bool fits = pattern.empty() ? !chosen : pattern.size() == arguments.size();
        for (std::size_t i = 0; fits && i < arguments.size() && i < (pattern.empty() ? names.size() : pattern.size());
             ++i) {
            const std::string& word = pattern.empty() ? names[i] : pattern[i].name.word;
            if (std::find(names.begin(), names.end(), word) != names.end())
                own.push_back({word, arguments[i].type, arguments[i].number});
            else
                fits = templateArgument(pattern[i]) == arguments[i];
        }
        if (fits) {
            chosen = record.get();
            bindings = std::move(own);
        }
    }
    if (!chosen)
        return nullptr;
    if (name.word.starts_with('(')) // one without a name has the template arguments of the class around it
        arguments = bindings = frame().bindings;
    if (const Type* made = memory.types.findRecord(chosen, arguments))
        return hasOneBaseTwice(*made) ? nullptr : made;
    memory.spend(100);
    Type& type = memory.types.addRecord(chosen, std::move(arguments));
    type.bindings = std::move(bindings);
    if (!chosen->templateNames.empty() || !chosen->name.arguments.empty())
        type.bindings.push_back({name.word, &type}); // inside a template, its bare name means this one
    layOut(type);
    return hasOneBaseTwice(type) ? nullptr : &type;
}

void Evaluator::layOut(Type& type) {
    const Record& record = *type.record;
    Type whole = type;
    const auto roundedUp = [](int bytes, int step) { return (bytes + step - 1) / step * step; };
    const bool isAlignedByHand = program.mentions("alignas") || program.mentions("aligned") ||
                                 program.mentions("pragma pack") || program.mentions("packed");
    bool isSizeKnown = std::none_of(program.functions.begin(), program.functions.end(), [&](const auto& function) {
        return function->isVirtual && function->owner == record.name.word;
    });
    const auto append = [&](const std::string& word, const Name& written, const Declarator* declared) {
        const Type* part = memory.types.simple(TypeKind::Unknown);
        try {
            part = typeWith(written, type.bindings);
            if (written.isReference && !part->is(TypeKind::Unknown) && written.extents.empty())
                part = memory.types.pointerTo(part);
        } catch (const Stuck&) { // an array too large, or of unknown size, is no reason to lose the other fields
        }
        const Type* innermost = part;
        while (innermost->is(TypeKind::Array))
            innermost = innermost->element;
        // A class cannot hold itself, and one that is still being laid out has no size yet.
        if ((innermost->record && innermost->size == 0) || innermost->is(TypeKind::Void) ||
            whole.size + part->size > limits::codeArrayNumbers)
            part = memory.types.simple(TypeKind::Unknown);
        const int offset = record.isUnion ? 0 : whole.size;
        whole.fields.push_back({word, part, offset, declared});
        whole.size = std::max(whole.size, offset + part->size);
        const int alignment = std::max(alignmentOf(*part), 1);
        isSizeKnown = isSizeKnown && alignmentOf(*part) > 0 && (!isAlignedByHand || part->bytes % 16 == 0) &&
                      (declared || part->bytes == part->size * alignment); // fields may lie in a base's padding
        whole.bytes =
            record.isUnion ? std::max(whole.bytes, part->bytes) : roundedUp(whole.bytes, alignment) + part->bytes;
        whole.alignment = std::max(whole.alignment, alignment);
        whole.ownsStorage |= part->ownsStorage;
        whole.hasOwnCopy |= part->hasOwnCopy;
    };
    for (const Name& base : record.bases)
        append("", base, nullptr);
    for (const Declarator& field : record.fields)
        append(field.name, field.type, &field);
    whole.size = std::max(whole.size, 1);
    whole.bytes = roundedUp(whole.bytes, std::max(whole.alignment, 1));
    whole.alignment = isSizeKnown ? whole.alignment : 0;
    type = std::move(whole);
    type.hasOwnCopy |= copierOf(&type, false) || copierOf(&type, true);
}

} // namespace viewlab::cpp
