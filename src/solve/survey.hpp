#pragma once

#include <array>
#include <optional>

#include "formula/logic.hpp"
#include "sat/cadical.hpp"

namespace s5 {

// The verdicts on one problem in all of `modal_logics`, by their positions there. A model in one
// logic is a model in each weaker one, and so a few searches settle them all.
class Survey {
 public:
  // If all models, or all refutations, are to be shown, each needs a search of its own.
  explicit Survey(bool searches_each_model = false, bool searches_each_refutation = false)
      : searches_each_model_(searches_each_model),
        searches_each_refutation_(searches_each_refutation) {}

  // The logic to search next, until none is left.
  std::optional<std::size_t> next() const;
  void record(std::size_t logic, Verdict verdict);

  Verdict verdict(std::size_t logic) const { return verdicts_[logic]; }
  // Does the verdict in another logic stand in for a search in this one?
  bool is_inferred(std::size_t logic) const;
  // It has no model, and no weaker logic is known to have none.
  bool is_weakest(std::size_t logic) const;

 private:
  std::size_t worth(std::size_t logic) const;

  bool searches_each_model_;
  bool searches_each_refutation_;
  std::array<std::optional<Verdict>, modal_logics.size()> found_ = {};
  std::array<Verdict, modal_logics.size()> verdicts_ = [] {
    std::array<Verdict, modal_logics.size()> all;
    all.fill(Verdict::Unknown);
    return all;
  }();
};

}  // namespace s5
