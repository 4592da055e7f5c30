#include "search/frames/probe_queue.hpp"

namespace s5 {

void ProbeQueue::offer(Term term, std::uint32_t weight) {
  const bool is_single = terms_.is_conjunction(term) || terms_.is_diamond(term);
  if (weight > tuning_["probe_heaviest"] || (!is_single && !terms_.is_box(term))) return;
  if (is_offered_.size() <= term.code()) is_offered_.resize(2 * std::size_t{terms_.size()});
  if (is_offered_[term.code()]) return;
  is_offered_[term.code()] = true;
  if (is_single && weight >= tuning_["probe_lightest"]) singles_.push(term);
  if (terms_.is_diamond(term)) diamonds_.push(term);
  if (terms_.is_box(term)) new_boxes_.push_back(term);
}

std::optional<ProbeQueue::Subject> ProbeQueue::subject_of(Term modal) const {
  const Term body = terms_.body_of(modal);
  if (terms_.shape(body) == Shape::Atom) return Subject(terms_.agent_of(modal), body);
  if (terms_.shape(body) != Shape::And) return std::nullopt;
  std::optional<Subject> subject;
  for (const Term part : terms_.conjuncts(body)) {
    if (terms_.shape(part) != Shape::Atom) continue;
    if (subject) return std::nullopt;
    subject.emplace(terms_.agent_of(modal), part.negated_if(body.negated()));
  }
  return subject;
}

std::vector<Term> ProbeQueue::take() {
  if (!singles_.empty()) {
    const Term next = singles_.top();
    singles_.pop();
    return {next};
  }
  for (; !new_boxes_.empty(); new_boxes_.pop_back()) {
    if (const auto subject = subject_of(new_boxes_.back()))
      boxes_[*subject].push_back(new_boxes_.back());
  }
  for (; !diamonds_.empty(); diamonds_.pop(), partners_tried_ = 0) {
    const std::optional<Subject> subject = subject_of(diamonds_.front());
    const auto partners = subject ? boxes_.find({subject->first, ~subject->second}) : boxes_.end();
    if (partners != boxes_.end() &&
        partners_tried_ < std::min<std::size_t>(partners->second.size(), tuning_["probe_partners"]))
      return {diamonds_.front(), partners->second[partners_tried_++]};
  }
  return {};
}

}  // namespace s5
