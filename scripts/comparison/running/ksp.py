"""Writes a problem for KSP."""

from ..results.logic import Logic
from .plain import Plain

# KSP has several names for 4 and 5, with different rules. Its authors evaluated these.
_AXIOMS = {
    Logic.S5: "euc1,euc2,ref",
    Logic.KD45: "four1,euc1,euc2,ser",
    Logic.K45: "four1,five",
    Logic.S4: "trans,ref",
    Logic.KD4: "four1,ser",
    Logic.K4: "trans",
    Logic.T: "ref",
    Logic.D: "ser",
}


def to_ksp(problem: Plain) -> str:
    """The logic is in the file, so that one command serves files of different logics."""
    frame = ""
    if problem.logic is not Logic.K:
        frame = f"set(global2local).\nset(box,{_AXIOMS[problem.logic]}).\n"
    # Without the spaces, KSP would take the `-` of `->` for the end of a name.
    formulas = " ".join(problem.tokens()).replace(" ;", ".\n")
    return f"{frame}sos(formulas).\n {formulas}end_of_list.\n"
