#!/usr/bin/env bash
# Packs what ./run has built into build/packages: a .deb, and a zip of the site.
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
  notice muParser build/sources/muparser/LICENSE
  notice pugixml build/sources/pugixml/LICENSE.md
  notice "zlib and minizip" build/sources/zlib/LICENSE build/sources/zlib/contrib/minizip/MiniZip64_info.txt
  local package
  for package in libeigen3-dev libfmt-dev nlohmann-json3-dev libfast-float-dev libstb-dev fonts-inter "$@"; do
    notice "$package" "/usr/share/doc/$package/copyright"
  done
  notice Boost "/usr/share/doc/$(dpkg-query -W -f '${Depends}' libboost-dev)/copyright"
  notice "Licences named above" /usr/share/common-licenses/{MPL-2.0,Apache-2.0}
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
(cd "$folder" && cmake -E tar cf batten-site.zip --format=zip batten-site)
rm -rf "$site"
ls build/packages/*
