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

# check_licences FOLDER NAME=PACKAGE...: the folder has the text of each Debian package, with the
# common licences that it refers to. If the system has no such text, the folder must say so.
check_licences() {
  local folder=$1 entry name text common
  shift
  for entry in "$@"; do
    name=${entry%=*} text=/usr/share/doc/${entry#*=}/copyright
    if [[ -e $text && ($name != cadical || -z ${S5SAT_CADICAL:-}) ]]; then
      cmp "$text" "$folder/$name.txt"
      for common in /usr/share/common-licenses/*; do
        if grep -qE "$common\.?([^-.[:alnum:]]|\$)" "$text"; then
          cmp "$common" "$folder/${common#/usr/share/}"
        fi
      done
    elif [[ ! -s $folder/$name.txt ]]; then
      grep -q "licence of $name was not found" "$folder/MISSING.txt" || fail "no word of $name"
    fi
  done
}

# Makes ./repository of the files as they are now, whether or not the source is a clean checkout.
make_repository() {
  mkdir repository
  cp -R "$source_dir"/{CMakeLists.txt,pyproject.toml,docs,scripts,src,third_party,tests} repository
  commit_repository
}

commit_repository() {
  unset "${!GIT_@}"
  export GIT_CONFIG_GLOBAL=/dev/null GIT_CONFIG_NOSYSTEM=1
  git -C repository init --quiet --initial-branch=main
  git -C repository add .
  git -C repository -c user.name=test -c user.email= commit --quiet --message=Snapshot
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
