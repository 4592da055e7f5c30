"""How each kind of solver is called, and how its answer and model are read."""

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from enum import Enum, auto

from ..results.logic import MODAL, Logic
from ..results.records import ANSWER_WORDS, Answer
from . import owl
from .output import S_LINE, Replies
from .scope import Scope

Worlds = list[list[str]]


class Syntax(Enum):
    ORIGINAL = auto()
    INTOHYLO = auto()
    WITHOUT_CONSTANTS = auto()
    CEGARBOX = auto()
    KSP = auto()
    OFN = auto()  # Konclude picks its parser by this suffix.
    FOF = auto()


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
    """`{}` in the arguments is the file. `model_options` is None if there are no models.

    `scope` is None for s5sat, which refuses by itself what it cannot decide. `settings` is a file
    that comes with the program, relative to its folder, and is passed with `-c`. If `program`
    is set, the label means this peer only beside a program of that name: an earlier release let it
    name any command, such as a wrapper. With `axiom_flags`, each axiom of a problem's logic is
    passed as an option, such as `-t`.
    """

    syntax: Syntax = Syntax.INTOHYLO
    arguments: tuple[str, ...] = ()
    replies: Replies = S_LINE
    model_options: tuple[str, ...] | None = ()
    read_worlds: Callable[[Iterable[str]], Worlds] = _s5sat_worlds
    scope: Scope | None = Scope()
    settings: str | None = None
    program: str | None = None
    axiom_flags: bool = False


S5SAT = Adapter(Syntax.ORIGINAL, model_options=("--model",), scope=None)

COMMAND = Adapter()

_CEGARBOX_REPLIES = Replies(re.compile("(Satisfiable|Unsatisfiable)"), ANSWER_WORDS)

PEERS = {
    "s5cheetah": Adapter(model_options=("-model",), read_worlds=_s5cheetah_worlds),
    "s52sat": Adapter(
        Syntax.WITHOUT_CONSTANTS, ("{}", "-diamondDegree", "-caching"), model_options=("-model",),
        read_worlds=_s52sat_worlds),
    "cegarbox": Adapter(Syntax.CEGARBOX, ("-tb4", "-f", "{}"), _CEGARBOX_REPLIES, None),
    "cegarbox++": Adapter(
        Syntax.CEGARBOX, ("-f", "{}"), _CEGARBOX_REPLIES, None, scope=Scope(MODAL),
        program="kaleidoscope", axiom_flags=True),
    # Its reductions of the other logics to K are for one agent, and for local formulas.
    "ksp": Adapter(
        Syntax.KSP, ("-i", "{}"),
        Replies(
            re.compile(r"(Satisfiable|Unsatisfiable)\."), ANSWER_WORDS,
            re.compile("(Error|Unknown flag|Number of syntactical errors).*")),
        None, scope=Scope(MODAL, with_agents=(Logic.K,)),
        settings="conf.files/ijcar-2022/cord_mlple_K.conf", program="ksp"),
    # After an error it goes on with what it has, and calls an unread ontology consistent.
    "konclude": Adapter(
        Syntax.OFN, ("consistency", "-w", "2", "-i", "{}"),
        Replies(
            re.compile(r".*>> Ontology '.*' is (consistent|inconsistent)\."),
            {"CONSISTENT": Answer.SAT, "INCONSISTENT": Answer.UNSAT}, re.compile(r"\{error\}.*")),
        None, scope=Scope(owl.LOGICS, owl.LOGICS, global_formulas=True), program="konclude"),
    "intuitrgc": Adapter(
        Syntax.FOF, (),
        Replies(
            re.compile(r"\+\+\+ RESULT: (Valid|CounterSatisfiable) \(in IPL\)"),
            {"VALID": Answer.UNSAT, "COUNTERSATISFIABLE": Answer.SAT}),
        None, scope=Scope((Logic.IPC,)), program="intuitrgc"),
}
