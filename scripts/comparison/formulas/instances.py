"""Finds the formulas, sorts them into families, and draws samples."""

import hashlib
import os
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

from ..common.console import UserError
from ..common.escape import printable
from ..results.records import Name
from ..results.store import MANIFEST

_NOT_FORMULAS = (".md", ".tsv", ".csv")


def _walk(folder: Path, ancestors: frozenset[Path]) -> Iterator[Path]:
    if folder.resolve() in ancestors:
        return
    for path in sorted(folder.iterdir()):
        if path.name.startswith((".", "README", "LICENSE")) or path.suffix in _NOT_FORMULAS:
            continue
        if path.is_file():
            yield path
        elif path.is_dir() and not (path / MANIFEST).exists():
            yield from _walk(path, ancestors | {folder.resolve()})


def _family(folder: Path, folders: set[Path]) -> str:
    """The folder's name, with as many of its parents as tell it from the others."""
    length = 1
    while any(other.parts[-length:] == folder.parts[-length:] for other in folders - {folder}):
        length += 1
    return printable(str(Path(*folder.parts[-length:])))


def find_instances(places: list[Path], ignored: list[Path]) -> dict[Name, Path]:
    """The files named, and those in the folders named that are not in or below `ignored`."""
    paths: set[Path] = set()
    for place in places:
        absolute = Path(os.path.abspath(place))
        if absolute.is_file():
            paths.add(absolute)
            continue
        if not absolute.is_dir():
            cause = "neither a file nor a folder" if place.exists() else "no such file or folder"
            raise UserError(f"{place}: {cause}")
        skipped = {Path(os.path.abspath(path)) for path in ignored} - {absolute, *absolute.parents}
        found = [
            path for path in _walk(absolute, frozenset())
            if skipped.isdisjoint((path, *path.parents))]
        if not found:
            raise UserError(f"{place}: the folder holds no formulas")
        paths.update(found)
    folders = {path.parent for path in paths}
    families = {folder: _family(folder, folders) for folder in folders}
    return dict(sorted((Name(families[path.parent], printable(path.name)), path) for path in paths))


def sample(instances: dict[Name, Path], size: int, seed: int) -> dict[Name, Path]:
    """`size` files of each family, ranked by a hash, so that a larger sample holds a smaller."""
    families: dict[str, list[Name]] = defaultdict(list)
    for name in sorted(instances, key=lambda n: hashlib.sha256(f"{seed}/{n}".encode()).digest()):
        families[name.family].append(name)
    drawn = sorted(name for names in families.values() for name in names[:size])
    return {name: instances[name] for name in drawn}
