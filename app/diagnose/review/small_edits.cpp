#include "diagnose/review/small_edits.hpp"

#include "diagnose/cpp/words.hpp"
#include "text/text.hpp"

namespace viewlab {
namespace {

using cpp::containsAny;
using cpp::Expression;
using cpp::Form;
using cpp::isAmong;
using cpp::Operator;

class EditLister {
public:
    EditLister(cpp::Program& program, const std::set<int>& lines) : program_(program), lines_(lines) {
        usesGlm_ = program.mentions("glm::");
        for (const char* name : {"MY_PI", "M_PI", "EIGEN_PI", "PI"})
            pi_ = pi_.empty() && program.mentions(name) ? name : pi_;
        pi_ = pi_.empty() ? "3.14159265f" : pi_;
    }

    std::vector<SmallEdit> all() {
        visitProgram(program_, [&](cpp::Statement& statement) {
            for (cpp::Declarator& variable : statement.variables) {
                for (Expression& value : variable.values)
                    whole(value, variable.type.word);
                if (lines_.contains(variable.span.line) && !containsAny(variable.type.word, {"at"}))
                    names_.push_back(variable.name);
            }
            if (statement.action == cpp::Action::Return)
                whole(statement.value, "mat");
            else if (statement.action == cpp::Action::Evaluate)
                inner(statement.value);
        });
        for (const auto& function : program_.functions)
            if (const auto line = lines_.lower_bound(function->span.line); line != lines_.end())
                for (const cpp::Declarator& parameter : function->parameters)
                    names_.push_back(parameter.name);
        for (Expression* use : uses_)
            for (const std::string& name : std::set(names_.begin(), names_.end()))
                if (name != use->name.word && !name.empty() &&
                    std::count(names_.begin(), names_.end(), use->name.word) > 0)
                    add(*use, name, 5);
        std::stable_sort(edits_.begin(), edits_.end(),
                         [](const SmallEdit& a, const SmallEdit& b) { return a.rarity < b.rarity; });
        return std::move(edits_);
    }

private:
    std::string text(const Expression& expression) const { return program_.textOf(expression.span); }

    /// So that it can stand beside * or /.
    std::string factor(const Expression& expression) const {
        const bool isLoose = (expression.form == Form::Binary && expression.op > Operator::Remainder) ||
                             expression.form == Form::Conditional;
        return isLoose && !expression.isInBrackets ? "(" + text(expression) + ")" : text(expression);
    }

    void add(Expression& expression, std::string instead, int rarity) {
        if (lines_.contains(expression.span.line) && instead != text(expression))
            edits_.push_back({&expression, std::move(instead), rarity});
    }

    /// The expression's text with two of its parts written otherwise. What is between them stays as it was typed.
    std::string with(const Expression& whole, const Expression& a, const std::string& first, const Expression& b,
                     const std::string& second) const {
        return program_.textOf({whole.span.begin, a.span.begin}) + first + program_.textOf({a.span.end, b.span.begin}) +
               second + program_.textOf({b.span.end, whole.span.end});
    }

    void exchange(Expression& whole, const Expression& a, const Expression& b, int rarity) {
        add(whole, with(whole, a, text(b), b, text(a)), rarity);
    }

    void angle(Expression& value) {
        add(value, usesGlm_ ? "glm::radians(" + text(value) + ")" : factor(value) + " * " + pi_ + " / 180", 0);
        add(value, factor(value) + " / 2", 1);
        add(value, factor(value) + " * 180 / " + pi_, 3);
    }

