"""Gives each solver a file that it can read, converted outside the timed run."""

import re
from collections.abc import Sequence
from pathlib import Path

from ..common.files import read_text
from ..formulas.problems import Instance
from ..results.logic import Logic, Logics, logic_options
from ..results.records import Limits
from .adapters import Adapter, Syntax
from .ksp import to_ksp
from .launcher import Launcher, Measurement
from .output import failure
from .owl import to_owl
from .plain import Plain, read_plain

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


def to_intuit(tptp: str) -> str:
    """intuitRGC reads no quoted atom, and none called `fof`. Others start in lower case."""
    names: dict[str, str] = {}
    return re.sub(
        r"'(?:[^'\\]|\\.)*'|\bfof\b(?!\()",
        lambda atom: names.setdefault(atom[0], f"Q{len(names) + 1}"), tptp)


# The format that s5sat converts to, and what rewrites its text.
_REWRITTEN = {
    Syntax.CEGARBOX: ("intohylo", to_cegarbox),
    Syntax.WITHOUT_CONSTANTS: ("intohylo", without_constants),
    Syntax.FOF: ("tptp", to_intuit),
}
_FROM_PLAIN = {Syntax.KSP: to_ksp, Syntax.OFN: to_owl}


class Workbench:
    """One formula, its conversions, and a scratch folder for the commands run on it."""

    def __init__(
            self, instance: Instance, scratch: Path, s5sat: Path, launcher: Launcher,
            limits: Limits, logic: Logics | None) -> None:
        self.scratch = scratch
        self.s5sat = s5sat
        self.logic = logic
        self._launcher = launcher
        self._limits = limits
        self._instance = instance
        self._read: Plain | None = None
        self._failures: dict[str, str | None] = {}  # By format, for each that was tried.

    def timed(self, command: Sequence[str | Path]) -> Measurement:
        return self._launcher.run(command, self._limits, self.scratch)

    def untimed(self, command: Sequence[str | Path]) -> Measurement:
        """Tight limits for the solvers must not starve converting and checking."""
        limits = Limits(max(2 * self._limits.seconds, 30), max(self._limits.megabytes, 4096))
        return self._launcher.run(command, limits, self.scratch)

    def call_s5sat(self, *arguments: str | Path) -> Measurement:
        return self.untimed([self.s5sat, *arguments, *logic_options(self.logic)])

    def file_for(self, adapter: Adapter) -> Path:
        # InToHyLo names no logic, so nothing later would notice a problem that is out of scope.
        if adapter.scope and (cause := adapter.scope.obstacle(self._plain)):
            raise Unconvertible(f"unsupported: {cause}")
        return self._file(adapter.syntax)

    def flags_for(self, adapter: Adapter) -> tuple[str, ...]:
        axioms = self._plain.logics[0].axioms if adapter.axiom_flags else ""
        return tuple(f"-{axiom}" for axiom in axioms)

    @property
    def _plain(self) -> Plain:
        if self._read is None:
            self._read = read_plain(read_text(self._convert("plain")))
        return self._read

    def _file(self, syntax: Syntax) -> Path:
        if syntax is Syntax.ORIGINAL and self._instance.problem is None:
            return self._instance.path
        # One problem of several is cut out for s5sat too, or it alone would read them all.
        if syntax in (Syntax.ORIGINAL, Syntax.INTOHYLO):
            return self._convert("plain" if self.logic == Logics(Logic.IPC) else "intohylo")
        target = self.scratch / f"formula.{syntax.name.lower()}"
        if not target.exists():
            if write := _FROM_PLAIN.get(syntax):
                target.write_text(write(self._plain))
            else:
                source, rewrite = _REWRITTEN[syntax]
                target.write_text(rewrite(read_text(self._convert(source))))
        return target

    def _convert(self, to: str) -> Path:
        target = self.scratch / f"formula.{to}"
        if to not in self._failures:
            path, problem = self._instance.path, self._instance.problem
            choice = [] if problem is None else [f"--problem={problem}"]
            result = self.call_s5sat("convert", "--to", to, *choice, path, "-o", target)
            self._failures[to] = None if result.succeeded else failure(result)
        if cause := self._failures[to]:
            raise Unconvertible("not converted: " + cause.removeprefix("no answer: "))
        return target
