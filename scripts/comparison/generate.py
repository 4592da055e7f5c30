"""The command scripts/generate."""

import argparse
from pathlib import Path

from .common import console
from .common.files import write_text
from .formulas.answers import read_answers, write_answers
from .formulas.families import FAMILIES

ANSWERS = "answers.tsv"

Request = tuple[str, tuple[int, ...]]

DEFAULT_SET: list[Request] = [(name, family.sizes) for name, family in FAMILIES.items()]


def write_set(out: Path, requests: list[Request], seed: int) -> int:
    """Adds the formulas to `out` and their answers to its list, and says how many."""
    answers = read_answers(out / ANSWERS) if (out / ANSWERS).exists() else {}
    files = {
        f"{name}/{name}-{size}-seed{seed}.intohylo": (FAMILIES[name], size)
        for name, sizes in requests for size in sizes}
    for file, (family, size) in files.items():
        write_text(out / file, family.formula(size, seed))
        answers[file] = family.answer
    write_answers(out / ANSWERS, answers)
    return len(files)


def _request(text: str) -> Request:
    name, colon, numbers = text.partition(":")
    if name not in FAMILIES:
        raise argparse.ArgumentTypeError(f"'{name}' is none of {', '.join(FAMILIES)}")
    family = FAMILIES[name]
    sizes = tuple(map(console.natural, numbers.split(","))) if colon else family.sizes
    if any(size not in family.allowed for size in sizes):
        raise argparse.ArgumentTypeError(
            f"'{text}': sizes go from {family.allowed[0]} to {family.allowed[-1]}")
    return name, sizes


def _generate() -> None:
    parser = console.Parser(
        prog="scripts/generate", formatter_class=argparse.RawDescriptionHelpFormatter,
        description=f"Writes families of S5 formulas, and their answers to {ANSWERS}.",
        epilog="families:\n" + "\n".join(
            f"  {name:8} {family.answer.value or 'either':7} {family.description}"
            for name, family in FAMILIES.items()),
        allow_abbrev=False)
    parser.add_argument(
        "requests", nargs="*", type=_request, metavar="FAMILY[:SIZE,...]",
        help="default: five small sizes of every family")
    parser.add_argument("--out", type=Path, required=True, metavar="FOLDER", help="where to write")
    parser.add_argument("--seed", type=int, default=0, metavar="N", help="default: 0")
    options = parser.parse_intermixed_args()
    count = write_set(options.out, options.requests or DEFAULT_SET, options.seed)
    console.say(f"generate: {count} written to {options.out}, with answers in {ANSWERS}")


def main() -> int:
    return console.run("generate", _generate)
