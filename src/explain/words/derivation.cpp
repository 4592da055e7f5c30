#include "explain/words/derivation.hpp"

#include <algorithm>
#include <bitset>
#include <map>
#include <unordered_map>
#include <unordered_set>

#include "explain/words/opaque_solver.hpp"
#include "normal/modal_rules.hpp"

namespace s5 {
namespace {

constexpr std::size_t most_work = 3'000'000;
constexpr std::size_t most_steps = 200'000;
constexpr std::size_t deepest = 256;

// A tableau with unit propagation and backjumping. It branches only on what has a box or a diamond
// in it, and leaves what is hard within a world to a SAT solver.
class Tableau {
 public:
  // It adds no world that is more than `reach` steps away.
  Tableau(const Lowering& lowering, std::uint32_t reach, Monitor& monitor)
      : lowering_(lowering),
        formulas_(lowering.formulas()),
        reach_(reach),

        monitor_(monitor),
        solver_(formulas_, monitor) {}

  std::optional<std::vector<Step>> refute(std::span<const Formula> given) {
    for (std::uint32_t i = 0; i < given.size(); ++i) add({Step::Kind::Given, given[i], 0, {i}});
    while (work_ < most_work && steps_.size() < most_steps) {
      monitor_.poll();
      if (contradiction_ != none) {
        if (rests_on_[contradiction_].none()) {
          steps_.resize(contradiction_ + 1);
          return std::move(steps_);
        }
        backjump();
      } else if (!unfold() && !propagate() && !add_world() && !summarise() && !suppose()) {
        break;
      }
    }
    return std::nullopt;
  }

  // Might it get further with a greater reach?
  bool was_held_back() const {
    return held_back_ && work_ < most_work && steps_.size() < most_steps;
  }

 private:
  struct World {
    std::uint32_t origin = none;  // The step that brought it in.
    std::uint32_t viewer = none;  // The world that sees it, and through which agent.
    Agent agent = 0;
    std::uint32_t distance = 0;
    std::uint32_t entry = none;  // Where the path of that agent's steps to it starts.
  };

  using Suppositions = std::bitset<deepest>;
  // Where to return to, when a supposition is given up.
  struct Level {
    std::uint32_t supposition;
    std::size_t known;
    std::size_t worlds;
    std::size_t served;
  };

  const std::vector<Formula>& conjuncts_of(Formula conjunction) {
    const auto [place, fresh] = conjuncts_.try_emplace(conjunction.code());
    std::unordered_set<std::uint32_t> seen;
    for (std::vector<Formula> stack(fresh ? 1 : 0, conjunction); !stack.empty(); ++work_) {
      const Formula next = stack.back();
      stack.pop_back();
      if (!seen.insert(next.code()).second) continue;
      if (formulas_.is_conjunction(next)) {
        stack.insert(stack.end(),
                     {formulas_.second_conjunct(next), formulas_.first_conjunct(next)});
      } else {
        place->second.push_back(next);
      }
    }
    return place->second;
  }

  ModalRules rules_of(Agent agent) const { return ModalRules::of(formulas_, agent); }
  bool sees_all(Agent agent) const { return rules_of(agent).sees_all; }

  // The first of the worlds in which the formula has one value, as they see the same.
  std::uint32_t home(Formula f, std::uint32_t world) const {
    const Node& node = formulas_[f];
    if (!is_modal(node.kind)) return world;
    if (sees_all(node.agent)) return 0;
    const ModalRules rules = rules_of(node.agent);
    return rules.forms_clusters && rules.passes_boxes && is_seen(world, node.agent)
               ? all_worlds_[world].viewer
               : world;
  }

  // Was it brought in as a world that the agent sees?
  bool is_seen(std::uint32_t world, Agent agent) const {
    return world != 0 && all_worlds_[world].agent == agent;
  }

  // A world that was brought in as one that the agent sees from there, or `none`.
  std::uint32_t first_seen(std::uint32_t viewer, Agent agent) const {
    const auto found = std::ranges::find_if(worlds_, [&](std::uint32_t world) {
      return is_seen(world, agent) && all_worlds_[world].viewer == viewer;
    });
    return found != worlds_.end() ? *found : none;
  }

  // In IPC, a disjunction that holds stays true.
  bool is_applied(Formula f) const {
    return formulas_.is_box(f) ||
           (lowering_.is_intuitionistic() && !f.negated() && formulas_[f].kind == Kind::Or);
  }

  bool stands_for_atom(Formula modal) const {
    return lowering_.is_intuitionistic() && formulas_[formulas_[modal].left].kind == Kind::Atom;
  }

