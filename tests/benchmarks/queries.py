"""Times the workload of queries.cpp from Python, beside C++. The argument is that program."""

import json
import statistics
import subprocess
import sys
import time

import s5sat
from s5sat import box, diamond, implies


def run(workload):
    solver = s5sat.Solver()
    atoms = []
    for feature in range(workload["features"]):
        options = []
        for option in range(workload["options"]):
            atom = solver.atom(f"f{feature}_{option}")
            for other in options:
                solver.add_global(~(atom & other))
            options.append(atom)
        solver.add_global(s5sat.any_of([False, *options]))
        atoms += options
    for kind, *triple in workload["rules"]:
        a, b, c = (atoms[i] for i in triple)
        solver.add_global(
            implies(a, ~b) if kind == 0 else implies(a, b | c) if kind == 1 else implies(a & b, c))
    for a, b, c in workload["catalogue"]:
        solver.add(diamond(atoms[a] & atoms[b] & atoms[c]))
    answers = []
    for kind, *numbers in workload["queries"]:
        chosen = [atoms[i] for i in numbers]
        together = s5sat.all_of([True, *chosen])
        answers.append(solver.solve(
            chosen if kind == 0 else [diamond(together)] if kind == 1 else
            [box(~chosen[0])] if kind == 2 else [box(implies(chosen[0], chosen[1]))]))
    return answers


def main():
    rows = []
    for _ in range(9):
        workload = json.loads(subprocess.check_output([sys.argv[1], "--json"]))
        start = time.process_time()
        answers = run(workload)
        rows.append((workload["seconds"], time.process_time() - start))
        if answers != workload["answers"]:
            sys.exit("the answers differ")
    native, python = map(statistics.median, zip(*rows))
    print(f"CPU seconds, median of {len(rows)}: C++ {native:.3f}, Python {python:.3f}, "
          f"ratio {python / native:.2f}")


if __name__ == "__main__":
    main()
