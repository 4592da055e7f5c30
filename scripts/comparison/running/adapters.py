"""How each kind of solver is called, and how its answer and model are read."""

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from enum import Enum, auto

from .output import S_LINE

Worlds = list[list[str]]


class Syntax(Enum):
    ORIGINAL = auto()
    INTOHYLO = auto()
    WITHOUT_CONSTANTS = auto()
    CEGARBOX = auto()


def _s5sat_worlds(lines: Iterable[str]) -> Worlds:
    matches = (re.fullmatch(r"v w\d+:(.*)", line) for line in lines)
    return [match[1].split() for match in matches if match]


def _s5cheetah_worlds(lines: Iterable[str]) -> Worlds:
    """From lines such as `v possible world0:  p7 -p3`."""
    matches = (re.fullmatch(r"v possible world\d+:(.*)", line) for line in lines)
    return [[atom for atom in match[1].split() if atom[0] != "-"] for match in matches if match]


def _s52sat_worlds(lines: Iterable[str]) -> Worlds:
    """From lines such as `v 1 -2 0`; the header and the edges do not end in a lone 0."""
    matches = (re.fullmatch(r"v\s([-\d\s]*\s)?0", line) for line in lines)
    return [
        [f"p{number}" for number in (match[1] or "").split() if number[0] != "-"]
        for match in matches if match]


@dataclass(frozen=True)
class Adapter:
    """`{}` in the arguments is the file. `model_options` is None if there are no models."""

    syntax: Syntax = Syntax.INTOHYLO
    arguments: tuple[str, ...] = ()
    answer_line: re.Pattern[str] = S_LINE
    model_options: tuple[str, ...] | None = ()
    read_worlds: Callable[[Iterable[str]], Worlds] = _s5sat_worlds


S5SAT = Adapter(Syntax.ORIGINAL, model_options=("--model",))

COMMAND = Adapter()

PEERS = {
    "s5cheetah": Adapter(model_options=("-model",), read_worlds=_s5cheetah_worlds),
    "s52sat": Adapter(
        Syntax.WITHOUT_CONSTANTS, ("{}", "-diamondDegree", "-caching"), model_options=("-model",),
        read_worlds=_s52sat_worlds),
    "cegarbox": Adapter(
        Syntax.CEGARBOX, ("-tb4", "-f", "{}"), re.compile("(Satisfiable|Unsatisfiable)"), None),
}
