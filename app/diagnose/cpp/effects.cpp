#include "diagnose/cpp/effects.hpp"

#include "diagnose/cpp/words.hpp"

namespace viewlab::cpp {

bool holdsAny(const Statement& whole, std::optional<Action> action, std::string_view word) {
    bool found = false;
    visitStatements(whole, [&](const Statement& statement) {
        found = found || statement.action == action ||
                std::find(statement.words.begin(), statement.words.end(), word) != statement.words.end();
    });
    return found;
}

bool isPrinting(const Expression& shift) {
    return shift.form == Form::Binary && shift.op == Operator::ShiftLeft
               ? isPrinting(shift.parts[0])
               : shift.form == Form::Name && isAmong(shift.name.word, {"cout", "cerr", "clog", "wcout"});
}

void EffectFinder::addPlace(const Expression& target, Access access, std::vector<std::string> members) {
    const Access through = access == Access::Assigned ? Access::Inside : access;
    const std::vector<Expression>& parts = target.parts;
    if (target.form == Form::Name) {
        const bool isLocal = std::find(locals_.begin(), locals_.end(), target.name.word) != locals_.end();
        members.insert(members.begin(), target.name.word);
        if (!isLocal || countsLocals_ || !target.name.scope.empty())
            effects.places.insert({std::move(members), access});
    } else if (target.form == Form::Member) {
        members.insert(members.begin(), target.name.word);
        addPlace(parts[0], access, std::move(members));
    } else if (target.form == Form::Index || target.sign == "*") {
        if (access != Access::Copied)
            addPlace(parts[0], through);
    } else if (target.form == Form::Call && access != Access::Copied) { // it may return a reference to any of these
        const Expression& callee = parts[0];
        addPlace(callee.form == Form::Member ? callee.parts[0] : callee, through);
        effects.called.insert("&" + callee.name.word);
    } else if (target.form == Form::Binary) { // only a pointer or an array leads anywhere after arithmetic
        for (const Expression& part : parts)
            addPlace(part, Access::Copied);
    } else if (target.form != Form::Call && target.form != Form::SizeOf) {
        for (std::size_t i = target.form == Form::Conditional ? 1 : 0; i < parts.size(); ++i)
            addPlace(parts[i], target.sign == "-" || target.sign == "!" ? Access::Copied : access);
    }
}

void EffectFinder::add(const Expression& whole) {
    std::set<const Expression*> onlyRead; // addresses, as in glUniformMatrix4fv(…, &m[0][0])
    visitExpression(whole, [&](const Expression& part) {
        const std::vector<Expression>& parts = part.parts;
        if (part.form == Form::Assignment) {
            addPlace(parts[0], Access::Assigned);
            addPlace(parts[1], Access::Copied);
        } else if (part.sign == "++" || part.sign == "--" ||
                   (part.form == Form::Prefix && part.sign == "&" && !onlyRead.contains(&part))) {
            addPlace(parts[0], part.sign == "&" ? Access::Passed : Access::Assigned);
        } else if (part.form == Form::Binary && part.op == Operator::ShiftLeft && !isPrinting(part)) {
            addPlace(parts[0], Access::Passed);
        } else if (part.form == Form::Binary && part.op == Operator::ShiftRight) {
            addPlace(parts[1], Access::Passed);
        } else if (part.form == Form::Lambda) {
            add(*part.lambda);
        } else if (part.form == Form::Call) {
            effects.called.insert(parts[0].name.word);
            if (mayWrite_(part, 0))
                addPlace(parts[0].form == Form::Member ? parts[0].parts[0] : parts[0], Access::Passed);
            for (std::size_t i = 1; i < parts.size(); ++i)
                if (mayWrite_(part, i) && !(onlyRead.contains(&part) && parts[0].name.word == "value_ptr"))
                    addPlace(parts[i], Access::Passed);
                else if (parts[0].form == Form::Name &&
                         (isCFunction(parts[0].name.word) || parts[0].name.word.starts_with("mem")))
                    onlyRead.insert(&parts[i]);
        } else if (part.form == Form::New || part.form == Form::Braces) {
            effects.called.insert(part.name.word);
        }
        if (part.op != Operator::None)
            effects.called.insert("operator" + std::string(spellingOf(part.op)) +
                                  (part.form == Form::Assignment ? "=" : ""));
    });
}

void EffectFinder::add(const Declarator& variable) {
    const Name& type = variable.type;
    const bool isAlias = !type.isConst && (type.isReference || type.pointers > 0);
    effects.called.insert({type.word, "~" + type.word});
    for (const Expression& value : variable.values) {
        add(value);
        addPlace(value, isAlias ? Access::Passed : Access::Copied);
    }
    if (type.isStatic && !type.isConst)
        effects.places.insert({{variable.name}, Access::Assigned});
    locals_.push_back(variable.name);
}

void EffectFinder::add(const Statement& statement) {
    const std::size_t outer = locals_.size();
    if (statement.action == Action::For)
        add(statement.parts[1]);
    add(statement.value);
    add(statement.step);
    if (statement.action == Action::ForEach) {
        const Name& item = statement.variables.front().type;
        if (!item.isConst && (item.isReference || item.pointers > 0 || item.word == "auto"))
            addPlace(statement.value, Access::Passed);
    }
    for (const Declarator& variable : statement.variables)
        add(variable);
    for (const std::string& word : statement.words) {
        addPlace({.form = Form::Name, .name = {word}}, Access::Assigned);
        effects.called.insert(word);
    }
    for (std::size_t i = 0; i < (statement.action == Action::For ? 1 : statement.parts.size()); ++i)
        add(statement.parts[i]);
    if (statement.action != Action::Declare)
        locals_.resize(outer);
}

void EffectFinder::add(const Function& function) {
    const std::size_t outer = locals_.size();
    for (const Declarator& parameter : function.parameters)
        locals_.push_back(parameter.name);
    for (const Declarator& member : function.memberValues)
        for (const Expression& value : member.values)
            add(value);
    add(function.body);
    locals_.resize(outer);
}

} // namespace viewlab::cpp
