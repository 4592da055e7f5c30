#include "explain/words/narrator.hpp"

#include <algorithm>

#include "normal/modal_rules.hpp"

namespace s5 {

Narrator::Narrator(const Wording& wording, const Citations& citations,
                   std::span<const std::size_t> core, const std::vector<Step>& steps)
    : wording_(wording),
      formulas_(wording.formulas()),
      citations_(citations),
      core_(core),
      steps_(steps),
      numbers_(steps.size()) {
  const std::vector<bool> needed = find_needed();
  for (std::uint32_t id = 0; id < steps.size(); ++id) {
    if (!needed[id]) continue;
    if (steps[id].kind == Step::Kind::Witness) worlds_.emplace(steps[id].world, worlds_.size());
    if (!is_shown(steps[id])) continue;
    constexpr std::size_t longest = 4;
    const bool joins = !lines_.empty() && lines_.back().size() < longest &&
                       can_join(steps[lines_.back()[0]], steps[id]);
    (joins ? lines_.back() : lines_.emplace_back()).push_back(id);
    numbers_[id] = lines_.size();
  }
}

std::vector<bool> Narrator::find_needed() {
  std::vector<bool> needed(steps_.size());
  needed.back() = true;
  for (std::uint32_t id = 0; id < steps_.size(); ++id) {
    if (steps_[id].kind == Step::Kind::Witness) origins_[steps_[id].world] = id;
  }
  for (std::size_t id = steps_.size(); id-- > 0;) {
    if (!needed[id]) continue;
    for (const std::uint32_t world : {steps_[id].world, steps_[id].viewer}) {
      if (world != 0) needed[origins_[world]] = true;
    }
    for (const std::uint32_t earlier : steps_[id].from) {
      steps_[id].kind == Step::Kind::Given ? used_.push_back(core_[earlier])
                                           : void(needed[earlier] = true);
    }
  }
  std::ranges::sort(used_);
  return needed;
}

// That "a & b" gives a goes without saying, but not that "~(a -> b)" does.
bool Narrator::is_shown(const Step& step) const {
  if (step.kind != Step::Kind::Part) return step.kind != Step::Kind::Given;
  const Step& parent = parent_of(step);
  const bool is_conjunct = formulas_.is_conjunction(parent.formula);
  if (!wording_.is_intuitionistic()) return !is_conjunct || parent.formula.negated();
  return is_conjunct ? parent.formula.negated() && parent.kind != Step::Kind::Witness
                     : parent.world != step.world;
}

bool Narrator::can_join(const Step& first, const Step& next) const {
  if (first.kind != Step::Kind::Part || next.kind != first.kind || next.world != first.world ||
      next.depth != first.depth)
    return false;
  if (!formulas_.is_box(parent_of(first).formula)) return first.from[0] == next.from[0];
  return formulas_.is_box(parent_of(next).formula) && &parent_of(next) < &first &&
         why_it_applies(first) == why_it_applies(next);
}

void Narrator::narrate(Explanation& lines) const {
  constexpr std::size_t most = 40;
  for (std::size_t i = 0; i < lines_.size(); ++i) {
    if (i == most - 1 && lines_.size() > most + 1) {
      lines.push_back("Steps " + std::to_string(i + 1) + " to " +
                      std::to_string(lines_.size() - 1) + " are cut; a proof has them all.");
      i = lines_.size() - 1;
    }
    lines.push_back(std::to_string(i + 1) + ". " +
                    std::string(2 * std::min<std::size_t>(steps_[lines_[i][0]].depth, 8), ' ') +
                    sentence(lines_[i]) + ".");
  }
}

std::string Narrator::sentence(const Line& line) const {
  const Step& step = steps_[line[0]];
  if (step.kind == Step::Kind::Part) return parts_sentence(line);
  if (step.kind == Step::Kind::Witness) return witness_sentence(step);
  const std::string there = worlds_.size() > 1 ? " in " + name(step.world) : "";
  if (step.kind == Step::Kind::Supposed)
    return "Suppose that " + wording_.claim(step.formula) + there;
  if (step.kind == Step::Kind::Refuted)
    return "So " + source(step.from[0]) + " is wrong, and " + wording_.claim(step.formula) + there;

  const std::string opening = "In " + name(step.world) + ", ";
  std::vector<std::string> cited;
  for (const std::uint32_t id : step.from) {
    const std::string one = step.kind == Step::Kind::Summary ? source(id) : cite_with_text(id);
    if (std::ranges::count(cited, one) == 0 && cited.size() < 1000) cited.push_back(one);
  }
  const bool is_one = cited.size() == 1;
  std::string text;
  if (step.kind == Step::Kind::Follows) {
    text = joined(cited) + (is_one ? " gives " : " give ") + wording_.text(step.formula);
  } else if (step.kind == Step::Kind::Summary) {
    text = listed(cited) + (is_one ? " contradicts itself" : " contradict each other") +
           ", by propositional logic";
  } else {
    text = cited[0] +
           (is_one ? " cannot hold" : " contradicts " + joined({cited.begin() + 1, cited.end()}));
  }
  return opening + text + why_it_carries_over(step);
}

std::string Narrator::parts_sentence(const Line& line) const {
  const Step& first = steps_[line[0]];
  const Step& parent = parent_of(first);
  const bool is_box = formulas_.is_box(parent.formula) || parent.world != first.world;
  // A box is shown beside its body only if that is short.
  constexpr std::size_t short_body = 12;
  std::vector<std::string> parts;
  for (const std::uint32_t id : line) {
    const std::string text = wording_.text(steps_[id].formula);
    const std::uint32_t from = steps_[id].from[0];
    const bool stays = wording_.is_intuitionistic() || steps_[id].formula == steps_[from].formula;
    const std::string part =
        !is_box ? text
        : stays
            ? cite_with_text(from)
            : text + " from " + (text.size() <= short_body ? cite_with_text(from) : source(from));
    if (std::ranges::count(parts, part) == 0) parts.push_back(part);
  }
  if (is_box) return why_it_applies(first) + " " + name(first.world) + " gets " + joined(parts);
  const bool is_whole = parent.kind == Step::Kind::Given || numbers_[first.from[0]] != 0;
  const bool unfolds = formulas_[parent.formula].kind == Kind::Common;
  return "In " + name(first.world) + ", " +
         (is_whole && !unfolds ? source(first.from[0]) : cite_with_text(first.from[0])) +
         (unfolds ? " means " : " gives ") + joined(parts);
}

std::string Narrator::witness_sentence(const Step& step) const {
  const Step& parent = parent_of(step);
  const Agent agent = formulas_[parent.formula].agent;
  const std::string needs = cite_with_text(step.from[0]) + " needs a world " + name(step.world);
  if (ModalRules::of(formulas_, agent).sees_all)
    return "In " + name(parent.world) + ", " + needs + " with " + wording_.text(step.formula);
  const std::string seen = " that " + wording_.sight(agent, worlds_.at(parent.world), "");
  std::string text =
      "In " + name(parent.world) + ", " + needs + seen +
      (wording_.is_intuitionistic() ? ", where " + wording_.counterexample(step.formula)
                                    : ", with " + wording_.text(step.formula));
  if (formulas_.is_box(parent.formula))
    text += "; there is one, as " + wording_.property(agent, "serial");
  if (step.viewer == parent.world) return text;
  return text + "; " + wording_.sight(agent, worlds_.at(step.viewer), "it") + " too, as " +
         wording_.property(agent, "transitive");
}

bool Narrator::is_witness(std::uint32_t world, std::uint32_t viewer, Agent agent) const {
  if (world == 0) return false;
  const Step& origin = steps_[origins_.at(world)];
  return formulas_[parent_of(origin).formula].agent == agent &&
         (viewer == none || origin.viewer == viewer || parent_of(origin).world == viewer);
}

// The start of the sentence on what a box says of a world.
std::string Narrator::why_it_applies(const Step& step) const {
  const Step& box = parent_of(step);
  const Agent agent = formulas_[box.formula].agent;
  const Logic logic = formulas_.logic(agent);
  if (wording_.is_intuitionistic()) return "What holds in " + name(box.world) + " stays true, so";
  if (agent == everyone) return "[*] speaks of all worlds, so";
  const std::string sight = wording_.sight(
      agent, worlds_.at(box.world),
      box.world == step.world && !wording_.names_agents() ? "itself" : name(step.world));
  const auto because = [&](std::string_view adjective) {
    return "As " + wording_.property(agent, adjective) + ", " + sight + ", so";
  };
  if (step.formula == box.formula)
    return "As " + wording_.property(agent, "transitive") + ", " +
           wording_.sight(agent, worlds_.at(box.world),
                          "all that is seen from " + name(step.world)) +
           ", so";
  if (box.world == step.world)
    return because(logic.reflexive                       ? "reflexive"
                   : is_witness(step.world, none, agent) ? "Euclidean"
                                                         : "symmetric and transitive");
  if (!formulas_.has_relations()) return "In S5 all worlds see each other, so";
  if (is_witness(step.world, box.world, agent)) return "As " + sight + ",";
  return because(logic.symmetric && is_witness(box.world, step.world, agent) ? "symmetric"
                                                                             : "Euclidean");
}

// A step may use a box or a diamond of another world, where that has the same value.
std::string Narrator::why_it_carries_over(const Step& step) const {
  for (const std::uint32_t id : step.from) {
    const Step& used = steps_[id];
    const Agent agent = formulas_[used.formula].agent;
    if (used.world == step.world || agent == everyone) continue;
    const std::string text =
        "; what " + source(id) + " says of " + name(used.world) + " holds here too, as ";
    if (!formulas_.has_relations()) return text + "in S5 all worlds see each other";
    const bool goes_on = is_witness(step.world, used.world, agent);
    if (!goes_on && !is_witness(used.world, step.world, agent))
      return text + wording_.property(agent, "transitive and Euclidean");
    return text + wording_.property(agent, goes_on == formulas_.is_box(used.formula) ? "transitive"
                                                                                     : "Euclidean");
  }
  return "";
}

std::string Narrator::source(std::uint32_t id) const {
  while (steps_[id].kind == Step::Kind::Part && numbers_[id] == 0) id = steps_[id].from[0];
  return steps_[id].kind == Step::Kind::Given ? citations_.of(core_[steps_[id].from[0]])
                                              : "step " + std::to_string(numbers_[id]);
}

// As in "p -> q (step 3)".
std::string Narrator::cite_with_text(std::uint32_t id) const {
  return wording_.text(steps_[id].formula) + " (" + source(id) + ")";
}

}  // namespace s5
