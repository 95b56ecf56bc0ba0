cmake_minimum_required(VERSION 3.20)
project(viewlab VERSION 0.3.0 LANGUAGES C CXX)

option(VIEWLAB_TESTS "Build the tests, where GoogleTest and RapidCheck are installed" ON)
option(VIEWLAB_UNITY "Compile the files of a folder in batches, which is several times faster" ON)
option(VIEWLAB_STRICT "Treat compiler warnings as errors" OFF)
option(VIEWLAB_SYSTEM_LIBRARIES "Use the system's libraries and fonts where they suit, and fetch only the others" ON)
set(VIEWLAB_SOURCES "" CACHE PATH "A folder whose subfolders, named as in third_party/releases.cmake, replace downloads")
set(VIEWLAB_SANITIZE "" CACHE STRING "Sanitizers, such as address,undefined")

set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_UNITY_BUILD_BATCH_SIZE 40 CACHE STRING "The most files in a batch") # most folders are one batch
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
set_property(DIRECTORY PROPERTY VS_STARTUP_PROJECT viewlab)

include(GNUInstallDirs)
include(app/compiler.cmake)
include(third_party/all.cmake)
add_subdirectory(app)
include(app/packaging/install.cmake)

if(VIEWLAB_TESTS AND NOT CMAKE_CROSSCOMPILING)
    enable_testing()
    add_subdirectory(tests)
endif()
