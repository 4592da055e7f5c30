"""Scalable families of formulas, in the InToHyLo that every peer reads."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from itertools import combinations
from random import Random

from ..results.records import Answer

Conjuncts = Iterator[str]


def _literal(number: int) -> str:
    return f"p{number}" if number > 0 else f"~p{-number}"


def _all(numbers: Iterable[int]) -> str:
    return f"({' & '.join(map(_literal, numbers))})"


def _any(numbers: Iterable[int]) -> str:
    return f"({' | '.join(map(_literal, numbers))})"


def _signed(atoms: Iterable[int], random: Random) -> list[int]:
    return [random.choice((atom, -atom)) for atom in atoms]


def _planted(atoms: range, diamonds: int, random: Random) -> Conjuncts:
    """A necessary 3-CNF that four hidden worlds satisfy, and diamonds true in one of them."""
    worlds = [_signed(atoms, random) for _ in range(4)]
    truths = [set(world) for world in worlds]
    clauses = 0
    while clauses < 3 * len(atoms):
        clause = _signed(random.sample(atoms, 3), random)
        if not any(truth.isdisjoint(clause) for truth in truths):
            clauses += 1
            yield "[r1]" + _any(clause)
    for _ in range(diamonds):
        yield "<r1>" + _all(random.sample(random.choice(worlds), 3))


def _colouring(vertices: int, edges: Iterable[tuple[int, ...]], colours: int) -> Conjuncts:
    """Each colour marks a world, and the vertices true in all its worlds have that colour."""
    marks = range(vertices + 1, vertices + colours + 1)
    for mark in marks:
        yield f"<r1>p{mark}"
    for vertex in range(1, vertices + 1):
        yield f"({' | '.join('[r1]' + _any((-mark, vertex)) for mark in marks)})"
    for edge in edges:
        yield "[r1]" + _any(-vertex for vertex in edge)


def _theory(size: int, random: Random) -> Conjuncts:
    return _planted(range(1, size + 1), size, random)


def _islands(size: int, random: Random) -> Conjuncts:
    for island in range(size):
        yield from _planted(range(8 * island + 1, 8 * island + 9), 3, random)


def _counter(size: int, _: Random) -> Conjuncts:
    for value in range(2**size):
        yield "<r1>" + _all(bit + 1 if value >> bit & 1 else -bit - 1 for bit in range(size))


def _colour(size: int, random: Random) -> Conjuncts:
    vertices = random.sample(range(1, size + 1), size)
    edges: set[tuple[int, ...]] = set()
    while len(edges) < 2 * size:
        ends = random.sample(range(size), 2)
        if ends[0] % 3 != ends[1] % 3:
            edges.add(tuple(sorted(vertices[end] for end in ends)))
    return _colouring(size, sorted(edges), 3)


def _pigeons(size: int, _: Random) -> Conjuncts:
    return _colouring(size + 1, combinations(range(1, size + 2), 2), size)


def _mixed(size: int, random: Random) -> Conjuncts:
    def modal() -> str:
        pair = _signed(random.sample(range(1, size + 1), 2), random)
        return random.choice(("[r1]" + _any(pair), "<r1>" + _all(pair)))

    for _ in range(5 * size):
        yield f"({modal()} | {modal()})"


def _nested(size: int, random: Random) -> Conjuncts:
    def clause(depth: int) -> str:
        atoms = _signed(random.sample(range(1, 7), 3), random)
        modal = random.choice((1, 2)) if depth > 0 else 0
        boxes = [random.choice(("[r1]", "~[r1]")) + clause(depth - 1) for _ in range(modal)]
        return f"({' | '.join([*map(_literal, atoms[modal:]), *boxes])})"

    return (clause(2) for _ in range(size))


def _towers(size: int, random: Random) -> Conjuncts:
    """Atom n gets its value at depth n, and keeps it. Every third is to take both values."""
    def tower(height: int, top: str) -> str:
        return "([r1] " * height + top + ")" * height

    for atom in range(1, size + 1):
        both = f"((<r1> p{atom}) & (<r1> ~p{atom}))"
        yield tower(atom - 1, both if atom % 3 == 1 else f"(<r1> (p{atom} | ~p{atom}))")
        for depth in range(atom, size):
            for literal in (_literal(atom), _literal(-atom)):
                yield tower(depth, f"({literal} -> ([r1] {literal}))")
    for _ in range(2 * size):
        yield tower(size, _any(_signed(random.sample(range(1, size + 1), 4), random)))


@dataclass(frozen=True)
class Family:
    """`allowed` keeps the construction possible, and the file within some hundred MB."""

    description: str
    build: Callable[[int, Random], Conjuncts]
    answer: Answer
    sizes: tuple[int, ...]
    allowed: range

    def formula(self, size: int, seed: int) -> str:
        return "begin\n" + " & ".join(self.build(size, Random(f"{size}/{seed}"))) + "\nend\n"


FAMILIES = {
    "theory": Family(
        "SIZE diamonds under one necessary 3-CNF of SIZE atoms",
        _theory, Answer.SAT, (10, 20, 40, 80, 160), range(5, 10**6 + 1)),
    "islands": Family(
        "SIZE small theories with no atom in common",
        _islands, Answer.SAT, (2, 5, 10, 20, 40), range(1, 10**5 + 1)),
    "counter": Family(
        "needs 2^SIZE worlds",
        _counter, Answer.SAT, (2, 4, 6, 8, 10), range(1, 21)),
    "colour": Family(
        "a 3-colourable graph of SIZE vertices, with a world for each colour",
        _colour, Answer.SAT, (10, 20, 40, 80, 160), range(6, 10**6 + 1)),
    "pigeons": Family(
        "SIZE + 1 pigeons in SIZE worlds",
        _pigeons, Answer.UNSAT, (3, 4, 5, 6, 7), range(1, 1001)),
    "mixed": Family(
        "random clauses of boxes and diamonds over SIZE atoms",
        _mixed, Answer.NONE, (5, 10, 15, 20, 30), range(2, 10**6 + 1)),
    "nested": Family(
        "SIZE random clauses over six atoms, with boxes to depth 2",
        _nested, Answer.NONE, (20, 50, 100, 200, 400), range(1, 10**5 + 1)),
    "towers": Family(
        "a random QBF of SIZE atoms, as towers of boxes; it is hard in K",
        _towers, Answer.NONE, (4, 8, 12, 16, 20), range(4, 301)),
}
