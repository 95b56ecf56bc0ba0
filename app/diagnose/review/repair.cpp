#include "diagnose/review/repair.hpp"

#include "base/error.hpp"
#include "diagnose/cpp/parser.hpp"
#include "diagnose/cpp/preprocessor.hpp"
#include "diagnose/mistakes/plain_mistakes.hpp"
#include "diagnose/review/rewrites.hpp"
#include "diagnose/review/small_edits.hpp"
#include "text/markup.hpp"
#include "text/translation.hpp"

#include <algorithm>
#include <numeric>

namespace viewlab {
namespace {

constexpr long stepsToStartARun = 120;

/// Holds another expression in the place of one for as long as it lives.
class Substitution {
public:
    Substitution(cpp::Expression& place, cpp::Expression other) : place_(place), other_(std::move(other)) {
        cpp::visitExpression(other_, [&](cpp::Expression& part) { part.span = place.span; });
        std::swap(place_, other_);
    }
    ~Substitution() { std::swap(place_, other_); }
    Substitution(const Substitution&) = delete;
    Substitution& operator=(const Substitution&) = delete;

private:
    cpp::Expression& place_;
    cpp::Expression other_;
};

Repair followedBy(Repair repair, const Rewrite& rewrite, bool negatesPlanes = false) {
    repair.source = edited(std::move(repair.source), rewrite.edits);
    repair.stages.push_back({rewrite.edits.front().span.line, rewrite.shows, negatesPlanes});
    return repair;
}

Rewrite asRewrite(const cpp::Program& program, const SmallEdit& edit) {
    const cpp::Span span = edit.expression->span;
    return {{{span, edit.text}},
            // Translators: both are pieces of the student's code.
            sentences({edit.shows ? tr(*edit.shows) : "",
                       escapeMarkup(tr("The code has {}, where {} belongs.", program.textOf(span), edit.text))})};
}

class Search {
public:
    Search(const RepairTask& task, long& steps) : task_(task), steps_(steps) {}

    std::optional<Repair> in(cpp::Program& program) {
        const long before = steps_;
        const std::vector<int> wrong = wrongEntries(program, task_.goals.front());
        mostSteps_ = 2 * (before - steps_) + 500; // an edit may make a loop endless
        const Repair start{program.source};
        for (const Rewrite& rewrite : componentsReordered(program, task_.editable))
            if (auto repair = completed(followedBy(start, rewrite), 0, 0))
                return repair;
        if (task_.goals.front().expected.empty())
            return std::nullopt;
        // One wrong entry is one slip, unless the code itself gives the planes their wrong sign.
        auto planes = task_.suspectsPlanes ? planesNegated(program, task_.editable) : std::nullopt;
        if (planes && !task_.isSureOfPlanes && wrong.size() == 1 &&
            (planes->edits.size() == 1 || planes->edits[0].text.starts_with('-')))
            planes.reset();
        if (auto repair = planes ? completed(followedBy(start, *planes, true), 0, 0) : std::nullopt)
            return repair;
        if (auto repair = withCrossProductsTurned(program, start))
            return repair;
        // With one camera, a rare edit may give the right numbers by chance.
        const bool hasSeveralCameras = task_.goals.size() > 1;
        std::optional<Repair> closest;
        if (auto repair = withOneEdit(program, start, 0, hasSeveralCameras ? rareRarity : rareRarity - 1, closest))
            return repair;
        if (auto repair = wrong.size() == 1 && (hasSeveralCameras || wrong[0] == 15)
                              ? withEntrySet(program, start, wrong[0])
                              : std::nullopt)
            return repair;
        // Rare edits would mend almost anything if three were stacked, so each must be enough alone.
        if (auto repair = planes ? completed(followedBy(start, *planes, true), task_.mostEdits - 1, 2) : std::nullopt)
            return repair;
        if (auto repair = closest ? completed(*closest, task_.mostEdits - 1, commonRarity) : std::nullopt)
            return repair;
        return hasSeveralCameras ? withOneEdit(program, start, otherNameRarity, otherNameRarity, closest)
                                 : std::nullopt;
    }

private:
    std::vector<int> wrongEntries(const cpp::Program& program, const Goal& goal) {
        const cpp::Run run = goal.runIn(program, steps_, &goal == &task_.goals.front() ? mostSteps_ : 0);
        const cpp::FoundMatrix* found = counterpartIn(run, goal.toJudge);
        latest_ = found ? found->numbers : latest_;
        return goal.wrongEntriesOf(found);
    }

