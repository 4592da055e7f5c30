# shellcheck shell=bash
# Another project builds the library with FetchContent, and gets nothing else.
# shellcheck source=tests/install/common.sh
source "$(dirname "${BASH_SOURCE[0]}")/common.sh"

# A repository of the files as they are now, whether or not the source is a clean checkout.
unset "${!GIT_@}"
export GIT_CONFIG_GLOBAL=/dev/null GIT_CONFIG_NOSYSTEM=1
mkdir repository
cp -R "$source_dir"/{CMakeLists.txt,src,third_party,tests} repository
git -C repository init --quiet --initial-branch=main
git -C repository add .
git -C repository -c user.name=test -c user.email= commit --quiet --message=Snapshot

# With no build type, nothing is optimised, which saves most of the time.
unset CMAKE_BUILD_TYPE CMAKE_EXPORT_COMPILE_COMMANDS
check_example -DS5SAT_GIT_URL="file://$scratch/repository" -DS5SAT_CADICAL="${S5SAT_CADICAL:-}"

if find build/_deps/s5sat-build -name '*.o' | grep -E '/(tests|cli|manual|scripts)/'; then
  fail "more than the library was built"
fi
if grep -E '^(CMAKE_BUILD_TYPE:STRING=.|CMAKE_INSTALL_BINDIR|CPACK_|ZLIB_)' build/CMakeCache.txt ||
  compgen -G 'build/compile_commands.json' || compgen -G 'build/C[PT]*.cmake'; then
  fail "the parent project's settings were changed"
fi
DESTDIR='' "$CMAKE" --install build --prefix "$scratch/prefix"
[[ ! -e prefix ]] || fail "s5sat was added to the parent project's installation"