  std::uint64_t key(Formula f, std::uint32_t world) const {
    return std::uint64_t{home(f, world)} << 32 | f.code();
  }

  // Adds what the box of a step says of a world, if anything.
  void apply_box(std::uint32_t id, std::uint32_t world) {
    const Formula box = steps_[id].formula;
    const Agent agent = formulas_[box].agent;
    const std::uint32_t from = home(box, steps_[id].world);
    const ModalRules rules = rules_of(agent);
    const bool seen = is_seen(world, agent) && all_worlds_[world].viewer == from;
    const bool looks_back =
        rules.box_holds_in_viewer && is_seen(from, agent) && all_worlds_[from].viewer == world;
    const bool shares_cluster = rules.sees_part_of_cluster() && is_seen(from, agent) &&
                                is_seen(world, agent) &&
                                all_worlds_[from].entry == all_worlds_[world].entry;
    const Formula body = formulas_.body_of(box);
    if (rules.sees_all || seen || looks_back || shares_cluster ||
        (world == from && rules.box_holds_here)) {
      if (formulas_.is_box(box) && !stands_for_atom(box))
        add({Step::Kind::Part, body, world, {id}});
    } else if (world == from && rules.sees_itself_or_nothing && first_seen(from, agent) != none) {
      add({Step::Kind::Part, body, world, {id, all_worlds_[first_seen(from, agent)].origin}});
    }
    if (seen && rules.passes_boxes) add({Step::Kind::Part, box, world, {id}});
    ++work_;
  }

  std::uint32_t find(Formula f, std::uint32_t world) const {
    const auto found = index_.find(key(f, world));
    return found == index_.end() ? none : found->second;
  }

  std::uint32_t record(Step step) {
    Suppositions rests_on;
    for (const std::uint32_t earlier : step.from) {
      if (step.kind != Step::Kind::Given) rests_on |= rests_on_[earlier];
    }
    if (step.kind == Step::Kind::Supposed) rests_on.set(levels_.size() - 1);
    if (step.kind == Step::Kind::Refuted) rests_on.reset(levels_.size());
    if (step.kind != Step::Kind::Witness && step.world != 0)
      rests_on |= rests_on_[all_worlds_[step.world].origin];
    step.depth = rests_on.count();
    rests_on_.push_back(rests_on);
    steps_.push_back(std::move(step));
    return static_cast<std::uint32_t>(steps_.size() - 1);
  }

  // Returns whether the step is news. A new world always is.
  bool add(Step step) {
    ++work_;
    const Formula formula = step.formula;
    const std::uint32_t world = step.world;
    const bool known = formula == verum || find(formula, world) != none;
    if (contradiction_ != none || (known && step.kind != Step::Kind::Witness)) return false;
    const std::uint32_t id = record(std::move(step));
    if (known) return true;
    index_[key(formula, world)] = id;
    known_.push_back(id);
    if (formula == falsum) contradiction_ = record({Step::Kind::Falsified, formula, world, {id}});
    if (const std::uint32_t other = find(~formula, world); other != none) {
      contradiction_ = record({Step::Kind::Clash, formula, world, {id, other}});
    }
    return true;
  }

  // Takes conjunctions apart, and applies boxes to the worlds.
  bool unfold() {
    const std::size_t before = unfolded_;
    for (; unfolded_ < known_.size() && contradiction_ == none && work_ < most_work; ++unfolded_) {
      const std::uint32_t id = known_[unfolded_];
      const Formula formula = steps_[id].formula;
      if (formulas_.is_conjunction(formula)) {
        for (const Formula part : conjuncts_of(formula))
          add({Step::Kind::Part, part, steps_[id].world, {id}});
      } else if (formulas_[formula].kind == Kind::Common) {
        add({Step::Kind::Part, lowering_.unfolding(formula), steps_[id].world, {id}});
      } else if (is_applied(formula)) {
        for (const std::uint32_t world : worlds_) apply_box(id, world);
      }
    }
    return unfolded_ > before || contradiction_ != none;
  }

  // The step that makes the formula false, or one of its conjuncts.
  std::uint32_t against(Formula f, std::uint32_t world) {
    std::uint32_t found = find(~f, world);
    if (found != none || !formulas_.is_conjunction(f)) return found;
    for (const Formula part : conjuncts_of(f)) found = std::min(found, find(~part, world));
    return found;
  }

