"""Shows how far a comparison has come, on standard error."""

import shutil
import sys
import threading

from ..results.records import Run


class Progress:
    """One line that is rewritten on a terminal, and a line for each run in a log."""

    def __init__(self, done: int, total: int) -> None:
        self._done = done
        self._total = total
        self._lock = threading.Lock()
        self._terminal = sys.stderr.isatty()

    def count(self, run: Run) -> None:
        with self._lock:
            self._done += 1
            line = (
                f"[{self._done}/{self._total}] {run.solver}: "
                f"{run.answer.value or run.status.value} in {run.wall:.3f} s on {run.name}")
            if self._terminal:
                self._write(line[:shutil.get_terminal_size().columns - 1])
            else:
                self._write(line + "\n")

    def note(self, message: str) -> None:
        with self._lock:
            self._write(message + "\n")

    def clear(self) -> None:
        self._write("")

    def _write(self, text: str) -> None:
        sys.stderr.write(("\r\x1b[K" if self._terminal else "") + text)
        sys.stderr.flush()
