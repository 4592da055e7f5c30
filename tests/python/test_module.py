"""What each call promises."""

import doctest
import gzip
import os
import subprocess
import sys
import tempfile
import unittest
import warnings
from pathlib import Path
from xml.etree import ElementTree

import s5sat
from s5sat import Problem, Solver, box, diamond, implies

ROOT = Path(__file__).resolve().parents[2]


def program(*arguments):
    return subprocess.run(
        [os.environ["S5SAT"], *arguments], capture_output=True, encoding="utf-8").stdout


def solver_of(problem):
    solver = Solver(problem.logic or "s5")
    solver.add(problem)
    return solver


class Suites(unittest.TestCase):
    def test_what_was_added_is_a_rule_for_every_product(self):
        solver = Solver()
        solver.add("a -> b; root; ~dead")
        suite = solver.pairwise(["a"])
        self.assertEqual(suite.products[0], {"a", "b", "root"})
        self.assertCountEqual(suite.products[1:], [{"b", "root"}, {"root"}])
        self.assertEqual((suite.pairs, suite.never, suite.always), (12, ["dead"], ["root"]))
        self.assertTrue(suite.minimal)
        self.assertEqual(solver.csv().splitlines()[:2], ["a,b,root,dead", "1,1,1,0"])
        self.assertTrue(solver.solve(["<>dead"]))

    def test_only_the_named_variables_of_a_cnf_are_paired(self):
        solver = solver_of(Problem.from_text("c 1 a\nc 2$ x\nc 3 b\np cnf 5 1\n1 2 4 0\n"))
        self.assertEqual(solver.pairwise().pairs, 4)

    def test_a_limit_leaves_the_best_suite(self):
        suite = solver_of(Problem.from_text("p cnf 60 0")).pairwise(time_limit=2)
        self.assertEqual(suite.pairs, 7080)
        self.assertFalse(suite.minimal)

    def test_refusals(self):
        for text, words in [("a; ~a", "no product"), ("a |- b", "goal"), ("[x]a; [y]b", "agent")]:
            with self.assertRaisesRegex(s5sat.Error, words):
                solver_of(Problem.from_text(text)).pairwise()


class OtherLogics(unittest.TestCase):
    def test_ipc_takes_text_as_it_is_written(self):
        solver = Solver("ipc")
        solver.add("~~p")
        self.assertFalse(solver.entails("p"))
        self.assertEqual([solver.holds("~~p"), solver.holds("p")], [True, False])
        self.assertIn("The goal, p, fails in w0.", solver.explain("p"))
        self.assertTrue(solver.verify(solver.prove("~~(p | q)"), "~~(p | q)"))
        self.assertFalse(solver.entails(implies("~q -> false", "q")))
        with self.assertRaisesRegex(s5sat.Error, "built classically"):
            solver.entails(implies("~~q", "q"))

    def test_the_weakest_logics_are_named(self):
        found = Solver().which_logics("[]([]p -> p)")
        self.assertEqual(found.weakest, ["T", "K5"])
        self.assertEqual((len(found.follows), found.follows["KD4"]), (15, False))


class Knowledge(unittest.TestCase):
    def test_operators_are_those_of_the_text(self):
        solver = Solver("kd45")
        body = s5sat.whether("q", "a") & s5sat.everyone("p")
        built = s5sat.after("p", s5sat.common(body, ["b", 1]))
        self.assertEqual(solver.copy(built), solver.parse("[!p]C_{b,r1} (Kw_a q & E p)"))
        self.assertEqual(solver.parse(str(built)), solver.copy(built))
        self.assertRaises(TypeError, s5sat.common, "p", "ann")
        self.assertRaises(s5sat.Error, s5sat.everyone, "p", [])

    def test_a_solver_learns_of_them_between_questions(self):
        solver = Solver()
        solver.add("[a]p & [b]p")
        self.assertFalse(solver.entails("[a][b]p"))
        self.assertFalse(solver.holds("C p"))
        self.assertTrue(solver.entails("E p"))
        solver.add_global("p -> E p")
        self.assertTrue(solver.verify(solver.prove("C p"), "C p"))
        self.assertFalse(solver.entails("[c]~p"))

    def test_all_agents_of_a_solver_that_has_none(self):
        self.assertEqual(Solver().which_logics("C p -> p").weakest, ["T", "KDB"])
        solver = Solver("d")
        solver.solve()
        self.assertRaisesRegex(s5sat.Error, "older than", solver.holds, "E false")

    def test_the_worlds_of_a_given_model(self):
        solver = Solver()
        solver.add("[*](a | b); ann sees b")
        solver.sees("bob", ["a"])
        self.assertEqual(len(solver.worlds()), 3)
        self.assertEqual(solver.worlds("<!~Kw_ann a & ~Kw_bob b>true"), [{"a", "b"}])
        solver.add_global("~b")
        self.assertEqual(solver.worlds("C a"), [{"a"}])
        self.assertRaisesRegex(s5sat.Error, "the model is given", solver.core)


