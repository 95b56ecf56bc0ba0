# The language, the optimisation and the warnings, in each compiler's own words. For other people's code it sets
# no_warnings, and no_sanitizers, small_code and fast_code where they apply. unoptimised_code is for ours.
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)

get_property(has_many_configurations GLOBAL PROPERTY GENERATOR_IS_MULTI_CONFIG)
if(NOT has_many_configurations AND NOT CMAKE_BUILD_TYPE)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
endif()

# Assertions stay on in a release, so its flags are set here, without NDEBUG.
add_library(warnings INTERFACE)
if(MSVC)
    set(CMAKE_CXX_FLAGS_RELEASE /O2)
    add_compile_options(/utf-8 /bigobj "$<$<COMPILE_LANGUAGE:CXX>:/permissive-;/Zc:__cplusplus>")
    add_compile_definitions(NOMINMAX _CRT_SECURE_NO_WARNINGS _CRT_NONSTDC_NO_WARNINGS)
    add_link_options(/STACK:8388608) # as much as on Linux, where the limits on nested input were tested
    # The three left out are about narrowing, which graphics code does all the time.
    target_compile_options(warnings INTERFACE /W3 /wd4244 /wd4267 /wd4305 $<$<BOOL:${VIEWLAB_STRICT}>:/WX>)
    set(no_warnings /W0)
    if(VIEWLAB_SANITIZE)
        message(FATAL_ERROR "VIEWLAB_SANITIZE needs GCC or Clang")
    endif()
    return()
endif()

set(CMAKE_CXX_FLAGS_RELEASE -O2)
target_compile_options(warnings INTERFACE
    -Wall -Wextra -Wpedantic -Wshadow -Wno-missing-field-initializers $<$<BOOL:${VIEWLAB_STRICT}>:-Werror>)
set(no_warnings -w)
set(small_code -Os)
set(fast_code -O2)
if(VIEWLAB_SANITIZE)
    set(CMAKE_CXX_FLAGS_RELEASE "-Og -g1")
    if(CMAKE_CXX_COMPILER_ID MATCHES Clang AND NOT VIEWLAB_SANITIZE MATCHES fuzzer)
        set(CMAKE_C_FLAGS_RELEASE "-O1 -g1")
        set(CMAKE_CXX_FLAGS_RELEASE "-O1 -g1")
        set(unoptimised_code -O0) # Clang compiles it in a third of the time. GCC gains little.
        set(small_code ${unoptimised_code})
    endif()
    add_compile_options(-fsanitize=${VIEWLAB_SANITIZE} -fno-sanitize-recover=all -D_GLIBCXX_ASSERTIONS)
    add_link_options(-fsanitize=${VIEWLAB_SANITIZE})
    set(no_sanitizers -fno-sanitize=all)
elseif(EMSCRIPTEN)
    set(CMAKE_CXX_FLAGS_RELEASE "-Os -fexceptions")
elseif(MINGW)
    add_compile_options($<$<CONFIG:Debug>:-Wa,-mbig-obj>)
endif()
