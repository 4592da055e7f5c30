#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "base/bits.hpp"
#include "base/lists.hpp"
#include "normal/modal_rules.hpp"
#include "search/frames/world_solver.hpp"

namespace s5 {

// The worlds that have been found, and what they ask of each other.
class WorldGraph {
 public:
  // In place of a demand's witness, while its signature waits to be killed.
  static constexpr std::uint32_t refuted = none - 1;

  // A signature, and a position among its demands.
  using DemandId = std::pair<std::uint32_t, std::uint32_t>;

  struct Demand {
    Term diamond;  // `true_term` if the frame's being serial is all that asks for a world.
    std::uint32_t witness = none;
    // For an *inner* demand: the viewer's box that gives the diamond to the cluster that it sees a
    // part of. The viewer need not see the witness.
    Term through = true_term;
    // For an eventuality whose witness lacks its goal: the demand with which the path goes on.
    std::optional<DemandId> next = {};

    bool is_inner() const { return through != true_term; }
  };

  // A world's modal signature for one agent: the relevant boxes and diamonds of that agent, and any
  // relevant [*]. Worlds with one signature share its demands. With axiom 5, its witnesses have it
  // too, and are one cluster.
  struct Signature {
    Agent agent;
    std::uint64_t hash;
    std::vector<Term> literals;
    // With symmetry, the boxes that a witness may have, as their bodies are relevant. Sorted.
    std::vector<Term> offers;
    std::vector<Demand> demands = {};  // The inner ones come last.
    std::vector<std::uint32_t> worlds = {};
    bool is_dead = false;
    std::uint32_t pass = 0;        // The last that has come here.
    std::uint32_t fitting = none;  // The last world that was seen to have all that passes to it.
  };

  // A Bloom filter of terms.
  struct Summary {
    std::array<std::uint64_t, 4> bits = {};

    void add(std::span<const Term> terms) {
      for (const Term term : terms) set_bit(bits, term.code() * 0x9E3779B1U >> 24);
    }
    bool may_include(const Summary& other) const {
      std::uint64_t missing = 0;
      for (std::size_t i = 0; i < bits.size(); ++i) missing |= other.bits[i] & ~bits[i];
      return missing == 0;
    }
  };

  // What passes from a signature to its witnesses, in no fixed order.
  struct Passed {
    std::vector<Term> terms;
    Summary summary;
  };

  // What several worlds have in common.
  struct Context {
    std::vector<Term> relevant;
    std::uint32_t made_for;  // The signature whose witnesses they are,
    bool is_inner;           // and whether for its inner demands alone.
    std::uint32_t live_worlds = 0;
    std::uint32_t plain_world = none;  // One that has no modality of its own.
    std::uint8_t scans = 0;            // See `has`.
    Summary summary = {};
  };

  struct World {
    std::uint32_t context;
    std::vector<Term> relevant;                  // Besides those of the context.
    std::uint64_t cost;                          // The steps that it took to find.
    std::vector<std::uint32_t> signatures = {};  // Those that have a demand.
    bool is_dead = false;
    std::uint8_t scans = 0;  // See `has`.
    bool is_cut = false;     // It is narrow, and lacks a justification.
    std::uint32_t pass = 0;
    std::uint32_t unfit_for = none;  // The last signature that it was seen not to fit.
    Summary summary = {};            // With the context.
  };

  WorldGraph(const Formulas& formulas, const Terms& terms, Monitor& monitor);

  // Keeps the world that the solver has just found, as a witness for a signature or as a root.
  std::uint32_t add(const WorldSolver& solver, std::uint32_t made_for, bool is_inner,
                    std::uint64_t cost);

  // The signature of that world for an agent with a demand, without keeping the world.
  std::uint32_t signature_of(const WorldSolver& solver, Agent agent);

  // A live world that can serve the demand by itself. It looks only at a few, and may return `none`
  // although there is one.
  std::uint32_t find(std::uint32_t signature, const Demand& demand, Passed& passed);

  // No world can have this signature.
  void kill(std::uint32_t signature);

  Demand& demand(DemandId id) { return signatures[id.first].demands[id.second]; }
  const Formulas& formulas() const { return formulas_; }
  ModalRules rules_of(Agent agent) const { return ModalRules::of(formulas_, agent); }
  bool is_cluster(const Signature& signature) const {
    return rules_of(signature.agent).forms_clusters;
  }
  static bool is_offered(const Signature& signature, Term box) {
    return std::ranges::binary_search(signature.offers, box);
  }
  bool is_live(std::uint32_t world) const { return world < refuted && !worlds[world].is_dead; }
  std::size_t agent_count() const { return by_agent_.size() - 1; }
  // The agents for whom a box alone is a demand.
  std::span<const Agent> serial_agents() const { return serial_agents_; }

  // The chosen worlds live, and hold the witnesses of their demands. A witness has the bodies that
  // pass to it, and in a cluster the signature of its viewer.
  void check_closed(std::span<const std::uint32_t> chosen);

  std::vector<World> worlds;
  std::vector<Context> contexts;
  std::vector<Signature> signatures;

 private:
  // The worlds in which a literal is relevant, from when a demand first has it as its key.
  struct Holders {
    std::uint32_t newest = none;
    std::uint32_t count = 0;  // One more than there are, if it is a key.
  };
  struct Holder {
    std::uint32_t world;
    std::uint32_t next;
  };

  Term key_of(const Signature& signature, Term diamond) const;
  std::vector<std::uint32_t> signatures_of(const WorldSolver& solver, Context& context);
  std::vector<std::uint32_t> intern_all(const WorldSolver& solver, std::optional<Agent> only);
  void index_boxes();
  void find_offers(const WorldSolver& solver);
  std::uint32_t intern(Agent agent, std::span<const Term> literals, std::span<const Term> offers);
  void add_demands(Signature& signature);
  bool has_only_offered(std::uint32_t world, const Signature& signature);
  bool has(std::uint32_t world, Term term);
  bool fits(std::uint32_t world, std::uint32_t signature, bool is_inner, Passed& passed);

  const Formulas& formulas_;
  const Terms& terms_;
  Monitor& monitor_;
  std::vector<Agent> serial_agents_;
  std::uint64_t context_number_ = 0;  // The solver's, for the last context.
  IdTable signature_table_;
  std::vector<Holders> holders_;  // By literal.
  std::vector<Holder> holder_links_;
  Marks stamped_;
  std::vector<std::vector<Term>> by_agent_;  // Empty between calls. The last is for [*].
  std::vector<Agent> agents_;
  // The boxes of agents with symmetry, in a list for each body.
  bool has_symmetry_ = false;
  std::vector<std::uint32_t> first_box_;   // By literal.
  std::vector<std::uint32_t> next_box_;    // By term.
  std::vector<std::vector<Term>> offers_;  // By agent. Empty between calls.
};

}  // namespace s5
