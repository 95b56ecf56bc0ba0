#include "diagnose/review/repair.hpp"

#include "base/error.hpp"
#include "diagnose/cpp/parser.hpp"
#include "diagnose/cpp/preprocessor.hpp"
#include "diagnose/review/naming.hpp"
#include "diagnose/review/small_edits.hpp"
#include "text/text.hpp"

namespace viewlab {
namespace {

constexpr int hopeless = 1000;
constexpr long stepsToTryAnEdit = 120; ///< besides those of its run
constexpr int rarest = 5;              ///< one name in place of another, of which there are many

class Search {
public:
    Search(const std::vector<Goal>& goals, long& steps) : goals_(goals), steps_(steps) {}

    Mat4 latest{1}; ///< the first goal's matrix in the last run

    /// Stops counting at `enough`.
    int wrongEntries(const cpp::Program& program, int enough = hopeless) {
        int count = 0;
        for (std::size_t i = 0; i < goals_.size() && count < enough; ++i) {
            const Goal& goal = goals_[i];
            cpp::RunOptions options = goal.options;
            options.keepsNotes = false;
            options.mostSteps = mostSteps_;
            for (const auto& function : program.functions)
                options.only = function->name == goal.only && function->span.line == goal.toJudge.found.line
                                   ? function.get()
                                   : options.only;
            const cpp::Run run = cpp::run(program, options);
            steps_ -= run.steps + stepsToTryAnEdit;
            longestRun_ = std::max(longestRun_, run.steps);
            const cpp::FoundMatrix* found = counterpartIn(run, goal.toJudge);
            if (!found || !found->isKnown())
                return hopeless;
            latest = i == 0 ? found->numbers : latest;
            for (int entry = 0; entry < 16; ++entry) {
                const double wanted = goal.expected[entry / 4][entry % 4];
                count += !(std::abs(found->numbers[entry / 4][entry % 4] - wanted) <= 6e-5 * std::abs(wanted) + 1e-5);
            }
        }
        mostSteps_ = mostSteps_ == 0 ? 2 * longestRun_ + 500 : mostSteps_; // an edit may make a loop endless
        return count;
    }

