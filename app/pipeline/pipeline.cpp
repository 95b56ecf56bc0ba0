#include "pipeline/pipeline.hpp"

#include "base/error.hpp"
#include "pipeline/infinite_far.hpp"
#include "pipeline/problems.hpp"
#include "pipeline/projection.hpp"
#include "pipeline/viewport.hpp"
#include "text/markup.hpp"
#include "text/translation.hpp"

#include <fmt/core.h>

namespace viewlab {
namespace {

/// left · right with each entry that is not a plain number shortened to one symbol.
Grid<Formula> abbreviatedProduct(const Factor& left, const Factor& right, std::string_view letter) {
    Grid<Formula> entries = multiply(left.formulas, right.formulas);
    for (int row = 0; row < 4; ++row)
        for (int column = 0; column < 4; ++column)
            if (Formula& entry = entries[row][column]; !entry.isConstant())
                entry =
                    Formula(fmt::format("{}_{{{}{}}}", letter, row + 1, column + 1), entry.value(), entry.sources());
    return entries;
}

} // namespace

Product productFor(MatrixKind role, const Viewing& viewing, const Placement& placement) {
    if (role == MatrixKind::Model)
        return modelProduct(placement);
    if (role == MatrixKind::View)
        return viewProduct(viewing.camera, viewing.convention());
    if (role == MatrixKind::Projection)
        return viewing.projection.isInfinite() ? infiniteProjection(viewing) : projectionProduct(viewing);
    return viewportProduct(viewing);
}

Pipeline derivePipeline(const Viewing& viewing, const Placement& placement) {
    if (const auto problem = findProblem(viewing))
        throw InputError(plainText(problem->message));
    const Convention convention = viewing.convention();
    return {viewing,
            convention,
            cameraBasis(viewing.camera, convention),
            {productFor(MatrixKind::Model, viewing, placement), productFor(MatrixKind::View, viewing),
             productFor(MatrixKind::Projection, viewing), productFor(MatrixKind::Viewport, viewing)},
            viewToWorldFactor(viewing.camera, convention),
            adapterFactor(viewing),
            placement};
}

const Factor& factorNamed(const Pipeline& pipeline, std::string_view name) {
    std::vector<const Factor*> all{&pipeline.viewToWorld, &pipeline.adapter};
    for (const Product& product : pipeline.products) {
        all.push_back(&product.whole);
        for (const Factor& factor : product.factors)
            all.push_back(&factor);
    }
    std::vector<std::string> names;
    names.reserve(all.size());
    for (const Factor* factor : all)
        names.push_back(factor->plainName());
    return *all[indexOfName(name, names, phraseIn("a kind of name", "matrix"))];
}

void replaceMatrix(Pipeline& pipeline, MatrixKind role, const Mat4& matrix) {
    const std::string meaning = pipeline[role].whole.meaning;
    const char* name = role == MatrixKind::View ? "V_{yours}" : "M_{yours}";
    pipeline.products.at(static_cast<std::size_t>(role)) = {
        name, meaning, {{name, meaning, entriesAsSymbols(matrix, "m")}}};
}

void replaceFactor(Pipeline& pipeline, std::string_view name, const Mat4& matrix) {
    if (Factor& adapter = pipeline.adapter; adapter.plainName() == name)
        adapter = {adapter.name, adapter.meaning, entriesAsSymbols(matrix, "m")};
    for (Product& product : pipeline.products)
        if (const Factor& whole = product.whole; whole.plainName() == name)
            product = {whole.name, whole.meaning, {{whole.name, whole.meaning, entriesAsSymbols(matrix, "m")}}};
    for (Product& product : pipeline.products)
        for (Factor& factor : product.factors)
            if (factor.plainName() == name) {
                factor = {factor.name, factor.meaning, entriesAsSymbols(matrix, "m")};
                product = product.factors.size() > 6
                              ? Product::inNumbers(product.whole.name, product.whole.meaning, product.factors)
                              : Product(product.whole.name, product.whole.meaning, product.factors);
                return;
            }
}

Factor wholeProduct(const Pipeline& pipeline) {
    const Factor& projection = pipeline[MatrixKind::Projection].whole;
    return {"M", tr("object space to window space"),
            multiply(abbreviatedProduct(pipeline[MatrixKind::Viewport].whole, projection, "a"),
                     abbreviatedProduct(pipeline[MatrixKind::View].whole, pipeline[MatrixKind::Model].whole, "b"))};
}

std::optional<Product> inverseOfAll(const Pipeline& pipeline) {
    std::vector<Factor> inverses;
    for (const Product& product : pipeline.products) {
        const auto inverse = inverseProduct(product);
        if (!inverse)
            return std::nullopt;
        inverses.insert(inverses.begin(), inverse->whole);
    }
    return Product::inNumbers("M^{-1}", tr("window space to object space"), std::move(inverses));
}

std::string wholeProductLegend(const Pipeline& pipeline) {
    return tr("$a$ is $M_{{vp}}·{}$ and $b$ is $M_{{view}}·M_{{model}}$", pipeline[MatrixKind::Projection].whole.name);
}

Corners volumeInViewSpace(const Viewing& viewing) {
    const Projection& projection = viewing.projection;
    const Convention convention = viewing.convention();
    const Sides sides = viewing.sides();
    const double radians = glm::radians(projection.shearDegrees);
    Corners corners;
    for (int i = 0; i < 8; ++i) {
        const double distance = i & 4 ? farForDrawing(projection) : projection.nearDistance;
        Vec2 across(i & 1 ? sides.right : sides.left, i & 2 ? sides.top : sides.bottom);
        if (projection.isPerspective())
            across *= distance / projection.nearDistance;
        if (projection.kind == ProjectionKind::Oblique)
            across -=
                projection.shear * (distance - projection.nearDistance) * Vec2(std::cos(radians), std::sin(radians));
        corners[i] = Vec3(across.x, convention.viewUp * across.y, convention.forwardZ * distance);
    }
    return corners;
}

} // namespace viewlab
