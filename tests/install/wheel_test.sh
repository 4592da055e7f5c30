# shellcheck shell=bash
# pip makes a wheel from a git URL without an index, and it works in a fresh environment.
# shellcheck source=tests/install/common.sh
source "$(dirname "${BASH_SOURCE[0]}")/common.sh"

make_repository
"${PYTHON:?}" -m venv environment
# Without optimisation, the build takes half the time.
CMAKE_ARGS="-DCMAKE_BUILD_TYPE=None -DS5SAT_CADICAL='${S5SAT_CADICAL:-}'" \
  environment/bin/pip wheel --no-index --no-cache-dir "git+file://$scratch/repository"
environment/bin/pip install --no-index s5sat-*.whl
"$source_dir/tests/python/check_examples.sh" environment/bin/python
for file in py.typed _core.pyi; do
  [[ -n $(find environment -path "*/s5sat/$file") ]] || fail "the wheel lacks $file"
done
