# batten::batten, for other projects: the same target from FetchContent and from find_package.

add_library(batten_library INTERFACE)
add_library(batten::batten ALIAS batten_library)
target_include_directories(batten_library INTERFACE ${PROJECT_SOURCE_DIR}/include)
target_link_libraries(batten_library INTERFACE batten_fit)
if(EMSCRIPTEN OR NOT PROJECT_IS_TOP_LEVEL)
  return()
endif()

include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

# Whatever is installed is promised to keep working, so this is only what batten.hpp needs.
set(headers ${CMAKE_INSTALL_INCLUDEDIR}/batten)
set(spline bulk curve de_boor derivatives error interval knots limits measure nearest net point
           surface surface_derivatives trace)
list(TRANSFORM spline REPLACE "(.+)" "src/spline/\\1.hpp")
install(FILES include/batten/batten.hpp DESTINATION ${headers})
install(FILES ${spline} DESTINATION ${headers}/spline)
install(FILES src/fit/definition.hpp src/fit/fit_curve.hpp DESTINATION ${headers}/fit)
install(TARGETS batten_spline batten_fit)

set(folder ${CMAKE_INSTALL_LIBDIR}/cmake/batten)
configure_package_config_file(cmake/batten-config.cmake.in batten-config.cmake
  INSTALL_DESTINATION ${folder} PATH_VARS CMAKE_INSTALL_INCLUDEDIR CMAKE_INSTALL_LIBDIR)
write_basic_package_version_file(batten-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(FILES ${PROJECT_BINARY_DIR}/batten-config.cmake
              ${PROJECT_BINARY_DIR}/batten-config-version.cmake DESTINATION ${folder})
