"""Fails if a file includes or imports against the order of folders in docs/architecture.md."""

import ast
import os
import re
import sys
from collections.abc import Iterator
from pathlib import Path

PAGE = "docs/architecture.md"
FRONT_ENDS = ("s5sat", "cli")


def folders_under(heading: str) -> list[str]:
    """The first column of the table in that section."""
    section = Path(PAGE).read_text(encoding="utf-8").split(f"## {heading}\n")[1].split("\n## ")[0]
    return re.findall(r"^\| `(\w+)/` \|", section, re.M)


def includes(file: Path, top: Path) -> Iterator[Path]:
    for name in re.findall(r'^\s*#\s*include\s*["<](.*?)[">]', file.read_text("utf-8"), re.M):
        yield from (place for place in (file.parent / name, top / name) if place.is_file())


def imports(file: Path, top: Path) -> Iterator[Path]:
    for node in ast.walk(ast.parse(file.read_bytes())):
        if isinstance(node, ast.Import):
            yield from (top.parent.joinpath(*name.name.split(".")) for name in node.names)
        elif isinstance(node, ast.ImportFrom):
            start = file.parents[node.level - 1] if node.level else top.parent
            module = start.joinpath(*(node.module or "").split("."))
            yield from (module / name.name for name in node.names)


def faults(top: Path, pattern: str, order: list[str]) -> Iterator[str]:
    def folder_of(path: Path) -> str:
        first = Path(os.path.relpath(path, top)).parts[0]
        return first if (top / first).is_dir() else ""

    # Files at the top may use every folder, and no folder may use them.
    ranks = {folder: rank for rank, folder in enumerate([*order, ""])}
    for file in sorted(top.rglob(pattern)):
        own = folder_of(file)
        if own not in ranks:
            yield f"{file}: {PAGE} does not list its folder"
            continue
        for used in (imports if file.suffix == ".py" else includes)(file, top):
            if ranks.get(folder_of(used), -1) > ranks[own]:
                yield f"{file}: uses {used}, against the order in {PAGE}"
            elif folder_of(used) == "verify" and own not in ("verify", *FRONT_ENDS):
                yield f"{file}: uses {used}, but the solver shares nothing with the checker"


def main() -> int:
    found = [
        *faults(Path("src"), "*.[ch]pp", folders_under("The solver")),
        *faults(Path("scripts/comparison"), "*.py", folders_under("The comparison tool")),
    ]
    print(*found, sep="\n", end="\n" if found else "", file=sys.stderr)
    return 1 if found else 0


if __name__ == "__main__":
    sys.exit(main())
