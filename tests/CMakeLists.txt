file(GLOB sources CONFIGURE_DEPENDS */*.cpp)
add_executable(batten-tests ${sources})
batten_configure_target(batten-tests)
target_include_directories(batten-tests PRIVATE .)
target_link_libraries(batten-tests PRIVATE batten_app gtest)
target_compile_definitions(batten-tests PRIVATE BATTEN_TEST_DATA="${CMAKE_CURRENT_SOURCE_DIR}/data")
target_compile_options(batten-tests PRIVATE -O1)
if(EMSCRIPTEN)
  # A single file needs no fetch, which fails under Node.js; .cjs since package.json says "module".
  target_link_options(batten-tests PRIVATE -O1 -sSINGLE_FILE=1 -sNODERAWFS=1 -sEXIT_RUNTIME=1)
  add_custom_command(TARGET batten-tests POST_BUILD
    COMMAND ${CMAKE_COMMAND} -E copy batten-tests.js batten-tests.cjs)
endif()
add_test(NAME unit COMMAND batten-tests)

# Another program's reading of our IGES files, for tests/cli. It is never linked into Batten.
find_path(BATTEN_OCCT_HEADERS IGESControl_Reader.hxx PATH_SUFFIXES opencascade)
if(BATTEN_OCCT_HEADERS AND NOT EMSCRIPTEN)
  add_executable(occt-read-iges peers/occt/read_iges.cpp)
  batten_configure_target(occt-read-iges)
  target_include_directories(occt-read-iges SYSTEM PRIVATE ${BATTEN_OCCT_HEADERS})
  target_link_libraries(occt-read-iges PRIVATE TKIGES TKXSBase TKBRep TKG3d TKMath TKernel)
endif()
