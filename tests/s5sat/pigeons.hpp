#pragma once

#include <string>
#include <vector>

#include "formula/formulas.hpp"

namespace s5::test {

// One pigeon more than there are holes. That they cannot all be seated is hard for a SAT solver.
class Pigeons {
 public:
  Pigeons(Formulas& formulas, unsigned holes) : formulas_(formulas), holes_(holes) {}

  Formula sits(unsigned pigeon, unsigned hole) {
    return formulas_.atom("pigeon" + std::to_string(pigeon) + "_in_" + std::to_string(hole));
  }

  // A pigeon that is seated sits somewhere, and no two share a hole. This alone is easy to satisfy.
  Formula rules() {
    std::vector<Formula> rules;
    for (unsigned pigeon = 0; pigeon <= holes_; ++pigeon) {
      Formula somewhere = ~seated(pigeon);
      for (unsigned hole = 0; hole < holes_; ++hole) {
        somewhere = formulas_.binary(Kind::Or, somewhere, sits(pigeon, hole));
        for (unsigned other = 0; other < pigeon; ++other) {
          rules.push_back(~formulas_.binary(Kind::And, sits(pigeon, hole), sits(other, hole)));
        }
      }
      rules.push_back(somewhere);
    }
    return formulas_.conjunction(rules);
  }

  Formula all_seated() { return first_seated(holes_ + 1); }
  Formula all_but_the_last_seated() { return first_seated(holes_); }

 private:
  Formula seated(unsigned pigeon) { return formulas_.atom("seated" + std::to_string(pigeon)); }

  Formula first_seated(unsigned count) {
    Formula all = seated(0);
    for (unsigned i = 1; i < count; ++i) all = formulas_.binary(Kind::And, all, seated(i));
    return all;
  }

  Formulas& formulas_;
  unsigned holes_;
};

}  // namespace s5::test
