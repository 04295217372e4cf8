# Script: copies PAGE into FOLDER with the WebAssembly's size filled in. The progress bar needs it,
# since a host that compresses reports another length, or none.

file(SIZE ${FOLDER}/batten.wasm WASM_BYTES)
configure_file(${PAGE} ${FOLDER}/index.html @ONLY)
