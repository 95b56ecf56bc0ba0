// One way in to every format in which matrices and traces are written, for the commands and the menus alike.
#pragma once

#include "export/shown_matrix.hpp"
#include "figure/frame_state.hpp"

namespace viewlab {

enum class Format { Text, Json, Latex, Glm, Eigen, Numpy };
inline constexpr EnumNames<Format, 6> formatNames{phraseIn("a kind of name", "format"),
                                                  {"text", "json", "latex", "glm", "eigen", "numpy"}};

struct MatrixChoice {
    std::string name;     ///< a role, "product", "K", "Rt", or a matrix or factor such as "T_view"; empty for all four
    bool factors = false; ///< as the product of its factors
    bool symbols = false;
    bool inverse = false;
    bool rowVectors = false;
};

/// In any format but JSON. That a matrix has no inverse is an answer too, so it is written as a comment.
std::string matricesAs(Format format, const std::vector<ShownMatrix>& matrices, bool symbols);

/// JSON always holds everything. Throws an InputError if there is no matrix of that name.
std::string matricesAs(Format format, const Pipeline& pipeline, const MatrixChoice& choice);

struct TraceChoice {
    bool symbols = false;
    int frame = noObject; ///< in which to give the point too
    std::optional<Vec4> gpuClip;
};

std::string traceAs(Format format, const FrameState& state, const TracedPoint& point, const TraceChoice& choice);
std::string pixelTraceAs(Format format, const FrameState& state, const TracedPixel& pixel, const TraceChoice& choice);

} // namespace viewlab
