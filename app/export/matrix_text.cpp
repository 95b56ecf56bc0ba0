#include "export/matrix_text.hpp"

#include "figure/verdicts.hpp"
#include "pipeline/formula_text.hpp"
#include "text/markup.hpp"
#include "text/numbers.hpp"
#include "text/text.hpp"
#include "text/translation.hpp"

#include <fmt/format.h>

namespace viewlab {
namespace {

template <class CellText>
std::string alignedGrid(CellText cellText, int rows = 4, int columns = 4) {
    std::array<std::size_t, 4> widths{};
    for (int i = 0; i < rows * columns; ++i)
        widths.at(i % columns) = std::max(widths.at(i % columns), lengthOf(cellText(i / columns, i % columns)));
    std::string text;
    for (int i = 0; i < rows * columns; ++i) {
        const std::string cell = cellText(i / columns, i % columns);
        text +=
            std::string(widths.at(i % columns) + 2 - lengthOf(cell), ' ') + cell + ((i + 1) % columns == 0 ? "\n" : "");
    }
    return text;
}

std::string factorGrid(const Factor& factor, bool symbols) {
    const auto cell = [&](int row, int column) {
        return symbols ? plainText(maths(formulaText(factor.formulas[row][column])))
                       : formatShort(snapToZero(factor.matrix[column][row]), 7);
    };
    return alignedGrid(cell, factor.rows, factor.columns);
}

std::string multiplicationText(const Factor& factor, bool symbols, const char* from, const char* to, const Vec4& before,
                               const Vec4& after) {
    std::string text = fmt::format("{} = {} · {}\n", to, factor.plainName(), from);
    const std::vector<std::string> rows = split(factorGrid(factor, symbols), '\n');
    for (int i = 0; i < 4; ++i)
        text += fmt::format("{}  {} {:>13}  {} {:>13}\n", rows[i], i == 1 ? "·" : " ",
                            formatShort(snapToZero(before[i]), 7), i == 1 ? "=" : " ",
                            formatShort(snapToZero(after[i]), 7));
    return text + "\n";
}

} // namespace

std::string factorsAsText(const std::vector<Factor>& factors, bool symbols) {
    std::vector<std::string> blocks;
    blocks.reserve(factors.size());
    for (const Factor& factor : factors)
        blocks.push_back(tr("{}: {}", factor.plainName(), plainText(factor.meaning)) + "\n" +
                         factorGrid(factor, symbols));
    return join(blocks, "\n");
}

std::string traceAsText(const Pipeline& pipeline, const Trace& trace, bool symbols,
                        const std::optional<Vec4>& gpuClip) {
    std::string text;
    const auto step = [&](MatrixKind role, const char* from, const char* to, const Vec4& before, const Vec4& after) {
        text += multiplicationText(pipeline[role].whole, symbols, from, to, before, after);
    };
    step(MatrixKind::Model, "point", "world", trace.object, trace.world);
    step(MatrixKind::View, "world", "view", trace.world, trace.view);
    step(MatrixKind::Projection, "view", "clip", trace.view, trace.clip);
    text += gpuClipAsText(gpuClip);
    if (trace.ndc && trace.window) {
        // untranslated: mathematics
        text += fmt::format("ndc = clip / w = {}\n\n", vectorText(*trace.ndc, 7));
        step(MatrixKind::Viewport, "ndc", "window", Vec4(*trace.ndc, 1), Vec4(*trace.window, 1));
    }
    if (trace.onNearPlane)
        text += plainText(nearImageText(trace)) + "\n";
    return text + plainText(traceVerdict(trace, pipeline.viewing)) + "\n";
}

std::string unprojectionAsText(const Pipeline& pipeline, const Unprojection& way) {
    const auto step = [&](MatrixKind role, const char* from, const char* to, const Vec4& before, const Vec4& after) {
        return multiplicationText(inverseOfCameras(pipeline, role), false, from, to, before, after);
    };
    const std::string view = vectorText(way.view, 7);
    // Translators: "view" is the name of a variable in the equations around this, and stays.
    const std::string divide = way.view.w == 0 ? tr("w = 0, so there is no divide: view is the direction {}", view)
                                               : "view = scaled / w = " + view; // untranslated: mathematics
    return step(MatrixKind::Viewport, "window", "ndc", way.window, way.ndc) +
           step(MatrixKind::Projection, "ndc", "scaled", way.ndc, way.scaledView) + divide + "\n\n" +
           step(MatrixKind::View, "view", "world", way.view, way.world);
}

std::string gpuClipAsText(const std::optional<Vec4>& gpuClip) {
    // Translators: "clip" is the name of a variable in the equations around this, and stays.
    return gpuClip ? tr("clip, read back from the GPU: {}", vectorText(*gpuClip, 7)) + "\n\n" : "";
}

std::string numberGrid(const Mat4& matrix) {
    return alignedGrid([&](int row, int column) { return formatShort(snapToZero(matrix[column][row]), 7); });
}

} // namespace viewlab
