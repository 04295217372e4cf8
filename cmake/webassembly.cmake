# How everything is compiled under Emscripten.

add_compile_options(-fwasm-exceptions)
add_link_options(-fwasm-exceptions -sALLOW_MEMORY_GROWTH=1 -sTOTAL_STACK=4MB)
if(NOT BATTEN_BUILD_APP)
  return()
endif()

# The download is kept small: all is compiled for size, except the files that cmake/site.cmake
# lists. With -Oz, Emscripten would turn inlining off, which makes the code larger and far slower.
# Every browser that has SIMD has the other three features too.
add_compile_options(-Oz -finline-functions -msimd128 -mbulk-memory -mnontrapping-fptoint -msign-ext
                    $<$<COMPILE_LANGUAGE:CXX>:-fno-rtti>)
add_compile_definitions(EMSCRIPTEN_HAS_UNBOUND_TYPE_NAMES=0 FMT_USE_LONG_DOUBLE=0 FMT_USE_INT128=0
                        "FMT_STATIC_THOUSANDS_SEPARATOR=','")
