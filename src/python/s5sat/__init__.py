"""Satisfiability and validity in modal logic S5, and in the logics next to it.

>>> solver = Solver()
>>> rain = solver.atom("rain")
>>> solver.add_global("rain -> wet")
>>> solver.add(diamond(rain) & ~rain)
>>> solver.solve()
True
>>> solver.entails("<>wet")
True

Text can stand wherever a formula is taken. Start at `help(s5sat.Solver)`.
"""

from . import _core
from ._answers import Core, Logics, Model, Statement, Suite, Verification
from ._errors import Error, LimitReached, ReadingWarning
from ._formula import (
    Formula, after, all_of, any_of, box, common, diamond, everyone, iff, implies, whether)
from ._problem import Problem
from ._solver import Solver

__all__ = [
    "Core", "Error", "Formula", "LimitReached", "Logics", "Model", "Problem", "ReadingWarning",
    "Solver", "Statement", "Suite", "Verification", "after", "all_of", "any_of", "box",
    "common", "diamond", "everyone", "iff", "implies", "whether"]
__version__: str = _core.version

# Tracebacks and help() should show the names that people can import.
for _name in __all__:
    globals()[_name].__module__ = __name__
