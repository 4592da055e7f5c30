"""The plain data that the other modules pass around."""

from dataclasses import dataclass
from enum import Enum


class Answer(Enum):
    SAT = "SAT"
    UNSAT = "UNSAT"
    NONE = ""


ANSWER_WORDS = {
    "SATISFIABLE": Answer.SAT, "SAT": Answer.SAT, "INVALID": Answer.SAT,
    "UNSATISFIABLE": Answer.UNSAT, "UNSAT": Answer.UNSAT, "VALID": Answer.UNSAT,
    "UNKNOWN": Answer.NONE,
}


class Status(Enum):
    SOLVED = "solved"
    WRONG = "wrong"
    DISPUTED = "disputed"
    TIMEOUT = "timeout"
    MEMOUT = "memout"
    ERROR = "error"


@dataclass(frozen=True)
class Limits:
    seconds: float
    megabytes: float

    def __str__(self) -> str:
        return f"{self.seconds:g} s and {self.megabytes:g} MB"


@dataclass(frozen=True, order=True)
class Name:
    """How results refer to a formula, wherever its file lies."""

    family: str
    file: str

    def __str__(self) -> str:
        return f"{self.family}/{self.file}"


@dataclass(frozen=True)
class Run:
    """One row of runs.csv."""

    name: Name
    solver: str
    repeat: int
    status: Status
    answer: Answer
    wall: float
    cpu: float
    megabytes: float
    detail: str
