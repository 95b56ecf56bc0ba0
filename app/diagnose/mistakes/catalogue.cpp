#include "diagnose/mistakes/catalogue.hpp"

#include "diagnose/mistakes/worksheets.hpp"

namespace viewlab {

void walkMistakes(const Viewing& viewing, MatrixKind kind, std::size_t most, const MistakeVisitor& visit) {
    if (kind == MatrixKind::Projection)
        MistakeWalk(projectionDerivation(), most, visit).from(ProjectionSheet(viewing));
    else if (kind == MatrixKind::View)
        MistakeWalk(viewDerivation(), most, visit).from(ViewSheet(viewing));
    else
        MistakeWalk(viewportDerivation(), most, visit).from(ViewportSheet(viewing));
}

std::vector<Cause> translated(const KnownCauses& causes) {
    std::vector<Cause> inWords;
    inWords.reserve(causes.size());
    for (const KnownCause* cause : causes)
        inWords.push_back(cause->translated());
    return inWords;
}

Cause mistakeNamed(MatrixKind kind, std::string_view id) {
    const auto among = [&](const auto& mistakes) {
        const auto found =
            std::find_if(mistakes.begin(), mistakes.end(), [&](const auto& mistake) { return mistake.cause.id == id; });
        return mistakes.at(found - mistakes.begin()).cause.translated();
    };
    return kind == MatrixKind::View ? among(viewDerivation().mistakes) : among(projectionDerivation().mistakes);
}

Cause viewMistakeNamed(std::string_view id) {
    return mistakeNamed(MatrixKind::View, id);
}

} // namespace viewlab
