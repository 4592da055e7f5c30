#include "search/frames/world_graph.hpp"

#include <algorithm>

namespace s5 {

WorldGraph::WorldGraph(const Formulas& formulas, const Terms& terms, Monitor& monitor)
    : formulas_(formulas),
      terms_(terms),
      monitor_(monitor),
      by_agent_(std::max<std::size_t>(formulas.agent_count(), 1) + 1) {
  for (std::size_t agent = 0; agent < formulas.agent_count(); ++agent) {
    const ModalRules rules = rules_of(static_cast<Agent>(agent));
    if (rules.box_needs_successor) serial_agents_.push_back(static_cast<Agent>(agent));
    has_symmetry_ |= rules.box_holds_in_viewer;
  }
  offers_.resize(by_agent_.size());
}

std::uint32_t WorldGraph::add(const WorldSolver& solver, std::uint32_t made_for, bool is_inner,
                              std::uint64_t cost) {
  const auto id = static_cast<std::uint32_t>(worlds.size());
  holders_.resize(2 * std::size_t{terms_.size()});
  const std::span<const Term> all = solver.relevant();
  const std::span<const Term> own = all.subspan(solver.shared().relevant);
  const bool is_first =
      context_number_ != solver.context_number() || contexts.back().live_worlds == 0;
  if (is_first) {
    contexts.push_back({{all.begin(), own.begin()}, made_for, is_inner});
    contexts.back().summary.add(contexts.back().relevant);
  }
  context_number_ = solver.context_number();

  World world = {static_cast<std::uint32_t>(contexts.size() - 1), {own.begin(), own.end()}, cost};
  world.is_cut = solver.is_cut();
  (world.summary = contexts.back().summary).add(own);
  world.signatures = signatures_of(solver, contexts.back());
  if (made_for != none && is_cluster(signatures[made_for])) world.signatures.push_back(made_for);
  for (const std::uint32_t signature : world.signatures) signatures[signature].worlds.push_back(id);
  worlds.push_back(std::move(world));
  ++contexts.back().live_worlds;

  // One world can stand for all of a context.
  for (const Term literal : is_first ? all : own) {
    Holders& holders = holders_[literal.code()];
    if (holders.count == 0) continue;
    holder_links_.push_back({id, holders.newest});
    holders = {static_cast<std::uint32_t>(holder_links_.size() - 1), holders.count + 1};
  }
  return id;
}

std::vector<std::uint32_t> WorldGraph::signatures_of(const WorldSolver& solver, Context& context) {
  std::vector<std::uint32_t> found;
  if (solver.diamonds().empty() && serial_agents_.empty()) return found;
  const bool is_plain =
      !has_symmetry_ && solver.diamonds().empty() && solver.boxes().size() == solver.shared().boxes;
  if (is_plain && is_live(context.plain_world)) {
    found = worlds[context.plain_world].signatures;
    if (context.made_for != none && is_cluster(signatures[context.made_for])) found.pop_back();
    return found;
  }
  if (is_plain) context.plain_world = static_cast<std::uint32_t>(worlds.size());
  return intern_all(solver, std::nullopt);
}

std::uint32_t WorldGraph::signature_of(const WorldSolver& solver, Agent agent) {
  holders_.resize(2 * std::size_t{terms_.size()});
  const std::vector<std::uint32_t> found = intern_all(solver, agent);
  return found.empty() ? none : found[0];
}

std::vector<std::uint32_t> WorldGraph::intern_all(const WorldSolver& solver,
                                                  std::optional<Agent> only) {
  std::vector<std::uint32_t> found;
  const auto literals_of = [&](Agent agent) -> std::vector<Term>& {
    return agent == everyone ? by_agent_.back() : by_agent_[agent];
  };
  const auto take = [&](Term literal, bool is_demand) {
    std::vector<Term>& literals = literals_of(terms_.agent_of(literal));
    if ((literals.empty() && !is_demand) || (only && only != terms_.agent_of(literal))) return;
    if (literals.empty()) agents_.push_back(terms_.agent_of(literal));
    literals.push_back(literal);
  };
  agents_.clear();
  for (const Term diamond : solver.diamonds()) {
    const ModalRules rules = rules_of(terms_.agent_of(diamond));
    if (!rules.box_holds_here || rules.forms_clusters ||
        !solver.is_relevant(terms_.goal_of(diamond)))
      take(diamond, true);
  }
  std::vector<Term> global;
  for (const Term box : solver.boxes()) {
    const Agent agent = terms_.agent_of(box);
    agent == everyone ? global.push_back(box) : take(box, rules_of(agent).box_needs_successor);
  }
  if (has_symmetry_ && !agents_.empty()) find_offers(solver);
  for (const Agent agent : agents_) {
    std::vector<Term>& offers = agent == everyone ? offers_.back() : offers_[agent];
    std::ranges::sort(offers);
    std::vector<Term>& literals = literals_of(agent);
    literals.insert(literals.end(), global.begin(), global.end());
    found.push_back(intern(agent, literals, offers));
    literals.clear();
    offers.clear();
  }
  return found;
}

void WorldGraph::index_boxes() {
  first_box_.resize(2 * std::size_t{terms_.size()}, none);
  while (next_box_.size() < terms_.size()) {
    const Term term(static_cast<std::uint32_t>(next_box_.size()));
    const bool is_listed =
        terms_.is_box(term) && rules_of(terms_.agent_of(term)).box_holds_in_viewer;
    next_box_.push_back(
        is_listed ? std::exchange(first_box_[terms_.body_of(term).code()], term.index()) : none);
  }
}

// For the agents that have a demand.
void WorldGraph::find_offers(const WorldSolver& solver) {
  index_boxes();
  for (const Term body : solver.relevant()) {
    for (std::uint32_t box = first_box_[body.code()]; box != none; box = next_box_[box]) {
      const Agent agent = terms_.agent_of(Term(box));
      if (!by_agent_[agent].empty()) offers_[agent].emplace_back(box);
    }
  }
}

std::uint32_t WorldGraph::intern(Agent agent, std::span<const Term> literals,
                                 std::span<const Term> offers) {
  std::uint64_t hash = 0;
  for (const Term literal : literals) hash += mix(0, literal.code());
  for (const Term box : offers) hash += mix(std::uint64_t{1} << 32, box.code());
  const std::uint32_t known = signature_table_.find(hash, [&](std::uint32_t id) {
    // What was learnt keeps a dead one away.
    S5_ASSERT(!signatures[id].is_dead || signatures[id].hash != hash);
    stamped_.clear(holders_.size());
    for (const Term literal : literals) stamped_.insert(literal.code());
    const std::vector<Term>& others = signatures[id].literals;
    return others.size() == literals.size() && std::ranges::equal(signatures[id].offers, offers) &&
           std::ranges::all_of(others, [&](Term t) { return stamped_.contains(t.code()); });
  });
  if (known != none) return known;

  Signature signature = {
      agent, hash, {literals.begin(), literals.end()}, {offers.begin(), offers.end()}};
  add_demands(signature);
  const auto id = static_cast<std::uint32_t>(signatures.size());
  signature_table_.insert(hash, id);
  signatures.push_back(std::move(signature));
  return id;
}

void WorldGraph::add_demands(Signature& signature) {
  // The diamonds come first.
  const std::span<const Term> literals = signature.literals;
  const std::size_t diamonds =
      std::ranges::partition_point(literals, [](Term t) { return t.negated(); }) - literals.begin();
  signature.demands.resize(std::max<std::size_t>(diamonds, 1));
  for (std::size_t i = 0; i < diamonds; ++i) signature.demands[i].diamond = literals[i];
  if (rules_of(signature.agent).sees_part_of_cluster()) {
    for (const Term box : literals.subspan(diamonds)) {
      Term last = box;
      while (terms_.is_modality_of(last, signature.agent) && !last.negated())
        last = terms_.body_of(last);
      if (terms_.is_modality_of(last, signature.agent))
        signature.demands.push_back({last, none, box});
    }
  }
  for (const Demand& demand : signature.demands) {
    Holders& holders = holders_[key_of(signature, demand.diamond).code()];
    holders.count = std::max(holders.count, 1U);
  }
}

// Something that each witness of the demand has.
Term WorldGraph::key_of(const Signature& signature, Term diamond) const {
  return diamond == true_term ? terms_.body_of(signature.literals[0]) : terms_.goal_of(diamond);
}

std::uint32_t WorldGraph::find(std::uint32_t signature, const Demand& demand, Passed& passed) {
  const Signature& viewer = signatures[signature];
  const Term key = key_of(viewer, demand.diamond);
  Holders& holders = holders_[key.code()];
  std::size_t tries = monitor_.tuning["witness_candidates"];
  if (is_cluster(viewer) && viewer.worlds.size() < holders.count) {
    for (auto world = viewer.worlds.rbegin(); world != viewer.worlds.rend() && tries-- > 0;
         ++world) {
      if (is_live(*world) && has(*world, key) && fits(*world, signature, demand.is_inner(), passed))
        return *world;
    }
    return none;
  }
  for (std::uint32_t* link = &holders.newest; *link != none && tries > 0;) {
    Holder& holder = holder_links_[*link];
    if (!is_live(holder.world)) {
      *link = holder.next;
      --holders.count;
    } else if (fits(holder.world, signature, demand.is_inner(), passed)) {
      return holder.world;
    } else {
      link = &holder.next;
      --tries;
    }
  }
  return none;
}

bool WorldGraph::has(std::uint32_t world, Term term) {
  const auto among = [&](auto& part) {
    // Sorting costs as much as many scans.
    constexpr std::uint8_t most_scans = 24;
    if (part.scans < most_scans) {
      if (part.relevant.size() > most_scans && ++part.scans == most_scans)
        std::ranges::sort(part.relevant);
      return std::ranges::find(part.relevant, term) != part.relevant.end();
    }
    return std::ranges::binary_search(part.relevant, term);
  };
  monitor_.tick(2);
  return among(worlds[world]) || among(contexts[worlds[world].context]);
}

bool WorldGraph::fits(std::uint32_t world, std::uint32_t signature, bool is_inner, Passed& passed) {
  Signature& viewer = signatures[signature];
  World& candidate = worlds[world];
  monitor_.tick();
  if (candidate.unfit_for == signature || !candidate.summary.may_include(passed.summary))
    return false;
  if (const Context& context = contexts[candidate.context]; context.made_for == signature)
    return is_inner || !context.is_inner;
  if (viewer.fitting == world) return true;
  const ModalRules rules = rules_of(viewer.agent);
  if (rules.sees_part_of_cluster()) return false;
  if (rules.forms_clusters) {
    if (!std::ranges::binary_search(viewer.worlds, world)) return false;
    if (!rules.must_pass_bodies()) return true;
  }
  const auto missing =
      std::ranges::find_if_not(passed.terms, [&](Term t) { return has(world, t); });
  if (missing != passed.terms.end()) {
    // What one candidate lacks, the next is likely to lack too.
    std::rotate(passed.terms.begin(), missing, missing + 1);
  } else if (!rules.box_holds_in_viewer || has_only_offered(world, viewer)) {
    viewer.fitting = world;
    return true;
  }
  candidate.unfit_for = signature;
  return false;
}

bool WorldGraph::has_only_offered(std::uint32_t world, const Signature& signature) {
  const auto is_allowed = [&](Term term) {
    monitor_.tick();
    return !terms_.is_box(term) || terms_.agent_of(term) != signature.agent ||
           is_offered(signature, term);
  };
  return std::ranges::all_of(worlds[world].relevant, is_allowed) &&
         std::ranges::all_of(contexts[worlds[world].context].relevant, is_allowed);
}

void WorldGraph::kill(std::uint32_t signature) {
  signatures[signature].is_dead = true;
  signatures[signature].demands = std::vector<Demand>();
  signatures[signature].literals = std::vector<Term>();
  signatures[signature].offers = std::vector<Term>();
  for (const std::uint32_t id : signatures[signature].worlds) {
    World& world = worlds[id];
    if (std::exchange(world.is_dead, true)) continue;
    world.relevant = std::vector<Term>();
    Context& context = contexts[world.context];
    if (--context.live_worlds == 0) context.relevant = std::vector<Term>();
  }
}

void WorldGraph::check_closed(std::span<const std::uint32_t> chosen) {
  if (!is_checked(chosen.size() + terms_.size())) return;
  for (const std::uint32_t id : chosen) {
    S5_ASSERT(is_live(id));
    for (const std::uint32_t own : worlds[id].signatures) {
      const Signature& signature = signatures[own];
      S5_ASSERT(!signature.is_dead && !signature.demands.empty());
      for (const auto& [diamond, seen, through, next] : signature.demands) {
        S5_ASSERT(std::ranges::count(chosen, seen) > 0);
        S5_ASSERT(diamond == true_term || next || has(seen, terms_.goal_of(diamond)));
        S5_ASSERT(!next || std::ranges::count(worlds[seen].signatures, next->first) > 0);
        for (const Term literal : signature.literals)
          S5_ASSERT(!terms_.is_box(literal) || through != true_term ||
                    has(seen, terms_.body_of(literal)) ||
                    terms_.is_shared_knowledge(terms_.body_of(literal)));
        S5_ASSERT(!rules_of(signature.agent).box_holds_in_viewer ||
                  has_only_offered(seen, signature));
        S5_ASSERT(!is_cluster(signature) || std::ranges::count(worlds[seen].signatures, own) > 0);
      }
    }
  }
}

}  // namespace s5
