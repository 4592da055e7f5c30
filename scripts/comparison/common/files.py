"""Reading, hashing and writing whole files."""

import hashlib
import os
import shutil
import uuid
from collections.abc import Callable
from pathlib import Path


def read_text(path: Path) -> str:
    return path.read_text(encoding="utf-8-sig", errors="backslashreplace")


def _replace(path: Path, fill: Callable[[Path], object]) -> None:
    """Replaces the file in one step, so that nobody ever sees half of it."""
    path.parent.mkdir(parents=True, exist_ok=True)
    draft = path.with_name(f".{uuid.uuid4().hex}")
    try:
        fill(draft)
        os.replace(draft, path)
    except OSError as error:
        raise OSError(error.errno, error.strerror, str(path)) from error
    finally:
        draft.unlink(missing_ok=True)


def write_text(path: Path, text: str) -> None:
    _replace(path, lambda draft: draft.write_text(text, encoding="utf-8"))


def move_file(source: Path, path: Path) -> None:
    _replace(path, lambda draft: shutil.move(source, draft))


def digest(*paths: Path) -> str:
    """The SHA-256 of the files' contents, one after another."""
    total = hashlib.sha256()
    for path in paths:
        with path.open("rb") as stream:
            while block := stream.read(1 << 20):
                total.update(block)
    return total.hexdigest()
