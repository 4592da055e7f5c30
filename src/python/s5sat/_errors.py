"""What can go wrong, and the checks of arguments."""

import sys
import warnings
from collections.abc import Iterable
from types import FrameType
from typing import Optional


class Error(Exception):
    """Bad text or misuse. The solver stays fit for use."""


class LimitReached(Error):
    """A time limit or `interrupt` ended a call that has no answer to give."""


class ReadingWarning(UserWarning):
    """Text that was read, but may not mean what its author thinks."""


def encoded(text: str, what: str) -> bytes:
    if not isinstance(text, str):
        raise TypeError(f"{what} must be a str, not {type(text).__name__}")
    # The reader would take that for a sign of UTF-16.
    if "\0" in text:
        raise Error(f"{what} has a NUL at position {text.index(chr(0))}")
    try:
        return text.encode()
    except UnicodeEncodeError as error:
        raise Error(f"{what} has half a surrogate pair at position {error.start}") from None


def warn(messages: Iterable[str]) -> None:
    """Warns at the line that called this package."""
    for message in messages:
        level = 1
        frame: Optional[FrameType] = sys._getframe()
        while frame is not None and frame.f_globals.get("__package__") == __package__:
            frame, level = frame.f_back, level + 1
        warnings.warn(message.replace(" warning: ", " ", 1), ReadingWarning, stacklevel=level)
