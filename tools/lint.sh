#!/usr/bin/env bash
# The formatters' checks, the linters and the type checker. ./run lint prepares the build folders.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

echo "clang-format"
find include src tests -name '*.[ch]pp' -print0 | xargs -0 clang-format --dry-run --Werror

echo "ShellCheck"
shellcheck --external-sources run .ci/run tools/*.sh

echo "Prettier, ESLint and tsc"
node_modules/.bin/prettier --log-level warn --check web 'tools/**/*.js' 'tests/**/*.js' eslint.config.js
node_modules/.bin/eslint --max-warnings 0 .
node_modules/.bin/tsc --checkJs --strict --project .
node_modules/.bin/tsc --checkJs --strict --project web/worker

echo "Translations"
node tools/messages/main.js check
echo "Each source alone"
# In a unity build, a file could get by on the includes of the file before it.
find src tests -path src/platform/web -prune -o \( -path 'src/*.cpp' -o -name '*_test.cpp' \) -print0 |
  xargs -0 -n 8 -P "$(nproc)" clang-check -p build/quick

echo "clang-tidy"
# Each unity file is a layer of our sources, so Eigen is parsed once for all of them.
unity_files() {
  sed -n 's/^ *"file": "\(.*\/Unity\/.*\)",\?$/\1/p' "$1/compile_commands.json"
}
tidy=(clang-tidy --quiet --config-file=.clang-tidy "--header-filter=^$PWD/(include|src|tests)/")
unity_files build/native | xargs -d '\n' -n 1 -P "$(nproc)" "${tidy[@]}" -p build/native \
  --extra-arg=-Wno-unknown-warning-option --extra-arg=-Wno-ignored-optimization-argument \
  2> >(grep -v 'warnings generated' >&2)
# What only the page compiles needs Emscripten's headers.
read -ra emscripten_flags <<<"$(em++ --cflags)"
unity_files build/wasm | grep batten-web | xargs -d '\n' "${tidy[@]}" -p build/wasm \
  "${emscripten_flags[@]/#/--extra-arg=}" 2> >(grep -v 'warnings generated' >&2)
