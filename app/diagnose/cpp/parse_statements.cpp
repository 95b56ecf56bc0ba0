// Statements, and finding the next one after one that cannot be read.

#include "diagnose/cpp/parser.hpp"
#include "diagnose/cpp/words.hpp"
#include "text/translation.hpp"

#include <utility>

namespace viewlab::cpp {

Statement Parser::statement() {
    const std::size_t start = at_;
    const Span first = peek().span;
    Statement read;
    try {
        const Nesting nesting(*this);
        read = readableStatement();
    } catch (Unexpected& unexpected) {
        at_ = start;
        templateNames_.clear();
        read = unreadable(std::move(unexpected.complaint));
    }
    read.span = spanFrom(first);
    return read;
}

/// A line of prose ends with its line. Anything else ends with its semicolon or its braces.
Statement Parser::unreadable(std::string complaint) {
    Statement skipped{.action = Action::Unreadable, .complaint = std::move(complaint)};
    std::size_t lineEnd = 1;
    bool isProse = !isAmong(peek().text, {"{", "("});
    for (; !peek(lineEnd).startsLine; ++lineEnd)
        isProse = isProse && !isAmong(peek(lineEnd).text, {";", "{", "}", "=", "<<", "(", "<"});
    if (isProse && !isAmong(peek(lineEnd).text, {"=", "<<", ".", "(", "{", "*="})) {
        at_ = std::min(at_ + lineEnd, tokens_.size() - 1);
        return skipped;
    }
    // A macro from a missing header may stand without a semicolon.
    const std::size_t macroEnd = isInCapitals(peek().text) && peek(1).is("(") ? at_ + beyondBrackets(1) : 0;
    for (int depth = 0; !isAtEnd() && !(macroEnd > 0 && at_ == macroEnd && peek().startsLine && peek().isWord());) {
        const Token& token = take();
        if (token.isWord())
            skipped.words.push_back(token.text);
        depth += token.is("{") - token.is("}");
        if (depth <= 0 && (token.is(";") || token.is("}") || peek().is("}")))
            break;
    }
    return skipped;
}

void Parser::endStatement(bool isPlainlyCode) {
    if (isAtEnd() || accept(";"))
        return;
    if (!isPlainlyCode || !peek().startsLine || !(peek().isWord() || peek().is("}")))
        fail();
    program_.linesWithoutSemicolon.insert(tokens_[at_ - 1].span.line);
}

Statement Parser::block() {
    Statement whole{.span = peek().span};
    expect("{");
    while (!isAtEnd() && !accept("}")) {
        Statement next = statement();
        for (Statement& constants : std::exchange(localConstants_, {}))
            whole.parts.push_back(std::move(constants));
        whole.parts.push_back(std::move(next));
    }
    whole.span = spanFrom(whole.span);
    return whole;
}

Expression Parser::condition() {
    expect("(");
    Expression test = expression();
    expect(")");
    return test;
}

/// `if (int a = f(); a > 0) b;` is `{ int a = f(); if (a > 0) b; }`, and `if (int a = f())` tests a.
Statement Parser::branch(Action action) {
    const Span first = take().span;
    accept("constexpr");
    expect("(");
    Statement scope;
    std::size_t ahead = 0;
    int depth = 0;
    for (; depth >= 0 && ahead < 200 && !peek(ahead).is(";"); ++ahead)
        depth += peek(ahead).is("(") + peek(ahead).is("{") - peek(ahead).is(")") - peek(ahead).is("}");
    if (depth == 0 && peek(ahead).is(";")) {
        scope.parts.push_back(simpleStatement());
        scope.parts.back().span = spanFrom(first);
    }
    Statement whole{action};
    const std::size_t start = at_;
    if (const auto type = wholeType(); type && peek().isWord() && peek(1).is("=")) {
        Declarator tested = declarator(*type);
        initialiser(tested);
        whole.value = {.form = Form::Name, .span = tested.span, .name = {tested.name}};
        scope.parts.push_back({.action = Action::Declare, .span = spanFrom(first), .variables = {std::move(tested)}});
    } else {
        at_ = start;
        whole.value = expression();
    }
    expect(")");
    whole.parts.push_back(statement());
    if (action == Action::If && accept("else"))
        whole.parts.push_back(statement());
    if (scope.parts.empty())
        return whole;
    whole.span = spanFrom(first);
    scope.parts.push_back(std::move(whole));
    return scope;
}

std::optional<Statement> Parser::structuredBinding() {
    const std::size_t start = at_;
    const auto type = isAmong(peek().text, {"auto", "const"}) ? wholeType() : std::nullopt;
    if (!type || type->word != "auto" || !accept("[")) {
        at_ = start;
        return std::nullopt;
    }
    Statement unknown{.action = Action::Unreadable,
                      .span = peek().span,
                      .complaint = tr("viewlab does not follow a structured binding.")};
    for (bool more = true; more; more = accept(",")) {
        unknown.variables.push_back({.name = peek().text, .span = peek().span, .type = *type});
        take();
    }
    expect("]");
    unknown.span = spanFrom(unknown.span);
    return unknown;
}

/// From here on, its name stands for the last word of the namespace's own.
void Parser::namespaceAlias() {
    const std::string shortName = peek(1).text;
    at_ += 3;
    const auto meant = name(Context::Type);
    if (!meant)
        fail();
    expect(";");
    work_ += (tokens_.size() - at_) / 16;
    for (std::size_t i = at_; i + 1 < tokens_.size(); ++i)
        if (tokens_[i].is(shortName) && (tokens_[i + 1].is("::") || tokens_[i - 1].is("namespace")))
            tokens_[i].text = meant->word;
}

Statement Parser::forLoop() {
    Statement loop{Action::For};
    expect("(");
    const std::size_t start = at_;
    std::optional<Statement> names = structuredBinding();
    if (const auto type = names ? std::nullopt : wholeType();
        names ? peek().is(":") : type && peek().isWord() && peek(1).is(":")) {
        loop.action = Action::ForEach;
        if (names) {
            loop.variables.push_back(
                {.name = "[…]", .span = names->span, .type = {.word = "auto", .isReference = true}});
            names->variables[0].values = {{.form = Form::Name, .span = names->span, .name = {loop.variables[0].name}}};
        } else if (type) {
            loop.variables.push_back(declarator(*type));
        }
        take();
        loop.value = expression();
        expect(")");
        loop.parts.push_back(statement());
        if (names)
            loop.parts[0] = {.span = loop.parts[0].span, .parts = {std::move(*names), std::move(loop.parts[0])}};
        return loop;
    }
    at_ = start;
    const Span first = peek().span;
    Statement beginning = simpleStatement();
    beginning.span = spanFrom(first);
    if (!peek().is(";"))
        loop.value = expression();
    expect(";");
    if (!peek().is(")"))
        loop.step = expression();
    expect(")");
    loop.parts.push_back(statement());
    loop.parts.push_back(std::move(beginning));
    return loop;
}

Statement Parser::simpleStatement() {
    if (accept(";"))
        return {};
    if (auto names = structuredBinding()) {
        expect("=");
        names->variables[0].values = {assignment()};
        endStatement(true);
        return std::move(*names);
    }
    if (auto declared = declaration())
        return std::move(*declared);
    Statement whole{.action = Action::Evaluate, .value = expression()};
    const bool isMacro = whole.value.form == Form::Call && isInCapitals(whole.value.parts[0].name.word);
    if (isMacro && peek().startsLine && (peek().isWord() || peek().is("}")))
        return whole;
    endStatement(whole.value.form == Form::Assignment || whole.value.form == Form::Call);
    return whole;
}

Statement Parser::readableStatement() {
    Statement whole;
    if (peek().is("{"))
        return block();
    if (peek().is("if") || peek().is("switch"))
        return branch(peek().is("if") ? Action::If : Action::Switch);
    if (accept("for"))
        return forLoop();
    if (accept("try")) {
        whole = block();
        while (accept("catch")) {
            at_ += beyondBrackets(0);
            block();
        }
    } else if (accept("while")) {
        whole.action = Action::While;
        whole.value = condition();
        whole.parts.push_back(statement());
    } else if (accept("do")) {
        whole.action = Action::DoWhile;
        whole.parts.push_back(statement());
        expect("while");
        whole.value = condition();
        accept(";");
    } else if (peek().is("case") || peek().is("default")) {
        whole.action = Action::Case;
        if (take().is("case"))
            whole.value = binary(1);
        expect(":");
    } else if (isAmong(peek().text, {"break", "continue", "return"})) {
        whole.action = peek().is("break") ? Action::Break : peek().is("continue") ? Action::Continue : Action::Return;
        if (take().is("return") && !peek().is(";"))
            whole.value = expression();
        if (!isAtEnd())
            expect(";");
    } else if (peek(1).is(":") &&
               (isAmong(peek().text, {"public", "private", "protected"}) || (isInFunction_ && peek().isWord()))) {
        at_ += 2; // in a function it is a label, and a goto ends the run
        return isInFunction_ && !peek().is("}") ? statement() : whole;
    } else if (peek().is("namespace") && peek(2).is("=")) {
        namespaceAlias();
    } else {
        return simpleStatement();
    }
    return whole;
}

} // namespace viewlab::cpp
