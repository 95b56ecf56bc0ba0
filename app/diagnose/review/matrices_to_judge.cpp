#include "diagnose/review/matrices_to_judge.hpp"

#include "diagnose/cpp/words.hpp"
#include "diagnose/mistakes/own_camera.hpp"
#include "diagnose/review/arguments.hpp"
#include "diagnose/review/naming.hpp"

namespace viewlab {
namespace {

bool areSame(const cpp::FoundMatrix& a, const cpp::FoundMatrix& b) {
    const auto bits = [](const cpp::FoundMatrix& found) {
        return std::string_view(reinterpret_cast<const char*>(&found.numbers), sizeof(Mat4));
    };
    return a.doubt == b.doubt && (a.doubt != 0 || bits(a) == bits(b)); // so that nan is the same as itself
}

/// The kind of the nearest call around this one that made a matrix, if there is such a call.
std::optional<MatrixKind> enclosingKind(const cpp::Run& run, int index) {
    for (; index >= 0 && index < static_cast<int>(run.calls.size()); index = run.calls[index].caller)
        if (const cpp::Call& call = run.calls[index]; call.result)
            return whichOf(call).value_or(MatrixKind::Model);
    return std::nullopt;
}

bool hasDivide(const cpp::FoundMatrix& found) {
    return found.numbers[2][3] != 0 && found.numbers[3][2] != 0;
}

void addCalls(const cpp::Run& run, std::vector<MatrixToJudge>& subjects) {
    for (auto call = run.calls.rbegin(); call != run.calls.rend(); ++call) {
        const auto isSameSite = [&](const MatrixToJudge& other) { return other.call->site == call->site; };
        const auto which = whichOf(*call);
        const auto around = enclosingKind(run, call->caller);
        const bool isCamera = which == MatrixKind::View || which == MatrixKind::Projection;
        if (!call->result || std::any_of(subjects.begin(), subjects.end(), isSameSite) || (!which && !call->isTrial) ||
            (around && !(isCamera && (around == MatrixKind::Product || around == MatrixKind::Model))))
            continue;
        subjects.push_back(
            {*call->result, which.value_or(whichByShape(call->result->numbers)),
             !namesAFactor(call->name) || (call->isTrial && !cpp::containsAny(plainName(call->name), {"inv"})), true,
             &*call});
    }
    std::reverse(subjects.begin(), subjects.end());
}

/// The library's call that a function merely hands on.
const cpp::Call* callWithin(const cpp::Run& run, const MatrixToJudge& subject) {
    for (const cpp::Call& call : run.calls)
        if (!call.function && call.result && areSame(*call.result, subject.found))
            return &call;
    return nullptr;
}

/// A camera's function that returns nothing, and leaves its matrix in this variable.
const cpp::Call* callThatFills(const cpp::Run& run, const cpp::FoundMatrix& found) {
    const std::set<int> lines = linesFeeding(run, found);
    const auto named = whichByName(found.name);
    const cpp::Call* filler = nullptr;
    for (const cpp::Call& call : run.calls) {
        const auto which =
            call.function && !call.result && !call.function->body.parts.empty() ? whichOf(call) : std::nullopt;
        const auto line = which ? lines.lower_bound(call.function->span.line) : lines.end();
        const bool fits = named ? named == which || (named == MatrixKind::Product && which == MatrixKind::View &&
                                                     plainName(found.name) == "modelview")
                                : which == MatrixKind::View || which == MatrixKind::Projection;
        if (fits && line != lines.end() && *line <= call.function->body.parts.back().span.line)
            filler = &call;
    }
    return filler;
}

void addVariable(const cpp::Run& run, const cpp::FoundMatrix& found, std::size_t callCount,
                 std::vector<MatrixToJudge>& subjects) {
    const auto named = whichByName(found.name);
    MatrixToJudge subject{found, named.value_or(whichByShape(found.numbers))};
    subject.isWhole = !enclosingKind(run, found.call) && !found.isInHelper && !namesAFactor(found.name);
    const std::set<int> lines =
        subject.isWhole && named == MatrixKind::Projection ? linesFeeding(run, found) : std::set<int>();
    for (std::size_t i = 0; i < callCount && subject.isWhole; ++i) {
        MatrixToJudge& made = subjects[i];
        // A projection is often changed after its call, as to turn y round.
        const bool isAdjusted = made.which == MatrixKind::Projection && found.doubt == 0 &&
                                lines.contains(made.call->site.line) && hasDivide(made.found) == hasDivide(found);
        const bool isIt =
            areSame(made.found, found) &&
            (found.doubt != 0 ? named == made.which : found.numbers != Mat4(1) || !named || named == made.which);
        if ((isIt || isAdjusted) && !made.call->isTrial) {
            subject.call = made.call;
            subject.which = made.which == MatrixKind::Model && named ? *named : made.which;
            made.isWhole = false;
        }
    }
    if (const cpp::Call* filler =
            subject.isWhole && !subject.call && found.doubt == 0 ? callThatFills(run, found) : nullptr) {
        subject.call = filler;
        subject.which = whichOf(*filler).value_or(subject.which);
    }
    if (found.name.starts_with("GL_MODELVIEW") && !subject.call &&
        std::none_of(subjects.begin(), subjects.end(),
                     [](const MatrixToJudge& other) { return other.which == MatrixKind::View; }))
        subject.which = MatrixKind::Model;
    subjects.push_back(subject);
}

/// `ortho` and `persp` beside a later `projection` are its factors. So is a matrix without a telling name, unless it is
/// the last.
void demoteFactors(std::vector<MatrixToJudge>& subjects) {
    for (MatrixToJudge& subject : subjects) {
        const std::string name = plainName(subject.found.name);
        const auto outranks = [&](const MatrixToJudge& other) {
            if (&other == &subject || !other.isWhole || areSame(other.found, subject.found))
                return false;
            if (subject.found.numbers == Mat4(0) && subject.found.doubt == 0 && other.call &&
                other.which != subject.which)
                return true; // it waits for a function that is not in the paste
            if (subject.found.name == "M" && subject.which == MatrixKind::Model)
                return false;
            if (!whichByName(subject.found.name))
                return whichByName(other.found.name) ? subject.which != MatrixKind::Product
                                                     : other.found.line > subject.found.line;
            return subject.which == MatrixKind::Projection && other.which == subject.which &&
                   !cpp::containsAny(name, {"proj"}) && cpp::containsAny(plainName(other.found.name), {"proj"});
        };
        if (!subject.call && std::any_of(subjects.begin(), subjects.end(), outranks))
            subject.isWhole = false;
    }
}

} // namespace

std::vector<MatrixToJudge> matricesToJudge(const cpp::Run& run, const std::string& wantedName,
                                           std::optional<MatrixKind> wantedKind) {
    std::vector<MatrixToJudge> subjects;
    addCalls(run, subjects);
    const std::size_t callCount = subjects.size();
    for (const cpp::FoundMatrix& found : run.matrices)
        addVariable(run, found, callCount, subjects);
    demoteFactors(subjects);
    std::erase_if(subjects, [&](const MatrixToJudge& subject) {
        return subject.isResult && !subject.isWhole && !subject.call->function;
    });
    std::stable_sort(subjects.begin(), subjects.end(),
                     [](const MatrixToJudge& a, const MatrixToJudge& b) { return a.found.line < b.found.line; });

    const auto isWhole = [](const MatrixToJudge& subject) { return subject.isWhole; };
    const bool isAlone = std::count_if(subjects.begin(), subjects.end(), isWhole) == 1;
    const bool isWholeWanted = std::any_of(subjects.begin(), subjects.end(), [&](const MatrixToJudge& subject) {
        return subject.isWhole && subject.found.name == wantedName;
    });
    for (MatrixToJudge& subject : subjects) {
        const bool isWanted = subject.found.name == wantedName && (subject.isWhole || !isWholeWanted);
        subject.which = wantedKind && (isWanted || (isAlone && subject.isWhole && wantedName.empty())) ? *wantedKind
                                                                                                       : subject.which;
        const auto isOriginal = [&](const MatrixToJudge& other) {
            return other.isWhole && areSame(other.found, subject.found) &&
                   (other.found.numbers != Mat4(1) || other.found.doubt != 0 || other.which == subject.which);
        };
        if (const auto original = std::find_if(subjects.begin(), subjects.end(), isOriginal);
            !subject.isWhole && original != subjects.end() && !(isWanted && wantedKind))
            subject.sameAs = original - subjects.begin();
        subject.isWhole = subject.isWhole || (isWanted && !subject.sameAs);
        if (const cpp::Call* inner = subject.isWhole && subject.found.doubt == 0 ? callWithin(run, subject) : nullptr;
            inner &&
            (!subject.call || subject.call->function == nullptr || subject.call->function->parameters.size() < 3)) {
            subject.call = subject.isResult && subject.call && !subject.call->function ? subject.call : inner;
            subject.which = wantedKind ? subject.which : whichOf(*inner).value_or(subject.which);
        }
    }
    return subjects;
}

const cpp::Call* counterpartIn(const cpp::Run& run, const cpp::Call& call) {
    const auto found = std::find_if(run.calls.rbegin(), run.calls.rend(), [&](const cpp::Call& other) {
        return other.name == call.name && other.site.line == call.site.line;
    });
    return found == run.calls.rend() ? nullptr : &*found;
}

const cpp::FoundMatrix* counterpartIn(const cpp::Run& run, const MatrixToJudge& subject) {
    const auto isIt = [&](const cpp::FoundMatrix& other) {
        return other.name == subject.found.name && other.line == subject.found.line;
    };
    const bool isItsOwnCall = subject.call && subject.call->name == subject.found.name;
    for (auto call = run.calls.rbegin(); subject.isResult && call != run.calls.rend(); ++call)
        if (call->result && isIt(*call->result) && (!isItsOwnCall || call->site.line == subject.call->site.line))
            return &*call->result;
    const auto found = std::find_if(run.matrices.begin(), run.matrices.end(), isIt);
    return subject.isResult || found == run.matrices.end() ? nullptr : &*found;
}

std::set<int> linesFeeding(const cpp::Run& run, const cpp::FoundMatrix& found, const std::vector<int>& entries) {
    std::vector<int> origins;
    for (int i = 0; i < 16; ++i)
        if (entries.empty() || std::count(entries.begin(), entries.end(), i) > 0)
            origins.push_back(found.origins.at(i));
    return run.ledger.sourcesOf(origins).lines;
}

} // namespace viewlab
