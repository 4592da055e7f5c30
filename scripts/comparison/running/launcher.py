"""Runs commands through the native launcher, measure.cpp."""

import os
import subprocess
import threading
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from ..common.console import UserError
from ..results.records import Limits


class Stopped(Exception):
    """The comparison is ending, and the command's result counts for nothing."""


@dataclass(frozen=True)
class Measurement:
    """`ending` and `code` are explained in measure.cpp. The files last until the next run."""

    ending: str
    code: int
    wall: float
    cpu: float
    megabytes: float
    stdout: Path
    stderr: Path

    @property
    def succeeded(self) -> bool:
        return self.ending == "exit" and self.code == 0


class Launcher:
    """May be used by several threads, each with a scratch folder of its own."""

    def __init__(self, program: Path) -> None:
        self._program = program
        self._lock = threading.Lock()
        self._running: set[subprocess.Popen[str]] = set()
        self._stopped = False

    def run(self, command: Sequence[str | Path], limits: Limits, scratch: Path) -> Measurement:
        stdout, stderr = scratch / "stdout", scratch / "stderr"
        words = [self._program, limits.seconds, limits.megabytes, stdout, stderr, *command]
        with self._lock:
            if self._stopped:
                raise Stopped
            # In a session of its own, Ctrl-C cannot reach a solver and pass for its crash.
            process = subprocess.Popen(
                [str(word) for word in words], stdin=subprocess.DEVNULL, stdout=subprocess.PIPE,
                stderr=subprocess.STDOUT, errors="replace", start_new_session=True)
            self._running.add(process)
        try:
            line = process.communicate()[0]
        except KeyboardInterrupt:
            self.stop()
            process.wait()
            raise
        with self._lock:
            self._running.remove(process)
            if self._stopped:
                raise Stopped
        try:
            ending, code, wall, cpu, kilobytes = line.split()
            return Measurement(
                ending, int(code), float(wall), float(cpu), int(kilobytes) / 1024, stdout, stderr)
        except ValueError:
            cause = line.strip() or "it was stopped"
            raise UserError(f"{os.fspath(self._program)} measured nothing: {cause}") from None

    def stop(self) -> None:
        """Ends the commands under way and refuses new ones."""
        with self._lock:
            self._stopped = True
            for process in self._running:
                process.terminate()
