"""Looks for a model that `s5sat check` accepts, or a proof that `s5sat verify` does."""

from itertools import chain
from pathlib import Path

from ..common.files import read_text
from ..results.logic import logic_options
from .adapters import S5SAT, Syntax
from .conversion import Unconvertible, Workbench
from .output import lines
from .solvers import Solver


def _checked_model(solver: Solver, bench: Workbench) -> str | None:
    adapter = solver.adapter
    if adapter.model_options is None:
        return None
    try:
        file = bench.file_for(adapter)
    except Unconvertible:
        return None
    result = bench.untimed([*solver.command(file), *adapter.model_options])
    model = bench.scratch / "model"
    if adapter.syntax is Syntax.ORIGINAL:
        result.stdout.replace(model)
    else:
        # S5Cheetah prints its model on standard error.
        worlds = adapter.read_worlds(chain(lines(result.stdout), lines(result.stderr)))
        if not worlds:
            return None
        model.write_text(
            "c for the output of: s5sat convert --to intohylo\ns SATISFIABLE\n"
            + "".join(f"v w{i}: {' '.join(atoms)}\n" for i, atoms in enumerate(worlds)),
            encoding="utf-8")
    accepted = bench.call_s5sat("check", file, model).succeeded
    return read_text(model) if accepted else None


def find_model(claimants: list[Solver], bench: Workbench) -> str | None:
    """Asks those who answered SAT, and then s5sat, whether or not it takes part."""
    ours = Solver("s5sat", bench.s5sat, logic_options(bench.logic), S5SAT)
    for solver in claimants if ours in claimants else [*claimants, ours]:
        if model := _checked_model(solver, bench):
            return model
    return None


def find_proof(bench: Workbench) -> Path | None:
    """The proof is in the bench's scratch folder."""
    try:
        file = bench.file_for(S5SAT)
    except Unconvertible:
        return None
    proof = bench.scratch / "proof"
    bench.call_s5sat("--proof", proof, file)
    verified = proof.exists() and bench.call_s5sat("verify", file, proof).succeeded
    return proof if verified else None
