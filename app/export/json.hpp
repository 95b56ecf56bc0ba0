// Output for scripts. Its keys are promised not to change: see docs/commands.md.
#pragma once

#include "diagnose/review/check.hpp"
#include "export/formats.hpp"
#include "pipeline/trace.hpp"

namespace viewlab {

std::string pipelineAsJson(const Pipeline& pipeline);
std::string traceAsJson(const Trace& trace, const Scene& scene, const TraceChoice& choice);
std::string pixelTraceAsJson(const PixelTrace& trace, const Scene& scene, const TraceChoice& choice);
/// Of one of the review's matrices, with a list of them all.
std::string checkAsJson(const Check& check, const Review& review);
std::string reviewAsJson(const Review& review);

} // namespace viewlab
