// Statements, and finding the next one after one that cannot be read.

#include "diagnose/cpp/parser.hpp"
#include "diagnose/cpp/words.hpp"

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
    for (int depth = 0; !isAtEnd();) {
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
    while (!isAtEnd() && !accept("}"))
        whole.parts.push_back(statement());
    whole.span = spanFrom(whole.span);
    return whole;
}

Expression Parser::condition() {
    expect("(");
    Expression test = expression();
    expect(")");
    return test;
}

Statement Parser::branch() {
    accept("constexpr");
    Statement whole{.action = Action::If, .value = condition()};
    whole.parts.push_back(statement());
    if (accept("else"))
        whole.parts.push_back(statement());
    return whole;
}

Statement Parser::forLoop() {
    Statement loop{Action::For};
    expect("(");
    const std::size_t start = at_;
    if (const auto type = wholeType(); type && peek().isWord() && peek(1).is(":")) {
        loop.action = Action::ForEach;
        loop.variables.push_back(declarator(*type));
        take();
        loop.value = expression();
        expect(")");
        loop.parts.push_back(statement());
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
    if (auto declared = declaration())
        return std::move(*declared);
    Statement whole{.action = Action::Evaluate, .value = expression()};
    endStatement(whole.value.form == Form::Assignment || whole.value.form == Form::Call);
    return whole;
}

Statement Parser::readableStatement() {
    Statement whole;
    if (peek().is("{"))
        return block();
    if (accept("if"))
        return branch();
    if (accept("for"))
        return forLoop();
    if (accept("try")) {
        whole = block();
        while (accept("catch")) {
            at_ += beyondBrackets(0);
            block();
        }
    } else if (peek().is("while") || peek().is("switch")) {
        whole.action = take().is("while") ? Action::While : Action::Switch;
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
    } else if (isAmong(peek().text, {"public", "private", "protected"}) && peek(1).is(":")) {
        at_ += 2;
    } else {
        return simpleStatement();
    }
    return whole;
}

} // namespace viewlab::cpp