    bool meetsOtherGoals(const cpp::Program& program) {
        return std::all_of(task_.goals.begin() + 1, task_.goals.end(),
                           [&](const Goal& goal) { return wrongEntries(program, goal).empty(); });
    }

    /// `repair`, with up to `edits` more if it needs them.
    std::optional<Repair> completed(Repair repair, std::size_t edits, int mostRarity) {
        if (steps_ < stepsToParse(repair.source))
            return std::nullopt;
        steps_ -= stepsToParse(repair.source);
        cpp::Program program = cpp::parse(repair.source);
        if (wrongEntries(program, task_.goals.front()).empty())
            return meetsOtherGoals(program) && task_.isSafe(repair.source) ? std::optional(repair) : std::nullopt;
        repair.stages.back().after = latest_;
        std::optional<Repair> closest;
        if (auto whole = edits > 0 ? withOneEdit(program, repair, crossRarity, mostRarity, closest) : std::nullopt)
            return whole;
        return closest && edits > 1 ? completed(*closest, edits - 1, mostRarity) : std::nullopt;
    }

    /// If no one edit is enough, `closest` has the common one that leaves the fewest entries wrong.
    std::optional<Repair> withOneEdit(cpp::Program& program, const Repair& repair, int leastRarity, int mostRarity,
                                      std::optional<Repair>& closest) {
        if (steps_ <= 0)
            return std::nullopt;
        std::vector<SmallEdit> edits = smallEditsIn(program, task_.editable, mostRarity);
        std::erase_if(edits, [&](const SmallEdit& edit) { return edit.rarity < leastRarity && leastRarity > 0; });
        const auto lateness = [&](const SmallEdit& edit) {
            // What makes the code shorter is less likely to cancel a slip that stands elsewhere.
            const cpp::Span& span = edit.expression->span;
            return std::pair(edit.rarity + (task_.suspectLines.contains(span.line) ? 0 : 2),
                             static_cast<int>(edit.text.size()) >= span.end - span.begin);
        };
        std::stable_sort(edits.begin(), edits.end(),
                         [&](const SmallEdit& a, const SmallEdit& b) { return lateness(a) < lateness(b); });
        std::size_t fewest = wrongEntries(program, task_.goals.front()).size();
        const SmallEdit* best = nullptr;
        cpp::Directives directives = program.directives;
        for (std::size_t i = 0; i < edits.size() && steps_ > 0; ++i) {
            const SmallEdit& edit = edits[i];
            auto other = cpp::parseExpression(cpp::preprocess(cpp::scan(edit.text), directives), program);
            if (!other)
                continue;
            std::size_t left = 0;
            bool meetsAll = false;
            {
                const Substitution substitution(*edit.expression, std::move(*other));
                left = wrongEntries(program, task_.goals.front()).size();
                meetsAll = left == 0 && meetsOtherGoals(program);
            }
            if (meetsAll)
                if (Repair whole = followedBy(repair, asRewrite(program, edit)); task_.isSafe(whole.source))
                    return whole;
            if (left > 0 && left < fewest && edit.rarity <= commonRarity) {
                fewest = left;
                best = &edit;
            }
        }
        if (best)
            closest = followedBy(repair, asRewrite(program, *best));
        return std::nullopt;
    }

