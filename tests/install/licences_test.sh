# shellcheck shell=bash
# The licences follow the dependencies, and one that cannot be found is named. Nothing is built.
# shellcheck source=tests/install/common.sh
source "$(dirname "${BASH_SOURCE[0]}")/common.sh"

mkdir -p project 'own cadical'/{src,build} prefix/{include,share/doc/libextra-dev}
cp -R "$source_dir"/{CMakeLists.txt,scripts,src,third_party} project
ln -s "${CADICAL_HEADER:?}" 'own cadical/src'
ln -s "${CADICAL_LIBRARY:?}" 'own cadical/build'
touch prefix/include/extra.h
echo 'See /usr/share/common-licenses/Unheard-1.0.' >prefix/share/doc/libextra-dev/copyright
cat >>project/src/CMakeLists.txt <<'END'
s5sat_dependency(extra libextra-dev extra.h)
target_link_libraries(s5sat-engine PRIVATE s5sat-uses-extra)
END

configure() {
  "$CMAKE" -S project -B build -DS5SAT_PYTHON_MODULE=OFF -DCMAKE_PREFIX_PATH="$scratch/prefix" \
    -DS5SAT_CADICAL="$scratch/own cadical" "$@" 2>warnings || fail "$(cat warnings)"
}

configure
cmp prefix/share/doc/libextra-dev/copyright build/licences/extra.txt
[[ ! -e build/licences/cadical.txt ]] || fail "the licence of another CaDiCaL was taken"
for report in warnings build/licences/MISSING.txt; do
  for words in 'licence of cadical was not found' S5SAT_CADICAL_LICENCE Unheard-1.0; do
    grep -qF "$words" $report || fail "$report lacks: $words"
  done
done

echo 'The terms of this CaDiCaL.' >'own cadical/LICENSE'
echo 'The terms of extra.' >terms
configure -DS5SAT_EXTRA_LICENCE="$scratch/terms"
cmp 'own cadical/LICENSE' build/licences/cadical.txt
cmp terms build/licences/extra.txt
if grep -sE 'licence of (cadical|extra)' warnings build/licences/MISSING.txt; then
  fail "a licence that was found is called missing"
fi
