"""Turns the text of `--solver` into something to run."""

import os
import re
import shlex
import shutil
from dataclasses import dataclass
from pathlib import Path

from ..common.console import UserError
from ..common.escape import printable
from ..results.logic import Logics, logic_options
from . import adapters

# Table 1 of the paper. `reach` leads because the paper's scatter plots compare all with it.
PAPER = (
    "reach=s5sat --encoding reach",
    "full=s5sat --encoding full",
    *(f"reach+{relation}=s5sat --encoding reach --{relation}"
      for relation in ("all", "conflicts", "boxes", "diamonds")),
)


@dataclass(frozen=True)
class Solver:
    label: str
    program: Path
    arguments: tuple[str, ...]
    adapter: adapters.Adapter

    def command(self, file: Path, flags: tuple[str, ...] = ()) -> list[str]:
        arguments = flags + self.arguments
        if not any("{}" in word for word in arguments):
            arguments += ("{}",)
        return [str(self.program), *(word.replace("{}", str(file)) for word in arguments)]

    def code(self) -> list[Path]:
        """The program and the files among its arguments, such as an interpreter's script."""
        return [self.program, *(Path(word) for word in self.arguments if os.path.isfile(word))]


def find_program(text: str, place: str) -> Path:
    text = os.path.expanduser(text)
    found = text if os.path.isfile(text) and os.access(text, os.X_OK) else shutil.which(text)
    if found:
        return Path(found).absolute()
    if os.path.isdir(text):
        raise UserError(f"{place}: '{text}' is a folder, not a program")
    if os.path.exists(text):
        raise UserError(f"{place}: '{text}' is not executable; try chmod +x")
    raise UserError(f"{place}: there is no program '{text}'")


def _peer(label: str, program: Path, peer: adapters.Adapter, place: str) -> Solver:
    if not peer.settings:
        return Solver(label, program, peer.arguments, peer)
    settings = program.resolve().parent / peer.settings
    if not settings.is_file():
        raise UserError(f"{place}: {settings} is missing; name the program where it was built")
    return Solver(label, program, ("-c", str(settings), *peer.arguments), peer)


def _parse(text: str, s5sat: Path, logic: Logics | None) -> Solver:
    place = f"--solver {shlex.quote(text)}"
    if text in adapters.PEERS:
        raise UserError(f"{place}: say where it is, as in {text}=PATH")
    label, equals, command = text.partition("=")
    if not equals or re.match(r"s5sat\s+-", text):
        label = command = text
    if not label.strip() or not command.strip():
        raise UserError(f"{place}: expected s5sat, PEER=PATH or LABEL=COMMAND")
    label = printable(label.strip())
    peer = adapters.PEERS.get(label.lower())
    if peer and peer.program and Path(command).name.lower() != peer.program:
        peer = None
    if peer:
        return _peer(label, find_program(command, place), peer, place)
    try:
        first, *rest = [command] if os.path.isfile(command) else shlex.split(command)
    except ValueError as error:
        raise UserError(f"{place}: {str(error).lower()}") from None
    program = s5sat if first == "s5sat" else find_program(first, place)
    if "s5sat" not in (label, Path(first).name):
        return Solver(label, program, tuple(rest), adapters.COMMAND)
    if any(word.partition("=")[0] == "--logic" for word in rest):
        raise UserError(f"{place}: all solvers share the logic, so give --logic to scripts/compare")
    return Solver(label, program, (*rest, *logic_options(logic)), adapters.S5SAT)


def parse_solvers(texts: list[str], s5sat: Path, logic: Logics | None) -> list[Solver]:
    # A file must have the agents that are named, but need not have any others.
    needed = ([own for _, own in logic.own] or [logic.usual]) if logic else []
    solvers: dict[str, Solver] = {}
    for text in texts:
        solver = _parse(text, s5sat, logic)
        scope = solver.adapter.scope
        if scope and (cause := scope.logic_obstacle(needed)):
            raise UserError(f"--solver {solver.label}: {cause}")
        if solvers.setdefault(solver.label, solver) is not solver:
            raise UserError(f"--solver: two solvers are labelled '{solver.label}'")
    return list(solvers.values())
