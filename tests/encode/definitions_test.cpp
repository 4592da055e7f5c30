// The indexed algorithms against the paper's definitions, written out naively.

#include <doctest/doctest.h>

#include <algorithm>
#include <numeric>
#include <set>

#include "encode/closure.hpp"
#include "encode/sharing.hpp"
#include "normal/normaliser.hpp"
#include "support/property.hpp"
#include "support/random_formulas.hpp"
#include "support/text.hpp"

namespace s5::test {
namespace {

using Set = std::set<Literal>;
using Indices = std::vector<std::uint32_t>;

NormalForm normalise(const Formulas& formulas, std::span<const Formula> roots, bool simplify) {
  Monitor monitor;
  Normaliser normaliser(formulas, simplify, monitor);
  for (const Formula root : roots) normaliser.require(root);
  return normaliser.form();
}

template <class Test>
void for_random_forms(Test test) {
  for (unsigned seed = 0; seed < case_count(300); ++seed) {
    CAPTURE(seed);
    // With 40 atoms, different literals fall on the same bit of a signature.
    const Case given = random_case(seed, seed % 10 == 0 ? 40 : 3 + seed % 6);
    test(normalise(given.formulas, given.roots, seed % 2 == 0));
  }
}

Set set_of(std::span<const Literal> literals) { return {literals.begin(), literals.end()}; }

Set complements(const Set& literals) {
  Set result;
  for (const Literal literal : literals) result.insert(~literal);
  return result;
}

bool is_subset(const Set& a, const Set& b) { return std::ranges::includes(b, a); }

template <class Predicate>
Indices where(const UniqueLists<Literal>& family, Predicate predicate) {
  Indices found;
  for (std::uint32_t i = 0; i < family.size(); ++i) {
    if (predicate(set_of(family[i]))) found.push_back(i);
  }
  return found;
}

Indices copy(std::span<const std::uint32_t> indices) { return {indices.begin(), indices.end()}; }

Set up(const NormalForm& form, const Set& literals) {
  Set result = literals;
  for (std::uint32_t i = 0; i < form.boxes.size(); ++i) {
    for (const Literal literal : literals) {
      Set box = set_of(form.boxes[i]);
      if (box.erase(~literal) > 0) result.merge(box);
    }
  }
  return result;
}

std::set<Indices> naive_worlds(const NormalForm& form) {
  Indices order(form.diamonds.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(order, std::greater<>(),
                           [&](auto j) { return form.diamonds[j].size(); });
  std::vector<Indices> worlds;
  for (const std::uint32_t j : order) {
    const auto fits = std::ranges::find_if(worlds, [&](const Indices& world) {
      return std::ranges::all_of(world, [&](std::uint32_t k) {
        return is_subset(set_of(form.diamonds[j]), set_of(form.diamonds[k]));
      });
    });
    (fits == worlds.end() ? worlds.emplace_back() : *fits).push_back(j);
  }
  for (Indices& world : worlds) std::ranges::sort(world);
  return {worlds.begin(), worlds.end()};
}

std::uint32_t shared_world_count(const std::string& text) {
  Problem problem = parse(text);
  return diamonds_by_world(share_worlds(normalise(problem.formulas, requirements(problem), true)))
      .size();
}

}  // namespace

TEST_CASE("UP closure and B sets") {
  std::size_t partial = 0;
  for_random_forms([&](const NormalForm& form) {
    Closure closure(form);
    for (std::uint32_t j = 0; j < std::min(form.diamonds.size(), 8U); ++j) {
      Set reached = set_of(form.diamonds[j]);
      for (Set before; before != reached;) reached = up(form, before = reached);
      const Indices b = where(form.boxes, [&](const Set& box) {
        return std::ranges::any_of(box, [&](Literal l) { return reached.contains(~l); });
      });

      closure.compute(form.diamonds[j]);
      Indices boxes = copy(closure.boxes());
      std::ranges::sort(boxes);
      REQUIRE(set_of(closure.literals()) == reached);
      REQUIRE(boxes == b);
      partial += !b.empty() && b.size() < form.boxes.size() ? 1 : 0;
    }
  });
  CHECK(partial > 50);
}

TEST_CASE("conflicts, boxes and diamonds") {
  std::array<std::size_t, 3> pairs = {};
  for_random_forms([&](const NormalForm& form) {
    Monitor monitor;
    const Related conflicts = conflicting_diamonds(form, monitor);
    const Related boxes = larger_boxes(form, monitor);
    const Related diamonds = larger_diamonds(form, monitor);
    const auto proper_supersets = [](const UniqueLists<Literal>& family, std::uint32_t i) {
      const Set own = set_of(family[i]);
      return where(family, [&](const Set& other) { return other != own && is_subset(own, other); });
    };
    for (std::uint32_t i = 0; i < form.boxes.size(); ++i) {
      const Set falsifying = complements(set_of(form.boxes[i]));
      REQUIRE(copy(conflicts[i]) == where(form.diamonds, [&](const Set& diamond) {
                return is_subset(falsifying, diamond);
              }));
      REQUIRE(copy(boxes[i]) == proper_supersets(form.boxes, i));
    }
    for (std::uint32_t j = 0; j < form.diamonds.size(); ++j) {
      REQUIRE(copy(diamonds[j]) == proper_supersets(form.diamonds, j));
    }
    pairs[0] += conflicts.total_length();
    pairs[1] += boxes.total_length();
    pairs[2] += diamonds.total_length();
  });
  CHECK(std::ranges::min(pairs) > 100);
}

TEST_CASE("ComputeWorlds") {
  std::size_t saved = 0;
  for_random_forms([&](const NormalForm& form) {
    Monitor monitor;
    Colouring colours = separate_worlds(form);
    compute_worlds(form, larger_diamonds(form, monitor), colours);
    const Lists<std::uint32_t> lists = diamonds_by_world(colours);
    std::set<Indices> worlds;
    for (std::uint32_t w = 0; w < lists.size(); ++w) worlds.insert(copy(lists[w]));
    REQUIRE(worlds == naive_worlds(form));
    saved += form.diamonds.size() - worlds.size();
  });
  CHECK(saved > 100);
}

TEST_CASE("diamonds share a world only if they are alternatives") {
  CHECK(shared_world_count("<>a | <>b | <>c") == 1);
  CHECK(shared_world_count("(<>a | <>b) & (<>c | <>d)") == 2);
  CHECK(shared_world_count("(<>a & <>b & <>c) | (<>d & <>e)") == 3);
  CHECK(shared_world_count("(p | <>a) & (~p | <>b)") == 1);
  CHECK(shared_world_count("(p | <>a) & (p | <>b)") == 2);
  // The first clause may lean on <>b while the second leans on <>a.
  CHECK(shared_world_count("(<>a | <>b) & (<>a | q)") == 2);
}

}  // namespace s5::test
