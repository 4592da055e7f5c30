"""The format of runs.csv."""

import csv
import io
import math
from collections.abc import Iterable
from pathlib import Path

from ..common.console import UserError
from ..common.escape import from_cell, to_cell
from ..common.files import read_text
from .plan import Plan
from .records import Answer, Name, Run, Status

HEADER = "family,file,solver,repeat,status,answer,wall_s,cpu_s,memory_mb,detail\n"


def format_runs(runs: Iterable[Run]) -> str:
    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerows(
        (to_cell(run.name.family), to_cell(run.name.file), to_cell(run.solver), run.repeat,
         run.status.value, run.answer.value, f"{run.wall:.6f}", f"{run.cpu:.6f}",
         f"{run.megabytes:.3f}", to_cell(run.detail))
        for run in runs)
    return text.getvalue()


def _parse(cells: list[str], plan: Plan) -> Run:
    if len(cells) != HEADER.count(",") + 1:
        raise ValueError(f"expected the columns {HEADER.strip()}")
    family, file, solver, repeat, status, answer, wall, cpu, memory, detail = map(from_cell, cells)
    run = Run(
        Name(family, file), solver, int(repeat), Status(status), Answer(answer), float(wall),
        float(cpu), float(memory), detail)
    if not all(0 <= number < math.inf for number in (run.wall, run.cpu, run.megabytes)):
        raise ValueError("a time or a size is out of range")
    if not (run.name in plan.files and solver in plan.solvers and 0 < run.repeat <= plan.repeat):
        raise ValueError("this run is no part of the comparison")
    return run


def read_runs(path: Path, plan: Plan) -> dict[Name, list[Run]]:
    if not path.exists():
        return {}
    # What follows the last line break was cut short by a crash; that run is made again.
    lines = read_text(path).split("\n")[:-1]
    if lines[:1] != [HEADER.strip()]:
        raise UserError(f"{path}:1: damaged: expected the header {HEADER.strip()}")
    runs: dict[Name, list[Run]] = {}
    for number, line in enumerate(lines[1:], 2):
        try:
            run = _parse(next(csv.reader([line])), plan)
            earlier = runs.setdefault(run.name, [])
            if any((run.solver, run.repeat) == (old.solver, old.repeat) for old in earlier):
                raise ValueError("this run is listed twice")
            earlier.append(run)
        except (ValueError, csv.Error) as error:
            raise UserError(f"{path}:{number}: damaged: {error}") from None
    return runs
