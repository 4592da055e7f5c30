#include "normal/term_text.hpp"

#include <variant>

namespace s5 {
namespace {

std::string describe(const Formulas& formulas, const Terms& terms, Term whole) {
  constexpr std::size_t longest = 40;
  std::string text;
  for (std::vector<std::variant<Term, const char*>> stack = {whole}; !stack.empty();) {
    if (text.size() > longest) return text + "...";
    const auto next = stack.back();
    stack.pop_back();
    if (const auto* sign = std::get_if<const char*>(&next)) {
      text += *sign;
      continue;
    }
    const Term term = std::get<Term>(next);
    const Shape shape = terms.shape(term);
    if (shape == Shape::True) {
      text += term.negated() ? "false" : "true";
    } else if (shape == Shape::Atom) {
      text += (term.negated() ? "~" : "") + formulas.name(terms.atom_of(term));
    } else if (shape == Shape::Common) {
      text += (term.negated() ? "~C" : "C") + std::to_string(term.index());
    } else if (shape == Shape::Box) {
      const Agent agent = terms.agent_of(term);
      text += term.negated() ? '<' : '[';
      text += agent == everyone            ? "*"
              : formulas.agent_count() > 1 ? formulas.agent_name(agent)
                                           : "";
      text += term.negated() ? '>' : ']';
      stack.emplace_back(terms.body_of(term));
    } else if (shape == Shape::Iff) {
      text += term.negated() ? "~(" : "(";
      stack.insert(stack.end(), {")", terms.sides(term)[1], " <-> ", terms.sides(term)[0]});
    } else {
      stack.emplace_back(")");
      const std::span<const Term> parts = terms.conjuncts(term);
      for (std::size_t i = std::min(parts.size(), longest); i-- > 0;) {
        stack.insert(stack.end(), {parts[i].negated_if(term.negated()), i == 0           ? "("
                                                                        : term.negated() ? " | "
                                                                                         : " & "});
      }
    }
  }
  return text;
}

}  // namespace

std::string describe(const Formulas& formulas, const Terms& terms, std::span<const Term> list,
                     std::string_view between) {
  std::string text;
  for (const Term term : list) {
    if (term != true_term)
      text.append(text.empty() ? "" : between).append(describe(formulas, terms, term));
  }
  return text;
}

}  // namespace s5
