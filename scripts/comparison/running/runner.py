"""Makes the runs that are still missing. One job takes one file through all the solvers."""

import tempfile
from concurrent.futures import ThreadPoolExecutor, as_completed
from pathlib import Path

from ..common.console import UserError
from ..common.files import move_file, write_text
from ..formulas.problems import Instance
from ..results.records import Answer, Name, Run, Status
from ..results.store import Store
from .conversion import Unconvertible, Workbench
from .evidence import find_model, find_proof
from .judge import Evidence, judge, needs_evidence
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
            bench = Workbench(
                instance, Path(scratch), self._s5sat, self._launcher, plan.limits, plan.logic)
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
            file = bench.file_for(solver.adapter)
        except Unconvertible as error:
            self._progress.note(f"compare: warning: {name}: {solver.label}: {error}")
            return Run(name, solver.label, repeat, Status.ERROR, Answer.NONE, 0, 0, 0, str(error))
        result = bench.timed(solver.command(file, bench.flags_for(solver.adapter)))
        if _stamp(solver) != self._stamps[solver.label]:
            raise UserError(f"{solver.program}: '{solver.label}' changed during the comparison")
        status, answer, detail = interpret(result, solver.adapter.replies)
        return Run(
            name, solver.label, repeat, status, answer, result.wall, result.cpu, result.megabytes,
            detail)

    def _place(self, name: Name, answer: Answer) -> Evidence:
        folder = "models" if answer is Answer.SAT else "proofs"
        return Evidence(answer, f"{folder}/{self._store.plan.files[name].sha256[:16]}.txt")

    def _evidence(self, name: Name) -> Evidence | None:
        places = (self._place(name, answer) for answer in (Answer.SAT, Answer.UNSAT))
        return next((place for place in places if (self._out / place.path).exists()), None)

    def _record(self, name: Name, runs: list[Run]) -> None:
        expected = self._store.plan.files[name].expected
        self._store.put(name, judge(runs, expected, self._evidence(name)))

    def _settle(self, name: Name, bench: Workbench) -> None:
        runs, expected = self._store.runs[name], self._store.plan.files[name].expected
        if needs_evidence(runs, expected) and not self._evidence(name):
            labels = {run.solver for run in runs if run.answer is Answer.SAT}
            if model := find_model([s for s in self._solvers if s.label in labels], bench):
                target = self._out / self._place(name, Answer.SAT).path
                write_text(target, f"c a model of {name}\n{model}")
            elif proof := find_proof(bench):
                move_file(proof, self._out / self._place(name, Answer.UNSAT).path)
            found = self._evidence(name)
            self._progress.note(f"compare: {name}: answers differ; " + (
                f"it is {found.answer.value}, as {self._out / found.path} shows" if found
                else "no model or proof passes the check"))
        self._record(name, runs)
