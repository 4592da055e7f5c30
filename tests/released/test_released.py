"""Whatever worked with a release, or was stored by it, still works. See README.md."""

import json
import os
import re
import shlex
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path
from typing import Optional, Union

ROOT = Path(__file__).resolve().parents[2]
RELEASES = sorted(Path(__file__).parent.glob("[0-9]*"))

Result = subprocess.CompletedProcess[str]
Fact = Union[str, tuple[str, object]]


def run(*words: Union[str, Path], folder: Optional[Path] = None, **variables: str) -> Result:
    return subprocess.run(
        words, cwd=folder, encoding="utf-8", capture_output=True, stdin=subprocess.DEVNULL,
        timeout=120, env={**os.environ, "S5SAT_NO_INSTALL": "1", **variables})


def s5sat(release: Path, line: str) -> Result:
    return run(os.environ["S5SAT"], *shlex.split(line), folder=release)


def python(release: Path, script: Path) -> Result:
    return run(
        os.environ["S5SAT_INTERPRETER"], "-B", script, folder=release,
        PYTHONPATH=os.environ["S5SAT_MODULE"])


def text_of(path: Path) -> str:
    return path.read_text(encoding="utf-8")


def problem_of(release: Path, path: Path, default: str = "") -> str:
    """The arguments that state the problem of a stored model, proof or CNF."""
    listing = release / "problems.txt"
    entries = text_of(listing).splitlines() if listing.exists() else []
    problems = dict(entry.split(" ", 1) for entry in entries)
    return problems.get(str(path.relative_to(release)), default)


def facts_in(output: str, explains: bool) -> list[Fact]:
    """What a script may rely on: each line or JSON value, but for figures and messages."""
    facts: list[Fact] = []
    lines = output.splitlines()
    if explains:
        facts.append(("has comments", any(line.startswith("c ") for line in lines)))
        lines = [line for line in lines if not line.startswith("c ")]
    for line in lines:
        if not line.startswith("{"):
            line = re.sub(r"^(c line \d+ of the proof): .+", r"\1", line)
            facts.append(re.sub(r"^(c \w+): [\d.]+$", r"\1", line))
            continue
        answer = json.loads(line)
        figures = answer.pop("stats", {})
        if answer["result"] == "error":
            answer["reason"] = str
        if "explanation" in answer:
            answer["explanation"] = {type(step) for step in answer["explanation"]}
        facts += sorted(answer.items()) + sorted((k, type(v)) for k, v in figures.items())
    return facts


def is_addition(fact: Fact) -> bool:
    """A later release may add comments and JSON keys."""
    return isinstance(fact, tuple) or fact.startswith("c ")


def names_in(listing: str) -> dict[str, list[str]]:
    """The parameters of each name that python_names.py printed."""
    entries = (line.removesuffix(")").partition("(") for line in listing.splitlines())
    return {name: inside.split(", ") if inside else [] for name, _, inside in entries}


def takes_same_calls(old: list[str], new: list[str]) -> bool:
    """A later release may add parameters that have a default, if no old one loses its position."""
    positional = old[:old.index("*")] if "*" in old else old
    return (
        new[:len(positional)] == positional and set(old) - {"*"} <= set(new)
        and all("=" in added or added.startswith("*") for added in set(new) - set(old)))