    /// A value that stands alone: an entry, an argument, or the right side of an assignment.
    void whole(Expression& value, const std::string& type) {
        if (value.form == Form::Missing || value.form == Form::Text)
            return;
        const bool isVector = containsAny(type, {"vec", "Vec"});
        const bool isMatrix = containsAny(type, {"mat", "Mat"});
        if (value.form == Form::Literal && value.literal.value == 0) {
            add(value, "1", 2);
            add(value, "-1", 2);
        } else if (value.form != Form::Braces && !isMatrix) {
            add(value, negatedText(program_, value), 1);
            add(value, "0", value.form == Form::Literal ? 1 : 4);
        }
        if (value.form == Form::Literal && value.literal.value != 0)
            add(value, "1", 3);
        if (value.form == Form::Binary && !isVector && !isMatrix) {
            add(value, "2 * " + factor(value), 3);
            add(value, factor(value) + " / 2", 3);
            add(value, "1 / (" + text(value) + ")", 4);
        }
        const std::string object =
            value.form == Form::Binary && !value.isInBrackets ? "(" + text(value) + ")" : text(value);
        if (isVector || containsAny(text(value), {"cross"}))
            add(value,
                usesGlm_                       ? "glm::normalize(" + text(value) + ")"
                : program_.mentions("Vector3") ? object + ".normalized()"
                                               : "normalize(" + text(value) + ")",
                0);
        if (isMatrix && value.form != Form::Braces) {
            add(value, usesGlm_ ? "glm::transpose(" + text(value) + ")" : object + ".transpose()", 4);
            add(value, usesGlm_ ? "glm::inverse(" + text(value) + ")" : object + ".inverse()", 4);
        }
        inner(value);
    }

    void binary(Expression& sum) {
        Expression& left = sum.parts[0];
        Expression& right = sum.parts[1];
        if (sum.op == Operator::Multiply && left.form == Form::Binary && left.op == sum.op && !left.isInBrackets)
            for (const Expression& earlier : left.parts)
                exchange(sum, earlier, right, 1);
        const bool mayBeMatrices = left.form != Form::Literal && right.form != Form::Literal;
        if (sum.op == Operator::Subtract || sum.op == Operator::Divide ||
            (sum.op == Operator::Multiply && mayBeMatrices))
            exchange(sum, left, right, sum.op == Operator::Divide ? 2 : 1);
        if (sum.op <= Operator::Subtract && sum.op != Operator::Remainder) {
            const char* other = sum.op == Operator::Add        ? "-"
                                : sum.op == Operator::Subtract ? "+"
                                : sum.op == Operator::Multiply ? "/"
                                                               : "*";
            const std::string between = program_.textOf({left.span.end, right.span.begin});
            add(sum,
                program_.textOf({sum.span.begin, left.span.end}) + replaceAll(between, cpp::spellingOf(sum.op), other) +
                    program_.textOf({right.span.begin, sum.span.end}),
                2);
        }
        if (sum.op == Operator::Multiply || sum.op == Operator::Divide)
            add(sum, factor(left), 4);
        for (Expression* operand : {&left, &right}) {
            if (sum.op != Operator::Multiply || operand->form != Form::Name || !mayBeMatrices)
                continue;
            if (containsAny(text(sum), {"tan"}))
                add(*operand, "fabs(" + text(*operand) + ")", 0);
            else if (usesGlm_ || program_.mentions("Matrix4"))
                add(*operand, usesGlm_ ? "glm::transpose(" + text(*operand) + ")" : text(*operand) + ".transpose()", 3);
        }
        if (sum.op == Operator::Divide && (left.form == Form::Name || left.form == Form::Member ||
                                           (left.form == Form::Literal && isWhole(left.literal.kind))))
            add(left, "(float)" + text(left), 0);
        if (sum.op == Operator::Divide && left.op == Operator::Multiply && left.form == Form::Binary &&
            right.literal.value == 180)
            add(sum, factor(left.parts[0]), 0);
        // 2 / r - l
        if ((sum.op == Operator::Subtract || sum.op == Operator::Add) && left.form == Form::Binary &&
            left.op == Operator::Divide && !left.isInBrackets)
            add(sum, with(sum, left.parts[1], "(" + text(left.parts[1]), right, text(right) + ")"), 1);
        if ((sum.op == Operator::Subtract || sum.op == Operator::Add) && right.form == Form::Binary &&
            right.op == Operator::Divide && !right.isInBrackets)
            add(sum, with(sum, left, "(" + text(left), right.parts[0], text(right.parts[0]) + ")"), 1);
    }

