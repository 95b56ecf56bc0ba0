// The last pass: the tree is walked, as a compiled program would run. One rule holds throughout: a number is the
// compiler's, or it is unknown. Whatever cannot be evaluated makes all that it might have changed unknown.
#pragma once

#include "diagnose/cpp/effects.hpp"
#include "diagnose/cpp/memory.hpp"
#include "diagnose/cpp/opengl_state.hpp"
#include "diagnose/cpp/run.hpp"

#include <unordered_map>

namespace viewlab::cpp {

using Values = std::vector<Value>;

class Evaluator {
public:
    Evaluator(const Program& toRun, const RunOptions& options);

    // running.cpp
    Run runAll();

    // All that the libraries need.
    const Program& program;
    Memory memory;
    OpenGlState openGl;
    bool isResultUsed(const Expression& call) const { return &call != wholeStatement_; }

    // notes.cpp
    void remark(RemarkKind kind, const Span& span, std::string text, std::string about = "");
    void assume(const Span& span, const Reason& what);
    void skip(const Span& span, const Reason& why);
    void noteLibraryCall(const Expression& call, const std::vector<const char*>& names, const Values& arguments,
                         const Value& result);
    Value textValue(const Expression& literal);
    /// What stands between the quotes, if the value is one plain string literal.
    std::optional<std::string> wordsOf(const Value& text);
    void noteMatrix(const std::string& name, int line, const Value& value);
    /// That `product` is `left` times a step, or times `right`.
    void noteProduct(const Entries& product, const Entries& left, const Entries& right,
                     const std::optional<TransformStep>& step = {});

    // opengl_library.cpp and window_library.cpp
    Drawing& drawing() { return run_.drawing; }
    /// Fills in the matrix and the line.
    void noteUpload(const Value& pointer, Upload upload);
    void noteMisuse(Misuse misuse);
    void callBack(const Callback& callback, const Values& arguments);
    /// The words of the running function's parameter that is a string, if it has just one.
    std::optional<std::string> textParameter();
    bool isGiven(const std::string& name) const { return options_.given.contains(name); }
    bool isInTrial() const { return isInTrial_; }
    bool isInMain() const { return frames_.size() > 1 && frames_[1].function == main_; }
    /// A library has answered for the user or the clock, so it might as well have answered otherwise.
    void noteOutsideEvent() { ++unknownCalls_; }

    // objects.cpp
    /// Nothing but a number, or a type with a conversion to one, will do.
    Number numberOf(const Value& value);
    int indexOf(const Value& value);
    Value converted(const Value& value, const Type* type);
    Value constructed(const Type* type, const Values& arguments);
    Value copyOf(const Value& value);
    void assign(const Value& target, const Value& source);
    /// The vector becomes unknown if the length is, or is too large.
    /// New elements are made from the arguments.
    void resize(const Value& vector, const Number& length, const Values& arguments = {});
    /// As bytes are copied, so without any constructor.
    void copyCells(const Value& target, const Value& source);
    const Values* itemsOf(const Value& list);
    /// An array becomes a pointer to its first element.
    Value decayed(const Value& value);

    // opaque_values.cpp
    /// What an opaque value holds, if it holds anything.
    Value settled(Value value);
    /// Unknown if any part is, with the origins of all.
    Number dependenceOn(const Value& value);
    /// That `target` may be written through `opaque`.
    void mayReach(const Value& opaque, const Value& target);
    /// An object of a type that is not known. It may keep the addresses among its arguments.
    Value unknownObject(const Type* type, const Values& arguments, Value opaque);

    // giving_up.cpp
    void invalidate(const Value& value, const Number& cause);
    /// Whether the compiled program surely comes here, and with these values.
    bool isCertain() const;

    // expressions.cpp
    /// Whether it is a number whose type rests on no guess.
    bool hasSureType(const Expression& expression);
    /// Eigen reads these operands of the present statement while it writes the result.
    Values lazyOperands;

