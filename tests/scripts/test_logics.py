"""--logic, files that name their own, and which problems a peer is spared."""

import json

from support import SATISFIABLE, ScratchTest

OURS = "--solver=s5sat"

NEEDS_NO_REFLEXIVITY = "[]p & ~p\n"
KSP_IN_K4 = "set(box,trans).\nsos(formulas).\n[]p & ~p.\nend_of_list.\n"
TPTP_IN_K = """tff(k, logic, $modal == [$modalities == $modal_system_K]).
tff(a, hypothesis, ([.] p) & ~ p).
"""


class LogicsTest(ScratchTest):
    def test_a_model_is_found_and_checked_in_the_logic(self):
        self.write("set/a", NEEDS_NO_REFLEXIVITY)
        self.assertEqual(
            self.statuses("--logic=KD", OURS, self.ksp("echo Unsatisfiable."), "set"),
            {"s5sat": "solved", "ksp": "wrong"})

    def test_a_proof_is_found_and_verified_in_the_logic(self):
        self.write("set/a", "[]p & <><>~p\n")
        right, wrong = self.compare("--logic=k4", OURS, self.ksp("echo Satisfiable."), "set")
        self.assertEqual((right["answer"], wrong["status"]), ("UNSAT", "wrong"))
        self.assertIn("refuted by proofs/", wrong["detail"])

    def test_the_problems_of_an_lwb_file_keep_the_logic(self):
        self.write("set/a", "title\nbegin\n1: (box p1) -> p1\n2: (box p1) -> (dia p1)\nend\n")
        rows = self.compare("--logic=d", "set")
        self.assertEqual([row["answer"] for row in rows], ["SAT", "UNSAT"])

    def test_resuming_needs_the_same_logic(self):
        self.write("set/a", SATISFIABLE)
        rows = self.compare("--logic=t", "set")
        self.assertEqual(self.compare("--logic=KT", "set"), rows)
        self.assert_refused("its runs had --logic t", "--logic=k", "set")
        self.assert_refused("its runs had --logic t", "set")

    def test_without_a_logic_the_folder_has_format_1(self):
        self.write("set/a", SATISFIABLE)
        self.compare("set")
        plan = json.loads(self.read("results/shards/1-of-1/comparison.json"))
        self.assertEqual((plan["format"], plan["solvers"][0]["arguments"]), (1, ""))
        self.assertNotIn("logic", plan)
        self.assert_refused("its runs had no --logic", "--logic=k", "set")

    def test_s5_peers_get_only_s5_with_one_agent(self):
        self.write("set/1", KSP_IN_K4)
        self.write("set/2", TPTP_IN_K)
        self.write("set/3", "[ann]p & <bob>~p\n")
        self.write("set/4", '[*]"[x]"; <ann>~"[x]" & "<y>"\n')
        script = "echo >>calls; echo s UNSATISFIABLE; echo Unsatisfiable"
        peers = [self.solver(name, script) for name in ("s5cheetah", "s52sat", "cegarbox", "any")]
        rows = self.compare(*peers, "set")
        self.assertEqual({(row["file"], row["status"], row["detail"]) for row in rows}, {
            ("1", "error", "unsupported: it is run only in S5, not in K4"),
            ("2", "error", "unsupported: it is run only in S5, not in K"),
            ("3", "error", "unsupported: it takes one agent in S5, not 2"),
            ("4", "solved", "")})
        self.assertEqual(self.read("calls"), "\n" * len(peers))

    def test_cegarbox_plus_plus_is_a_peer_for_k(self):
        self.write("set/a", "<>p & []~p\n")
        program = self.program(
            "kaleidoscope", '[ "$1" = -f ] && cp "$2" given && echo Unsatisfiable')
        rows = self.compare("--logic=k", f"--solver=cegarbox++={program}", "set")
        self.assertEqual([(row["answer"], row["status"]) for row in rows], [("UNSAT", "solved")])
        self.assertRegex(self.read("given"), r"<>.*p1.*\[\].*~.*p1")

    def test_cegarbox_plus_plus_gets_a_flag_for_each_axiom(self):
        self.write("set/a", SATISFIABLE)
        program = self.program("kaleidoscope", 'echo "$1 $2 $3" >flags; echo Satisfiable')
        self.compare("--logic=ktb", f"--solver=cegarbox++={program}", "set")
        self.assertEqual(self.read("flags"), "-t -b -f\n")

    def test_intuitrgc_gets_the_sequent_and_is_judged_in_ipc(self):
        self.write("set/a", '~~"a b" |- "a b"\n')
        program = self.program(
            "intuitRGC", 'cp "$1" given; echo "+++ RESULT: Valid (in IPL)"')
        self.assertEqual(
            self.statuses("--logic=int", OURS, f"--solver=intuitrgc={program}", "set"),
            {"s5sat": "solved", "intuitrgc": "wrong"})
        self.assertIn("fof(f1, axiom, ~ ~ Q1).\nfof(f2, conjecture, Q1).", self.read("given"))

    def test_an_agent_keeps_its_own_logic_in_a_folder_of_format_3(self):
        self.write("set/a", "[ann]q & [bob]p & ~p\n")
        rows = self.compare("--logic=s5,bob=kd45", "set")
        self.assertEqual([row["answer"] for row in rows], ["SAT"])
        plan = json.loads(self.read("results/shards/1-of-1/comparison.json"))
        self.assertEqual((plan["format"], plan["logic"]), (3, "s5,bob=kd45"))
        self.assertEqual(self.compare("--logic=S5,bob=D45", "set"), rows)

    def test_a_file_of_another_logic_is_an_error_for_all(self):
        self.write("set/a", KSP_IN_K4)
        rows = self.compare("--logic=s4", OURS, self.ksp("echo Satisfiable."), "set")
        for row in rows:
            self.assertEqual(row["status"], "error")
            self.assertIn("K4", row["detail"])

    def test_what_cannot_apply_is_refused_before_any_run(self):
        self.write("set/a", SATISFIABLE)
        for message, *arguments in (
                ("'gl' is none of K, D, T", "--logic=gl"),
                ("'all' gives a file many answers", "--logic=all"),
                ("only in modal logics, not in IPC", "--logic=ipc", self.ksp("")),
                ("only in S5, not in K", "--logic=k", self.solver("s5cheetah", "")),
                ("not in KD45", "--logic=kd45", self.solver("konclude", "")),
                ("give --logic to scripts/compare", "--solver=s5sat --logic k"),
                ("--solver reach: s5sat", "--logic=k", "--paper")):
            with self.subTest(message):
                self.assert_refused(message, *arguments, "set")
                self.assertFalse((self.folder / "results").exists())

    def test_answers_may_name_their_logic(self):
        for name in "abc":
            self.write(f"set/{name}", NEEDS_NO_REFLEXIVITY)
        self.write("answers", "set/a\ts5\tUNSAT\nset/a\tKD\tSAT\nset/b\tt\tUNSAT\nset/c\tSAT\n")
        self.compare("--logic=d", "--answers=answers", "set")
        plan = json.loads(self.read("results/shards/1-of-1/comparison.json"))
        self.assertEqual([file["expected"] for file in plan["files"]], ["SAT", "", "SAT"])

    def test_the_generated_answers_are_not_used_in_another_logic(self):
        rows = self.compare("--logic=k", self.ksp("echo Satisfiable."), "--sample=1")
        self.assertEqual({row["status"] for row in rows}, {"solved"})