class Formulas(unittest.TestCase):
    def test_they_print_as_text_that_reads_back(self):
        solver = Solver()
        known = box(solver.atom("two words"), "ann")
        formula = implies(known, ~solver.atom("q") | "r" & diamond("s"))
        self.assertEqual(repr(formula), """Formula('[ann]"two words" -> (~q | (r & <r1>s))')""")
        self.assertEqual(solver.parse(str(formula)), formula)
        self.assertEqual(len({formula, solver.parse(str(formula)), ~formula}), 2)
        self.assertEqual(str(box("p", "ann")), "[ann]p")

    def test_they_have_no_truth_value(self):
        p = Solver().atom("p")
        with self.assertRaisesRegex(TypeError, "write &"):
            p and p

    def test_those_of_text_alone_suit_every_solver(self):
        for logic, follows in (("t", True), ("k", False)):
            self.assertIs(Solver(logic).entails(implies(box("p"), "p")), follows)

    def test_agents_are_named_as_in_text(self):
        solver = Solver()
        for agent, text in ((1, "[]p"), ("R02", "[2]p"), ("ann", "[ann]p")):
            self.assertEqual(box(solver.atom("p"), agent), solver.parse(text))

    def test_an_odd_agent_is_no_part_of_the_formula(self):
        self.assertEqual(str(box("p", agent="a]p & [b")), '["a]p & [b"]p')

    def test_bad_text_has_a_place_and_a_cause(self):
        with self.assertRaisesRegex(s5sat.Error, ":2:3: .*formula"):
            Solver().add("p &\n  & q")

    def test_doubtful_text_warns_at_the_caller(self):
        for call in (Solver().add, Solver().parse):
            with warnings.catch_warnings(record=True) as caught:
                warnings.simplefilter("always")
                call("Lp -> p")
            self.assertEqual(
                [(w.category, w.filename) for w in caught], [(s5sat.ReadingWarning, __file__)])


class Questions(unittest.TestCase):
    def test_what_is_global_holds_for_agents_that_come_later(self):
        for add in (lambda s: s.add_global("p"), lambda s: s.add("[*]p")):
            solver = Solver()
            add(solver)
            self.assertTrue(solver.entails("[]p"))
            self.assertTrue(solver.entails("[ann][bob]p"))

    def test_a_global_goal_does_too(self):
        solver = solver_of(Problem.from_text("p", is_global=True, valid=True))
        solver.add("[]p")
        self.assertFalse(solver.solve())
        self.assertEqual(str(solver.core()), "|- [*](p)\n[]p")
        solver = solver_of(Problem.from_text("p", is_global=True, valid=True))
        solver.add("[]p")
        self.assertTrue(solver.solve(["<ann>true"]))

    def test_a_model_has_relations_where_it_needs_them(self):
        solver = Solver()
        self.assertTrue(solver.solve(["p & <>~p"]))
        self.assertEqual(solver.model(), s5sat.Model([{"p"}, set()]))
        with self.assertRaisesRegex(s5sat.Error, "solve again"):
            solver.holds("[ann]p")
        self.assertTrue(solver.solve(["[ann]p & <bob>~p"]))
        self.assertEqual(solver.model().relations, {"bob": [(0, 1)]})
        with self.assertRaisesRegex(s5sat.Error, "needs S5 with one agent"):
            solver.smallest_model()

    def test_a_refused_holds_changes_nothing(self):
        solver = Solver()
        self.assertTrue(solver.solve(["p & <ann>~p"]))
        for formula in ("[bob]p", box("p", agent="bob")):
            self.assertRaisesRegex(s5sat.Error, "older than the agent 'bob'", solver.holds, formula)
        self.assertTrue(solver.holds("p"))
        self.assertFalse(solver.holds("[ann]p"))
        self.assertEqual(solver.smallest_model(["p & <ann>~p"]).worlds, [{"p"}, set()])

    def test_a_lone_formula_counts_as_its_conjuncts_in_a_core(self):
        solver = Solver()
        solver.add("[]p & q & (r | s) & <>~p")
        self.assertEqual(str(solver.core()), "[]p\n<>~p")

    def test_so_does_a_lone_assumption(self):
        self.assertEqual(str(Solver().core(["p & q & ~p"])), "p\n~p")

    def test_a_proof_holds_only_for_its_problem(self):
        solver = Solver("kd45")
        proof = solver.prove("[]p -> <>p")
        self.assertTrue(solver.verify(proof, "[]p -> <>p"))
        for other, goal in ((solver, "[]p -> p"), (Solver("k45"), "[]p -> <>p")):
            verdict = other.verify(proof, goal)
            self.assertFalse(verdict)
            self.assertIn("of the proof", verdict.cause)

    def test_an_explanation_starts_with_its_verdict(self):
        solver = Solver()
        solver.add("[]p")
        self.assertRegex(solver.explain("p"), "^The goal follows")
        explanation = solver_of(Problem.from_text("<>p")).explain()
        self.assertIn("Formula 1, <>p, holds in w0, as p holds in w", explanation)
        self.assertRegex(solver.explain("q"), r"^The goal does not follow.*\nModel.worlds=..'p'")

    def test_limits(self):
        solver = Solver()
        self.assertIsNone(solver.entails("p", time_limit=0))
        for call in (solver.smallest_model, solver.core, solver.prove, solver.explain):
            self.assertRaises(s5sat.LimitReached, call, time_limit=0)
        self.assertRaises(s5sat.LimitReached, solver.verify, "", time_limit=0)
        self.assertTrue(solver.solve())


