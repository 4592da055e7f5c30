#include "search/frames/frames.hpp"

#include <algorithm>

#include "search/modal_rules.hpp"
#include "write/formula_writer.hpp"

namespace s5 {

void FrameSearch::require(Formula formula) {
  if (formulas_.is_box(formula) && formulas_[formula].agent == everyone) {
    // The worlds so far need not obey it.
    if (!graph_->worlds.empty()) graph_ = std::make_unique<WorldGraph>(formulas_, monitor_.tuning);
    definitions_.require_everywhere(formula);
  } else {
    required_.push_back(formula);
  }
}

bool FrameSearch::solve(std::span<const Formula> assumptions) {
  monitor_.enter(Phase::Encode);
  for (; taken_ < added().size(); ++taken_) require(added()[taken_]);
  assumptions_.assign(assumptions.begin(), assumptions.end());
  std::vector<Formula> actual = required_;
  actual.insert(actual.end(), assumptions.begin(), assumptions.end());
  definitions_.define(verum);
  for (const Formula formula : actual) definitions_.define(formula);
  monitor_.enter(Phase::Search);
  for (std::size_t effort = monitor_.tuning["probe_worlds"];; effort = 4 * effort + 1) {
    const Verdict verdict = search(actual, effort);
    if (verdict == Verdict::Satisfiable) return true;
    if (verdict == Verdict::Unsatisfiable) break;
    probe(effort);
  }
  core_.assign(solver_.core().begin(), solver_.core().end());
  sort_unique(core_);
  if (proof_) proof_->add_from_given(core_, {});
  return false;
}

// What it has found stays, so a second call goes on from where the first gave up.
Verdict FrameSearch::search(std::span<const Formula> actual, std::size_t effort) {
  for (const std::size_t stop = effort_ + effort; effort_++ < stop;) {
    if (!solver_.solve(actual, actual.size(), std::nullopt)) return Verdict::Unsatisfiable;
    monitor_.trace([&] { return "round: a new root for " + describe(actual, ", "); });
    const Verdict verdict = explore(add_world(), stop);
    if (verdict != Verdict::Unsatisfiable) return verdict;
  }
  return Verdict::Unknown;
}

// A small formula that cannot hold is cheap to refute by itself, and dear within each large world
// in which it is relevant. It goes on for as long as that pays.
void FrameSearch::probe(std::size_t effort) {
  const std::size_t effort_per_probe = monitor_.tuning["worlds_per_probe"];
  for (std::size_t stop = effort_ + effort / 4 + 1; effort_ < stop;) {
    const std::optional<Formula> small = definitions_.take_small();
    if (!small) return;
    if (search({&*small, 1}, effort_per_probe) != Verdict::Unsatisfiable) continue;
    if (proof_) proof_->add(std::array{~*small});
    solver_.add_clause(std::array{~*small});
    ++monitor_.statistics.effort.lemmas_ahead;
    stop += 2 * effort_per_probe;
  }
}

// Depth first. A death may strike a world that was passed already, so only a pass without any
// counts.
Verdict FrameSearch::explore(std::uint32_t root, std::size_t stop) {
  do {
    ++pass_;
    has_killed_ = false;
    visited_.clear();
    tasks_.clear();
    for (visit(root); !tasks_.empty() && !graph_->worlds[root].is_dead;) {
      monitor_.tick();
      if (effort_ > stop) return Verdict::Unknown;
      const auto [world, signature, demand] = tasks_.back();
      if (graph_->worlds[world].is_dead) {
        graph_->signatures[signature].pass = 0;
        tasks_.pop_back();
      } else if (demand == graph_->signatures[signature].demands.size()) {
        tasks_.pop_back();
      } else if (serve(signature, demand)) {
        const std::uint32_t witness = graph_->signatures[signature].demands[demand].witness;
        graph_->worlds[witness].pass == pass_ ? void(++tasks_.back().demand) : visit(witness);
      }
    }
    if (graph_->worlds[root].is_dead) return Verdict::Unsatisfiable;
  } while (has_killed_);
  return Verdict::Satisfiable;
}

std::uint32_t FrameSearch::add_world() {
  const std::uint32_t world = graph_->add(solver_);
  monitor_.trace(
      [&] { return "world " + std::to_string(world) + ": " + describe(solver_.relevant(), ", "); });
  return world;
}

// All of its demands get a witness before any of those is visited, so near failures come first.
void FrameSearch::visit(std::uint32_t world) {
  graph_->worlds[world].pass = pass_;
  visited_.push_back(world);
  for (const std::uint32_t signature : std::vector(graph_->worlds[world].signatures)) {
    if (std::exchange(graph_->signatures[signature].pass, pass_) == pass_) continue;
    tasks_.push_back({world, signature});
    for (std::size_t demand = 0; demand < graph_->signatures[signature].demands.size(); ++demand) {
      if (!serve(signature, demand)) return;
    }
  }
}

// Gives the demand a live witness, or else kills its signature.
bool FrameSearch::serve(std::uint32_t signature, std::size_t demand) {
  auto [diamond, witness] = graph_->signatures[signature].demands[demand];
  if (witness != none && !graph_->worlds[witness].is_dead) return true;
  gather_needs(graph_->signatures[signature], diamond);
  witness = graph_->find(signature, needs_);
  if (witness == none) witness = make_witness(signature, diamond);
  if (witness != none) {
    graph_->signatures[signature].demands[demand].witness = witness;
    return true;
  }
  ++monitor_.statistics.effort.lemmas;
  graph_->kill(signature);
  has_killed_ = true;
  return false;
}

// What passes along the edge to a witness of the diamond.
void FrameSearch::gather_needs(const WorldGraph::Signature& signature, Formula diamond) {
  needs_.assign(1, diamond == verum ? verum : formulas_.body_of(diamond));
  origins_.assign(1, diamond);
  const auto need = [&](Formula formula, Formula origin) {
    needs_.push_back(formula);
    origins_.push_back(origin);
  };
  for (const Formula literal : signature.literals) {
    const ModalRules rules = ModalRules::of(formulas_, formulas_[literal].agent);
    const bool is_box = formulas_.is_box(literal);
    if (is_box ? rules.passes_boxes : rules.forms_clusters) need(literal, literal);
    if (is_box && rules.must_pass_bodies()) need(formulas_.body_of(literal), literal);
  }
}

// In a cluster, each modality outside the signature that becomes relevant is assumed false in the
// next try.
std::uint32_t FrameSearch::make_witness(std::uint32_t id, Formula diamond) {
  const WorldGraph::Signature& signature = graph_->signatures[id];
  const std::optional<Agent> settled =
      graph_->is_cluster(signature) ? std::optional(signature.agent) : std::nullopt;
  const std::size_t needed = needs_.size();
  ++effort_;
  while (solver_.solve(needs_, needed, settled)) {
    const std::size_t before = needs_.size();
    seen_.clear(2 * std::size_t{formulas_.size()});
    for (const Formula literal : signature.literals) seen_.insert(literal.code());
    for (const Formula literal : settled ? solver_.relevant() : std::span<const Formula>()) {
      const Node& node = formulas_[literal];
      if (!is_modal(node.kind) || node.agent != signature.agent || seen_.contains(literal.code()))
        continue;
      if (std::ranges::count(std::span(needs_).subspan(needed, before - needed), literal) > 0) {
        // It needs this modality with either sign, so the viewer has to choose one.
        solver_.add_justification(diamond == verum ? signature.literals[0] : diamond,
                                  std::array{literal, ~literal}, {}, true);
        return none;
      }
      needs_.push_back(~literal);
      origins_.push_back(~literal);
    }
    if (needs_.size() > before) continue;
    ++monitor_.statistics.effort.encoded_worlds;
    return add_world();
  }
  learn(signature, diamond, needed);
  return none;
}

// By rule K: no world has the diamond, and the origins of all the needs in the core.
void FrameSearch::learn(const WorldGraph::Signature& signature, Formula diamond,
                        std::size_t needed) {
  std::vector<Formula> core(solver_.core().begin(), solver_.core().end());
  sort_unique(core);
  std::vector<Formula> guards;
  std::vector<Formula> outside;
  seen_.clear(2 * std::size_t{formulas_.size()});
  for (std::size_t i = 0; i < needs_.size(); ++i) {
    if (!std::ranges::binary_search(core, needs_[i]) || !seen_.insert(needs_[i].code()) || i == 0)
      continue;
    (i < needed ? guards : outside).push_back(~origins_[i]);
  }
  // Without a diamond, any box of the agent can stand for the demand.
  Formula anchor = diamond;
  if (diamond == verum) {
    const auto own =
        std::ranges::find(guards, signature.agent, [&](Formula f) { return formulas_[f].agent; });
    anchor = own != guards.end() ? ~*own : signature.literals[0];
  }
  std::erase(guards, ~anchor);
  sort_unique(guards);

  std::vector<Formula> lemma = {~anchor};
  lemma.insert(lemma.end(), guards.begin(), guards.end());
  lemma.insert(lemma.end(), outside.begin(), outside.end());
  if (proof_) proof_->add(lemma, {diamond == verum ? "serial" : "k"});
  solver_.add_clause(lemma);
  monitor_.trace([&] { return "lemma: " + describe(lemma, " | "); });
  // It is not enough that one of those outside be true: it must join the viewer's signature.
  if (!outside.empty()) solver_.add_justification(anchor, outside, guards, true);
}

std::string FrameSearch::describe(std::span<const Formula> literals,
                                  std::string_view between) const {
  Monitor unlimited;
  std::string text;
  for (const Formula literal : literals) {
    if (literal != verum)
      text.append(text.empty() ? "" : between)
          .append(short_text(formulas_, literal, unlimited, 40));
  }
  return text;
}

}  // namespace s5
