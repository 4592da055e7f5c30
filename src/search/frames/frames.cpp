#include "search/frames/frames.hpp"

#include <algorithm>

namespace s5 {

void FrameSearch::require(Formula formula) {
  if (formulas_.is_box(formula) && formulas_[formula].agent == everyone) {
    // The worlds so far need not obey it.
    if (!graph_->worlds.empty()) graph_ = std::make_unique<WorldGraph>(formulas_);
    definitions_.require_everywhere(formula);
  } else {
    required_.push_back(formula);
  }
}

bool FrameSearch::solve(std::span<const Formula> assumptions) {
  std::vector<Formula> actual = required_;
  actual.insert(actual.end(), assumptions.begin(), assumptions.end());
  definitions_.define(verum);
  for (const Formula formula : actual) definitions_.define(formula);
  monitor_.enter(Phase::Search);
  for (std::size_t effort = first_probe_;; effort = 4 * effort + 1) {
    const Verdict verdict = search(actual, effort);
    if (verdict == Verdict::Satisfiable) return true;
    if (verdict == Verdict::Unsatisfiable) break;
    probe(effort);
  }
  core_.assign(solver_.core().begin(), solver_.core().end());
  sort_unique(core_);
  if (proof_ != nullptr) proof_->add_from_given(core_, {});
  return false;
}

// What it has found stays, so a second call goes on from where the first gave up.
Verdict FrameSearch::search(std::span<const Formula> actual, std::size_t effort) {
  for (const std::size_t stop = effort_ + effort; effort_++ < stop;) {
    if (!solver_.solve(actual, actual.size(), std::nullopt)) return Verdict::Unsatisfiable;
    const Verdict verdict = explore(graph_->add(solver_), stop);
    if (verdict != Verdict::Unsatisfiable) return verdict;
  }
  return Verdict::Unknown;
}

// A small formula that cannot hold is cheap to refute by itself, and dear within each large world
// that leans on it. It goes on for as long as that pays.
void FrameSearch::probe(std::size_t effort) {
  constexpr std::size_t effort_per_probe = 32;
  for (std::size_t stop = effort_ + effort / 4 + 1; effort_ < stop;) {
    const std::optional<Formula> small = definitions_.take_small();
    if (!small) return;
    if (search({&*small, 1}, effort_per_probe) != Verdict::Unsatisfiable) continue;
    if (proof_ != nullptr) proof_->add(std::array{~*small});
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
      const auto [world, outlook, demand] = tasks_.back();
      if (graph_->worlds[world].is_dead) {
        graph_->outlooks[outlook].pass = 0;
        tasks_.pop_back();
      } else if (demand == graph_->outlooks[outlook].demands.size()) {
        tasks_.pop_back();
      } else if (serve(outlook, demand)) {
        const std::uint32_t witness = graph_->outlooks[outlook].demands[demand].witness;
        graph_->worlds[witness].pass == pass_ ? void(++tasks_.back().demand) : visit(witness);
      }
    }
    if (graph_->worlds[root].is_dead) return Verdict::Unsatisfiable;
  } while (has_killed_);
  return Verdict::Satisfiable;
}

// All of its demands get a witness before any of those is visited, so near failures come first.
void FrameSearch::visit(std::uint32_t world) {
  graph_->worlds[world].pass = pass_;
  visited_.push_back(world);
  for (const std::uint32_t outlook : std::vector(graph_->worlds[world].outlooks)) {
    if (std::exchange(graph_->outlooks[outlook].pass, pass_) == pass_) continue;
    tasks_.push_back({world, outlook});
    for (std::size_t demand = 0; demand < graph_->outlooks[outlook].demands.size(); ++demand) {
      if (!serve(outlook, demand)) return;
    }
  }
}

// Gives the demand a live witness, or else kills its outlook.
bool FrameSearch::serve(std::uint32_t outlook, std::size_t demand) {
  auto [diamond, witness] = graph_->outlooks[outlook].demands[demand];
  if (witness != none && !graph_->worlds[witness].is_dead) return true;
  gather_needs(graph_->outlooks[outlook], diamond);
  witness = graph_->find(outlook, needs_);
  if (witness == none) witness = make_witness(outlook, diamond);
  if (witness != none) {
    graph_->outlooks[outlook].demands[demand].witness = witness;
    return true;
  }
  ++monitor_.statistics.effort.lemmas;
  graph_->kill(outlook);
  has_killed_ = true;
  return false;
}