    // classes.cpp
    /// What the destructor writes outside the object becomes unknown. A container or a pointer stands for its objects.
    void mayBeDestroyed(const Value& owner);

    // type_lookup.cpp
    const Type* typeOf(const Name& name);
    /// 0 if its size depends on the compiler, or on what is not in the paste.
    int alignmentOf(const Type& type) const;
    Binding templateArgument(const Expression& argument);

private:
    struct Variable {
        const Declarator* declared;
        Value value;
        bool ownsValue = true;
        /// Under auto, Eigen keeps the formula and not its result. These are the operands, as they were.
        std::shared_ptr<std::vector<std::pair<Value, Entries>>> operands;
    };
    struct Frame {
        const Function* function = nullptr;
        std::size_t firstVariable = 0;
        std::optional<Value> self;
        Bindings bindings;
        int firstCell = 0;
        int call = -1;
        long firstStep = 0;
        std::optional<Value> result;
        UncertainBranch uncertainBranch; ///< since it may have returned already
        bool isUnnoted = false;          ///< since enough calls from its place have been
    };
    struct List {
        Values items;
        std::vector<std::string> designators;
    };
    struct Closure {
        const Function* function;
        std::vector<Variable> variables;
        std::optional<Value> self;
        std::size_t firstCopy = 0; ///< the variables before it are captured by reference
    };
    struct Choice {
        const Function* function = nullptr;
        Bindings bindings;
    };
    enum class Flow { Onwards, Break, Continue, Return };
    enum class Start { Default, Zeroed, Given };
    enum class Order { Open, LeftToRight };
    class Scope;
    class Deeper;
    class InFrame;

    // running.cpp
    void runEntry(const std::function<void()>& entry);
    bool isWorthATrial(const Function& function, const std::set<std::string>& calledNames);
    void tryFunctions();
    void noteGlobals();
    void tryOut(const Function& function);
    Value trialArgument(const Function& function, const Declarator& parameter);
    std::optional<Value> trialObject(const Function& function);

    // statements.cpp
    Flow execute(const Statement& statement);
    Flow perform(const Statement& statement);
    Flow executeAll(const std::vector<Statement>& statements, std::size_t first = 0);
    Flow executeIf(const Statement& statement);
    void executeUncertain(const Statement& statement, const Number& condition);
    Flow executeSwitch(const Statement& statement);
    void executeReturn(const Statement& statement);
    void mayHaveReturned(const Number& cause);
    /// Ends an uncertain branch, unless the function may have been left in it.
    void restore(const UncertainBranch& before);

    // loops.cpp
    Flow executeLoop(const Statement& loop);
    Flow executeRounds(const Statement& loop);
    Flow executeForEach(const Statement& loop);
    Flow inLoop(const std::function<Flow()>& rounds);
    /// The steps that a loop, a recursion or a repeated call may take.
    long allowance() const;
    Number tooLong(const Statement& loop);
    void skipRounds(const Statement& loop, const Number& cause);
    /// Runs it as an uncertain branch until nothing more becomes unknown. What is left holds after any number of
    /// rounds.
    void repeatUncertain(const Number& cause, const std::function<void()>& round);

    // giving_up.cpp
    void giveUpOn(const Statement& statement, const Stuck& stuck);
    void declareUnknown(const Statement& statement, const Effects& effects, const Number& cause);
    void mayHaveJumped(const Statement& statement, const Number& cause);
    EffectFinder effectFinder(bool countsLocals = false) const;
    const Effects& effectsOf(const Function& function);
    void invalidate(const Effects& effects, const Number& cause);
    void invalidatePlace(Value value, const Place& place, const Number& cause);
    void invalidateThrough(const Closure& closure, const Number& cause);

    // variables.cpp
    void declare(const Declarator& variable);
    Value initialValue(const Declarator& variable);
    void add(const Variable& variable);

