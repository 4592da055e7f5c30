#pragma once

#include <map>
#include <span>
#include <vector>

#include "explain/words/citations.hpp"
#include "explain/words/derivation.hpp"
#include "explain/words/explanation.hpp"
#include "explain/words/wording.hpp"

namespace s5 {

// Puts the steps that a contradiction needs into numbered sentences. Each names the property of the
// relation that it uses.
class Narrator {
 public:
  // `core` has the position of each formula that was given.
  Narrator(const Wording& wording, const Citations& citations, std::span<const std::size_t> core,
           const std::vector<Step>& steps);

  // The positions of the requirements that the steps use.
  std::span<const std::size_t> used() const { return used_; }
  void narrate(Explanation& lines) const;

 private:
  using Line = std::vector<std::uint32_t>;  // Steps that one sentence tells.

  std::vector<bool> find_needed();
  const Step& parent_of(const Step& step) const { return steps_[step.from[0]]; }
  bool is_shown(const Step& step) const;
  bool can_join(const Step& first, const Step& next) const;

  std::string sentence(const Line& line) const;
  std::string parts_sentence(const Line& line) const;
  std::string witness_sentence(const Step& step) const;
  std::string why_it_applies(const Step& step) const;
  std::string why_it_carries_over(const Step& step) const;
  std::string source(std::uint32_t id) const;
  std::string cite_with_text(std::uint32_t id) const;
  std::string name(std::uint32_t world) const { return world_name(worlds_.at(world)); }
  bool is_witness(std::uint32_t world, std::uint32_t viewer, Agent agent) const;

  const Wording& wording_;
  const Formulas& formulas_;
  const Citations& citations_;
  std::span<const std::size_t> core_;
  const std::vector<Step>& steps_;
  std::vector<std::size_t> used_;
  std::map<std::uint32_t, std::uint32_t> origins_;  // By world: the step that brings it in.
  std::vector<Line> lines_;
  std::vector<std::size_t> numbers_;  // By step: its line from 1, if it is shown.
  std::map<std::uint32_t, std::size_t> worlds_ = {{0, 0}};  // Their numbers in the argument.
};

}  // namespace s5
