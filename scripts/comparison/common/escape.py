"""Keeps users' text from meaning anything in the formats that we write."""

import os
import re

_CELL_STARTS = ("=", "+", "-", "@", "'")

_LATEX = {
    **{mark: "\\" + mark for mark in "&%$#_{}"},
    # After a row's end, `[` and `*` would be read as arguments; the others form ligatures.
    **{mark: "{" + mark + "}" for mark in "[]*-,"},
    "\\": r"\textbackslash{}",
    "~": r"\textasciitilde{}",
    "^": r"\textasciicircum{}",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    "|": r"\textbar{}",
    '"': r"\texttt{\char34}",
    "'": r"\textquotesingle{}",
    "`": r"\textasciigrave{}",
}


def printable(text: str) -> str:
    """Spells out control characters and bytes that are not UTF-8."""
    text = os.fsencode(text).decode("utf-8", "backslashreplace")
    return "".join(c if c.isprintable() else ascii(c)[1:-1] for c in text)


def to_cell(text: str) -> str:
    """A leading apostrophe stops a spreadsheet from running the cell as a formula."""
    return "'" + text if text.lstrip().startswith(_CELL_STARTS) else text


def from_cell(cell: str) -> str:
    return cell.removeprefix("'")


def markdown(text: str) -> str:
    return re.sub(r"[\\`*_\[\]<>|~&$#!@:]", r"\\\g<0>", text)


def latex(text: str) -> str:
    return "".join(_LATEX.get(c, c) for c in text)
