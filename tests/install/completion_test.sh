# shellcheck shell=bash
# The completion offers what may come next, without the bash-completion package.
# shellcheck source=tests/install/common.sh
source "$(dirname "${BASH_SOURCE[0]}")/common.sh"

# shellcheck source=/dev/null
source "$S5SAT_BUILD/s5sat.bash"
touch data.s5 'two words.s5'
# As in an interactive shell.
set +e

# check OFFERS WORD...: the cursor is at the end of the last word.
check() {
  local expected=$1 IFS=,
  shift
  COMP_WORDS=(s5sat "$@")
  COMP_CWORD=$#
  local current=${COMP_WORDS[COMP_CWORD]}
  IFS=$' \t\n' _s5sat s5sat "${current#=}"
  [[ ${COMPREPLY[*]} == "$expected" ]] || fail "$* gives ${COMPREPLY[*]}, not $expected"
}

check dimacs,decode,data.s5 d
check data.s5 dimacs d
check dimacs,decode,data.s5 -t 5 d
check 'two words.s5' -m tw
check --model,--minimal,--memory-limit --m
check --memory-limit -t 5 convert --m
check lazy,reach,full,he --encoding ''
check lazy,reach,full,he --encoding =
check tptp convert --to = t
check data.s5 dimacs -o d
check '' --seed d
