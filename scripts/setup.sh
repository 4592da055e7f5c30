# shellcheck shell=bash
# Set-up shared by the scripts beside this file, which source it. It talks only on standard
# error, because standard output belongs to the program that they go on to run.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

build_packages=(g++ make cmake libcadical-dev libcxxopts-dev libspdlog-dev libfmt-dev
  nlohmann-json3-dev zlib1g-dev liblzma-dev libbz2-dev libutf8proc-dev)

# need_packages PACKAGE...: installs the missing ones, or says how to.
need_packages() {
  if [[ -n ${S5SAT_NO_INSTALL:-} ]]; then
    return
  fi
  if ! command -v dpkg-query >/dev/null || ! command -v apt-get >/dev/null; then
    {
      echo "s5sat: this system has no apt. Install what these Debian packages provide:"
      echo "  $*"
      echo "and run this command again with S5SAT_NO_INSTALL=1 in the environment."
    } >&2
    exit 1
  fi
  local installed package missing=()
  installed=$(dpkg-query -W -f '${db:Status-Status} ${Package}\n' "$@" 2>/dev/null || true)
  for package in "$@"; do
    [[ $'\n'$installed$'\n' == *$'\n'"installed $package"$'\n'* ]] || missing+=("$package")
  done
  if ((${#missing[@]} == 0)); then
    return
  fi
  if ((EUID != 0)); then
    {
      echo "s5sat: some packages are missing. Install them with"
      echo "  sudo apt-get update && sudo apt-get install ${missing[*]}"
      echo "or, if you have your own copies, set S5SAT_NO_INSTALL=1."
    } >&2
    exit 1
  fi
  echo "s5sat: installing ${missing[*]}" >&2
  # One unreachable source need not stop us: the installation says whether it mattered.
  apt-get -qq update </dev/null >&2 || true
  DEBIAN_FRONTEND=noninteractive apt-get -qq install -y --no-install-recommends "${missing[@]}" \
    </dev/null >&2 || exit 1
}

# quietly COMMAND...: shows the command's output only if it fails.
quietly() {
  local output
  if ! output=$("$@" </dev/null 2>&1); then
    echo "$output" >&2
    exit 1
  fi
}

# need_node_packages: installs those of package-lock.json in node_modules, unless they are there.
need_node_packages() {
  command -v npm >/dev/null || need_packages nodejs npm
  if ! cmp -s "$root/package-lock.json" "$root/node_modules/.installed"; then
    echo "s5sat: installing the packages from npm" >&2
    (cd "$root" && quietly npm ci --ignore-scripts)
    cp "$root/package-lock.json" "$root/node_modules/.installed"
  fi
}

# configure FOLDER [CMAKE_OPTION...]
configure() {
  local folder=$1
  shift
  need_packages "${build_packages[@]}"
  quietly cmake -S "$root" -B "$folder" "$@"
}

# compile FOLDER TARGET...
compile() {
  local folder=$1
  shift
  quietly cmake --build "$folder" --parallel "$(getconf _NPROCESSORS_ONLN)" --target "$@"
}

# build_targets TARGET...: brings them up to date in build/.
build_targets() {
  mkdir -p "$root/build"
  (
    # Both ends of a pipeline may be scripts of ours, and must not build at once.
    if command -v flock >/dev/null; then
      flock 9
    fi
    if [[ -e $root/build/Makefile || -e $root/build/build.ninja ]]; then
      need_packages "${build_packages[@]}"
    else
      echo "s5sat: building for the first time, which takes a minute or two" >&2
      configure "$root/build"
    fi
    compile "$root/build" "$@"
  ) 9>"$root/build/.lock" || exit 1
}