  bool propagate_disjunction(std::uint32_t id) {
    const std::uint32_t world = steps_[id].world;
    Step step = {Step::Kind::Falsified, falsum, world, {id}};
    for (const Formula negated : conjuncts_of(~steps_[id].formula)) {
      ++work_;
      if (negated == verum) continue;
      if (const std::uint32_t reason = against(~negated, world); reason != none) {
        step.from.push_back(reason);
      } else if (std::exchange(step.kind, Step::Kind::Follows) == Step::Kind::Follows) {
        return false;
      } else {
        step.formula = ~negated;
      }
    }
    // "a and a -> b give b, but ~b holds" is easier to follow than a clash of all three.
    const Formula last = ~conjuncts_of(~steps_[id].formula).back();
    if (step.kind != Step::Kind::Follows && step.from.size() > 2 &&
        step.from.back() == find(~last, world)) {
      step.from.pop_back();
      step.kind = Step::Kind::Follows;
      step.formula = last;
    }
    if (step.kind == Step::Kind::Follows) return add(std::move(step));
    contradiction_ = record(std::move(step));
    return true;
  }

  bool propagate_iff(std::uint32_t id) {
    const Formula iff = steps_[id].formula;
    const std::uint32_t world = steps_[id].world;
    const Formula a = formulas_[iff].left;
    const Formula b = formulas_[iff].right.negated_if(iff.negated());
    for (const auto& [side, other] : {std::pair{a, b}, {~a, ~b}, {b, a}, {~b, ~a}}) {
      const std::uint32_t reason = against(~side, world);
      if (reason != none && add({Step::Kind::Follows, other, world, {id, reason}})) return true;
    }
    return false;
  }

  bool is_choice(std::uint32_t id) const {
    return formulas_.is_conjunction(~steps_[id].formula) ||
           formulas_[steps_[id].formula].kind == Kind::Iff;
  }

  bool propagate() {
    bool changed = false;
    for (std::size_t i = 0; i < known_.size() && contradiction_ == none; ++i, ++work_) {
      const std::uint32_t id = known_[i];
      if (!is_choice(id)) continue;
      changed |= formulas_.is_conjunction(~steps_[id].formula) ? propagate_disjunction(id)
                                                               : propagate_iff(id);
      // Conjuncts first, so that a contradiction comes in the fewest steps.
      if (changed) unfold();
    }
    return changed;
  }

  // A diamond does. In a serial frame a box does too, unless its agent sees a world already.
  bool needs_world(const Step& step) const {
    const Agent agent = formulas_[step.formula].agent;
    if (!formulas_.is_box(step.formula))
      return formulas_.is_box(~step.formula) && !stands_for_atom(step.formula);
    const ModalRules rules = rules_of(agent);
    const bool sees_one =
        is_seen(step.world, agent) && (rules.box_holds_in_viewer || rules.forms_clusters);
    return rules.box_needs_successor && !sees_one && first_seen(step.world, agent) == none;
  }

  bool add_world() {
    while (served_ < known_.size() && !needs_world(steps_[known_[served_]])) ++served_;
    if (served_ == known_.size()) return false;
    const std::uint32_t id = known_[served_++];
    const Formula modal = steps_[id].formula;
    const std::uint32_t viewer = home(modal, steps_[id].world);
    const std::uint32_t distance = all_worlds_[viewer].distance + 1;
    if (distance > reach_) return held_back_ = true;
    const auto world = static_cast<std::uint32_t>(all_worlds_.size());
    const Agent agent = formulas_[modal].agent;
    all_worlds_.push_back({static_cast<std::uint32_t>(steps_.size()), viewer, agent, distance,
                           is_seen(viewer, agent) ? all_worlds_[viewer].entry : viewer});
    worlds_.push_back(world);
    add({Step::Kind::Witness, formulas_.body_of(modal), world, {id}, viewer});
    for (std::size_t i = 0; i < unfolded_; ++i, ++work_) {
      if (!is_applied(steps_[known_[i]].formula)) continue;
      apply_box(known_[i], world);
      if (rules_of(agent).sees_itself_or_nothing) apply_box(known_[i], viewer);
    }
    return true;
  }

  bool summarise() {
    std::vector<std::uint32_t> modal;
    std::map<std::uint32_t, std::vector<std::uint32_t>> by_world;
    for (const std::uint32_t id : known_) {
      const Formula formula = steps_[id].formula;
      if (!formulas_.is_conjunction(formula))
        (is_modal(formulas_[formula].kind) ? modal : by_world[steps_[id].world]).push_back(id);
    }
    for (auto& [world, ids] : by_world) {
      if (std::ranges::none_of(ids, [&](std::uint32_t id) { return is_choice(id); })) continue;
      for (const std::uint32_t id : modal) {
        if (home(steps_[id].formula, steps_[id].world) == home(steps_[id].formula, world))
          ids.push_back(id);
      }
      work_ += modal.size() / 4;
      std::vector<Formula> formulas;
      for (const std::uint32_t id : ids) formulas.push_back(steps_[id].formula);
      const std::size_t conflicts = monitor_.statistics.effort.conflicts;
      Step step = {Step::Kind::Summary, falsum, world};
      for (const std::size_t i :
           solver_.contradiction(formulas, static_cast<int>(monitor_.tuning["summary_conflicts"])))
        step.from.push_back(ids[i]);
      work_ += 100 + ids.size() + 50 * (monitor_.statistics.effort.conflicts - conflicts);
      if (!step.from.empty()) contradiction_ = record(std::move(step));
      if (contradiction_ != none || work_ >= most_work) return true;
    }
    return false;
  }

