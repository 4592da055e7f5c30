#include "explain/minimal/requests.hpp"

namespace s5 {

Requests requests_of(const Support& support, const NormalForm& form, bool keeps_choices,
                     Monitor& monitor) {
  Requests requests = {form.units(&S5Literal::is_diamond)};
  std::vector<bool> has_box(form.boxes.size());
  std::vector<bool> has_diamond(form.diamonds.size());
  std::vector<bool> is_final(form.diamonds.size());
  std::vector<bool> has_literal(2 * std::size_t{form.atom_count()});
  for (const std::uint32_t i : support.boxes) has_box[i] = true;
  for (const std::uint32_t j : support.diamonds) has_diamond[j] = true;
  for (const std::uint32_t j : requests.diamonds) is_final[j] = true;
  const auto is_settled = [&](S5Literal s) -> bool {
    return s.is_box()       ? has_box[s.index()]
           : s.is_diamond() ? is_final[s.index()]
                            : has_literal[s.literal().code()];
  };
  const auto is_chosen = [&](S5Literal s) { return s.is_diamond() && has_diamond[s.index()]; };
  const auto holds_here = [&](S5Literal s) {
    return s.is_diamond() ? support.actual.all_of(form.diamonds[s.index()])
                          : s.is_propositional() && support.actual(s.literal());
  };
  std::vector<std::uint32_t> choice;
  for (std::uint32_t c = 0; c < form.clauses.size(); ++c) {
    monitor.tick();
    const std::span<const S5Literal> clause = form.clauses[c];
    if (std::ranges::any_of(clause, is_settled)) continue;
    const auto chosen = std::ranges::find_if(clause, is_chosen);
    const S5Literal carrier =
        chosen != clause.end() ? *chosen : *std::ranges::find_if(clause, holds_here);
    if (!carrier.is_diamond()) {
      has_literal[carrier.literal().code()] = true;
      requests.actual.push_back(carrier.literal());
      continue;
    }
    has_diamond[carrier.index()] = true;
    choice = {carrier.index()};
    for (const S5Literal other : clause) {
      if (keeps_choices && other.is_diamond() && other != carrier) choice.push_back(other.index());
    }
    if (choice.size() > 1) {
      requests.choices.add(choice);
    } else {
      is_final[carrier.index()] = true;
      requests.diamonds.push_back(carrier.index());
    }
  }
  return requests;
}

}  // namespace s5
