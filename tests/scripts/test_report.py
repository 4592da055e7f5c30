"""The figures of the report, stored results, and users' text."""

import html
import shutil
from dataclasses import replace
from pathlib import Path
from xml.etree import ElementTree

from comparison.common import escape
from comparison.results.plan import read_plan
from comparison.results.records import Answer, Name, Run, Status
from comparison.reporting.summary import collect
from support import SATISFIABLE, ScratchTest

STORED = Path(__file__).parent / "stored"


class ReportTest(ScratchTest):
    def restore(self, example):
        shutil.copytree(STORED / example, self.folder / "results", dirs_exist_ok=True)

    def test_format_1_opens_and_gives_the_right_figures(self):
        self.restore("format-1")
        lines = [" ".join(line.split()) for line in self.call("compare", "--report")[0].split("\n")]
        easy, overall = lines.index("easy (2 files)"), lines.index("Overall (5 files)")
        # The second solver's ratios are 4, 100, 10, 1 and 1.
        self.assertEqual(lines[easy + 3], "second 1 1 0 0 1 0 0 0.0400 30.0 10.0 20.0")
        self.assertEqual(lines[overall + 2:overall + 4], [
            "first 3 2 0 0 0 1 1 0.370 5.00 8.22 1.00",
            "second 1 4 1 1 1 1 0 0.0400 30.0 16.0 5.25"])
        self.assertEqual(self.read("results/runs.csv"), (STORED / "format-1/runs.csv").read_text())
        for table in ("tables.md", "tables.tex", "report.html"):
            self.assertIn("5.25", self.read(f"results/{table}"))
        self.assertIn("virtual best (3)", self.read("results/cactus.svg"))
        page = self.read("results/report.html")
        self.assertEqual((page.count("src="), page.count('src="data:')), (4, 4))
        self.assertIn("some processor", page)

    def test_format_2_opens_and_shows_its_logic(self):
        self.restore("format-2")
        self.assertIn("Logic: KD4.", self.call("compare", "--report")[0])
        for table in ("tables.md", "tables.tex", "report.html"):
            self.assertIn("KD4", self.read(f"results/{table}"))
        manifest = "results/comparison.json"
        self.write(manifest, self.read(manifest).replace('"kd4"', '"gl"'))
        self.assert_refused("damaged: 'gl'", "--report")

    def test_damaged_and_newer_results_are_named(self):
        for file, old, new, message in (
                ("comparison.json", '"format": 1', '"format": 99', "needs a newer release"),
                ("comparison.json", '"repeat": 1', '"repeat": []', "damaged: 'repeat'"),
                ("runs.csv", "0.040000", "fast", "runs.csv:3: damaged"),
                ("runs.csv", "hard,f,second", "hard,f,first", "runs.csv:11: damaged")):
            with self.subTest(message):
                self.restore("format-1")
                self.write(f"results/{file}", self.read(f"results/{file}").replace(old, new))
                self.assert_refused(message, "--report")

    def test_repeats_give_their_median_unless_one_is_wrong(self):
        plan = read_plan(STORED / "format-1/comparison.json")
        plan = replace(plan, repeat=3)
        name = Name("easy", "c")
        runs = [
            Run(name, solver, 1, status, Answer.SAT, wall, 0, 0, "")
            for solver, status, wall in (
                ("first", Status.SOLVED, 3), ("first", Status.ERROR, 0),
                ("first", Status.SOLVED, 1), ("second", Status.SOLVED, 1),
                ("second", Status.SOLVED, 1), ("second", Status.WRONG, 1))]
        self.assertEqual(collect(plan, {name: runs}), {"first": [runs[0]], "second": [runs[5]]})

    def test_odd_names_stay_text(self):
        family, label = "_<b>$\\x{$ & 50%|", "@<i>$\\y$"
        file = "=1+1, [\"a\"] 'b' $(touch hit)"
        self.write(f"{family}/{file}", SATISFIABLE)
        self.write(f"{family}/two\nlines\udcff", SATISFIABLE)
        peer = self.program("a peer's $name", "echo '<script>' >&2")
        for _ in range(2):
            self.call("compare", "--solver=s5sat", f"--solver={label}={peer}", family)
        self.assertFalse((self.folder / "hit").exists())
        self.assertEqual(
            [(row["file"], row["solver"], row["status"]) for row in self.runs()],
            [(name, *outcome) for name in ("'" + file, r"two\nlines\xff")
             for outcome in (("s5sat", "solved"), ("'" + label, "error"))])
        page = self.read("results/report.html")
        self.assertNotRegex(page, "<(b|i|script)>")
        self.assertIn(html.escape(f"{family}/{file}"), page)
        self.assertIn(r"\_\<b\>\$\\x{\$ \& 50%\|", self.read("results/tables.md"))
        self.assertIn(
            r"\_\textless{}b\textgreater{}\$\textbackslash{}x\{\$ \& 50\%\textbar{}",
            self.read("results/tables.tex"))
        texts = set(ElementTree.parse(self.folder / "results/time-2.svg").getroot().itertext())
        self.assertLessEqual({family, f"{label}: time (s)"}, texts)

    def test_cells_come_back_as_they_were(self):
        for text in ("=1", "+1", "-1", "@a", " =1", "'a", "''"):
            self.assertEqual(escape.to_cell(text)[0], "'")
            self.assertEqual(escape.from_cell(escape.to_cell(text)), text)
