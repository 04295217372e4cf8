# Every library that Batten uses. An installed copy is used where there is one, and otherwise the
# upstream release is fetched. ./run points FETCHCONTENT_SOURCE_DIR_<NAME> at copies whose checksums it
# has checked.

include(FetchContent)

# Downloads without running the library's own build, and sets <name>_SOURCE_DIR.
macro(batten_fetch name repository tag)
  FetchContent_Declare(${name} GIT_REPOSITORY ${repository} GIT_TAG ${tag} SOURCE_SUBDIR no-such-folder
                       SOURCE_DIR ${FETCHCONTENT_BASE_DIR}/${name})
  FetchContent_MakeAvailable(${name})
endmacro()

# Defines `target` for a header-only library whose headers lie under the folder that `header` names.
# That one folder is linked into a private one, since /usr/include would give Emscripten the host's
# C library.
function(batten_header_library target header repository tag upstream_folder)
  if(TARGET ${target})
    return()
  endif()
  string(REGEX MATCH "^[^/]+" folder ${header})
  string(TOLOWER ${folder} name)
  find_path(BATTEN_${name}_HEADERS ${header} PATHS /usr/include /usr/local/include /opt/homebrew/include
            PATH_SUFFIXES eigen3 NO_CMAKE_FIND_ROOT_PATH)
  set(headers ${BATTEN_${name}_HEADERS})
  if(NOT headers AND NOT repository)
    message(FATAL_ERROR "Batten needs the header ${header}. Set BATTEN_${name}_HEADERS to its folder.")
  elseif(NOT headers)
    batten_fetch(${name} ${repository} ${tag})
    set(headers ${${name}_SOURCE_DIR}/${upstream_folder})
  endif()
  file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/include)
  file(CREATE_LINK ${headers}/${folder} ${PROJECT_BINARY_DIR}/include/${folder} SYMBOLIC)
  add_library(${target} INTERFACE IMPORTED GLOBAL)
  target_include_directories(${target} INTERFACE ${PROJECT_BINARY_DIR}/include)
endfunction()

# A static library from `folder`, given its sources without their endings.
function(batten_source_library target folder ending)
  list(TRANSFORM ARGN REPLACE "(.+)" "${folder}/\\1.${ending}" OUTPUT_VARIABLE sources)
  add_library(${target} STATIC EXCLUDE_FROM_ALL ${sources})
  target_include_directories(${target} SYSTEM PUBLIC ${folder})
  target_compile_options(${target} PRIVATE -w $<$<NOT:$<BOOL:${EMSCRIPTEN}>>:-Os>)
endfunction()

