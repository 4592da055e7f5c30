#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "s5sat/mirror.hpp"
#include "support/random_formulas.hpp"

namespace s5::test {

// Random calls on one solver, with every answer compared with brute force. A disagreement throws
// std::logic_error, which names the seed.
class Sequence {
 public:
  Sequence(std::uint32_t seed, unsigned atoms);

  // Adds formulas and asks questions.
  void run(unsigned steps);
  // Adds a pigeonhole problem, asks it, and then ties the random atoms to the pigeons' atoms.
  // It needs at least two atoms, and works once.
  void run_pigeons(unsigned holes);

  // From now on, each question is asked under a tiny time limit that grows until it is answered.
  void stop_often() { stop_often_ = true; }

  unsigned satisfiable = 0;
  unsigned unsatisfiable = 0;
  unsigned stopped = 0;

 private:
  struct Assumption {
    s5sat::Formula given;
    Formula small;          // What brute force takes it for.
    Formula large = verum;  // What it says about pigeons.
  };

  Formula random_formula();
  s5sat::Formula hand_over(Formula formula);
  void add();
  void add_large(Formula formula, bool global);
  void ask(std::vector<Assumption> assumptions);
  s5sat::Result solve(const std::vector<s5sat::Formula>& assumptions);
  void check_model(const std::vector<Assumption>& assumptions);
  void check_failed(const std::vector<Assumption>& assumptions);
  bool brute_force(const std::vector<Assumption>& assumptions) const;
  void expect(bool condition, const std::string& what) const;

  std::uint32_t seed_;
  s5sat::Solver solver_;
  Mirror small_{solver_};
  Mirror large_{solver_};  // Too many atoms for brute force.
  RandomFormulas random_;
  std::vector<Formula> small_added_;
  std::vector<Formula> large_added_;
  std::vector<Formula> used_;
  bool stop_often_ = false;
};

}  // namespace s5::test
