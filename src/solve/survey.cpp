#include "solve/survey.hpp"

#include <algorithm>

#include "base/error.hpp"

namespace s5 {
namespace {

bool includes(std::size_t strong, std::size_t weak) {
  return modal_logics[strong].logic.includes(modal_logics[weak].logic);
}

}  // namespace

std::optional<std::size_t> Survey::next() const {
  std::optional<std::size_t> best;
  for (std::size_t logic = modal_logics.size(); logic-- > 0;) {
    if (!found_[logic] && !is_inferred(logic) && (!best || worth(logic) > worth(*best)))
      best = logic;
  }
  return best;
}

// How many open logics it settles at least. The two ends of the cube may settle all, and often do.
std::size_t Survey::worth(std::size_t logic) const {
  if (logic == 0 || logic + 1 == modal_logics.size()) return modal_logics.size();
  std::size_t weaker = 0;
  std::size_t stronger = 0;
  for (std::size_t other = 0; other < modal_logics.size(); ++other) {
    if (verdicts_[other] != Verdict::Unknown) continue;
    weaker += includes(logic, other) ? 1 : 0;
    stronger += includes(other, logic) ? 1 : 0;
  }
  return std::min(weaker, stronger);
}

void Survey::record(std::size_t logic, Verdict verdict) {
  found_[logic] = verdict;
  if (verdict == Verdict::Unknown) return;
  for (std::size_t other = 0; other < modal_logics.size(); ++other) {
    if (!(verdict == Verdict::Satisfiable ? includes(logic, other) : includes(other, logic)))
      continue;
    if (verdicts_[other] != Verdict::Unknown && verdicts_[other] != verdict)
      throw InternalError("the answers in two logics contradict each other");
    verdicts_[other] = verdict;
  }
}

bool Survey::is_inferred(std::size_t logic) const {
  const Verdict known = verdicts_[logic];
  return known != Verdict::Unknown && found_[logic] != known &&
         !(known == Verdict::Satisfiable ? searches_each_model_ : searches_each_refutation_);
}

bool Survey::is_weakest(std::size_t logic) const {
  for (std::size_t other = 0; other < logic; ++other) {
    if (includes(logic, other) && verdicts_[other] == Verdict::Unsatisfiable) return false;
  }
  return verdicts_[logic] == Verdict::Unsatisfiable;
}

}  // namespace s5
