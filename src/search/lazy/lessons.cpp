#include "search/lazy/lessons.hpp"

namespace s5 {

void Lessons::add_lemma(const Refutation& refutation) {
  std::vector<Lit> lemma = {~skeleton_.d(refutation.diamond)};
  for (const std::uint32_t i : refutation.boxes) lemma.push_back(~skeleton_.b(i));
  skeleton_.sat().add(lemma);
  ++monitor_.statistics.effort.lemmas;
}

// Lemmas are rent, and a world is a purchase: the larger it is, the longer we wait.
void Lessons::learn(const Refutation& refutation) {
  constexpr std::size_t literals_per_lemma = 8;
  histories_.resize(form_.diamonds.size());
  const std::uint32_t j = refutation.diamond;
  if (refutation.is_suspicion) return try_world(j, SIZE_MAX);
  add_lemma(refutation);
  const std::uint32_t lemmas = ++histories_[j].lemmas;
  try_world(j, lemmas > patience_ ? SIZE_MAX : (lemmas - 1) * literals_per_lemma);
}

void Lessons::add_worlds(std::size_t most) {
  histories_.resize(form_.diamonds.size());
  for (std::uint32_t j = 0; j < form_.diamonds.size(); ++j) {
    monitor_.tick();
    if (!skeleton_.sat().is_fixed(~skeleton_.d(j))) try_world(j, most);
  }
}

void Lessons::try_world(std::uint32_t j, std::size_t most) {
  // A diamond that has its world needs another only for boxes that were added since.
  if (histories_[j].known_boxes == form_.boxes.size() ||
      !closure_.compute_given(form_.diamonds[j], most))
    return;
  histories_[j] = {0, form_.boxes.size()};
  add_world(j);
}

// The diamond's closure has just been computed. Its own literals go in as constants.
void Lessons::add_world(std::uint32_t j) {
  world_.resize(form_.atom_count());
  placed_.clear(form_.atom_count());
  for (const Literal literal : form_.diamonds[j]) {
    placed_.insert(literal.index());
    world_[literal.index()] = true_lit.negated_if(literal.negated());
  }
  SearchProof* proof = skeleton_.proof();
  const Item name = proof != nullptr ? proof->world_of(j) : 0;
  for (const Literal literal : closure_.literals()) {
    const std::uint32_t atom = literal.index();
    if (!placed_.insert(atom)) continue;
    world_[atom] = skeleton_.sat().new_variable();
    if (proof != nullptr) skeleton_.variables()->mean(world_[atom], proof->atom_in(atom, name));
  }
  for (const std::uint32_t i : closure_.boxes()) {
    monitor_.tick();
    skeleton_.add_box(
        i, ~skeleton_.d(j), [&](Literal l) { return world_[l.index()].negated_if(l.negated()); },
        name, j);
  }
  ++monitor_.statistics.effort.encoded_worlds;
}

}  // namespace s5
