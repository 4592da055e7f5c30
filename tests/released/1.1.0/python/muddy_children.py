"""The muddy children: who knows what, after each round of silence?

Each child sees the others' foreheads, but not its own. Their father says that at least one of them
is muddy, and asks again and again who knows whether they are.
"""

import s5sat
from s5sat import Formula, all_of, any_of, box, implies

CHILDREN = ["ann", "bob", "cy", "di"]
MUDDY = ["ann", "bob", "cy"]

solver = s5sat.Solver()
muddy = {child: solver.atom(f"{child}_is_muddy") for child in CHILDREN}


def knows_whether(child: str, fact: Formula, heard: Formula) -> Formula:
    """What was heard narrows down the worlds that the child takes to be possible."""
    return box(implies(heard, fact), agent=child) | box(implies(heard, ~fact), agent=child)


# Common knowledge holds in all worlds.
for child in CHILDREN:
    for other in CHILDREN:
        if other != child:
            solver.add_global(box(muddy[other], agent=child) | box(~muddy[other], agent=child))
solver.add_global(any_of(muddy.values()))

# The facts hold in the actual world.
solver.add(all_of(muddy[child] if child in MUDDY else ~muddy[child] for child in CHILDREN))

heard = solver.parse("true")
for number in range(1, len(CHILDREN) + 1):
    knows = {child: knows_whether(child, muddy[child], heard) for child in CHILDREN}
    speakers = [child for child in CHILDREN if solver.entails(knows[child])]
    print(f"Round {number}: {', '.join(speakers) or 'nobody'} can tell.")
    if speakers:
        break
    heard &= ~any_of(knows.values())
    solver.add(heard)
