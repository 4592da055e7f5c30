#include <algorithm>

#include "explain/words/narrator.hpp"

namespace s5 {
namespace {

constexpr std::size_t most_lines = 30;

Explanation list_formulas(const Citations& citations, std::span<const std::size_t> positions,
                          Monitor& monitor) {
  Explanation lines = {"These cannot all hold:"};
  if (positions.size() == 1) lines[0] = "This cannot hold:";
  for (const std::size_t position : positions.first(std::min(positions.size(), most_lines))) {
    lines.push_back("  " + citations.in_full(position, monitor));
  }
  if (positions.size() > most_lines)
    lines.push_back("  and " + std::to_string(positions.size() - most_lines) +
                    " more; a core lists them");
  return lines;
}

}  // namespace

Explanation explain_contradiction(Problem& problem, std::span<const std::size_t> core,
                                  Monitor& monitor) {
  const std::vector<Formula> required = requirements(problem);
  std::vector<Formula> given;
  for (const std::size_t position : core) given.push_back(required[position]);
  const Citations citations(problem);
  Wording wording(problem.formulas, monitor);
  given = wording.lower(given);
  const std::optional<std::vector<Step>> steps =
      derive_contradiction(wording.lowering(), given, monitor);
  if (!steps) {
    Explanation lines = list_formulas(citations, core, monitor);
    lines.emplace_back(
        wording.formulas().has_knowledge()
            ? "The argument needs induction along paths, or is too long to show; --proof writes a "
              "whole proof."
            : "The argument is too long to show, and is cut; a proof has all of it.");
    return lines;
  }
  const Narrator narrator(wording, citations, core, *steps);
  Explanation lines = list_formulas(citations, narrator.used(), monitor);
  narrator.narrate(lines);
  return lines;
}

}  // namespace s5
