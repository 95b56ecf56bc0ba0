#include "diagnose/mistakes/other_conventions.hpp"

#include "pipeline/engines.hpp"
#include "pipeline/problems.hpp"
#include "text/translation.hpp"

namespace viewlab {
namespace {

/// The likeliest first.
std::vector<Viewing> variationsOf(const Viewing& meant, MatrixKind kind) {
    std::vector<Viewing> all{meant};
    const auto alsoWith = [&](auto change) {
        for (std::size_t i = 0, count = all.size(); i < count; ++i)
            change(all.emplace_back(Viewing(all[i])));
    };
    if (kind != MatrixKind::Projection)
        return all;
    alsoWith([](Viewing& viewing) { viewing.reversedZ = !viewing.reversedZ; });
    if (meant.projection.isPerspective() && !meant.projection.isInfinite())
        alsoWith([](Viewing& viewing) { viewing.projection.farDistance = HUGE_VAL; });
    return all;
}

/// Dozens are tried, so the rest of the pipeline is not derived.
Mat4 matrixFor(const Viewing& viewing, MatrixKind kind) {
    return productFor(kind, viewing).whole.matrix;
}

/// A student who means an engine that prints for row vectors has had both orders tried already. And a matrix that is
/// their own convention's, transposed, is only that.
bool isRightFor(const Viewing& tried, const Viewing& meant, MatrixKind kind,
                const std::function<bool(const Mat4&)>& agrees) {
    if (findProblem(tried))
        return false;
    const Mat4 matrix = matrixFor(tried, kind);
    return agrees(matrix) || (printsForRowVectors(tried) && !printsForRowVectors(meant) &&
                              agrees(glm::transpose(matrix)) && !agrees(glm::transpose(matrixFor(meant, kind))));
}

/// What a description says besides the convention's name.
std::vector<Phrase> extrasOf(const Viewing& viewing, MatrixKind kind) {
    std::vector<Phrase> extras;
    if (viewing.reversedZ && kind == MatrixKind::Projection)
        extras.push_back(phraseIn("added to a convention", "reversed Z"));
    if (viewing.projection.isInfinite() && kind == MatrixKind::Projection)
        extras.push_back(phraseIn("added to a convention", "far at infinity"));
    return extras;
}

/// An engine whose angle is horizontal, given that angle as if it were the vertical one.
void tryHorizontalAngles(RightFor& right, const Viewing& meant, const std::function<bool(const Mat4&)>& agrees) {
    for (const Engine& engine : engines) {
        Viewing tried = meant;
        auto& field = tried.projection.fieldOfView;
        if (!engine.horizontalAngle || !field || field->isHorizontal)
            continue;
        field->isHorizontal = true;
        applyEngine(tried, engine);
        tried.camera = {};
        if (isRightFor(tried, meant, MatrixKind::Projection, agrees)) {
            right.takesAngleAcross = true;
            if (tried.conventionId != meant.conventionId ||
                extrasOf(tried, MatrixKind::Projection) != extrasOf(meant, MatrixKind::Projection))
                right.conventions.push_back(descriptionOf(tried, MatrixKind::Projection));
            right.engines.emplace_back(engine.name);
        }
    }
}

} // namespace

std::string conventionInWords(ConventionId id) {
    return id == ConventionId::Textbook ? trIn("a convention", "textbook") : conventionNames[id];
}

std::string descriptionOf(const Viewing& viewing, MatrixKind kind) {
    std::vector<std::string> extras;
    for (const Phrase& extra : extrasOf(viewing, kind))
        extras.push_back(tr(extra));
    const std::string name = conventionInWords(viewing.conventionId);
    // Translators: "webgpu with reversed Z"
    return extras.empty() ? name : trIn("added to a convention", "{} with {}", name, listWithAnd(extras));
}

RightFor whereRight(const Viewing& meant, MatrixKind kind, const std::function<bool(const Mat4&)>& agrees) {
    RightFor right;
    for (const Viewing& variation : variationsOf(meant, kind)) {
        Viewing tried = variation;
        for (std::size_t id = 0; id < conventionNames.names.size(); ++id) {
            tried.conventionId = static_cast<ConventionId>(id);
            if (!isRightFor(tried, meant, kind, agrees))
                continue;
            right.conventions.push_back(descriptionOf(tried, kind));
            if (extrasOf(tried, kind).empty())
                right.names.push_back(conventionNames[tried.conventionId]);
            right.differsOnlyInFar |=
                tried != meant && tried.conventionId == meant.conventionId && tried.reversedZ == meant.reversedZ;
            for (const Engine& engine : engines)
                if (kind == MatrixKind::Projection ? isAsIn(engine, tried) : engine.convention == tried.conventionId)
                    right.engines.emplace_back(engine.name);
        }
        // With few digits, a reversed matrix fits a finite far plane as well as an engine's infinite one.
        if (!right.conventions.empty() && (!right.engines.empty() || !variation.reversedZ || variation == meant))
            break;
    }
    if (right.conventions.empty() && kind == MatrixKind::Projection)
        tryHorizontalAngles(right, meant, agrees);
    right.names.insert(right.names.end(), right.engines.begin(), right.engines.end());
    return right;
}

} // namespace viewlab
