#include "lesson/expression.hpp"

#include "base/error.hpp"
#include "base/limits.hpp"
#include "text/markup.hpp"
#include "text/numbers.hpp"
#include "text/punctuation.hpp"
#include "text/text.hpp"
#include "text/translation.hpp"

#include <fmt/format.h>

namespace viewlab {
namespace {

using Node = Expression::Node;

constexpr std::string_view wordLetters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_0123456789";

/// Names in quotes keep their own spelling.
std::string plainOutsideQuotes(std::string_view source) {
    std::string plain;
    while (!source.empty()) {
        const std::size_t open = std::min(source.find_first_of("'\""), source.size());
        const std::size_t close = open < source.size() ? source.find(source[open], open + 1) : open;
        const std::size_t end = close < source.size() ? close + 1 : source.size();
        plain.append(withPlainPunctuation(source.substr(0, open))).append(source.substr(open, end - open));
        source.remove_prefix(end);
    }
    return plain;
}

Node operation(std::string sign, Node left, Node right) {
    Node joined{std::move(sign)};
    joined.arguments.push_back(std::move(left));
    joined.arguments.push_back(std::move(right));
    return joined;
}

/// Recursive descent: each level reads operands of the next, which binds tighter.
class Parser {
public:
    explicit Parser(std::string_view source) : source_(source), rest_(source) {}

    Node whole() {
        if (source_.size() > 1000)
            throw InputError(tr("the expression is longer than 1000 characters, which is the limit."));
        Node node = binary(0);
        if (!trim(rest_).empty())
            fail(tr("an operator"));
        return node;
    }

private:
    [[noreturn]] void fail(std::string_view wanted) const {
        throw InputError(trim(rest_).empty() ? tr("in '{}', {} is needed at its end.", source_, wanted)
                                             : tr("in '{}', {} is needed before '{}'.", source_, wanted, trim(rest_)));
    }

    bool take(std::string_view token) {
        rest_ = trim(rest_);
        const auto isLetter = [](char c) { return wordLetters.find(c) != std::string_view::npos; };
        if (!rest_.starts_with(token) ||
            (isLetter(token[0]) && rest_.size() > token.size() && isLetter(rest_[token.size()])))
            return false;
        rest_.remove_prefix(token.size());
        return true;
    }

    std::string takeWhile(std::string_view letters) {
        const std::string_view run = rest_.substr(0, rest_.find_first_not_of(letters));
        rest_.remove_prefix(run.size());
        return std::string(run);
    }

    Node binary(std::size_t level) {
        static const std::vector<std::vector<std::string>> levels{
            {"or"}, {"and"}, {"<=", ">=", "==", "!=", "<", ">"}, {"+", "-"}, {"*", "/"}};
        if (level == levels.size())
            return unary();
        if (level == 2 && take("not"))
            return {"not", {binary(level)}};
        Node left = binary(level + 1);
        for (;;) {
            const auto sign =
                std::find_if(levels[level].begin(), levels[level].end(), [&](const std::string& s) { return take(s); });
            if (sign == levels[level].end())
                return left;
            left = operation(*sign, std::move(left), binary(level + 1));
        }
    }

    Node unary() {
        if (++depth_ > limits::nesting)
            throw InputError(tr("the expression is nested too deeply. Make it simpler."));
        Node node = take("-") ? operation("*", {"", {}, -1.0}, unary()) : primary();
        while (take("."))
            node = {"." + takeWhile(wordLetters), {node}};
        if (take("rad"))
            node = operation("*", std::move(node), {"", {}, glm::degrees(1.0)});
        else if (!take("deg"))
            take("°");
        if (take("^"))
            node = operation("^", std::move(node), unary());
        --depth_;
        return node;
    }

    std::vector<Node> listUntil(std::string_view close) {
        std::vector<Node> items{binary(0)};
        while (take(","))
            items.push_back(binary(0));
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
                node.constant.name = rest_.substr(0, rest_.find(quote));
                rest_.remove_prefix(node.constant.name.size());
                if (!take(quote))
                    fail(tr("a closing quote"));
                return node;
            }
        if (std::string digits = takeWhile("0123456789."); !digits.empty()) {
            if (rest_.starts_with('e'))
                digits += takeWhile("e-");
            const auto number = parseNumber(digits + takeWhile("0123456789"));
            if (!number)
                fail(tr("a number"));
            return {"", {}, *number};
        }
        const std::string word = takeWhile(wordLetters);
        if (word.empty())
            fail(tr("a number, a name or a bracket"));
        return {word, take("(") ? listUntil(")") : std::vector<Node>{}};
    }

    std::string_view source_;
    std::string_view rest_;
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

Expression::Expression(std::string_view source) : root_(Parser(plainOutsideQuotes(source)).whole()) {}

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
