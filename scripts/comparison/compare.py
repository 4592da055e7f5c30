"""The command scripts/compare."""

import argparse
import hashlib
import os
import platform
import shlex
import sys
from pathlib import Path

from . import generate
from .common import console
from .common.escape import printable
from .common.files import digest
from .formulas.answers import Answers, look_up, read_answers
from .formulas.instances import find_instances, sample
from .formulas.problems import Instance, split_problems
from .options import parse_options
from .reporting.report import write_report
from .results.logic import Logics
from .results.plan import FileFacts, Plan
from .results.records import Answer, Limits, Name
from .results.store import open_store, stored_names, stored_plan
from .running.facts import describe_machine, describe_solver, s5sat_version
from .running.launcher import Launcher
from .running.runner import Runner
from .running.solvers import find_program, parse_solvers


def _tool(variable: str) -> Path:
    return find_program(os.environ.get(variable, ""), f"${variable}")


def _fingerprint(instance: Instance) -> str:
    """It names the evidence too, so two problems of one file must differ in it."""
    whole = digest(instance.path)
    if instance.problem is None:
        return whole
    return hashlib.sha256(f"{whole}:{instance.problem}".encode()).hexdigest()


def _expected(answers: Answers, instance: Instance) -> Answer | None:
    number = "" if instance.problem is None else f":{instance.problem}"
    own = look_up(answers, Path(f"{instance.path}{number}"))
    return look_up(answers, instance.path) if own is None else own


def _choose_files(
        options: argparse.Namespace,
        s5sat: Path) -> tuple[dict[Name, Instance], dict[Name, FileFacts]]:
    places, answers_file = options.places, options.answers
    logic = options.logic or Logics()
    if places:
        paths = find_instances(places, [options.out, *filter(None, [answers_file])])
    else:
        folder = options.out / "generated"
        generate.write_set(folder, generate.DEFAULT_SET, options.seed)
        # The generated answers are those of S5.
        if logic == Logics():
            answers_file = answers_file or folder / generate.ANSWERS
        # An earlier call may have left the files of another seed.
        paths = find_instances(list(folder.glob(f"*/*-seed{options.seed}.intohylo")), [])
    if options.sample:
        paths = sample(paths, options.sample, options.seed)
    answers = read_answers(answers_file, logic) if answers_file else {}
    # What the stored results count as one instance stays one.
    instances = split_problems(paths, s5sat, options.logic, stored_names(options.out))
    expected = {name: _expected(answers, instance) for name, instance in instances.items()}
    unlisted = [name for name, answer in expected.items() if answer is None]
    if answers_file and unlisted:
        console.say(
            f"compare: warning: {answers_file} lacks {len(unlisted)} of the {len(instances)} "
            f"files in {logic.name}, such as {unlisted[0]}")
    return instances, {
        name: FileFacts(_fingerprint(instance), expected[name] or Answer.NONE)
        for name, instance in instances.items()}


def _compare() -> None:
    options = parse_options(sys.argv[1:])
    out: Path = options.out
    if out.exists() and not out.is_dir():
        raise console.UserError(f"--out {out}: this is not a folder")
    if options.report:
        with open_store(out, stored_plan(out)) as store:
            write_report(store, out)
        return

    s5sat, launcher = _tool("S5SAT"), Launcher(_tool("S5SAT_MEASURE"))
    solvers = parse_solvers(options.solvers, s5sat, options.logic)
    facts = {
        solver.label: describe_solver(solver, launcher, options.logic or Logics())
        for solver in solvers}
    instances, files = _choose_files(options, s5sat)
    plan = Plan(
        Limits(options.time_limit, options.memory_limit), options.repeat, facts, files,
        command=printable(shlex.join(["scripts/compare", *sys.argv[1:]])),
        tools=f"{s5sat_version(s5sat, launcher)}, Python {platform.python_version()}",
        machines=(describe_machine(options.jobs),), logic=options.logic)
    if options.jobs > len(os.sched_getaffinity(0)):
        console.say("compare: warning: more jobs than cores will inflate the times")
    with open_store(out, plan, options.shard) as store:
        Runner(solvers, s5sat, launcher, store, out).run(instances, options.jobs)
        if options.shard:
            console.say(
                "compare: this share is done; merge them all with "
                f"scripts/compare --report --out {shlex.quote(str(out))}")
        else:
            write_report(store, out)


def main() -> int:
    return console.run("compare", _compare)
