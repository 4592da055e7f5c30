"""The results folder. Each shard writes a folder of its own below it, so jobs share no file."""

import fcntl
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from pathlib import Path

from ..common.console import UserError
from ..common.files import write_text
from .plan import Plan, obstacle, read_plan, write_plan
from .records import Name, Run, Status
from .rows import HEADER, format_runs, read_runs

MANIFEST = "comparison.json"
RUNS = "runs.csv"


@dataclass(frozen=True)
class Shard:
    index: int
    count: int


class Store:
    """The runs so far. Every change is in runs.csv before `put` returns."""

    def __init__(self, folder: Path, plan: Plan, runs: dict[Name, list[Run]]) -> None:
        self.plan = plan
        self.runs = runs
        self._path = folder / RUNS
        self._lock = threading.Lock()
        write_plan(folder / MANIFEST, plan)
        self._rewrite()

    def put(self, name: Name, runs: list[Run]) -> None:
        """Sets all the runs of one file; a new answer may have changed the others' status."""
        with self._lock:
            old, self.runs[name] = self.runs[name], runs
            if runs[:len(old)] != old:
                self._rewrite()
            elif len(runs) > len(old):
                with self._path.open("a", encoding="utf-8") as stream:
                    stream.write(format_runs(runs[len(old):]))

    def _rewrite(self) -> None:
        write_text(self._path, HEADER + "".join(map(format_runs, self.runs.values())))


def _stored_plans(out: Path) -> dict[Path, Plan]:
    paths = [out / MANIFEST, *sorted(out.glob(f"shards/*/{MANIFEST}"))]
    return {path.parent: read_plan(path) for path in paths if path.exists()}


def stored_names(out: Path) -> set[Name]:
    return {name for plan in _stored_plans(out).values() for name in plan.files}


def stored_plan(out: Path) -> Plan:
    """The plan of the results in `out`: the largest, if it has grown."""
    plans = _stored_plans(out).values()
    if not plans:
        raise UserError(f"{out}: there are no results here ({MANIFEST} is missing)")
    return max(plans, key=lambda plan: plan.repeat * len(plan.solvers) * len(plan.files))


def _progress(runs: list[Run]) -> tuple[int, int]:
    """A shard may settle a dispute after its runs were merged."""
    return len(runs), sum(run.status is not Status.DISPUTED for run in runs)


@contextmanager
def _locked(folder: Path) -> Iterator[None]:
    folder.mkdir(parents=True, exist_ok=True)
    with (folder / ".lock").open("w") as lock:
        try:
            fcntl.flock(lock, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except BlockingIOError:
            raise UserError(f"{folder}: another comparison is writing here") from None
        except OSError:
            pass  # Some cluster file systems have no locks.
        yield


@contextmanager
def open_store(out: Path, plan: Plan, shard: Shard | None = None) -> Iterator[Store]:
    """Gathers the earlier runs, from all shards, of the files that fall to this call."""
    folder, names = out, list(plan.files)
    if shard:
        folder = out / "shards" / f"{shard.index}-of-{shard.count}"
        names = names[shard.index - 1::shard.count]
    with _locked(folder):
        if (folder / RUNS).exists() and not (folder / MANIFEST).exists():
            raise UserError(f"{folder}: {RUNS} is here without {MANIFEST}; choose another --out")
        runs: dict[Name, list[Run]] = {name: [] for name in names}
        machines: set[str] = set()
        for source, stored in _stored_plans(out).items():
            if cause := obstacle(stored, plan):
                raise UserError(f"{source}: cannot mix results: {cause}; choose another --out")
            machines.update(stored.machines)
            # A file's runs are judged together, so they all come from one source.
            for name, found in read_runs(source / RUNS, stored).items():
                if name in runs and _progress(found) > _progress(runs[name]):
                    runs[name] = found
        if not all(plan.is_complete(len(found)) for found in runs.values()):
            machines.update(plan.machines)
        yield Store(folder, replace(plan, machines=tuple(sorted(machines))), runs)
