// Names and types, with their scopes and template arguments.

#include "diagnose/cpp/parser.hpp"
#include "diagnose/cpp/words.hpp"

namespace viewlab::cpp {
namespace {

bool isKeyword(const Token& token) {
    return isAmong(token.text,
                   {"if",       "else",      "for",  "while", "do",     "return", "switch", "case",  "default",
                    "break",    "continue",  "goto", "new",   "delete", "throw",  "sizeof", "using", "typedef",
                    "template", "namespace", "try",  "catch", "const",  "and",    "or",     "not"});
}

bool isSpecifier(const Token& token) {
    return isAmong(token.text, {"const",    "constexpr",  "static",   "inline",    "extern",   "volatile",
                                "typename", "struct",     "class",    "union",     "enum",     "friend",
                                "virtual",  "explicit",   "register", "mutable",   "__inline", "__forceinline",
                                "__host__", "__device__", "restrict", "__restrict"});
}

bool isArithmeticWord(const Token& token) {
    return isAmong(token.text, {"unsigned", "signed", "long", "short", "int", "char", "double"});
}

} // namespace

std::optional<NumberKind> numberKindNamed(std::string_view word) {
    using enum NumberKind;
    if (isAmong(word, {"float", "GLfloat", "GLclampf", "f32", "float32", "float32_t", "FLOAT", "float_t", "real32"}))
        return Float;
    if (isAmong(word, {"int", "GLint", "GLsizei", "int32_t", "i32", "s32", "int32", "INT", "length_t"}))
        return Int;
    if (isAmong(word, {"double", "GLdouble", "GLclampd", "f64", "float64", "double_t", "qreal"}))
        return Double;
    if (isAmong(word, {"unsigned", "GLuint", "GLenum", "uint32_t", "u32", "uint", "uint32", "UINT"}))
        return Unsigned;
    if (isAmong(word, {"size_t", "unsigned long", "uint64_t", "u64"}))
        return UnsignedLong;
    if (isAmong(word, {"long", "int64_t", "i64", "ptrdiff_t"}))
        return Long;
    if (isAmong(word, {"bool", "_Bool", "GLboolean"}))
        return Bool;
    if (isAmong(word, {"unsigned char", "uint8_t", "GLubyte", "u8"}))
        return UnsignedChar;
    if (isAmong(word, {"unsigned short", "uint16_t", "GLushort", "u16"}))
        return UnsignedShort;
    if (isAmong(word, {"short", "int16_t", "GLshort"}))
        return Short;
    return isAmong(word, {"char", "int8_t", "GLchar"}) ? std::optional(Char) : std::nullopt;
}

bool Parser::isSurelyAType(const Name& type) const {
    return type.isConst || numberKindNamed(type.word) || type.word == "void" ||
           program_.typeWords.contains(type.word) || startsWithAny(type.word, {"Matrix4", "Vector3", "Vector4"}) ||
           isAmong(type.word, {"mat4", "mat3", "vec3", "vec4", "GLFWwindow"});
}

bool Parser::templateArgumentsFollow(Context context) const {
    if (!peek().is("<"))
        return false;
    int brackets = 0;
    for (std::size_t ahead = 0, depth = 0; ahead < 80 && brackets >= 0; ++ahead) {
        const Token& token = peek(ahead);
        depth += token.is("<");
        depth -= token.is(">");
        if (depth == 0)
            return brackets == 0 &&
                   (context == Context::Type || (at_ > 0 && tokens_[at_ - 1].text.ends_with("_v") && ahead == 2) ||
                    isAmong(peek(ahead + 1).text, {"(", "::", "{"}));
        // As in std::function<void(int)>, std::unique_ptr<float[]> and std::array<float, (N + 1) / 2>.
        const bool isQualified = at_ > 1 && (tokens_[at_ - 2].is("::") || tokens_[at_ - 1].is("function"));
        const bool isEmptyExtent =
            (token.is("[") && peek(ahead + 1).is("]")) || (token.is("]") && peek(ahead - 1).is("["));
        brackets += token.is("(") - token.is(")");
        if (!token.isWord() && token.kind != TokenKind::Number && !isEmptyExtent &&
            !isAmong(token.text, {"<", ">", "::", ",", "*", "&", "+", "-"}) &&
            !(isQualified && isAmong(token.text, {"(", ")", "/"})))
            return false;
    }
    return false;
}

std::vector<Expression> Parser::templateArguments() {
    const Nesting nesting(*this);
    std::vector<Expression> arguments;
    const bool isOfFunction = at_ > 0 && tokens_[at_ - 1].is("function");
    expect("<");
    while (!accept(">")) {
        const std::size_t start = at_;
        const Span first = peek().span;
        auto type = wholeType();
        if (type && ((peek().is("(") && isOfFunction) || (peek().is("[") && peek(1).is("]")))) {
            bool truncates = false; // as a std::function does that takes or gives an int
            for (std::size_t i = start, end = peek().is("(") ? at_ + beyondBrackets(0) : start; i < end; ++i)
                truncates |=
                    isWhole(numberKindNamed(tokens_[i].text).value_or(NumberKind::Float)) && !tokens_[i].is("bool");
            type = Name{type->word + (truncates ? "(int)" : peek().is("(") ? "(…)" : "[]")}; // so it is unknown
            at_ += peek().is("(") ? beyondBrackets(0) : 2;
        }
        if (type && (peek().is(",") || peek().is(">"))) {
            arguments.push_back(made(Form::Name, first));
            arguments.back().name = std::move(*type);
        } else {
            at_ = start;
            arguments.push_back(binary(precedenceOf(Operator::Add)));
        }
        if (!peek().is(">"))
            expect(",");
    }
    return arguments;
}

/// "operator*", "operator()", or "operator float" for a conversion.
std::string Parser::operatorName() {
    std::string spelling = peek().isWord() ? "operator " : "operator";
    do
        spelling += take().text;
    while (!isAtEnd() && !peek().is("(") && spelling.size() < 40);
    return spelling;
}

std::optional<Name> Parser::name(Context context) {
    Nesting nesting(*this);
    const bool isGlobal = peek().is("::") && peek(1).isWord();
    if (isGlobal)
        take();
    if (!peek().isWord() || isKeyword(peek()))
        return std::nullopt;
    Name whole{.isGlobal = isGlobal};
    while (true) {
        whole.line = peek().span.line;
        whole.word = accept("operator") ? operatorName() : take().text;
        if (templateArgumentsFollow(context))
            whole.arguments = templateArguments();
        if (!peek().is("::") || !(peek(1).isWord() || peek(1).is("~")))
            return whole;
        take();
        nesting.deepen();
        Name inner;
        inner.scope.push_back(std::move(whole));
        whole = std::move(inner);
        if (accept("~")) {
            whole.word = "~" + take().text;
            return whole;
        }
    }
}

std::optional<Name> Parser::baseType() {
    const std::size_t start = at_;
    bool isConst = false;
    bool isStatic = false;
    bool isExtern = false;
    bool isMutable = false;
    const auto takeSpecifiers = [&] {
        // A word in capitals before a type and a name is a macro from a header, such as API.
        while (isSpecifier(peek()) || (isInCapitals(peek().text) && peek(1).isWord() && peek(2).isWord() &&
                                       !peek(2).is("operator") && at_ == start && !peek(1).is("const"))) {
            isConst |= peek().text.starts_with("const");
            isExtern |= peek().is("extern");
            isMutable |= peek().is("mutable");
            isStatic |= take().is("static");
        }
    };
    takeSpecifiers();
    std::optional<Name> type;
    if (isArithmeticWord(peek())) {
        std::set<std::string> words;
        while (isArithmeticWord(peek()))
            words.insert(take().text);
        type = Name{"int"};
        for (const char* size : {"long", "short", "char", "double"})
            type->word = words.contains(size) ? size : type->word;
        if (words.contains("unsigned"))
            type->word = type->word == "int" ? "unsigned" : "unsigned " + type->word;
        if (words.contains("long") && words.contains("double")) // its digits depend on the machine, so it is unknown
            type = Name{"long double", {{"std"}}};
    } else if (peek().is("decltype") && peek(1).is("(")) {
        at_ += beyondBrackets(1);
        type = Name{"decltype", {{"std"}}}; // so it is unknown, and may be a reference
    } else if (!peek().is("operator")) {
        type = name(Context::Type);
    }
    if (!type) {
        at_ = start;
        return std::nullopt;
    }
    takeSpecifiers();
    if (type->word == "Ref" && type->arguments.size() == 1 &&
        (type->scopeWord() == "Eigen" || (type->scope.empty() && program_.namespaces.contains("Eigen")))) {
        type = Name(type->arguments[0].name);
        type->isReference = true;
    }
    if (const auto alias = program_.aliases.find(type->word); alias != program_.aliases.end()) {
        type->isReference |= alias->second.isReference && alias->second.extents.empty();
        type->isConst |= alias->second.isConst;
    }
    type->isConst |= isConst;
    type->isMutable = isMutable;
    type->isStatic = isStatic;
    type->isExtern = isExtern;
    return type;
}

void Parser::pointersAndReferences(Name& type) {
    while (isAmong(peek().text, {"*", "&", "&&", "const", "restrict", "__restrict"})) {
        type.pointers += peek().is("*") && type.pointers < 8;
        type.isRvalue |= peek().is("&&");
        type.isReference |= take().text.starts_with('&');
    }
}

void Parser::extents(Name& type) {
    while (type.extents.size() < 8 && accept("[")) {
        type.extents.push_back(peek().is("]") ? Expression() : assignment());
        expect("]");
    }
}

std::optional<Name> Parser::wholeType() {
    auto type = baseType();
    if (type)
        pointersAndReferences(*type);
    return type;
}

} // namespace viewlab::cpp
