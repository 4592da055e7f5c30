#include "explain/minimal/cover.hpp"

#include <array>
#include <cmath>
#include <numeric>
#include <optional>

#include "explain/minimal/implications.hpp"
#include "normal/model_builder.hpp"

namespace s5 {

Cover::Cover(const NormalForm& form, const Support& support, const Requests& requests,
             const ProductLine* line, Monitor& monitor)
    : form_(form), line_(line) {
  // An atom that nothing here speaks of keeps its value in the actual world.
  std::uint32_t atoms = 1;
  for (std::uint32_t atom = 0; atom < form.atom_count(); ++atom) {
    images_.push_back(true_literal.negated_if(!support.actual(Literal(atom))));
  }
  const auto number = [&](std::span<const Literal> literals) {
    monitor.tick();
    for (const Literal literal : literals) {
      if (images_[literal.index()].index() == 0) images_[literal.index()] = Literal(atoms++);
    }
  };
  for (const std::uint32_t i : support.boxes) number(form.boxes[i]);
  for (const std::uint32_t j : requests.diamonds) number(form.diamonds[j]);
  for (std::uint32_t c = 0; c < requests.choices.size(); ++c) {
    for (const std::uint32_t j : requests.choices[c]) number(form.diamonds[j]);
  }
  for (std::uint32_t i = 0; line != nullptr && i < line->features.size(); ++i)
    number(std::array{line->literal(Choice(i))});
  take_rules(support, atoms, monitor);
  merge_equivalents(support, monitor);
  take_needs(requests, monitor);

  order_.resize(actual_need() + 1);
  std::iota(order_.begin(), order_.end(), 0);
  // Among equals, a scattered order makes worlds that differ, and so serve more.
  std::ranges::sort(order_, std::greater<>(), [&](std::uint32_t id) {
    return std::uint64_t{tightness_[id]} << 32 | static_cast<std::uint32_t>(id * 0x9E3779B1U);
  });
}

void Cover::merge_equivalents(const Support& support, Monitor& monitor) {
  std::vector<Literal> least = equivalents(rules_, monitor);
  std::uint32_t atoms = 1;
  for (std::uint32_t atom = 1; atom < least.size(); ++atom) {
    least[atom] = least[atom] == Literal(atom)
                      ? Literal(atoms++)
                      : least[least[atom].index()].negated_if(least[atom].negated());
  }
  origins_.resize(atoms);
  for (std::uint32_t atom = 0; atom < images_.size(); ++atom) {
    Literal& image = images_[atom];
    image = least[image.index()].negated_if(image.negated());
    origins_[image.index()] = Literal(atom, image.negated());
  }
  take_rules(support, atoms, monitor);
}

// The allowed pairs, each with the lesser literal first. A literal by itself comes as a pair too.
template <class Visit>
void Cover::for_each_pair(Monitor& monitor, Visit visit) const {
  if (line_ == nullptr || line_->features.size() < 2) return;
  // One feature speaks for all that are equivalent.
  const BitMatrix& allowed = line_->allowed.bits();
  std::vector<std::uint64_t> speakers(allowed.words());
  std::vector<Literal> images;
  std::vector<bool> is_spoken_for(rules_.literal_count());
  for (std::uint32_t code = 0; code < 2 * line_->features.size(); ++code) {
    const Literal literal = line_->literal(choice_at(code));
    const Literal image =
        images.emplace_back(images_[literal.index()].negated_if(literal.negated()));
    if (image.index() == 0 || is_spoken_for[image.code()]) continue;
    is_spoken_for[image.code()] = true;
    set_bit(speakers, code);
    monitor.tick(code);
    for_each_bit(
        code / 64 + 1, [&](std::size_t i) { return allowed[code][i] & speakers[i]; },
        [&](std::uint32_t other) {
          visit(std::min(image, images[other]), std::max(image, images[other]));
        });
  }
}

void Cover::take_needs(const Requests& requests, Monitor& monitor) {
  std::vector<Literal> need;
  const auto each_diamond = [&](auto visit) {
    for (const std::uint32_t j : requests.diamonds) {
      monitor.tick();
      translate(form_.diamonds[j], need);
      if (!need.empty()) visit();
    }
  };
  std::size_t pairs = line_ != nullptr ? line_->allowed.count() : 0;
  std::optional<ShortNeeds> short_needs;
  // Its tables take no more memory than so many pairs would.
  if (rules_.atom_count() <= monitor.tuning["pair_atoms"] + 4 * std::sqrt(pairs)) {
    ShortNeeds& all = short_needs.emplace(rules_, monitor);
    each_diamond([&] { all.add(need); });
    for_each_pair(monitor, [&](Literal a, Literal b) { all.add(std::array{a, b}); });
    all.drop_implied();
    if (line_ != nullptr) pairs = all.count();
  }
  if (pairs > monitor.tuning["suite_pairs"]) throw TooLarge();
  Values values(rules_.literal_count());
  std::vector<Literal> trail;
  std::size_t work = 0;
  const auto keep = [&] {
    if (work < monitor.tuning["propagation_work"]) rules_.assume(need, values, trail, work);
    needs_.add(need);
    tightness_.push_back(static_cast<std::uint32_t>(trail.size()));
    Rules::retract(values, trail);
  };
  each_diamond([&] {
    if (!short_needs || short_needs->take(need)) keep();
  });
  const auto keep_pair = [&](Literal a, Literal b) {
    monitor.tick();
    a == b ? need.assign({a}) : need.assign({a, b});
    keep();
  };
  short_needs ? short_needs->for_each(keep_pair) : for_each_pair(monitor, keep_pair);
  const std::uint32_t first_choice = needs_.size();
  for (std::uint32_t c = 0; c < requests.choices.size(); ++c) {
    monitor.tick();
    translate(form_.diamonds[requests.choices[c][0]], need);
    keep();
  }
  actual_need_ = needs_.size();
  translate(requests.actual, need);
  keep();
  for (std::uint32_t c = 0; c < requests.choices.size(); ++c) {
    for (const std::uint32_t j : requests.choices[c].subspan(1)) {
      monitor.tick();
      translate(form_.diamonds[j], need);
      // The model does not vouch for an alternative.
      if (std::ranges::count(need, ~true_literal) > 0 ||
          (work < monitor.tuning["propagation_work"] && !rules_.assume(need, values, trail, work)))
        continue;
      Rules::retract(values, trail);
      needs_.add(need);
      replaced_.push_back(first_choice + c);
    }
  }
  weight_ = work + 100 * std::size_t{needs_.size()};
}

std::pair<std::uint32_t, std::uint32_t> Cover::alternatives(std::uint32_t need) const {
  const auto [first, end] = std::equal_range(replaced_.begin(), replaced_.end(), need);
  return {actual_need() + 1 + (first - replaced_.begin()), end - first};
}

std::vector<Literal> Cover::original(std::uint32_t need) const {
  std::vector<Literal> literals;
  for (const Literal literal : needs_[need])
    literals.push_back(origins_[literal.index()].negated_if(literal.negated()));
  return literals;
}

// A conjunction, without what is fixed.
void Cover::translate(std::span<const Literal> literals, std::vector<Literal>& out) const {
  out.clear();
  for (const Literal literal : literals) {
    const Literal image = images_[literal.index()].negated_if(literal.negated());
    if (image != true_literal) out.push_back(image);
  }
  sort_unique(out);
}

void Cover::take_rules(const Support& support, std::uint32_t atoms, Monitor& monitor) {
  UniqueLists<Literal> seen;
  Lists<Literal> clauses;
  std::vector<Literal> clause;
  const auto take = [&](std::span<const Literal> rule) {
    monitor.tick();
    clause.clear();
    for (const Literal literal : rule)
      clause.push_back(images_[literal.index()].negated_if(literal.negated()));
    std::erase(clause, ~true_literal);
    sort_unique(clause);
    const bool satisfied = (!clause.empty() && clause.front() == true_literal) ||
                           std::ranges::adjacent_find(clause, [](Literal a, Literal b) {
                             return a == ~b;
                           }) != clause.end();
    if (!satisfied && seen.add(clause) == clauses.size()) clauses.add(clause);
  };
  for (const std::uint32_t i : support.boxes) take(form_.boxes[i]);
  for (std::uint32_t i = 0; line_ != nullptr && i < line_->lemmas.size(); ++i)
    take(line_->lemmas[i]);
  rules_ = Rules(atoms, std::move(clauses));
}

Model Cover::model(const Worlds& worlds) const {
  const auto expand = [&](const Values& world) {
    Valuation valuation;
    valuation.resize(form_.atom_count());
    for (std::uint32_t atom = 0; atom < form_.atom_count(); ++atom) {
      valuation.make_true(Literal(atom, world[images_[atom].code()] == 0));
    }
    return valuation;
  };
  const Valuation actual = expand(*std::ranges::find_if(
      worlds, [&](const Values& world) { return serves(world, actual_need()); }));
  ModelBuilder model(form_, actual, actual);
  for (const Values& world : worlds) model.add_world(expand(world).changes_from(actual));
  return model.finish();
}

}  // namespace s5
