cmake_minimum_required(VERSION 3.25)
project(batten VERSION 0.1.0 LANGUAGES C CXX)

option(BATTEN_BUILD_APP "Build the desktop app, or with Emscripten the site" ${PROJECT_IS_TOP_LEVEL})
option(BATTEN_BUILD_COMMAND "Build the batten command" ${PROJECT_IS_TOP_LEVEL})
option(BATTEN_BUILD_TESTS "Build the unit tests" OFF)
option(BATTEN_SANITIZE "Build with Clang's sanitizers, and add the fuzzer" OFF)
option(BATTEN_GUIDE_FUZZER "With the sanitizers, tell the fuzzer which branches the readers take" OFF)
option(BATTEN_UNITY_BUILD "Compile each layer's sources as one" ON)
option(BATTEN_WARNINGS_AS_ERRORS "Fail on a compiler warning in Batten's own code" OFF)

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
if(EMSCRIPTEN)
  include(cmake/webassembly.cmake)
elseif(MINGW AND (BATTEN_BUILD_APP OR BATTEN_BUILD_COMMAND))
  include(cmake/windows/windows.cmake)
endif()
if(BATTEN_SANITIZE)
  add_compile_options(-O1 -gline-tables-only -D_GLIBCXX_ASSERTIONS -fno-sanitize-recover=all
                      -fsanitize=address,undefined,float-cast-overflow
                      -fsanitize-ignorelist=${PROJECT_SOURCE_DIR}/cmake/sanitizer-ignorelist.txt)
  add_link_options(-fsanitize=address,undefined)
endif()
if(NOT BATTEN_BUILD_APP AND NOT BATTEN_BUILD_COMMAND)
  set(BATTEN_LIBRARY_ONLY ON)
endif()

include(cmake/dependencies.cmake)
include(cmake/layers.cmake)
include(cmake/embed.cmake)

if(NOT BATTEN_UNITY_BUILD AND CMAKE_CXX_COMPILER_ID MATCHES Clang)
  batten_precompile_common_headers()
endif()

# In order: a layer may include only those before it.
batten_layer(spline PUBLIC Eigen3::Eigen fmt::fmt-header-only)
batten_layer(fit)
batten_check_includes(batten_spline include batten/.*)
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU)
  # At -O2, GCC would not unroll even the loops whose count is the constant degree.
  target_compile_options(batten_spline PRIVATE -fpeel-loops)
  target_compile_options(batten_fit PRIVATE -fpeel-loops)
endif()
include(cmake/library.cmake)
if(BATTEN_LIBRARY_ONLY)
  # Exact fractions are no part of the library, and would bring in Boost.
  file(GLOB exact_sources CONFIGURE_DEPENDS src/spline/exact/*.cpp)
  set_source_files_properties(src/spline/pieces.cpp ${exact_sources} PROPERTIES HEADER_FILE_ONLY ON)
  return()
endif()
target_link_libraries(batten_spline PRIVATE Boost::headers)
batten_layer(hull)
batten_layer(text PRIVATE FastFloat::fast_float muparser)
batten_layer(scene PUBLIC nlohmann_json::nlohmann_json PRIVATE zlib stb_code)
batten_layer(io PRIVATE minizip pugixml)
batten_layer(draw)
batten_layer(steps)
batten_layer(view)
include(cmake/fonts.cmake)
batten_layer(output PRIVATE stb_code cgif)
batten_embed(batten_output fonts ${batten_font_files})
batten_layer(exercises PRIVATE Boost::headers)

if(BATTEN_BUILD_COMMAND AND NOT EMSCRIPTEN)
  batten_program(batten src/cli batten_exercises CLI11::CLI11)
  target_compile_definitions(batten PRIVATE BATTEN_VERSION="${PROJECT_VERSION}")
endif()

if(BATTEN_BUILD_APP)
  batten_layer(render)
  batten_embed(batten_render shaders
    shaders/stroke.vert shaders/stroke.frag shaders/marker.vert shaders/marker.frag
    shaders/solid.vert shaders/solid.frag shaders/fill.vert shaders/fill.frag
    shaders/wire.vert shaders/backdrop.vert shaders/backdrop.frag
    shaders/interface.vert shaders/interface.frag)

  batten_layer(app PUBLIC imgui)
  foreach(folder examples lessons)
    file(GLOB files CONFIGURE_DEPENDS ${folder}/*.json ${folder}/order.txt)
    batten_embed(batten_app ${folder} ${files})
  endforeach()

  if(EMSCRIPTEN)
    include(cmake/site.cmake)
  else()
    batten_program(batten-desktop src/platform/desktop batten_app imgui_glfw)
    set_target_properties(batten-desktop PROPERTIES WIN32_EXECUTABLE ON)
  endif()
endif()

if(TARGET batten AND TARGET batten-desktop AND NOT WIN32)
  include(cmake/package.cmake)
endif()

if(BATTEN_BUILD_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
