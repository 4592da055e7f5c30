"""Right and wrong answers, and what the peers are given."""

import os
from unittest import mock

from support import SATISFIABLE, UNSATISFIABLE, ScratchTest

OURS = "--solver=s5sat"


class AnswersTest(ScratchTest):
    def setUp(self):
        super().setUp()
        self.yes = self.solver("yes", "echo s SATISFIABLE; echo v w0: p1")
        self.no = self.solver("no", "echo s UNSATISFIABLE")

    def test_a_checked_model_proves_unsat_wrong(self):
        self.write("set/a", SATISFIABLE)
        wrong, right = self.compare(self.no, OURS, "set")
        self.assertEqual((wrong["status"], right["status"]), ("wrong", "solved"))
        self.assertIn("v w1:", self.read("results/" + wrong["detail"].split()[-1]))

    def test_a_verified_proof_proves_sat_wrong(self):
        self.write("set/<a>", UNSATISFIABLE)
        self.call("compare", OURS, self.yes, "set")
        right, wrong = self.runs()
        self.assertEqual((right["status"], wrong["status"]), ("solved", "wrong"))
        proof = self.read("results/" + wrong["detail"].split()[-1])
        self.assertTrue(proof.startswith("s5sat proof 1\n"))
        self.assertIn("set/&lt;a&gt;: the verified proof", self.read("results/report.html"))
        self.assertIn(proof, self.read("results/report.html"))

    def test_without_evidence_a_dispute_stays_open(self):
        self.write("set/a", UNSATISFIABLE)
        real = os.environ["S5SAT"]
        doubter = self.program("doubter", f'[ "$1" = verify ] && exit 2; exec "{real}" "$@"')
        with mock.patch.dict(os.environ, S5SAT=str(doubter)):
            self.assertEqual(
                self.statuses(self.no, self.yes, "set"), {"no": "disputed", "yes": "disputed"})

    def test_expected_answers_decide(self):
        self.write("top/set/a", UNSATISFIABLE)
        self.write("answers", "# known\na\tSAT\r\nset/a\tVALID\nother/a\tSAT\n")
        self.assertEqual(
            self.statuses(OURS, self.yes, "--answers=answers", "top"),
            {"s5sat": "solved", "yes": "wrong"})

    def test_a_checked_model_outranks_the_expected_answer(self):
        self.write("set/a", SATISFIABLE)
        self.write("answers", "set/a\tUNSAT\n")
        self.assertEqual(
            self.statuses(OURS, self.no, "--answers=answers", "set"),
            {"s5sat": "solved", "no": "wrong"})

    def assert_model_of_peer_is_used(self, peer):
        self.write("set/a", "begin p1 & ~p2 & <r1>(~p1 & p2) end\n")
        self.assertEqual(self.statuses(peer, self.no, "set")["no"], "wrong")
        model, = (self.folder / "results/models").iterdir()
        self.assertIn("intohylo\ns SATISFIABLE\nv w0: p1\nv w1: p2\n", model.read_text())

    def test_a_model_of_s5cheetah_is_evidence(self):
        self.assert_model_of_peer_is_used(self.solver("s5cheetah", """
            echo s Solved in transforming; echo s SATISFIABLE
            [ "$2" = -model ] && printf 'v possible world%s\n' '0:  p1 -p2' '1:  -p1 p2' >&2"""))

    def test_a_model_of_s52sat_is_evidence(self):
        self.assert_model_of_peer_is_used(self.solver("s52sat", """
            [ "$2 $3" = '-diamondDegree -caching' ] && echo s SATISFIABLE
            [ "$4" = -model ] && printf 'v %s\n' '2 2 1 4' '1 -2  0' '-1 2  0' 'r1 w0 w0'"""))

    def test_peers_get_their_own_syntax(self):
        self.write("set/a", "begin % remark\n[r1](v0 -> v1); <r1>(v0 <-> ~v1) end\n")
        statuses = self.statuses(
            self.solver("s5cheetah", 'cp "$1" cheetah; echo s SATISFIABLE'),
            self.solver("cegarbox", '[ "$1" = -tb4 ] && cp "$3" cegar && echo Satisfiable'), "set")
        self.assertEqual(statuses, {"s5cheetah": "solved", "cegarbox": "solved"})
        self.assertRegex(self.read("cheetah"), r"(?s)\Abegin[^v;%]*p1[^v;%]*end\s*\Z")
        self.assertRegex(self.read("cegar"), r"\A(\[\]|<>|<?=>|p[12]|[~&|() ])+\n\Z")

    def test_s52sat_gets_no_constants(self):
        self.write("set/a", "begin [r1](p2 | false) & <r1>(true & ~p2) end\n")
        self.compare(self.solver("s52sat", 'cp "$1" given; echo s UNSATISFIABLE'), "set")
        self.assertEqual(
            self.read("given"), "begin\n([r1](p2 | (p2 & ~p2)) & <r1>((p2 | ~p2) & ~p2))\nend\n")

    def test_each_problem_of_an_lwb_file_is_an_instance(self):
        self.write("set/a", "title\nbegin\n1: (box p1) -> p1\n2: p1\n3: p1 v ~p1\n7: p2\nend\n")
        self.write("answers", "set/a\tVALID\nset/a:2\tINVALID\n")
        rows = self.compare(OURS, self.no, "--answers=answers", "set")
        self.assertEqual([(row["file"], row["answer"], row["status"]) for row in rows[::2]], [
            ("a:1", "UNSAT", "solved"), ("a:2", "SAT", "solved"), ("a:3", "UNSAT", "solved"),
            ("a:7", "SAT", "solved")])
        self.assertEqual([row["status"] for row in rows[1::2]], ["solved", "wrong"] * 2)

    def test_a_bad_formula_does_not_stop_the_others(self):
        self.write("set/a", "begin p1 & end\n")
        self.write("set/b", UNSATISFIABLE)
        rows = self.compare(OURS, self.no, "set")
        self.assertEqual([row["status"] for row in rows], ["error", "error", "solved", "solved"])
        self.assertRegex(rows[1]["detail"], "not converted: .*set/a:1:")

    def test_the_papers_configurations_run_in_the_order_given(self):
        self.write("set/a", UNSATISFIABLE)
        rows = self.compare("--solver=s5sat --seed=1", "--paper", self.no, "set")
        self.assertEqual([row["solver"] for row in rows], [
            "s5sat --seed=1", "reach", "full", "reach+all", "reach+conflicts", "reach+boxes",
            "reach+diamonds", "no"])
        self.assertEqual({row["status"] for row in rows}, {"solved"})
