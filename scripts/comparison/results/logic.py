"""The logics that s5sat decides, and the text of `--logic`."""

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from enum import Enum

QUOTED = r'"(?:[^"\\]|\\.)*"'

# What a frame with the first axioms has too. In this order, one pass finds it all.
_CONSEQUENCES = (("b5", "4"), ("b4", "5"), ("db4", "t"), ("t5", "b4"), ("t", "d"))


def _closure(axioms: str) -> frozenset[str]:
    found = set(axioms)
    for premises, consequences in _CONSEQUENCES:
        if found.issuperset(premises):
            found.update(consequences)
    return frozenset(found)


class Logic(Enum):
    """The value lists the axioms that a modal logic adds to K."""

    K = ""
    D = "d"
    T = "t"
    KB = "b"
    KDB = "db"
    B = "tb"
    K4 = "4"
    KD4 = "d4"
    S4 = "t4"
    K5 = "5"
    KD5 = "d5"
    K45 = "45"
    KD45 = "d45"
    KB5 = "b4"
    S5 = "t5"
    IPC = None

    @property
    def axioms(self) -> str:
        return self.value or ""

    @property
    def theorems(self) -> frozenset[str]:
        """Those of d, t, b, 4 and 5 that follow from the axioms."""
        return _closure(self.axioms)


MODAL = tuple(logic for logic in Logic if logic is not Logic.IPC)

_NAMES = {**{logic.name.lower(): logic for logic in Logic}, "int": Logic.IPC}


def listed(logics: Iterable[Logic]) -> str:
    return ", ".join(logic.name for logic in logics)


def _logic_named(name: str) -> Logic:
    lower = name.strip().lower()
    if lower in _NAMES:
        return _NAMES[lower]
    # A list cannot start with B, as the logic of that name has axiom T too.
    if re.fullmatch("[kdt][dtb45]*", lower):
        return next(logic for logic in MODAL if logic.theorems == _closure(lower.lstrip("k")))
    raise ValueError(f"'{name}' is none of {listed(Logic)}")


def quoted(agent: str) -> str:
    return agent if re.fullmatch(r"\w+", agent) else '"' + re.sub(r'["\\]', r"\\\g<0>", agent) + '"'


def unquoted(agent: str) -> str:
    return re.sub(r"\\(.)", r"\1", agent[1:-1]) if agent.startswith('"') else agent


@dataclass(frozen=True)
class Logics:
    """The agents in `own`, sorted by name, have their own logic, and all others the `usual` one."""

    usual: Logic = Logic.S5
    own: tuple[tuple[str, Logic], ...] = ()

    def of(self, agent: str) -> Logic:
        return dict(self.own).get(agent, self.usual)

    def _text(self, case: Callable[[str], str]) -> str:
        own = (f",{quoted(agent)}={case(logic.name)}" for agent, logic in self.own)
        return case(self.usual.name) + "".join(own)

    @property
    def name(self) -> str:
        """As in `S5,Bob=KD45`."""
        return self._text(str.upper)

    @property
    def option(self) -> str:
        """As in `s5,Bob=kd45`."""
        return self._text(str.lower)


def parse_logics(text: str) -> Logics:
    """Raises ValueError, with a message for the user."""
    entry = re.compile(rf',\s*({QUOTED}|[^,="\s][^,="]*?)\s*=([^,]+)')
    first = text.partition(",")[0]
    rest = text.removeprefix(first)
    if "=" in first or entry.sub("", rest) or not text.isprintable():
        raise ValueError(f"{text!r} is not a logic and then any agents' own, as in s5,bob=kd45")
    usual = _logic_named(first)
    own = [(unquoted(agent), _logic_named(name)) for agent, name in entry.findall(rest)]
    if own and Logic.IPC in (usual, *dict(own).values()):
        raise ValueError("IPC has no agents")
    if len(dict(own)) < len(own):
        raise ValueError(f"'{text}' gives an agent a logic twice")
    return Logics(usual, tuple(sorted(own)))


def logic_options(logics: Logics | None) -> tuple[str, ...]:
    """For s5sat. None leaves each file its own logic, which `--logic=s5` would not."""
    return (f"--logic={logics.option}",) if logics else ()
