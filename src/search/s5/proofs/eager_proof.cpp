#include "search/s5/proofs/eager_proof.hpp"

#include <algorithm>

namespace s5 {

EagerProof::EagerProof(const NormalForm& form, Skolemisation& cnf, SearchProof& proof,
                       SolverProof& variables, ClauseSink& solver)
    : form_(form),
      cnf_(cnf),
      proof_(proof),
      out_(proof.out),
      variables_(variables),
      solver_(solver),
      diamonds_(form.diamonds.size()) {
  for (std::uint32_t world = 1; world <= cnf.world_count(); ++world)
    worlds_.push_back(name_world(cnf.diamonds_of(world)));
  std::uint32_t variable = 0;
  cnf.describe([&](Meaning meaning) { variables.mean(Lit(++variable), meaning_of(meaning)); });
}

Item EagerProof::meaning_of(Meaning meaning) {
  const auto [kind, index, world] = meaning;
  switch (kind) {
    case Meaning::Kind::Atom:
      return world == 0 ? proof_.meanings.in_actual(Literal(index))
                        : proof_.atom_in(index, worlds_[world].name);
    case Meaning::Kind::Box: return proof_.b(index);
    case Meaning::Kind::Diamond: return proof_.d(index);
    case Meaning::Kind::Implied: return out_.define("at", {define_implied(index), actual_world});
    case Meaning::Kind::Need: break;
  }
  return true_item;  // Every named world is a world of the model, and obeys the boxes.
}

Item EagerProof::holds(std::uint32_t j) {
  if (diamonds_[j].holds != 0) return diamonds_[j].holds;
  std::vector<Item> literals;
  for (const Literal literal : form_.diamonds[j]) literals.push_back(proof_.meanings.item(literal));
  return diamonds_[j].holds = out_.define("and", literals);
}

Item EagerProof::define_implied(std::uint32_t j) {
  std::vector<Item> none_of = {-holds(j)};
  for (const std::uint32_t k : cnf_.larger_than(j)) none_of.push_back(-proof_.d(k));
  return diamonds_[j].implied = none_of.size() == 1 ? holds(j) : -out_.define("and", none_of);
}

// Of a chain, the witness of the largest diamond that is true serves all that are.
EagerProof::World EagerProof::name_world(std::span<const std::uint32_t> diamonds) {
  if (diamonds.size() == 1) return {proof_.world_of(diamonds[0])};
  std::vector<std::uint32_t> chain(diamonds.begin(), diamonds.end());
  std::ranges::sort(chain, std::greater<>(), [&](auto j) { return form_.diamonds[j].size(); });
  std::vector<Item> conditional;
  conditional.reserve(chain.size());
  for (const std::uint32_t j : chain) {
    conditional.push_back(diamonds_[j].conditional = -out_.define("and", {proof_.d(j), -holds(j)}));
  }
  const Item all = out_.define("and", conditional);
  const Item nowhere = out_.define("box", {-all});
  std::vector<Item> cases;
  const auto cite_cases = [&] {
    out_.cite(cases);
    for (const std::uint32_t j : chain) out_.cite({holds(j), diamonds_[j].conditional});
    out_.cite({all, nowhere});
  };
  for (const std::uint32_t j : chain) {
    diamonds_[j].in_chain = {all, static_cast<std::uint32_t>(cases.size() + 1)};
    proof_.cite_body(S5Literal::diamond(j));
    cite_cases();
    cases.push_back(out_.prove(Rule::k(-proof_.d(j)), {-nowhere}));
  }
  cite_cases();
  const Item exists = out_.prove({}, {-nowhere});
  return {out_.define("world", {nowhere}), exists};
}

void EagerProof::prove_implied(std::uint32_t j, Items clause) {
  const std::span<const std::uint32_t> larger = cnf_.larger_than(j);
  // One of the clauses leads to the diamond itself: from its literals, or from a larger one.
  if (clause.size() == 2 && clause[1] == proof_.d(j)) {
    std::vector<Item> facts;
    for (const std::uint32_t k : larger) {
      proof_.cite_body(S5Literal::diamond(k));
      proof_.cite_in_force(S5Literal::diamond(j));
      facts.push_back(out_.prove(Rule::k(-proof_.d(k)), {proof_.d(j)}));
    }
    out_.cite(facts);
    proof_.cite_in_force(S5Literal::diamond(j));
  }
  out_.cite({diamonds_[j].implied, larger.empty() ? 0 : holds(j)});
  out_.add(Rule::in(actual_world), clause);
}

void EagerProof::consume(std::span<const Lit> clause) {
  const auto [kind, index, other] = cnf_.origin();
  switch (kind) {
    case Origin::Kind::S5Clause: break;
    case Origin::Kind::Conflict: proof_.add_conflict(index, other); break;
    case Origin::Kind::LargerBox: proof_.add_larger_box(index, other); break;
    case Origin::Kind::Implied: prove_implied(index, variables_.translate(clause)); break;
    case Origin::Kind::Box:
      proof_.cite_in_force(S5Literal::box(index));
      out_.add(Rule::in(worlds_[other].name), variables_.translate(clause));
      break;
    case Origin::Kind::Diamond:
      out_.cite({worlds_[other].exists, worlds_[other].name});
      if (worlds_[other].exists != 0) {
        out_.cite_part(diamonds_[index].in_chain);
        out_.cite({diamonds_[index].conditional, holds(index)});
      } else {
        proof_.cite_body(S5Literal::diamond(index));
      }
      out_.add(Rule::in(worlds_[other].name), variables_.translate(clause));
  }
  solver_.add(clause);
}

}  // namespace s5
