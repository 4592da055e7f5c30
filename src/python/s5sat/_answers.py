"""What a solver gives back. Later calls do not change these."""

from dataclasses import dataclass
from typing import Optional

from ._drawing import draw
from ._formula import Formula


@dataclass(frozen=True, repr=False)
class Model:
    """A Kripke model, which has been checked. In a notebook it draws itself.

    worlds       for each, the names of the atoms that are true in it; the actual world is first
    relations    for each agent, edges as pairs of indices into `worlds`. The agent's relation is
                 the least that has them, and is reflexive, symmetric, transitive and Euclidean as
                 far as its logic demands. It is None in S5 with one agent, where all worlds see
                 each other.
    logic        its name
    lower_bound  no model has fewer worlds; only `smallest_model` raises this above 1
    """

    worlds: list[set[str]]
    relations: Optional[dict[str, list[tuple[int, int]]]] = None
    logic: str = "S5"
    lower_bound: int = 1

    @property
    def minimal(self) -> bool:
        """Is it proved that no model has fewer worlds?"""
        return len(self.worlds) == self.lower_bound

    def __repr__(self) -> str:
        # Sorted, as the order of a set differs from run to run.
        worlds = ", ".join(
            "{" + ", ".join(map(repr, sorted(world))) + "}" if world else "set()"
            for world in self.worlds)
        relations = "" if self.relations is None else f", relations={self.relations}"
        logic = "" if self.logic == "S5" else f", logic={self.logic!r}"
        bound = "" if self.lower_bound == 1 else f", lower_bound={self.lower_bound}"
        return f"Model(worlds=[{worlds}]{relations}{logic}{bound})"

    def svg(self) -> str:
        """A picture of the first 24 worlds."""
        return draw(self.worlds, self.relations, self.logic)

    _repr_svg_ = svg


@dataclass(frozen=True)
class Suite:
    """A pairwise test suite, which has been checked.

    products     for each, the names of the atoms that it has
    pairs        how many the rules allow; each is in some product
    lower_bound  no suite has fewer products
    never        the features that no product can have
    always       those that each must have
    """

    products: list[set[str]]
    pairs: int
    lower_bound: int
    never: list[str]
    always: list[str]

    @property
    def minimal(self) -> bool:
        """Is it proved that no suite has fewer products?"""
        return len(self.products) == self.lower_bound


@dataclass(frozen=True)
class Statement:
    """Something that was added or assumed.

    is_global  it is about every world
    is_goal    it is a problem's goal, or a part of that, and so was denied
    """

    formula: Formula
    is_global: bool = False
    is_goal: bool = False

    def __str__(self) -> str:
        text = f"[*]({self.formula})" if self.is_global else str(self.formula)
        return f"|- {text}" if self.is_goal else text


@dataclass(frozen=True)
class Core:
    """Statements that are unsatisfiable together.

    minimal  it is proved that none of them can be left out
    """

    statements: list[Statement]
    minimal: bool

    def __str__(self) -> str:
        return "\n".join(map(str, self.statements))


@dataclass(frozen=True)
class Logics:
    """Where a goal follows.

    follows  for each modal logic from K to S5: does it? None if a limit came first
    weakest  the logics in which it does, and in no weaker one
    """

    follows: dict[str, Optional[bool]]
    weakest: list[str]


@dataclass(frozen=True)
class Verification:
    """The verdict on a proof. It is true in an `if` just when the proof is right.

    cause  if it is not: which line fails, and why
    """

    verified: bool
    cause: str = ""

    def __bool__(self) -> bool:
        return self.verified
