// std::unique_ptr and std::shared_ptr are pointers that start as null. Their objects are never freed.

#include "diagnose/cpp/library.hpp"
#include "diagnose/cpp/words.hpp"
#include "text/translation.hpp"

namespace viewlab::cpp {

std::optional<Value> callOwnership(Evaluator& evaluator, const LibraryCall& call) {
    Memory& memory = evaluator.memory;
    if (call.is("forward", 1) && call.name.scopeWord() == "std")
        return call.arguments[0];
    if (call.is("move", 1) && call.name.scopeWord() == "std") {
        const Value& source = call.arguments[0];
        if (source.address < 0 || source.isConst ||
            !(source.is(TypeKind::Vector) || (source.is(TypeKind::Pointer) && source.type->isOfLibrary)))
            return source;
        const Value moved = evaluator.copyOf(source);
        memory.lose(source.address, memory.ledger.unknown(phrase("It has been moved from.")));
        return moved;
    }
    const Type* type = isAmong(call.name.word, {"make_unique", "make_shared"}) && call.name.arguments.size() == 1
                           ? evaluator.templateArgument(call.name.arguments[0]).type
                           : nullptr;
    if (!type || type->is(TypeKind::Unknown))
        return std::nullopt;
    const Value object = evaluator.constructed(type, call.arguments);
    Value pointer = memory.pointerTo(type->is(TypeKind::Number) ? evaluator.copyOf(object) : object);
    pointer.type = memory.types.pointerTo(type, true);
    return pointer;
}

std::optional<Value> callSmartPointerMethod(Evaluator& evaluator, const Value& pointer, const LibraryCall& call) {
    Memory& memory = evaluator.memory;
    const Value plain{memory.types.pointerTo(pointer.type->element), -1, memory.read(pointer)};
    if (call.is("reset", 0) || call.is("reset", 1))
        evaluator.mayBeDestroyed(pointer);
    else if (!call.is("release", 0))
        return call.is("get", 0) ? std::optional(plain) : std::nullopt;
    evaluator.assign(pointer, call.arguments.empty() ? memory.valueOf(Number()) : call.arguments[0]);
    return plain;
}

} // namespace viewlab::cpp
