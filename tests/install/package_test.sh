# shellcheck shell=bash
# The Debian package holds all parts, and declares what it depends on.
# shellcheck source=tests/install/common.sh
source "$(dirname "${BASH_SOURCE[0]}")/common.sh"

# Naming the component spares the install_manifest.txt of a real installation.
"${CPACK:?}" --config "$S5SAT_BUILD/CPackConfig.cmake" -B "$scratch" \
  -D CPACK_INSTALL_CMAKE_PROJECTS="$S5SAT_BUILD;s5sat;Unspecified;/"
[[ $(dpkg-deb --field s5sat_*.deb Depends) == *libstdc++* ]] || fail "Depends lacks libstdc++"
dpkg-deb --extract s5sat_*.deb root

check_program root/usr/bin/s5sat
for file in libs5sat.so.1 include/s5sat/s5sat.hpp cmake/s5sat/s5satConfig.cmake \
  share/man/man1/s5sat.1.gz share/bash-completion/completions/s5sat; do
  [[ -n $(find root/usr -path "*/$file") ]] || fail "the package lacks $file"
done
diff -r "$source_dir/data" root/usr/share/doc/s5sat/data || fail "the tutorials lack their files"

licences=root/usr/share/doc/s5sat/licences
check_licences $licences cadical=libcadical-dev zlib=zlib1g-dev lzma=liblzma-dev bzip2=libbz2-dev \
  json=nlohmann-json3-dev cxxopts=libcxxopts-dev spdlog=libspdlog-dev fmt=libfmt-dev \
  ${PYTHON:+pybind11=pybind11-dev}
if [[ $(readelf --dynamic root/usr/bin/s5sat) != *NEEDED* ]]; then
  check_licences $licences libc=libc6-dev gcc=libstdc++6
fi
[[ ! -e $licences/doctest.txt ]] || fail "the package has the licence of what only the tests use"

[[ $(dpkg-deb --field s5sat_*.deb Depends) != *python* ]] || fail "the package needs Python"
if [[ -n ${PYTHON:-} ]]; then
  PYTHONPATH=root/usr/lib/python3/dist-packages "$source_dir/tests/python/check_examples.sh" "$PYTHON"
fi
