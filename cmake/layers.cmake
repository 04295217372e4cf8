# Each folder of src/, with its subfolders, is one target, and includes run one way.

function(batten_configure_target target)
  target_include_directories(${target} PRIVATE ${PROJECT_SOURCE_DIR}/src
                                       PUBLIC ${PROJECT_SOURCE_DIR}/include)
  target_compile_features(${target} PUBLIC cxx_std_20)
  # Eigen, {fmt} and the standard library cost more than any one source, so a target's sources are
  # compiled as one. Names in unnamed namespaces must therefore differ within a layer.
  set_target_properties(${target} PROPERTIES
    UNITY_BUILD ${BATTEN_UNITY_BUILD} UNITY_BUILD_BATCH_SIZE 0
    COMPILE_WARNING_AS_ERROR ${BATTEN_WARNINGS_AS_ERRORS})
  if(TARGET batten_common_headers AND NOT target STREQUAL batten_common_headers)
    target_precompile_headers(${target} REUSE_FROM batten_common_headers)
  endif()
  if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
    # A switch that lacks a case is how the compiler lists what a new kind of anything needs.
    target_compile_options(${target} PRIVATE
      -fno-math-errno -Wall -Wextra -Wpedantic -Wshadow -Wno-missing-field-initializers -Werror=switch
      $<$<CXX_COMPILER_ID:GNU>:-Wno-subobject-linkage>)
  endif()
endfunction()

# Where each source is compiled alone, what nearly all of them include is compiled once.
function(batten_precompile_common_headers)
  file(CONFIGURE OUTPUT common_headers.cpp CONTENT "")
  add_library(batten_common_headers OBJECT ${PROJECT_BINARY_DIR}/common_headers.cpp)
  batten_configure_target(batten_common_headers)
  target_link_libraries(batten_common_headers PRIVATE Eigen3::Eigen fmt::fmt-header-only)
  target_precompile_headers(batten_common_headers PRIVATE <fmt/format.h> <batten/curve.hpp>)
endfunction()

# Refuses an include in `folder` whose path matches none of the further arguments.
function(batten_check_includes target folder)
  list(JOIN ARGN "|" allowed)
  add_custom_command(TARGET ${target} PRE_LINK
    COMMAND ${CMAKE_COMMAND} -DFOLDER=${PROJECT_SOURCE_DIR}/${folder} -DALLOWED=${allowed}
            -P ${PROJECT_SOURCE_DIR}/cmake/check_includes.cmake
    VERBATIM)
endfunction()

# Gives `target` the sources in and under `folder`, which may include one another, the layers
# declared so far, and the public headers that those layers implement.
function(batten_add_folder target folder)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/${folder}/*.cpp)
  target_sources(${target} PRIVATE ${sources})
  batten_configure_target(${target})
  get_property(allowed GLOBAL PROPERTY batten_layers)
  string(REGEX MATCH "^src/([a-z]+)" own ${folder})
  list(APPEND allowed ${CMAKE_MATCH_1})
  if("fit" IN_LIST allowed)
    list(APPEND allowed batten)
  endif()
  list(TRANSFORM allowed APPEND /.*)
  file(GLOB_RECURSE public RELATIVE ${PROJECT_SOURCE_DIR}/include ${PROJECT_SOURCE_DIR}/include/*.hpp)
  list(FILTER public EXCLUDE REGEX "fit|simplify|construct|batten\\.hpp")
  batten_check_includes(${target} ${folder} ${allowed} ${public})
endfunction()

# The library batten_<name>, from src/<name>, on top of the layer before. Further arguments go to
# target_link_libraries.
function(batten_layer name)
  add_library(batten_${name} STATIC)
  batten_add_folder(batten_${name} src/${name})
  get_property(below GLOBAL PROPERTY batten_layers)
  list(TRANSFORM below PREPEND batten_)
  target_link_libraries(batten_${name} PUBLIC ${below} ${ARGN})
  set_property(GLOBAL APPEND PROPERTY batten_layers ${name})
endfunction()

function(batten_program target folder)
  add_executable(${target} ${batten_program_resources})
  batten_add_folder(${target} ${folder})
  target_link_libraries(${target} PRIVATE ${ARGN})
endfunction()
