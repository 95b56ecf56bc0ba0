// What is written down during a run: matrices, calls, values for the margin, and remarks.

#include "diagnose/cpp/algebra.hpp"
#include "diagnose/cpp/evaluator.hpp"
#include "diagnose/cpp/library.hpp"
#include "diagnose/cpp/words.hpp"
#include "text/text.hpp"

#include <fmt/core.h>

namespace viewlab::cpp {
namespace {

constexpr std::size_t mostNoted = 1000;
constexpr int mostNotedAtOnePlace = 20; ///< so that a loop leaves room for what comes after it

} // namespace

const Steps* Run::stepsOf(const Mat4& matrix) const {
    const auto found =
        std::find_if(products.rbegin(), products.rend(), [&](const Steps& one) { return one.product == matrix; });
    return found == products.rend() ? nullptr : &*found;
}

void Evaluator::remark(RemarkKind kind, const Span& span, std::string text, std::string about) {
    const auto isSame = [&](const Remark& other) {
        return other.kind == kind && (kind == RemarkKind::Assumption ? other.text == text : other.span == span);
    };
    if (run_.remarks.size() < mostNoted && std::none_of(run_.remarks.begin(), run_.remarks.end(), isSame))
        run_.remarks.push_back({kind, span, std::move(text), std::move(about)});
}

void Evaluator::assume(const Span& span, const Reason& what) {
    if (options_.keepsNotes)
        remark(RemarkKind::Assumption, span, what.text());
}

void Evaluator::skip(const Span& span, const Reason& why) {
    if (options_.keepsNotes && !run_.skipped.contains(span.line))
        run_.skipped.try_emplace(span.line, span, why.text());
}

Value Evaluator::textValue(const Expression& literal) {
    texts_.push_back(literal.span);
    return memory.handle(TypeKind::Text, texts_.size() - 1);
}

std::optional<std::string> Evaluator::wordsOf(const Value& text) {
    const Value held = settled(text);
    const std::string quoted =
        held.is(TypeKind::Text) ? program.textOf(texts_.at(static_cast<std::size_t>(held.number.value))) : "";
    const bool isPlain = quoted.starts_with('"') && quoted.find_first_of("\"\\", 1) == quoted.size() - 1;
    return isPlain ? std::optional(quoted.substr(1, quoted.size() - 2)) : std::nullopt;
}

void Evaluator::noteMatrix(const std::string& name, int line, const Value& value) {
    noteVariable(name, line, value, 2);
}

void Evaluator::noteVariable(const std::string& name, int line, const Value& value, int depth) {
    if (std::any_of(frames_.begin(), frames_.end(), [](const Frame& outer) { return outer.isUnnoted; }))
        return;
    auto found = asMatrix(value, name, line);
    const bool hasOneField = value.type->fields.size() == 1 && value.type->fields[0].type->is(TypeKind::Matrix);
    if (found && !(hasOneField && depth < 2)) {
        const auto isEarlier = [&](const FoundMatrix& other) { return other.line == line && other.name == name; };
        // What the program itself made counts for more than what a trial does, unless that is still to be filled in.
        if (const auto earlier = std::find_if(run_.matrices.begin(), run_.matrices.end(), isEarlier);
            isInTrial_ && earlier != run_.matrices.end() && !earlier->isInTrial &&
            (!found->isKnown() ||
             (earlier->isKnown() &&
              (earlier->numbers == found->numbers || (earlier->numbers != Mat4(0) && earlier->numbers != Mat4(1))))))
            return;
        std::erase_if(run_.matrices, isEarlier);
        found->isInHelper = std::any_of(frames_.begin(), frames_.end(), [](const Frame& outer) {
            return outer.function &&
                   (outer.function->name.starts_with("operator") || containsAny(outer.function->owner, {"mat", "Mat"}));
        });
        if (run_.matrices.size() < mostNoted)
            run_.matrices.push_back(*found);
        return;
    }
    if (depth >= 2)
        return;
    for (const Field& field : value.type->fields)
        if (field.type->size >= 16 || field.type->ownsStorage)
            noteVariable(field.name.empty() ? name : name + "." + field.name, line,
                         value.part(field.type, field.offset), depth + 1);
    for (int i = 0; value.is(TypeKind::Array) && value.type->element->size == 16 && i < std::min(value.type->count, 16);
         ++i)
        noteVariable(fmt::format("{}[{}]", name, i), line, memory.element(value, i), 2);
    if (value.is(TypeKind::Unknown) && value.address >= 0 && memory.cell(value.address).kind == NumberKind::Handle)
        for (const auto& [key, part] : memory.opaqueValueOf(value).parts)
            noteVariable(name + key, line, part, depth + 1);
}

std::vector<double> Evaluator::numbersIn(const Value& value) try {
    Value whole = settled(value);
    if (whole.is(TypeKind::Pointer) && memory.read(whole).high > 0 && memory.lengthOf(whole) <= 4)
        whole = memory.element(whole, 0).part(memory.types.arrayOf(whole.type->element, memory.lengthOf(whole)), 0);
    std::vector<double> numbers;
    bool isKnown = whole.type->size <= 4;
    if (isKnown)
        memory.forEachCell(whole, [&](const Value& cell) {
            isKnown = isKnown && cell.is(TypeKind::Number) && memory.read(cell).isKnown();
            numbers.push_back(isKnown ? memory.read(cell).value : 0);
        });
    return isKnown && numbers.size() <= 4 ? numbers : std::vector<double>();
} catch (const Stuck&) {
    return {};
}

void Evaluator::show(const Span& span, const Value& value, bool isInMargin) {
    if (!options_.keepsNotes || (!isInMargin && run_.names.contains(span.begin)))
        return;
    const Value whole = settled(value);
    Shown shown;
    if (whole.is(TypeKind::Matrix)) {
        const Entries entries = memory.load(whole);
        shown = {entries.rows, entries.columns};
        for (int i = 0; i < entries.count(); ++i) {
            const Number& number = entries.at(i / entries.columns, i % entries.columns);
            shown.numbers.push_back(number.isKnown() ? std::optional(number.value) : std::nullopt);
        }
    } else if (const auto matrix = whole.is(TypeKind::Number) ? std::nullopt : asMatrix(whole, "", 0)) {
        shown = {4, 4};
        for (int i = 0; i < 16; ++i)
            shown.numbers.push_back(matrix->isKnown() ? std::optional(matrix->numbers[i / 4][i % 4]) : std::nullopt);
    } else if (const std::vector<double> numbers = numbersIn(whole); !numbers.empty()) {
        shown = {static_cast<int>(numbers.size()), 1, {numbers.begin(), numbers.end()}};
    } else if (whole.is(TypeKind::Number) || whole.is(TypeKind::Unknown)) {
        shown.numbers.emplace_back();
    } else {
        return;
    }
    if (isInMargin)
        run_.margin[span.line][span.begin] = shown;
    run_.names[span.begin] = std::move(shown);
}

int Evaluator::beginCall(const Function& function, const Span& site) {
    const bool isHelper = function.name.starts_with("operator") || function.name == function.owner;
    if (&function == main_ || isHelper)
        return frame().call;
    const bool isUnderUnnoted = frames_[frames_.size() - 2].isUnnoted;
    frame().isUnnoted = isUnderUnnoted || run_.calls.size() >= 4 * mostNoted ||
                        (!isInTrial_ && timesNoted_[site.begin] >= mostNotedAtOnePlace);
    if (frame().isUnnoted)
        return frame().call;
    Call call{function.name, site, &function, {}, {}, frame().call, site == function.span, isInTrial_};
    for (std::size_t i = locals_.size() - function.parameters.size(); i < locals_.size(); ++i)
        call.arguments.push_back({locals_[i].declared->name, numbersIn(locals_[i].value)});
    if (const std::optional<Value>& self = frame().self; self && function.parameters.empty())
        for (const Field& field : self->type->fields)
            call.arguments.push_back({field.name, numbersIn(self->part(field.type, field.offset))});
    run_.calls.push_back(std::move(call));
    return static_cast<int>(run_.calls.size()) - 1;
}

void Evaluator::endCall(const Value& result) {
    const Function& function = *frame().function;
    const int index = frame().call;
    if (index < 0 || run_.calls[index].function != &function || index == frames_[frames_.size() - 2].call)
        return;
    const auto matrixIn = [&](const Value& value) { return asMatrix(value, function.name, function.span.line); };
    std::optional<FoundMatrix> found = matrixIn(result);
    if (const Value held = settled(result); held.is(TypeKind::Matrix) && held.type->size == 9)
        found = matrixIn(memory.valueOf(Algebra(memory.ledger).resized(memory.load(held), 4, 4)));
    // Else it is in the first parameter that could be written to, or in the object.
    const std::size_t first = locals_.size() - function.parameters.size();
    for (std::size_t i = first; i < locals_.size() && !found; ++i) {
        const Value& value = locals_[i].value;
        const bool isOutside = value.is(TypeKind::Pointer) || value.address < frame().firstCell;
        found = isOutside && !value.isConst && !result.is(TypeKind::Matrix) ? matrixIn(value) : std::nullopt;
    }
    if (const std::optional<Value>& self = frame().self;
        !found && self && result.is(TypeKind::Void) && !function.isConst)
        found = matrixIn(*self);
    if (const auto net = found || !result.is(TypeKind::Void) ? std::nullopt : netChangeSince(*this, frame().firstCell))
        found = matrixIn(*net);
    if (!found && result.is(TypeKind::Unknown) && containsAny(lowerCase(function.result.word), {"mat"}))
        found = FoundMatrix{function.name,
                            function.span.line,
                            Storage::Flat,
                            Mat4(1),
                            dependenceOn(result).unknownReason,
                            {dependenceOn(result).origin}};
    run_.calls[index].result = std::move(found);
    if (!run_.calls[index].result && index + 1 == static_cast<int>(run_.calls.size()) && !run_.calls[index].isTrial &&
        !namesACamera(function.name) && (run_.matrices.empty() || run_.matrices.back().call != index))
        run_.calls.pop_back();
    else
        ++timesNoted_[run_.calls[index].site.begin];
}

void Evaluator::noteLibraryCall(const Expression& call, const std::vector<const char*>& names, const Values& arguments,
                                const Value& result) {
    const Name& name = call.parts[0].name;
    Call noted{name.scope.empty() ? name.word : name.scope.front().word + "::" + name.word, call.span};
    for (std::size_t i = 0; i < names.size() && i < arguments.size(); ++i)
        noted.arguments.push_back({names[i], numbersIn(arguments[i]), program.textOf(call.parts[i + 1].span)});
    noted.result = asMatrix(result, noted.name, call.span.line);
    noted.caller = frame().call;
    noted.isInTrial = isInTrial_;
    if (run_.calls.size() < 4 * mostNoted && (++timesNoted_[call.span.begin] <= mostNotedAtOnePlace || isInTrial_))
        run_.calls.push_back(std::move(noted));
}

void Evaluator::noteProduct(const Entries& product, const Entries& left, const Entries& right,
                            const std::optional<TransformStep>& step) {
    const auto whole = knownMatrix(product);
    const auto before = knownMatrix(left);
    const auto after = knownMatrix(right);
    if (step && step->kind == StepKind::Rotate && after && run_.turns.size() < mostNoted)
        run_.turns.push_back({*step, memory.ledger.line, isInTrial_});
    if (!whole || !before || !after || run_.products.size() >= mostNoted || !fitsFloat(*whole) ||
        (!step && !run_.stepsOf(*before) && !run_.stepsOf(*after)))
        return;
    Steps steps{*whole};
    const auto append = [&](const Mat4& factor) {
        const Steps* known = factor == Mat4(1) ? nullptr : run_.stepsOf(factor);
        const Steps own = known ? *known
                          : factor == Mat4(1)
                              ? Steps()
                              : Steps{factor, {{.kind = StepKind::Matrix, .matrix = factor}}, {memory.ledger.line}};
        steps.steps.insert(steps.steps.end(), own.steps.begin(), own.steps.end());
        steps.lines.insert(steps.lines.end(), own.lines.begin(), own.lines.end());
    };
    append(*before);
    if (step) {
        steps.steps.push_back(*step);
        steps.lines.push_back(memory.ledger.line);
    } else {
        append(*after);
    }
    if (steps.steps.size() <= 32)
        run_.products.push_back(std::move(steps));
}

void Evaluator::noteUses(const Expression& call, const Values& arguments) {
    if (!containsAny(lowerCase(call.parts[0].name.word), {"draw", "render", "submit", "set_"}))
        return;
    for (std::size_t i = 0; i < arguments.size(); ++i) {
        const Expression& written = call.parts[i + 1];
        const bool isNamed = written.form == Form::Name || written.form == Form::Member;
        if (const auto found = isNamed ? asMatrix(arguments[i], written.name.word, call.span.line) : std::nullopt) {
            std::erase_if(run_.uses,
                          [&](const FoundMatrix& use) { return use.line == found->line && use.name == found->name; });
            if (run_.uses.size() < mostNoted)
                run_.uses.push_back(*found);
        }
    }
}

void Evaluator::noteDroppedResult(const Expression& call, const Value& result) {
    const Expression& callee = call.parts[0];
    const bool isValue =
        (result.is(TypeKind::Matrix) && (!result.isVariable || callee.name.word == "transpose")) ||
        (result.is(TypeKind::Record) && !result.isVariable && result.type->size == 16 && callee.form == Form::Name &&
         call.parts.size() > 1 && functions_.contains(callee.name.word) &&
         std::none_of(functionsNamed(callee.name.word).front()->parameters.begin(),
                      functionsNamed(callee.name.word).front()->parameters.end(), [](const Declarator& taken) {
                          return !taken.type.isConst && (taken.type.isReference || taken.type.pointers > 0);
                      }));
    if (!isValue || (callee.form == Form::Member && functions_.contains(callee.name.word)) ||
        (result.is(TypeKind::Matrix) && functions_.contains(callee.name.word) && callee.name.scope.empty() &&
         call.parts.size() < 2))
        return;
    if (!run_.calls.empty() && run_.calls.back().site == call.span && !run_.calls.back().function)
        return remark(RemarkKind::ResultDropped, call.span, callee.name.word); // a library's camera
    const Expression* from = callee.form == Form::Member ? &callee.parts[0]
                             : call.parts.size() > 1     ? &call.parts[1]
                                                         : nullptr;
    const bool isNamed = from && (from->form == Form::Name || from->form == Form::Member);
    if (isNamed)
        remark(RemarkKind::ResultDropped, call.span, callee.name.word, program.textOf(from->span));
}

} // namespace viewlab::cpp
