// A paste as the parser understands it. All its functions and types stand side by side, whatever they were nested in.
#pragma once

#include "diagnose/cpp/number.hpp"
#include "diagnose/cpp/scanner.hpp"
#include "text/source_map.hpp"

#include <map>
#include <memory>
#include <set>

namespace viewlab::cpp {

struct Expression;
struct Function;

/// A name as it is written, of a type or of anything else: `const Eigen::Matrix<float, 4, 4>&`.
struct Name {
    std::string word;
    std::vector<Name> scope;           ///< what stands before the last "::", if anything does
    std::vector<Expression> arguments; ///< of a template
    std::vector<Expression> extents;   ///< of an array; an empty one is Missing
    int pointers = 0;
    bool isReference = false;
    bool isConst = false;
    bool isStatic = false;
    bool isExtern = false;
    bool isMutable = false;
    bool isRvalue = false; ///< a reference with &&
    bool isGlobal = false; ///< it begins with "::"
    int line = 0;          ///< where it is written, which decides whose file-local things it can mean

    std::string_view scopeWord() const { return scope.empty() ? std::string_view() : scope.front().word; }
};

enum class Form {
    Missing,
    Literal,
    Text,
    Name,
    Member,      ///< parts: the object
    Index,       ///< the object, the index
    Call,        ///< what is called, the arguments
    Braces,      ///< the items; it has a name if a type stands before it
    Designated,  ///< `.x = part`, among those items
    Prefix,      ///< the operand
    Postfix,     ///< the operand
    Binary,      ///< left, right
    Assignment,  ///< left, right
    Conditional, ///< the condition, and both choices
    Commas,
    Cast,
    SizeOf,
    New,
    Lambda,
};

struct Expression {
    Form form = Form::Missing;
    Span span;
    std::vector<Expression> parts;
    Name name;
    std::string sign;             ///< of a Prefix, a Postfix or a Member; a Lambda's is "=" if it copies what it uses
    Operator op = Operator::None; ///< of a Binary, or of an Assignment such as +=
    Number literal;
    bool isInBrackets = false;
    std::shared_ptr<Function> lambda;
};

enum class Initialiser { None, Equals, Brackets };

/// One variable, field or parameter.
struct Declarator {
    std::string name;
    Span span; ///< of its name
    Name type;
    Initialiser initialiser = Initialiser::None;
    std::vector<Expression> values;
    std::string space; ///< the namespace, class or enumeration that it belongs to
    int localTo = 0;   ///< a line of the file that it is local to, if it is a global that other files cannot name
};

// clang-format off
enum class Action {
    Block, Evaluate, Declare, If, While, DoWhile, For, ForEach, Switch, Case, Break, Continue, Return, Unreadable
};
// clang-format on

struct Statement {
    Action action = Action::Block;
    Span span;
    Expression value; ///< what is evaluated, tested, returned or gone through
    Expression step;  ///< of a for
    std::vector<Declarator> variables;
    std::vector<Statement> parts;   ///< an if's two branches; a loop's body, and then a for's start
    std::vector<std::string> words; ///< in an unreadable one
    std::string complaint;          ///< why it is unreadable
};

struct Record;

struct Function {
    std::string name;
    std::string owner;              ///< the class or namespace that it was defined in or for
    const Record* record = nullptr; ///< if it was defined inside one
    Span span;
    std::vector<std::string> templateNames;
    Name result;
    std::vector<Declarator> parameters;
    std::vector<Declarator> memberValues; ///< after a constructor's colon, or between a lambda's square brackets
    Statement body;
    bool hasBody = false;
    bool isVirtual = false;
    bool isCompilers = false;   ///< by = default or = delete. The linker drops it, with its prototype.
    bool isSpecialised = false; ///< as by template <>
    bool isConst = false;
    std::string space;              ///< its innermost namespace
    bool isLocal = false;           ///< to its translation unit
    std::vector<int> declaredLines; ///< of its prototypes and its definition
};

/// A struct, a class or a union. One without a name inside another is a field without a name.
struct Record {
    Name name; ///< with arguments if it specialises a template
    std::vector<std::string> templateNames;
    std::vector<Expression> templateDefaults;
    std::vector<Name> bases;
    std::vector<Declarator> fields;
    bool isUnion = false;
};

struct Macro {
    bool takesArguments = false;
    std::vector<std::string> parameters;
    std::vector<Token> body;
    int line = 0;
    bool isAfterGlm = false; ///< it was defined after GLM was included, which so does not obey it
};

struct Directives {
    std::map<std::string, Macro> macros;
    std::set<std::string> disputed; ///< settings of GLM that differ between the files that depend on them
    std::set<std::string> askedFor; ///< by an #if, while they were not defined
    std::vector<int> idleLines;     ///< those that an #if leaves out
};

struct Program {
    std::string source;
    SourceMap files;
    std::vector<Span> shaders;                         ///< which are not read as C++
    std::vector<std::pair<Span, std::string>> leftOut; ///< whole files, and why
    std::vector<std::vector<int>> unitsOfFile;         ///< the translation units that each file is a part of
    Directives directives;
    std::vector<Statement> statements; ///< outside any function: global variables, or the lines of a fragment
    std::vector<std::unique_ptr<Function>> functions;
    std::vector<std::unique_ptr<Record>> records;
    std::map<std::string, Name, std::less<>> aliases;
    std::multimap<std::string, std::string> aliasParameters; ///< of those that are templates, in their order
    std::set<std::string, std::less<>> typeWords;            ///< that the paste declares
    std::set<std::string, std::less<>> namespaces;           ///< that it says it is using
    std::set<std::string> bitFields;
    std::set<std::string> handedOn; ///< the functions that are named without being called, as for a pointer
    std::map<std::string, std::string, std::less<>> outerSpaces; ///< around each namespace and class
    std::multimap<std::string, std::string, std::less<>>
        lenders; ///< of names: the bases of a class, and the space of a plain enum
    std::set<int> linesWithoutSemicolon;
    mutable std::map<std::string, bool, std::less<>> mentioned; ///< the answers of `mentions` so far

    std::string textOf(const Span& span) const;
    /// Anywhere but in the files that are left out.
    bool mentions(std::string_view text) const;
    /// Whether the compiler has the second line's file before it whenever it reads the first line.
    bool sees(int line, int declaredLine) const;
};

/// Calls `visit` with each expression in it, outer ones first.
template <class SomeExpression, class Visit>
void visitExpression(SomeExpression& expression, const Visit& visit) {
    visit(expression);
    for (auto& part : expression.parts)
        visitExpression(part, visit);
}

/// Calls `visit` with it and with each statement in it.
template <class SomeStatement, class Visit>
void visitStatements(SomeStatement& statement, const Visit& visit) {
    visit(statement);
    for (auto& part : statement.parts)
        visitStatements(part, visit);
}

template <class SomeStatement, class Visit>
void visitExpressionsIn(SomeStatement& whole, const Visit& visit) {
    visitStatements(whole, [&](SomeStatement& statement) {
        visitExpression(statement.value, visit);
        visitExpression(statement.step, visit);
        for (auto& variable : statement.variables)
            for (auto& value : variable.values)
                visitExpression(value, visit);
    });
}

} // namespace viewlab::cpp
