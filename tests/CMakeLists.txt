find_package(GTest QUIET)
find_package(rapidcheck QUIET)
if(NOT GTest_FOUND OR NOT rapidcheck_FOUND)
    message(STATUS "GoogleTest or RapidCheck is missing, so there are no tests")
    add_custom_target(tests VERBATIM
        COMMAND ${CMAKE_COMMAND} -E echo "The tests need GoogleTest with GoogleMock, and RapidCheck. Install them."
        COMMAND ${CMAKE_COMMAND} -E false)
    return()
endif()

add_library(test_support STATIC EXCLUDE_FROM_ALL support/command.cpp support/driver.cpp support/generators.cpp
                                                 support/languages.cpp support/legibility.cpp support/models.cpp
                                                 support/pictures.cpp support/verdicts.cpp)
target_include_directories(test_support PUBLIC .)
target_link_libraries(test_support PUBLIC cli GTest::gmock rapidcheck third_party::json third_party::stb warnings)
target_compile_definitions(test_support PUBLIC
    VIEWLAB_SOURCE="${PROJECT_SOURCE_DIR}" VIEWLAB_PROGRAM="$<TARGET_FILE:viewlab>")
if(NOT MSVC)
    target_compile_options(test_support PUBLIC -O0 -Wno-unused-function) # tests compile several times faster so
endif()
# The linker keeps the first copy of an inline function that it meets. That must be the program's, which is optimised.
if(CMAKE_SYSTEM_NAME STREQUAL Linux)
    get_directory_property(layers DIRECTORY ../app BUILDSYSTEM_TARGETS)
    list(REMOVE_ITEM layers viewlab)
    list(TRANSFORM layers REPLACE "^.+$" "$<TARGET_FILE:\\0>")
    target_link_options(test_support INTERFACE LINKER:--whole-archive ${layers} LINKER:--no-whole-archive)
endif()
set_target_properties(test_support PROPERTIES UNITY_BUILD ${VIEWLAB_UNITY})

# `core` needs no display. `window` needs one with OpenGL 3.3, as xvfb-run gives.
add_custom_target(tests)
foreach(suite core window)
    file(GLOB sources CONFIGURE_DEPENDS ${suite}/*.cpp)
    add_executable(${suite}_tests EXCLUDE_FROM_ALL support/labels.cpp support/main.cpp ${sources})
    set_target_properties(${suite}_tests PROPERTIES UNITY_BUILD ${VIEWLAB_UNITY})
    target_link_libraries(${suite}_tests PRIVATE test_support)
    add_dependencies(${suite}_tests viewlab)
    add_dependencies(tests ${suite}_tests)

    # The program lists its tests itself, since gtest_discover_tests would give them all the same labels.
    set(list ${CMAKE_CURRENT_BINARY_DIR}/${suite}_list.cmake)
    add_custom_command(TARGET ${suite}_tests POST_BUILD VERBATIM COMMAND ${suite}_tests --list-for-ctest ${suite} ${list})
    file(CONFIGURE OUTPUT find_${suite}_tests.cmake @ONLY CONTENT [[
if(EXISTS "@list@")
    include("@list@")
else()
    add_test(@suite@_tests_NOT_BUILT @suite@_tests_NOT_BUILT)
    set_tests_properties(@suite@_tests_NOT_BUILT PROPERTIES LABELS @suite@)
endif()
]])
    set_property(DIRECTORY APPEND PROPERTY TEST_INCLUDE_FILES ${CMAKE_CURRENT_BINARY_DIR}/find_${suite}_tests.cmake)
endforeach()

add_executable(control_places EXCLUDE_FROM_ALL support/control_places.cpp)
target_link_libraries(control_places PRIVATE test_support)
add_dependencies(tests control_places)

# Each looks for a free display from a number of its own, so that two never reach for the same one.
function(add_real_window_test name script display)
    add_test(NAME RealWindow.${name} COMMAND xvfb-run -n ${display} -a -s "-screen 0 1280x720x24 -noreset"
             ${CMAKE_CURRENT_SOURCE_DIR}/window/${script} $<TARGET_FILE_DIR:viewlab>)
endfunction()
add_real_window_test(UsedWithXdotool real_window.sh 170)
add_real_window_test(TwoProcesses two_windows.sh 190)

# pipeline does not use scene, so this must fail to compile.
file(CONFIGURE OUTPUT wrong_way.cpp CONTENT "#include \"pipeline/view.hpp\"\n#include \"scene/scene.hpp\"\n")
add_library(wrong_way OBJECT EXCLUDE_FROM_ALL ${CMAKE_CURRENT_BINARY_DIR}/wrong_way.cpp)
target_link_libraries(wrong_way PRIVATE pipeline)
set_target_properties(wrong_way PROPERTIES EXPORT_COMPILE_COMMANDS OFF)
add_test(NAME Layers.AnIncludeAgainstTheArrowsDoesNotCompile
         COMMAND ${CMAKE_COMMAND} --build ${PROJECT_BINARY_DIR} --config $<CONFIG> --target wrong_way)
set_tests_properties(Layers.AnIncludeAgainstTheArrowsDoesNotCompile PROPERTIES
    PASS_REGULAR_EXPRESSION "error[^\n]*scene/scene.hpp")

add_executable(benchmark EXCLUDE_FROM_ALL bench/benchmark.cpp bench/bare_loop.cpp support/models.cpp)
target_include_directories(benchmark PRIVATE .)
target_link_libraries(benchmark PRIVATE cli third_party::glad third_party::glfw third_party::json warnings)
target_compile_definitions(benchmark PRIVATE VIEWLAB_PROGRAM="$<TARGET_FILE:viewlab>")
add_dependencies(benchmark viewlab)

if(VIEWLAB_SANITIZE MATCHES fuzzer)
    add_executable(fuzzer EXCLUDE_FROM_ALL fuzz/fuzzer.cpp)
    target_link_libraries(fuzzer PRIVATE document export warnings)
    target_link_options(fuzzer PRIVATE -fsanitize=fuzzer)
endif()
