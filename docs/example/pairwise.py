"""A smallest pairwise test suite for a product line."""

import s5sat

solver = s5sat.Solver()
solver.add("basic <-> ~colour; gps | camera -> colour; video -> camera")
suite = solver.pairwise(time_limit=60)
print(f"{len(suite.products)} products cover the {suite.pairs} allowed pairs.")
print(solver.csv(), end="")
