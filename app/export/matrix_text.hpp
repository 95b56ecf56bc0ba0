// Matrices and traces for a terminal.
#pragma once

#include "pipeline/pipeline.hpp"
#include "pipeline/trace.hpp"
#include "pipeline/unproject.hpp"

namespace viewlab {

std::string factorsAsText(const std::vector<Factor>& factors, bool symbols);
std::string traceAsText(const Pipeline& pipeline, const Trace& trace, bool symbols, const std::optional<Vec4>& gpuClip);
/// A paragraph, or nothing if the GPU was not asked.
std::string gpuClipAsText(const std::optional<Vec4>& gpuClip);
std::string numberGrid(const Mat4& matrix);

std::string unprojectionAsText(const Pipeline& pipeline, const Unprojection& way);

} // namespace viewlab
