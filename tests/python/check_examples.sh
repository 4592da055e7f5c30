#!/usr/bin/env bash
# check_examples.sh PYTHON: both examples print what they should under that interpreter.
set -euo pipefail
examples=$(dirname "${BASH_SOURCE[0]}")/../../docs/example

"$1" "$examples/muddy_children.py" | diff - <(printf 'Round %s can tell.\n' \
  '1: nobody' '2: nobody' '3: ann, bob, cy')
# Which five is the search's choice.
"$1" "$examples/pairwise.py" | sed -n 1,2p | diff - <(printf '%s\n' \
  '5 products cover the 31 allowed pairs.' 'basic,colour,gps,camera,video')
