"""Gives each solver a file that it can read, converted outside the timed run."""

import re
from collections.abc import Sequence
from pathlib import Path

from ..common.files import read_text
from ..formulas.problems import Instance
from ..results.records import Limits
from .adapters import Syntax
from .launcher import Launcher, Measurement
from .output import failure

# In this order: `<->` holds `->`.
_CEGARBOX = (
    ("[r1]", "[]"), ("<r1>", "<>"), ("<->", "<=>"), ("->", "=>"), ("true", "$true"),
    ("false", "$false"))


class Unconvertible(Exception):
    pass


def to_cegarbox(intohylo: str) -> str:
    text = re.sub(r"\Abegin|end\Z", "", intohylo.strip()).replace("\n", " ").strip()
    for old, new in _CEGARBOX:
        text = text.replace(old, new)
    return text + "\n"


def without_constants(intohylo: str) -> str:
    """S52SAT mishandles them. Any atom will do in their place."""
    found = re.search(r"p\d+", intohylo)
    atom = found[0] if found else "p1"
    return intohylo.replace("true", f"({atom} | ~{atom})").replace("false", f"({atom} & ~{atom})")


_FROM_INTOHYLO = {Syntax.CEGARBOX: to_cegarbox, Syntax.WITHOUT_CONSTANTS: without_constants}


class Workbench:
    """One formula, its conversions, and a scratch folder for the commands run on it."""

    def __init__(
            self, instance: Instance, scratch: Path, s5sat: Path, launcher: Launcher,
            limits: Limits) -> None:
        self.scratch = scratch
        self.s5sat = s5sat
        self._launcher = launcher
        self._limits = limits
        self._instance = instance
        self._files: dict[Syntax, Path] = {}
        self._failure = ""

    def timed(self, command: Sequence[str | Path]) -> Measurement:
        return self._launcher.run(command, self._limits, self.scratch)

    def untimed(self, command: Sequence[str | Path]) -> Measurement:
        """Tight limits for the solvers must not starve converting and checking."""
        limits = Limits(max(2 * self._limits.seconds, 30), max(self._limits.megabytes, 4096))
        return self._launcher.run(command, limits, self.scratch)

    def file(self, syntax: Syntax) -> Path:
        if syntax is Syntax.ORIGINAL:
            # One problem of several is cut out for s5sat too, or it alone would read them all.
            whole = self._instance.problem is None
            return self._instance.path if whole else self.file(Syntax.INTOHYLO)
        if syntax not in self._files:
            target = self.scratch / f"formula.{syntax.name.lower()}"
            if rewrite := _FROM_INTOHYLO.get(syntax):
                target.write_text(rewrite(read_text(self.file(Syntax.INTOHYLO))))
            else:
                self._convert(target)
            self._files[syntax] = target
        return self._files[syntax]

    def _convert(self, target: Path) -> None:
        if not self._failure:
            path, problem = self._instance.path, self._instance.problem
            choice = [] if problem is None else [f"--problem={problem}"]
            result = self.untimed(
                [self.s5sat, "convert", "--to", "intohylo", *choice, path, "-o", target])
            if result.succeeded:
                return
            self._failure = "not converted: " + failure(result).removeprefix("no answer: ")
        raise Unconvertible(self._failure)
