#pragma once

#include <array>
#include <cstdint>
#include <string_view>

namespace s5 {

// A number that changes how fast an answer comes, or which model or core it has. Every value in its
// range gives right answers, and the property tests draw from all of it.
struct Parameter {
  std::string_view name;
  std::uint32_t usual;
  std::uint32_t least;
  std::uint32_t most;
  std::string_view reason;
};

inline constexpr auto parameters = std::to_array<Parameter>({
    // The normal form. What shapes a stored CNF is part of its format, and is not here.
    {"copy_from", 100'000, 0, 1'000'000'000,
     "subformulas from which clauses are copied unrewritten, which saves most of their memory"},
    {"copy_sample", 32, 1, 1000, "conjuncts that show whether a smaller input is mostly clauses"},
    {"copy_longest", 64, 2, 10'000,
     "literals in a copied clause; looking further would be quadratic on a chain"},

    // Counting.
    {"count_first", 1000, 0, 4'000'000'000,
     "conflicts before the first look for a pigeonhole argument; most problems end sooner"},
    {"count_backoff", 3, 2, 10, "factor by which the wait grows after a look that finds nothing"},
    {"count_again", 100, 0, 100'000,
     "conflicts to wait after a find, as such arguments come in groups"},
    {"count_work_per_conflict", 1000, 1, 100'000, "keeps counting to a share of the search"},
    {"count_work_per_literal", 20, 0, 1000, "lets a look pass over a large CNF once"},
    {"count_doubt", 16, 1, 1000,
     "by which that work is divided while no large columns are in sight"},
    {"count_many", 6, 0, 100, "columns, each larger than this, that count as large ones"},
    {"count_guess_conflicts", 20, 0, 10'000, "for trying a matching as a model"},
    {"count_literals", 20'000'000, 0, 1'000'000'000,
     "literals of the CNF that are kept; no argument would be found among more"},
    {"count_cells", 20'000, 0, 50'000, "literals in the table of exclusions, which is quadratic"},
    {"count_longest_row", 2000, 2, 1'000'000, "literals to which a clause is expanded"},
    {"count_passes", 3, 1, 10, "for dropping rows whose literals exclude nothing"},
    {"count_guards", 8, 0, 100, "literals under which an argument is tried as one case"},
    {"count_fewest_guarded", 4, 1, 100, "clauses that such a literal must shorten"},

    // The lazy search in S5.
    {"lemmas_before_world", 50, 0, 1'000'000,
     "the most that a diamond gets before its world is encoded, however large"},
    {"literals_per_lemma", 8, 0, 10'000, "what a lemma costs, in literals of an encoded world"},
    {"repair_conflicts", 20, 0, 10'000, "before a SAT solver takes over; a repair does not learn"},
    {"repair_mend_conflicts", 4, 0, 1000, "for saving a known world; a new one is cheap"},
    {"repair_postpone", 256, 0, 1'000'000,
     "boxes against a literal from which it is propagated last"},
    {"repair_candidates", 8, 1, 1000, "literals of a broken box that are compared"},
    {"repair_visits", 64, 1, 10'000, "boxes looked at to rate one of them"},
    {"component_conflicts", 1000, 0, 1'000'000,
     "before a diamond that is hard under a choice of boxes gets its world"},
    {"guess_steps_per_atom", 8, 0, 1000, "keeps the first guess linear"},
    {"misfits", 32, 0, 10'000,
     "diamonds in a row that do not fit before a world is closed; keeps that linear"},
    {"archive_reward", 1000, 0, 1'000'000,
     "old windows of the pool that may be searched for each hit in one"},
    {"probe_round", 8, 1, 1'000'000, "from which all diamonds are tried, demanded or not"},
    {"probe_early_boxes", 4000, 0, 1'000'000'000,
     "boxes from which that starts in round 2, as rounds are then dear"},
    {"one_world_conflicts", 500, 0, 1'000'000,
     "before the search for a single world gets its first turn"},
    {"one_world_factor", 2, 1, 1000,
     "of its conflicts over those of the abstraction, in each turn"},
    {"one_world_atoms", 4000, 1, 1'000'000'000,
     "atoms for which that wait is added again; easy problems meet conflicts by their size"},
    {"one_world_inlined", 4, 0, 100, "literals of a box that is written out rather than named"},

    // The search with relations.
    {"flatten_depth", 4, 1, 10, "of modalities in a settled term that leaves its box"},
    {"merge_fewest_boxes", 2, 2, 1000, "of a conjunction that are rewritten to one"},
    {"merged_per_node", 4, 0, 1000, "conjuncts that this may look at; keeps it linear on a DAG"},
    {"dives", 2, 0, 100, "short searches in another order, with which a turn starts"},
    {"world_conflicts", 100, 0, 1'000'000,
     "before CaDiCaL takes over a world; it assigns every variable"},
    {"learnt_clauses", 2000, 0, 1'000'000, "that are learnt before the longer ones are dropped"},
    {"witness_candidates", 32, 0, 10'000, "known worlds that are tried for a demand"},
    {"merge_misfits", 32, 0, 10'000,
     "demands in a row that do not fit before a world is closed; keeps that linear"},
    {"merge_conflicts", 4, 0, 1000, "for adding a demand to a world; a new world is cheap"},
    {"dear_world_steps", 8000, 0, 1'000'000'000,
     "from which a world that has failed is searched for further lemmas"},
    {"steps_per_world", 50, 0, 10'000, "what storing a world is charged"},
    {"steps_per_conflict", 500, 1, 100'000, "what a conflict of CaDiCaL is charged"},
    {"first_round_steps", 50'000, 100, 1'000'000'000, "lets small problems end in one turn"},
    {"first_round_per_term", 20, 0, 10'000, "lets large but easy ones do so"},
    {"merging_share", 100, 0, 1000, "per cent of a round for the tableau that merges worlds"},
    {"plain_share", 50, 0, 1000, "the same for the one that does not"},
    {"probe_share", 25, 0, 1000, "the same for trying small terms by themselves"},
    {"s5_share", 25, 0, 1000, "the same for the search for S5"},
    {"narrow_share", 50, 0, 1000, "the same for the one whose worlds are narrow"},
    {"narrow_width", 16, 0, 10'000, "terms that such a world justifies at first"},
    {"s5_edges", 20'000, 0, 100'000'000,
     "beyond 4 for each subformula, up to which a model from S5 is taken"},
    {"path_states_per_term", 1, 0, 100,
     "in the plain search for a path, before an invariant is sought"},
    {"steps_per_probe", 5000, 1, 1'000'000, "before a small term is given up"},
    {"probe_partners", 4, 0, 1000, "boxes that are tried beside one diamond"},
    {"probe_lightest", 9, 0, 1000, "weight of such a term; lighter ones have no diamond"},
    {"probe_heaviest", 200, 0, 1'000'000, "weight of such a term; heavier ones rarely fail"},

    {"split_dead_ends", 1000, 0, 1'000'000,
     "in a row while valuations are listed, before a SAT solver vets each case"},

    // Threads, and the check of a model.
    {"head_start_ms", 30, 0, 10'000,
     "for which one thread works alone, so that easy problems do not pay for the others"},
    {"pointwise_share", 30, 0, 1'000'000,
     "per cent of the time for evaluating in all worlds that is spent on trying just those that "
     "matter"},
    {"remember_words", 4, 0, 1000,
     "of 64 worlds each, above which the evaluator goes on from an agent's last set"},

    // Cores and explanations.
    {"rotation_tries", 50, 0, 10'000,
     "in a row that show no member to be needed; a search costs about as much"},
    {"rotation_walk", 4, 1, 10'000, "of the later tries before it goes back to its last find"},
    {"rotation_steps", 6, 1, 100, "changes to the model in one try"},
    {"rotation_false", 4, 1, 100, "false members at which a try is given up"},
    {"explain_core", 100, 0, 1'000'000,
     "members up to which a core is shrunk; a longer argument is cut anyway"},
    {"summary_conflicts", 20'000, 0, 1'000'000, "for one step 'by propositional logic'"},

    // Smallest models. Work is roughly in nanoseconds.
    {"pack_worlds", 64, 1, 1'000'000, "from which a model that is shown is packed first"},
    {"pack_conflicts", 100, 0, 100'000, "before a world gives up some of what is packed into it"},
    {"first_work", 200'000, 1000, 1'000'000'000, "of the first round; later ones grow by half"},
    {"slice_work", 100'000'000, 100'000, 1'000'000'000,
     "between two looks at what other threads have found"},
    {"propagation_work", 400'000'000, 0, 4'000'000'000,
     "for each pass that simplifies the covering problem"},
    {"suite_pairs", 40'000'000, 0, 100'000'000,
     "up to which a suite is shrunk, at 60 bytes for each"},
    {"pair_atoms", 6000, 0, 20'000, "up to which implied pairs are dropped, in a quadratic table"},
    {"one_world_clauses", 100'000, 0, 1'000'000'000,
     "beyond 20 for each atom, up to which one world is tried first"},
    {"exact_free_work", 10'000'000, 0, 1'000'000'000, "lets small problems end in the first round"},
    {"exact_conflicts", 1000, 0, 1'000'000,
     "of each probe at first; they double when one is not enough"},
    {"exact_work_per_clause", 300, 1, 10'000, "what building the exact search is charged"},
    {"clique_candidates", 20'000, 1, 50'000,
     "diamonds in the table of clashes, which is quadratic"},
    {"clique_implied", 2000, 1, 1'000'000, "implied literals that are kept for each of them"},
    {"clique_greedy_implied", 1000, 1, 1'000'000,
     "the same for the greedy clique, which may be far larger"},
    {"clique_tenure", 7, 1, 100, "steps for which a dropped vertex may be tabu"},
    {"clique_swaps_per_kick", 100, 1, 10'000, "before a vertex is forced in"},
    {"local_values", 16'000'000, 0, 1'000'000'000,
     "worlds times atoms that the local search may hold in memory"},
    {"local_finalists", 4, 1, 100, "worlds in which a move is worked out in full"},
    {"local_alternatives", 3, 0, 100, "other diamonds of a clause that a move tries"},
    {"local_open", 64, 1, 10'000, "open diamonds that a move looks at"},
    {"local_tenure", 4, 1, 100, "moves for which a changed atom may be tabu"},
    {"local_sums", 400'000, 0, 100'000'000, "additions for ranking the worlds in one move"},
    {"local_conflicts", 8, 0, 1000, "before a world is given up for a move"},
});

}  // namespace s5
