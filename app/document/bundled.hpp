// Telling a project's own code from the libraries that were copied into it, and from what a build left behind.
#pragma once

#include "text/files.hpp"

namespace viewlab {

bool isBuildFolder(const Path& folder);
bool isLibraryFolder(const Path& folder);
/// As third_party. All in it is taken for a library, but a small header of maths.
bool isVendorFolder(const Path& folder);
bool isSmallMathsHeader(const Path& file);
bool isLibraryFile(const Path& file);

} // namespace viewlab