batten_header_library(Eigen3::Eigen Eigen/Core https://gitlab.com/libeigen/eigen.git 3.4.0 .)
batten_header_library(fmt::fmt-header-only fmt/format.h https://github.com/fmtlib/fmt.git 9.1.0 include)
set_property(TARGET fmt::fmt-header-only APPEND PROPERTY INTERFACE_COMPILE_DEFINITIONS FMT_HEADER_ONLY)
if(BATTEN_LIBRARY_ONLY)
  return()
endif()

batten_header_library(FastFloat::fast_float fast_float/fast_float.h
                      https://github.com/fastfloat/fast_float.git v3.9.0 include)
batten_header_library(nlohmann_json::nlohmann_json nlohmann/json.hpp
                      https://github.com/nlohmann/json.git v3.11.2 include)

# Boost is too large to fetch for one header-only library, so it must be installed.
batten_header_library(Boost::headers boost/multiprecision/cpp_int.hpp "" "" "")

batten_fetch(zlib https://github.com/madler/zlib.git v1.3.1)
batten_source_library(zlib ${zlib_SOURCE_DIR} c
  adler32 compress crc32 deflate inffast inflate inftrees trees zutil)
# Its tables would be 9 KB of the page's download.
target_compile_definitions(zlib PRIVATE DYNAMIC_CRC_TABLE)

batten_source_library(minizip ${zlib_SOURCE_DIR}/contrib/minizip c ioapi unzip zip)
target_compile_definitions(minizip PUBLIC USE_FILE32API NOCRYPT NOUNCRYPT)
target_link_libraries(minizip PUBLIC zlib)

batten_fetch(pugixml https://github.com/zeux/pugixml.git v1.13)
batten_source_library(pugixml ${pugixml_SOURCE_DIR}/src cpp pugixml)
target_compile_definitions(pugixml PUBLIC PUGIXML_COMPACT PUGIXML_NO_XPATH PUGIXML_NO_STL)

batten_fetch(cgif https://github.com/dloebl/cgif.git v0.5.0)
batten_source_library(cgif ${cgif_SOURCE_DIR}/src c cgif cgif_raw)
target_include_directories(cgif SYSTEM PUBLIC ${cgif_SOURCE_DIR}/inc)

batten_header_library(stb stb/stb_truetype.h https://github.com/nothings/stb.git
                      8b5f1f37b5b75829fc72d38e7b5d4bcbf8a26d55 ..)
# Debian 12's stb_image 2.27 writes past its tables when a JPEG is damaged, so this is always 2.30.
batten_fetch(stb_image https://github.com/nothings/stb.git 5c205738c191bcb0abc65c4febfa9bd25ff35234)
add_library(stb_code STATIC EXCLUDE_FROM_ALL cmake/stb_code.c cmake/stb_image_code.c)
target_include_directories(stb_code SYSTEM PUBLIC ${stb_image_SOURCE_DIR})
target_link_libraries(stb_code PUBLIC stb PRIVATE zlib)
target_compile_options(stb_code PRIVATE -w)
if(BATTEN_SANITIZE)
  # The JPEG writer drops the bits that it has written by shifting them out of an int.
  set_source_files_properties(cmake/stb_code.c PROPERTIES COMPILE_OPTIONS -fno-sanitize=shift-base)
  # The PNG reader copies no bytes to a null pointer when the first block of data is empty.
  set_source_files_properties(cmake/stb_image_code.c PROPERTIES COMPILE_OPTIONS
                              -fno-sanitize=pointer-overflow,nonnull-attribute)
endif()

batten_fetch(muparser https://github.com/beltoforion/muparser.git v2.3.3-1)
batten_source_library(muparser ${muparser_SOURCE_DIR}/src cpp
  muParser muParserBase muParserBytecode muParserCallback muParserError muParserTokenReader)
target_include_directories(muparser SYSTEM PUBLIC ${muparser_SOURCE_DIR}/include)
target_compile_definitions(muparser PUBLIC MUPARSER_STATIC)

if(BATTEN_BUILD_COMMAND AND NOT EMSCRIPTEN)
  batten_header_library(CLI11::CLI11 CLI/CLI.hpp https://github.com/CLIUtils/CLI11.git v2.1.2 include)
endif()

if(BATTEN_BUILD_APP)
  batten_fetch(imgui https://github.com/ocornut/imgui.git v1.90.1)
  batten_source_library(imgui ${imgui_SOURCE_DIR} cpp
    imgui imgui_draw imgui_tables imgui_widgets misc/cpp/imgui_stdlib)
  target_compile_definitions(imgui PUBLIC
    IMGUI_USER_CONFIG="${PROJECT_SOURCE_DIR}/src/app/imgui_config.hpp")
  target_link_libraries(imgui PRIVATE stb_code)
  if(NOT EMSCRIPTEN)
    if(WIN32)
      FetchContent_Declare(glfw GIT_REPOSITORY https://github.com/glfw/glfw.git GIT_TAG 3.3.8)
      foreach(extra BUILD_EXAMPLES BUILD_TESTS BUILD_DOCS INSTALL)
        set(GLFW_${extra} OFF CACHE BOOL "")
      endforeach()
      FetchContent_MakeAvailable(glfw)
    else()
      find_package(glfw3 3.3 REQUIRED)
    endif()
    batten_source_library(imgui_glfw ${imgui_SOURCE_DIR} cpp backends/imgui_impl_glfw)
    target_compile_definitions(imgui_glfw PUBLIC GLFW_INCLUDE_NONE)
    target_link_libraries(imgui_glfw PUBLIC imgui glfw)
  endif()
endif()

if(BATTEN_BUILD_TESTS)
  batten_fetch(googletest https://github.com/google/googletest.git release-1.12.1)
  batten_source_library(gtest ${googletest_SOURCE_DIR}/googletest cc src/gtest-all src/gtest_main)
  target_include_directories(gtest SYSTEM PUBLIC ${googletest_SOURCE_DIR}/googletest/include)
endif()
