"""Makes the runs that are still missing. One job takes one file through all the solvers."""

import tempfile
from concurrent.futures import ThreadPoolExecutor, as_completed
from pathlib import Path

from ..common.console import UserError
from ..common.files import write_text
from ..formulas.problems import Instance
from ..results.records import Answer, Name, Run, Status
from ..results.store import Store
from .conversion import Unconvertible, Workbench
from .evidence import find_model
from .judge import judge, needs_evidence
from .launcher import Launcher
from .output import interpret
from .progress import Progress
from .solvers import Solver


def _stamp(solver: Solver) -> list[int]:
    return [path.stat().st_mtime_ns for path in solver.code()]


class Runner:
    def __init__(
            self, solvers: list[Solver], s5sat: Path, launcher: Launcher, store: Store,
            out: Path) -> None:
        self._solvers = solvers
        self._s5sat = s5sat
        self._launcher = launcher
        self._store = store
        self._out = out
        self._stamps = {solver.label: _stamp(solver) for solver in solvers}
        self._progress = Progress(
            sum(map(len, store.runs.values())), len(store.runs) * len(solvers) * store.plan.repeat)

    def run(self, instances: dict[Name, Instance], jobs: int) -> None:
        pool = ThreadPoolExecutor(jobs)
        try:
            futures = [
                pool.submit(self._finish, name, instances[name]) for name in self._store.runs]
            for future in as_completed(futures):
                future.result()
        finally:
            self._launcher.stop()
            pool.shutdown(cancel_futures=True)
            self._progress.clear()

    def _finish(self, name: Name, instance: Instance) -> None:
        plan = self._store.plan
        done = {(run.solver, run.repeat) for run in self._store.runs[name]}
        with tempfile.TemporaryDirectory(prefix="s5sat-compare-") as scratch:
            bench = Workbench(instance, Path(scratch), self._s5sat, self._launcher, plan.limits)
            # Solvers take turns, so that a slow spell of the machine falls on all alike.
            for repeat in range(1, plan.repeat + 1):
                for solver in self._solvers:
                    if (solver.label, repeat) not in done:
                        run = self._measure(name, solver, repeat, bench)
                        self._record(name, [*self._store.runs[name], run])
                        self._progress.count(run)
            self._settle(name, bench)

    def _measure(self, name: Name, solver: Solver, repeat: int, bench: Workbench) -> Run:
        try:
            file = bench.file(solver.adapter.syntax)
        except Unconvertible as error:
            self._progress.note(f"compare: warning: {name}: {error}")
            return Run(name, solver.label, repeat, Status.ERROR, Answer.NONE, 0, 0, 0, str(error))
        result = bench.timed(solver.command(file))
        if _stamp(solver) != self._stamps[solver.label]:
            raise UserError(f"{solver.program}: '{solver.label}' changed during the comparison")
        status, answer, detail = interpret(result, solver.adapter.answer_line)
        return Run(
            name, solver.label, repeat, status, answer, result.wall, result.cpu, result.megabytes,
            detail)

    def _model_path(self, name: Name) -> str:
        return f"models/{self._store.plan.files[name].sha256[:16]}.txt"

    def _record(self, name: Name, runs: list[Run]) -> None:
        model = self._model_path(name)
        proof = model if (self._out / model).exists() else None
        self._store.put(name, judge(runs, self._store.plan.files[name].expected, proof))

    def _settle(self, name: Name, bench: Workbench) -> None:
        runs, expected = self._store.runs[name], self._store.plan.files[name].expected
        target = self._out / self._model_path(name)
        if needs_evidence(runs, expected) and not target.exists():
            labels = {run.solver for run in runs if run.answer is Answer.SAT}
            model = find_model([s for s in self._solvers if s.label in labels], bench)
            if model:
                write_text(target, f"c a model of {name}\n{model}")
            outcome = f"it is SAT, as {target} shows" if model else "no model passes the check"
            self._progress.note(f"compare: {name}: answers differ; {outcome}")
        self._record(name, runs)
