#include "diagnose/review/shader_reading.hpp"

#include "diagnose/cpp/parser.hpp"
#include "diagnose/cpp/words.hpp"
#include "diagnose/review/naming.hpp"
#include "text/decode.hpp"
#include "text/source_kinds.hpp"
#include "text/text.hpp"

#include <algorithm>
#include <array>

namespace viewlab {
namespace {

using cpp::Expression;
using cpp::Form;
using cpp::Token;
using cpp::TokenKind;
using Factors = std::vector<ShaderFactor>;

constexpr std::string_view output = "gl_Position";
constexpr std::size_t mostFactors = 16;
constexpr std::size_t mostQuoted = 200;

/// A shader's own text, with the line of the paste that each byte is on.
struct ShaderText {
    std::string text;
    std::vector<int> lines;
    std::string fileName;

    void append(std::string_view more, int line, bool hasEscapes) {
        for (std::size_t i = 0; i < more.size(); ++i) {
            const bool isEscape = hasEscapes && more[i] == '\\' && i + 1 < more.size();
            const char letter = more[isEscape ? ++i : i];
            text += !isEscape ? letter : letter == 'n' ? '\n' : ' ';
            lines.push_back(line);
            line += letter == '\n';
        }
    }
    void appendLiteral(const Token& literal) {
        const bool isRaw = literal.text.starts_with('R');
        const std::size_t start = isRaw ? literal.text.find('(') + 1 : 1;
        const std::size_t closing = isRaw ? start - 1 : 1;
        if (literal.text.size() >= start + closing)
            append(std::string_view(literal.text).substr(start, literal.text.size() - start - closing),
                   literal.span.line, !isRaw);
    }
};

class ShaderReader {
public:
    explicit ShaderReader(const ShaderText& source) : source_(source) {}

    std::optional<VertexShader> read() {
        const std::vector<Token> tokens = codeTokens();
        if (shader_.words.contains("gl_in") || shader_.words.contains("EmitVertex")) // a later stage
            return std::nullopt;
        shader_.words.insert(source_.fileName);
        shader_.isInOwnFile = sourceKindOf(source_.fileName) == SourceKind::Shader;
        readDeclarations(tokens);
        const auto isMain = [](const Token& a, const Token& b) { return a.is("void") && b.is("main"); };
        const auto main = std::adjacent_find(tokens.begin(), tokens.end(), isMain);
        const auto start = main == tokens.end() ? tokens.begin() : main;
        // Which branch of an #if is compiled may be decided by the program.
        if (start == tokens.end() || lastCondition_ > start->span.begin)
            return std::move(shader_);
        cpp::Program program;
        cpp::Parser({start, tokens.end()}, program).wholeProgram();
        if (main != tokens.end() && !program.functions.empty())
            follow(program.functions.front()->body, true);
        for (std::size_t i = 0; main == tokens.end() && i < program.statements.size(); ++i)
            follow(program.statements[i], true);
        return std::move(shader_);
    }

private:
    std::vector<Token> codeTokens() {
        std::vector<Token> tokens;
        bool isInDirective = false;
        for (Token& token : cpp::scan(source_.text)) {
            isInDirective = token.startsLine ? token.is("#") : isInDirective;
            token.span.line = source_.lines.at(token.span.begin);
            if (isInDirective && token.is("endif"))
                lastCondition_ = token.span.begin;
            if (token.isWord())
                shader_.words.insert(token.text);
            if (!isInDirective && token.kind != TokenKind::Comment)
                tokens.push_back(std::move(token));
        }
        return tokens;
    }

    void readDeclarations(const std::vector<Token>& tokens) {
        for (std::size_t i = 0; i + 2 < tokens.size(); ++i) {
            if (!cpp::isAmong(tokens[i].text, {"vec4", "mat4"}) || !tokens[i + 1].isWord())
                continue;
            const bool isPlainUniform = i > 0 && tokens[i - 1].is("uniform") && !(i > 1 && tokens[i - 2].is(")"));
            for (std::size_t at = i + 1; at + 1 < tokens.size() && tokens[at].isWord(); at += 2) {
                if (tokens[i].is("vec4"))
                    vectors_.insert(tokens[at].text);
                else if (isPlainUniform && lastCondition_ < 0 && cpp::isAmong(tokens[at + 1].text, {";", ","}))
                    shader_.uniforms.emplace(tokens[at].text, tokens[at].span.line);
                if (!tokens[at + 1].is(","))
                    break;
            }
        }
    }

