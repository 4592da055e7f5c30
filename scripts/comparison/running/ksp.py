"""Writes a problem for KSP."""

from ..results.logic import Logic
from .plain import Plain

# KSP has several names for 4 and 5, with different rules. Its authors evaluated these.
_AXIOMS = {
    Logic.S5: "euc1,euc2,ref",
    Logic.KB5: "euc1,euc2,sym",
    Logic.KD45: "four1,euc1,euc2,ser",
    Logic.K45: "four1,five",
    Logic.KD5: "euc1,euc2,ser",
    Logic.K5: "euc1,euc2",
    Logic.S4: "trans,ref",
    Logic.KD4: "four1,ser",
    Logic.K4: "trans",
    Logic.B: "sym,ref",
    Logic.KDB: "ser,sym",
    Logic.KB: "sym",
    Logic.T: "ref",
    Logic.D: "ser",
}


def to_ksp(problem: Plain) -> str:
    """The logic is in the file, so that one command serves files of different logics."""
    frame = ""
    if axioms := _AXIOMS.get(problem.logics[0]):
        frame = f"set(global2local).\nset(box,{axioms}).\n"
    # Without the spaces, KSP would take the `-` of `->` for the end of a name.
    formulas = " ".join(problem.tokens()).replace(" ;", ".\n")
    return f"{frame}sos(formulas).\n {formulas}end_of_list.\n"
