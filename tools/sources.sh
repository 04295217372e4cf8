# shellcheck shell=bash
# Fetches the libraries that are compiled for WebAssembly or Windows, where a system's own binaries
# are no use, and stb_image, of which a system's copy may be too old. Sourced by setup.sh.

# Each has its name; Debian's name for it and its version, with no revision; its upstream repository
# and tag or commit; a checksum; and the files that the checksum covers, which alone are kept. Debian's
# archive and upstream's differ only in other files, so one checksum serves both.
source_libraries=(
  "imgui imgui 1.90.1 https://github.com/ocornut/imgui.git v1.90.1
    b25fb4c5de2444c793c925bb7659489da4761d646977c519e815f98c4e1b524a
    LICENSE.txt im*.h imgui*.cpp backends/imgui_impl_glfw.* misc/cpp"
  "muparser muparser 2.3.3 https://github.com/beltoforion/muparser.git v2.3.3-1
    2ff9e2908fa8cc5fa68c92921d02b1bf540f4c8a1b90aff54bbf5b7ba4e76dc4
    LICENSE include src"
  "pugixml pugixml 1.13 https://github.com/zeux/pugixml.git v1.13
    c3a84378fb5d5ffd2460bcc189e8eaa46b33c523f724cfadaa1fce3d5d2fb827
    LICENSE.md src"
  "zlib zlib 1.3.1 https://github.com/madler/zlib.git v1.3.1
    c6e1c29a7c25d7d39b4898c699a336c247e5ed2f6b6067caf7616ec63d39ec75
    LICENSE *.c *.h contrib/minizip"
  "cgif cgif 0.5.0 https://github.com/dloebl/cgif.git v0.5.0
    e98ed66cb1dfd261be42312337e11de1d2eecca4f9c2150473d40577ba7174f2
    LICENSE inc src"
  "stb_image libstb 0.0~git20241109.5c20573 https://github.com/nothings/stb.git
    5c205738c191bcb0abc65c4febfa9bd25ff35234
    932127d90c1543a4a02e23c06d9225e110cc5b924534fde8d96c103dbc7ceea6
    LICENSE stb_image.h"
  "glfw glfw3 3.3.8 https://github.com/glfw/glfw.git 3.3.8
    b98cc9306b54724476a2f0615901294c71a0709325cff2cf0f4e6495c0c39c5d
    LICENSE.md CMakeLists.txt cmake_uninstall.cmake.in CMake deps include src"
)
# shellcheck disable=SC2034 # For ./run.
common_sources=(cgif imgui muparser pugixml stb_image zlib)
sources_folder=$PWD/build/sources
unpacking_folder=$sources_folder/unpacking

sha256_of() {
  if command -v sha256sum >/dev/null; then sha256sum "$@"; else shasum -a 256 "$@"; fi
}

# Prints the files in this folder that match the patterns in $1.
files_matching() {
  # shellcheck disable=SC2086 # They are patterns.
  find $1 ! -type d | LC_ALL=C sort
}

checksum_of_folder() {
  local file
  (cd "$1" && files_matching . | while read -r file; do sha256_of "${file#./}"; done) |
    sha256_of | cut -d ' ' -f 1
}

debian_mirror() {
  command -v apt-get >/dev/null && [[ -f /usr/share/keyrings/debian-archive-keyring.gpg ]] || return 0
  # shellcheck disable=SC2016 # apt expands these.
  apt-get indextargets --format '$(REPO_URI)' 'Origin: Debian' 'Label: Debian' | sed -n 1p
}

# Runs an apt command on a source list of our own, leaving the machine's set-up untouched.
private_apt() {
  local state=$unpacking_folder/apt
  "$1" -o Dir::Etc::SourceList="$state/sources.list" -o Dir::Etc::SourceParts="$state/parts" \
    -o Dir::State::Lists="$state/lists" -o Dir::Cache="$state/cache" \
    -o APT::Sandbox::User="$(id -un)" "${@:2}"
}

prepare_private_apt() {
  local state=$unpacking_folder/apt mirror suite
  [[ ! -d $state ]] || return 0
  mirror=$(debian_mirror)
  [[ -n $mirror ]] || return 1
  mkdir -p "$state"/{parts,lists/partial,cache}
  for suite in bookworm trixie; do
    echo "deb-src [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg] $mirror $suite main"
  done >"$state/sources.list"
  # One of the suites may have left the mirror, and the other still serves.
  private_apt apt-get -qq update || true
}

# Unpacks into $3 whichever revision Debian now has of the source package $1 at version $2.
unpack_from_debian() {
  local revision
  prepare_private_apt || return 1
  revision=$(private_apt apt-cache showsrc "$1" 2>/dev/null | sed -n 's/^Version: //p' |
    grep -E "(^|:|really)${2//./\\.}(\+[a-z]+)?-" | tail -n 1)
  [[ -n $revision ]] || return 1
  mkdir "$3"
  (cd "$unpacking_folder" && private_apt apt-get -qq source --download-only "$1=$revision" >/dev/null) &&
    tar -xf "$unpacking_folder/$1"_*.orig.tar.?z -C "$3" --strip-components=1
}

# Checks out into $3 the repository $1 at the tag or commit $2.
unpack_from_upstream() {
  rm -rf "$3"
  git init --quiet "$3" &&
    GIT_TERMINAL_PROMPT=0 git -C "$3" fetch --quiet --depth 1 "$1" "$2" &&
    git -C "$3" -c advice.detachedHead=false -c core.autocrlf=false -c core.eol=lf checkout --quiet FETCH_HEAD
}

# Moves the files of $1 that match $2 into build/sources/$3, if their checksum is $4.
keep_if_sound() {
  local kept=$unpacking_folder/kept
  rm -rf "$kept"
  mkdir "$kept"
  (cd "$1" && files_matching "$2" | tar -cf - -T -) | tar -xmf - -C "$kept"
  [[ $(checksum_of_folder "$kept") == "$4" ]] || return 1
  touch "$kept/.$4"
  rm -rf "${sources_folder:?}/$3"
  mv "$kept" "$sources_folder/$3"
}

# Fetches those of the named libraries that build/sources lacks: from the Debian mirror that apt
# uses, if it has them, and otherwise from upstream.
fetch_sources() {
  local entry name debian_name version repository tag checksum patterns unpacked
  rm -rf "$unpacking_folder"
  for entry in "${source_libraries[@]}"; do
    read -r name debian_name version repository tag checksum patterns <<<"${entry//$'\n'/ }"
    [[ " $* " == *" $name "* && ! -f $sources_folder/$name/.$checksum ]] || continue
    say "Fetching $name $version into build/sources"
    mkdir -p "$unpacking_folder"
    unpacked=$unpacking_folder/$name
    unpack_from_debian "$debian_name" "$version" "$unpacked" &&
      keep_if_sound "$unpacked" "$patterns" "$name" "$checksum" && continue
    unpack_from_upstream "$repository" "$tag" "$unpacked" ||
      fail "$name $version could not be fetched from $repository. Check the network, and run this again."
    keep_if_sound "$unpacked" "$patterns" "$name" "$checksum" ||
      fail "$name at $tag in $repository has the wrong checksum, so it was not used."
  done
  rm -rf "$unpacking_folder"
}
