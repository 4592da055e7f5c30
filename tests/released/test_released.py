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

ROOT = Path(__file__).resolve().parents[2]
RELEASES = sorted(Path(__file__).parent.glob("[0-9]*"))


def run(*words, folder=None):
    return subprocess.run(
        words, cwd=folder, encoding="utf-8", capture_output=True, stdin=subprocess.DEVNULL,
        timeout=120, env={**os.environ, "S5SAT_NO_INSTALL": "1"})


def s5sat(release, line):
    return run(os.environ["S5SAT"], *shlex.split(line), folder=release)


def text_of(path):
    return path.read_text(encoding="utf-8")


def facts_in(output):
    """What a script may rely on: each line or JSON value, but for figures and messages."""
    facts = []
    for line in output.splitlines():
        if not line.startswith("{"):
            facts.append(re.sub(r"^(c \w+): [\d.]+$", r"\1", line))
            continue
        answer = json.loads(line)
        figures = answer.pop("stats", {})
        if answer["result"] == "error":
            answer["reason"] = str
        facts += sorted(answer.items()) + sorted((k, type(v)) for k, v in figures.items())
    return facts


def is_addition(fact):
    """A later release may add comments and JSON keys."""
    return isinstance(fact, tuple) or fact.startswith("c ")


class Released(unittest.TestCase):
    def each(self, pattern):
        found = [(release, path) for release in RELEASES for path in sorted(release.glob(pattern))]
        self.assertTrue(found, pattern)
        return found

    def test_calls_print_what_they_printed(self):
        for release, path in self.each("transcript.txt"):
            calls = re.findall(r"^\$ (.*?)\n(.*?)^exit (\d+)$", text_of(path), re.M | re.S)
            self.assertTrue(calls)
            for line, output, code in calls:
                with self.subTest(release=release.name, call=line):
                    result = s5sat(release, line)
                    promised = facts_in(output)
                    now = facts_in(result.stdout)
                    kept = [fact for fact in now if fact in promised or not is_addition(fact)]
                    self.assertEqual((kept, result.returncode), (promised, int(code)))

    def test_commands_take_their_options(self):
        for release, path in self.each("options.txt"):
            for entry in text_of(path).splitlines():
                code, line = entry.split(" ", 1)
                with self.subTest(call=line), tempfile.TemporaryDirectory() as scratch:
                    result = s5sat(release, line.replace("OUT", shlex.quote(f"{scratch}/out")))
                    self.assertEqual(result.returncode, int(code), result.stderr)

    def test_scripts_take_their_options(self):
        for _, path in self.each("*-options.txt"):
            shown = run(ROOT / "scripts" / path.name.split("-")[0], "--help").stdout
            self.assertLessEqual(set(text_of(path).split()), set(re.findall("--[a-z-]+", shown)))

    def test_stored_models_are_read_whole(self):
        for release, path in self.each("models/*"):
            with self.subTest(model=path.name):
                result = s5sat(release, f"check inputs/{path.stem} models/{path.name}")
                self.assertEqual((result.returncode, result.stderr), (0, ""))

    def test_answers_to_stored_cnfs_decode(self):
        for release, path in self.each("cnf/*.cnf"):
            with self.subTest(cnf=path.name), tempfile.TemporaryDirectory() as scratch:
                options = re.search("^c options: (.*)", text_of(path), re.M)[1]
                fresh = Path(scratch, "fresh")
                fresh.write_text(run("cadical", "--phase=false", path).stdout)
                for answer in (path.with_suffix(".out"), fresh):
                    result = s5sat(
                        release, f"decode {options} cnf/problem.s5 {shlex.quote(str(answer))}")
                    self.assertEqual((result.returncode, result.stderr), (10, ""))

    def test_stored_comparisons_open_whole(self):
        for _, path in self.each("comparison"):
            with tempfile.TemporaryDirectory() as scratch:
                copy = Path(shutil.copytree(path, Path(scratch, "results")))
                (copy / "tables.md").unlink()
                result = run(ROOT / "scripts/compare", "--report", "--out", copy)
                self.assertEqual(result.returncode, 0, result.stderr)
                for file in (path / "runs.csv", path / "tables.md", *path.glob("models/*")):
                    self.assertEqual(text_of(copy / file.relative_to(path)), text_of(file))

    @unittest.skipUnless("S5SAT_LIBRARY" in os.environ, "the library is not built")
    def test_the_library_keeps_its_symbols(self):
        exported = run("nm", "-D", "--defined-only", "--format=just-symbols", self.library()).stdout
        for _, path in self.each("library/symbols.txt"):
            self.assertEqual(set(text_of(path).split()) - set(exported.split()), set())

    @unittest.skipUnless("S5SAT_LIBRARY" in os.environ, "the library is not built")
    def test_the_released_example_runs_under_either_header(self):
        library = self.library()
        for _, path in self.each("library"):
            for headers in (path, ROOT / "src/s5sat/include"):
                with self.subTest(headers=headers), tempfile.TemporaryDirectory() as scratch:
                    program = Path(scratch, "example")
                    built = run(
                        os.environ["CXX"], "-std=c++17", f"-I{headers}", path / "bicycles.cpp",
                        library, f"-Wl,-rpath,{library.parent}", "-o", program)
                    self.assertEqual(built.returncode, 0, built.stderr)
                    self.assertEqual(run(program).stdout, text_of(path / "output.txt"))

    def library(self):
        library = Path(os.environ["S5SAT_LIBRARY"])
        self.assertEqual(library.name, "libs5sat.so.1")
        return library
