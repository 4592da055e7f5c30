"""Interruptions, growth and shards."""

import signal

from support import SATISFIABLE, ScratchTest, is_running


class ResumingTest(ScratchTest):
    def setUp(self):
        super().setUp()
        for name in "abc":
            self.write(f"set/{name}", SATISFIABLE)
        # Logs its calls, and hangs in the second for as long as `trap` exists.
        self.logger = self.solver("logger", """
            echo $$ >>calls
            [ -e trap ] && [ "$(wc -l <calls)" = 2 ] && rm trap && exec sleep 600
            echo s SATISFIABLE""")

    def calls(self):
        return self.read("calls").split()

    def interrupt(self, number):
        trap = self.write("trap", "")
        process = self.start("compare", self.logger, "set")
        self.wait_until(lambda: not trap.exists())
        self.assert_refused("another comparison is writing here", self.logger, "set")
        process.send_signal(number)
        process.communicate()
        self.wait_until(lambda: not is_running(self.calls()[1]))
        self.assertEqual([row["file"] for row in self.runs()], ["a"])
        return process.returncode

    def test_the_same_command_goes_on_after_an_interruption(self):
        self.assertEqual(self.interrupt(signal.SIGTERM), 130)
        first = self.runs()[0]
        self.call("compare", self.logger, "set")
        self.assertEqual([row["status"] for row in self.runs()], ["solved"] * 3)
        self.assertEqual((self.runs()[0], len(self.calls())), (first, 4))

    def test_a_killed_harness_leaves_no_solver_and_a_torn_row_is_run_again(self):
        self.interrupt(signal.SIGKILL)
        self.write("results/runs.csv", self.read("results/runs.csv") + "set,b,logger,1,sol")
        self.assertEqual([row["file"] for row in self.compare(self.logger, "set")], list("abc"))

    def test_other_limits_binaries_options_and_files_are_refused(self):
        self.compare(self.logger, "set")
        self.assert_refused("limits of 300 s", self.logger, "--time-limit=5", "set")
        self.assert_refused("other options", self.logger + " -x", "set")
        self.assert_refused("'set/b', which is now left out", self.logger, "set/a")
        self.write("set/c", SATISFIABLE + "\n")
        self.assert_refused("'set/c' has changed", self.logger, "set")
        self.assert_refused("another binary", self.solver("logger", "echo s SATISFIABLE"), "set")
        self.assertEqual(len(self.calls()), 3)

    def test_a_solver_that_changes_meanwhile_stops_the_comparison(self):
        self.assert_refused("changed during", self.solver("moving", 'touch -t 200001010000 "$0"'),
                            "set")
        self.assertEqual(self.runs(), [])

    def test_a_comparison_can_grow(self):
        self.compare(self.logger, "--sample=1", "set")
        rows = self.compare("--solver=s5sat", self.logger, "--repeat=2", "--jobs=2", "set")
        self.assertEqual((len(rows), len(self.calls())), (12, 6))

    def test_shards_share_the_runs_and_merge(self):
        shards = [self.start("compare", self.logger, f"--shard={i}/3", "set") for i in (1, 2)]
        self.assertEqual([shard.wait() for shard in shards], [0, 0])
        self.assertIn("covers 2 of 3 files", self.call("compare", "--report")[0])
        self.call("compare", self.logger, "--shard=3/3", "set")
        self.assertIn("set (3 files)", self.call("compare", "--report")[0])
        self.assertEqual([row["file"] for row in self.runs()], list("abc"))
        self.assertEqual(len(self.calls()), 3)
