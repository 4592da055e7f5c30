"""Starts `compare` or `generate` for the wrappers in scripts/, which run this file by its path."""

import importlib
import sys
from pathlib import Path

# PYTHONPATH would do the same, but would also reach solvers that are written in Python.
sys.path[0] = str(Path(__file__).resolve().parents[1])
sys.exit(importlib.import_module(f"comparison.{sys.argv.pop(1)}").main())
