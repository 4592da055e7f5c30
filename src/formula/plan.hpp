#pragma once

#include <span>
#include <unordered_map>
#include <vector>

#include "base/monitor.hpp"
#include "formula/formulas.hpp"

namespace s5 {

// The sets of worlds that evaluating some formulas takes, each after those that it needs. A formula
// is evaluated within a *domain*: the worlds that the announcements around it have left.
class Plan {
 public:
  struct Task {
    Node node;                 // Its operands are tasks.
    std::uint32_t domain = 0;  // A task too. The first is `true`.
    // A domain is the conjunction of the one before it and of an announcement.
    std::uint32_t announcements = 0;
    Formula announced = verum;
  };

  Plan(const Formulas& formulas, std::span<const Formula> roots, Monitor& monitor);

  const std::vector<Task>& tasks() const { return tasks_; }
  // Before any announcement. Ignores the sign.
  std::uint32_t task_of(Formula formula) const { return outer_[formula.index()]; }

 private:
  std::uint32_t& slot(Formula formula, std::uint32_t domain) {
    return domain == 0 ? outer_[formula.index()] : inner_slot(formula, domain);
  }
  std::uint32_t& inner_slot(Formula formula, std::uint32_t domain);
  std::uint32_t domain_after(std::uint32_t domain, Formula task, Formula announced);

  const Formulas& formulas_;
  std::vector<Task> tasks_ = {{}};
  std::vector<std::uint32_t> outer_;  // By node.
  std::unordered_map<std::uint64_t, std::uint32_t> inner_;
  std::unordered_map<std::uint64_t, std::uint32_t> domains_;
};

}  // namespace s5
