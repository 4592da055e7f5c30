"""Decides which answers to one formula are right."""

from dataclasses import dataclass, replace

from ..results.records import Answer, Run, Status


@dataclass(frozen=True)
class Evidence:
    """A checked model or a verified proof, and its path in the results folder."""

    answer: Answer
    path: str


def needs_evidence(runs: list[Run], expected: Answer) -> bool:
    return {Answer.SAT, Answer.UNSAT} <= {expected, *(run.answer for run in runs)}


def judge(runs: list[Run], expected: Answer, evidence: Evidence | None) -> list[Run]:
    """Evidence outranks the expected answer."""
    truth = evidence.answer if evidence else expected
    disputed = truth is Answer.NONE and needs_evidence(runs, expected)
    ground = f"refuted by {evidence.path}" if evidence else f"expected {truth.value}"

    def judged(run: Run) -> Run:
        if run.answer is Answer.NONE:
            return run
        if disputed:
            return replace(
                run, status=Status.DISPUTED, detail="answers differ; no checked model or proof")
        if truth in (Answer.NONE, run.answer):
            overruled = expected not in (Answer.NONE, truth)
            detail = f"the expected {expected.value} is {ground}" if overruled else ""
            return replace(run, status=Status.SOLVED, detail=detail)
        return replace(run, status=Status.WRONG, detail=ground)

    return [judged(run) for run in runs]
