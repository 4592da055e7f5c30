"""The command line of scripts/compare."""

import argparse
import re
from pathlib import Path

from .common.console import Parser, natural, positive
from .results.logic import Logic, Logics, listed, parse_logics
from .results.store import Shard
from .running.solvers import PAPER

_SOLVERS = """solvers:
  s5sat                       this project's solver; the default
  'LABEL=s5sat OPTIONS'       the same with options
  s5cheetah=PATH, s52sat=PATH, cegarbox=PATH
                              peers for S5 with one agent
  cegarbox++=PATH             a peer for all modal logics, with one agent
  ksp=PATH, konclude=PATH     peers for other logics and several agents too
  intuitrgc=PATH              a peer for IPC
  'LABEL=COMMAND ARGUMENTS'   any S5 solver that reads InToHyLo and prints an `s` line;
                              {} stands for the file, which otherwise comes last

Ratios and scatter plots compare with the first solver. docs/comparing.md has the rest."""


def _shard(text: str) -> Shard:
    match = re.fullmatch(r"(\d+)/(\d+)", text)
    if not match or not 1 <= int(match[1]) <= int(match[2]):
        raise argparse.ArgumentTypeError(f"'{text}' is not I/N with I from 1 to N")
    return Shard(int(match[1]), int(match[2]))


def _logic(text: str) -> Logics:
    if text.strip().lower() == "all":
        raise argparse.ArgumentTypeError(
            "'all' gives a file many answers; compare in each logic, with an --out for each")
    try:
        return parse_logics(text)
    except ValueError as error:
        raise argparse.ArgumentTypeError(str(error)) from None


def _add_run_options(parser: Parser) -> None:
    add = parser.add_argument
    add("places", nargs="*", type=Path, metavar="FOLDER_OR_FILE",
        help="the formulas; default: a generated set")
    add("--solver", action="append", dest="solvers", metavar="SOLVER", help="see below; repeatable")
    add("--paper", action="append_const", dest="solvers", const=PAPER,
        help="add the six configurations of the paper's Table 1")
    add("--logic", type=_logic, metavar="NAME",
        help=f"one of {listed(Logic)}, or with an agent's own as in s5,bob=kd45; "
             "default: each file's own, or else S5")
    add("--time-limit", type=positive, default=300.0, metavar="SECONDS", help="default: 300")
    add("--memory-limit", type=positive, default=15000.0, metavar="MB", help="default: 15000")
    add("--answers", type=Path, metavar="FILE",
        help="lines of a path, perhaps a logic, and an answer such as SAT or VALID, between tabs")
    add("--sample", type=natural, metavar="N", help="draw N files of each family (folder)")
    add("--seed", type=int, default=0, metavar="N",
        help="for the sample and the generated set; default: 0")
    add("--repeat", type=natural, default=1, metavar="N", help="run N times and take the median")
    add("--jobs", type=natural, default=1, metavar="N", help="work on N files at a time")
    add("--shard", type=_shard, metavar="I/N", help="do only share I of N, and write no report")


def _add_result_options(parser: Parser) -> None:
    parser.add_argument(
        "--out", type=Path, default=Path("results"), metavar="FOLDER", help="default: results")
    parser.add_argument(
        "--report", action="store_true",
        help="run nothing: merge the shares in --out and write its report")


def parse_options(arguments: list[str]) -> argparse.Namespace:
    parser = Parser(
        prog="scripts/compare", formatter_class=argparse.RawDescriptionHelpFormatter,
        usage="%(prog)s [OPTIONS] [FOLDER_OR_FILE...]", epilog=_SOLVERS, allow_abbrev=False,
        description="Runs modal solvers on formulas, and writes tables, plots and a report.")
    _add_run_options(parser)
    _add_result_options(parser)
    options = parser.parse_intermixed_args(arguments)
    if options.report:
        strict = Parser()
        _add_result_options(strict)
        if extra := strict.parse_known_args(arguments)[1]:
            parser.error(f"--report runs nothing, so '{extra[0]}' cannot apply")
    # --paper shares the list with --solver, so that the order is the command line's.
    options.solvers = [
        text for item in options.solvers or ["s5sat"]
        for text in (PAPER if item is PAPER else [item])]
    return options
