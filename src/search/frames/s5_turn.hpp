#pragma once

#include <memory>
#include <optional>
#include <span>

#include "search/search.hpp"

namespace s5 {

// Looks for a model in which every agent sees all worlds. That is a model in every logic, and the
// search for S5 finds some at once that a tableau would unfold into a vast tree.
class S5Turn {
 public:
  S5Turn(const Formulas& formulas, SatOptions options, Monitor& monitor);

  // Goes on from the last call, for about so many steps.
  std::optional<Model> search(std::span<const Formula> required,
                              std::span<const Formula> assumptions, std::uint64_t steps);

  // The next call asks a new question.
  void reopen() { has_failed_ = false; }

 private:
  std::optional<Model> with_relations(const Model& model) const;

  const Formulas& formulas_;
  SatOptions options_;
  Monitor& outer_;
  std::uint64_t polls_left_ = 0;
  Monitor monitor_;
  std::unique_ptr<Search> search_;
  bool has_failed_ = false;
};

}  // namespace s5
