#include <algorithm>
#include <map>

#include "base/text.hpp"
#include "explain/words/citations.hpp"
#include "explain/words/derivation.hpp"
#include "explain/words/explanation.hpp"
#include "explain/words/wording.hpp"
#include "normal/modal_rules.hpp"

namespace s5 {
namespace {

constexpr std::size_t most_lines = 30;

// Puts the steps that a contradiction needs into sentences.
class Narrator {
 public:
  Narrator(const Wording& wording, const Citations& citations, std::span<const std::size_t> core,
           const std::vector<Step>& steps)
      : citations_(citations),
        core_(core),
        steps_(steps),
        wording_(wording),
        formulas_(wording.formulas()),
        numbers_(steps.size()) {
    std::vector<bool> needed(steps.size());
    needed.back() = true;
    std::map<std::uint32_t, std::size_t> origins;
    for (std::size_t id = 0; id < steps.size(); ++id) {
      if (steps[id].kind == Step::Kind::Witness) origins[steps[id].world] = id;
    }
    for (std::size_t id = steps.size(); id-- > 0;) {
      if (!needed[id]) continue;
      if (steps[id].world != 0) needed[origins[steps[id].world]] = true;
      if (steps[id].viewer != 0) needed[origins[steps[id].viewer]] = true;
      for (const std::uint32_t earlier : steps[id].from) {
        steps[id].kind == Step::Kind::Given ? used.push_back(core[earlier])
                                            : void(needed[earlier] = true);
      }
    }
    std::ranges::sort(used);
    for (std::uint32_t id = 0; id < steps.size(); ++id) {
      if (!needed[id] || steps[id].kind <= Step::Kind::Part) continue;
      shown_.push_back(id);
      numbers_[id] = shown_.size();
      if (steps[id].kind == Step::Kind::Witness) worlds_.emplace(steps[id].world, worlds_.size());
    }
  }

  void narrate(Explanation& lines) {
    for (std::size_t i = 0; i < shown_.size(); ++i) {
      if (i == most_lines - 1 && shown_.size() > most_lines + 1) {
        lines.push_back("Steps " + std::to_string(i + 1) + " to " +
                        std::to_string(shown_.size() - 1) +
                        " are cut; --proof writes a whole proof.");
        i = shown_.size() - 1;
      }
      const Step& step = steps_[shown_[i]];
      lines.push_back(std::to_string(i + 1) + ". " +
                      std::string(2 * std::min<std::size_t>(step.depth, 8), ' ') +
                      capitalised(sentence(step)) + ".");
    }
  }

  std::vector<std::size_t> used;  // The positions of requirements.

 private:
  std::string source(std::uint32_t id) const {
    while (steps_[id].kind == Step::Kind::Part) id = steps_[id].from[0];
    return steps_[id].kind == Step::Kind::Given ? citations_.of(core_[steps_[id].from[0]])
                                                : "step " + std::to_string(numbers_[id]);
  }

  std::vector<std::string> sources(std::span<const std::uint32_t> ids) const {
    std::vector<std::string> names;
    for (const std::uint32_t id : ids) names.push_back(source(id));
    sort_unique(names);
    return names;
  }

  std::string seen_by(const Step& witness) const {
    const Agent agent = formulas_[steps_[witness.from[0]].formula].agent;
    if (ModalRules::of(formulas_, agent).sees_all) return "";
    return ", which " + formulas_.agent_name(agent) + " sees from w" +
           std::to_string(worlds_.at(witness.viewer)) + ",";
  }

  std::string sentence(const Step& step) {
    const std::string world = "w" + std::to_string(worlds_.at(step.world));
    const std::string there = worlds_.size() > 1 ? "in " + world + ", " : "";
    const std::string formula = wording_.text(step.formula);
    const std::vector<std::string> all = sources(step.from);
    switch (step.kind) {
      case Step::Kind::Witness:
        if (wording_.is_intuitionistic()) {
          return all[0] + " needs a world " + world + ", no earlier than w" +
                 std::to_string(worlds_.at(step.viewer)) + ", where " +
                 wording_.counterexample(step.formula);
        }
        return all[0] + " needs a world " + world + seen_by(step) + " with " + formula;
      case Step::Kind::Supposed:
        return (step.world != 0 ? there : "") + "suppose " +
               (wording_.is_intuitionistic() ? wording_.claim(step.formula) : formula);
      case Step::Kind::Refuted:
        return "so " + source(step.from[0]) + " is wrong, and " + wording_.claim(step.formula) +
               (step.world != 0 ? " in " + world : "");
      case Step::Kind::Follows:
        return there + listed(all) + (all.size() > 1 ? " give " : " gives ") + formula;
      case Step::Kind::Clash:
        return there + source(step.from[0]) + " gives " + formula + ", but " +
               (all.size() > 1 ? source(step.from[1]) + " gives " : "also ") +
               wording_.text(~step.formula);
      case Step::Kind::Falsified: {
        std::vector<std::string> others = all;
        std::erase(others, source(step.from[0]));
        return there + source(step.from[0]) + " contradicts " +
               (others.empty() ? "itself" : listed(others));
      }
      default:
        return there + listed(all) +
               (all.size() > 1 ? " contradict each other" : " contradicts itself") +
               ", by propositional logic";
    }
  }

  const Citations& citations_;
  std::span<const std::size_t> core_;
  const std::vector<Step>& steps_;
  const Wording& wording_;
  const Formulas& formulas_;
  std::vector<std::size_t> numbers_;  // By step.
  std::vector<std::uint32_t> shown_;
  std::map<std::uint32_t, std::size_t> worlds_ = {{0, 0}};  // Their numbers in the argument.
};

Explanation list_formulas(const Citations& citations, std::span<const std::size_t> positions,
                          Monitor& monitor) {
  Explanation lines = {"These cannot all hold:"};
  if (positions.size() == 1) lines[0] = "This cannot hold:";
  for (const std::size_t position : positions.first(std::min(positions.size(), most_lines))) {
    lines.push_back("  " + citations.in_full(position, monitor));
  }
  if (positions.size() > most_lines)
    lines.push_back("  and " + std::to_string(positions.size() - most_lines) +
                    " more; --core lists them");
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
            : "The argument is too long to show, and is cut; --proof writes a whole proof.");
    return lines;
  }
  Narrator narrator(wording, citations, core, *steps);
  Explanation lines = list_formulas(citations, narrator.used, monitor);
  narrator.narrate(lines);
  return lines;
}

}  // namespace s5
