// The third pass: tokens become a tree. A paste is a fragment whose headers are missing, so this parser tells a
// declaration from an expression by its look, and skips a statement that it cannot read.
#pragma once

#include "diagnose/cpp/tree.hpp"

namespace viewlab::cpp {

/// Throws an InputError only for a text beyond the limits.
Program parse(std::string source);

/// Nothing unless the tokens are one expression. The program lends the names of its types.
std::optional<Expression> parseExpression(std::vector<Token> tokens, Program& program);

/// The arithmetic type that C, OpenGL or common usage means by this word.
std::optional<NumberKind> numberKindNamed(std::string_view word);

/// Recursive descent. Its parts are in parse_names.cpp, parse_expressions.cpp, parse_statements.cpp and
/// parse_declarations.cpp.
class Parser {
public:
    Parser(std::vector<Token> tokens, Program& program);

    void wholeProgram();
    std::optional<Expression> wholeExpression();

private:
    struct Unexpected {
        std::string complaint;
    };
    /// Counts how deep the tree has become, since all that reads it recurses.
    class Nesting {
    public:
        explicit Nesting(Parser& parser) : parser_(parser), before_(parser.depth_) { deepen(); }
        ~Nesting() { parser_.depth_ = before_; }
        Nesting(const Nesting&) = delete;
        Nesting& operator=(const Nesting&) = delete;
        void deepen();

    private:
        Parser& parser_;
        int before_;
    };
    enum class Context { Expression, Type };

    const Token& peek(std::size_t ahead = 0) const { return tokens_[std::min(at_ + ahead, tokens_.size() - 1)]; }
    const Token& take();
    bool accept(std::string_view spelling);
    void expect(std::string_view spelling);
    [[noreturn]] void fail() const;
    bool isAtEnd() const { return peek().kind == TokenKind::End; }
    Span spanFrom(const Span& first) const;
    /// How far ahead the token is that follows the bracket which closes the one at `ahead`.
    std::size_t beyondBrackets(std::size_t ahead) const;

    // These give nothing, and take nothing, if something else comes next.
    std::optional<Name> name(Context context);
    std::optional<Name> baseType();
    std::optional<Name> wholeType();
    std::string operatorName();
    bool templateArgumentsFollow(Context context) const;
    std::vector<Expression> templateArguments();
    void pointersAndReferences(Name& type);
    void extents(Name& type);
    bool isSurelyAType(const Name& type) const;

    Expression expression();
    Expression assignment();
    Expression binary(int leastPrecedence);
    Expression prefixed();
    Expression postfixed();
    Expression primary();
    std::optional<Expression> cast();
    Expression sizeOf();
    Expression allocation();
    Expression lambda();
    Expression braces();
    void listUpTo(std::string_view closing, std::vector<Expression>& items);
    Expression made(Form form, const Span& first, Expression part = {}) const;

    Statement statement();
    Statement readableStatement();
    Statement unreadable(std::string complaint);
    /// A semicolon that is missing at the end of a line is noted, and forgiven.
    void endStatement(bool isPlainlyCode);
    Statement block();
    /// An if or a switch, with what its brackets declare.
    Statement branch(Action action);
    Statement forLoop();
    Statement simpleStatement();
    Expression condition();
    /// The names in `auto [a, b]`, as variables that are unknown. Nothing if something else comes next.
    std::optional<Statement> structuredBinding();
    void namespaceAlias();

    /// Adds functions and types to the program. Returns the variables, or nothing if this is no declaration.
    std::optional<Statement> declaration();
    void templateHead();
    void alias();
    void addAlias(std::string word, Name type);
    std::optional<Name> definedType();
    Name enumeration();
    Name record();
    void member(Record& record);
    Declarator declarator(Name type);
    bool functionPointerFollows() const;
    void bitField(const Declarator& field);
    void initialiser(Declarator& variable);
    Statement variables(const Name& type);
    bool function(const Name& result);
    bool parametersFollow();
    void parameters(Function& function);
    void functionEnd(Function& function);

    std::vector<Token> tokens_;
    Program& program_;
    std::size_t at_ = 0;
    int depth_ = 0;
    std::size_t work_ = 0;
    bool isInFunction_ = false;
    const Record* record_ = nullptr;
    bool hasBitFields_ = false;          ///< that record
    std::vector<std::string> spaces_{1}; ///< the namespaces that are open, after the global one
    std::size_t unnamedSpace_ = 0;       ///< which of them has no name, if one has none
    std::vector<std::string> templateNames_;
    std::vector<Expression> templateDefaults_;
    std::vector<Statement> localConstants_; ///< of an enumeration in a function
    std::vector<Statement> constants_;      ///< of enumerations and static members, on their way to the program
};

} // namespace viewlab::cpp
