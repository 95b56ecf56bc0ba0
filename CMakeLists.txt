cmake_minimum_required(VERSION 3.20)
project(viewlab VERSION 0.1.0 LANGUAGES C CXX)

option(VIEWLAB_TESTS "Build the tests, where GoogleTest and RapidCheck are installed" ON)
option(VIEWLAB_UNITY "Compile the files of a folder in batches, which is several times faster" ON)
option(VIEWLAB_STRICT "Treat compiler warnings as errors" OFF)
set(VIEWLAB_SANITIZE "" CACHE STRING "Sanitizers, such as address,undefined")

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
if(NOT CMAKE_BUILD_TYPE)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
endif()
set(CMAKE_CXX_FLAGS_RELEASE "-O2") # assertions stay on
if(VIEWLAB_SANITIZE)
    set(CMAKE_CXX_FLAGS_RELEASE "-Og -g1")
    add_compile_options(-fsanitize=${VIEWLAB_SANITIZE} -fno-sanitize-recover=all -D_GLIBCXX_ASSERTIONS)
    add_link_options(-fsanitize=${VIEWLAB_SANITIZE})
elseif(EMSCRIPTEN)
    set(CMAKE_CXX_FLAGS_RELEASE "-Os -fexceptions")
endif()

add_library(warnings INTERFACE)
target_compile_options(warnings INTERFACE
    -Wall -Wextra -Wpedantic -Wshadow -Wno-missing-field-initializers $<$<BOOL:${VIEWLAB_STRICT}>:-Werror>)

include(GNUInstallDirs)
include(third_party/all.cmake)
add_subdirectory(app)
include(app/packaging/install.cmake)

if(VIEWLAB_TESTS AND NOT CMAKE_CROSSCOMPILING)
    enable_testing()
    add_subdirectory(tests)
endif()
