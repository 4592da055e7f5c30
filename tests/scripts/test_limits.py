"""Measuring and limiting stand-in solvers that misbehave."""

import os
import resource
from pathlib import Path

from comparison.running.launcher import Launcher
from comparison.results.records import Limits
from support import HOG, SATISFIABLE, ScratchTest, is_running


class LimitsTest(ScratchTest):
    def setUp(self):
        super().setUp()
        self.write("set/a", SATISFIABLE)

    def measure(self, *command):
        launcher = Launcher(Path(os.environ["S5SAT_MEASURE"]))
        return launcher.run(command, Limits(60, 1000), self.folder)

    def test_a_hang_is_a_timeout_even_after_an_answer(self):
        hang = self.solver("hang", "trap '' TERM; echo s SATISFIABLE; exec sleep 600")
        row, = self.compare(hang, "--time-limit=0.2", "set")
        self.assertEqual((row["status"], row["answer"]), ("timeout", ""))

    def test_children_do_not_outlive_the_run(self):
        script = "sleep 600 & echo $! >pids; setsid sleep 600 & echo $! >>pids; echo s SATISFIABLE"
        self.assertEqual(self.statuses(self.solver("parent", script), "set"), {"parent": "solved"})
        self.assertEqual([is_running(pid) for pid in self.read("pids").split()], [False, False])

    def test_the_memory_limit_holds_for_the_sum_of_the_processes(self):
        hog = HOG.format(megabytes=40) + " | sleep 600"
        row, = self.compare(
            self.solver("hogs", f"{hog} & {hog} & wait"), "--memory-limit=64", "--time-limit=60",
            "set")
        self.assertEqual(row["status"], "memout")
        self.assertGreater(float(row["memory_mb"]), 64)

    def test_failures_are_told_apart(self):
        rows = self.compare(
            self.solver("crash", "echo s SATISFIABLE; kill -SEGV $$"),
            self.solver("silent", "echo oops >&2; exit 3"),
            self.solver("unknown", "echo s UNKNOWN"),
            self.solver("both", "echo s SATISFIABLE; echo s UNSATISFIABLE"),
            self.solver("late", "echo c reason: time limit; echo s UNKNOWN"),
            self.solver("full", "echo c reason: memory limit; echo s UNKNOWN"), "set")
        self.assertEqual([(row["status"], row["detail"]) for row in rows], [
            ("error", "crash: signal 11 (Segmentation fault)"),
            ("error", "no answer: exit code 3: oops"),
            ("error", "no answer: s UNKNOWN"),
            ("error", "no answer: both SAT and UNSAT were printed"),
            ("timeout", "the solver's own limit"),
            ("memout", "the solver's own limit")])

    def test_the_peak_is_the_solvers_and_not_the_harnesss(self):
        ballast = b"x" * 100_000_000
        self.assertLess(self.measure("/bin/true").megabytes * 2**20, len(ballast) / 4)
        hog = self.measure("/bin/sh", "-c", HOG.format(megabytes=40) + " | wc -c")
        self.assertGreater(hog.megabytes, 38)

    def test_the_stack_is_as_large_as_allowed(self):
        hard = resource.getrlimit(resource.RLIMIT_STACK)[1]
        self.assertEqual(
            self.measure("/bin/sh", "-c", "ulimit -s").stdout.read_text().strip(),
            "unlimited" if hard == resource.RLIM_INFINITY else str(hard // 1024))

    def test_a_program_that_cannot_start_is_not_taken_for_one_that_ran(self):
        self.assertEqual(self.measure(self.folder / "missing").ending, "unstarted")
