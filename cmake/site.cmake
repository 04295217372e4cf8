# The static site: the app as WebAssembly, beside the files of web/.

set(BATTEN_SITE_FOLDER ${PROJECT_BINARY_DIR}/site CACHE PATH "Where the static site is written")

batten_program(batten-web src/platform/web batten_app)

# To keep the download small, only what every frame of a drag leans on is compiled for speed.
foreach(target batten_fit batten_hull batten_view)
  target_compile_options(${target} PRIVATE -Os)
endforeach()
foreach(target batten_text batten_scene batten_io batten_steps batten_output batten_app batten-web
               imgui muparser pugixml)
  target_compile_options(${target} PRIVATE -Oz)
endforeach()
set_source_files_properties(src/spline/bulk.cpp PROPERTIES COMPILE_OPTIONS "-O3;-msimd128")
set_target_properties(batten-web PROPERTIES
  OUTPUT_NAME batten RUNTIME_OUTPUT_DIRECTORY ${BATTEN_SITE_FOLDER})
target_link_options(batten-web PRIVATE
  --bind --no-entry -sMODULARIZE=1 -sEXPORT_ES6=1 -sENVIRONMENT=web -sFILESYSTEM=0
  -sDYNAMIC_EXECUTION=0 -sMIN_WEBGL_VERSION=2 -sMAX_WEBGL_VERSION=2)

file(GLOB page_files CONFIGURE_DEPENDS web/*.html web/*.css web/*.js web/*.svg)
add_custom_target(site ALL
  COMMAND ${CMAKE_COMMAND} -E copy_if_different ${page_files} ${BATTEN_SITE_FOLDER}
  COMMAND ${CMAKE_COMMAND} -DFOLDER=${BATTEN_SITE_FOLDER} -DPAGE=${PROJECT_SOURCE_DIR}/web/index.html
          -P ${PROJECT_SOURCE_DIR}/cmake/write_page.cmake
  COMMAND node ${PROJECT_SOURCE_DIR}/tools/single-file.js ${BATTEN_SITE_FOLDER}
          ${BATTEN_SITE_FOLDER}/../batten-offline.html
  DEPENDS batten-web COMMENT "Assembling the site" VERBATIM)