    void call(Expression& made) {
        Expression& callee = made.parts[0];
        const std::string word = lowerCase(callee.name.word);
        const std::size_t count = made.parts.size() - 1;
        if (count == 1 && cpp::startsWithAny(word, {"tan", "sin", "cos", "atan", "cot"})) {
            angle(made.parts[1]);
            for (const char* other : {"tan", "sin", "cos"})
                add(callee, other, 3);
        } else if (count == 1 && containsAny(word, {"rad"})) {
            add(made, factor(made.parts[1]), 1);
        } else if (count >= 1 && containsAny(word, {"persp", "proj", "rot", "angleaxis"})) {
            angle(made.parts[word == "rotate" && count == 3 ? 2 : 1]);
        } else if (word == "identity" || word == "zero") {
            add(made, replaceAll(text(made), callee.name.word, word == "zero" ? "Identity" : "Zero"), 1);
        }
        if (word == "lookat" && count == 3)
            add(made.parts[2], text(made.parts[1]) + " + " + text(made.parts[2]), 0);
        if (callee.form == Form::Member && count == 1 && word == "cross" && made.parts[1].form == Form::Name)
            exchange(made, callee.parts[0], made.parts[1], crossRarity);
        for (std::size_t i = 1; i < count && count <= 6; ++i)
            exchange(made, made.parts[i], made.parts[i + 1],
                     containsAny(word, {"cross"})               ? crossRarity
                     : containsAny(word, {"mul"}) || count == 2 ? 0
                                                                : 2);
    }

    void inner(Expression& expression) {
        const auto isFromMacro = [&](const Expression& part) { return part.span == expression.span; };
        if (std::any_of(expression.parts.begin(), expression.parts.end(), isFromMacro))
            return;
        if (expression.form == Form::Name && lines_.contains(expression.span.line))
            uses_.push_back(&expression);
        if (expression.form == Form::Binary)
            binary(expression);
        if (expression.form == Form::Call)
            call(expression);
        if (expression.form == Form::Index && expression.parts[0].form == Form::Index)
            exchange(expression, expression.parts[0].parts[1], expression.parts[1], 2);
        if (expression.form == Form::Member && isAmong(expression.name.word, {"x", "y", "z"}))
            for (const char* other : {"x", "y", "z"})
                add(expression, text(expression.parts[0]) + expression.sign + other, 4);
        if (expression.form == Form::Index && expression.parts[1].form == Form::Literal)
            for (const double step : {-1, 1})
                add(expression.parts[1],
                    std::to_string(static_cast<int>(std::min(expression.parts[1].literal.value, 99.0) + step)), 4);
        for (std::size_t i = 0; i < expression.parts.size(); ++i) {
            const bool isItem = expression.form == Form::Braces ||
                                (i > 0 && (expression.form == Form::Call || expression.form == Form::Commas ||
                                           expression.form == Form::Assignment ||
                                           (expression.form == Form::Binary && expression.op == Operator::ShiftLeft)));
            isItem ? whole(expression.parts[i], "") : inner(expression.parts[i]);
        }
    }

    cpp::Program& program_;
    const std::set<int>& lines_;
    bool usesGlm_ = false;
    std::string pi_;
    std::vector<SmallEdit> edits_;
    std::vector<std::string> names_;
    std::vector<Expression*> uses_;
};

} // namespace

std::string negatedText(const cpp::Program& program, const Expression& expression) {
    const std::string text = program.textOf(expression.span);
    const bool isLoose = (expression.form == Form::Binary && expression.op > Operator::Remainder) ||
                         expression.form == Form::Conditional;
    if (isLoose && !expression.isInBrackets)
        return "-(" + text + ")";
    return text.starts_with('-') ? std::string(trim(text.substr(1))) : "-" + text;
}

std::vector<SmallEdit> smallEditsIn(cpp::Program& program, const std::set<int>& lines) {
    return EditLister(program, lines).all();
}

} // namespace viewlab