class Files(unittest.TestCase):
    def test_answers_and_proofs_are_those_of_the_program(self):
        seeds = ROOT / "tests/fuzz/seeds"
        files = [*ROOT.glob("data/*"), *seeds.glob("ksp/*"), *seeds.glob("tptp/q*")]
        proved = 0
        for path in files:
            with self.subTest(path.name), tempfile.TemporaryDirectory() as folder:
                proof = Path(folder, "proof")
                # With 'sees' there is no proof.
                said = program("--proof", proof, path) or program(path)
                with warnings.catch_warnings():
                    warnings.simplefilter("ignore")
                    solver = solver_of(Problem.from_file(path))
                self.assertEqual(solver.solve(), said.startswith(("s SAT", "s INVALID")))
                if proof.exists():
                    proved += 1
                    self.assertTrue(solver.verify(proof.read_text()))
                    proof.write_text(solver.prove())
                    self.assertEqual(program("verify", path, proof), "s VERIFIED\n")
        self.assertGreater(proved, 1)

    def test_options(self):
        self.assertFalse(solver_of(Problem.from_text("CLpp", format="polish", valid=True)).solve())
        lwb = ROOT / "tests/fuzz/seeds/lwb/two.lwb"
        self.assertRaisesRegex(s5sat.Error, "2 problems", Problem.from_file, lwb)
        self.assertTrue(Problem.from_file(lwb, number=2).has_goal)
        self.assertRaisesRegex(s5sat.Error, "no formula 9", Problem.from_file, lwb, number=9)
        with tempfile.TemporaryDirectory() as folder:
            packed = Path(folder, "phone.gz")
            packed.write_bytes(gzip.compress((ROOT / "data/phone.cnf").read_bytes()))
            solver = solver_of(Problem.from_file(packed, is_global=True))
        self.assertFalse(solver.solve(["<>(video & basic)"]))

    def test_a_named_logic_must_be_the_solvers(self):
        with self.assertRaisesRegex(s5sat.Error, "names the logic S4"):
            Solver().add(Problem.from_text("[]p ⊢_{S4} p"))


class Drawing(unittest.TestCase):
    def test_names_stay_text(self):
        names = ['<script>"&amp;', "]]>'\uffff"]
        for logic in ("s5", "k", "kd45"):
            solver = Solver(logic)
            a, b = map(solver.atom, names)
            self.assertTrue(solver.solve([a & ~b & diamond(b, "<b>") & diamond(~a, "&")]))
            picture = ElementTree.fromstring(solver.model()._repr_svg_())
            tags = {node.tag.split("}")[1] for node in picture.iter()}
            self.assertEqual(tags, {"svg", "rect", "path", "text"})
            for name in (names[0], "]]>'", "<b>"):
                self.assertIn(name, "".join(picture.itertext()))

    def test_a_large_model_is_cut(self):
        picture = s5sat.Model([{f"p{i}"} for i in range(1000)], {"a": [(0, 999), (1, 1)]}).svg()
        self.assertIn("1000 worlds, of which 24 are shown", picture)


class Documents(unittest.TestCase):
    def test_the_examples_print_what_they_should(self):
        subprocess.run([ROOT / "tests/python/check_examples.sh", sys.executable], check=True)

    def test_sessions_in_the_manual_and_the_docstrings(self):
        results = [doctest.testmod(s5sat)]
        os.chdir(ROOT)
        results += [doctest.testfile(page, False) for page in ("README.md", "docs/python.md")]
        self.assertTrue(all(result.attempted and not result.failed for result in results))

    def test_everything_public_has_a_docstring(self):
        for thing in map(vars(s5sat).get, s5sat.__all__):
            members = [getattr(thing, name) for name in vars(thing) if name[0] != "_"]
            for part in (thing, *members):
                self.assertTrue(part.__doc__ or part is None, part)