    /// A minus further down would also mend two crossed products, but only by cancelling them.
    std::optional<Repair> withCrossProductsTurned(cpp::Program& program, const Repair& start) {
        const std::vector<SmallEdit> turns = smallEditsIn(program, task_.editable, crossRarity);
        std::optional<Repair> closest;
        if (auto repair = turns.empty() ? std::nullopt : withOneEdit(program, start, crossRarity, crossRarity, closest))
            return repair;
        for (std::size_t i = 0; i + 1 < turns.size(); ++i)
            if (auto repair = completed(followedBy(start, asRewrite(program, turns[i])), 1, crossRarity))
                return repair;
        return std::nullopt;
    }

    std::optional<Repair> withEntrySet(const cpp::Program& program, const Repair& start, int entry) {
        const double wanted = task_.goals.front().expected.front()[entry / 4][entry % 4];
        const auto rewrite = wanted == 0 || std::abs(wanted) == 1
                                 ? entrySet(program, task_.editable, entry, static_cast<int>(wanted))
                                 : std::nullopt;
        return rewrite ? completed(followedBy(start, *rewrite), 0, 0) : std::nullopt;
    }

    const RepairTask& task_;
    long& steps_;
    long mostSteps_ = 0;
    Mat4 latest_{1}; ///< that the last run gave
};

} // namespace

cpp::Run Goal::runIn(const cpp::Program& program, long& steps, long mostSteps) const {
    cpp::RunOptions own = options;
    own.mostSteps = mostSteps > 0 ? mostSteps : options.mostSteps;
    own.only = only ? program.functions.at(*only).get() : nullptr;
    cpp::Run run = cpp::run(program, own);
    steps -= run.steps + stepsToStartARun + static_cast<long>(program.functions.size() / 4) +
             (own.triesFunctions && !only ? stepsToParse(program.source) / 8 : 0);
    return run;
}

std::vector<int> Goal::wrongEntriesOf(const cpp::FoundMatrix* found) const {
    std::vector<int> fewest(16);
    std::iota(fewest.begin(), fewest.end(), 0);
    if (!found || !found->isKnown())
        return fewest;
    if (expected.empty() && (isAffine(found->numbers) || isAffine(glm::transpose(found->numbers))) &&
        isRigid(isAffine(found->numbers) ? found->numbers : glm::transpose(found->numbers), 1e-5))
        return {};
    for (const Mat4& matrix : expected) {
        std::vector<int> wrong;
        for (int entry = 0; entry < 16; ++entry)
            if (const double wanted = matrix[entry / 4][entry % 4];
                !(std::abs(found->numbers[entry / 4][entry % 4] - wanted) <= 6e-5 * std::abs(wanted) + 1e-5))
                wrong.push_back(entry);
        if (wrong.size() < fewest.size())
            fewest = std::move(wrong);
    }
    return fewest;
}

bool Goal::isMetBy(const Mat4& numbers) const {
    const cpp::FoundMatrix found{.numbers = numbers};
    return wrongEntriesOf(&found).empty();
}

std::string edited(std::string source, std::vector<Edit> edits) {
    std::sort(edits.begin(), edits.end(), [](const Edit& a, const Edit& b) { return a.span.begin > b.span.begin; });
    const auto breaksIn = [](std::string_view text) { return std::count(text.begin(), text.end(), '\n'); };
    for (Edit& edit : edits) {
        const auto begin = std::min<std::size_t>(edit.span.begin, source.size());
        const std::size_t length = edit.span.end - edit.span.begin;
        for (auto lost = breaksIn(source.substr(begin, length)) - breaksIn(edit.text); lost > 0; --lost)
            edit.text += '\n';
        source.replace(begin, length, edit.text);
    }
    return source;
}

long stepsToParse(const std::string& source) {
    return static_cast<long>(source.size() / 4);
}

std::optional<Repair> findRepair(cpp::Program& program, const RepairTask& task, long& steps) try {
    return steps > 0 ? Search(task, steps).in(program) : std::nullopt;
} catch (const InputError&) { // an edit has taken the text beyond a limit
    return std::nullopt;
}

} // namespace viewlab
