"""Formulas as tuples, their truth in a model, and satisfiability by brute force."""

from itertools import combinations, product

ATOMS = ("p", "q")
CONDITIONS = {
    "s5": "T45", "kd45": "D45", "k45": "45", "s4": "T4", "kd4": "D4", "k4": "4", "t": "T",
    "d": "D", "k": ""}
SYMBOLS = {"and": "&", "or": "|", "implies": "->", "iff": "<->"}


def random_formula(random, agents, depth):
    if depth == 0 or random.random() < 0.15:
        return ("atom", random.choice(ATOMS))
    kind = random.choice(["not", "not", "box", "diamond", "box", "diamond", *SYMBOLS])
    first = random_formula(random, agents, depth - 1)
    if kind in SYMBOLS:
        return (kind, first, random_formula(random, agents, depth - 1))
    return (kind, first) if kind == "not" else (kind, first, random.choice(agents))


def text_of(formula):
    kind, first, *rest = formula
    if kind == "atom":
        return first
    if kind in SYMBOLS:
        return f"({text_of(first)} {SYMBOLS[kind]} {text_of(rest[0])})"
    prefix = "~" if kind == "not" else f"[{rest[0]}]" if kind == "box" else f"<{rest[0]}>"
    return prefix + text_of(first)


class Structure:
    """`sees[agent][world]` is a set of worlds. Without it, every world sees every world."""

    def __init__(self, worlds, sees=None):
        self.worlds, self.sees, self.all = worlds, sees, frozenset(range(len(worlds)))

    def where(self, formula):
        kind, first, *rest = formula
        if kind == "atom":
            return frozenset(w for w in self.all if first in self.worlds[w])
        a = self.where(first)
        if kind == "not":
            return self.all - a
        if kind in SYMBOLS:
            b = self.where(rest[0])
            return {"and": a & b, "or": a | b, "implies": self.all - a | b,
                    "iff": self.all - (a ^ b)}[kind]
        seen = self.sees[rest[0]] if self.sees else [self.all] * len(self.worlds)
        return frozenset(w for w in self.all if (seen[w] <= a if kind == "box" else seen[w] & a))

    def satisfying(self, statements):
        """The worlds that can be the actual one. A statement is (formula, is_global)."""
        worlds = self.all
        for formula, is_global in statements:
            true = self.where(formula)
            worlds &= true if not is_global or true == self.all else frozenset()
            if not worlds:
                break
        return worlds


def closed(edges, size, conditions):
    edges = set(edges) | {(w, w) for w in range(size) if "T" in conditions}
    while True:
        more = {(a, d) for a, b in edges for c, d in edges if b == c and "4" in conditions}
        more |= {(b, d) for a, b in edges for c, d in edges if a == c and "5" in conditions}
        if more <= edges:
            return tuple(frozenset(b for a, b in edges if a == w) for w in range(size))
        edges |= more


def subsets(items):
    return [set(some) for size in range(len(items) + 1) for some in combinations(items, size)]


def all_of_s5():
    """Every model of S5 with one agent, from the smallest up."""
    return [Structure(worlds) for worlds in map(list, subsets(
        [frozenset(world) for world in subsets(ATOMS)])) if worlds]


def small_structures(logic, agents):
    """Every model of two worlds. They need not be connected, so those of one are among them."""
    conditions = CONDITIONS[logic]
    relations = {closed(edges, 2, conditions) for edges in subsets(list(product((0, 1), repeat=2)))}
    relations = [seen for seen in relations if "D" not in conditions or all(seen)]
    return [
        Structure(worlds, dict(zip(agents, seen)))
        for worlds in product(subsets(ATOMS), repeat=2)
        for seen in product(relations, repeat=len(agents))]
