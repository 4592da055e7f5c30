"""Finds or generates the formulas, and their expected answers."""
