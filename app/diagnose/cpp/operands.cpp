// Evaluating several operands, whose order C++ may leave to the compiler.

#include "diagnose/cpp/evaluator.hpp"
#include "text/translation.hpp"

namespace viewlab::cpp {
namespace {

/// Finds a number that one operand changes and another uses.
class OrderWatcher {
public:
    explicit OrderWatcher(Memory& memory) : memory_(memory), older_(memory.top()), first_(memory.accesses.size()) {
        ++memory.watchers;
    }
    ~OrderWatcher() {
        if (--memory_.watchers == 0)
            memory_.accesses.clear();
    }
    OrderWatcher(const OrderWatcher&) = delete;
    OrderWatcher& operator=(const OrderWatcher&) = delete;

    void endOperand(const Expression& written, const Value& value) {
        if (value.is(TypeKind::Number) && value.address >= 0)
            memory_.accesses.push_back({value.address, written.form == Form::Assignment});
        for (std::size_t i = ends_.empty() ? first_ : ends_.back(); i < memory_.accesses.size(); ++i)
            changesAny_ |= memory_.accesses[i].changes && memory_.accesses[i].address < older_;
        ends_.push_back(memory_.accesses.size());
    }

    /// Getters that fill a cache and clear its flag give the same in any order. So only a number counts that is
    /// read and then changed, as a counter is.
    bool doesOrderMatter() const {
        std::map<int, std::size_t> lastReaders;
        std::set<int> shared;
        std::set<int> counters;
        for (std::size_t operand = 0, i = first_; changesAny_ && operand < ends_.size(); ++operand)
            for (; i < ends_[operand]; ++i) {
                const auto [address, changes] = memory_.accesses[i];
                const NumberKind kind = memory_.cell(address).kind;
                if (address >= older_ || kind == NumberKind::Bool || kind >= NumberKind::Address)
                    continue;
                const auto [reader, isFirst] = lastReaders.try_emplace(address, operand);
                if (reader->second != operand)
                    shared.insert(address);
                if (changes && (!isFirst || i + 1 == ends_[operand]))
                    counters.insert(address);
            }
        return std::any_of(counters.begin(), counters.end(), [&](int address) { return shared.contains(address); });
    }

private:
    Memory& memory_;
    int older_;
    std::size_t first_;
    std::vector<std::size_t> ends_;
    bool changesAny_ = false;
};

} // namespace

Values Evaluator::operands(const std::vector<Expression>& expressions, std::size_t first, Order order) {
    std::optional<OrderWatcher> watcher;
    if (order == Order::Open && expressions.size() > first + 1)
        watcher.emplace(memory);
    Values values;
    values.reserve(expressions.size());
    for (std::size_t i = first; i < expressions.size(); ++i) {
        Value& value = values.emplace_back(operand(expressions[i]));
        if (value.is(TypeKind::Number) && value.address >= 0)
            value.number = memory.cell(value.address); // as it is now, for evaluateBraces
        if (watcher)
            watcher->endOperand(expressions[i], value);
        // A grid that is typed over four lines owes each entry to its own.
        if (const int line = expressions[i].span.line; line != memory.ledger.line && value.is(TypeKind::Number) &&
                                                       expressions.size() > 3 && expressions[i].form != Form::Name)
            value = memory.valueOf(memory.ledger.stamped(memory.read(value), line));
    }
    if (watcher && watcher->doesOrderMatter())
        throw Stuck{tr("One part of it changes what another reads, and compilers differ on which comes first.")};
    return values;
}

} // namespace viewlab::cpp
