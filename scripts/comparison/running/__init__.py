"""Calls the solvers, measures them, and judges their answers."""
