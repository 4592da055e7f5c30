#include "search/s5/lazy/refinement.hpp"

namespace s5 {

void Refinement::add_lemma(const Refutation& refutation) {
  std::vector<Lit> lemma = {~abstraction_.d(refutation.diamond)};
  for (const std::uint32_t i : refutation.boxes) lemma.push_back(~abstraction_.b(i));
  abstraction_.sat().add(lemma);
  monitor_.trace([&] {
    std::string text = "lemma: ~d" + std::to_string(refutation.diamond + 1);
    for (const std::uint32_t i : refutation.boxes) text += " | ~b" + std::to_string(i + 1);
    return text;
  });
  ++monitor_.statistics.effort.lemmas;
}

// Encodes a diamond's world once its lemmas have cost as much as its clauses would.
void Refinement::learn(const Refutation& refutation) {
  const std::size_t literals_per_lemma = monitor_.tuning["literals_per_lemma"];
  histories_.resize(form_.diamonds.size());
  const std::uint32_t j = refutation.diamond;
  if (refutation.is_suspicion) return try_world(j, SIZE_MAX);
  add_lemma(refutation);
  const std::uint32_t lemmas = ++histories_[j].lemmas;
  try_world(j, lemmas > monitor_.tuning["lemmas_before_world"] ? SIZE_MAX
                                                               : (lemmas - 1) * literals_per_lemma);
}

void Refinement::add_worlds(std::size_t most) {
  histories_.resize(form_.diamonds.size());
  for (std::uint32_t j = 0; j < form_.diamonds.size(); ++j) {
    monitor_.tick();
    if (!abstraction_.sat().is_fixed(~abstraction_.d(j))) try_world(j, most);
  }
}

void Refinement::try_world(std::uint32_t j, std::size_t most) {
  // A diamond that has its world needs another only for boxes that were added since.
  if (histories_[j].known_boxes == form_.boxes.size() ||
      !closure_.compute_given(form_.diamonds[j], most))
    return;
  histories_[j] = {0, form_.boxes.size()};
  add_world(j);
}

// The diamond's closure has just been computed. Its own literals go in as constants.
void Refinement::add_world(std::uint32_t j) {
  world_.resize(form_.atom_count());
  placed_.clear(form_.atom_count());
  for (const Literal literal : form_.diamonds[j]) {
    placed_.insert(literal.index());
    world_[literal.index()] = true_lit.negated_if(literal.negated());
  }
  SearchProof* proof = abstraction_.proof();
  const Item name = proof != nullptr ? proof->world_of(j) : 0;
  for (const Literal literal : closure_.literals()) {
    const std::uint32_t atom = literal.index();
    if (!placed_.insert(atom)) continue;
    world_[atom] = abstraction_.sat().new_variable();
    if (proof != nullptr) abstraction_.variables()->mean(world_[atom], proof->atom_in(atom, name));
  }
  for (const std::uint32_t i : closure_.boxes()) {
    monitor_.tick();
    abstraction_.add_box(
        i, ~abstraction_.d(j), [&](Literal l) { return world_[l.index()].negated_if(l.negated()); },
        name, j);
  }
  ++monitor_.statistics.effort.encoded_worlds;
  monitor_.trace([&] { return "world: encoded for d" + std::to_string(j + 1); });
}

}  // namespace s5
