#!/usr/bin/env bash
# Packs what ./run has built into build/packages: a .deb, the single file, a zip of the site and,
# with --windows, a zip for Windows.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

notice() {
  printf '\n======== %s ========\n\n' "$1"
  cat "${@:2}"
}

# Prints the notices of what every build holds, and of these further Debian packages.
notices() {
  echo "Batten contains the following works by others. Its examples name the makers of their data."
  notice "Dear ImGui" build/sources/imgui/LICENSE.txt
  notice cgif build/sources/cgif/LICENSE
  notice muParser build/sources/muparser/LICENSE
  notice pugixml build/sources/pugixml/LICENSE.md
  notice "zlib and minizip" build/sources/zlib/LICENSE build/sources/zlib/contrib/minizip/MiniZip64_info.txt
  local package
  for package in libeigen3-dev libfmt-dev nlohmann-json3-dev libfast-float-dev libstb-dev fonts-inter \
    fonts-dejavu-core "$@"; do
    notice "$package" "/usr/share/doc/$package/copyright"
  done
  notice Boost "/usr/share/doc/$(dpkg-query -W -f '${Depends}' libboost-dev)/copyright"
  notice "Licences named above" /usr/share/common-licenses/{MPL-2.0,Apache-2.0}
}

# Replaces the folder of that name in build/packages with a zip of it.
zip_up() {
  (cd "$folder" && cmake -E tar cf "$1.zip" --format=zip "$1")
  rm -rf "${folder:?}/$1"
}

folder=$PWD/build/packages
rm -rf "$folder"
mkdir -p "$folder"

notices libcli11-dev >build/native/copyright
cpack --config build/native/CPackConfig.cmake -B "$folder" >/dev/null
rm -rf "$folder/_CPack_Packages"

site=$folder/batten-site
cp -r build/web "$site"
cp build/batten-offline.html "$site"
notices emscripten >"$site/NOTICES.txt"
zip_up batten-site
cp build/batten-offline.html "$folder"

if [[ ${1:-} == --windows ]]; then
  windows=$folder/batten-windows
  mkdir "$windows"
  cp -r build/windows/batten{,-desktop}.exe README.md docs examples lessons "$windows"
  {
    notices libcli11-dev mingw-w64-common gcc-mingw-w64-base
    notice GLFW build/sources/glfw/LICENSE.md
  } >"$windows/NOTICES.txt"
  zip_up batten-windows
fi
ls build/packages/*
