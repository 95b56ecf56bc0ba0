#include "lesson/expression.hpp"

#include "base/error.hpp"
#include "base/limits.hpp"
#include "text/markup.hpp"
#include "text/numbers.hpp"
#include "text/operators.hpp"
#include "text/punctuation.hpp"
#include "text/text.hpp"
#include "text/translation.hpp"

#include <fmt/format.h>

namespace viewlab {
namespace {

using Node = Expression::Node;

/// Names in quotes keep their own spelling.
std::string plainOutsideQuotes(std::string_view source) {
    std::string plain;
    for (Scanner text(source); !text.atEnd();) {
        plain += withPlainPunctuation(text.takeBytes(text.rest().find_first_of("'\"")));
        const std::string_view quote = text.takeBytes(1);
        plain.append(quote).append(text.takeUntil(quote));
        plain += text.takeBytes(1);
    }
    return plain;
}

/// Reads an expression into its tree.
class LessonLanguage {
public:
    struct Operator {
        std::string_view sign;
        int precedence;
    };
    static constexpr int comparing = 3;
    static constexpr Operator operators[] = {{"or", 1},         {"and", 2},        {"<=", comparing}, {">=", comparing},
                                             {"==", comparing}, {"!=", comparing}, {"<", comparing},  {">", comparing},
                                             {"+", 4},          {"-", 4},          {"*", 5},          {"/", 5}};

    explicit LessonLanguage(std::string_view source) : source_(source), text_(source) {}

    Node whole() {
        if (source_.size() > 1000)
            throw InputError(tr("the expression is longer than 1000 characters, which is the limit."));
        Node node = readOperations(text_, *this);
        if (!text_.atEnd())
            fail(tr("an operator"));
        return node;
    }

    static Node combined(const Operator& one, Node left, Node right) {
        Node joined{std::string(one.sign)};
        joined.arguments.push_back(std::move(left));
        joined.arguments.push_back(std::move(right));
        return joined;
    }

    Node operand(int least) {
        return least <= comparing && take("not") ? Node{"not", {readOperations(text_, *this, comparing)}} : unary();
    }

private:
    [[noreturn]] void fail(std::string_view wanted) const {
        const std::string_view rest = trim(text_.rest());
        throw InputError(rest.empty() ? tr("in '{}', {} is needed at its end.", source_, wanted)
                                      : tr("in '{}', {} is needed before '{}'.", source_, wanted, rest));
    }

    bool take(std::string_view sign) { return takeSign(text_, sign); }

    Node unary() {
        if (++depth_ > limits::nesting)
            throw InputError(tr("the expression is nested too deeply. Make it simpler."));
        Node node = take("-") ? combined({"*", 0}, {"", {}, -1.0}, unary()) : primary();
        while (take("."))
            node = {"." + std::string(text_.takeWhile(nameCharacters)), {node}};
        if (take("rad"))
            node = combined({"*", 0}, std::move(node), {"", {}, glm::degrees(1.0)});
        else if (!take("deg"))
            take("°");
        if (take("^"))
            node = combined({"^", 0}, std::move(node), unary());
        --depth_;
        return node;
    }

    std::vector<Node> listUntil(std::string_view close) {
        std::vector<Node> items{readOperations(text_, *this)};
        while (take(","))
            items.push_back(readOperations(text_, *this));
        if (!take(close))
            fail(fmt::format("'{}'", close));
        return items;
    }

    Node primary() {
        if (const bool square = take("["); square || take("(")) {
            std::vector<Node> items = listUntil(square ? "]" : ")");
            return items.size() == 1 ? items.front() : Node{"vector", items};
        }
        for (const char* quote : {"'", "\""})
            if (take(quote)) {
                Node node;
                node.constant.size = 0;
                node.constant.name = text_.takeUntil(quote);
                if (!take(quote))
                    fail(tr("a closing quote"));
                return node;
            }
        if (const std::size_t begin = text_.place(); !text_.takeWhile("0123456789.").empty()) {
            if (text_.take("e"))
                text_.takeWhile("e-");
            text_.takeWhile(asciiDigits);
            const auto number = parseNumber(text_.since(begin));
            if (!number)
                fail(tr("a number"));
            return {"", {}, *number};
        }
        const std::string word(text_.takeWhile(nameCharacters));
        if (word.empty())
            fail(tr("a number, a name or a bracket"));
        return {word, take("(") ? listUntil(")") : std::vector<Node>{}};
    }

    std::string_view source_;
    Scanner text_;
    int depth_ = 0;
};

} // namespace

double Value::number() const {
    if (size != 1)
        throw InputError(tr("a number is needed where there is {}.", text()));
    return parts.x;
}

Vec3 Value::vector() const {
    if (size < 2)
        throw InputError(tr("a point or a vector, such as [1, 2, 3], is needed where there is {}.", text()));
    return size == 4 ? divideByW(parts) : Vec3(parts);
}

const std::string& Value::quoted() const {
    if (size != 0)
        throw InputError(tr("a name in quotes is needed where there is {}.", text()));
    return name;
}

std::string Value::text() const {
    std::vector<std::string> numbers(size);
    for (int i = 0; i < size; ++i)
        numbers[i] = std::isfinite(parts[i])
                         ? withMinusSigns(formatShort(snapToZero(parts[i]), std::abs(parts[i]) < 10 ? 3 : 4))
                         : "∞";
    return size == 0 ? escapeMarkup(name) : size == 1 ? numbers[0] : "(" + join(numbers, ", ") + ")";
}

Expression::Expression(std::string_view source) : root_(LessonLanguage(plainOutsideQuotes(source)).whole()) {}

Value Expression::Node::evaluate(const Vocabulary& vocabulary) const {
    std::vector<Value> values;
    values.reserve(arguments.size());
    for (const Node& argument : arguments)
        values.push_back(argument.evaluate(vocabulary));
    return word.empty() ? constant : vocabulary(word, values);
}

LiveText::LiveText(std::string_view source) {
    for (std::size_t open = source.find("{{"); open != std::string_view::npos; open = source.find("{{")) {
        open = source.find_first_not_of('{', open) - 2; // in \frac{{{n}}}{2}, the first brace is the fraction's
        const std::size_t close = source.find("}}", open);
        if (close == std::string_view::npos)
            throw InputError(tr("a live value begins with {{ but does not end with }}."));
        around_.back() = source.substr(0, open);
        around_.emplace_back();
        values_.emplace_back(source.substr(open + 2, close - open - 2));
        source.remove_prefix(close + 2);
    }
    around_.back() = source;
}

std::string LiveText::exactly(const Vocabulary& vocabulary) const {
    std::string text = around_.front();
    for (std::size_t i = 0; i < values_.size(); ++i) {
        const Value value = values_[i].evaluate(vocabulary);
        for (int part = 0; part < value.size; ++part)
            text += (part > 0 ? ", " : "") + formatExact(snapToZero(value.parts[part]));
        text += value.name + around_[i + 1];
    }
    return text;
}

std::string LiveText::evaluate(const Vocabulary& vocabulary) const {
    std::string text = around_.front();
    for (std::size_t i = 0; i < values_.size(); ++i)
        text += values_[i].evaluate(vocabulary).text() + around_[i + 1];
    return text;
}

} // namespace viewlab
