#pragma once

#include <map>
#include <optional>
#include <queue>
#include <span>
#include <vector>

#include "normal/terms.hpp"

namespace s5 {

// Small terms that might be false in all worlds, and pairs that might be false together.
class ProbeQueue {
 public:
  ProbeQueue(const Terms& terms, const Tuning& tuning) : terms_(terms), tuning_(tuning) {}

  // It takes each term once.
  void offer(Term term, std::uint32_t weight);

  // First single terms, parts before wholes. Then a diamond and a box that speak of one atom with
  // opposite signs. Empty if there is nothing to try.
  std::vector<Term> take();

 private:
  // An agent, and the only literal of an atom at the top of a modality's body.
  using Subject = std::pair<Agent, Term>;
  std::optional<Subject> subject_of(Term modal) const;

  const Terms& terms_;
  const Tuning& tuning_;
  std::vector<bool> is_offered_;  // By literal.
  std::priority_queue<Term, std::vector<Term>, std::greater<>> singles_;
  // The modalities are sorted out only when pairs are asked for.
  std::vector<Term> new_boxes_;
  std::map<Subject, std::vector<Term>> boxes_;
  std::queue<Term> diamonds_;
  std::size_t partners_tried_ = 0;  // For the first diamond.
};

}  // namespace s5
