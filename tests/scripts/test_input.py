"""Finding, sampling and generating formulas, and mistakes on the command line."""

from collections import Counter

from comparison.formulas.families import FAMILIES
from comparison.formulas.instances import find_instances, sample
from support import SATISFIABLE, ScratchTest


class InputTest(ScratchTest):
    def test_families_are_folders_and_namesakes_stay_apart(self):
        for name in ("x/lwb/a", "y/lwb/a", "y/qs/a", "y/qs/.hidden", "y/README", "y/out/runs"):
            self.write(name, "")
        (self.folder / "y/qs/loop").symlink_to(self.folder / "y")
        found = find_instances([self.folder, self.folder / "y/qs/a"], [self.folder / "y/out"])
        self.assertEqual(list(map(str, found)), ["qs/a", "x/lwb/a", "y/lwb/a"])

    def test_a_sample_is_seeded_and_drawn_from_each_family(self):
        for name in ["small/a", *(f"large/{i}" for i in range(30))]:
            self.write(name, "")
        found = find_instances([self.folder], [])
        drawn = sample(found, 5, 1)
        self.assertEqual(Counter(name.family for name in drawn), {"large": 5, "small": 1})
        self.assertLess(set(drawn), set(sample(found, 6, 1)))
        self.assertNotEqual(drawn, sample(found, 5, 2))

    def test_mistakes_are_named_before_any_run(self):
        self.write("set/a", SATISFIABLE)
        self.write("empty/.hidden", "")
        self.write("answers", "set/a\tSAT\nset/b maybe\n")
        for message, *arguments in (
                ("there is no program 'nowhere'", "--solver=s5cheetah=nowhere", "set"),
                ("'answers' is not executable", "--solver=s52sat=answers", "set"),
                ("as in cegarbox=PATH", "--solver=cegarbox", "set"),
                ("no closing quotation", "--solver=x=sh 'a", "set"),
                ("two solvers are labelled 'reach'", "--paper", "--paper", "set"),
                ("--solver typo: s5sat", "--solver=typo=s5sat --no-such-option", "set"),
                ("empty: the folder holds no formulas", "empty"),
                ("missing: no such file or folder", "missing"),
                ("answers:2: expected a file", "--answers=answers", "set"),
                ("'nan' is not a number above 0", "--time-limit=nan", "set"),
                ("'3/2' is not I/N", "--shard=3/2", "set"),
                ("this is not a folder", "--out=answers", "set"),
                ("'--jobs=2' cannot apply", "--report", "--jobs=2"),
                ("there are no results here", "--report")):
            with self.subTest(message):
                self.assert_refused(message, *arguments)
                self.assertFalse((self.folder / "results").exists())

    def test_generated_answers_hold(self):
        self.call("generate", "--out=set", "--seed=7", "theory:5,12", "islands:3", "counter:3")
        self.call("generate", "--out=set", "colour:6,15", "pigeons:1,3", "mixed:4")
        rows = self.compare("--answers=set/answers.tsv", "set")
        self.assertEqual([row["status"] for row in rows], ["solved"] * 9)
        listed = Counter(line.split()[1] for line in self.read("set/answers.tsv").splitlines())
        self.assertEqual(listed, {"SAT": 6, "UNSAT": 2, "UNKNOWN": 1})

    def test_the_seed_decides_the_formula(self):
        formula = FAMILIES["theory"].formula
        self.assertEqual(formula(9, 1), formula(9, 1))
        self.assertNotEqual(formula(9, 1), formula(9, 2))

    def test_impossible_requests_are_refused(self):
        self.assert_refused("sizes go from 1 to 20", "--out=set", "counter:99", script="generate")
        self.assert_refused("'x' is none of theory", "--out=set", "x", script="generate")

    def test_without_a_folder_a_generated_set_is_used(self):
        rows = self.compare(self.solver("no", "echo s UNSATISFIABLE"), "--sample=1")
        self.assertEqual({row["family"] for row in rows}, set(FAMILIES))
        self.assertEqual(
            {row["family"] for row in rows if row["status"] == "solved"},
            {"pigeons", "mixed", "nested", "towers"})
