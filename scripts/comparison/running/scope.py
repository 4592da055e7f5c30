"""Which problems a peer decides. Given another, it would answer a different question."""

from collections.abc import Iterable
from dataclasses import dataclass

from ..results.logic import MODAL, Logic, listed
from .plain import Plain


@dataclass(frozen=True)
class Scope:
    """`with_agents` are the logics that an agent may have if there are several."""

    logics: tuple[Logic, ...] = (Logic.S5,)
    with_agents: tuple[Logic, ...] = ()
    global_formulas: bool = False

    def logic_obstacle(self, needed: Iterable[Logic]) -> str | None:
        known = "modal logics" if self.logics == MODAL else listed(self.logics)
        for logic in needed:
            if logic not in self.logics:
                return f"it is run only in {known}, not in {logic.name}"
        return None

    def obstacle(self, problem: Plain) -> str | None:
        if cause := self.logic_obstacle(problem.logics):
            return cause
        for logic in problem.logics:
            if len(problem.agents) > 1 and logic not in self.with_agents:
                return f"it takes one agent in {logic.name}, not {len(problem.agents)}"
        if problem.has_global and not self.global_formulas:
            return "it cannot be told what holds in all worlds"
        return None
