"""Uses each public call. Every question has just one answer."""

import s5sat
from s5sat import Problem, Solver, all_of, any_of, box, diamond, iff, implies

solver = Solver()
rain, wet = solver.atom("rain"), solver.parse("wet")
solver.add_global(iff(rain, wet))
solver.add(diamond(rain) & ~rain)
print(solver.logic, solver.solve(), solver.model(), solver.holds("<>wet"))
print(solver.entails("<>wet"), solver.entails(wet, time_limit=60))
print(solver.solve([box(~wet)]), solver.failed_assumptions())

model = solver.smallest_model()
print(model, model.minimal, model.relations, "<svg" in model.svg())

core = solver.core(["[]~wet"])
print(core, core.minimal, [(one.is_global, one.is_goal) for one in core.statements], sep="\n")

proof = solver.prove("<>wet")
print(solver.verify(proof, "<>wet"), bool(solver.verify(proof, "wet")))
print(bool(solver.explain("<>wet")))
print(implies(all_of([rain, "a"]), any_of([wet | "b", False])))
print(Solver().copy(rain & wet), rain == solver.parse("rain"), len({rain, solver.atom("rain")}))

agents = Solver(logic="k")
agents.add(~agents.atom("p") & diamond("true", agent="ann") & box("p & [ann]false", agent="ann"))
print(agents.solve(), agents.model())

for problem in (
        Problem.from_file("inputs/belief.p"),
        Problem.from_file("inputs/two.lwb", format="lwb", number=2),
        Problem.from_text("p; <>~p", is_global=True),
        Problem.from_text("p -> []p", valid=True)):
    solver = Solver(problem.logic or "s5")
    solver.add(problem)
    print(problem.logic, problem.has_goal, solver.solve())

solver = Solver()
solver.add(Problem.from_file("inputs/rewriting.s5"))
with open("proofs/lazy.proof", encoding="utf-8") as stored:
    print(solver.verify(stored.read()).verified)

solver = Solver()
solver.add(Problem.from_file("inputs/kconfig.cnf"))
print([solver.entails(name) for name in ('"USB bool"', '"SIZE nonbool 64"', "p3")])

solver.interrupt()
print(solver.solve())
try:
    solver.parse("(p &")
except s5sat.Error as error:
    print(type(error).__name__)