    /// The edit that leaves the fewest entries wrong, if it leaves fewer than now.
    std::optional<Edit> bestEdit(cpp::Program& program, const std::set<int>& lines, int wrong, int mostRarity) {
        std::optional<Edit> best;
        std::vector<SmallEdit> edits = smallEditsIn(program, lines);
        std::erase_if(edits, [&](const SmallEdit& edit) { // the rarest come last, when the others have been tried
            return edit.rarity > mostRarity || (mostRarity == rarest && edit.rarity < rarest);
        });
        const auto lateness = [&](const SmallEdit& edit) {
            return edit.rarity + (goals_[0].suspectLines.contains(edit.expression->span.line) ? 0 : 4);
        };
        std::stable_sort(edits.begin(), edits.end(),
                         [&](const SmallEdit& a, const SmallEdit& b) { return lateness(a) < lateness(b); });
        for (SmallEdit& edit : edits) {
            if (wrong == 0 || steps_ <= 0)
                break;
            cpp::Directives directives = program.directives;
            auto other = cpp::parseExpression(cpp::preprocess(cpp::scan(edit.text), directives), program);
            if (!other)
                continue;
            const cpp::Span span = edit.expression->span;
            cpp::visitExpression(*other, [&](cpp::Expression& part) { part.span = span; });
            std::swap(*edit.expression, *other);
            const int left = wrongEntries(program, wrong);
            std::swap(*edit.expression, *other);
            if (left < wrong) {
                wrong = left;
                best = {span, edit.text};
            }
        }
        return best;
    }

private:
    const std::vector<Goal>& goals_;
    long& steps_;
    long mostSteps_ = 0;
    long longestRun_ = 0;
};

/// Near and far are negated together: where they are copied into n and f, or else before their first use.
std::vector<Edit> planesNegated(const cpp::Program& program, const std::set<int>& lines) {
    const auto isPlane = [](const std::string& name) {
        const auto meaning = meaningOf(name, MatrixKind::Projection);
        return meaning && (meaning->quantity == Quantity::Near || meaning->quantity == Quantity::Far);
    };
    std::vector<Edit> edits;
    visitProgram(program, [&](const cpp::Statement& statement) {
        for (const cpp::Declarator& variable : statement.variables)
            if (isPlane(variable.name) && variable.values.size() == 1 && variable.values[0].form != cpp::Form::Binary &&
                lines.contains(variable.span.line))
                edits.push_back({variable.values[0].span, negatedText(program, variable.values[0])});
    });
    for (const auto& function : program.functions) {
        std::string statements;
        std::set<std::string> planes;
        for (const cpp::Declarator& parameter : function->parameters)
            if (isPlane(parameter.name) && !parameter.type.isConst && planes.insert(parameter.name).second)
                statements += parameter.name + " = -" + parameter.name + "; ";
        for (const cpp::Statement& statement : function->body.parts) {
            bool usesOne = false;
            cpp::visitExpressionsIn(
                statement, [&](const cpp::Expression& part) { usesOne = usesOne || planes.contains(part.name.word); });
            const auto feeding = lines.lower_bound(statement.span.line);
            if (usesOne && edits.size() != 2 && feeding != lines.end() &&
                *feeding <= lineAt(program.source, function->span.end))
                return {{{statement.span.begin, statement.span.begin, statement.span.line}, statements}};
        }
    }
    return edits.size() == 2 ? edits : std::vector<Edit>();
}

std::optional<Repair> repairFrom(Repair repair, Search& search, const std::set<int>& lines, int edits, int mostRarity) {
    for (int round = 0;; ++round) {
        cpp::Program program = cpp::parse(repair.source); // so what is reported is what was run
        const int wrong = search.wrongEntries(program);
        if (!repair.stages.empty())
            repair.stages.back().second = search.latest;
        if (wrong == 0)
            return repair.stages.empty() ? std::nullopt : std::optional(repair);
        const auto edit =
            round < edits && wrong < hopeless ? search.bestEdit(program, lines, wrong, mostRarity) : std::nullopt;
        if (!edit)
            return std::nullopt;
        repair.source = edited(repair.source, {*edit});
        repair.stages.emplace_back(edit->span.line, Mat4(1));
    }
}

} // namespace

std::string edited(std::string source, std::vector<Edit> edits) {
    std::sort(edits.begin(), edits.end(), [](const Edit& a, const Edit& b) { return a.span.begin > b.span.begin; });
    for (const Edit& edit : edits)
        source.replace(std::min<std::size_t>(edit.span.begin, source.size()), edit.span.end - edit.span.begin,
                       edit.text);
    return source;
}

std::optional<Repair> findRepair(const std::string& source, const std::vector<Goal>& goals, const std::set<int>& lines,
                                 bool negatesPlanes, long& steps) try {
    if (steps <= 0)
        return std::nullopt;
    Search search(goals, steps);
    if (const auto planes = negatesPlanes ? planesNegated(cpp::parse(source), lines) : std::vector<Edit>();
        !planes.empty())
        if (auto repair = repairFrom({edited(source, planes), {{planes[0].span.line, Mat4(1)}}}, search, lines, 2, 2))
            return repair;
    if (auto repair = repairFrom({source}, search, lines, 1, crossRarity))
        return repair;
    cpp::Program program = cpp::parse(source);
    for (const SmallEdit& edit : smallEditsIn(program, lines))
        if (const cpp::Span span = edit.expression->span; edit.rarity == crossRarity && steps > 0)
            if (auto repair = repairFrom({edited(source, {{span, edit.text}}), {{span.line, Mat4(1)}}}, search, lines,
                                         1, crossRarity))
                return repair;
    if (auto repair = repairFrom({source}, search, lines, 1, 4))
        return repair;
    // Rare edits would mend almost anything if three were stacked, so each must be enough alone.
    if (auto repair = repairFrom({source}, search, lines, 3, 1))
        return repair;
    return repairFrom({source}, search, lines, 1, rarest);
} catch (const InputError&) { // an edit has taken the text beyond a limit
    return std::nullopt;
}

} // namespace viewlab
