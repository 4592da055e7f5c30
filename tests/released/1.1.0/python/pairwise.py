"""A smallest pairwise test suite for a product line.

A product is a world. The rules hold in every world, and each allowed choice for two options holds
in some world. So a smallest model is a smallest suite.
"""

import re
from itertools import combinations, product

import s5sat

OPTIONS = ["gps", "camera", "video", "basic", "colour"]
RULES = """
    basic <-> ~colour
    gps -> colour
    camera -> colour
    video -> camera
"""

# Any name makes an atom, so a misspelt option would escape the rules.
for name in sorted(set(re.findall(r"\w+", RULES)) ^ set(OPTIONS)):
    print(f"Note: {name} is in only one of OPTIONS and RULES.")

solver = s5sat.Solver()
solver.add_global(RULES)

atoms = [solver.atom(option) for option in OPTIONS]
choices = [x & y for a, b in combinations(atoms, 2) for x, y in product((a, ~a), (b, ~b))]
allowed = [choice for choice in choices if solver.solve([choice])]
for choice in allowed:
    solver.add(s5sat.diamond(choice))

suite = solver.smallest_model(time_limit=60)
print(f"{len(suite.worlds)} products cover the {len(allowed)} allowed pairs.")
print("No smaller suite exists." if suite.minimal else f"It takes at least {suite.lower_bound}.")
for options in suite.worlds:
    print("  " + " ".join(sorted(options)))
