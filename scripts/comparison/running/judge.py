"""Decides which answers to one formula are right."""

from dataclasses import replace

from ..results.records import Answer, Run, Status


def needs_evidence(runs: list[Run], expected: Answer) -> bool:
    """Whether a model would change a status. It would not if SAT is expected anyway."""
    claims = {expected, *(run.answer for run in runs)}
    return expected is not Answer.SAT and {Answer.SAT, Answer.UNSAT} <= claims


def judge(runs: list[Run], expected: Answer, proof: str | None) -> list[Run]:
    """`proof` names a checked model, if there is one; it outranks the expected answer."""
    truth = Answer.SAT if proof else expected
    disputed = truth is Answer.NONE and needs_evidence(runs, expected)

    def judged(run: Run) -> Run:
        if run.answer is Answer.NONE:
            return run
        if disputed:
            return replace(run, status=Status.DISPUTED, detail="answers differ; no checked model")
        if truth in (Answer.NONE, run.answer):
            overruled = f"the expected UNSAT is refuted by {proof}"
            detail = overruled if proof and expected is Answer.UNSAT else ""
            return replace(run, status=Status.SOLVED, detail=detail)
        detail = f"refuted by {proof}" if proof else f"expected {truth.value}"
        return replace(run, status=Status.WRONG, detail=detail)

    return [judged(run) for run in runs]
