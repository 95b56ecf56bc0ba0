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

constexpr std::size_t mostEdits = 4000;
constexpr int mostLinesOfAStatement = 20;
constexpr Phrase lacksBrackets = phrase("Brackets are missing.");

class EditLister {
public:
    EditLister(cpp::Program& program, const Editable& editable, int mostRarity)
        : program_(program), editable_(editable), lines_(editable.lines), mostRarity_(mostRarity) {
        // What another file uses may not be declared in this one.
        const SourceMap::File& file = program.files.files().at(program.files.indexOfFileAt(editable.home));
        file_ = std::string_view(program.source).substr(file.begin, file.end - file.begin);
        usesGlm_ = mentions("glm::") || mentions("namespace glm");
    }

    std::vector<SmallEdit> all() {
        findNames();
        visitEditable(program_, editable_, [&](cpp::Statement& statement, bool isOutermost) {
            const auto next = lines_.lower_bound(statement.span.line);
            if (next == lines_.end() || *next > statement.span.line + mostLinesOfAStatement ||
                edits_.size() > mostEdits)
                return;
            for (cpp::Declarator& variable : statement.variables) {
                for (Expression& value : variable.values)
                    if (!isNamedConstant(variable, isOutermost))
                        whole(value, variable.type.word);
                if (lines_.contains(variable.span.line) && !containsAny(variable.type.word, {"mat", "Mat"}))
                    names_.insert(variable.name);
            }
            if (statement.action == cpp::Action::Return)
                whole(statement.value, "mat");
            else if (statement.action == cpp::Action::Evaluate)
                inner(statement.value);
        });
        for (Expression* use : mostRarity_ >= otherNameRarity ? uses_ : std::vector<Expression*>())
            for (const std::string& name : names_)
                if (names_.contains(use->name.word) && edits_.size() <= mostEdits)
                    add(*use, name, otherNameRarity);
        std::stable_sort(edits_.begin(), edits_.end(),
                         [](const SmallEdit& a, const SmallEdit& b) { return a.rarity < b.rarity; });
        return std::move(edits_);
    }

private:
    bool mentions(std::string_view text) const { return file_.find(text) != std::string_view::npos; }

    /// The parameters, those of them that nothing uses, and a π that is declared by here.
    void findNames() {
        std::set<std::string> used;
        for (const cpp::Statement& statement : program_.statements)
            for (const cpp::Declarator& variable : statement.variables)
                if (variable.span.line < editable_.home && program_.files.files().size() == 1)
                    used.insert(variable.name);
        std::set<std::string> usedHere;
        for (const std::size_t index : editable_.functions) {
            const cpp::Function& function = *program_.functions.at(index);
            cpp::visitExpressionsIn(function.body, [&](const Expression& part) { usedHere.insert(part.name.word); });
            for (const cpp::Declarator& parameter : function.parameters)
                if (!parameter.name.empty() && names_.insert(parameter.name).second &&
                    !usedHere.contains(parameter.name))
                    unused_.push_back(parameter.name);
        }
        for (const char* name : {"EIGEN_PI", "M_PI", "PI", "MY_PI"}) {
            const auto macro = program_.directives.macros.find(name);
            if (used.contains(name) || usedHere.contains(name) ||
                (macro != program_.directives.macros.end() && macro->second.line < editable_.home && mentions(name)))
                pi_ = name;
        }
    }

    std::string text(const Expression& expression) const { return program_.textOf(expression.span); }

    /// So that it can stand beside * or /.
    std::string factor(const Expression& expression) const {
        const bool isLoose = (expression.form == Form::Binary && expression.op > Operator::Remainder) ||
                             expression.form == Form::Conditional;
        return isLoose && !expression.isInBrackets ? "(" + text(expression) + ")" : text(expression);
    }

    void add(Expression& expression, std::string instead, int rarity, std::optional<Phrase> shows = {}) {
        if (rarity <= mostRarity_ && lines_.contains(expression.span.line) && instead != text(expression))
            edits_.push_back({&expression, std::move(instead), rarity, shows});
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
        const bool isWholeNumber = value.form == Form::Literal && isWhole(value.literal.kind); // which GLM refuses
        add(value,
            usesGlm_ ? "glm::radians(" + text(value) + (isWholeNumber ? ".0f)" : ")")
                     : factor(value) + " * " + pi_ + " / 180",
            0);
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
            // A minus that is taken out undoes a slip. One that is put in may only cancel it.
            add(value, negatedText(program_, value), text(value).starts_with('-') ? 0 : 1, phrase("A sign is wrong."));
            add(value, "0", value.form == Form::Literal ? 1 : 4);
        }
        if (value.form == Form::Literal && value.literal.value != 0)
            add(value, isMatrix ? "0.0f" : "1", isMatrix ? 1 : 3);
        for (const std::string& name : unused_)
            for (const char* sign : {" * ", " / "})
                if (value.form != Form::Literal && value.form != Form::Braces && !isVector && !isMatrix)
                    add(value, factor(value) + sign + name, 1);
        if ((value.form == Form::Binary || value.form == Form::Prefix) && !isVector && !isMatrix) {
            add(value, "2 * " + factor(value), 3);
            add(value, factor(value) + " / 2", 3);
            add(value, "1 / (" + text(value) + ")", 4);
        }
        const std::string object =
            value.form == Form::Binary && !value.isInBrackets ? "(" + text(value) + ")" : text(value);
        if (isVector || containsAny(text(value), {"cross"}))
            add(value,
                usesGlm_              ? "glm::normalize(" + text(value) + ")"
                : mentions("Vector3") ? object + ".normalized()"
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
        if (sum.op == Operator::Divide && left.form == Form::Literal)
            add(left, left.literal.value == 1 ? "2.0f" : "1.0f", 2);
        if (sum.op == Operator::Multiply || sum.op == Operator::Divide)
            add(sum, factor(left), 4);
        for (Expression* operand : {&left, &right}) {
            if (sum.op != Operator::Multiply || operand->form != Form::Name || !mayBeMatrices)
                continue;
            if (containsAny(text(sum), {"tan"}))
                add(*operand, "fabs(" + text(*operand) + ")", 0);
            else if (usesGlm_ || mentions("Matrix4"))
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
            add(sum, with(sum, left.parts[1], "(" + text(left.parts[1]), right, text(right) + ")"), 1, lacksBrackets);
        if ((sum.op == Operator::Subtract || sum.op == Operator::Add) && right.form == Form::Binary &&
            right.op == Operator::Divide && !right.isInBrackets)
            add(sum, with(sum, left, "(" + text(left), right.parts[0], text(right.parts[0]) + ")"), 1, lacksBrackets);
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
    const Editable& editable_;
    const std::set<int>& lines_;
    int mostRarity_;
    std::string_view file_;
    bool usesGlm_ = false;
    std::string pi_ = "3.14159265f";
    std::vector<SmallEdit> edits_;
    std::set<std::string> names_;
    std::vector<std::string> unused_;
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

std::vector<SmallEdit> smallEditsIn(cpp::Program& program, const Editable& editable, int mostRarity) {
    return EditLister(program, editable, mostRarity).all();
}

} // namespace viewlab