class Released(unittest.TestCase):
    def each(self, pattern: str) -> list[tuple[Path, Path]]:
        found = [(release, path) for release in RELEASES for path in sorted(release.glob(pattern))]
        self.assertTrue(found, pattern)
        return found

    def test_calls_print_what_they_printed(self) -> None:
        for release, path in self.each("transcript.txt"):
            calls = re.findall(r"^\$ (.*?)\n(.*?)^exit (\d+)$", text_of(path), re.M | re.S)
            self.assertTrue(calls)
            for line, output, code in calls:
                with self.subTest(release=release.name, call=line):
                    result = s5sat(release, line)
                    explains = "--explain" in line and "--json" not in line
                    promised = facts_in(output, explains)
                    now = facts_in(result.stdout, explains)
                    kept = [fact for fact in now if fact in promised or not is_addition(fact)]
                    self.assertEqual((kept, result.returncode), (promised, int(code)))

    def test_commands_take_their_options(self) -> None:
        for release, path in self.each("options.txt"):
            for entry in text_of(path).splitlines():
                code, line = entry.split(" ", 1)
                with self.subTest(call=line), tempfile.TemporaryDirectory() as scratch:
                    result = s5sat(release, line.replace("OUT", shlex.quote(f"{scratch}/out")))
                    self.assertEqual(result.returncode, int(code), result.stderr)

    def test_scripts_take_their_options(self) -> None:
        for _, path in self.each("*-options.txt"):
            shown = run(ROOT / "scripts" / path.name.split("-")[0], "--help").stdout
            self.assertLessEqual(set(text_of(path).split()), set(re.findall("--[a-z-]+", shown)))

    def test_stored_models_are_read_whole(self) -> None:
        for release, path in self.each("models/*"):
            with self.subTest(release=release.name, model=path.name):
                problem = problem_of(release, path, f"inputs/{path.stem}")
                result = s5sat(release, f"check {problem} models/{path.name}")
                self.assertEqual(result.returncode, 0, result.stderr)
                # The problem may get a new warning, but nothing in the model may be in doubt.
                self.assertNotIn(f"models/{path.name}", result.stderr)

    def test_stored_proofs_are_verified(self) -> None:
        for release, path in self.each("proofs/*"):
            with self.subTest(release=release.name, proof=path.name):
                result = s5sat(release, f"verify {problem_of(release, path)} proofs/{path.name}")
                self.assertEqual(result.returncode, 0, result.stdout + result.stderr)
                self.assertIn("s VERIFIED", result.stdout.splitlines())

    def test_answers_to_stored_cnfs_decode(self) -> None:
        for release, path in self.each("cnf/*.cnf"):
            with self.subTest(cnf=path.name), tempfile.TemporaryDirectory() as scratch:
                options = re.findall("^c options: (.*)", text_of(path), re.M)[0]
                problem = problem_of(release, path, "cnf/problem.s5")
                fresh = Path(scratch, "fresh")
                fresh.write_text(run("cadical", "--phase=false", path).stdout)
                for answer in (path.with_suffix(".out"), fresh):
                    result = s5sat(
                        release, f"decode {options} {problem} {shlex.quote(str(answer))}")
                    self.assertEqual((result.returncode, result.stderr), (10, ""))

    def test_stored_comparisons_open_whole(self) -> None:
        for _, path in self.each("comparison"):
            with tempfile.TemporaryDirectory() as scratch:
                copy = Path(shutil.copytree(path, Path(scratch, "results")))
                (copy / "tables.md").unlink()
                result = run(ROOT / "scripts/compare", "--report", "--out", copy)
                self.assertEqual(result.returncode, 0, result.stderr)
                for file in (path / "runs.csv", path / "tables.md", *path.glob("*/*")):
                    self.assertEqual(text_of(copy / file.relative_to(path)), text_of(file))

    @unittest.skipUnless("S5SAT_LIBRARY" in os.environ, "the library is not built")
    def test_the_library_keeps_its_symbols(self) -> None:
        exported = run("nm", "-D", "--defined-only", "--format=just-symbols", self.library()).stdout
        for _, path in self.each("library/symbols.txt"):
            self.assertEqual(set(text_of(path).split()) - set(exported.split()), set())

    @unittest.skipUnless("S5SAT_LIBRARY" in os.environ, "the library is not built")
    def test_the_released_example_runs_under_either_header(self) -> None:
        library = self.library()
        for release, path in self.each("library/*.cpp"):
            for headers in (path.parent, ROOT / "src/s5sat/include"):
                with self.subTest(headers=headers), tempfile.TemporaryDirectory() as scratch:
                    program = Path(scratch, "example")
                    built = run(
                        os.environ["CXX"], "-std=c++17", f"-I{headers}", path,
                        library, f"-Wl,-rpath,{library.parent}", "-o", program)
                    self.assertEqual(built.returncode, 0, built.stderr)
                    output = run(program, folder=release).stdout
                    self.assertEqual(output, text_of(path.with_name("output.txt")))

    @unittest.skipUnless("S5SAT_MODULE" in os.environ, "the Python module is not built")
    def test_the_python_module_keeps_its_names(self) -> None:
        for release, path in self.each("python/names.txt"):
            result = python(release, Path(__file__).resolve().with_name("python_names.py"))
            self.assertEqual(result.returncode, 0, result.stderr)
            now = names_in(result.stdout)
            for name, parameters in names_in(text_of(path)).items():
                with self.subTest(release=release.name, name=name):
                    self.assertIn(name, now)
                    self.assertTrue(takes_same_calls(parameters, now[name]), now[name])

    @unittest.skipUnless("S5SAT_MODULE" in os.environ, "the Python module is not built")
    def test_the_python_examples_print_what_they_printed(self) -> None:
        for release, path in self.each("python/*.py"):
            with self.subTest(release=release.name, example=path.name):
                result = python(release, path.relative_to(release))
                self.assertEqual(result.returncode, 0, result.stderr)
                promised = text_of(path.with_suffix(".out")).splitlines()
                self.assertEqual(result.stdout.splitlines()[:len(promised)], promised)

    def library(self) -> Path:
        library = Path(os.environ["S5SAT_LIBRARY"])
        self.assertEqual(library.name, "libs5sat.so.1")
        return library
