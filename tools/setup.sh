# shellcheck shell=bash
# Installs what a build needs, or says what is missing. Sourced by ./run, from the project's root.
# These scripts keep to Bash 3.2, which macOS has.

# shellcheck source=tools/sources.sh
source "$(dirname "${BASH_SOURCE[0]}")/sources.sh"

build_packages=(build-essential cmake ninja-build ccache xz-utils git ca-certificates libeigen3-dev
  libboost-dev nlohmann-json3-dev libfmt-dev libfast-float-dev libstb-dev fonts-inter fonts-dejavu-core
  python3-fonttools gettext)
# shellcheck disable=SC2034 # ./run picks among these groups.
{
  web_packages=("${build_packages[@]}" emscripten)
  native_packages=("${build_packages[@]}" libcli11-dev libglfw3-dev libgl-dev libgles2 libegl1
    libgl1-mesa-dri zenity)
  packing_packages=(dpkg-dev file)
  windows_packages=(g++-mingw-w64-x86-64-posix)
  test_packages=(googletest chromium firefox-esr webkit2gtk-driver xvfb xdotool xclip x11-apps x11-xkb-utils
    imagemagick python3-ezdxf python3-openpyxl python3-scipy libocct-data-exchange-dev libsisl-dev libosd-dev clang
    libclang-rt-dev texlive-latex-base texlive-pictures poppler-utils "${packing_packages[@]}")
  bench_packages=(libgsl-dev r-base-core)
  lint_packages=(clang-format clang-tidy clang-tools shellcheck)
}

least_cmake=3.25

# For where apt cannot install a package: its name, a check that something else does its job, what
# that is, and its names for dnf, pacman and Homebrew. Batten builds without those that are not
# listed; CMake fetches the header libraries among them.
stand_ins=(
  "build-essential|has c++|a C++20 compiler|gcc-c++|gcc|"
  "cmake|has_new_cmake|CMake $least_cmake or later (cmake.org)|cmake|cmake|cmake"
  "ninja-build|has ninja|Ninja|ninja-build|ninja|ninja"
  "git|has git|Git|git|git|git"
  "libboost-dev|has_header boost/multiprecision/cpp_int.hpp|Boost's headers|boost-devel|boost|boost"
  "fonts-dejavu-core|has_font DejaVuSans|the DejaVu Sans typeface (dejavu-fonts.github.io)|dejavu-sans-fonts|ttf-dejavu|font-dejavu"
  "fonts-inter|has_font Inter-SemiBold|the Inter typeface (rsms.me/inter)|rsms-inter-fonts|inter-font|font-inter"
  "python3-fonttools|has_module fontTools|Python 3 with fontTools (pip install fonttools)|python3-fonttools|python-fonttools|"
  "gettext|has msgfmt|GNU gettext|gettext|gettext|gettext"
  "emscripten|has emcmake node|Emscripten and Node.js (emscripten.org)||emscripten|emscripten"
  "libglfw3-dev|has_header GLFW/glfw3.h|GLFW 3.3 or later|glfw-devel|glfw|glfw"
  "npm|has npm|npm|npm|npm|node"
  "dpkg-dev|has dpkg-shlibdeps|Debian's packaging tools|dpkg-dev|dpkg|dpkg"
  "g++-mingw-w64-x86-64-posix|has x86_64-w64-mingw32-g++|MinGW-w64|mingw64-gcc-c++|mingw-w64-gcc|mingw-w64"
  "chromium|has_chromium|Chromium or Chrome, on the path or named by \$CHROMIUM|chromium|chromium|"
  "firefox-esr|has ${FIREFOX:-firefox}|Firefox, on the path or named by \$FIREFOX|firefox|firefox|"
  "webkit2gtk-driver|has WebKitWebDriver|WebKitGTK's WebDriver|webkitgtk6.0|webkitgtk-6.0|"
  "xvfb|has Xvfb|Xvfb|xorg-x11-server-Xvfb|xorg-server-xvfb|"
  "xdotool|has xdotool|xdotool|xdotool|xdotool|"
  "xclip|has xclip|xclip|xclip|xclip|"
  "x11-apps|has xwd|xwd|xwd|xorg-xwd|"
  "x11-xkb-utils|has setxkbmap|setxkbmap|setxkbmap|xorg-setxkbmap|"
  "imagemagick|has convert|ImageMagick|ImageMagick|imagemagick|imagemagick"
  "texlive-latex-base|has pdflatex|pdfLaTeX|texlive-latex|texlive-latex|texlive"
  "texlive-pictures|has_tex_file tikz.sty|TikZ|texlive-pgf|texlive-pictures|texlive"
  "poppler-utils|has pdftotext pdftoppm|Poppler's tools|poppler-utils|poppler|poppler"
  "python3-ezdxf|has_module ezdxf|ezdxf (pip install ezdxf)|python3-ezdxf||"
  "python3-openpyxl|has_module openpyxl|openpyxl (pip install openpyxl)|python3-openpyxl|python-openpyxl|"
  "python3-scipy|has_module scipy|SciPy (pip install scipy)|python3-scipy|python-scipy|scipy"
  "libocct-data-exchange-dev|has_header opencascade/IGESControl_Reader.hxx|Open CASCADE|opencascade-devel|opencascade|opencascade"
  "libosd-dev|has_header opensubdiv/far/topologyRefiner.h|OpenSubdiv|opensubdiv-devel|opensubdiv|opensubdiv"
  "libgsl-dev|has_header gsl/gsl_interp.h|GSL|gsl-devel|gsl|gsl"
  "r-base-core|has Rscript|R|R-core|r|r"
  "clang|has clang++|Clang|clang|clang|llvm"
  "clang-tidy|has clang-tidy clang-format clang-check|Clang's tools|clang-tools-extra|clang|llvm"
  "shellcheck|has shellcheck|ShellCheck|ShellCheck|shellcheck|shellcheck"
)

