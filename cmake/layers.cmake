# Each folder of src/ is one target, and includes run one way.

function(batten_configure_target target)
  target_include_directories(${target} PUBLIC ${PROJECT_SOURCE_DIR}/src)
  target_compile_features(${target} PUBLIC cxx_std_20)
  # Parsing Eigen once for a batch of files makes a clean build, and clang-tidy, several times faster.
  set_target_properties(${target} PROPERTIES
    UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 10 COMPILE_WARNING_AS_ERROR ${BATTEN_WARNINGS_AS_ERRORS})
  if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
    target_compile_options(${target} PRIVATE
      -fno-math-errno -Wall -Wextra -Wpedantic -Wshadow -Wno-missing-field-initializers
      $<$<CXX_COMPILER_ID:GNU>:-Wno-subobject-linkage>)
  endif()
endfunction()

# Refuses an include from `folder` of anything but itself and the layers declared so far.
function(batten_check_includes target folder)
  get_property(allowed GLOBAL PROPERTY batten_layers)
  string(REGEX MATCH "^src/([a-z]+)" own ${folder})
  list(APPEND allowed ${CMAKE_MATCH_1})
  list(JOIN allowed "|" allowed)
  add_custom_command(TARGET ${target} PRE_LINK
    COMMAND ${CMAKE_COMMAND} -DFOLDER=${PROJECT_SOURCE_DIR}/${folder} -DALLOWED=${allowed}
            -P ${PROJECT_SOURCE_DIR}/cmake/check_includes.cmake
    VERBATIM)
endfunction()

# The library batten_<name>, from src/<name>, on top of the layer before. Further arguments go to
# target_link_libraries.
function(batten_layer name)
  file(GLOB sources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/src/${name}/*.cpp)
  add_library(batten_${name} STATIC ${sources})
  batten_configure_target(batten_${name})
  batten_check_includes(batten_${name} src/${name})
  get_property(below GLOBAL PROPERTY batten_layers)
  list(TRANSFORM below PREPEND batten_)
  target_link_libraries(batten_${name} PUBLIC ${below} ${ARGN})
  set_property(GLOBAL APPEND PROPERTY batten_layers ${name})
endfunction()

function(batten_program target folder)
  file(GLOB sources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/${folder}/*.cpp)
  add_executable(${target} ${sources})
  batten_configure_target(${target})
  batten_check_includes(${target} ${folder})
  target_link_libraries(${target} PRIVATE ${ARGN})
endfunction()
