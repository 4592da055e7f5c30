"""No misuse crashes the interpreter, and a long call leaves it alive."""

import copy
import gc
import os
import pickle
import signal
import subprocess
import sys
import threading
import unittest

import s5sat
from s5sat import Problem, Solver, box, diamond


def endless():
    """Parity on a graph that has no small cut, which neither learning nor counting refutes."""
    solver, size = Solver(), 200
    for vertex in range(size):
        edges = [f"e{step}_{vertex}" for step in (1, 13, 47)]
        edges += [f"e{step}_{(vertex + step) % size}" for step in (1, 13, 47)]
        parity = solver.parse("true" if vertex else "false")
        for edge in edges:
            parity = s5sat.iff(parity, solver.atom(edge))
        solver.add(parity)
    return solver


class Misuse(unittest.TestCase):
    def test_formulas_of_another_solver(self):
        solver, foreign = Solver(), Solver().atom("p")
        for call in (solver.add, solver.add_global, solver.entails, solver.atom("p").__and__):
            self.assertRaisesRegex(s5sat.Error, "another solver", call, foreign)
        self.assertEqual(solver.copy(~foreign), solver.parse("~p"))

    def test_a_solver_that_is_gone(self):
        p = Solver().atom("p")
        gc.collect()
        self.assertEqual(str(box(p) & "q"), "[]p & q")

    def test_wrong_arguments(self):
        solver = Solver()
        p = solver.atom("p")
        for call in (
                lambda: solver.add(None), lambda: solver.atom(b"p"), lambda: solver.solve("pq"),
                lambda: solver.solve(p), lambda: solver.solve([1]), lambda: p & 1,
                lambda: solver.solve({"p": False}),
                lambda: solver.entails(None), lambda: solver.solve(time_limit="1"), s5sat.Formula,
                Problem, lambda: box(p, None), lambda: copy.copy(solver),
                *(lambda n=n: pickle.dumps(p, n) for n in range(3))):
            self.assertRaises(TypeError, call)
        for call in (
                solver.model, solver.failed_assumptions, lambda: Solver("s9"),
                lambda: solver.atom(""), lambda: solver.atom("\ud800"), lambda: solver.add("p\0"),
                lambda: box(p, ""), lambda: box(p, "*"), lambda: solver.add("p |- q"),
                lambda: solver.parse("[*]p"), lambda: solver.solve(time_limit=float("nan")),
                lambda: Problem.from_file("no such \udcff"), lambda: Problem.from_file("a\0b"),
                lambda: Problem.from_text("p", format="runes")):
            self.assertRaises(s5sat.Error, call)
        self.assertRaises(AttributeError, Solver.__new__(Solver).solve)
        self.assertTrue(solver.solve([p]))

    def test_a_million_levels(self):
        solver = Solver()
        formula = p = solver.atom("p")
        for _ in range(500_000):
            formula = box(formula & p)
        self.assertLess(len(repr(formula)), 300)
        self.assertFalse(solver.solve([formula, diamond(~p)]))
        self.assertEqual(solver.parse("(" * 10**6 + "p" + ")" * 10**6), p)

    def test_a_formula_whose_text_is_exponential(self):
        formula = Solver().atom("p")
        for _ in range(200):
            formula &= formula
        self.assertTrue(str(formula).endswith("..."))


class LongCalls(unittest.TestCase):
    def test_other_threads_run_and_are_kept_out(self):
        solver = endless()
        p, answers = solver.atom("p"), []
        thread = threading.Thread(target=lambda: answers.append(solver.solve()))
        thread.start()
        with self.assertRaisesRegex(s5sat.Error, "busy"):
            while thread.is_alive():
                ~p
        for call in (solver.solve, solver.model, p.__repr__, lambda: Solver().copy(p)):
            self.assertRaisesRegex(s5sat.Error, "busy", call)
        solver.interrupt()
        thread.join()
        self.assertEqual(answers, [None])
        self.assertFalse(solver.solve(["false"]))

    def test_ctrl_c(self):
        solver = endless()
        self.addCleanup(signal.signal, signal.SIGINT, signal.getsignal(signal.SIGINT))
        signal.signal(signal.SIGINT, signal.default_int_handler)
        for call in (solver.solve, solver.core, solver.prove):
            with self.assertRaises(KeyboardInterrupt):
                threading.Timer(0.1, os.kill, (os.getpid(), signal.SIGINT)).start()
                call()
        self.assertFalse(solver.solve(["false"]))

    def test_a_limit_leaves_the_best_model_so_far(self):
        # A Mycielski graph needs many colours, and has no triangle to show it.
        edges, size = [(0, 1)], 2
        for _ in range(6):
            edges += [(a, size + b) for x, y in edges for a, b in ((x, y), (y, x))]
            edges += [(size + vertex, 2 * size) for vertex in range(size)]
            size = 2 * size + 1
        solver = Solver()
        solver.add_global(";".join(f"~p{a} | ~p{b}" for a, b in edges))
        solver.add(";".join(f"<>p{vertex}" for vertex in range(size)))
        model = solver.smallest_model(time_limit=2)
        self.assertFalse(model.minimal)
        self.assertGreaterEqual(len(model.worlds), 8)
        self.assertLess(model.lower_bound, 8)

    def test_the_interpreter_may_end_during_a_call(self):
        script = (
            "import threading, time, test_misuse\n"
            "class Slow:\n"
            "    def __del__(self, sleep=time.sleep): sleep(0.3)\n"
            "slow = Slow()\n"
            "threading.Thread(target=test_misuse.endless().solve, daemon=True).start()\n"
            "time.sleep(0.1)\n")
        subprocess.run([sys.executable, "-c", script], cwd=os.path.dirname(__file__), check=True)
