#include "diagnose/review/matrices_to_judge.hpp"

#include "diagnose/cpp/words.hpp"
#include "diagnose/mistakes/own_camera.hpp"
#include "diagnose/review/naming.hpp"
#include "text/text.hpp"

namespace viewlab {
namespace {

bool areSame(const cpp::FoundMatrix& a, const cpp::FoundMatrix& b) {
    const auto bits = [](const cpp::FoundMatrix& found) {
        return std::string_view(reinterpret_cast<const char*>(&found.numbers), sizeof(Mat4));
    };
    return a.unknownReason == b.unknownReason &&
           (!a.isKnown() || bits(a) == bits(b)); // so that nan is the same as itself
}

/// The kind of the nearest call around this one that made a matrix, if there is such a call.
std::optional<MatrixKind> enclosingKind(const cpp::Run& run, int index) {
    for (; index >= 0 && index < static_cast<int>(run.calls.size()); index = run.calls[index].caller)
        if (const cpp::Call& call = run.calls[index]; call.result)
            return kindOf(call).value_or(MatrixKind::Model);
    return std::nullopt;
}

std::vector<cpp::FoundMatrix> usesIn(const cpp::Run& run) {
    std::vector<cpp::FoundMatrix> uses = run.uses;
    std::set<std::pair<int, std::string>> places;
    for (auto upload = run.uploads.rbegin(); upload != run.uploads.rend(); ++upload)
        if (places.emplace(upload->line, upload->matrix.name).second)
            uses.emplace_back(upload->matrix).line = upload->line;
    return uses;
}

bool hasDivide(const cpp::FoundMatrix& found) {
    return found.numbers[2][3] != 0 && found.numbers[3][2] != 0;
}

void addCalls(const cpp::Run& run, std::vector<MatrixToJudge>& matrices) {
    for (auto call = run.calls.rbegin(); call != run.calls.rend(); ++call) {
        const auto isSameSite = [&](const MatrixToJudge& other) { return other.call->site == call->site; };
        const auto kind = kindOf(*call);
        const auto around = enclosingKind(run, call->caller);
        const bool isCamera = kind == MatrixKind::View || kind == MatrixKind::Projection;
        if (!call->result || std::any_of(matrices.begin(), matrices.end(), isSameSite) || (!kind && !call->isTrial) ||
            (around && !(isCamera && (around == MatrixKind::Product || around == MatrixKind::Model))))
            continue;
        const auto isItsResult = [&](const MatrixToJudge& other) { return areSame(other.found, *call->result); };
        if (!kind && call->result->isKnown() && std::any_of(matrices.begin(), matrices.end(), isItsResult))
            continue; // it only keeps what a camera's function made
        matrices.push_back(
            {*call->result, kind.value_or(kindByShape(call->result->numbers)),
             !namesAFactor(call->name) || (call->isTrial && !cpp::containsAny(plainName(call->name), {"inv"})), true,
             &*call});
    }
    std::reverse(matrices.begin(), matrices.end());
}

/// The library's call that a function merely hands on, or whose projection it changes a little.
const cpp::Call* callWithin(const cpp::Run& run, const MatrixToJudge& toJudge) {
    const cpp::Call* adjusted = nullptr;
    const std::set<int> lines =
        toJudge.kind == MatrixKind::Projection ? linesFeeding(run, toJudge.found) : std::set<int>();
    for (auto call = run.calls.rbegin(); call != run.calls.rend(); ++call) {
        if (call->function || !call->result)
            continue;
        if (areSame(*call->result, toJudge.found) && (toJudge.found.isKnown() || kindOf(*call) == toJudge.kind))
            return &*call;
        if (!adjusted && kindOf(*call) == MatrixKind::Projection && lines.contains(call->site.line) &&
            call->isInTrial == toJudge.found.isInTrial)
            adjusted = &*call;
    }
    return adjusted;
}

/// A camera's function that returns nothing, and leaves its matrix in this variable.
const cpp::Call* callThatFills(const cpp::Run& run, const cpp::FoundMatrix& found) {
    const std::set<int> lines = linesFeeding(run, found);
    const auto named = kindByName(found.name);
    const cpp::Call* filler = nullptr;
    for (const cpp::Call& call : run.calls) {
        const auto kind =
            call.function && !call.result && !call.function->body.parts.empty() ? kindOf(call) : std::nullopt;
        const auto line = kind ? lines.lower_bound(call.function->span.line) : lines.end();
        const bool fits = named ? named == kind || (named == MatrixKind::Product && kind == MatrixKind::View &&
                                                    plainName(found.name) == "modelview")
                                : kind == MatrixKind::View || kind == MatrixKind::Projection;
        if (fits && line != lines.end() && *line <= call.function->body.parts.back().span.line)
            filler = &call;
    }
    return filler;
}

/// Whatever such a matrix is called, it is a product.
bool holdsProjectionAndMore(const cpp::Run& run, const cpp::FoundMatrix& found) {
    if (isAffine(inOrderOfShape(found.numbers)) || kindByShape(found.numbers) != MatrixKind::Product)
        return false;
    const std::set<int> lines = linesFeeding(run, found);
    return std::any_of(run.calls.begin(), run.calls.end(), [&](const cpp::Call& call) {
        return call.result && kindOf(call) == MatrixKind::Projection && lines.contains(call.site.line) &&
               kindByShape(call.result->numbers) == MatrixKind::Projection;
    });
}

void addVariable(const cpp::Run& run, const cpp::FoundMatrix& found, std::size_t callCount,
                 std::vector<MatrixToJudge>& matrices) {
    const auto named = kindByName(found.name);
    MatrixToJudge toJudge{found, named.value_or(kindByShape(found.numbers))};
    toJudge.isWhole = !enclosingKind(run, found.call) && !found.isInHelper && !namesAFactor(found.name);
    const std::set<int> lines =
        toJudge.isWhole && named == MatrixKind::Projection ? linesFeeding(run, found) : std::set<int>();
    if (toJudge.isWhole && named && found.isKnown() && holdsProjectionAndMore(run, found))
        toJudge.kind = MatrixKind::Product;
    for (std::size_t i = 0; i < callCount && toJudge.isWhole && toJudge.kind == named.value_or(toJudge.kind); ++i) {
        MatrixToJudge& made = matrices[i];
        // A projection is often changed after its call, as to turn y round.
        const bool isAdjusted = made.kind == MatrixKind::Projection && found.isKnown() &&
                                lines.contains(made.call->site.line) && hasDivide(made.found) == hasDivide(found);
        const bool failsOnOneLine = !found.isKnown() && !made.found.isKnown() && made.call->site.line == found.line;
        const bool isIt =
            (areSame(made.found, found) || failsOnOneLine) &&
            (!found.isKnown() ? named == made.kind : found.numbers != Mat4(1) || !named || named == made.kind);
        if ((isIt || isAdjusted) && !made.call->isTrial) {
            toJudge.call = made.call;
            toJudge.kind = made.kind == MatrixKind::Model && named ? *named : made.kind;
            // An object that is handed a function's result, as by set_view, only keeps it.
            made.isWhole = made.isWhole && isIt && made.call->function && found.name.find('.') != std::string::npos;
        }
    }
    if (const cpp::Call* filler =
            toJudge.isWhole && !toJudge.call && found.isKnown() ? callThatFills(run, found) : nullptr) {
        toJudge.call = filler;
        toJudge.kind = kindOf(*filler).value_or(toJudge.kind);
    }
    if (found.name.starts_with("GL_MODELVIEW") && !toJudge.call &&
        std::none_of(matrices.begin(), matrices.end(),
                     [](const MatrixToJudge& other) { return other.kind == MatrixKind::View; }))
        toJudge.kind = MatrixKind::Model;
    matrices.push_back(toJudge);
}

/// A variable may be drawn with several times, with another value each time.
void addUses(const cpp::Run& run, std::size_t callCount, std::vector<MatrixToJudge>& matrices) {
    for (const cpp::FoundMatrix& use : usesIn(run)) {
        const auto isIt = [&](const MatrixToJudge& other) {
            return areSame(other.found, use) &&
                   (use.numbers != Mat4(1) || kindByName(use.name).value_or(other.kind) == other.kind);
        };
        const auto isWholeAndIt = [&](const MatrixToJudge& other) { return other.isWhole && isIt(other); };
        if (std::none_of(matrices.begin(), matrices.end(), isWholeAndIt) && use.isKnown() && kindByName(use.name)) {
            cpp::FoundMatrix free = use;
            free.call = -1;
            addVariable(run, free, callCount, matrices);
            matrices.back().isUse = true;
        }
        for (MatrixToJudge& toJudge : matrices)
            toJudge.isUsed = toJudge.isUsed || isIt(toJudge);
    }
}

/// A matrix is handed from one variable to the next. It is judged once, under the name that says most.
void demoteCopies(std::vector<MatrixToJudge>& matrices) {
    const auto rank = [](const MatrixToJudge& toJudge) {
        return std::tuple(toJudge.call != nullptr, !toJudge.found.isInTrial, !toJudge.isUse,
                          toJudge.found.name.find('.') == std::string::npos);
    };
    for (MatrixToJudge& toJudge : matrices)
        for (MatrixToJudge& other : matrices)
            if (&other != &toJudge && toJudge.isWhole && other.isWhole && other.kind == toJudge.kind &&
                toJudge.found.isKnown() && areSame(other.found, toJudge.found) && rank(other) > rank(toJudge) &&
                (!toJudge.call || toJudge.call == other.call)) {
                toJudge.isWhole = false;
                other.isUsed = other.isUsed || toJudge.isUsed;
            }
}

/// As "model at line 12", for all but the first of a name.
void nameApart(const cpp::Program& program, std::vector<MatrixToJudge>& matrices) {
    std::set<std::string> taken;
    for (const bool isUse : {false, true})
        for (MatrixToJudge& toJudge : matrices)
            if (toJudge.isWhole && toJudge.isUse == isUse && !taken.insert(toJudge.name).second) {
                const SourceLine place =
                    program.files.at(toJudge.isResult ? toJudge.call->site.line : toJudge.found.line);
                toJudge.name += (program.files.files().size() > 1 ? " at " + place.file + ":" : " at line ") +
                                std::to_string(place.line); // untranslated: --name takes it
            }
}

/// `ortho` and `persp` beside a later `projection` are its factors. So is a matrix without a telling name, unless it is
/// the last.
void demoteFactors(const cpp::Run& run, std::vector<MatrixToJudge>& matrices) {
    for (MatrixToJudge& toJudge : matrices) {
        const std::string name = plainName(toJudge.found.name);
        const auto outranks = [&](const MatrixToJudge& other) {
            if (&other == &toJudge || !other.isWhole || areSame(other.found, toJudge.found))
                return false;
            if (toJudge.found.numbers == Mat4(0) && toJudge.found.isKnown() && other.call && other.kind != toJudge.kind)
                return true; // it waits for a function that is not in the paste
            if (toJudge.found.numbers == Mat4(1) && toJudge.found.isKnown() && isCamera(toJudge.kind) &&
                other.kind == toJudge.kind)
                return true; // it is the value that a field starts with
            if (other.call && other.call->function && toJudge.found.call >= 0 &&
                other.found.call != toJudge.found.call && other.call == &run.calls[toJudge.found.call])
                return true; // it is a local variable of the function that fills the other
            if (toJudge.found.name == "M" && toJudge.kind == MatrixKind::Model)
                return false;
            if (!kindByName(toJudge.found.name))
                return kindByName(other.found.name) ? toJudge.kind != MatrixKind::Product
                                                    : other.found.line > toJudge.found.line;
            return toJudge.kind == MatrixKind::Projection && other.kind == toJudge.kind &&
                   !cpp::containsAny(name, {"proj"}) && cpp::containsAny(plainName(other.found.name), {"proj"});
        };
        if (!toJudge.call && !toJudge.isUsed && std::any_of(matrices.begin(), matrices.end(), outranks))
            toJudge.isWhole = false;
    }
}

} // namespace

std::vector<MatrixToJudge> matricesToJudge(const cpp::Program& program, const cpp::Run& run,
                                           const std::string& wantedName, std::optional<MatrixKind> wantedKind) {
    std::vector<MatrixToJudge> matrices;
    addCalls(run, matrices);
    const std::size_t callCount = matrices.size();
    for (const cpp::FoundMatrix& found : run.matrices)
        addVariable(run, found, callCount, matrices);
    addUses(run, callCount, matrices);
    demoteFactors(run, matrices);
    demoteCopies(matrices);
    std::erase_if(matrices, [&](const MatrixToJudge& toJudge) {
        return toJudge.isResult && !toJudge.isWhole && !toJudge.call->function;
    });
    std::stable_sort(matrices.begin(), matrices.end(),
                     [](const MatrixToJudge& a, const MatrixToJudge& b) { return a.found.line < b.found.line; });

    nameApart(program, matrices);

    const auto isWhole = [](const MatrixToJudge& toJudge) { return toJudge.isWhole; };
    const bool isAlone = std::count_if(matrices.begin(), matrices.end(), isWhole) == 1;
    const bool isWholeWanted = std::any_of(matrices.begin(), matrices.end(), [&](const MatrixToJudge& toJudge) {
        return toJudge.isWhole && toJudge.name == wantedName;
    });
    for (MatrixToJudge& toJudge : matrices) {
        const bool isWanted = toJudge.name == wantedName && (toJudge.isWhole || !isWholeWanted);
        toJudge.kind =
            wantedKind && (isWanted || (isAlone && toJudge.isWhole && wantedName.empty())) ? *wantedKind : toJudge.kind;
        const auto isOriginal = [&](const MatrixToJudge& other) {
            return other.isWhole && areSame(other.found, toJudge.found) &&
                   (other.found.numbers != Mat4(1) || !other.found.isKnown() || other.kind == toJudge.kind);
        };
        if (const auto original = std::find_if(matrices.begin(), matrices.end(), isOriginal);
            !toJudge.isWhole && original != matrices.end() && !(isWanted && wantedKind))
            toJudge.sameAs = original - matrices.begin();
        toJudge.isWhole = toJudge.isWhole || (isWanted && !toJudge.sameAs);
        if (const cpp::Call* inner = toJudge.isWhole ? callWithin(run, toJudge) : nullptr;
            inner &&
            (!toJudge.call || toJudge.call->function == nullptr || toJudge.call->function->parameters.size() < 3)) {
            toJudge.call = toJudge.isResult && toJudge.call && !toJudge.call->function ? toJudge.call : inner;
            toJudge.kind = wantedKind ? toJudge.kind : kindOf(*inner).value_or(toJudge.kind);
        }
    }
    return matrices;
}

const cpp::Call* counterpartIn(const cpp::Run& run, const cpp::Call& call) {
    const auto found = std::find_if(run.calls.rbegin(), run.calls.rend(), [&](const cpp::Call& other) {
        return other.name == call.name && other.site.line == call.site.line;
    });
    return found == run.calls.rend() ? nullptr : &*found;
}

const cpp::FoundMatrix* counterpartIn(const cpp::Run& run, const MatrixToJudge& toJudge) {
    const auto isIt = [&](const cpp::FoundMatrix& other) {
        return other.name == toJudge.found.name && other.line == toJudge.found.line;
    };
    const bool isItsOwnCall = toJudge.call && toJudge.call->name == toJudge.found.name;
    for (auto call = run.calls.rbegin(); toJudge.isResult && call != run.calls.rend(); ++call)
        if (call->result && isIt(*call->result) && (!isItsOwnCall || call->site.line == toJudge.call->site.line))
            return &*call->result;
    if (toJudge.isUse) {
        const auto use = std::find_if(run.uses.begin(), run.uses.end(), isIt);
        const auto upload = std::find_if(run.uploads.rbegin(), run.uploads.rend(), [&](const cpp::Upload& other) {
            return other.line == toJudge.found.line && other.matrix.name == toJudge.found.name;
        });
        return use != run.uses.end() ? &*use : upload != run.uploads.rend() ? &upload->matrix : nullptr;
    }
    const auto found = std::find_if(run.matrices.begin(), run.matrices.end(), isIt);
    return toJudge.isResult || found == run.matrices.end() ? nullptr : &*found;
}

bool isMadeByLibrary(const cpp::Run& run, const cpp::FoundMatrix& found) {
    const std::set<int> lines = linesFeeding(run, found);
    const auto feeds = [&](const cpp::Call& call) { return !call.function && lines.contains(call.site.line); };
    return run.stepsOf(found.numbers) || std::any_of(run.calls.begin(), run.calls.end(), feeds);
}

std::vector<std::string> textsFeeding(const cpp::Program& program, const cpp::Run& run, const cpp::FoundMatrix& found) {
    const std::vector<std::string> lines = split(program.source, '\n');
    std::vector<std::string> texts;
    for (const int line : linesFeeding(run, found))
        if (line > 0 && line <= std::ssize(lines))
            texts.push_back(lines[line - 1]);
    return texts;
}

bool startsAsZero(const cpp::Program& program, const cpp::Run& run, const cpp::FoundMatrix& found) {
    const std::vector<std::string> feeding = textsFeeding(program, run, found);
    return std::any_of(feeding.begin(), feeding.end(), [&](const std::string& line) {
        const std::string text = replaceAll(line, " ", "");
        return text.find(found.name) != std::string::npos &&
               cpp::containsAny(text, {"4(0)", "4(0.0", "4(0.f", "::Zero("});
    });
}

std::set<int> linesFeeding(const cpp::Run& run, const cpp::FoundMatrix& found, const std::vector<int>& entries) {
    std::vector<int> origins;
    for (int i = 0; i < 16; ++i)
        if (entries.empty() || std::count(entries.begin(), entries.end(), i) > 0)
            origins.push_back(found.origins.at(i));
    return run.ledger.sourcesOf(origins).lines;
}

} // namespace viewlab
