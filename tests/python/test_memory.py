"""Running out of memory leads to no wrong answer, and to no crash."""

import subprocess
import sys
import textwrap
import unittest
from importlib.util import find_spec

PRELUDE = """
import os, resource
from s5sat import Solver, box

def in_a_fork(attempt, n):
    if os.fork() == 0:
        os._exit(0 if attempt(n) else 1)
    return os.wait()[1] == 0

def starves(call, kilobytes):
    with open("/proc/self/statm") as sizes:
        used = int(sizes.read().split()[0]) * resource.getpagesize()
    before = resource.getrlimit(resource.RLIMIT_AS)
    resource.setrlimit(resource.RLIMIT_AS, (used + 1024 * kilobytes, before[1]))
    try:
        call()
        return False
    except MemoryError:
        return True
    finally:
        resource.setrlimit(resource.RLIMIT_AS, before)
"""


@unittest.skipUnless(sys.platform == "linux", "it caps the address space")
class Memory(unittest.TestCase):
    def check(self, script, output):
        ended = subprocess.run(
            [sys.executable, "-B", "-c", PRELUDE + textwrap.dedent(script)],
            capture_output=True, text=True)
        self.assertEqual((ended.returncode, ended.stdout.strip()), (0, output), ended.stderr)

    def test_solving_again(self):
        self.check("""
            solver = Solver()
            # Each diamond has the bits of its number, so no two fit in one world.
            for i in range(20_000):
                bits = ("~" * (i >> bit & 1) + f"p{bit}" for bit in range(15))
                solver.add("<>(" + " & ".join(bits) + ")")
            def attempt(megabytes):
                return starves(solver.solve, 1000 * megabytes) and solver.solve() is True
            print([n for n in range(12) if not in_a_fork(attempt, n)])
            """, "[]")

    @unittest.skipUnless(find_spec("_testcapi"), "it needs the interpreter's own test module")
    def test_each_allocation_of_the_interpreter(self):
        self.check("""
            import _testcapi
            solver = Solver("kd45")
            solver.add("a & <bob>~a")
            def attempt(n):
                _testcapi.set_nomemory(n, n + 20)
                try:
                    solver.solve([box("p", agent="ann") | solver.atom("q")])
                    solver.model(), solver.holds("p | q"), solver.core(["~a"])
                except MemoryError:
                    pass
                _testcapi.remove_mem_hooks()
                return (solver.solve(), solver.solve(["~a"])) == (True, False)
            print([n for n in range(200) if not in_a_fork(attempt, n)])
            """, "[]")

    def test_building_until_nothing_is_left(self):
        for made in ("~p", "p & solver.atom(f'q{i}')", "box('p')", "Solver()"):
            with self.subTest(made):
                self.check(f"""
                    solver, kept = Solver(), [None] * 10**6
                    p = solver.atom("p")
                    def build():
                        for i in range(len(kept)):
                            kept[i] = {made}
                    print(all(starves(build, 700 * round) for round in range(4)))
                    print(solver.solve([p, "q1"]), solver.solve([box(p), ~p]))
                    """, "True\nTrue False")
