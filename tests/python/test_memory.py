"""Running out of memory leads to no wrong answer, and to no crash."""

import subprocess
import sys
import textwrap
import unittest

PRELUDE = """
import resource
from s5sat import Solver, box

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
        for kilobytes in (0, 2000, 8000, 16000):
            with self.subTest(kilobytes=kilobytes):
                self.check(f"""
                    solver = Solver()
                    # Each diamond has the bits of its number, so no two fit in one world.
                    for i in range(20_000):
                        bits = ("~" * (i >> bit & 1) + f"p{{bit}}" for bit in range(15))
                        solver.add("<>(" + " & ".join(bits) + ")")
                    print(starves(solver.solve, {kilobytes}), solver.solve())
                    print(len(solver.model().worlds) >= 20_000)
                    """, "True True\nTrue")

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
