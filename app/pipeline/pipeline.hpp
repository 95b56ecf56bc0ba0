// The whole way from a point of an object to a pixel:
//
//     window = divide( M_vp · M_proj · M_view · M_model · point )
#pragma once

#include "pipeline/matrix_kind.hpp"
#include "pipeline/model.hpp"
#include "pipeline/view.hpp"

namespace viewlab {

struct Pipeline {
    Viewing viewing;
    Convention convention{};
    Basis basis;
    std::array<Product, 4> products;
    Factor viewToWorld;
    Factor adapter;
    Placement placement;

    const Product& operator[](MatrixKind role) const { return products.at(static_cast<std::size_t>(role)); }

    const Mat4& worldFromObject() const { return (*this)[MatrixKind::Model].whole.matrix; }
    const Mat4& viewFromWorld() const { return (*this)[MatrixKind::View].whole.matrix; }
    const Mat4& clipFromView() const { return (*this)[MatrixKind::Projection].whole.matrix; }
    const Mat4& windowFromNdc() const { return (*this)[MatrixKind::Viewport].whole.matrix; }
    Mat4 clipFromWorld() const { return clipFromView() * viewFromWorld(); }

    /// What the `projection` uniform gets.
    Mat4 gpuProjection() const { return adapter.matrix * clipFromView(); }
};

/// One of the four matrices alone. The camera must have no problem.
Product productFor(MatrixKind role, const Viewing& viewing, const Placement& placement = {});

/// Throws an InputError with the explanation if the camera is degenerate: see findProblem.
Pipeline derivePipeline(const Viewing& viewing, const Placement& placement = {});

/// One of the four matrices or their factors, by its plain name. Throws an InputError if there is none.
const Factor& factorNamed(const Pipeline& pipeline, std::string_view name);

/// Puts other numbers, such as a student's, in place of one of the four matrices of one factor or of the adapter.
void replaceMatrix(Pipeline& pipeline, MatrixKind role, const Mat4& matrix);
void replaceFactor(Pipeline& pipeline, std::string_view name, const Mat4& matrix);

/// All four matrices in one. Each entry is a row of M_vp · M_proj times a column of M_view · M_model.
Factor wholeProduct(const Pipeline& pipeline);
/// Nothing if one of the four is singular.
std::optional<Product> inverseOfAll(const Pipeline& pipeline);
/// Markup: what the letters in its formulas stand for.
std::string wholeProductLegend(const Pipeline& pipeline);

/// The eight corners of the view volume. Bits 0, 1 and 2 of the index choose right, top and far.
using Corners = std::array<Vec3, 8>;
Corners volumeInViewSpace(const Viewing& viewing);

} // namespace viewlab
