"""Prints the public names of the Python module, with their signatures but without types."""

import dataclasses
import inspect
from collections.abc import Iterator

import s5sat

OPERATORS = {
    "__and__", "__bool__", "__eq__", "__hash__", "__invert__", "__or__", "__rand__", "__ror__",
    "__str__", "_repr_svg_"}


def described(name: str, value: object) -> str:
    if not callable(value):
        return name
    parameters = inspect.signature(value).parameters.values()
    return name + str(inspect.Signature([p.replace(annotation=p.empty) for p in parameters]))


def members(name: str, kind: type) -> Iterator[str]:
    if issubclass(kind, Exception):
        yield from (f"{name} is {base.__name__}" for base in kind.__mro__[1:-2])
        return
    yield described(name, kind)
    names = {n for n in vars(kind) if not n.startswith("_") or n in OPERATORS}
    if dataclasses.is_dataclass(kind):
        names |= {field.name for field in dataclasses.fields(kind)}
    for member in sorted(names):
        yield described(f"{name}.{member}", getattr(kind, member, None))


for public in [*s5sat.__all__, "__version__"]:
    thing = getattr(s5sat, public)
    lines = members(public, thing) if isinstance(thing, type) else [described(public, thing)]
    print(*lines, sep="\n")
