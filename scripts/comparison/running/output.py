"""Reads what a solver printed and how it ended."""

import os
import re
import signal
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path

from ..common.escape import printable
from ..results.records import ANSWER_WORDS, Answer, Status
from .launcher import Measurement


@dataclass(frozen=True)
class Replies:
    """Whole lines of a solver's output. A `complaint` voids any answer."""

    answer: re.Pattern[str]
    words: Mapping[str, Answer]
    complaint: re.Pattern[str] | None = None


S_LINE = Replies(re.compile(rf"s\s+({'|'.join(ANSWER_WORDS)})"), ANSWER_WORDS)

_REASONS = {"c reason: time limit": Status.TIMEOUT, "c reason: memory limit": Status.MEMOUT}


def lines(path: Path) -> Iterator[str]:
    with path.open(encoding="utf-8", errors="replace") as stream:
        for line in stream:
            yield line.strip()


def failure(result: Measurement) -> str:
    """Says how a command ended that did not do its job."""
    if result.ending == "unstarted":
        return f"cannot start: {os.strerror(result.code)}"
    if result.ending == "signal":
        cause = f"crash: signal {result.code} ({signal.strsignal(result.code)})"
    elif result.ending == "exit":
        cause = f"no answer: exit code {result.code}"
    else:
        return result.ending
    complaint = next(filter(None, lines(result.stderr)), "")
    return f"{cause}: {printable(complaint[:300])}" if complaint else cause


def interpret(result: Measurement, replies: Replies) -> tuple[Status, Answer, str]:
    """A run's status, answer and detail. Any answer is `solved` until it is judged."""
    if result.ending in ("timeout", "memout"):
        return Status(result.ending), Answer.NONE, ""
    if result.ending != "exit":
        return Status.ERROR, Answer.NONE, failure(result)
    answers = set()
    for line in lines(result.stdout):
        if line in _REASONS:
            return _REASONS[line], Answer.NONE, "the solver's own limit"
        if replies.complaint and replies.complaint.fullmatch(line):
            return Status.ERROR, Answer.NONE, f"no answer: {printable(line[:300])}"
        if match := replies.answer.fullmatch(line):
            answers.add(replies.words[match[1].upper()])
    if not answers:
        return Status.ERROR, Answer.NONE, failure(result)
    if Answer.NONE in answers:
        return Status.ERROR, Answer.NONE, "no answer: s UNKNOWN"
    if len(answers) > 1:
        return Status.ERROR, Answer.NONE, "no answer: both SAT and UNSAT were printed"
    return Status.SOLVED, answers.pop(), ""