// This is where the logics differ. Boxes pass on along a transitive relation, and diamonds along a
// Euclidean one. Axiom T, where it holds, gives the body of a box that has been passed on.
void FrameSearch::gather_needs(const WorldGraph::Outlook& outlook, Formula diamond) {
  const Logic logic = formulas_.logic();
  needs_.assign(1, diamond == verum ? verum : formulas_.body_of(diamond));
  origins_.assign(1, diamond);
  const auto need = [&](Formula formula, Formula origin) {
    needs_.push_back(formula);
    origins_.push_back(origin);
  };
  for (const Formula literal : outlook.literals) {
    if (!formulas_.is_box(literal)) {
      if (graph_->is_cluster(outlook)) need(literal, literal);
    } else if (formulas_[literal].agent == everyone) {
      need(literal, literal);
    } else {
      if (logic.transitive) need(literal, literal);
      if (!logic.transitive || !logic.reflexive) need(formulas_.body_of(literal), literal);
    }
  }
}

// In a cluster, a witness may lean on no modality of the agent that its viewer does not mark. If it
// does, that *stranger* is assumed false, and it tries again.
std::uint32_t FrameSearch::make_witness(std::uint32_t id, Formula diamond) {
  const WorldGraph::Outlook& outlook = graph_->outlooks[id];
  const std::optional<Agent> settled =
      graph_->is_cluster(outlook) ? std::optional(outlook.agent) : std::nullopt;
  const std::size_t needed = needs_.size();
  ++effort_;
  while (solver_.solve(needs_, needed, settled)) {
    const std::size_t before = needs_.size();
    seen_.clear(2 * std::size_t{formulas_.size()});
    for (const Formula literal : outlook.literals) seen_.insert(literal.code());
    for (const Formula mark : settled ? solver_.marks() : std::span<const Formula>()) {
      const Node& node = formulas_[mark];
      if (!is_modal(node.kind) || node.agent != outlook.agent || seen_.contains(mark.code()))
        continue;
      if (std::ranges::count(std::span(needs_).subspan(needed, before - needed), mark) > 0) {
        // It leans on a stranger with either sign, so the viewer has to choose one.
        solver_.add_duty(diamond == verum ? outlook.literals[0] : diamond, std::array{mark, ~mark},
                         {}, true);
        return none;
      }
      needs_.push_back(~mark);
      origins_.push_back(~mark);
    }
    if (needs_.size() > before) continue;
    ++monitor_.statistics.effort.encoded_worlds;
    return graph_->add(solver_);
  }
  learn(outlook, diamond, needed);
  return none;
}

// By rule K: no world has the diamond, and the origins of all the needs that are to blame.
void FrameSearch::learn(const WorldGraph::Outlook& outlook, Formula diamond, std::size_t needed) {
  std::vector<Formula> blamed(solver_.core().begin(), solver_.core().end());
  sort_unique(blamed);
  std::vector<Formula> escapes;
  std::vector<Formula> strangers;
  seen_.clear(2 * std::size_t{formulas_.size()});
  for (std::size_t i = 0; i < needs_.size(); ++i) {
    if (!std::ranges::binary_search(blamed, needs_[i]) || !seen_.insert(needs_[i].code()) || i == 0)
      continue;
    (i < needed ? escapes : strangers).push_back(~origins_[i]);
  }
  // Without a diamond, any box of the agent can stand for the demand.
  Formula anchor = diamond;
  if (diamond == verum) {
    const auto own =
        std::ranges::find(escapes, outlook.agent, [&](Formula f) { return formulas_[f].agent; });
    anchor = own != escapes.end() ? ~*own : outlook.literals[0];
  }
  std::erase(escapes, ~anchor);
  sort_unique(escapes);

  std::vector<Formula> lemma = {~anchor};
  lemma.insert(lemma.end(), escapes.begin(), escapes.end());
  lemma.insert(lemma.end(), strangers.begin(), strangers.end());
  if (proof_ != nullptr) proof_->add(lemma, {diamond == verum ? "serial" : "k"});
  solver_.add_clause(lemma);
  // It is not enough that a stranger be true: the viewer must mark it.
  if (!strangers.empty()) solver_.add_duty(anchor, strangers, escapes, true);
}

}  // namespace s5
