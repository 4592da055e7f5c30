#include <algorithm>

#include "base/text.hpp"
#include "explain/words/explanation.hpp"
#include "formula/relational_evaluator.hpp"
#include "search/given/given_model.hpp"
#include "write/formula_writer.hpp"
#include "write/names.hpp"

namespace s5 {
namespace {

// Ends the last line with the number of these worlds, and lists them if they are few.
void count_worlds(ConstBits worlds, const Model& model, const Formulas& formulas,
                  Explanation& lines) {
  constexpr std::size_t few = 12;
  constexpr std::size_t longest_line = 200;
  const std::size_t count = count_bits(worlds);
  lines.back() += counted(count, "world") + (count > 0 && count <= few ? ":" : ".");
  if (count > few) return;
  for_each_bit(worlds, [&](std::uint32_t world) {
    std::vector<Atom> by_name = model.true_atoms(world);
    std::ranges::sort(by_name, {},
                      [&](Atom atom) -> const std::string& { return formulas.name(atom); });
    std::string atoms;
    for (const Atom atom : by_name) atoms += " " + listed_name(formulas.name(atom));
    lines.push_back(" " + (atoms.empty() ? " (no atom is true)" : shortened(atoms, longest_line)));
  });
}

}  // namespace

Explanation explain_puzzle(Problem& problem, Monitor& monitor) {
  constexpr std::size_t most_lines = 300;
  std::vector<Formula> asked = requirements(problem);
  const Formulas& formulas = problem.formulas;
  const Model model = given_model(formulas, asked, monitor);
  if (model.size() == 0) return {"No valuation obeys the [*] formulas, so there is no world."};
  std::erase_if(asked, [&](Formula f) { return is_rule(formulas, f); });

  std::vector<std::uint64_t> worlds((model.size() + 63) / 64);
  for (std::uint32_t world = 0; world < model.size(); ++world) set_bit(worlds, world);
  Explanation lines = {"The model has "};
  count_worlds(worlds, model, formulas, lines);
  const std::vector<Relation> relations = relations_of(model, formulas);
  std::size_t cut = 0;
  const Truth truth(formulas, asked, model, relations, monitor,
                    [&](Formula announced, std::size_t earlier, ConstBits left) {
                      if (lines.size() > most_lines) return void(++cut);
                      lines.push_back("Announcement " + std::to_string(earlier + 1) + ", " +
                                      short_text(formulas, announced, monitor) + ", leaves ");
                      count_worlds(left, model, formulas, lines);
                    });
  if (cut > 0) lines.push_back("The list is cut: " + counted(cut, "announcement") + " more.");

  for (std::uint32_t world = 0; world < model.size(); ++world) {
    if (!std::ranges::all_of(asked, [&](Formula f) { return truth.holds(f, world); }))
      clear_bit(worlds, world);
  }
  lines.emplace_back(!problem.asks_validity() ? "The formulas hold in "
                     : asked.size() > 1       ? "The premises hold and the goal fails in "
                                              : "The goal fails in ");
  count_worlds(worlds, model, formulas, lines);
  return lines;
}

}  // namespace s5
