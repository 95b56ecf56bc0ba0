# The toolchain for the web page, as Debian's emscripten package installs it.
include(/usr/share/emscripten/cmake/Modules/Platform/Emscripten.cmake)