say() { printf '\033[1m%s\033[0m\n' "$*" >&2; }

fail() {
  printf 'run: %s\n' "$*" >&2
  exit 1
}

has() {
  local program
  for program in "$@"; do command -v "$program" >/dev/null || return 1; done
}

has_header() { [[ -f /usr/include/$1 || -f /usr/local/include/$1 || -f /opt/homebrew/include/$1 ]]; }

has_module() { python3 -c "import $1" 2>/dev/null || /usr/bin/python3 -c "import $1" 2>/dev/null; }

has_tex_file() { kpsewhich "$1" >/dev/null 2>&1; }

has_chromium() { has "${CHROMIUM:-chromium}" || has chromium-browser || has google-chrome; }

has_font() {
  [[ -n $(find /usr/share/fonts /usr/local/share/fonts ~/.local/share/fonts ~/Library/Fonts \
    -name "$1.[ot]tf" 2>/dev/null) ]]
}

is_new_cmake() { [[ $(printf '%s\n' "$least_cmake" "$1" | sort -t . -k 1,1n -k 2,2n | head -n 1) == "$least_cmake" ]]; }

has_new_cmake() { has cmake && is_new_cmake "$(cmake --version | sed -n '1s/.* //p')"; }

as_root() {
  if ((EUID == 0)); then
    "$@"
  elif has sudo; then
    sudo "$@"
  else
    fail "this needs root, and sudo is missing. As root, run: $*"
  fi
}

# Other systems have a program called apt-get too.
has_apt() { has apt-get dpkg-query; }

has_apt_lists() { [[ -n $(apt-get indextargets 'Identifier: Packages') ]]; }

is_installed() {
  if [[ $1 == cmake ]]; then
    has_new_cmake
  else
    has_apt && [[ $(dpkg-query -W -f '${db:Status-Status}' "$1" 2>/dev/null) == installed ]]
  fi
}

apt_offers() {
  local version
  has_apt || return 1
  version=$(LC_ALL=C apt-cache policy "$1" | sed -n 's/^ *Candidate: \([0-9].*\)/\1/p')
  [[ -n $version ]] && { [[ $1 != cmake ]] || is_new_cmake "$version"; }
}

# Stops, naming all that is missing, unless something does the job of each of these packages.
require_stand_ins() {
  local entry package check what for_dnf for_pacman for_brew name installer="" names="" list=""
  for entry in "${stand_ins[@]}"; do
    IFS='|' read -r package check what for_dnf for_pacman for_brew <<<"$entry"
    [[ " $* " == *" $package "* ]] || continue
    ! $check || continue
    list+=$'\n'"  - $what"
    name=""
    if has dnf; then
      installer="sudo dnf install" name=$for_dnf
    elif has pacman; then
      installer="sudo pacman -S" name=$for_pacman
    elif has brew; then
      installer="brew install" name=$for_brew
    fi
    names+=${name:+ $name}
  done
  [[ -n $list ]] || return 0
  [[ -z $names ]] || list+=$'\n'"This installs those that your system packages: $installer$names"
  fail "nothing has been installed or built, since these are missing and apt cannot install them here:$list"
}

install_packages() {
  local package missing="" offered="" others=""
  for package in $(printf '%s\n' "$@" | sort -u); do
    is_installed "$package" || missing+=" $package"
  done
  [[ -n $missing ]] || return 0
  # What apt does not offer is missing on every run, and must not ask for root each time.
  for package in $missing; do
    if has_apt && { apt_offers "$package" || ! has_apt_lists; }; then
      as_root apt-get update -qq
      break
    fi
  done
  for package in $missing; do
    if apt_offers "$package"; then offered+=" $package"; else others+=" $package"; fi
  done
  require_stand_ins "$others"
  [[ -n $offered ]] || return 0
  say "Installing packages:$offered"
  # shellcheck disable=SC2086 # It is a list.
  as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends $offered
  # A folder that was configured without them must look again.
  rm -f build/*/options
}

install_node_modules() {
  # Debian's npm conflicts with the one that other Node.js packages bring.
  has npm || install_packages npm
  cmp -s package-lock.json node_modules/.installed && return 0
  say "Installing the npm packages of $PWD/package.json"
  npm ci --no-audit --no-fund --ignore-scripts
  cp package-lock.json node_modules/.installed
}
