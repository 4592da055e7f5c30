"""Writes a problem as an ontology in OWL's functional syntax, consistent if it is satisfiable."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from ..results.logic import MODAL, Logic
from .plain import CONNECTIVES, EVERYWHERE, Plain

_PROPERTIES = {
    "d": "SubClassOf(owl:Thing ObjectSomeValuesFrom({} owl:Thing))",
    "t": "ReflexiveObjectProperty({})",
    "b": "SymmetricObjectProperty({})",
    "4": "TransitiveObjectProperty({})",
}

# OWL cannot say that a property is Euclidean, but one that is symmetric and transitive is.
LOGICS = tuple(logic for logic in MODAL if "5" not in logic.theorems or "b" in logic.theorems)

_CONSTANTS = {"true": "owl:Thing", "false": "owl:Nothing"}

# A name, or a constructor and its arguments. Joining text early would be quadratic in the depth.
_Term = str | tuple["_Term", ...]


@dataclass
class _Group:
    """What has been read since a parenthesis opened; `prefixes` await the next operand."""

    connective: str = ""
    operands: list[_Term] = field(default_factory=list)
    prefixes: list[str] = field(default_factory=list)


def _implication(left: _Term, right: _Term) -> _Term:
    return ("ObjectUnionOf", ("ObjectComplementOf", left), right)


def _prefixed(prefix: str, term: _Term) -> _Term:
    if prefix == "~":
        return ("ObjectComplementOf", term)
    constructor = "ObjectAllValuesFrom" if prefix[0] == "[" else "ObjectSomeValuesFrom"
    return (constructor, f":r{prefix[1:-1]}", term)


class _Ontology:
    def __init__(self, problem: Plain) -> None:
        self.classes: dict[str, None] = {}
        self.axioms: list[_Term] = []
        groups, everywhere = [_Group()], False
        for token in problem.tokens():
            if token == ";":
                term = self._close(groups.pop())
                self.axioms.append(
                    ("SubClassOf", "owl:Thing", term) if everywhere
                    else ("ClassAssertion", term, ":actual"))
                groups, everywhere = [_Group()], False
            elif token == EVERYWHERE:
                everywhere = True
            elif token == "(":
                groups.append(_Group())
            elif token in CONNECTIVES:
                groups[-1].connective = token
            elif token[0] in "~[<":
                groups[-1].prefixes.append(token)
            else:
                term = self._close(groups.pop()) if token == ")" else self._class(token)
                while groups[-1].prefixes:
                    term = _prefixed(groups[-1].prefixes.pop(), term)
                groups[-1].operands.append(term)

    def _class(self, name: str) -> str:
        if name in _CONSTANTS:
            return _CONSTANTS[name]
        self.classes[f":{name}"] = None
        return f":{name}"

    def _named(self, term: _Term) -> str:
        if isinstance(term, str):
            return term
        name = self._class(f"d{len(self.axioms) + 1}")
        self.axioms.append(("EquivalentClasses", name, term))
        return name

    def _close(self, group: _Group) -> _Term:
        if group.connective == "<->":
            # Each side is used twice, so without names the text would double at each nesting.
            left, right = map(self._named, group.operands)
            return ("ObjectIntersectionOf", _implication(left, right), _implication(right, left))
        if group.connective == "->":
            return _implication(*group.operands)
        if group.connective:
            constructor = "ObjectIntersectionOf" if group.connective == "&" else "ObjectUnionOf"
            return (constructor, *group.operands)
        return group.operands[0]


def _pieces(root: _Term) -> Iterator[str]:
    pending = [root]
    while pending:
        term = pending.pop()
        if isinstance(term, str):
            yield term
            continue
        yield f"{term[0]}("
        pending.append(")")
        for argument in term[:1:-1]:
            pending += argument, " "
        pending.append(term[1])


def _frame(role: str, logic: Logic) -> list[str]:
    # A reflexive property is serial without being told.
    needed = logic.theorems - {"d"} if "t" in logic.theorems else logic.theorems
    return [text.format(role) for axiom, text in _PROPERTIES.items() if axiom in needed]


def to_owl(problem: Plain) -> str:
    ontology = _Ontology(problem)
    roles = [f":r{number}" for number in range(1, len(problem.agents) + 1)]
    return "\n".join([
        "Prefix(:=<urn:s5sat:>)",
        "Prefix(owl:=<http://www.w3.org/2002/07/owl#>)",
        "Ontology(",
        "Declaration(NamedIndividual(:actual))",
        *(f"Declaration(Class({name}))" for name in ontology.classes),
        *(f"Declaration(ObjectProperty({role}))" for role in roles),
        *(line for role, logic in zip(roles, problem.logics) for line in _frame(role, logic)),
        *("".join(_pieces(axiom)) for axiom in ontology.axioms),
        ")\n"])
