"""Files and texts in every syntax."""

from __future__ import annotations

import os
from collections.abc import Callable
from typing import NoReturn, Optional, Union

from . import _core
from ._errors import Error, encoded, warn

_Reader = Callable[[bytes, bytes, bool, bool, Optional[int]], _core.Problem]


class Problem:
    """A file or text in any syntax that the program reads, for `Solver.add`.

    >>> problem = Problem.from_text("[]p |- p")
    >>> problem.has_goal
    True

    Both ways to make one take these options:
      format      as for --format; by default it is told from the content
      is_global   the formulas hold in all worlds
      valid       the formulas are the goal
      number      which formula of an LWB file
    """

    _read: _core.Problem

    def __init__(self, *arguments: NoReturn) -> None:
        raise TypeError("make a problem with Problem.from_file(path) or Problem.from_text(text)")

    @staticmethod
    def from_file(
            path: Union[str, os.PathLike[str]], *, format: str = "", is_global: bool = False,
            valid: bool = False, number: Optional[int] = None) -> Problem:
        """Reads a file, which may be compressed."""
        return _read(_core.Problem.from_file, os.fsencode(path), format, is_global, valid, number)

    @staticmethod
    def from_text(
            text: str, *, format: str = "", is_global: bool = False, valid: bool = False,
            number: Optional[int] = None) -> Problem:
        """Reads text."""
        source = encoded(text, "the text")
        return _read(_core.Problem.from_text, source, format, is_global, valid, number)

    @property
    def logic(self) -> Optional[str]:
        """The logic that it names, if it does."""
        return self._read.logic()

    @property
    def has_goal(self) -> bool:
        """Does it ask whether something follows? Then it is valid if `solve` returns False."""
        return self._read.has_goal()

    def __repr__(self) -> str:
        return f"<s5sat.Problem logic={self.logic!r} has_goal={self.has_goal}>"

    def __reduce__(self) -> NoReturn:
        raise TypeError("a problem cannot be pickled or copied: read it again")


def _read(
        reader: _Reader, source: bytes, format: str, is_global: bool, valid: bool,
        number: Optional[int]) -> Problem:
    if number is not None and not 0 <= number < 2**32:
        raise Error(f"there is no formula {number}")
    problem = object.__new__(Problem)
    problem._read = reader(source, encoded(format, "a format"), is_global, valid, number)
    warn(problem._read.warnings())
    return problem
