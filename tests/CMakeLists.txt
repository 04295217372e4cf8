# A program of the unit tests in and under `folder`.
function(batten_unit_tests target folder layer)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*_test.cpp)
  add_executable(${target} ${sources})
  batten_configure_target(${target})
  target_include_directories(${target} PRIVATE .)
  target_link_libraries(${target} PRIVATE batten_${layer} gtest)
  target_compile_definitions(${target} PRIVATE BATTEN_TEST_DATA="${CMAKE_CURRENT_SOURCE_DIR}/data")
  target_compile_options(${target} PRIVATE -O1)
endfunction()

# For ./run test NAME: a program for each layer's tests, which needs little above that layer.
# Refinement is checked against its inverse, fair curves on a hull, scenes from files on disk,
# and walkthroughs in an editor.
if(NOT BATTEN_UNITY_BUILD AND NOT EMSCRIPTEN)
  file(GLOB_RECURSE tests CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *_test.cpp)
  list(TRANSFORM tests REPLACE "/.*" "" OUTPUT_VARIABLE layers)
  list(REMOVE_DUPLICATES layers)
  foreach(layer IN LISTS layers)
    string(REPLACE fit hull needed ${layer})
    string(REPLACE spline fit needed ${needed})
    string(REPLACE scene io needed ${needed})
    string(REPLACE steps view needed ${needed})
    batten_unit_tests(${layer}-tests ${layer} ${needed})
    add_test(NAME ${layer} COMMAND ${layer}-tests)
  endforeach()
  return()
endif()

batten_unit_tests(batten-tests . app)
if(EMSCRIPTEN)
  # A single file needs no fetch, which fails under Node.js; .cjs since package.json says "module".
  target_link_options(batten-tests PRIVATE -O1 -sSINGLE_FILE=1 -sNODERAWFS=1 -sEXIT_RUNTIME=1)
  add_custom_command(TARGET batten-tests POST_BUILD
    COMMAND ${CMAKE_COMMAND} -E copy batten-tests.js batten-tests.cjs)
endif()
add_test(NAME unit COMMAND batten-tests)

add_executable(batten-bench EXCLUDE_FROM_ALL bench/native/ours.cpp)
batten_configure_target(batten-bench)
target_link_libraries(batten-bench PRIVATE batten::batten)
target_compile_definitions(batten-bench PRIVATE BATTEN_VERSION="${PROJECT_VERSION}"
  BATTEN_COMPILER="${CMAKE_CXX_COMPILER_ID} ${CMAKE_CXX_COMPILER_VERSION}")
if(EMSCRIPTEN)
  target_link_options(batten-bench PRIVATE -sSINGLE_FILE=1 -sNODERAWFS=1 -sEXIT_RUNTIME=1)
  add_custom_command(TARGET batten-bench POST_BUILD
    COMMAND ${CMAKE_COMMAND} -E copy batten-bench.js batten-bench.cjs)
  return()
endif()

# Without the sanitizers it is only compiled, so that the linter sees it.
if(BATTEN_SANITIZE)
  add_executable(batten-fuzz fuzz/native/readers.cpp)
  target_link_options(batten-fuzz PRIVATE -fsanitize=fuzzer)
  target_compile_options(batten-fuzz PRIVATE -fsanitize=fuzzer-no-link)
  # It would make the unit tests several times slower, and reading the seeds has no need of it.
  if(BATTEN_GUIDE_FUZZER)
    foreach(target batten_text batten_scene batten_io batten_hull batten_exercises)
      target_compile_options(${target} PRIVATE -fsanitize=fuzzer-no-link)
    endforeach()
  endif()
else()
  add_library(batten-fuzz OBJECT EXCLUDE_FROM_ALL fuzz/native/readers.cpp)
endif()
batten_configure_target(batten-fuzz)
target_link_libraries(batten-fuzz PRIVATE batten_app minizip)

# Other programs, to read our files and to be timed beside us. They are never linked into Batten.
find_path(BATTEN_OCCT_HEADERS IGESControl_Reader.hxx PATH_SUFFIXES opencascade)
find_library(BATTEN_SISL_LIBRARY sisl)
function(batten_peer target source)
  add_executable(${target} EXCLUDE_FROM_ALL ${source})
  batten_configure_target(${target})
  target_include_directories(${target} SYSTEM PRIVATE ${BATTEN_OCCT_HEADERS})
  target_link_libraries(${target} PRIVATE ${ARGN} TKG3d TKMath TKernel)
endfunction()
if(BATTEN_OCCT_HEADERS)
  # Open CASCADE 7.8 renamed it.
  find_library(BATTEN_OCCT_IGES_LIBRARY NAMES TKDEIGES TKIGES REQUIRED)
  batten_peer(occt-read-iges peers/occt/read_iges.cpp ${BATTEN_OCCT_IGES_LIBRARY} TKXSBase TKTopAlgo TKBRep)
endif()
if(BATTEN_OCCT_HEADERS AND BATTEN_SISL_LIBRARY)
  batten_peer(bench-peers bench/native/peers.cpp ${BATTEN_SISL_LIBRARY} TKGeomBase)
  target_include_directories(bench-peers SYSTEM PRIVATE ${BATTEN_eigen_HEADERS})
  # Only its package knows SISL's version.
  execute_process(COMMAND dpkg-query --show "--showformat=\${Version}" libsisl-dev
                  OUTPUT_VARIABLE sisl_version ERROR_QUIET)
  if(NOT sisl_version)
    set(sisl_version unknown)
  endif()
  target_compile_definitions(bench-peers PRIVATE BATTEN_SISL_VERSION="${sisl_version}")
endif()
find_package(GSL QUIET)
if(GSL_FOUND)
  add_executable(bench-gsl EXCLUDE_FROM_ALL bench/native/gsl_peer.cpp)
  batten_configure_target(bench-gsl)
  target_link_libraries(bench-gsl PRIVATE GSL::gsl)
endif()
