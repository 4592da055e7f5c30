#include "search/frames/tableau.hpp"

#include <algorithm>

#include "normal/term_text.hpp"
#include "search/frames/graph_model.hpp"

namespace s5 {

Verdict Tableau::search(std::span<const Term> actual, std::uint32_t& root, std::uint64_t stop) {
  stop_ = stop;
  // The last call may have been stopped at any point.
  while (!doomed_.empty()) kill_last_doomed();
  for (;;) {
    if (!graph_.is_live(root)) {
      monitor_.trace([&] {
        return "round: a new root for " + describe(graph_.formulas(), terms_, actual, ", ");
      });
      const Verdict verdict = witnesses_.make_root(actual, stop);
      if (verdict != Verdict::Satisfiable) return verdict;
      root = static_cast<std::uint32_t>(graph_.worlds.size() - 1);
    }
    const Verdict verdict = explore(root);
    if (verdict != Verdict::Unsatisfiable) return verdict;
    if (monitor_.steps() >= stop) return Verdict::Unknown;
  }
}

Model Tableau::model() {
  graph_.check_closed(visited_);
  return model_of(graph_, terms_, graph_.formulas().atom_count(), visited_, monitor_);
}

// A death may strike a world that was passed already, so only a pass without any counts.
Verdict Tableau::explore(std::uint32_t root) {
  for (;;) {
    const bool is_finished = make_pass(root);
    while (!doomed_.empty()) kill_last_doomed();
    if (!graph_.is_live(root)) return Verdict::Unsatisfiable;
    if (!is_finished) return Verdict::Unknown;
    if (!has_killed_) return Verdict::Satisfiable;
  }
}

// Returns false if the steps have run out.
bool Tableau::make_pass(std::uint32_t root) {
  ++pass_;
  has_killed_ = has_cut_ = false;
  visited_.clear();
  tasks_.clear();
  for (visit(root); !tasks_.empty() && graph_.is_live(root); monitor_.tick(4)) {
    if (monitor_.steps() >= stop_) return false;
    if (is_overdue() || (!doomed_.empty() && doomed_.back().task >= tasks_.size())) {
      kill_last_doomed();
    } else {
      advance();
    }
  }
  return !has_killed_ || monitor_.steps() < stop_;
}

// Takes one step in the last task.
void Tableau::advance() {
  const Task task = tasks_.back();
  if (!graph_.is_live(task.world)) return drop_tasks(tasks_.size() - 1);
  const std::size_t count = graph_.signatures[task.signature].demands.size();
  if (task.demand == count) return tasks_.pop_back();
  const std::size_t first = order_ == 0 ? 0 : mix(order_, mix(0, task.signature)) % count;
  const std::size_t demand = (first + task.demand) % count;
  if (!serve(demand, {})) return;
  const std::uint32_t witness = graph_.signatures[task.signature].demands[demand].witness;
  if (witness != WorldGraph::refuted && graph_.worlds[witness].pass != pass_) return visit(witness);
  ++tasks_.back().demand;
}

// All of its demands get a witness before any of those is visited, so near failures come first.
void Tableau::visit(std::uint32_t world) {
  graph_.worlds[world].pass = pass_;
  has_cut_ |= graph_.worlds[world].is_cut;
  visited_.push_back(world);
  signatures_ = graph_.worlds[world].signatures;
  for (std::size_t i = 0; i < signatures_.size(); ++i) {
    const std::uint32_t signature = signatures_[i];
    if (std::exchange(graph_.signatures[signature].pass, pass_) == pass_) continue;
    tasks_.push_back({world, signature});
    for (std::size_t demand = 0; demand < graph_.signatures[signature].demands.size(); ++demand) {
      if (!serve(demand, std::span(signatures_).subspan(i + 1))) return;
    }
  }
}

// Serves a demand of the last task. Returns whether the task may go on.
bool Tableau::serve(std::size_t demand, std::span<const std::uint32_t> others) {
  const Task task = tasks_.back();
  const std::uint32_t known = graph_.signatures[task.signature].demands[demand].witness;
  if (known == WorldGraph::refuted || graph_.is_live(known)) return true;
  if (terms_.eventuality_of(graph_.signatures[task.signature].demands[demand].diamond) != nullptr)
    return serve_with_path({task.signature, demand});
  const Verdict verdict = witnesses_.serve(task.signature, demand, others, stop_);
  if (verdict == Verdict::Unknown) stop_ = 0;
  if (verdict == Verdict::Unsatisfiable &&
      (doomed_.empty() || doomed_.back().signature != task.signature)) {
    const std::uint64_t cost = graph_.worlds[task.world].cost;
    const std::uint64_t grace = cost >= monitor_.tuning["dear_world_steps"] ? cost : 0;
    const std::uint64_t latest = doomed_.empty() ? UINT64_MAX : doomed_.back().deadline;
    doomed_.push_back(
        {tasks_.size() - 1, task.signature, std::min(latest, monitor_.steps() + grace)});
  }
  return !is_overdue() && monitor_.steps() < stop_;
}

bool Tableau::serve_with_path(WorldGraph::DemandId demand) {
  const Paths::Outcome outcome = paths_.serve(demand, stop_);
  if (outcome == Paths::Outcome::Unknown) stop_ = 0;
  if (outcome == Paths::Outcome::Changed) {
    has_killed_ = true;
    tasks_.clear();
  }
  return outcome == Paths::Outcome::Served;
}

// Another world may take up their signatures in this pass.
void Tableau::drop_tasks(std::size_t first) {
  for (; tasks_.size() > first; tasks_.pop_back())
    graph_.signatures[tasks_.back().signature].pass = 0;
}

void Tableau::kill_last_doomed() {
  witnesses_.add_lemmas();
  drop_tasks(doomed_.back().task);
  graph_.kill(doomed_.back().signature);
  doomed_.pop_back();
  has_killed_ = true;
}

}  // namespace s5
