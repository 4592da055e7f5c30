#pragma once

#include <bit>
#include <memory>
#include <span>
#include <string>
#include <vector>

#include "base/error.hpp"
#include "formula/problem.hpp"
#include "s5sat/s5sat.hpp"
#include "s5sat/subformulas.hpp"

namespace s5sat::detail {

// Runs a call of the engine, and turns its errors into public ones.
template <class Call>
auto guarded(Call call) {
  try {
    return call();
  } catch (const s5::Error& error) {
    // A place needs the word "error" behind it, and a bare message does not.
    throw Error(error.diagnostic().file.empty() ? error.diagnostic().message : error.what());
  }
}

// What stands behind a public Problem.
struct Input {
  s5::Problem problem;
  std::vector<std::string> warnings;
  // The same text in IPC, if reading it classically has lost something, such as a double negation.
  std::optional<s5::Problem> intuitionistic;
};

// The DAG behind a solver's formulas, which their handles keep alive.
class Store : public std::enable_shared_from_this<Store> {
 public:
  static Store& of(const Formula& formula) {
    if (!formula.store_) throw Error("the formula is empty");
    return *formula.store_;
  }

  Formula wrap(s5::Formula formula) {
    Formula handle;
    handle.store_ = shared_from_this();
    handle.code_ = formula.code();
    return handle;
  }

  s5::Formula unwrap(const Formula& formula) const {
    if (&of(formula) != this) throw Error("the formula belongs to another solver");
    return std::bit_cast<s5::Formula>(formula.code_);
  }

  // The same for a part of a larger formula, or one that is to hold in all worlds.
  s5::Formula operand(const Formula& formula) const;

  s5::Formula atom(std::string_view name);
  s5::Agent agent(std::string_view name);
  s5::Agent group(std::span<const std::string> names);
  void check_modal() const;
  // Refuses a given model where an earlier answer has relied on one class.
  void check_may_see() const;

  // Each takes atoms and agents by their names. The first gives the atoms their order in `from`,
  // even those that no statement has, and adds to `sights`.
  std::vector<s5::Statement> copy(const s5::Problem& from, s5::Formulas::Sights* sights = nullptr);
  s5::Formula copy(const s5::Formulas& from, s5::Formula root);

  // The agents that a copy of these parts would bring.
  std::vector<std::string_view> new_agents(const s5::Formulas& from,
                                           const Subformulas& parts) const;
  // Would there be relations, with so many more agents?
  bool has_relations_with(std::size_t more) const {
    return formulas.has_relations() || formulas.agent_count() + more > 1;
  }

  // Its statements are those of the last question.
  s5::Problem problem;
  s5::Formulas& formulas = problem.formulas;
  // If there can be no second agent: why not.
  std::string_view one_agent_as;

 private:
  void check_room_for(std::span<const std::string_view> agents) const;
  void check_copyable(const s5::Formulas& from, const Subformulas& parts) const;
  s5::Formula look_up(const s5::Formulas& from, const std::vector<s5::Formula>& copies,
                      const Subformulas& parts, s5::Formula original);
  // The copies are in the order of the parts.
  std::vector<s5::Formula> copy_nodes(const s5::Formulas& from, const Subformulas& parts);
};

}  // namespace s5sat::detail
