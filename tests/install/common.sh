# shellcheck shell=bash
# Sourced by each test here. It leaves the shell in a scratch folder outside the checkout.
set -euo pipefail

: "${S5SAT_BUILD:?run this through ctest}" "${CMAKE:?}"
source_dir=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

fail() {
  echo "FAILED: $*" >&2
  exit 1
}

# check_program PROGRAM
check_program() {
  local status=0 output
  output=$("$1" -e '[]p & <>~p') || status=$?
  [[ $status == 20 && $output == *'s UNSATISFIABLE' ]] || fail "$1 exits $status after: $output"
}

# configure_example CMAKE_OPTION...: configures a copy of docs/example in ./build.
configure_example() {
  mkdir example
  cp "$source_dir"/docs/example/{CMakeLists.txt,*.cpp} example
  "$CMAKE" -S example -B build "$@"
}

check_example() {
  "$CMAKE" --build build
  build/bicycles | diff "$source_dir/tests/install/example_output.txt" -
}
