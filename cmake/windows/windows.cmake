# What a build for Windows needs, with MinGW-w64.

enable_language(RC)
add_compile_options(-Wa,-mbig-obj)
add_compile_definitions(NOMINMAX _USE_MATH_DEFINES)
# One file each, with no runtime library beside it, and as much stack as Linux gives.
add_link_options(-static -s -Wl,--stack,8388608)
# The macros of windows.h must not reach the other sources.
set_source_files_properties(src/cli/console_windows.cpp src/platform/desktop/system_windows.cpp
                            PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
set(batten_program_resources ${CMAKE_CURRENT_LIST_DIR}/batten.rc)
set_source_files_properties(${batten_program_resources} PROPERTIES
                            INCLUDE_DIRECTORIES ${CMAKE_CURRENT_LIST_DIR})
