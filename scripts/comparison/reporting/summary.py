"""The figures of the tables, from the runs."""

from collections import Counter
from dataclasses import dataclass
from statistics import fmean, geometric_mean

from ..results.plan import Plan
from ..results.records import Limits, Name, Run, Status

# For each solver, in the user's order, the run that stands for each file; files are in one order.
Results = dict[str, list[Run]]


@dataclass(frozen=True)
class Score:
    """The means are over solved files, as in the paper, and None if there are none."""

    solver: str
    counts: Counter[Status]
    mean_seconds: float | None
    mean_megabytes: float | None
    par2: float
    ratio: float


def charged_seconds(run: Run, limits: Limits) -> float:
    # The floor is the resolution of runs.csv, and keeps logarithms finite.
    return max(run.wall, 1e-6) if run.status is Status.SOLVED else limits.seconds


def charged_megabytes(run: Run, limits: Limits) -> float:
    return max(run.megabytes, 1e-3) if run.status is Status.SOLVED else limits.megabytes


def _representative(repeats: list[Run], limits: Limits) -> Run:
    """The median by time, the slower of two; but one bad answer spoils them all."""
    for status in (Status.WRONG, Status.DISPUTED):
        for run in repeats:
            if run.status is status:
                return run
    return sorted(repeats, key=lambda run: charged_seconds(run, limits))[len(repeats) // 2]


def collect(plan: Plan, runs: dict[Name, list[Run]]) -> Results:
    """Leaves out files with runs still to make, so that all solvers face the same files."""
    complete = [runs[name] for name in sorted(runs) if plan.is_complete(len(runs[name]))]
    return {
        solver: [
            _representative([run for run in of_file if run.solver == solver], plan.limits)
            for of_file in complete]
        for solver in plan.solvers}


def by_family(results: Results) -> dict[str, Results]:
    families: dict[str, Results] = {}
    for solver, runs in results.items():
        for run in runs:
            families.setdefault(run.name.family, {}).setdefault(solver, []).append(run)
    return families


def scores(results: Results, limits: Limits) -> list[Score]:
    times = {
        solver: geometric_mean(charged_seconds(run, limits) for run in runs)
        for solver, runs in results.items()}
    baseline = next(iter(times.values()))

    def score(solver: str, runs: list[Run]) -> Score:
        solved = [run for run in runs if run.status is Status.SOLVED]
        penalty = 2 * limits.seconds * (len(runs) - len(solved))
        return Score(
            solver, Counter(run.status for run in runs),
            fmean(run.wall for run in solved) if solved else None,
            fmean(run.megabytes for run in solved) if solved else None,
            (sum(run.wall for run in solved) + penalty) / len(runs), times[solver] / baseline)

    return [score(solver, runs) for solver, runs in results.items()]
