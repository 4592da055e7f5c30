#include "support/property.hpp"

#include <doctest/doctest.h>

#include <optional>

#include "support/random_formulas.hpp"
#include "write/formula_writer.hpp"

namespace s5::test {
namespace {

std::string fault_of(const Case& given, const Property& property) {
  try {
    return property(given);
  } catch (const std::exception& error) {
    return std::string("threw: ") + error.what();
  }
}

// The case with one node replaced by an operand of its own, and without the nodes it does not use.
Case replaced(const Case& old, std::uint32_t target, Formula replacement) {
  std::vector<bool> used(old.formulas.size());
  for (const Formula root : old.roots) used[root.index()] = true;
  for (std::uint32_t index = old.formulas.size() - 1; index > 0; --index) {
    const Node& node = old.formulas[Formula(index)];
    if (!used[index] || !has_operands(node.kind)) continue;
    used[(index == target ? replacement : node.left).index()] = true;
    if (index != target) used[node.right.index()] = true;
  }
  Case result;
  result.formulas.set_logics(old.formulas.logics());
  for (Agent agent = 0; agent < old.formulas.agent_count(); ++agent)
    result.formulas.agent(old.formulas.agent_name(agent));
  std::vector<Formula> copies(old.formulas.size(), verum);
  const auto copy = [&](Formula f) { return copies[f.index()].negated_if(f.negated()); };
  for (std::uint32_t index = 1; index < old.formulas.size(); ++index) {
    const Node& node = old.formulas[Formula(index)];
    if (!used[index]) continue;
    copies[index] =
        index == target ? copy(replacement)
        : node.kind == Kind::Atom
            ? result.formulas.atom(old.formulas.name(node.atom()))
            : result.formulas.binary(node.kind, copy(node.left), copy(node.right),
                                     has_group(node.kind)
                                         ? result.formulas.group(old.formulas.members(node.agent))
                                         : node.agent);
  }
  for (const Formula root : old.roots) result.roots.push_back(copy(root));
  return result;
}

std::optional<Case> smaller_failure(const Case& failing, const Property& property) {
  for (std::size_t i = 0; i < failing.roots.size(); ++i) {
    Case fewer = failing;
    fewer.roots.erase(fewer.roots.begin() + static_cast<std::ptrdiff_t>(i));
    if (!fault_of(fewer, property).empty()) return replaced(fewer, 0, verum);
  }
  for (std::uint32_t index = failing.formulas.size() - 1; index > 0; --index) {
    const Node& node = failing.formulas[Formula(index)];
    if (!has_operands(node.kind)) continue;
    for (const Formula operand : {node.left, node.right}) {
      Case simpler = replaced(failing, index, operand);
      if (!fault_of(simpler, property).empty()) return simpler;
    }
  }
  return std::nullopt;
}

}  // namespace

Case random_case(std::uint32_t seed, unsigned atoms) {
  Case result;
  result.roots = RandomFormulas(result.formulas, seed, atoms).problem();
  return result;
}

Case shrink(Case failing, const Property& property) {
  while (std::optional<Case> smaller = smaller_failure(failing, property)) {
    failing = std::move(*smaller);
  }
  return failing;
}

void require_property(const Case& given, std::uint32_t seed, const Property& property) {
  const bool holds = fault_of(given, property).empty();
  std::string report;
  if (!holds) {
    const Case small = shrink(given, property);
    report = "seed " + std::to_string(seed) + ": " + fault_of(small, property) + "\nin " +
             small.formulas.logics().name();
    Monitor monitor;
    for (const Formula root : small.roots)
      report += "\n" + short_text(small.formulas, root, monitor, 10'000);
  }
  REQUIRE_MESSAGE(holds, report);
}

}  // namespace s5::test
