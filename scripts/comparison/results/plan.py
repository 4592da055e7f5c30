"""What a comparison consists of, and its stored form, comparison.json."""

import json
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any, TypeVar

from ..common.console import UserError
from ..common.escape import printable
from ..common.files import read_text, write_text
from .logic import Logics, parse_logics
from .records import Answer, Limits, Name

# Raise this when the folder changes in a way that older readers would misread, and go on
# reading every earlier format: tests/scripts/stored/ keeps an example of each.
FORMAT = 3

_FORMAT_2_LOGICS = ("s5", "kd45", "k45", "s4", "kd4", "k4", "t", "d", "k")

_T = TypeVar("_T")


@dataclass(frozen=True)
class SolverFacts:
    program: str
    arguments: str
    sha256: str
    version: str


@dataclass(frozen=True)
class FileFacts:
    sha256: str
    expected: Answer


@dataclass(frozen=True)
class Plan:
    """`solvers` is in the user's order. `machines` lists every set-up that made runs.

    Without a `logic`, each file is solved in its own, or else in S5.
    """

    limits: Limits
    repeat: int
    solvers: dict[str, SolverFacts]
    files: dict[Name, FileFacts]
    command: str
    tools: str
    machines: tuple[str, ...]
    logic: Logics | None

    def is_complete(self, runs_of_a_file: int) -> bool:
        return runs_of_a_file == self.repeat * len(self.solvers)


def obstacle(stored: Plan, plan: Plan) -> str | None:
    """Why runs made for `stored` cannot count for `plan`, which may only have grown."""
    if stored.logic != plan.logic:
        option = f"--logic {stored.logic.option}" if stored.logic else "no --logic"
        return f"its runs had {option}"
    if stored.limits != plan.limits:
        return f"its runs had limits of {stored.limits}, not {plan.limits}"
    if stored.repeat > plan.repeat:
        return f"its runs had --repeat {stored.repeat}"
    for label, old in stored.solvers.items():
        if label not in plan.solvers:
            return f"it has the solver '{label}', which is now left out"
        if old.arguments != plan.solvers[label].arguments:
            return f"its runs of '{label}' had other options ({old.arguments or 'none'})"
        if old.sha256 != plan.solvers[label].sha256:
            return f"its runs of '{label}' were made with another binary"
    for name, facts in stored.files.items():
        if name not in plan.files:
            return f"it has the file '{name}', which is now left out"
        if facts.sha256 != plan.files[name].sha256:
            return f"the file '{name}' has changed since"
    return None


def _header(logic: Logics | None) -> dict[str, int | str]:
    """Later formats only add logics, so the oldest that will do lets earlier releases open it."""
    if not logic:
        return {"format": 1}
    return {"format": 2 if logic.option in _FORMAT_2_LOGICS else FORMAT, "logic": logic.option}


def write_plan(path: Path, plan: Plan) -> None:
    data = {
        **_header(plan.logic),
        "command": plan.command,
        "tools": plan.tools,
        "machines": plan.machines,
        "limits": asdict(plan.limits),
        "repeat": plan.repeat,
        "solvers": [{"label": label, **asdict(facts)} for label, facts in plan.solvers.items()],
        "files": [
            {**asdict(name), "sha256": facts.sha256, "expected": facts.expected.value}
            for name, facts in plan.files.items()],
    }
    write_text(path, json.dumps(data, indent=1, ensure_ascii=False) + "\n")


def _field(data: Any, key: str, kind: type[_T]) -> _T:
    value = data.get(key) if isinstance(data, dict) else None
    if not isinstance(value, kind):
        raise ValueError(f"'{key}' is missing or of the wrong type")
    return value


def _texts(data: Any, *keys: str) -> list[str]:
    return [printable(_field(data, key, str)) for key in keys]


def _decode(data: Any) -> Plan:
    limits = _field(data, "limits", dict)
    plan = Plan(
        Limits(_field(limits, "seconds", float), _field(limits, "megabytes", float)),
        _field(data, "repeat", int),
        {_texts(item, "label")[0]:
            SolverFacts(*_texts(item, "program", "arguments", "sha256", "version"))
         for item in _field(data, "solvers", list)},
        {Name(*_texts(item, "family", "file")):
            FileFacts(_field(item, "sha256", str), Answer(_field(item, "expected", str)))
         for item in _field(data, "files", list)},
        _field(data, "command", str),
        _field(data, "tools", str),
        tuple(map(str, _field(data, "machines", list))),
        parse_logics(_field(data, "logic", str)) if data["format"] >= 2 else None)
    if not (plan.solvers and plan.limits.seconds > 0 and plan.limits.megabytes > 0):
        raise ValueError("it needs a solver, and limits above 0")
    return plan


def read_plan(path: Path) -> Plan:
    try:
        data = json.loads(read_text(path))
        if _field(data, "format", int) > FORMAT:
            raise UserError(f"{path}: format {data['format']} needs a newer release of s5sat")
        return _decode(data)
    except ValueError as error:
        raise UserError(f"{path}: damaged: {error}") from None
