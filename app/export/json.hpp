#pragma once
// Output for scripts. Its keys are promised not to change: see docs/commands.md.
#include "check/diagnosis.hpp"
#include "pipeline/trace.hpp"

namespace viewlab {

std::string pipelineAsJson(const Pipeline& pipeline);
std::string traceAsJson(const Trace& trace, const std::optional<Vec4>& gpuClip);
std::string diagnosisAsJson(const Diagnosis& diagnosis);

} // namespace viewlab
