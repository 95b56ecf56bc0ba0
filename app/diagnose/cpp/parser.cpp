#include "diagnose/cpp/parser.hpp"

#include "base/error.hpp"
#include "base/limits.hpp"
#include "diagnose/cpp/annotations.hpp"
#include "diagnose/cpp/linker.hpp"
#include "diagnose/cpp/namesake_types.hpp"
#include "diagnose/cpp/preprocessor.hpp"
#include "diagnose/cpp/source_files.hpp"
#include "text/translation.hpp"

#include <algorithm>

namespace viewlab::cpp {

std::string Program::textOf(const Span& span) const {
    const auto begin = std::min<std::size_t>(span.begin, source.size());
    return source.substr(begin, std::max(span.end - span.begin, 0));
}

bool Program::mentions(std::string_view text) const {
    if (const auto known = mentioned.find(text); known != mentioned.end())
        return known->second;
    std::size_t at = source.find(text);
    for (const auto& [file, why] : leftOut)
        if (at >= static_cast<std::size_t>(file.begin) && at < static_cast<std::size_t>(file.end))
            at = source.find(text, file.end);
    return mentioned[std::string(text)] = at != std::string::npos;
}

bool Program::sees(int line, int declaredLine) const {
    if (unitsOfFile.size() < 2 || line == 0)
        return true;
    const std::vector<int>& own = unitsOfFile[files.indexOfFileAt(line)];
    const std::vector<int>& others = unitsOfFile[files.indexOfFileAt(declaredLine)];
    return std::includes(others.begin(), others.end(), own.begin(), own.end());
}

Program parse(std::string source) {
    if (source.size() > limits::codeBytes)
        throw InputError(whyCodeIsTooLarge());
    Program program{std::move(source)};
    program.files = SourceMap(program.source);
    std::vector<std::vector<Token>> units = preprocess(program);
    renameNamesakeTypes(units, program);
    for (std::vector<Token>& unit : units)
        Parser(withoutAnnotations(std::move(unit)), program).wholeProgram();
    link(program);
    return program;
}

std::optional<Expression> parseExpression(std::vector<Token> tokens, Program& program) {
    return Parser(std::move(tokens), program).wholeExpression();
}

Parser::Parser(std::vector<Token> tokens, Program& program) : tokens_(std::move(tokens)), program_(program) {
    const Span last = tokens_.empty() ? Span() : tokens_.back().span;
    tokens_.push_back({TokenKind::End, "", {last.end, last.end, last.line}, true});
}

void Parser::wholeProgram() {
    while (!isAtEnd()) {
        // The braces of a namespace, and those of a function whose start was not copied.
        if (peek().is("inline") && peek(1).is("namespace") && peek(3).is("{")) {
            at_ += 4;
            spaces_.push_back(spaces_.back());
        } else if ((!peek(2).is("=") && accept("namespace")) ||
                   (peek().is("extern") && peek(1).kind == TokenKind::Text)) {
            std::string word = spaces_.back();
            if (peek().is("{") && unnamedSpace_ == 0)
                unnamedSpace_ = spaces_.size();
            while (!isAtEnd() && !peek().is("{") && !peek().is(";"))
                if (const Token& token = take(); token.isWord() && !token.is("extern")) {
                    program_.outerSpaces.emplace(token.text, word);
                    word = token.text;
                }
            if (take().is("{"))
                spaces_.push_back(word);
        } else if (accept("}")) {
            spaces_.resize(std::max<std::size_t>(spaces_.size() - 1, 1));
            unnamedSpace_ = unnamedSpace_ < spaces_.size() ? unnamedSpace_ : 0;
        } else {
            Statement next = statement();
            for (Statement& constant : constants_)
                program_.statements.push_back(std::move(constant));
            constants_.clear();
            if (next.action != Action::Block || !next.parts.empty())
                program_.statements.push_back(std::move(next));
        }
    }
}

std::optional<Expression> Parser::wholeExpression() try {
    Expression whole = expression();
    return isAtEnd() ? std::optional(std::move(whole)) : std::nullopt;
} catch (const Unexpected&) {
    return std::nullopt;
}

void Parser::Nesting::deepen() {
    if (parser_.depth_ >= limits::codeNesting)
        throw Unexpected{tr("It nests more than {} deep.", limits::codeNesting)};
    ++parser_.depth_;
}

const Token& Parser::take() {
    if (++work_ > 10 * (limits::codeTokens + tokens_.size()))
        throw InputError(tr("{} is too tangled to read. Paste only the code that makes the matrices.",
                            program_.files.leadingLineName(peek().span.line)));
    const Token& token = peek();
    at_ += !isAtEnd();
    return token;
}

bool Parser::accept(std::string_view spelling) {
    return peek().is(spelling) && take().is(spelling);
}

void Parser::expect(std::string_view spelling) {
    if (!accept(spelling))
        fail();
}

void Parser::fail() const {
    throw Unexpected{isAtEnd()
                         ? tr("The text ends in the middle of it.")
                         : tr("It cannot be read as C++ at '{}', on {}.", peek().text.size() > 40 ? "…" : peek().text,
                              program_.files.lineName(peek().span.line))};
}

Span Parser::spanFrom(const Span& first) const {
    return {first.begin, std::max(at_ == 0 ? 0 : tokens_[at_ - 1].span.end, first.begin), first.line};
}

std::size_t Parser::beyondBrackets(std::size_t ahead) const {
    for (int depth = 0; peek(ahead).kind != TokenKind::End && !peek(ahead).is(";");) {
        depth += peek(ahead).is("(") - peek(ahead).is(")");
        ++ahead;
        if (depth <= 0)
            break;
    }
    return ahead;
}

} // namespace viewlab::cpp
