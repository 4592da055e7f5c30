# shellcheck shell=bash
# An installation works after it has been moved, and shows nothing of its dependencies.
# shellcheck source=tests/install/common.sh
source "$(dirname "${BASH_SOURCE[0]}")/common.sh"

# Naming the component spares the install_manifest.txt of a real installation.
DESTDIR='' "$CMAKE" --install "$S5SAT_BUILD" --prefix "$scratch/first" --component Unspecified
prefix="$scratch/moved here"
mv first "$prefix"

check_program "$prefix/bin/s5sat"
# The header must serve projects that are stricter than ours, or on an older standard.
configure_example -DCMAKE_PREFIX_PATH="$prefix" -DCMAKE_CXX_STANDARD=17 \
  -DCMAKE_NO_SYSTEM_FROM_IMPORTED=ON -DCMAKE_CXX_FLAGS='-Wall -Wextra -Wshadow -Wconversion -Werror'
check_example
grep -qF "s5sat_DIR:PATH=$prefix/" build/CMakeCache.txt || fail "another s5sat was found"

library=$(find "$prefix" -name libs5sat.so.1)
if grep -rE 'INTERFACE_LINK_LIBRARIES|find_dependency' "$(dirname "$library")/cmake"; then
  fail "the CMake package passes on a dependency"
fi
nm -DC --defined-only --format=just-symbols "$library" >symbols
grep -q '^s5sat::Solver::solve' symbols || fail "the API is not exported"
if grep -vE '^([a-z ]+ for )?s5sat::' symbols || grep -E 's5::|::State|::Store' symbols; then
  fail "more than the API is exported"
fi

options_in() { grep -oE -- '--[a-z][a-z-]*' | sort -u; }
"$prefix/bin/s5sat" --help | options_in >in_help
sed 's/\\-/-/g' "$prefix/share/man/man1/s5sat.1" | options_in | diff in_help -
