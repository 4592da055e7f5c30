"""What KSP and Konclude are given, and how their replies are read."""

from comparison.running.ksp import to_ksp
from comparison.running.owl import to_owl
from comparison.running.plain import read_plain
from support import SATISFIABLE, ScratchTest

CONSISTENT = """echo "{info} 10:00:00:000 >> Ontology '$5' is consistent." """


class KspTest(ScratchTest):
    def setUp(self):
        super().setUp()
        self.peer = self.ksp('[ -f "$2" ] && cat "$4" >>given && echo " Satisfiable."')

    def test_each_file_brings_its_logic(self):
        self.write("set/a", "set(box,ser).\nsos(formulas).\n[]q -> q.\nend_of_list.\n")
        self.write("set/b", '<ann>"a; <b>" <-> ~(P & p); true\n')
        self.assertEqual(self.statuses(self.peer, "set"), {"ksp": "solved"})
        self.assertEqual(
            " ".join(self.read("given").split()),
            "set(global2local). set(box,ser). sos(formulas). [1] p1 -> p1. end_of_list. "
            "set(global2local). set(box,euc1,euc2,ref). sos(formulas). "
            "<1> p1 <-> ~ ( p2 & p3 ). true. end_of_list.")

    def test_k_has_agents_but_no_global_formulas(self):
        self.write("set/a", "[ann]p & <bob>~p\n")
        self.write("set/b", "[*]p; <>~p\n")
        rows = self.compare("--logic=k", self.peer, "set")
        self.assertEqual(
            [row["detail"] for row in rows],
            ["", "unsupported: it cannot be told what holds in all worlds"])
        self.assertEqual(self.read("given"), "sos(formulas).\n [1] p1 & <2> ~ p1.\nend_of_list.\n")

    def test_other_logics_have_one_agent(self):
        self.write("set/a", "[ann]p & <bob>~p\n")
        row, = self.compare("--logic=t", self.peer, "set")
        self.assertEqual(row["detail"], "unsupported: it takes one agent in T, not 2")

    def test_missing_settings_are_named(self):
        self.write("set/a", SATISFIABLE)
        next(self.folder.rglob("*.conf")).unlink()
        self.assert_refused("cord_mlple_K.conf is missing", self.peer, "set")


class KoncludeTest(ScratchTest):
    def test_agents_are_properties_and_global_formulas_are_axioms(self):
        self.write("set/a", '[*](é -> [ann]~é); <bob>("a b" | false | é) <-> é\n')
        peer = self.solver("konclude", f'case $5 in *.ofn) cp "$5" given; {CONSISTENT};; esac')
        row, = self.compare("--logic=kd4", peer, "set")
        self.assertEqual(row["answer"], "SAT")
        self.assertEqual(self.read("given").splitlines()[3:], [
            "Declaration(NamedIndividual(:actual))",
            *(f"Declaration(Class(:{name}))" for name in ("p1", "p2", "d2")),
            "Declaration(ObjectProperty(:r1))",
            "Declaration(ObjectProperty(:r2))",
            "SubClassOf(owl:Thing ObjectSomeValuesFrom(:r1 owl:Thing))",
            "TransitiveObjectProperty(:r1)",
            "SubClassOf(owl:Thing ObjectSomeValuesFrom(:r2 owl:Thing))",
            "TransitiveObjectProperty(:r2)",
            "SubClassOf(owl:Thing ObjectUnionOf(ObjectComplementOf(:p1) "
            "ObjectAllValuesFrom(:r1 ObjectComplementOf(:p1))))",
            "EquivalentClasses(:d2 ObjectSomeValuesFrom(:r2 ObjectUnionOf(:p2 owl:Nothing :p1)))",
            "ClassAssertion(ObjectIntersectionOf(ObjectUnionOf(ObjectComplementOf(:d2) :p1) "
            "ObjectUnionOf(ObjectComplementOf(:p1) :d2)) :actual)",
            ")"])

    def test_inconsistent_is_unsat(self):
        self.write("set/a", SATISFIABLE)
        peer = self.solver("konclude", CONSISTENT.replace("consistent", "inconsistent"))
        self.assertEqual(self.compare(peer, "set")[0]["answer"], "UNSAT")

    def test_an_error_voids_the_answer(self):
        self.write("set/a", SATISFIABLE)
        peer = self.solver("konclude", f"echo '{{error}} unread'; {CONSISTENT}")
        row, = self.compare(peer, "set")
        self.assertEqual((row["status"], row["detail"]), ("error", "no answer: {error} unread"))


class SizeTest(ScratchTest):
    def test_deep_formulas_convert_to_text_of_linear_size(self):
        depth = 20_000
        for level in ("~[](p & ", "(<>p <-> "):
            problem = read_plain(level * depth + "q" + ")" * depth)
            for write in (to_ksp, to_owl):
                self.assertLess(len(write(problem)), 400 * depth)

    def test_no_formula_is_true(self):
        self.assertIn("ClassAssertion(owl:Thing :actual)", to_owl(read_plain("")))
