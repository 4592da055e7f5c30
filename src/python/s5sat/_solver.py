"""A knowledge base, and the questions that it answers."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NoReturn, Optional, Union

from . import _core
from ._answers import Core, Logics, Model, Statement, Suite, Verification
from ._errors import Error, LimitReached, encoded
from ._formula import Formula, Operand, agent_name, home_of, listed, unwrap, wrap
from ._problem import Problem


class Solver:
    """A knowledge base that only grows, and keeps what it learns from one question to the next.

    `logic` is any that --logic takes, such as "kd45", "s5,bob=kd45" or "ipc".

    A question may have `assumptions`, which hold in the actual world for that call, and a
    `time_limit` in seconds. While it is at work other threads run, and Ctrl-C ends it. Those
    threads get an Error from this solver and its formulas, except from `interrupt`.
    """

    def __init__(self, logic: str = "s5") -> None:
        self._session = _core.Session.open(encoded(logic, "a logic"), None)
        self._logic = self._session.logic()

    @property
    def logic(self) -> str:
        """Its name, such as "KD45"."""
        return self._logic

    def atom(self, name: str) -> Formula:
        """The atom of that name, which is any text without control characters."""
        return wrap(self._session, self._session.atom(encoded(name, "an atom's name")))

    def parse(self, text: str) -> Formula:
        """Plain text such as "[](p -> q) & <ann>p" as a formula. Nothing is added."""
        encoded(text, "the text")
        return wrap(self._session, unwrap(self._session, text))

    def copy(self, formula: Formula) -> Formula:
        """A formula of any solver, as one of this."""
        if not isinstance(formula, Formula):
            return wrap(self._session, unwrap(self._session, formula))
        return wrap(self._session, self._session.copy(formula._session, formula._handle))

    def add(self, formula: Union[Operand, Problem]) -> None:
        """From now on, it holds in the actual world.

        Text may have several formulas, and [*] before those that hold in all worlds.
        The goal of a Problem is denied, so False from `solve` then means valid.
        """
        if isinstance(formula, str):
            self._add_text(formula, False)
        elif isinstance(formula, Problem):
            self._session.add_problem(formula._read)
        else:
            self._session.add(unwrap(self._session, formula))

    def add_global(self, formula: Operand) -> None:
        """From now on, it holds in every world. Among agents, it is common knowledge."""
        if isinstance(formula, str):
            self._add_text(formula, True)
        else:
            self._session.add_global(unwrap(self._session, formula))

    def sees(self, agent: Union[str, int], formulas: Iterable[Operand]) -> None:
        """The agent sees whether each of these holds, and nothing else.

        From now on the model is given: its worlds are all valuations of the atoms that obey the
        global formulas. Each agent needs such a call, if only with an empty list.
        """
        self._session.sees(agent_name(agent), self._handles(formulas))

    def solve(
            self, assumptions: Iterable[Operand] = (), *,
            time_limit: Optional[float] = None) -> Optional[bool]:
        """Is there a model? None if a limit came first."""
        return self._session.solve(self._handles(assumptions), _seconds(time_limit))

    def entails(self, goal: Operand, *, time_limit: Optional[float] = None) -> Optional[bool]:
        """Does it follow, in the actual world? None if a limit came first.

        After False, `model` gives a countermodel.
        """
        denial = self._session.denial(unwrap(self._session, goal))
        satisfiable = self._session.solve([denial], _seconds(time_limit))
        return None if satisfiable is None else not satisfiable

    def which_logics(
            self, goal: Optional[Operand] = None, *, time_limit: Optional[float] = None) -> Logics:
        """In which of the fifteen modal logics does the goal follow? Without a goal: in which is
        there no model? The solver's own logic plays no part.
        """
        rows = self._session.solve_in_each_logic(self._denial(goal), _seconds(time_limit))
        return Logics(
            {name: None if has_model is None else not has_model for name, has_model, _ in rows},
            [name for name, _, is_weakest in rows if is_weakest])

    def interrupt(self) -> None:
        """From another thread: ends the question that is at work, as a time limit would."""
        self._session.interrupt()

    def model(self) -> Model:
        """The model that the last question found, if nothing was added since."""
        return self._model(1)

    def csv(self) -> str:
        """That model as a table, with a row for each world and a column for each atom."""
        return self._session.csv()

    def holds(self, formula: Operand) -> bool:
        """Is it true in the actual world of that model? Atoms that are new to it are false."""
        home = self._session if self._logic == "IPC" else home_of((formula,))
        if home.born is not None:
            # Built in this solver, it would leave its agents behind even if it is refused.
            return self._session.holds_foreign(home, unwrap(home, formula))
        return self._session.holds(unwrap(self._session, formula))

    def worlds(self, formula: Operand = True) -> list[set[str]]:
        """The worlds in which it is true, each as the names of its true atoms.

        They are those of the last model, or if there is none, of the one that `solve` finds.
        After `sees`, that is the given model.
        """
        handle = unwrap(self._session, formula)
        try:
            positions = self._session.worlds_where(handle)
        except Error:
            if not self.solve():
                return []
            positions = self._session.worlds_where(handle)
        worlds = self._session.model()
        return [set(worlds[position]) for position in positions]

    def failed_assumptions(self) -> list[Formula]:
        """After False from `solve`: assumptions that suffice for it. They need not be minimal."""
        return [wrap(self._session, handle) for handle in self._session.failed_assumptions()]

    def smallest_model(
            self, assumptions: Iterable[Operand] = (), *,
            time_limit: Optional[float] = None) -> Model:
        """A model with the fewest worlds, in S5 with one agent. Raises Error if there is none.

        At a limit it is the best so far: see its `minimal` and `lower_bound`.
        """
        answer = self._ask("smallest_model", self._handles(assumptions), time_limit)
        if not answer.satisfiable:
            raise Error("there is no model: solver.core() shows what clashes")
        return self._model(max(answer.lower_bound, 1))

    def pairwise(
            self, assumptions: Iterable[Operand] = (), *,
            time_limit: Optional[float] = None) -> Suite:
        """The fewest products that try each allowed choice for two atoms. All that was added is a
        rule for every product. Raises Error if no product obeys the rules.

        At a limit it is the best so far: see its `minimal` and `lower_bound`.
        """
        found = self._session.pairwise(self._handles(assumptions), _seconds(time_limit))
        if found.satisfiable is None:
            raise LimitReached("the search was stopped before it had a suite")
        if not found.satisfiable:
            raise Error("no product obeys the rules: solver.core() shows what clashes")
        return Suite(self.model().worlds, found.pairs, found.lower_bound, found.never, found.always)

    def core(
            self, assumptions: Iterable[Operand] = (), *,
            time_limit: Optional[float] = None) -> Core:
        """A minimal set of what was added and assumed that has no model. Raises Error if there
        is a model. A lone formula counts as its conjuncts.

        At a limit it is the best so far: see its `minimal`.
        """
        answer = self._ask("core", self._handles(assumptions), time_limit)
        if answer.satisfiable:
            raise Error("there is no core, as there is a model")
        statements = [
            Statement(wrap(self._session, handle), is_global, is_goal)
            for handle, is_global, is_goal in answer.core]
        return Core(statements, answer.minimal)

    def prove(self, goal: Optional[Operand] = None, *, time_limit: Optional[float] = None) -> str:
        """A proof that the goal follows, or without one, that there is no model.

        It is for `verify` to read. Raises Error if that is not so; `model` then shows why.
        """
        answer = self._ask("proof", self._denial(goal), time_limit)
        if answer.satisfiable:
            raise Error("there is no proof, as solver.model() shows")
        return answer.proof

    def verify(
            self, proof: str, goal: Optional[Operand] = None, *,
            time_limit: Optional[float] = None) -> Verification:
        """Checks a proof against what was added, in that order. This does not use the search."""
        verified, cause = self._session.verify(
            encoded(proof, "a proof"), self._denial(goal), _seconds(time_limit))
        if verified is None:
            raise LimitReached("the check was stopped before its end")
        return Verification(verified, cause)

    def explain(self, goal: Optional[Operand] = None, *, time_limit: Optional[float] = None) -> str:
        """For a person: why the goal follows or not, or without one, why there is a model or not.

        Formulas are numbered as they were added, and worlds as in `model`.
        """
        if goal is None:
            answer = self._ask("explanation", [], time_limit)
        else:
            answer = self._session.explain(unwrap(self._session, goal), _seconds(time_limit))
        if not answer.explanation:
            raise LimitReached("the search was stopped before it had an explanation")
        opening = ""
        if goal is not None:
            verdict = "does not follow" if answer.satisfiable else "follows"
            opening = f"The goal {verdict}.\n"
        if answer.satisfiable and not answer.explanation.startswith("The model has"):
            opening += f"{self.model()}\n"
        return opening + answer.explanation

    def __repr__(self) -> str:
        return f"<s5sat.Solver logic={self._logic!r}>"

    def __reduce__(self) -> NoReturn:
        raise TypeError("a solver cannot be pickled or copied: make another, and add to it")

    def _add_text(self, text: str, is_global: bool) -> None:
        problem = Problem.from_text(text, is_global=is_global)
        if problem.has_goal:
            raise Error(
                "this text has a goal: add its premises, and ask solver.entails(goal), "
                "or add Problem.from_text(text)")
        self._session.add_problem(problem._read)

    def _handles(self, formulas: Iterable[Operand]) -> list[_core.Handle]:
        return [unwrap(self._session, formula) for formula in listed(formulas)]

    def _denial(self, goal: Optional[Operand]) -> list[_core.Handle]:
        return [] if goal is None else [self._session.denial(unwrap(self._session, goal))]

    def _ask(
            self, wish: str, assumptions: list[_core.Handle],
            time_limit: Optional[float]) -> _core.Answer:
        answer = self._session.ask(wish, assumptions, _seconds(time_limit))
        if answer.satisfiable is None:
            raise LimitReached("the search was stopped before it had an answer")
        return answer

    def _model(self, lower_bound: int) -> Model:
        worlds = [set(world) for world in self._session.model()]
        edges = self._session.edges()
        if edges is None:
            return Model(worlds, None, self._logic, lower_bound)
        relations: dict[str, list[tuple[int, int]]] = {}
        for agent, start, to in edges:
            relations.setdefault(agent, []).append((start, to))
        return Model(worlds, relations, self._logic, lower_bound)


def _seconds(time_limit: Optional[float]) -> Optional[float]:
    if time_limit is None or isinstance(time_limit, (int, float)):
        return time_limit
    raise TypeError(f"a time limit is a number of seconds, not {type(time_limit).__name__}")
