#include "explain/pairwise/product_line.hpp"

#include "base/error.hpp"
#include "explain/pairwise/sampler.hpp"

namespace s5 {
namespace {

// Then a world that obeys the rules can be added to any model.
void check_no_other_boxes(const NormalForm& form, std::span<const std::uint32_t> rules) {
  for (std::uint32_t c = 0; c < form.clauses.size(); ++c) {
    const auto is_box = [](S5Literal s) { return s.is_box(); };
    const auto is_rule = [&](S5Literal s) {
      return s.is_box() && std::ranges::binary_search(rules, s.index());
    };
    if (std::ranges::any_of(form.clauses[c], is_box) &&
        std::ranges::none_of(form.clauses[c], is_rule)) {
      throw Error(
          "a pairwise suite needs rules that each product obeys by itself, but here a modality "
          "makes one product depend on the others");
    }
  }
}

}  // namespace

ProductLine::ProductLine(const Engine& engine, const Model& known, Monitor& monitor)
    : features(features_of(engine.formulas())),
      form(*engine.normal_form()),
      rules(form.units(&S5Literal::is_box)),
      allowed(known, features, monitor),
      sample(known) {
  monitor.enter(Phase::Pairs);
  check_no_other_boxes(form, rules);
  std::vector<std::uint32_t> places(engine.formulas().atom_count(), none);
  for (std::uint32_t atom = 0; atom < form.atom_count(); ++atom) {
    if (form.atoms[atom].origin != none) places[form.atoms[atom].origin] = atom;
  }
  for (const Atom feature : features) {
    atoms.push_back(places[feature] != none ? places[feature] : form.atom_count());
    if (places[feature] == none) form.atoms.push_back({.origin = feature});
  }
  form.occurrences.update(form.boxes, form.atom_count());
  sample_products(*this, monitor);
}

std::vector<Atom> ProductLine::fixed(bool is_chosen) const {
  std::vector<Atom> found;
  for (std::uint32_t i = 0; i < features.size(); ++i) {
    const Choice other(i, is_chosen);
    if (!allowed.has(other, other)) found.push_back(features[i]);
  }
  return found;
}

void ProductLine::certify(const Model& model, Monitor& monitor) const {
  // A lone feature is in no pair.
  if (features.size() > 1 && Pairs(model, features, monitor).bits() != allowed.bits())
    throw InternalError("a suite does not have just the allowed pairs");
}

}  // namespace s5
