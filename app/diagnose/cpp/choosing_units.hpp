// Which files make up the program, where a folder holds several programs.
#pragma once

#include "diagnose/cpp/source_files.hpp"

#include <functional>

namespace viewlab::cpp {

/// Whether a program starts in a function of this name.
bool namesMain(std::string_view word);

/// The files to compile: that of the likeliest main, the other sources, and then the headers that nothing
/// includes. `compiled` preprocesses one file. Those of other programs are noted in the program as left out.
std::vector<std::size_t> chooseUnits(const std::vector<ScannedFile>& files,
                                     const std::function<std::vector<Token>(std::size_t)>& compiled, Program& program);

} // namespace viewlab::cpp