    static Factors notUnderstood() { return {{.isUnderstood = false}}; }

    Factors factorsOf(const Expression& expression) const {
        const std::vector<Expression>& parts = expression.parts;
        const std::string& word = expression.name.word;
        if (expression.form == Form::Binary && expression.op == cpp::Operator::Multiply)
            return product(factorsOf(parts[0]), factorsOf(parts[1]));
        if (expression.form == Form::Call && parts[0].name.word == "vec4" && parts.size() > 2)
            return {
                {.isVector = true,
                 .w = parts.back().form == Form::Literal ? std::optional(parts.back().literal.value) : std::nullopt}};
        if (expression.form == Form::Index && parts[0].form == Form::Name && !variables_.contains(parts[0].name.word) &&
            !shader_.uniforms.contains(parts[0].name.word))
            return factorsOf(parts[0]); // as one of an instance's models
        if (const auto known = variables_.find(word); expression.form == Form::Name && known != variables_.end())
            return known->second;
        if (expression.form == Form::Name && (vectors_.contains(word) || word == "gl_Vertex"))
            return {{word, true}};
        const bool isSwizzle = expression.form == Form::Member && word.find_first_not_of("xyzw") == std::string::npos;
        if (isSwizzle && word == "xyww")
            return factorsOf(parts[0]);
        if ((expression.form == Form::Name || expression.form == Form::Member) && !isSwizzle)
            return {{.name = word, .kinds = kindsNamedBy(word)}};
        return notUnderstood();
    }

    static Factors product(Factors left, const Factors& right) {
        left.insert(left.end(), right.begin(), right.end());
        return left.size() > mostFactors ? notUnderstood() : left;
    }

    void assign(const Expression& assignment, bool isSure) {
        const Expression* target = &assignment.parts[0];
        const bool isWhole = target->form == Form::Name;
        while (!target->parts.empty())
            target = &target->parts[0];
        const std::string& name = target->name.word;
        const Expression& value = assignment.parts[1];
        const Factors factors = !isWhole                               ? notUnderstood()
                                : assignment.op == cpp::Operator::None ? factorsOf(value)
                                : assignment.op == cpp::Operator::Multiply
                                    ? product(factorsOf(*target), factorsOf(value))
                                    : notUnderstood();
        variables_[name] = isSure ? factors : notUnderstood();
        if (name != output)
            return;
        for (ShaderPosition& earlier : shader_.positions)
            earlier.isFinal = false;
        const auto length = std::min<std::size_t>(std::max(value.span.end - value.span.begin, 0), mostQuoted);
        if (isWhole)
            shader_.positions.push_back({assignment.span.line,
                                         withValidCharacters(source_.text.substr(value.span.begin, length)), factors,
                                         isSure && !shader_.words.contains("xyww")});
    }

    void forget(const std::string& name) {
        if (const auto known = variables_.find(name); known != variables_.end())
            known->second = notUnderstood();
        for (ShaderPosition& position : shader_.positions)
            position.isFinal &= name != output;
    }

    void follow(const cpp::Statement& statement, bool isSure) {
        for (const cpp::Declarator& variable : statement.variables)
            variables_[variable.name] = variable.values.size() == 1 && (isSure || !variables_.contains(variable.name))
                                            ? factorsOf(variable.values[0])
                                            : notUnderstood();
        for (const std::string& word : statement.words) // it could not be read
            forget(word);
        const bool assigns = statement.action == cpp::Action::Evaluate && statement.value.form == Form::Assignment;
        if (assigns)
            assign(statement.value, isSure);
        else // as in a call, whose parameter may be inout
            cpp::visitExpression(statement.value, [&](const Expression& part) { forget(part.name.word); });
        for (const cpp::Statement& part : statement.parts)
            follow(part, isSure && statement.action == cpp::Action::Block);
    }

