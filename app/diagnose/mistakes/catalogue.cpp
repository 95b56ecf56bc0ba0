#include "diagnose/mistakes/catalogue.hpp"

#include "diagnose/mistakes/worksheets.hpp"

#include <map>

namespace viewlab {
namespace {

template <class Work>
void withDerivation(MatrixKind kind, Work work) {
    if (kind == MatrixKind::Projection)
        work(projectionDerivation());
    else if (kind == MatrixKind::View)
        work(viewDerivation());
    else
        work(viewportDerivation());
}

KnownCauses knownCausesOf(MatrixKind kind) {
    KnownCauses causes;
    withDerivation(kind, [&](const auto& derivation) {
        for (const auto& mistake : derivation.mistakes)
            causes.push_back(&mistake.cause);
    });
    return causes;
}

} // namespace

void walkMistakes(const Viewing& viewing, MatrixKind kind, std::size_t most, const MistakeVisitor& visit) {
    withDerivation(kind, [&]<class Sheet>(const Derivation<Sheet>& derivation) {
        MistakeWalk<Sheet>(derivation, most, visit).from(Sheet(viewing));
    });
}

void visitOutcomes(const Viewing& viewing, MatrixKind kind, std::size_t most, const OutcomeVisitor& visit) {
    std::map<const KnownCause*, Cause> inWords;
    for (const KnownCause* cause : knownCausesOf(kind))
        inWords.emplace(cause, cause->translated());
    std::vector<const Cause*> causes;
    walkMistakes(viewing, kind, most, [&](const Mat4& matrix, const KnownCauses& made) {
        causes.clear();
        for (const KnownCause* cause : made)
            causes.push_back(&inWords.at(cause));
        visit(matrix, causes);
    });
}

std::vector<Cause> translated(const KnownCauses& causes) {
    std::vector<Cause> inWords;
    inWords.reserve(causes.size());
    for (const KnownCause* cause : causes)
        inWords.push_back(cause->translated());
    return inWords;
}

std::vector<Cause> catalogueOf(MatrixKind kind) {
    return translated(knownCausesOf(kind));
}

Cause causeNamed(MatrixKind kind, std::string_view id) {
    const KnownCauses causes = knownCausesOf(kind);
    const auto found =
        std::find_if(causes.begin(), causes.end(), [&](const KnownCause* cause) { return cause->id == id; });
    return causes.at(found - causes.begin())->translated();
}

} // namespace viewlab
