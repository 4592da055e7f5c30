# shellcheck shell=bash
# Another project builds the library with FetchContent, and gets nothing else.
# shellcheck source=tests/install/common.sh
source "$(dirname "${BASH_SOURCE[0]}")/common.sh"

make_repository

# Without a build type there is no optimisation, which saves most of the time. The parent's own unity
# build must not reach s5sat.
unset CMAKE_BUILD_TYPE CMAKE_EXPORT_COMPILE_COMMANDS
configure_example -DS5SAT_GIT_URL="file://$scratch/repository" \
  -DS5SAT_CADICAL="${S5SAT_CADICAL:-}" -DCMAKE_UNITY_BUILD=ON -DCMAKE_UNITY_BUILD_BATCH_SIZE=0
check_example

if find build/_deps/s5sat-build -name '*.o' | grep -vE '/s5sat-(engine|interface)\.dir/'; then
  fail "more than the library was built"
fi
if grep -E '^(CMAKE_BUILD_TYPE:STRING=.|CMAKE_INSTALL_BINDIR|CPACK_|ZLIB_)' build/CMakeCache.txt ||
  compgen -G 'build/compile_commands.json' || compgen -G 'build/C[PT]*.cmake'; then
  fail "the parent project's settings were changed"
fi
DESTDIR='' "$CMAKE" --install build --prefix "$scratch/prefix"
[[ ! -e prefix ]] || fail "s5sat was added to the parent project's installation"
