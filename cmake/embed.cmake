# batten_embed(<target> <name> <file>...) compiles the files into the target, as
# `std::span<const EmbeddedFile> embedded_<name>()`. Run as a script, this file writes that source.

if(NOT CMAKE_SCRIPT_MODE_FILE)
  function(batten_embed target name)
    set(output ${PROJECT_BINARY_DIR}/embedded/${name}.cpp)
    add_custom_command(OUTPUT ${output}
      COMMAND ${CMAKE_COMMAND} -DNAME=${name} -DOUTPUT=${output} "-DFILES=${ARGN}"
              -P ${CMAKE_CURRENT_FUNCTION_LIST_FILE}
      DEPENDS ${ARGN} ${CMAKE_CURRENT_FUNCTION_LIST_FILE}
      WORKING_DIRECTORY ${PROJECT_SOURCE_DIR} COMMENT "Embedding ${name}" VERBATIM)
    target_sources(${target} PRIVATE ${output})
    set_source_files_properties(${output} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON COMPILE_OPTIONS -w)
  endfunction()
  return()
endif()

set(entries "")
foreach(file IN LISTS FILES)
  file(READ ${file} hex HEX)
  file(SIZE ${file} size)
  string(REGEX REPLACE "(..)" "\\\\x\\1" escaped "${hex}")
  get_filename_component(file_name ${file} NAME)
  string(APPEND entries "      {\"${file_name}\", {\"${escaped}\", ${size}}},\n")
endforeach()
file(WRITE ${OUTPUT} "#include \"text/embedded.hpp\"

namespace batten {
std::span<const EmbeddedFile> embedded_${NAME}() {
  static constexpr EmbeddedFile files[] = {
${entries}  };
  return files;
}
}
")