    const ShaderText& source_;
    VertexShader shader_;
    std::set<std::string> vectors_;
    std::map<std::string, Factors> variables_;
    int lastCondition_ = -1; ///< the place of the last #endif
};

/// The tokens that a compiler of C++ would get.
std::vector<Token> tokensOfCode(const cpp::Program& program) {
    std::string code = program.source;
    const auto blank = [&](const cpp::Span& span) {
        std::replace_if(
            code.begin() + span.begin, code.begin() + span.end, [](char one) { return one != '\n'; }, ' ');
    };
    std::for_each(program.shaders.begin(), program.shaders.end(), blank);
    for (const auto& [file, why] : program.leftOut)
        blank(file);
    const std::set<int> idle(program.directives.idleLines.begin(), program.directives.idleLines.end());
    std::vector<Token> tokens = cpp::scan(code);
    std::erase_if(
        tokens, [&](const Token& token) { return token.kind == TokenKind::Comment || idle.contains(token.span.line); });
    return tokens;
}

/// Folders keep shaders that the program has stopped using.
bool isNamedByCode(const std::string& path, const std::multiset<std::string>& strings) {
    const std::string name = lowerCase(path.substr(path.rfind('/') + 1));
    const std::string stem = name.substr(0, name.find('.'));
    return std::any_of(strings.begin(), strings.end(), [&](const std::string& text) {
        const std::string last = lowerCase(text.substr(text.find_last_of("/\\ ") + 1));
        return last == name || last == stem || last == name + ".spv";
    });
}

} // namespace

std::set<MatrixKind> kindsNamedBy(std::string_view name) {
    using enum MatrixKind;
    // untranslated: parts of names, the longer first
    static constexpr auto parts =
        std::to_array<std::pair<std::string_view, std::optional<MatrixKind>>>({{"model", Model},
                                                                               {"world", Model},
                                                                               {"view", View},
                                                                               {"lookat", View},
                                                                               {"projection", Projection},
                                                                               {"proj", Projection},
                                                                               {"perspective", Projection},
                                                                               {"persp", Projection},
                                                                               {"orthographic", Projection},
                                                                               {"ortho", Projection},
                                                                               {"matrix", {}},
                                                                               {"mat4", {}},
                                                                               {"mat", {}},
                                                                               {"mtx", {}},
                                                                               {"uniform", {}},
                                                                               {"camera", {}},
                                                                               {"gl", {}}});
    const std::string word = plainName(name);
    std::set<MatrixKind> kinds;
    std::string rest;
    for (std::size_t at = 0; at < word.size();) {
        const auto part = std::find_if(parts.begin(), parts.end(),
                                       [&](const auto& one) { return word.substr(at).starts_with(one.first); });
        if (part == parts.end())
            rest += word[at];
        else if (part->second)
            kinds.insert(*part->second);
        at += part == parts.end() ? 1 : part->first.size();
    }
    if (rest.empty())
        return kinds;
    // Any other word, as in shadowProjection or worldToCamera, may make it something else.
    if (!kinds.empty() || !cpp::isAmong(rest, {"m", "v", "p", "mv", "vm", "vp", "pv", "mvp", "pvm"}))
        return {};
    for (const char initial : rest)
        kinds.insert(initial == 'm' ? Model : initial == 'v' ? View : Projection);
    return kinds;
}

Shaders shadersOf(const cpp::Program& program, bool isExcerpt) {
    Shaders shaders;
    std::vector<ShaderText> texts;
    const std::vector<Token> tokens = tokensOfCode(program);
    for (std::size_t i = 0; i < tokens.size(); ++i) {
        ShaderText found;
        if (tokens[i].kind == TokenKind::Text) {
            found.appendLiteral(tokens[i]);
            while (i + 1 < tokens.size() && tokens[i + 1].kind == TokenKind::Text)
                found.appendLiteral(tokens[++i]);
            shaders.codeStrings.insert(found.text);
        } else if (tokens[i].is(output) && isExcerpt) {
            const cpp::Span& start = tokens[i].span;
            while (i + 1 < tokens.size() && !tokens[i].is(";"))
                ++i;
            found.append(program.textOf({start.begin, tokens[i].span.end}), start.line, false);
        } else if (tokens[i].isWord()) {
            shaders.codeWords.insert(tokens[i].text);
        }
        if (found.text.find(output) != std::string::npos)
            texts.push_back(std::move(found));
    }
    for (const cpp::Span& span : program.shaders) {
        const SourceMap::File& file = program.files.files().at(program.files.indexOfFileAt(span.line));
        ShaderText found{.fileName = file.name};
        found.append(program.textOf(span), span.line, false);
        const bool isOwnFile = sourceKindOf(file.name) == SourceKind::Shader;
        if (found.text.find(output) != std::string::npos &&
            (!isOwnFile || !shaders.codeWords.contains("main") || isNamedByCode(file.name, shaders.codeStrings)))
            texts.push_back(std::move(found));
    }
    for (const ShaderText& text : texts)
        if (auto shader = ShaderReader(text).read(); shader && shader->words.contains(std::string(output)))
            shaders.vertexShaders.push_back(std::move(*shader));
    return shaders;
}

} // namespace viewlab
