# Sets batten_catalogues to the compiled form of each translation in po/.

find_program(BATTEN_MSGFMT msgfmt HINTS /opt/homebrew/opt/gettext/bin NO_CMAKE_FIND_ROOT_PATH)
if(NOT BATTEN_MSGFMT)
  message(FATAL_ERROR "Batten needs gettext's msgfmt (Debian: gettext).")
endif()

set(batten_catalogues "")
file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/catalogues)
file(GLOB translations CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/po/*.po)
foreach(translation IN LISTS translations)
  get_filename_component(code ${translation} NAME_WE)
  set(catalogue ${PROJECT_BINARY_DIR}/catalogues/${code}.mo)
  add_custom_command(OUTPUT ${catalogue}
    COMMAND ${BATTEN_MSGFMT} --no-hash --output-file=${catalogue} ${translation}
    DEPENDS ${translation} COMMENT "Compiling ${code}.po" VERBATIM)
  list(APPEND batten_catalogues ${catalogue})
endforeach()
add_custom_target(batten_catalogue_files DEPENDS ${batten_catalogues})
