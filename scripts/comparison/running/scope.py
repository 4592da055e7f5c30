"""Which problems a peer decides. Given another, it would answer a different question."""

from dataclasses import dataclass

from ..results.logic import Logic, listed
from .plain import Plain


@dataclass(frozen=True)
class Scope:
    """`with_agents` are the logics in which there may be several."""

    logics: tuple[Logic, ...] = (Logic.S5,)
    with_agents: tuple[Logic, ...] = ()
    global_formulas: bool = False

    def logic_obstacle(self, logic: Logic) -> str | None:
        if logic in self.logics:
            return None
        return f"it is run only in {listed(self.logics)}, not in {logic.name}"

    def obstacle(self, problem: Plain) -> str | None:
        if cause := self.logic_obstacle(problem.logic):
            return cause
        if len(problem.agents) > 1 and problem.logic not in self.with_agents:
            return f"it takes one agent in {problem.logic.name}, not {len(problem.agents)}"
        if problem.has_global and not self.global_formulas:
            return "it cannot be told what holds in all worlds"
        return None
