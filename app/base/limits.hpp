// The most that viewlab takes on. Each is far above classroom use; docs/files.md lists them.
#pragma once

#include <cstddef>

namespace viewlab::limits {

inline constexpr std::size_t textFileBytes = 64 << 20;
inline constexpr std::size_t textFileValues = 4'000'000;
inline constexpr std::size_t modelFileBytes = 512 << 20;
inline constexpr std::size_t pastedBytes = 64 << 10; ///< of printed matrices
inline constexpr std::size_t codeBytes = 2 << 20;
inline constexpr std::size_t folderEntries = 100'000;
inline constexpr std::size_t pastedMatrices = 16;
inline constexpr std::size_t codeTokens = 200'000; ///< that macros make, besides one for each byte of the code
inline constexpr int codeNesting = 160;
inline constexpr int codeCalls = 48; ///< inside one another
inline constexpr long codeSteps = 500'000;
inline constexpr int codeNumbers = 1'000'000;
inline constexpr int codeArrayNumbers = 4096;
inline constexpr std::size_t linkBytes = 256 << 10;
inline constexpr std::size_t triangles = 10'000'000;
inline constexpr std::size_t polygonCorners = 10'000;
inline constexpr std::size_t objects = 10'000;
inline constexpr int nesting = 64;
inline constexpr std::size_t sequenceSteps = 64;
inline constexpr int sequenceNesting = 8;
inline constexpr std::size_t sequenceBytes = 64 << 10;
inline constexpr std::size_t lessonSteps = 500;
inline constexpr int imageSide = 8192;
inline constexpr int gifSide = 2048;
inline constexpr std::size_t svgTriangles = 300'000;

} // namespace viewlab::limits
