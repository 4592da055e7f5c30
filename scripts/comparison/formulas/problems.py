"""Splits an LWB file into its problems, as no peer reads more than one."""

import re
import subprocess
from collections.abc import Container
from dataclasses import dataclass
from pathlib import Path

from ..results.logic import Logics, logic_options
from ..results.records import Name


@dataclass(frozen=True)
class Instance:
    """`problem` is None unless the file has several."""

    path: Path
    problem: int | None = None


def _numbers(path: Path, s5sat: Path, logic: Logics | None) -> list[int]:
    """s5sat lists them when it is asked to convert such a file whole."""
    message = subprocess.run(
        [s5sat, "convert", "--quiet", "--time-limit=60", "--to=plain", *logic_options(logic), path],
        check=False, stdin=subprocess.DEVNULL, stdout=subprocess.DEVNULL,
        stderr=subprocess.PIPE).stderr
    listed = re.search(rb"choose one with --problem N, from ([-\d, ]+)\n\Z", message)
    runs = (run.split(b"-") for run in listed[1].split(b",")) if listed else ()
    return [number for run in runs for number in range(int(run[0]), int(run[-1]) + 1)]


def split_problems(
        paths: dict[Name, Path], s5sat: Path, logic: Logics | None,
        whole: Container[Name]) -> dict[Name, Instance]:
    """Problem N of FILE is called FILE:N. The files in `whole` stay as they are."""
    instances = {}
    for name, path in paths.items():
        numbers = [] if name in whole else _numbers(path, s5sat, logic)
        for number in numbers:
            instances[Name(name.family, f"{name.file}:{number}")] = Instance(path, number)
        if not numbers:
            instances[name] = Instance(path)
    return instances
