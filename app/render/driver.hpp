// What kind of graphics driver this is.
#pragma once

namespace viewlab {

/// Whether it works without a GPU. Needs a current context.
bool isSoftwareRenderer();

#ifdef __EMSCRIPTEN__
inline constexpr bool windowMayLast = false; // a browser clears the canvas after every frame
#else
inline constexpr bool windowMayLast = true;
#endif

} // namespace viewlab
