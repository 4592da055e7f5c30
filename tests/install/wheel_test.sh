# shellcheck shell=bash
# Without an index, pip makes an editable installation and a wheel of what the source archive holds.
# They share a build folder, so the library is compiled once.
# shellcheck source=tests/install/common.sh
source "$(dirname "${BASH_SOURCE[0]}")/common.sh"

(cd "$source_dir" && PYTHONPATH=src/package "${PYTHON:?}" -B -c \
  'import sys, wheel_backend; wheel_backend.build_sdist(sys.argv[1])' "$scratch")
tar -xf s5sat-*.tar.gz
top=$(basename s5sat-*.tar.gz .tar.gz)
mv "$top" repository
printf '%s\n' 'Metadata-Version: 2.2' 'Name: s5sat' "Version: ${top#s5sat-}" |
  diff - <(head -n 3 repository/PKG-INFO)
commit_repository

"$PYTHON" -m venv environment
# Without optimisation, the build takes half the time.
export CMAKE_ARGS="-DCMAKE_BUILD_TYPE=None -DS5SAT_CADICAL='${S5SAT_CADICAL:-}'"
export PIP_NO_INDEX=1 PIP_NO_CACHE_DIR=1

environment/bin/pip install --src checkouts -e "git+file://$scratch/repository#egg=s5sat"
"$source_dir/tests/python/check_examples.sh" environment/bin/python
echo 'edited = 42' >>checkouts/s5sat/src/python/s5sat/__init__.py
[[ $(environment/bin/python -c 'import s5sat; print(s5sat.edited)') == 42 ]] ||
  fail "an edit has no effect"

touch compiled
build=$(echo "$scratch"/checkouts/s5sat/build-pip/*)
environment/bin/pip wheel --config-settings build-dir="$build" checkouts/s5sat
[[ $build/licences -nt compiled ]] || fail "the wheel was built in another folder"
[[ -z $(find "$build/src" -name '*.o' -newer compiled) ]] || fail "the kept build was compiled again"

environment/bin/pip uninstall --yes s5sat
[[ -z $(find environment -iname '*s5sat*') ]] || fail "the editable installation leaves files behind"
rm -rf checkouts

environment/bin/pip install s5sat-*.whl
"$source_dir/tests/python/check_examples.sh" environment/bin/python
for file in py.typed _core.pyi; do
  [[ -n $(find environment -path "*/s5sat/$file") ]] || fail "the wheel lacks $file"
done
info=$(find environment -name "$top.dist-info")
# From version 2.2 of the metadata, a field may differ only if the archive marks it Dynamic.
cmp repository/PKG-INFO "$info/METADATA"
check_licences "$info/licenses" cadical=libcadical-dev pybind11=pybind11-dev zlib=zlib1g-dev \
  lzma=liblzma-dev bzip2=libbz2-dev utf8proc=libutf8proc-dev
[[ ! -e $info/licenses/spdlog.txt ]] || fail "the wheel has the licence of what only the program uses"
