# Sets batten_font_files to Inter in three weights, and to DejaVu Sans for the signs that Inter lacks,
# each cut down to the glyphs that Batten can show.

set(font_folders /usr/share/fonts /usr/local/share/fonts $ENV{HOME}/.local/share/fonts $ENV{HOME}/Library/Fonts)
find_path(BATTEN_INTER_FOLDER NAMES Inter-SemiBold.otf Inter-SemiBold.ttf
  PATHS ${font_folders}
  PATH_SUFFIXES opentype/inter inter rsms-inter-fonts OTF
  NO_CMAKE_FIND_ROOT_PATH)
if(NOT BATTEN_INTER_FOLDER)
  message(FATAL_ERROR "Batten needs the Inter typeface (Debian: fonts-inter). "
                      "Set BATTEN_INTER_FOLDER to the folder that holds Inter-SemiBold.otf.")
endif()
find_file(BATTEN_SIGNS_FONT DejaVuSans.ttf
  PATHS ${font_folders}
  PATH_SUFFIXES truetype/dejavu dejavu dejavu-sans-fonts TTF
  NO_CMAKE_FIND_ROOT_PATH)
if(NOT BATTEN_SIGNS_FONT)
  message(FATAL_ERROR "Batten needs the DejaVu Sans typeface (Debian: fonts-dejavu-core). "
                      "Set BATTEN_SIGNS_FONT to the path of DejaVuSans.ttf.")
endif()
function(batten_has_font_tools result python)
  execute_process(COMMAND ${python} -c "import fontTools" RESULT_VARIABLE status ERROR_QUIET)
  if(NOT status EQUAL 0)
    set(${result} FALSE PARENT_SCOPE)
  endif()
endfunction()
find_program(BATTEN_PYTHON python3 HINTS /usr/bin VALIDATOR batten_has_font_tools NO_CMAKE_FIND_ROOT_PATH)
if(NOT BATTEN_PYTHON)
  message(FATAL_ERROR "Batten needs Python 3 with fontTools (Debian: python3-fonttools).")
endif()

# Latin, Greek and Cyrillic for names; punctuation, scripts, arrows and signs for formulas.
set(glyphs 20-7E,A0-17F,218-21B,2C6,2DA,2E3,386-3CE,3D5,401-45F,490-491,1D62,2013-2026,2032-2034,2039-203A,2070-209C,20AC,2113,2116,2190-2193,21D2,21D4,2202,2206,220F,2211-2212,221A,221E,222B,2248,2260,2264-2265,2C7C)
set(signs "ŉѲѳѴѵᵀℂℕℚℝℤ↦∀∃∇∈∉∓∘∝∠∥∩∪≅≡⊂⊆⊥⋅⋯⌈⌉⌊⌋⟨⟩")

set(batten_font_files ${PROJECT_BINARY_DIR}/Signs.ttf)
add_custom_command(OUTPUT ${batten_font_files}
  COMMAND ${BATTEN_PYTHON} -m fontTools.subset ${BATTEN_SIGNS_FONT} --text=${signs} --layout-features=
          --no-hinting --name-IDs= --drop-tables+=MATH,FFTM --output-file=${batten_font_files}
  COMMENT "Cutting down DejaVu Sans" VERBATIM)
foreach(weight Regular Medium SemiBold)
  file(GLOB whole_font ${BATTEN_INTER_FOLDER}/Inter-${weight}.[ot]tf)
  list(GET whole_font 0 whole_font)
  set(font ${PROJECT_BINARY_DIR}/Inter-${weight}.otf)
  add_custom_command(OUTPUT ${font}
    COMMAND ${BATTEN_PYTHON} -m fontTools.subset ${whole_font}
            --unicodes=${glyphs} --layout-features= --no-hinting --desubroutinize --output-file=${font}
    # A quarter of the units to the em is still a twentieth of a pixel, and packs better.
    COMMAND ${BATTEN_PYTHON} -m fontTools.ttLib.scaleUpem ${font} 704 --output-file ${font}
    COMMENT "Cutting down Inter ${weight}" VERBATIM)
  list(APPEND batten_font_files ${font})
endforeach()
