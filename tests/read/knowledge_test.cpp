#include <doctest/doctest.h>

#include "support/outcome.hpp"

namespace s5::test {

TEST_CASE("the operators for knowledge, in plain text and LaTeX") {
  check_read({{"E_{ann,bob} p & K_{bob, ann}q", "E_{ann,bob} p & E_{ann,bob} q"},
              {"C_{a,b}(p) -> C(p & q) | E ~p", "C_{a,b} p -> (C (p & q) | E ~p)"},
              {"Kw_ann p & Kw_{ann}(p)", "Kw_ann p & Kw_ann p"},
              {"C_{\"agent 7\", 2} Kw_{\"a,b\"} p", "C_{\"agent 7\",r2} Kw_{\"a,b\"} p"},
              {R"(\mathsf{C}_{a,b}\, \mathit{Kw}_a p)", "C_{a,b} Kw_a p"},
              {"[!p & q]r & s", "[!p & q]r & s"},
              {"<!p -> q>r", "~[!p -> q]~r"},
              {"<!<a>p><a>q", "~[!<a>p]~<a>q"},
              {R"(\langle !p \rangle q & ⟨!p⟩q & [ !\varphi ] q)", "~[!p]~q & ~[!p]~q & [!φ]q"},
              {"[![!p]q][!!p]r", "[![!p]q][!~p]r"},
              {"|- [!p]\n[!q]\nr", "goal: [!p][!q]r"}});
}

TEST_CASE("text that had a reading before these operators keeps it") {
  check_read(
      {{"[!p] & q", "~p & q"},
       {"[!p | q] v r", "~p | q | r"},
       {"E & C -> Kw", "(E & C) -> Kw"},
       {"E\nC\nsees\nD", "E; C; sees; D"},
       {"C(a) & E_1(a, b)", "\"C(a)\" & \"E_1(a,b)\""},
       {"C_{1,2}(x,y) & E_{1,2}(0) & D_{1,2}(z)", "\"C_1,2(x,y)\" & \"E_1,2(0)\" & \"D_1,2(z)\""},
       {"[!p]\nq",
        "f:1:1: warning: this is read as a negation in brackets; for an announcement, start "
        "what follows on the same line\n~p; q"},
       {"C(p)",
        "f:1:1: warning: 'C(p)' is read as one atom; for knowledge, put a space before the "
        "'(', or put the name in quotes\n\"C(p)\""}});
}

TEST_CASE("what is wrong with text about knowledge is named") {
  check_refused(
      {{"D_{a,b} p", "1:1: 'D_{a,b}' is distributed knowledge"},
       {"Kw_{a,b} p", "1:1: 'knows whether' is about one agent"},
       {"C_{a,,b} p", "1:1: an agent of this group has no name"},
       {"<!p q", "1:5: an operator is missing"},
       {"<!p", "1:1: this '<' is never closed"},
       {"<!p)q", "1:4: ')' cannot close the '<'"},
       {"[!p][*]q", "1:5: only [*] speaks of all worlds"},
       {"ann sees\np", "1:5: what is seen must follow on this line"},
       {"-- muddy\nVARS 1,2\nLAW Top\nOBS a: 1\nVALID? 1", "1:1: this is a file of SMCDEL"}});
}

}  // namespace s5::test
