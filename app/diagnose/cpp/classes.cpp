// Members and base classes: which field a name means, which method a call reaches, and what ends with an object.

#include "diagnose/cpp/evaluator.hpp"
#include "diagnose/cpp/library.hpp"
#include "diagnose/cpp/words.hpp"
#include "text/translation.hpp"

namespace viewlab::cpp {
namespace {

bool freesMemory(const Program& program, const Function& destructor) {
    return containsAny(program.textOf(destructor.span), {"delete", "free"});
}

} // namespace

/// Its own fields hide those of its base classes, which come first in memory.
std::optional<Value> Evaluator::fieldOf(const Value& object, const std::string& word) {
    if (object.is(TypeKind::Matrix))
        return componentOf(object, word);
    for (auto field = object.type->fields.rbegin(); field != object.type->fields.rend(); ++field) {
        if (field->name != word && !field->name.empty())
            continue;
        Value part = object.part(field->type, field->offset);
        if (field->name.empty()) {
            if (const auto inner = fieldOf(part, word))
                return inner;
            continue;
        }
        const Name& written = field->declared->type;
        part.isConst =
            written.isConst || (part.isConst && !written.isMutable && !written.isReference && written.pointers == 0);
        if (!written.isReference || !part.is(TypeKind::Pointer))
            return part;
        const Number address = memory.read(part);
        if (address.isKnown() && address.high > 0)
            return memory.element(part, 0);
        Value lost = memory.unknown(address);
        memory.opaqueValueOf(lost).remembers = false;
        mayReach(lost, part);
        lost.isVariable = true;
        return lost;
    }
    return std::nullopt;
}

std::optional<Value> Evaluator::partCalled(const Value& object, std::string_view word) const {
    if (object.type->record && object.type->record->name.word == word)
        return object;
    for (const Field& field : object.type->fields)
        if (const auto part = field.isBase() ? partCalled(object.part(field.type, field.offset), word) : std::nullopt)
            return part;
    return std::nullopt;
}

std::optional<Value> Evaluator::derivedFrom(const Value& object) const {
    const auto found = memory.derivedObjects.find({object.address, object.type});
    if (found == memory.derivedObjects.end())
        return std::nullopt;
    return object.part(found->second.type, found->second.address - object.address);
}

Value Evaluator::wholeOf(Value object) const {
    while (const auto derived = derivedFrom(object))
        object = *derived;
    return object;
}

std::optional<Value> Evaluator::relativeOf(const Value& object, const Type* type) const {
    for (Values waiting{object}; !waiting.empty();) {
        const Value part = waiting.back();
        waiting.pop_back();
        if (part.type == type)
            return part;
        for (const Field& field : part.type->fields)
            if (field.isBase())
                waiting.push_back(part.part(field.type, field.offset));
    }
    auto derived = derivedFrom(object);
    while (derived && derived->type != type)
        derived = derivedFrom(*derived);
    return derived;
}

bool Evaluator::haveOneSignature(const Function& a, const Function& b) {
    const auto isSame = [&](const Declarator& x, const Declarator& y) {
        const Type* type = typeOf(x.type);
        return type == typeOf(y.type) && (x.type.word == y.type.word || !type->is(TypeKind::Unknown)) &&
               x.type.isReference == y.type.isReference &&
               (x.type.isConst == y.type.isConst || (!x.type.isReference && x.type.pointers == 0));
    };
    return a.isConst == b.isConst &&
           std::equal(a.parameters.begin(), a.parameters.end(), b.parameters.begin(), b.parameters.end(), isSame);
}

/// It is taken to be if a base class is not in the paste.
bool Evaluator::isVirtualIn(const Type* type, const Function& function) {
    for (const Function* method : methodsOf(type, function.name))
        if (method->isVirtual && haveOneSignature(*method, function))
            return true;
    return std::any_of(type->fields.begin(), type->fields.end(), [&](const Field& field) {
        return field.isBase() && (field.type->record ? isVirtualIn(field.type, function) : !field.type->isOfLibrary);
    });
}

std::optional<Value> Evaluator::callOwnMethod(Value object, const Name& name, const Values& arguments,
                                              const Span& site) {
    const std::vector<const Function*> candidates = methodsOf(object.type, name.word);
    if (candidates.empty() || candidates[0]->name == candidates[0]->owner)
        return std::nullopt;
    Choice choice =
        bestOf(candidates, arguments, partCalled(object, candidates[0]->owner).value_or(object).type->bindings,
               name.arguments, object.isConst);
    if (!choice.function)
        return std::nullopt;
    const Function& named = *choice.function;
    // While an object is made or destroyed, it is of the class whose constructor or destructor runs.
    const auto isUnfinished = [&](const Value& part) {
        return std::any_of(frames_.begin(), frames_.end(), [&](const Frame& outer) {
            return outer.self && outer.function && outer.self->address == part.address &&
                   outer.self->type == part.type &&
                   (outer.function->name == outer.function->owner || outer.function->name.starts_with('~'));
        });
    };
    if (name.scope.empty() && derivedFrom(object) && isVirtualIn(object.type, named))
        for (Value part = object; !isUnfinished(part) && derivedFrom(part);) {
            part = *derivedFrom(part);
            for (const Function* method : methodsOf(part.type, name.word))
                if (method->owner == part.type->record->name.word &&
                    method->parameters.size() == named.parameters.size() && haveOneSignature(*method, named)) {
                    choice = {method, part.type->bindings};
                    object = part;
                }
        }
    if (!choice.function->hasBody)
        return std::nullopt;
    Values all = arguments;
    for (std::size_t i = all.size(); choice.function != &named && i < named.parameters.size(); ++i)
        all.push_back(operand(named.parameters[i].values.at(0))); // the defaults are those of the method that was named
    return invoke(choice, object, all, site);
}

void Evaluator::mayBeDestroyed(const Value& owner) {
    const Type* type = owner.type->element ? owner.type->element : owner.type;
    if (!type->record || !program.mentions("~"))
        return;
    if (owner.is(TypeKind::Pointer) && memory.read(owner).isKnown() && memory.lengthOf(owner) > 0)
        return mayBeDestroyed(wholeOf(memory.element(owner, 0)));
    for (const Field& field : owner.type->fields)
        if (field.type->record)
            mayBeDestroyed(owner.part(field.type, field.offset));
    const auto found = functions_.find("~" + type->record->name.word);
    if (found == functions_.end())
        return;
    const Function& destructor = *found->second;
    const Number cause = memory.ledger.unknown(Reason(phrase("viewlab does not evaluate {}."), destructor.name));
    const bool isThere = owner.is(TypeKind::Record) || owner.is(TypeKind::Array) || memory.read(owner).isKnown();
    const int count = owner.is(TypeKind::Record) ? 1 : !isThere ? 0 : memory.lengthOf(owner);
    Effects effects = effectsOf(destructor);
    std::erase_if(effects.places, [&](const Place& place) {
        const auto field = std::find_if(type->fields.begin(), type->fields.end(),
                                        [&](const Field& one) { return one.name == place.path[0]; });
        if (field == type->fields.end())
            return false;
        const bool writesThrough =
            field->type->is(TypeKind::Pointer) && !field->type->isOfLibrary && !freesMemory(program, destructor) &&
            (place.access == Access::Inside || place.path.size() > 1 || field->declared->type.isReference);
        for (int i = 0; writesThrough && i < count; ++i)
            invalidate((owner.is(TypeKind::Record) ? owner : memory.element(owner, i)).part(field->type, field->offset),
                       cause);
        return true;
    });
    const InFrame outside(*this, &destructor, std::nullopt);
    invalidate(effects, cause);
}

/// A destructor that frees memory is not run, since a copy that viewlab has left out might still use that.
void Evaluator::destroy(const Value& object) {
    const Type& type = *object.type;
    const bool holdsObjects =
        type.is(TypeKind::Array) && type.element->record && functions_.contains("~" + type.element->record->name.word);
    for (int i = type.count; holdsObjects && i-- > 0;)
        destroy(memory.element(object, i));
    if (!type.record)
        return holdsObjects || (type.is(TypeKind::Pointer) && !type.isOfLibrary) ? void() : mayBeDestroyed(object);
    for (const Function* destructor : methodsOf(&type, "~" + type.record->name.word))
        if (freesMemory(program, *destructor))
            mayBeDestroyed(object);
        else if (!destructor->body.parts.empty())
            invoke({destructor, type.bindings}, object, {}, destructor->span);
    for (auto field = type.fields.rbegin(); field != type.fields.rend() && !type.record->isUnion; ++field)
        destroy(object.part(field->type, field->offset));
}

} // namespace viewlab::cpp
