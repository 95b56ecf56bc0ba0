#include "diagnose/review/rewrites.hpp"

#include "diagnose/cpp/words.hpp"
#include "diagnose/review/naming.hpp"
#include "diagnose/review/small_edits.hpp"
#include "text/markup.hpp"
#include "text/translation.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace viewlab {
namespace {

using cpp::Expression;
using cpp::Form;

bool isPlane(const std::string& name) {
    const auto meaning = meaningOf(name, MatrixKind::Projection);
    return meaning && (meaning->quantity == Quantity::Near || meaning->quantity == Quantity::Far);
}

/// It goes on the statement's own line, so that every line keeps its number.
Edit insertedBefore(const cpp::Statement& statement, std::string text) {
    return {{statement.span.begin, statement.span.begin, statement.span.line}, std::move(text)};
}

/// `items` ends in the four arguments.
Rewrite withLastFirst(const cpp::Program& program, const std::vector<Expression>& items) {
    Rewrite rewrite{.shows = tr("The constructor of a quaternion takes w first, and then x, y and z.")};
    const std::size_t first = items.size() - 4;
    for (std::size_t i = 0; i < 4; ++i)
        rewrite.edits.push_back({items[first + i].span, program.textOf(items[first + (i + 3) % 4].span)});
    return rewrite;
}

void addRepeatedComponents(const cpp::Program& program, const cpp::Statement& statement, std::vector<Rewrite>& found) {
    std::map<std::string, std::vector<const Expression*>> byVector;
    cpp::visitExpressionsIn(statement, [&](const Expression& part) {
        if (part.form == Form::Member && cpp::isAmong(part.name.word, {"x", "y", "z"}) && !part.isInBrackets)
            byVector[program.textOf(part.parts[0].span)].push_back(&part);
    });
    for (const auto& [vector, uses] : byVector) {
        std::set<std::string> components;
        for (const Expression* use : uses)
            components.insert(use->name.word);
        if (uses.size() != 3 || components.size() == 3)
            continue;
        Rewrite& rewrite = found.emplace_back();
        rewrite.shows = escapeMarkup(tr("One component of {} is repeated, where its x, y and z belong.", vector));
        for (std::size_t i = 0; i < 3; ++i)
            if (const std::string wanted(1, "xyz"[i]); uses[i]->name.word != wanted)
                rewrite.edits.push_back({uses[i]->span, fmt::format("{}{}{}", vector, uses[i]->sign, wanted)});
    }
}

/// `target` is such as m[14], m[3][2] or m(2, 3). Empty for anything else.
std::string withOtherEntry(const cpp::Program& program, const Expression& target, int entry) {
    const auto isNumbered = [](const Expression& part, Form form, std::size_t count) {
        return part.form == form && part.parts.size() == count && part.parts.back().form == Form::Literal;
    };
    if (isNumbered(target, Form::Call, 3))
        return fmt::format("{}({}, {})", program.textOf(target.parts[0].span), entry % 4, entry / 4);
    if (!isNumbered(target, Form::Index, 2))
        return "";
    const Expression& object = target.parts[0];
    return isNumbered(object, Form::Index, 2)
               ? fmt::format("{}[{}][{}]", program.textOf(object.parts[0].span), entry / 4, entry % 4)
               : fmt::format("{}[{}]", program.textOf(object.span), entry);
}

} // namespace

std::optional<Rewrite> planesNegated(const cpp::Program& program, const Editable& editable) {
    Rewrite rewrite{.shows = tr("Near and far have the wrong sign for these formulas.")};
    visitEditable(program, editable, [&](const cpp::Statement& statement, bool isOutermost) {
        for (const cpp::Declarator& variable : statement.variables)
            if (isPlane(variable.name) && variable.values.size() == 1 && variable.values[0].form != Form::Binary &&
                editable.lines.contains(variable.span.line) && !isNamedConstant(variable, isOutermost))
                rewrite.edits.push_back({variable.values[0].span, negatedText(program, variable.values[0])});
    });
    if (rewrite.edits.size() == 2)
        return rewrite;
    if (editable.functions.empty())
        return std::nullopt;
    const cpp::Function& function = *program.functions.at(editable.functions.front());
    std::string statements;
    std::set<std::string> planes;
    for (const cpp::Declarator& parameter : function.parameters)
        if (isPlane(parameter.name) && !parameter.type.isConst && !parameter.type.isReference &&
            planes.insert(parameter.name).second)
            statements += fmt::format("{0} = -{0}; ", parameter.name);
    for (const cpp::Statement& statement : function.body.parts) {
        bool usesOne = false;
        cpp::visitExpressionsIn(statement,
                                [&](const Expression& part) { usesOne = usesOne || planes.contains(part.name.word); });
        if (usesOne)
            return Rewrite{{insertedBefore(statement, statements)}, rewrite.shows};
    }
    return std::nullopt;
}

std::vector<Rewrite> componentsReordered(const cpp::Program& program, const Editable& editable) {
    std::vector<Rewrite> found;
    const auto isQuaternion = [](const cpp::Name& type) {
        return cpp::isAmong(type.word, {"quat", "dquat", "fquat", "Quaternionf", "Quaterniond"});
    };
    visitEditable(program, editable, [&](const cpp::Statement& statement, bool) {
        if (!statement.parts.empty() || !editable.lines.contains(statement.span.line))
            return;
        for (const cpp::Declarator& variable : statement.variables)
            if (isQuaternion(variable.type) && variable.values.size() == 4)
                found.push_back(withLastFirst(program, variable.values));
        cpp::visitExpressionsIn(statement, [&](const Expression& part) {
            if (part.form == Form::Call && part.parts.size() == 5 && isQuaternion(part.parts[0].name))
                found.push_back(withLastFirst(program, part.parts));
        });
        addRepeatedComponents(program, statement, found);
    });
    return found;
}

std::optional<Rewrite> entrySet(const cpp::Program& program, const Editable& editable, int entry, int value) {
    const std::vector<cpp::Statement>& statements =
        editable.functions.empty() ? program.statements : program.functions.at(editable.functions.front())->body.parts;
    for (auto statement = statements.rbegin(); statement != statements.rend(); ++statement)
        if (statement->action == cpp::Action::Evaluate && statement->value.form == Form::Assignment &&
            editable.lines.contains(statement->span.line))
            if (const std::string target = withOtherEntry(program, statement->value.parts[0], entry); !target.empty())
                return Rewrite{{insertedBefore(*statement, fmt::format("{} = {}; ", target, value))},
                               escapeMarkup(tr("Nothing sets {} to {}.", target, value))};
    return std::nullopt;
}

} // namespace viewlab
