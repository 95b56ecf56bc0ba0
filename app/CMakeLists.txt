if(EMSCRIPTEN)
    set(other_platform desktop)
else()
    set(other_platform browser)
endif()

# Gives a library an include folder that holds its own headers and no others. Each is a line that includes the real
# one, since Windows lets few users make a symbolic link.
function(publish_headers name path)
    set(folder ${PROJECT_BINARY_DIR}/headers/${name})
    file(GLOB_RECURSE headers CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} ${path}/*.hpp)
    file(GLOB_RECURSE published RELATIVE ${folder} ${folder}/*.hpp)
    foreach(header IN LISTS published)
        if(NOT header IN_LIST headers)
            file(REMOVE ${folder}/${header})
        endif()
    endforeach()
    foreach(header IN LISTS headers)
        file(CONFIGURE OUTPUT ${folder}/${header} CONTENT "#include \"@CMAKE_CURRENT_SOURCE_DIR@/@header@\"\n" @ONLY)
    endforeach()
    target_include_directories(${name} PUBLIC ${folder})
    target_sources(${name} PRIVATE ${headers}) # so that an IDE lists them
endfunction()

# Each folder is a library. It sees the headers of only those folders that it names here, so an #include that
# points the wrong way does not compile.
function(add_layer path)
    cmake_path(GET path FILENAME name)
    cmake_parse_arguments(layer "" "" "USES;HIDES" ${ARGN})
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${path}/*.cpp)
    list(FILTER sources EXCLUDE REGEX "/platform/${other_platform}/[^/]*$")
    add_library(${name} STATIC ${sources})
    set_target_properties(${name} PROPERTIES UNITY_BUILD ${VIEWLAB_UNITY})
    publish_headers(${name} ${path})
    target_link_libraries(${name} PUBLIC ${layer_USES} PRIVATE ${layer_HIDES} warnings)
endfunction()

add_layer(base              USES third_party::fmt third_party::glm HIDES third_party::stb)
add_layer(text              USES base HIDES third_party::fast_float
                            third_party::iconv third_party::uchardet third_party::utfcpp)
add_layer(pipeline          USES text)
add_layer(mesh              USES text HIDES third_party::tinygltf third_party::json third_party::meshoptimizer)
add_layer(scene             USES pipeline mesh)
add_layer(scene_io          USES scene HIDES third_party::tomlplusplus)
add_layer(style             USES pipeline HIDES third_party::stb)
add_layer(figure            USES scene style)
add_layer(render            USES figure HIDES third_party::glad)
add_layer(diagnose/printed  USES pipeline)
add_layer(diagnose/mistakes USES printed)
add_layer(diagnose/cpp      USES pipeline)
add_layer(diagnose/review   USES mistakes cpp scene)
add_layer(practice          USES mistakes)
add_layer(lesson            USES figure review practice scene_io)
add_layer(document          USES lesson)
add_layer(export            USES figure review practice
                            HIDES third_party::json third_party::giflib third_party::qrcodegen)
add_layer(platform          USES text HIDES third_party::glfw third_party::system)
add_layer(widgets           USES style platform HIDES third_party::imgui)
add_layer(workspace         USES document platform)
add_layer(ui                USES workspace widgets render export)
add_layer(cli               USES ui HIDES third_party::cli11)
# With sanitizers, optimising these layers takes longer than it saves. The tests spend their time in the others, and
# give the readers of files a time limit.
if(unoptimised_code)
    foreach(layer render cpp review practice lesson document export platform workspace ui cli)
        target_compile_options(${layer} PRIVATE ${unoptimised_code})
    endforeach()
endif()
# Xlib's macros, such as KeyPress and None, must not reach the other files of a batch.
set_source_files_properties(platform/desktop/x11_input_method.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
if(CMAKE_CROSSCOMPILING) # no other build can tell that these systems' own files compile alone
    set_target_properties(platform PROPERTIES UNITY_BUILD OFF)
endif()
target_compile_definitions(base PUBLIC VIEWLAB_VERSION="${PROJECT_VERSION}")

add_executable(viewlab main.cpp)
target_link_libraries(viewlab PRIVATE cli warnings)
if(EMSCRIPTEN)
    target_link_options(viewlab PRIVATE --bind -sMODULARIZE=1 -sEXPORT_NAME=createViewlab -sENVIRONMENT=web
        -sMIN_WEBGL_VERSION=2 -sMAX_WEBGL_VERSION=2 -sALLOW_MEMORY_GROWTH=1 -sINVOKE_RUN=0
        -sEXPORTED_RUNTIME_METHODS=FS,callMain)
    # The page needs 163 KB of stack, a newer Emscripten gives 64 KB, and an overflow silently overwrites other data.
    # This leaves ample room for the nesting that base/limits.hpp allows. Debian 12 lacks the newer name, STACK_SIZE.
    target_link_options(viewlab PRIVATE -sTOTAL_STACK=4MB)
else()
    find_package(Threads REQUIRED)
    target_link_libraries(ui PUBLIC Threads::Threads)
endif()
if(MINGW)
    target_sources(viewlab PRIVATE packaging/viewlab.rc)
    target_link_options(viewlab PRIVATE -static $<$<CONFIG:Release>:-s>)
elseif(WIN32) # this linker makes a manifest itself, which would clash with one in a resource
    target_sources(viewlab PRIVATE packaging/viewlab.manifest)
endif()

# Shaders, assets and fonts are compiled in, so the program is one file that runs from anywhere.
function(embed function)
    list(TRANSFORM ARGN REPLACE "^[^=]+=" "" OUTPUT_VARIABLE paths)
    set(output ${CMAKE_CURRENT_BINARY_DIR}/${function}.cpp)
    set(list ${CMAKE_CURRENT_BINARY_DIR}/${function}.txt) # Windows' command line is too short for it
    file(CONFIGURE OUTPUT ${list} CONTENT "@ARGN@" @ONLY)
    add_custom_command(OUTPUT ${output} DEPENDS ${paths} ${list} embed.cmake VERBATIM
        COMMAND ${CMAKE_COMMAND} -DFUNCTION=${function} -DOUTPUT=${output} -DLIST=${list}
                -DBYTE_ORDER=${CMAKE_CXX_BYTE_ORDER} -P ${CMAKE_CURRENT_SOURCE_DIR}/embed.cmake)
    set_source_files_properties(${output} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
    target_sources(base PRIVATE ${output})
endfunction()

file(GLOB_RECURSE assets CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR} ../shaders/* ../assets/*.toml ../assets/*.txt
                                                                          ../assets/languages/*.po)
list(TRANSFORM assets REPLACE "^(.+)$" "\\1=${PROJECT_SOURCE_DIR}/\\1")
embed(embeddedAssets ${assets})

# The Chinese fonts are cut down to the common characters and those of the translations.
file(GLOB translations CONFIGURE_DEPENDS ../assets/languages/*.po)
set(chinese ${CMAKE_CURRENT_BINARY_DIR}/chinese)
add_custom_command(OUTPUT ${chinese}.txt ${chinese}_bold.txt VERBATIM
    DEPENDS ${translations} packaging/font_characters.py packaging/po_reader.py
    COMMAND ${Python3_EXECUTABLE} -B ${CMAKE_CURRENT_SOURCE_DIR}/packaging/font_characters.py
            ${chinese}.txt ${chinese}_bold.txt ${translations})
cut_font(${chinese}.otf ${chinese_font} ${chinese}.txt)
cut_font(${chinese}_bold.otf ${chinese_bold_font} ${chinese}_bold.txt)
embed(embeddedFonts ${FONT_FILES} fonts/chinese=${chinese}.otf fonts/chinese_bold=${chinese}_bold.otf)
