"""Formulas, and the ways to combine them."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from time import monotonic_ns
from typing import NoReturn, Optional, Union

from ._core import Handle, Session
from ._errors import Error, encoded, warn


class Formula:
    """A formula. Get one from `Solver.atom` or `Solver.parse`, and combine it with ~, & and |,
    or with `implies`, `iff`, `box` and `diamond`.

    It belongs to the solver of its parts. One that is made of text alone suits every solver.
    `==` asks whether two formulas are built in the same way, and not whether they are equivalent.
    """

    __slots__ = ("_session", "_handle")
    _session: Session
    _handle: Handle

    def __init__(self, *arguments: NoReturn) -> None:
        raise TypeError("make a formula with solver.atom(name) or solver.parse(text)")

    def __invert__(self) -> Formula:
        return wrap(self._session, self._session.negation(self._handle))

    def __and__(self, other: Operand) -> Formula:
        return _combine(Session.conjunction, self, other)

    def __rand__(self, other: Operand) -> Formula:
        return _combine(Session.conjunction, other, self)

    def __or__(self, other: Operand) -> Formula:
        return _combine(Session.disjunction, self, other)

    def __ror__(self, other: Operand) -> Formula:
        return _combine(Session.disjunction, other, self)

    def __bool__(self) -> NoReturn:
        raise TypeError(
            "a formula has no truth value: write &, | and ~ for and, or and not, "
            "or ask solver.holds(formula)")

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Formula):
            return NotImplemented
        return self._handle.equals(other._handle)

    def __hash__(self) -> int:
        return self._handle.hash()

    def __str__(self) -> str:
        return self._session.text(self._handle, 10_000)

    def __repr__(self) -> str:
        return f"Formula({self._session.text(self._handle, 200)!r})"

    def __copy__(self) -> Formula:
        return self

    def __deepcopy__(self, memo: object) -> Formula:
        return self

    def __reduce__(self) -> NoReturn:
        raise TypeError("a formula cannot be pickled, as it belongs to its solver")


Operand = Union[Formula, str, bool]


def _scratch() -> Session:
    """A session for formulas that have no solver yet. Only these have a time in `born`."""
    return Session.open(b"s5", monotonic_ns())


def wrap(session: Session, handle: Handle) -> Formula:
    formula = object.__new__(Formula)
    formula._session = session
    formula._handle = handle
    return formula


def unwrap(session: Session, operand: Operand) -> Handle:
    """The operand as a formula of that session."""
    if isinstance(operand, Formula):
        if operand._session is session:
            return operand._handle
        if operand._session.born is not None:
            return session.copy(operand._session, operand._handle)
        raise Error("the formula belongs to another solver: take it over with solver.copy(formula)")
    if isinstance(operand, str):
        handle = session.parse(encoded(operand, "the text"))
        warn(session.warnings())
        return handle
    if isinstance(operand, bool):
        return session.constant(operand)
    raise TypeError(f"expected a Formula or text, not {type(operand).__name__}")


def listed(operands: Iterable[Operand]) -> list[Operand]:
    # Text is iterable too, and would become an atom for each letter.
    if isinstance(operands, (str, Formula)):
        raise TypeError("expected a list of formulas: put [ and ] around a single one")
    if isinstance(operands, Mapping):
        raise TypeError('expected a list of formulas, such as ["p", "~q"], not a mapping')
    return list(operands)


def home_of(operands: Sequence[Operand]) -> Session:
    """A solver if one is involved. Else the oldest scratch, so that a loop copies little."""
    oldest: Optional[Session] = None
    earliest = 0
    for operand in operands:
        if isinstance(operand, Formula):
            session = operand._session
            born = session.born
            if born is None:
                return session
            if oldest is None or born < earliest:
                oldest, earliest = session, born
    return oldest or _scratch()


_Connective = Callable[[Session, Handle, Handle], Handle]


def _combine(connective: _Connective, left: Operand, right: Operand) -> Formula:
    if type(left) is Formula and type(right) is Formula and left._session is right._session:
        return wrap(left._session, connective(left._session, left._handle, right._handle))
    session = home_of((left, right))
    return wrap(session, connective(session, unwrap(session, left), unwrap(session, right)))


def _fold(connective: _Connective, operands: list[Operand]) -> Formula:
    session = home_of(operands)
    handle = unwrap(session, operands[0])
    for operand in operands[1:]:
        handle = connective(session, handle, unwrap(session, operand))
    return wrap(session, handle)


def _modal(
        modality: Callable[[Session, bytes, Handle], Handle], body: Operand,
        agent: Union[str, int]) -> Formula:
    session = home_of((body,))
    return wrap(session, modality(session, agent_name(agent), unwrap(session, body)))


def _of_group(
        operator: Callable[[Session, Handle, Sequence[bytes]], Handle], body: Operand,
        agents: Optional[Iterable[Union[str, int]]]) -> Formula:
    if isinstance(agents, str):
        raise TypeError("expected a list of agents: put [ and ] around a single one")
    names = [] if agents is None else [agent_name(agent) for agent in agents]
    if agents is not None and not names:
        raise Error("a group needs an agent; leave the list out for all agents")
    session = home_of((body,))
    return wrap(session, operator(session, unwrap(session, body), names))


def agent_name(agent: Union[str, int]) -> bytes:
    return encoded(str(agent) if isinstance(agent, int) else agent, "an agent's name")


def implies(left: Operand, right: Operand) -> Formula:
    """If `left`, then `right`."""
    return _combine(Session.implies, left, right)


def iff(left: Operand, right: Operand) -> Formula:
    """Both or neither."""
    return _combine(Session.iff, left, right)


def all_of(formulas: Iterable[Operand]) -> Formula:
    """Their conjunction, which is true if there are none."""
    return _fold(Session.conjunction, listed(formulas) or [True])


def any_of(formulas: Iterable[Operand]) -> Formula:
    """Their disjunction, which is false if there are none."""
    return _fold(Session.disjunction, listed(formulas) or [False])


def box(formula: Operand, agent: Union[str, int] = "r1") -> Formula:
    """It holds in every world that the agent sees: it is necessary, known or believed.

    The default agent is that of `[]` in text. A number such as 2 is the agent "r2".
    """
    return _modal(Session.box, formula, agent)


def diamond(formula: Operand, agent: Union[str, int] = "r1") -> Formula:
    """It holds in some world that the agent sees: it is possible. Agents are as for `box`."""
    return _modal(Session.diamond, formula, agent)


def everyone(formula: Operand, agents: Optional[Iterable[Union[str, int]]] = None) -> Formula:
    """Each of the agents knows it. By default they are all agents of the solver."""
    return _of_group(Session.everyone, formula, agents)


def common(formula: Operand, agents: Optional[Iterable[Union[str, int]]] = None) -> Formula:
    """It is common knowledge among the agents: it holds after any path of their steps."""
    return _of_group(Session.common, formula, agents)


def whether(formula: Operand, agent: Union[str, int] = "r1") -> Formula:
    """The agent knows whether it holds."""
    return _modal(lambda session, name, body: session.whether(body, name), formula, agent)


def after(announced: Operand, formula: Operand) -> Formula:
    """If `announced` is true, the formula holds once everyone has been told so."""
    return _combine(Session.after, announced, formula)
