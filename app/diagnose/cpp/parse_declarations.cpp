// Variables, functions and types.

#include "diagnose/cpp/parser.hpp"
#include "diagnose/cpp/words.hpp"

#include <utility>

namespace viewlab::cpp {
namespace {

/// Gives a member of the parser another value until the end of a scope, however that is left.
template <class Held>
class Meanwhile {
public:
    Meanwhile(Held& place, Held value) : place_(place), before_(std::exchange(place, value)) {}
    ~Meanwhile() { place_ = before_; }
    Meanwhile(const Meanwhile&) = delete;
    Meanwhile& operator=(const Meanwhile&) = delete;

private:
    Held& place_;
    Held before_;
};

} // namespace

std::optional<Statement> Parser::declaration() {
    const std::size_t start = at_;
    if (peek().is("typedef") || peek().is("using")) {
        alias();
        return Statement();
    }
    if (peek().is("enum") && peek(3).is(":") && peek(5).is(";")) { // enum class E : int;
        at_ += 6;
        return Statement();
    }
    if (accept("template") && peek().is("<"))
        templateHead();
    if (peek().is("using")) {
        alias();
        return Statement();
    }
    if (const auto defined = definedType())
        return accept(";") || isAtEnd() ? Statement() : variables(*defined);
    if (function({})) // a constructor
        return Statement();
    if (const auto type = baseType()) {
        const std::size_t afterType = at_;
        Name whole = *type;
        pointersAndReferences(whole);
        if (function(whole))
            return Statement();
        const bool isFunctionPointer = functionPointerFollows() && (isSurelyAType(*type) || !isInFunction_);
        const bool isNamed = name(Context::Expression) && isAmong(peek().text, {"=", ";", ",", "(", "[", "{", ":", ""});
        const bool isProduct = whole.pointers > 0 && !peek().is("=") && isInFunction_ && peek().is("(");
        const bool isArrayPointer = isSurelyAType(*type) && peek().is("(") && isAmong(peek(1).text, {"*", "&"}) &&
                                    peek(3).is(")") && peek(4).is("[");
        at_ = afterType;
        if ((isNamed && !isProduct) || isArrayPointer || isFunctionPointer)
            return variables(*type);
        if (isAmong(tokens_[start].text, {"struct", "class", "union", "enum", "friend", "template"}) && accept(";"))
            return Statement();
    }
    at_ = start;
    return std::nullopt;
}

void Parser::templateHead() {
    templateNames_.clear();
    templateDefaults_.clear();
    expect("<");
    while (!accept(">")) {
        if (!accept("typename") && !accept("class") && !baseType())
            fail();
        templateNames_.push_back(peek().isWord() ? take().text : "");
        templateDefaults_.push_back(accept("=") ? binary(precedenceOf(Operator::Add)) : Expression());
        accept(",");
    }
}

/// If the word means another type already, it gets a new spelling up to the end of its scope.
void Parser::addAlias(std::string word, Name type) {
    const auto earlier = program_.aliases.find(word);
    if (earlier != program_.aliases.end() && (isInFunction_ || record_ || spaces_.size() > 1) &&
        (earlier->second.word != type.word || earlier->second.pointers != type.pointers || !type.arguments.empty() ||
         !type.extents.empty())) {
        const std::string owner = record_ ? record_->name.word : spaces_.back();
        const std::string spelling = word + " (" + std::to_string(peek().span.line) + ")";
        work_ += (tokens_.size() - at_) / 16;
        int depth = 0;
        for (std::size_t i = at_; i < tokens_.size(); ++i) {
            depth += depth < 0 ? 0 : tokens_[i].is("{") - tokens_[i].is("}");
            if (tokens_[i].is(word) && (tokens_[i - 1].is("::") ? tokens_[i - 2].is(owner) : depth >= 0))
                tokens_[i].text = spelling;
        }
        word = spelling;
    }
    program_.typeWords.insert(word);
    program_.aliasParameters.erase(word);
    for (const std::string& parameter : std::exchange(templateNames_, {}))
        program_.aliasParameters.emplace(word, parameter);
    program_.aliases[word] = std::move(type);
}

void Parser::alias() {
    if (take().is("using")) {
        if (peek().isWord() && peek(1).is("=")) {
            const std::string& word = take().text;
            take();
            auto type = wholeType();
            if (!type)
                fail();
            extents(*type);
            addAlias(word, std::move(*type));
        } else {
            const bool isNamespace = accept("namespace");
            if (const auto used = name(Context::Type))
                program_.namespaces.insert(isNamespace ? used->word
                                                       : std::string(used->scopeWord()) + "::" + used->word);
        }
        return expect(";");
    }
    auto type = definedType();
    if (!type && !(type = baseType()))
        fail();
    do {
        Declarator named = declarator(*type);
        program_.typeWords.insert(named.name);
        if (named.name != type->word || !type->scope.empty())
            addAlias(named.name, std::move(named.type));
    } while (accept(","));
    expect(";");
}

/// A struct, class, union or enum with its braces.
std::optional<Name> Parser::definedType() {
    if (!isAmong(peek().text, {"struct", "class", "union", "enum"}))
        return std::nullopt;
    std::size_t ahead = 1;
    while (ahead < 40 && !isAmong(peek(ahead).text, {"{", ";", "(", "=", "*", "[", ""}))
        ++ahead;
    if (!peek(ahead).is("{"))
        return std::nullopt;
    return peek().is("enum") ? enumeration() : record();
}

Name Parser::enumeration() {
    const std::string outer = record_ ? record_->name.word : spaces_.back();
    const bool isScoped = isAmong(peek(1).text, {"class", "struct"});
    std::string space = outer;
    for (bool isNamed = false; !accept("{");)
        if (accept(":")) {
            if (const auto base = baseType(); base && isNamed)
                program_.aliases[space] = *base;
        } else if (const Token& word = take();
                   !isAmong(word.text, {"enum", "class", "struct"}) && !std::exchange(isNamed, true)) {
            program_.aliases[space = *program_.typeWords.insert(word.text).first] = {"int"};
        }
    const bool hasName = space != outer;
    if (!isScoped && hasName)
        program_.lenders.emplace(std::exchange(space, outer), outer);
    Statement constants{Action::Declare, peek().span};
    for (Expression next{Form::Literal}; !accept("}"); accept(",")) {
        Declarator constant = declarator({.word = "int", .isConst = true});
        if (constant.name.empty())
            fail();
        constant.space = space;
        constant.initialiser = Initialiser::Equals;
        constant.values.push_back(accept("=") ? assignment() : next);
        next = {.form = Form::Binary,
                .parts = {{.form = Form::Name, .name = {constant.name}}, {.form = Form::Literal, .literal = {1}}},
                .op = Operator::Add};
        constants.variables.push_back(std::move(constant));
    }
    (isInFunction_ && !isScoped && !hasName ? localConstants_ : constants_).push_back(std::move(constants));
    return {"int"};
}

Name Parser::record() {
    const Nesting nesting(*this);
    Record& whole = *program_.records.emplace_back(std::make_unique<Record>());
    whole.isUnion = take().is("union");
    if (peek().isWord() && peek(1).isWord() && !peek(1).is("final"))
        take(); // a macro, such as API
    whole.name = name(Context::Type).value_or(Name{"(" + std::to_string(program_.records.size()) + ")"});
    whole.templateNames = std::exchange(templateNames_, {});
    whole.templateDefaults = std::exchange(templateDefaults_, {});
    program_.typeWords.insert(whole.name.word);
    accept("final");
    while (accept(":") || accept(",")) {
        while (isAmong(peek().text, {"public", "private", "protected", "virtual"}))
            take();
        whole.bases.push_back(name(Context::Type).value_or(Name()));
    }
    expect("{");
    program_.outerSpaces.emplace(whole.name.word, record_ ? record_->name.word : spaces_.back());
    for (const Name& base : whole.bases)
        program_.lenders.emplace(whole.name.word, base.word);
    const Meanwhile<const Record*> inside(record_, &whole);
    const Meanwhile outsideFunction(isInFunction_, false);
    const Meanwhile ownFields(hasBitFields_, false);
    while (!isAtEnd() && !accept("}"))
        member(whole);
    Name type{whole.name.word};
    if (hasBitFields_) // what they cut off is not modelled, so the type is left unknown
        program_.aliases[type.word] = {type.word + " {…}"};
    return type;
}

void Parser::member(Record& record) {
    const bool isNested = (peek().is("struct") || peek().is("union")) && peek(1).is("{");
    const std::size_t index = program_.records.size();
    Statement read = statement();
    if (read.action == Action::Unreadable || (!read.variables.empty() && read.variables.front().type.isStatic)) {
        for (Declarator& shared : read.variables)
            shared.space = record.name.word;
        constants_.push_back(std::move(read));
    } else if (isNested && read.variables.empty() && index < program_.records.size()) {
        record.fields.push_back({.type = program_.records[index]->name});
    } else if (read.action == Action::Declare) {
        for (Declarator& field : read.variables)
            record.fields.push_back(std::move(field));
    }
}

/// `(*name)(`, or the same without a name.
bool Parser::functionPointerFollows() const {
    const std::size_t closing = peek(2).isWord() ? 3 : 2;
    return peek().is("(") && peek(1).is("*") && peek(closing).is(")") && peek(closing + 1).is("(");
}

void Parser::bitField(const Declarator& field) {
    binary(1);
    if (field.type.word == "bool" && !field.name.empty())
        return;
    hasBitFields_ = true;
    program_.bitFields.insert(field.name);
}

Declarator Parser::declarator(Name type) {
    pointersAndReferences(type);
    const bool isFunctionPointer = functionPointerFollows();
    const bool isInBrackets = peek().is("(") && isAmong(peek(1).text, {"*", "&"});
    if (isInBrackets) { // float (*rows)[4], or float (&m)[16]
        take();
        if (take().is("*"))
            type.extents.emplace_back();
        type.isReference = true;
    }
    Declarator variable{.span = peek().span};
    const Name written = name(Context::Expression).value_or(Name());
    variable.name = written.word;
    variable.space = written.scope.empty() ? spaces_.back() : written.scope.front().word;
    variable.span = spanFrom(variable.span);
    if (isInBrackets)
        expect(")");
    if (isFunctionPointer) {
        at_ += beyondBrackets(0);
        type = {
            .word = type.word + " (*)(…)", .isStatic = type.isStatic, .isExtern = type.isExtern}; // so it is unknown
    }
    extents(type);
    const bool isConstant = type.isConst && type.pointers == 0 && !type.isExtern;
    if (!isInFunction_ && !record_ && written.scope.empty() && (type.isStatic || isConstant || unnamedSpace_ > 0))
        variable.localTo = variable.span.line;
    variable.type = std::move(type);
    return variable;
}

void Parser::initialiser(Declarator& variable) {
    if (accept("=") || peek().is("{")) {
        variable.initialiser = Initialiser::Equals;
        variable.values.push_back(peek().is("{") ? braces() : assignment());
    } else if (accept("(")) {
        variable.initialiser = Initialiser::Brackets;
        listUpTo(")", variable.values);
    }
}

Statement Parser::variables(const Name& type) {
    Statement whole{Action::Declare};
    templateNames_.clear();
    do {
        whole.variables.push_back(declarator(type));
        if (record_ && !isInFunction_ && accept(":"))
            bitField(whole.variables.back());
        initialiser(whole.variables.back());
    } while (accept(","));
    endStatement(whole.variables.back().initialiser != Initialiser::None);
    return whole;
}

/// Whether the brackets that come next hold parameters, as opposed to the arguments of a variable's constructor.
bool Parser::parametersFollow() {
    if (record_ && !isInFunction_)
        return true;
    if (isAmong(peek(beyondBrackets(0)).text, {"{", "const", ":", "override", "->"}) || peek(1).is(")"))
        return true;
    for (std::size_t i = 1, end = beyondBrackets(0);
         i + 1 < end && (peek(i).isWord() || isAmong(peek(i).text, {"::", "*", "&", ","})); ++i)
        if (peek(i).isWord() && peek(i + 1).isWord() && !isAmong(peek(i).text, {"new", "sizeof", "not", "and", "or"}) &&
            !isAmong(peek(i + 1).text, {"and", "or"}))
            return true;
    const std::size_t start = at_++;
    const auto type = wholeType();
    const bool isPlain = type && type->pointers == 0 && !type->isReference;
    const bool isParameter = type && ((isPlain && peek().isWord()) || (!isPlain && isAmong(peek().text, {",", ")"})) ||
                                      (isSurelyAType(*type) && !isAmong(peek().text, {"(", "{"})));
    at_ = start;
    return isParameter;
}

bool Parser::function(const Name& result) {
    const std::size_t start = at_;
    const bool hasResult = !result.word.empty();
    while (!hasResult && isAmong(peek().text, {"inline", "explicit", "constexpr", "virtual"}))
        take();
    Function whole{.record = record_, .span = peek().span, .result = result};
    const bool isDestructor = accept("~");
    const auto named = name(Context::Type);
    bool isOne = named && peek().is("(") && (!isInFunction_ || hasResult);
    if (isOne && !hasResult && !record_)
        isOne =
            isAmong(peek(beyondBrackets(0)).text, {"{", ":"}) || named->word.starts_with("operator ") ||
            (named->word.substr(named->word.starts_with('~')) == named->scopeWord() && peek(beyondBrackets(0)).is("="));
    const bool isNoVariable =
        named && (named->word.starts_with("operator") || (result.word == "void" && result.pointers == 0));
    if (!named || !isOne || functionPointerFollows() || !(isNoVariable || parametersFollow())) {
        at_ = start;
        return false;
    }
    whole.name = (isDestructor ? "~" : "") + named->word;
    whole.owner = record_ ? record_->name.word : std::string(named->scopeWord());
    bool isResultConst = false; // which constexpr does not make it
    for (std::size_t i = start; i-- > 0 && !isAmong(tokens_[i].text, {";", "{", "}", ":"}) && start - i < 20;) {
        whole.isVirtual |= tokens_[i].is("virtual");
        isResultConst |= tokens_[i].is("const");
        if (tokens_[i].is("friend"))
            whole = {.name = whole.name, .span = whole.span, .result = result};
    }
    whole.result.isConst &= isResultConst;
    whole.space = spaces_.back();
    whole.isLocal = whole.owner.empty() && (result.isStatic || unnamedSpace_ > 0);
    whole.declaredLines = {whole.span.line};
    whole.isSpecialised = !named->arguments.empty();
    whole.templateNames = std::exchange(templateNames_, {});
    if (record_ && !whole.record)
        whole.templateNames.insert(whole.templateNames.end(), record_->templateNames.begin(),
                                   record_->templateNames.end());
    parameters(whole);
    functionEnd(whole);
    whole.span = spanFrom(whole.span);
    // Outside its class, a constructor that is defaulted is the same as an empty one.
    if (whole.isCompilers && !record_ && whole.name == whole.owner && whole.parameters.empty()) {
        whole.isCompilers = false;
        whole.hasBody = true;
        whole.body.span = whole.span;
    }
    program_.functions.push_back(std::make_unique<Function>(std::move(whole)));
    return true;
}

void Parser::parameters(Function& function) {
    expect("(");
    if (peek().is("void") && peek(1).is(")"))
        take();
    while (!accept(")")) {
        if (accept("..."))
            continue;
        const auto type = baseType();
        if (!type)
            fail();
        function.parameters.push_back(declarator(*type));
        if (accept("="))
            function.parameters.back().values.push_back(assignment());
        if (!peek().is(")"))
            expect(",");
    }
}

void Parser::functionEnd(Function& function) {
    while (isAmong(peek().text, {"const", "override", "final", "mutable", "constexpr", "&"}))
        function.isConst |= take().is("const");
    if (accept("->"))
        function.result = wholeType().value_or(Name{"auto"});
    while (accept("override") || accept("final"))
        ;
    for (bool more = accept(":"); more; more = accept(",")) {
        function.memberValues.push_back({.span = peek().span});
        function.memberValues.back().name = name(Context::Expression).value_or(Name()).word;
        initialiser(function.memberValues.back());
    }
    if (accept("="))
        function.isCompilers = take().isWord() && !tokens_[at_ - 1].is("NULL");
    if (accept(";"))
        return;
    const Meanwhile inside(isInFunction_, true);
    function.body = block();
    function.hasBody = true;
}

} // namespace viewlab::cpp
