"""Seeded random sequences of calls, against brute force.

In S5 with one agent, brute force tries every model. Elsewhere it tries the small ones, so there a
model is also evaluated here, and a "no" must have a proof that verifies.
"""

import os
import unittest
from collections import Counter
from random import Random

import kripke
import s5sat

SCALE = int(os.environ.get("S5SAT_TEST_SCALE", "1"))


class Sequence:
    def __init__(self, test, seed, logic, agents, structures):
        self.test, self.random, self.structures = test, Random(seed), structures
        self.logic, self.agents = logic, agents
        self.exact = logic == "s5" and len(agents) == 1
        self.solver = s5sat.Solver(logic=logic)
        self.added = []
        self.named = 1

    def formula(self):
        # Further agents come late, when the solver has answered without them.
        self.named += self.random.random() < 0.15
        return kripke.random_formula(
            self.random, self.agents[:self.named], self.random.randint(1, 3))

    def build(self, formula):
        kind, first, *rest = formula
        if self.random.random() < 0.25:
            return kripke.text_of(formula)
        if kind == "atom":
            return self.solver.atom(first)
        a = self.build(first)
        if kind in ("box", "diamond"):
            return getattr(s5sat, kind)(a, agent=rest[0])
        if kind in ("implies", "iff"):
            return getattr(s5sat, kind)(a, self.build(rest[0]))
        a = self.solver.parse(a) if isinstance(a, str) else a
        return ~a if kind == "not" else (a.__and__ if kind == "and" else a.__or__)(
            self.build(rest[0]))

    def smallest(self, statements):
        return next((len(s.worlds) for s in self.structures if s.satisfying(statements)), None)

    def check_model(self, model, statements):
        sees = None
        if model.relations is not None:
            conditions = kripke.CONDITIONS[self.logic]
            sees = {
                agent: kripke.closed(model.relations.get(agent, []), len(model.worlds), conditions)
                for agent in self.agents}
            for agent in model.relations if "D" in conditions else ():
                self.test.assertTrue(all(sees[agent]))
        structure = kripke.Structure(model.worlds, sees)
        self.test.assertIn(0, structure.satisfying(statements))
        return structure

    def check(self, satisfiable, assumed):
        statements = self.added + [(formula, False) for formula in assumed]
        self.test.counts[satisfiable] += 1
        if satisfiable:
            model = self.solver.model()
            structure = self.check_model(model, statements)
            # Any formula will do, if the model knows its agents.
            known = self.agents if self.exact else list(model.relations or ())
            probes = [formula for formula, _ in statements[-1:]]
            if known:
                probes += [kripke.random_formula(self.random, known, depth) for depth in (1, 2, 3)]
            for formula in probes:
                self.test.assertEqual(
                    self.solver.holds(self.build(("not", formula))),
                    0 not in structure.where(formula))
            return
        self.test.assertIs(satisfiable, False)
        self.test.assertIsNone(self.smallest(statements))
        goal = ~s5sat.all_of(map(self.build, assumed))
        self.test.assertTrue(self.solver.verify(self.solver.prove(goal), goal))

    def add(self):
        formula, is_global = self.formula(), self.random.random() < 0.3
        (self.solver.add_global if is_global else self.solver.add)(self.build(formula))
        self.added.append((formula, is_global))

    def solve(self):
        assumed = [self.formula() for _ in range(self.random.randrange(3))]
        built = [self.solver.copy(self.build(formula)) for formula in assumed]
        answer = self.solver.solve(built)
        if answer is False:
            assumed = [assumed[built.index(f)] for f in self.solver.failed_assumptions()]
        self.check(answer, assumed)

    def entails(self):
        goal = self.formula()
        self.check(not self.solver.entails(self.build(goal)), [("not", goal)])

    def give_up(self):
        self.test.assertIsNone(self.solver.solve(time_limit=0))

    def minimise(self):
        if not self.exact:
            return
        size = self.smallest(self.added)
        if size is None:
            self.test.assertRaises(s5sat.Error, self.solver.smallest_model)
            return
        model = self.solver.smallest_model()
        self.check_model(model, self.added)
        self.test.assertEqual((len(model.worlds), model.minimal), (size, True))
        self.test.counts["smallest", size > 1] += 1

    def core(self):
        if self.solver.solve():
            self.test.assertRaises(s5sat.Error, self.solver.core)
            return
        core = self.solver.core()
        self.test.assertTrue(core.minimal)
        self.test.counts["core"] += 1
        for left_out in (None, *range(len(core.statements))):
            other = s5sat.Solver(self.logic)
            for i, statement in enumerate(core.statements):
                if i != left_out:
                    add = other.add_global if statement.is_global else other.add
                    add(other.copy(statement.formula))
            self.test.assertEqual(other.solve(), left_out is not None)

    def explain(self):
        self.test.assertTrue(self.solver.explain(self.build(self.formula())).endswith("\n"))

    def run(self):
        calls = [self.add, self.solve, self.entails] * 3
        calls += [self.give_up, self.minimise, self.core, self.explain]
        for _ in range(20):
            self.random.choice(calls)()


class Sequences(unittest.TestCase):
    def play(self, logic, agents, structures, count):
        self.counts = Counter()
        for seed in range(count * SCALE):
            with self.subTest(logic=logic, agents=agents, seed=seed):
                Sequence(self, seed, logic, agents, structures).run()
        self.assertGreater(min(self.counts[True], self.counts[False], 9 * self.counts["core"]), 0)

    def test_s5_with_one_agent(self):
        self.play("s5", ["r1"], kripke.all_of_s5(), 300)
        self.assertGreater(self.counts["smallest", True], 10)

    def test_every_logic_with_two_agents(self):
        for logic in kripke.CONDITIONS:
            agents = ["ann", "r1"]
            self.play(logic, agents, kripke.small_structures(logic, agents), 20)
