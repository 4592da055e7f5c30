"""What both commands share: errors, exit codes and the types of their options."""

import argparse
import math
import os
import signal
import sys
from collections.abc import Callable
from typing import NoReturn


class UserError(Exception):
    """A mistake that the user can mend; the message names the place and the cause."""


class Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise UserError(f"{message} (see --help)")


def natural(text: str) -> int:
    if not text.isdecimal() or int(text) == 0:
        raise argparse.ArgumentTypeError(f"'{text}' is not a whole number above 0")
    return int(text)


def positive(text: str) -> float:
    try:
        if 0 < float(text) < math.inf:
            return float(text)
    except ValueError:
        pass
    raise argparse.ArgumentTypeError(f"'{text}' is not a number above 0")


def say(message: str) -> None:
    sys.stderr.write(message + "\n")


def run(program: str, action: Callable[[], None]) -> int:
    """Calls `action`, and turns what may go wrong into a message and an exit code."""
    # Schedulers stop a job with SIGTERM, and it deserves the same clean end as Ctrl-C.
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    try:
        action()
        sys.stdout.flush()
        return 0
    except KeyboardInterrupt:
        say(f"{program}: interrupted; the same command goes on from here")
        return 130
    except BrokenPipeError:
        # Python flushes once more as it exits.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    except UserError as error:
        say(f"{program}: error: {error}")
    except OSError as error:
        place = f"{error.filename}: " if error.filename else ""
        say(f"{program}: error: {place}{error.strerror or error}")
    return 1
