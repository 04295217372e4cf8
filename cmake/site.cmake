# The static site: the app as WebAssembly, beside the files of web/.

set(BATTEN_SITE_FOLDER ${PROJECT_BINARY_DIR}/site CACHE PATH "Where the static site is written")

batten_program(batten-web src/platform/web batten_app)

# The inner loops of a drag's frames and of long fits, which alone are compiled for speed.
set(hot_files
  spline/evaluate/basis spline/evaluate/bezier spline/evaluate/bulk_curve spline/evaluate/bulk_grid
  spline/evaluate/de_boor spline/measure/surface_frame spline/mesh/surface_mesh spline/mesh/tessellate
  spline/mesh/cubic_flattener spline/mesh/flatten spline/mesh/faceted spline/subdivide/masks
  spline/triangle/triangle_facets
  fit/banded fit/interpolate/cubic_spline fit/smooth/smoothing_solution fit/smooth/smoothing_sweep
  fit/smooth/smoothing_system fit/smooth/track fit/stray/cubic_sags fit/stray/stray
  hull/afloat/attitude hull/afloat/section_areas hull/lines hull/outline hull/plating
  hull/loft/framing hull/loft/girth hull/loft/loft hull/loft/loft_shell hull/loft/row_slopes
  hull/loft/slope hull/segment_chain
  draw/clip draw/drawing_builder draw/label_layout draw/projection draw/shell_mesh draw/solids
  draw/kept_lines draw/merged_mesh scene/bounds_tree scene/file/large_autosave view/dense/point_thinning
  render/renderer)
list(TRANSFORM hot_files REPLACE "(.+)" "src/\\1.cpp")
set_source_files_properties(${hot_files} PROPERTIES COMPILE_OPTIONS -O2)
set_source_files_properties(src/spline/evaluate/bulk_curve.cpp PROPERTIES COMPILE_OPTIONS -O3)
# Embind goes by the names of types.
target_compile_options(batten-web PRIVATE -frtti -UEMSCRIPTEN_HAS_UNBOUND_TYPE_NAMES)
set_target_properties(batten-web PROPERTIES OUTPUT_NAME batten)
target_link_options(batten-web PRIVATE
  --bind --no-entry -sMODULARIZE=1 -sEXPORT_ES6=1 -sENVIRONMENT=web,worker -sFILESYSTEM=0
  -sDYNAMIC_EXECUTION=0 -sMIN_WEBGL_VERSION=2 -sMAX_WEBGL_VERSION=2
  -Oz -sBINARYEN_EXTRA_PASSES=--one-caller-inline-max-function-size=200,--converge -sTEXTDECODER=2
  -sGL_TRACK_ERRORS=0 -sGL_SUPPORT_AUTOMATIC_ENABLE_EXTENSIONS=0 -sGL_POOL_TEMP_BUFFERS=0
  -sINCOMING_MODULE_JS_API=wasmBinary,locateFile)

# The page shows its first frame before the rest of the WebAssembly comes: see docs/hosting.md.
set(choosing_scripts
  tools/choose-first-part.js tools/rehearsal.js tools/wasm-coverage.js web/first-frame.js web/wasm-parts.js)
list(TRANSFORM choosing_scripts PREPEND ${PROJECT_SOURCE_DIR}/)
add_custom_command(OUTPUT first-part.json
  COMMAND node ${PROJECT_SOURCE_DIR}/tools/choose-first-part.js $<TARGET_FILE_DIR:batten-web> ${batten_catalogues}
  DEPENDS batten-web batten_catalogue_files ${choosing_scripts} COMMENT "Choosing what the first frame needs" VERBATIM)

add_custom_target(site ALL
  COMMAND node ${PROJECT_SOURCE_DIR}/tools/site.js $<TARGET_FILE_DIR:batten-web> ${BATTEN_SITE_FOLDER}
          ${batten_catalogues}
  DEPENDS batten-web first-part.json ${batten_catalogues} COMMENT "Assembling the site" VERBATIM)
