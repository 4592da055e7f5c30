"""In an editable installation, finds the compiled part of s5sat, which lies beside this file.

The rest of the package is read from the checkout. wheel_backend.py installs this file as the
package _s5sat_editable, and has Python import it at start-up.
"""

import os
import sys
from importlib.machinery import ModuleSpec, PathFinder


class Finder:
    @staticmethod
    def find_spec(name: str, path: object = None, target: object = None) -> "ModuleSpec | None":
        if name != "s5sat._core":
            return None
        return PathFinder.find_spec(name, [os.path.dirname(__file__)])


# It comes last, so that another copy of s5sat on PYTHONPATH keeps its own compiled part.
sys.meta_path.append(Finder())
