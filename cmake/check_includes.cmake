# Script: fails if a file in FOLDER includes a project header from outside ALLOWED, given as a|b|c.

file(GLOB files ${FOLDER}/*.?pp)
foreach(file IN LISTS files)
  file(STRINGS ${file} includes REGEX "^#include \"")
  list(FILTER includes EXCLUDE REGEX "^#include \"(${ALLOWED})/")
  if(includes)
    message(FATAL_ERROR "${file} may include only from ${ALLOWED}, but has ${includes}")
  endif()
endforeach()