    void leaveScope(std::size_t firstVariable, bool isLeftNormally, bool destroys = true);

    // expressions.cpp
    Value evaluate(const Expression& expression);
    Value operand(const Expression& expression) { return settled(evaluate(expression)); }
    Number truthOf(const Expression& expression);
    Value objectOf(const Expression& member);
    Value evaluateMember(const Expression& expression);
    Value indexed(const Value& object, const Value& index, const Expression& site);
    bool isPlainlyWhole(const Expression& expression);
    Value evaluateConditional(const Expression& expression);
    Value evaluateBraces(const Expression& expression);
    Value evaluateCast(const Expression& expression);
    Value evaluateSizeOf(const Expression& expression);
    Value evaluateNew(const Expression& expression);

    // operands.cpp
    Values operands(const std::vector<Expression>& expressions, std::size_t first = 0, Order order = Order::Open);
    Values argumentsOf(const Expression& call) { return operands(call.parts, 1); }

    // names.cpp
    std::optional<Value> variableNamed(const std::string& word, std::string_view scope = {}, int line = 0);
    Value currentValue(const Variable& variable);
    /// How well something of this namespace or class fits a name with this scope before it. From `nearFit` on, it hides
    /// all that fits less well.
    static constexpr int nearFit = 4;
    int fitOfSpace(std::string_view space, std::string_view scope) const;
    Value lookUp(const Name& name);

    Value evaluateLambda(const Expression& expression);
    Value lambdaOf(Closure closure);

    // operators.cpp
    /// Of what only prints, the parts that change something.
    void evaluateSideEffects(const Expression& printed);
    Value evaluatePrefix(const Expression& expression);
    Value evaluateStep(const Expression& expression);
    Value evaluateBinary(const Expression& expression);
    Value evaluateLogic(const Expression& expression);
    Value evaluateAssignment(const Expression& expression);
    Value evaluateCommas(const Expression& expression);
    Value applyOperator(Operator op, const Value& left, const Value& right, const Expression& site);
    Value applyToNumbers(Operator op, Number left, const Number& right, const Expression& site);
    Value applyToPointer(Operator op, const Value& left, const Value& right);
    std::optional<Value> ownOperator(const std::string& sign, const Values& operands, const Expression& site);
    Value shiftInto(const Expression& shift, const std::vector<Expression>& more);

    // objects.cpp
    void initialise(const Value& target, const Values& arguments, Start start);
    void initialiseVector(const Value& target, const Values& arguments);
    std::optional<Value> ownConversion(const Value& object, TypeKind to);

    // constructors.cpp
    void initialiseRecord(const Value& target, const Values& arguments, Start start);
    void initialiseFields(const Value& target, const Function* constructor);
    void initialiseField(const Value& object, const Field& field, const Values& arguments);
    void initialiseByDefault(const Value& object, const Field& field, Start start);
    void fillFromList(const Value& target, const List& list, std::size_t& next);
    const Function* copierOf(const Type* type, bool isAssignment);
    /// Through its own copy constructor or operator=, or through those of its parts.
    void copyObject(const Value& target, const Value& source, bool isAssignment);
    Value copiedFromVariable(const Value& value);

    // classes.cpp
    std::optional<Value> fieldOf(const Value& object, const std::string& word);
    /// The object itself, or its base class of this name.
    std::optional<Value> partCalled(const Value& object, std::string_view word) const;
    /// The base class or the derived one of this type.
    std::optional<Value> relativeOf(const Value& object, const Type* type) const;
    std::optional<Value> derivedFrom(const Value& object) const;
    Value wholeOf(Value object) const;
    std::optional<Value> callOwnMethod(Value object, const Name& name, const Values& arguments, const Span& site);
    bool isVirtualIn(const Type* type, const Function& function);
    bool haveOneSignature(const Function& a, const Function& b);
    void destroy(const Value& object);

