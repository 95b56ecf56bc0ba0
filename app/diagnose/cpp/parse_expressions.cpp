// Expressions, from the loosest operator to the tightest.

#include "diagnose/cpp/parser.hpp"
#include "diagnose/cpp/words.hpp"

#include <utility>

namespace viewlab::cpp {

Expression Parser::made(Form form, const Span& first, Expression part) const {
    Expression whole{form, spanFrom(first)};
    if (part.form != Form::Missing)
        whole.parts.push_back(std::move(part));
    return whole;
}

Expression Parser::expression() {
    const Span first = peek().span;
    Expression item = assignment();
    if (!peek().is(","))
        return item;
    Expression list = made(Form::Commas, first, std::move(item));
    while (accept(","))
        list.parts.push_back(assignment());
    list.span = spanFrom(first);
    return list;
}

Expression Parser::assignment() {
    const Nesting nesting(*this);
    const Span first = peek().span;
    Expression left = binary(1);
    const std::string_view sign = peek().kind == TokenKind::Sign ? std::string_view(peek().text) : "";
    if (sign != "?" && (!sign.ends_with('=') || operatorSpelt(sign) != Operator::None))
        return left;
    take();
    Expression whole = made(sign == "?" ? Form::Conditional : Form::Assignment, first, std::move(left));
    if (sign == "?") {
        whole.parts.push_back(expression());
        expect(":");
    }
    whole.op = operatorSpelt(sign.substr(0, sign.size() - 1));
    whole.parts.push_back(assignment());
    whole.span = spanFrom(first);
    return whole;
}

Expression Parser::binary(int leastPrecedence) {
    Nesting nesting(*this);
    const Span first = peek().span;
    Expression left = prefixed();
    while (true) {
        const bool isShift = peek().is(">") && peek(1).is(">");
        const Operator op = isShift            ? Operator::ShiftRight
                            : peek().is("and") ? Operator::And
                            : peek().is("or")  ? Operator::Or
                                               : operatorSpelt(peek().text);
        if (precedenceOf(op) < leastPrecedence)
            return left;
        at_ += isShift ? 2 : 1;
        nesting.deepen();
        Expression right = binary(precedenceOf(op) + 1);
        left = made(Form::Binary, first, std::move(left));
        left.op = op;
        left.parts.push_back(std::move(right));
    }
}

Expression Parser::prefixed() {
    const Nesting nesting(*this);
    const Span first = peek().span;
    if (isAmong(peek().text, {"-", "+", "!", "not", "~", "*", "&", "++", "--", "throw", "delete"})) {
        const std::string& sign = take().text;
        if (sign == "delete" && accept("["))
            expect("]");
        Expression whole = made(Form::Prefix, first, prefixed());
        whole.sign = sign == "not" ? "!" : sign;
        return whole;
    }
    if (peek().is("sizeof"))
        return sizeOf();
    if (peek().is("new"))
        return allocation();
    if (auto converted = cast())
        return std::move(*converted);
    return postfixed();
}

/// `(a) - b` is a cast only if a is known to be a type, but `(a) b` can be nothing else.
std::optional<Expression> Parser::cast() {
    const std::size_t start = at_;
    const Span first = peek().span;
    std::optional<Name> type = accept("(") ? wholeType() : std::nullopt;
    if (type && isSurelyAType(*type))
        extents(*type);
    const Token& next = peek(1);
    const bool operandFollows =
        (next.isWord() && !isAmong(next.text, {"and", "or"})) || next.kind == TokenKind::Number || next.is("{");
    if (!type || !peek().is(")") || !(operandFollows || type->pointers > 0 || isSurelyAType(*type))) {
        at_ = start;
        return std::nullopt;
    }
    take();
    Expression whole = made(Form::Cast, first, prefixed());
    whole.name = std::move(*type);
    return whole;
}

Expression Parser::sizeOf() {
    const Span first = take().span;
    const std::size_t start = at_;
    if (auto type = accept("(") ? wholeType() : std::nullopt; type && isSurelyAType(*type)) {
        extents(*type);
        if (accept(")")) {
            Expression whole = made(Form::SizeOf, first);
            whole.name = std::move(*type);
            return whole;
        }
    }
    at_ = start;
    return made(Form::SizeOf, first, peek().is("(") ? postfixed() : prefixed());
}

Expression Parser::allocation() {
    Expression whole = made(Form::New, take().span);
    auto type = wholeType();
    if (!type)
        fail();
    whole.name = std::move(*type);
    extents(whole.name);
    if (peek().is("{")) {
        whole.sign = "(";
        whole.parts.push_back(braces());
    } else if (accept("(")) {
        whole.sign = "(";
        listUpTo(")", whole.parts);
    }
    whole.span = spanFrom(whole.span);
    return whole;
}

void Parser::listUpTo(std::string_view closing, std::vector<Expression>& items) {
    while (!accept(closing)) {
        if (const Span first = peek().span; closing == "}" && peek().is(".") && peek(2).is("=")) {
            const std::string& field = peek(1).text;
            at_ += 3;
            items.push_back(made(Form::Designated, first, assignment()));
            items.back().name.word = field;
        } else {
            items.push_back(assignment());
        }
        if (!peek().is(closing))
            expect(",");
    }
}

Expression Parser::braces() {
    Expression list = made(Form::Braces, take().span);
    listUpTo("}", list.parts);
    list.span = spanFrom(list.span);
    return list;
}

Expression Parser::postfixed() {
    Nesting nesting(*this);
    const Span first = peek().span;
    Expression whole = primary();
    while (isAmong(peek().text, {"(", "[", ".", "->", "++", "--"})) {
        nesting.deepen();
        const std::string& sign = take().text;
        const bool isMember = sign == "." || sign == "->";
        whole = made(sign == "("   ? Form::Call
                     : sign == "[" ? Form::Index
                     : isMember    ? Form::Member
                                   : Form::Postfix,
                     first, std::move(whole));
        whole.sign = sign;
        if (sign == "(") {
            listUpTo(")", whole.parts);
        } else if (sign == "[") {
            whole.parts.push_back(expression());
            expect("]");
        } else if (isMember) {
            accept("template");
            auto field = accept("~") ? std::optional(Name{"~" + take().text}) : name(Context::Expression);
            if (!field)
                fail();
            whole.name = std::move(*field);
        }
        whole.span = spanFrom(first);
    }
    return whole;
}

Expression Parser::lambda() {
    Expression whole = made(Form::Lambda, take().span);
    whole.lambda = std::make_shared<Function>(Function{.name = "lambda", .span = whole.span, .result = {"auto"}});
    whole.lambda->space = spaces_.back();
    for (; !accept("]"); accept(",")) {
        Declarator capture{.span = peek().span, .type = {.word = "auto", .isReference = accept("&")}};
        if (peek().isWord()) {
            capture.name = take().text;
            initialiser(capture);
            whole.lambda->memberValues.push_back(std::move(capture));
        } else if (!capture.type.isReference) {
            expect("=");
            whole.sign = "=";
        }
    }
    if (peek().is("("))
        parameters(*whole.lambda);
    functionEnd(*whole.lambda);
    whole.span = spanFrom(whole.span);
    return whole;
}

Expression Parser::primary() {
    const Token& token = peek();
    Expression whole{Form::Literal, token.span};
    if (token.kind == TokenKind::Text) {
        whole.form = Form::Text;
        while (peek().kind == TokenKind::Text)
            take();
    } else if (token.kind == TokenKind::Number || token.kind == TokenKind::Character) {
        const auto literal = readLiteral(token.text);
        if (!literal && token.kind == TokenKind::Number)
            fail();
        whole.form = literal ? Form::Literal : Form::Text;
        whole.literal = literal.value_or(Number());
        take();
    } else if (token.is("true") || token.is("false")) {
        whole.literal = {take().is("true") ? 1.0 : 0.0, NumberKind::Bool};
    } else if (token.is("{")) {
        return braces();
    } else if (token.is("[")) {
        return lambda();
    } else if (accept("(")) {
        whole = expression();
        expect(")");
        whole.isInBrackets = true;
    } else if (auto written = name(Context::Expression)) {
        whole.form = Form::Name;
        if (peek().is("{") && (!peek().startsLine || isSurelyAType(*written)))
            whole = braces();
        whole.name = std::move(*written);
        if (isAmong(whole.name.word, {"static_cast", "reinterpret_cast", "const_cast"}) &&
            whole.name.arguments.size() == 1) {
            Name type = std::move(whole.name.arguments[0].name);
            expect("(");
            whole = made(Form::Cast, token.span, expression());
            whole.name = std::move(type);
            expect(")");
        }
    } else {
        fail();
    }
    whole.span = spanFrom(token.span);
    return whole;
}

} // namespace viewlab::cpp
