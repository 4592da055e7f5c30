"""The logics that s5sat decides."""

from collections.abc import Iterable
from enum import Enum


class Logic(Enum):
    """The value is the name that `s5sat --logic` takes."""

    S5 = "s5"
    KD45 = "kd45"
    K45 = "k45"
    S4 = "s4"
    KD4 = "kd4"
    K4 = "k4"
    T = "t"
    D = "d"
    K = "k"


_NAMES = {**{logic.value: logic for logic in Logic}, "kt": Logic.T, "kd": Logic.D}


def logic_named(name: str) -> Logic | None:
    return _NAMES.get(name.lower())


def listed(logics: Iterable[Logic]) -> str:
    return ", ".join(logic.name for logic in logics)


def logic_options(logic: Logic | None) -> tuple[str, ...]:
    """For s5sat. None leaves each file its own logic, which `--logic=s5` would not."""
    return (f"--logic={logic.value}",) if logic else ()