  // Is it undecided, and so is a box or diamond within it?
  bool has_open_modality(Formula root, std::uint32_t world) {
    std::unordered_set<std::uint32_t> seen;
    for (std::vector<Formula> stack = {root}; !stack.empty(); ++work_) {
      const Formula next = stack.back();
      stack.pop_back();
      const Node& node = formulas_[next];
      if (!has_operands(node.kind) || !seen.insert(next.index()).second) continue;
      if (find(next, world) != none || against(next, world) != none) continue;
      if (!is_connective(node.kind)) return true;
      stack.insert(stack.end(), {node.left, node.right});
    }
    return false;
  }

  bool is_settled(std::uint32_t id) {
    const Formula formula = steps_[id].formula;
    return formulas_.is_conjunction(~formula) &&
           std::ranges::any_of(conjuncts_of(~formula), [&](Formula negated) {
             return find(~negated, steps_[id].world) != none;
           });
  }

  bool suppose() {
    for (const std::uint32_t id : known_) {
      if (!is_choice(id) || is_settled(id) || levels_.size() == deepest) continue;
      const std::uint32_t world = steps_[id].world;
      const Formula choice = steps_[id].formula;
      const std::vector<Formula> sides = {~formulas_[choice].left, ~formulas_[choice].right};
      for (const Formula negated :
           formulas_.is_conjunction(~choice) ? conjuncts_of(~choice) : sides) {
        if (!has_open_modality(~negated, world)) continue;
        levels_.push_back(
            {static_cast<std::uint32_t>(steps_.size()), known_.size(), worlds_.size(), served_});
        return add(
            {Step::Kind::Supposed, ~negated,
             is_modal(formulas_[negated].kind) && sees_all(formulas_[negated].agent) ? 0 : world});
      }
    }
    return false;
  }

  void backjump() {
    const std::uint32_t contradiction = std::exchange(contradiction_, none);
    while (!rests_on_[contradiction].test(levels_.size() - 1)) levels_.pop_back();
    const Level level = levels_.back();
    levels_.pop_back();
    for (; known_.size() > level.known; known_.pop_back()) {
      index_.erase(key(steps_[known_.back()].formula, steps_[known_.back()].world));
    }
    worlds_.resize(level.worlds);
    served_ = level.served;
    unfolded_ = level.known;
    const Step& supposed = steps_[level.supposition];
    add({Step::Kind::Refuted,
         ~supposed.formula,
         supposed.world,
         {level.supposition, contradiction}});
  }

  const Lowering& lowering_;
  const Formulas& formulas_;
  std::uint32_t reach_;
  bool held_back_ = false;
  Monitor& monitor_;
  OpaqueSolver solver_;
  std::size_t work_ = 0;
  std::unordered_map<std::uint32_t, std::vector<Formula>> conjuncts_;

  // These only grow.
  std::vector<Step> steps_;
  std::vector<Suppositions> rests_on_;
  std::vector<World> all_worlds_ = {World{}};

  // What holds under the present suppositions.
  std::vector<Level> levels_;
  std::vector<std::uint32_t> known_;
  std::unordered_map<std::uint64_t, std::uint32_t> index_;
  std::vector<std::uint32_t> worlds_ = {0};
  std::size_t unfolded_ = 0;  // Of `known_`, as is the next.
  std::size_t served_ = 0;
  std::uint32_t contradiction_ = none;
};

}  // namespace

std::optional<std::vector<Step>> derive_contradiction(const Lowering& lowering,
                                                      std::span<const Formula> given,
                                                      Monitor& monitor) {
  // Worlds may need worlds without end, and that would keep it from trying cases.
  for (std::uint32_t reach = 1;; reach += 1 + reach / 2) {
    Tableau tableau(lowering, reach, monitor);
    std::optional<std::vector<Step>> steps = tableau.refute(given);
    if (steps || !tableau.was_held_back()) return steps;
  }
}

}  // namespace s5
