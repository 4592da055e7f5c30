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
    const Logic logic = formulas.logic();
    return {.box_holds_here = logic.reflexive,
            .box_needs_successor = logic.serial && !logic.reflexive,
            .passes_boxes = logic.transitive,
            .forms_clusters = logic.euclidean};
  }

  // Each box passes its body along an edge. That goes without saying if the box itself is passed,
  // and holds where it arrives.
  bool must_pass_bodies() const { return !passes_boxes || !box_holds_here; }

  bool is_serial() const { return box_holds_here || box_needs_successor; }

  // The agent sees all worlds, so its modalities have one value in the whole model.
  bool sees_all = false;
  // Axiom T: a box gives its body in its own world.
  bool box_holds_here = false;
  // Axiom D, where T does not see to it: a box demands a world, as a diamond does.
  bool box_needs_successor = false;
  // Axiom 4: boxes pass along an edge.
  bool passes_boxes = false;
  // Axiom 5, with 4: diamonds pass too, so both ends of an edge agree on all of the agent's
  // modalities.
  bool forms_clusters = false;
};

}  // namespace s5
