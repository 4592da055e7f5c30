#pragma once

#include "formula/formulas.hpp"

namespace s5 {

// What the logic makes of one agent's boxes and diamonds, as the rules of a tableau. The rewriting,
// the search and the explanations follow these. The evaluators and the proof checker have their own
// account.
struct ModalRules {
  static ModalRules of(const Formulas& formulas, Agent agent) {
    if (agent == everyone || !formulas.has_relations())
      return {.sees_all = true, .box_holds_here = true, .passes_boxes = true};
    const Logic logic = formulas.logic(agent);
    return {.box_holds_here = logic.reflexive,
            .box_needs_successor = logic.serial && !logic.reflexive,
            .passes_boxes = logic.transitive,
            .forms_clusters = logic.euclidean,
            .box_holds_in_viewer = logic.symmetric && !logic.euclidean,
            .sees_itself_or_nothing = logic.symmetric && logic.euclidean && !logic.reflexive};
  }

  // Each box passes its body along an edge. That goes without saying if the box itself is passed,
  // and holds where it arrives.
  bool must_pass_bodies() const { return !passes_boxes || !box_holds_here; }

  // Axiom 5 without 4.
  bool sees_part_of_cluster() const { return forms_clusters && !passes_boxes; }

  bool is_serial() const { return box_holds_here || box_needs_successor; }

  // The agent sees all worlds, so its modalities have one value in the whole model.
  bool sees_all = false;
  // Axiom T: a box gives its body in its own world.
  bool box_holds_here = false;
  // Axiom D, where T does not see to it: a box demands a world, as a diamond does.
  bool box_needs_successor = false;
  // Axiom 4: boxes pass along an edge.
  bool passes_boxes = false;
  // Axiom 5: the worlds that a world sees lie in one cluster, whose members agree on all of the
  // agent's modalities. With axiom 4 the viewer agrees too, and sees the whole cluster.
  bool forms_clusters = false;
  // Axiom B, without 5: a box gives its body in each world that sees its own.
  bool box_holds_in_viewer = false;
  // Axioms B and 5, without T: a box gives its body in its own world, unless that sees none.
  bool sees_itself_or_nothing = false;
};

}  // namespace s5
