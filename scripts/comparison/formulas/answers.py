"""Files of expected answers: a path, perhaps a logic, and SAT, UNSAT or UNKNOWN, between tabs."""

from pathlib import Path, PurePath

from ..common.console import UserError
from ..common.escape import printable
from ..common.files import read_text, write_text
from ..results.logic import Logics, parse_logics
from ..results.records import ANSWER_WORDS, Answer

Answers = dict[str, Answer]


def _logic_in(column: str) -> Logics | None:
    try:
        return parse_logics(column)
    except ValueError:
        return None


def read_answers(path: Path, logic: Logics = Logics()) -> Answers:
    """Leaves out the lines that name another logic."""
    answers: Answers = {}
    for number, line in enumerate(read_text(path).split("\n"), 1):
        if not line.strip() or (line.startswith("#") and "\t" not in line):
            continue
        file, _, word = line.rstrip().rpartition("\t")
        answer = ANSWER_WORDS.get(word.strip().upper())
        if not file or answer is None:
            raise UserError(f"{path}:{number}: expected a file, a tab, and SAT, UNSAT or UNKNOWN")
        before, _, column = file.rpartition("\t")
        if before and (named := _logic_in(column)):
            if named != logic:
                continue
            file = before
        if answers.setdefault(printable(str(PurePath(file))), answer) is not answer:
            raise UserError(f"{path}:{number}: an earlier line gives '{file}' another answer")
    return answers


def write_answers(path: Path, answers: Answers) -> None:
    lines = (f"{file}\t{answers[file].value or 'UNKNOWN'}\n" for file in sorted(answers))
    write_text(path, "".join(lines))


def look_up(answers: Answers, path: Path) -> Answer | None:
    """The answer of the longest entry that `path` ends with."""
    endings = (printable(str(PurePath(*path.parts[i:]))) for i in range(len(path.parts)))
    return next((answers[ending] for ending in endings if ending in answers), None)
