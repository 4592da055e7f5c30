"""A scratch folder with formulas and stand-in solvers, and ways to run the scripts in it."""

import csv
import os
import subprocess
import tempfile
import time
import unittest
from pathlib import Path

SCRIPTS = Path(__file__).resolve().parents[2] / "scripts"

SATISFIABLE = "begin p1 & <r1>~p1 end\n"
UNSATISFIABLE = "begin [r1]p1 & <r1>~p1 end\n"

# `tail` keeps its last line in memory, and this one is long.
HOG = "head -c {megabytes}000000 /dev/zero | tail -n 1"


def is_running(pid):
    return Path(f"/proc/{pid}").exists()


class ScratchTest(unittest.TestCase):
    def setUp(self):
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.folder = Path(scratch.name)

    def write(self, name, text):
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text, encoding="utf-8")
        return path

    def read(self, name):
        return (self.folder / name).read_text(encoding="utf-8")

    def program(self, name, script):
        path = self.write(f"bin/{name}", f"#!/bin/sh\n{script}\n")
        path.chmod(0o755)
        return path

    def solver(self, label, script):
        return f"--solver={label}={self.program(label, script)}"

    def ksp(self, script):
        self.write("bin/conf.files/ijcar-2022/cord_mlple_K.conf", "")
        return self.solver("ksp", script)

    def start(self, script, *arguments):
        process = subprocess.Popen(
            [SCRIPTS / script, *arguments], cwd=self.folder, encoding="utf-8",
            stdout=subprocess.PIPE, stderr=subprocess.PIPE,
            env={**os.environ, "S5SAT_NO_INSTALL": "1", "TMPDIR": str(self.folder)})
        self.addCleanup(process.communicate)
        self.addCleanup(process.kill)
        return process

    def call(self, script, *arguments, code=0):
        process = self.start(script, *arguments)
        stdout, stderr = process.communicate()
        self.assertEqual(process.returncode, code, stderr)
        self.assertNotIn("Traceback", stderr)
        return stdout, stderr

    def runs(self, out="results"):
        with (self.folder / out / "runs.csv").open(encoding="utf-8") as stream:
            return list(csv.DictReader(stream))

    def compare(self, *arguments):
        """The rows of a comparison, made as a lone shard, which is spared the plotting."""
        self.call("compare", "--shard=1/1", *arguments)
        return self.runs("results/shards/1-of-1")

    def statuses(self, *arguments):
        return {row["solver"]: row["status"] for row in self.compare(*arguments)}

    def assert_refused(self, message, *arguments, script="compare"):
        self.assertIn(message, self.call(script, *arguments, code=1)[1])

    def wait_until(self, condition):
        deadline = time.monotonic() + 120
        while not condition():
            self.assertLess(time.monotonic(), deadline, "it never happened")
            time.sleep(0.01)