    // calls.cpp
    Value evaluateCall(const Expression& call);
    Value callNamed(const Expression& call);
    /// Whether a call without an object, which cannot be followed, may change the present one.
    bool mayChangeSelf(const Expression& call) const;
    Value callMethod(const Expression& call);
    Value callValue(const Value& callee, const Values& arguments, const Expression& call);
    Value invoke(const Choice& choice, const std::optional<Value>& object, const Values& arguments, const Span& site,
                 const std::vector<Variable>& captured = {});
    void requireAffordable(const Function& function) const;
    Value passed(const Function& function, const Declarator& parameter, const Value& argument);

    // overloads.cpp
    std::vector<const Function*> functionsNamed(const std::string& word) const;
    std::vector<const Function*> methodsOf(const Type* type, const std::string& word) const;
    std::vector<const Function*> constructorsOf(const Type* type) const;
    bool isMethod(const Function& function) const;
    Choice choose(const std::vector<const Function*>& candidates, const Values& arguments, const Bindings& outer = {},
                  const std::vector<Expression>& written = {}, bool isObjectConst = false);
    /// The same, but it may have no body.
    Choice bestOf(const std::vector<const Function*>& candidates, const Values& arguments, const Bindings& outer,
                  const std::vector<Expression>& written, bool isObjectConst);
    std::optional<int> costOfPassing(const Value& argument, const Name& parameter);
    bool deduce(const Name& pattern, const Type* type, const std::vector<std::string>& names, Bindings& bindings);

    // type_lookup.cpp
    /// Nothing if the word is no type that is known.
    const Type* typeNamed(const Name& name);
    const Type* recordType(const Name& name);
    void layOut(Type& type);
    const Binding* bindingNamed(const std::string& word) const;
    const Type* typeWith(const Name& name, const Bindings& bindings);

    // opaque_values.cpp
    Value missing(const std::string& path, const Reason& why);
    Value undeclared(const std::string& path);
    Value partOfOpaque(const Value& whole, const std::string& key);
    void hold(const Value& opaque, const Value& source);
    /// Such as {0} or {{0}}, which can only be a struct or an array that starts as all zeros.
    bool isAllZeros(const Value& list);
    Value copyOfOpaque(const Value& source);
    void forget(const Value& value, const std::string& name, UnknownKind kind, const std::string& why);
    bool takeGiven(const Value& target, const std::string& name);

    // unknown_calls.cpp
    Value unknownCall(const Expression& call, const std::optional<Value>& self, const Values& arguments);
    Reason whyUnknown(const Expression& callee, const std::optional<Value>& self) const;
    void changeArgument(const Expression& call, std::size_t index, const Value& argument);
    bool mayWrite(const Expression& call, std::size_t index) const;
    bool isNumberHere(const Expression& name) const;

    // finding_matrices.cpp
    std::optional<FoundMatrix> asMatrix(const Value& value, const std::string& name, int line);
    std::optional<Value> holderOfNumbers(const Value& value);
    std::vector<Number> numbersOfOpaque(const Value& value, FoundMatrix& found);
    std::vector<Number> numbersOfOwnType(const Value& value, FoundMatrix& found);

    // notes.cpp
    void noteVariable(const std::string& name, int line, const Value& value, int depth = 0);
    std::vector<double> numbersIn(const Value& value);
    void show(const Span& span, const Value& value, bool isInMargin);
    int beginCall(const Function& function, const Span& site);
    void endCall(const Value& result);
    void noteUses(const Expression& call, const Values& arguments);
    void noteDroppedResult(const Expression& call, const Value& result);

    Frame& frame() { return frames_.back(); }
    const Closure& closureOf(const Value& lambda) const {
        return closures_.at(static_cast<std::size_t>(lambda.number.value));
    }
    bool isOutermost() const { return frames_.size() == 1 || frames_.back().function == main_; }

