"""Describes the solvers and the machine, so that a report says what was measured."""

import os
import platform
import re
import shlex
import tempfile
from pathlib import Path

from ..common.console import UserError
from ..common.escape import printable
from ..common.files import digest, read_text
from ..results.logic import Logics, quoted
from ..results.plan import SolverFacts
from ..results.records import Limits
from .adapters import S5SAT
from .launcher import Launcher
from .output import failure, lines
from .solvers import Solver

_PROBE_LIMITS = Limits(30, 4096)


def s5sat_version(program: Path, launcher: Launcher) -> str:
    with tempfile.TemporaryDirectory() as scratch:
        result = launcher.run([program, "--version"], _PROBE_LIMITS, Path(scratch))
        if not result.succeeded:
            raise UserError(f"{program} --version: {failure(result)}")
        return printable(", ".join(filter(None, lines(result.stdout))))


def _try_options(solver: Solver, launcher: Launcher, logic: Logics) -> None:
    """A mistyped option should cost one message, not a night of failed runs."""
    with tempfile.TemporaryDirectory() as scratch:
        file = Path(scratch, "formula")
        boxes = "".join(f"[{quoted(agent)}]" for agent, _ in logic.own)
        file.write_text(f"{boxes}p1\n", encoding="utf-8")
        result = launcher.run(solver.command(file), _PROBE_LIMITS, Path(scratch))
        complaint = next(lines(result.stderr), "")
        # With --format, the complaint may be about our little file instead. One about an option
        # that does not suit the logic names the file too.
        about_file = str(file) in complaint and "needs S5" not in complaint
        if (result.ending, result.code) == ("exit", 1) and not about_file:
            complaint = complaint.replace(f"{file}: ", "")
            raise UserError(f"--solver {solver.label}: {complaint or failure(result)}")


def describe_solver(solver: Solver, launcher: Launcher, logic: Logics) -> SolverFacts:
    version = ""
    if solver.adapter is S5SAT:
        version = s5sat_version(solver.program, launcher)
        _try_options(solver, launcher, logic)
    return SolverFacts(
        printable(str(solver.program)), printable(shlex.join(solver.arguments)),
        digest(*solver.code()), version)


def describe_machine(jobs: int) -> str:
    model = re.search(r"^model name\s*:\s*(.+)", read_text(Path("/proc/cpuinfo")), re.MULTILINE)
    gigabytes = os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE") / 2**30
    return (
        f"{model[1] if model else platform.machine()}, {os.cpu_count()} logical cores, "
        f"{gigabytes:.0f} GB, {platform.system()} {platform.release()}, --jobs {jobs}")
