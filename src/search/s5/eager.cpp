#include <optional>
#include <vector>

#include "sat/sat_solver.hpp"
#include "search/s5/clause_search.hpp"
#include "search/s5/proofs/eager_proof.hpp"

namespace s5 {
namespace {

// All of the paper's `he`, `full` or `reach` in one call of the SAT solver. Each is satisfiable
// exactly if the normal form is.
class EagerSearch final : public ClauseSearch {
 public:
  EagerSearch(const NormalForm& form, const SearchOptions& options, Monitor& monitor,
              SearchProof* proof)
      : form_(form), options_(options), monitor_(monitor), proof_(proof) {}

  bool solve(std::span<const Literal> assumptions) override {
    // One more box changes the closure of any world, so growth means a fresh start.
    if (encoded_size_ != size()) encode();
    monitor_.enter(Phase::Search);
    std::vector<Lit> lits;
    for (const Literal literal : assumptions) lits.push_back(Skolemisation::in_actual(literal));
    return sat_->solve(lits) == Verdict::Satisfiable;
  }

  Model model() override {
    return cnf_->recover([&](Lit lit) { return sat_->value(lit); });
  }

  Support support() const override {
    Support support = {cnf_->actual_world([&](Lit lit) { return sat_->value(lit); }), {}, {}};
    for (std::uint32_t i = 0; i < form_.boxes.size(); ++i) {
      if (sat_->value(cnf_->b(i))) support.boxes.push_back(i);
    }
    for (std::uint32_t j = 0; j < form_.diamonds.size(); ++j) {
      if (sat_->value(cnf_->d(j))) support.diamonds.push_back(j);
    }
    return support;
  }

  bool failed(Literal assumption) const override {
    return sat_->failed(Skolemisation::in_actual(assumption));
  }

 private:
  std::size_t size() const { return std::size_t{form_.atom_count()} + form_.clauses.size(); }

  void encode() {
    monitor_.enter(Phase::Encode);
    cnf_ = std::make_unique<Skolemisation>(form_, options_.clauses, monitor_);
    monitor_.statistics.effort.encoded_worlds += cnf_->world_count();
    if (proof_ != nullptr) variables_ = std::make_unique<SolverProof>(proof_->out);
    SatOptions options = options_.sat;
    options.one_call = true;
    sat_ = std::make_unique<SatSolver>(options, monitor_, variables_.get());
    sat_->new_variables(cnf_->variable_count());
    if (variables_) {
      EagerProof proving(form_, *cnf_, *proof_, *variables_, *sat_);
      cnf_->emit(proving);
    } else {
      cnf_->emit(*sat_);
    }
    encoded_size_ = size();
  }

  const NormalForm& form_;
  SearchOptions options_;
  Monitor& monitor_;
  SearchProof* proof_;
  std::optional<std::size_t> encoded_size_;
  std::unique_ptr<Skolemisation> cnf_;
  std::unique_ptr<SolverProof> variables_;
  std::unique_ptr<SatSolver> sat_;
};

}  // namespace

std::unique_ptr<ClauseSearch> make_eager_search(const NormalForm& form,
                                                const SearchOptions& options, Monitor& monitor,
                                                SearchProof* proof) {
  return std::make_unique<EagerSearch>(form, options, monitor, proof);
}

}  // namespace s5
