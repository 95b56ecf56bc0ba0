#include "diagnose/cpp/macros.hpp"

#include "base/error.hpp"
#include "base/limits.hpp"
#include "diagnose/cpp/parser.hpp"
#include "diagnose/cpp/words.hpp"
#include "text/translation.hpp"

#include <algorithm>

namespace viewlab::cpp {
namespace {

/// As an #if works it out: a name that is no macro is 0.
double constantOf(const Expression& expression) {
    const auto part = [&](std::size_t index) { return constantOf(expression.parts[index]); };
    switch (expression.form) {
    case Form::Literal:
        return valueAs(NumberKind::Long, expression.literal).value_or(0);
    case Form::Prefix:
        if (expression.sign == "~")
            return -part(0) - 1;
        return expression.sign == "!" ? part(0) == 0 : expression.sign == "-" ? -part(0) : part(0);
    case Form::Binary:
        return calculate(expression.op, NumberKind::Long, part(0), part(1)).value_or(0);
    case Form::Conditional:
        return part(0) != 0 ? part(1) : part(2);
    default:
        return 0;
    }
}

/// Moves `at` from a macro's name to its closing bracket. Nothing if no list follows.
std::optional<std::vector<Macros::Tokens>> argumentsAfter(const Macros::Tokens& tokens, std::size_t& at,
                                                          const Macro& macro) {
    if (at + 1 >= tokens.size() || !tokens[at + 1].is("("))
        return std::nullopt;
    std::vector<Macros::Tokens> arguments(1);
    for (std::size_t i = at + 2, depth = 1; i < tokens.size(); ++i) {
        depth += tokens[i].is("(");
        depth -= tokens[i].is(")");
        if (depth == 0) {
            at = i;
            arguments.resize(macro.parameters.size());
            return arguments;
        }
        if (depth == 1 && tokens[i].is(",") && arguments.size() < macro.parameters.size())
            arguments.emplace_back();
        else
            arguments.back().push_back(tokens[i]);
    }
    return std::nullopt;
}

} // namespace

/// As with g++ on Linux, once the usual headers are in.
bool Macros::isDefined(const std::string& name) {
    const bool isKnown =
        directives_.macros.contains(name) || isAmong(name, {"__cplusplus", "__GNUC__", "__linux__", "__unix__", "M_PI",
                                                            "M_PI_2", "M_PI_4", "NULL", "GLM_VERSION"});
    if (!isKnown && !name.starts_with('_'))
        directives_.askedFor.insert(name);
    return isKnown;
}

Macro& Macros::define(const Tokens& line) {
    Macro macro{.line = line[0].span.line};
    auto token = line.begin() + 2;
    macro.takesArguments = token != line.end() && token->is("(") && token->span.begin == line[1].span.end;
    for (bool isInList = macro.takesArguments; isInList && token != line.end(); ++token) {
        if (token->isWord() || token->is("..."))
            macro.parameters.push_back(token->isWord() ? token->text : "__VA_ARGS__");
        isInList = !token->is(")");
    }
    macro.body.assign(token, line.end());
    return directives_.macros[line[1].text] = std::move(macro);
}

bool Macros::holds(const Tokens& line) {
    Tokens condition;
    for (std::size_t i = 1; i < line.size(); ++i) {
        if (line[i].is("__has_include") && i + 1 < line.size() && line[i + 1].is("(")) { // a program has its headers
            condition.push_back({TokenKind::Number, "1"});
            while (i < line.size() && !line[i].is(")"))
                ++i;
            continue;
        }
        condition.push_back(line[i]);
        if (line[i].isWord() && !line[i].is("defined") && isDefined(line[i].text) &&
            !directives_.macros.contains(line[i].text))
            condition.back() = {TokenKind::Number, line[i].is("GLM_VERSION")   ? "998"
                                                   : line[i].is("__cplusplus") ? "201703"
                                                                               : "12"};
        const bool hasBrackets = i + 1 < line.size() && line[i + 1].is("(");
        if (const std::size_t name = i + 1 + hasBrackets; line[i].is("defined") && name < line.size()) {
            condition.back() = {TokenKind::Number, isDefined(line[name].text) ? "1" : "0"};
            i = name + hasBrackets;
        }
    }
    Tokens expanded;
    expand(condition, expanded);
    Program scratch;
    const auto expression = parseExpression(std::move(expanded), scratch);
    return expression && constantOf(*expression) != 0;
}

Macros::Tokens Macros::substituted(const Macro& macro, const std::vector<Tokens>& arguments) {
    Tokens result;
    const std::vector<Token>& body = macro.body;
    std::size_t lastStart = 0; // of what stands before a ##
    for (std::size_t i = 0; i < body.size(); ++i) {
        if (body[i].is("##"))
            continue;
        const std::size_t start = result.size();
        const bool isJoined = i > 0 && body[i - 1].is("##");
        const auto parameter = std::find(macro.parameters.begin(), macro.parameters.end(), body[i].text);
        const Tokens* argument =
            parameter == macro.parameters.end() ? nullptr : &arguments.at(parameter - macro.parameters.begin());
        if (!argument)
            result.push_back(body[i]);
        else if (i > 0 && body[i - 1].is("#") && !result.empty())
            result.back() = {TokenKind::Text, "\"\""};
        else if (isJoined || (i + 1 < body.size() && body[i + 1].is("##")))
            result.insert(result.end(), argument->begin(), argument->end());
        else
            expand(*argument, result);
        allowance_ -= static_cast<long>(result.size() - start) / 4;
        if (allowance_ < 0) // the caller refuses it
            break;
        if (!isJoined) {
            lastStart = start;
        } else if (lastStart < start && result[start - 1].is(",")) { // GNU's , ##__VA_ARGS__
            result.resize(result.size() - (start == result.size()));
        } else if (lastStart < start && start < result.size()) {
            result[start - 1].text = (result[start - 1].text + result[start].text).substr(0, 200);
            result.erase(result.begin() + static_cast<std::ptrdiff_t>(start));
        }
    }
    return result;
}

void Macros::expand(const Tokens& tokens, Tokens& output) {
    allowance_ -= depth_ > 0 ? static_cast<long>(tokens.size()) + 1 : 0;
    ++depth_;
    for (std::size_t at = 0; at < tokens.size(); ++at) {
        const Token& token = tokens[at];
        if (allowance_ < 0 || depth_ > limits::nesting)
            throw InputError(tr("The macros of {} expand to more than {} words, or more than {} deep. "
                                "Paste only the code that makes the matrices.",
                                files_.lineName(token.span.line), limits::codeTokens, limits::nesting));
        const auto macro = token.isWord() && !inUse_.contains(token.text) ? directives_.macros.find(token.text)
                                                                          : directives_.macros.end();
        std::optional<std::vector<Tokens>> arguments;
        if (macro != directives_.macros.end() && macro->second.takesArguments) {
            arguments = argumentsAfter(tokens, at, macro->second);
            allowance_ -= arguments || at + 1 == tokens.size() || !tokens[at + 1].is("(")
                              ? 0
                              : static_cast<long>(tokens.size() - at) / 16;
        } else if (macro != directives_.macros.end()) {
            arguments.emplace();
        }
        if (!arguments) {
            output.push_back(token);
            if (token.is("__FILE__")) // so that it joins the texts beside it
                output.back().kind = TokenKind::Text;
            continue;
        }
        Tokens body = substituted(macro->second, *arguments);
        for (Token& part : body)
            part.span = {token.span.begin, tokens[at].span.end, token.span.line};
        inUse_.insert(token.text);
        expand(body, output);
        inUse_.erase(token.text);
    }
    --depth_;
}

} // namespace viewlab::cpp