    const RunOptions& options_;
    Run run_;
    std::deque<Frame> frames_{1};
    std::vector<Variable> globals_;
    std::vector<Variable> locals_;
    std::map<const Declarator*, Value> statics_;
    std::map<const Declarator*, Bindings> staticBindings_;
    std::map<std::string, std::pair<Value, int>> undeclared_; ///< with the line of its first use
    std::vector<Span> texts_{1}; ///< of string literals; the first stands for any other text
    std::deque<List> lists_;
    std::deque<Closure> closures_;
    std::unordered_multimap<std::string_view, const Function*> functions_;
    std::unordered_map<const Name*, const Type*> knownTypes_;
    std::map<const Declarator*, Number> unsetReasons_;
    std::map<int, Number> laidOut_; ///< the blocks from malloc that have been given a type
    std::set<const Function*> called_;
    std::string_view spaceOfDeclaration_;
    const Function* main_ = nullptr;
    const Expression* wholeStatement_ = nullptr;
    const Expression* assignedTo_ = nullptr;
    std::optional<Number> mayHaveLeftLoop_;
    bool isFragment_ = false; ///< statements stand outside any function, so its variables are not global ones
    bool isInTrial_ = false;
    std::map<int, int> timesNoted_; ///< by the place of a call
    int depth_ = 0;
    int scopes_ = 0;
    int loops_ = 0;                         ///< that are running in the present function
    double roundsAround_ = 1;               ///< how often the running loops will come here
    double lastGap_ = 0;                    ///< between the two sides of the last comparison
    bool isStateMadeUp_ = false;            ///< as for a function that nothing calls
    long givenUp_ = 0;                      ///< statements, and ways out that were not taken
    std::map<const Function*, long> costs_; ///< in steps, of its last call
    std::map<const Function*, Effects> effects_;
    std::set<const Closure*> invalidating_;
    std::map<const Function*, Number> skippedCalls_; ///< so that their static variables are unknown
    long unknownCalls_ = 0;
};

/// Ends the life of the variables that were declared since it began.
class Evaluator::Scope {
public:
    explicit Scope(Evaluator& evaluator) : evaluator_(evaluator), first_(evaluator.locals_.size()) {
        ++evaluator.scopes_;
    }
    /// Noting their last values can fail, which a destructor must not.
    template <class Work>
    auto run(const Work& work) {
        try {
            auto result = work();
            evaluator_.leaveScope(first_, true);
            return result;
        } catch (const Exit&) {
            evaluator_.leaveScope(first_, true, false);
            throw;
        } catch (...) {
            evaluator_.leaveScope(first_, false);
            throw;
        }
    }
    ~Scope() { --evaluator_.scopes_; }
    Scope(const Scope&) = delete;
    Scope& operator=(const Scope&) = delete;

private:
    Evaluator& evaluator_;
    std::size_t first_;
};

/// While it lives, names mean what they do in another function or class.
class Evaluator::InFrame {
public:
    InFrame(Evaluator& evaluator, const Function* function, const std::optional<Value>& self) : evaluator_(evaluator) {
        evaluator.frames_.push_back({function, evaluator.locals_.size(), self, self ? self->type->bindings : Bindings(),
                                     evaluator.memory.top(), evaluator.frame().call});
    }
    ~InFrame() {
        evaluator_.locals_.resize(evaluator_.frame().firstVariable);
        evaluator_.frames_.pop_back();
    }
    InFrame(const InFrame&) = delete;
    InFrame& operator=(const InFrame&) = delete;

private:
    Evaluator& evaluator_;
};

/// Counts a step, and keeps the evaluator's own recursion within its stack.
class Evaluator::Deeper {
public:
    explicit Deeper(Evaluator& evaluator);
    ~Deeper() { --depth_; }
    Deeper(const Deeper&) = delete;
    Deeper& operator=(const Deeper&) = delete;

private:
    int& depth_;
};

} // namespace viewlab::cpp
