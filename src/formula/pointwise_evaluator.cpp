#include "formula/pointwise_evaluator.hpp"

#include <algorithm>
#include <numeric>

namespace s5 {
namespace {

class Pointwise {
 public:
  Pointwise(const Formulas& formulas, const Model& model, std::span<const Relation> relations)
      : formulas_(formulas), model_(model), relations_(relations) {}

  std::optional<bool> in_actual(Formula root, std::size_t most_work, Monitor& monitor) {
    for (lookup(root, 0); !questions_.empty(); monitor.tick()) {
      if (++work_ > most_work) return std::nullopt;
      const Node& node = formulas_[Formula(questions_.back().node)];
      const std::optional<bool> value =
          formulas_.looks_ahead(node) ? modal(node) : connective(node, questions_.back().world);
      if (!value) continue;
      const Question& question = questions_.back();
      table_.insert(hash_of(question.node, question.world),
                    static_cast<std::uint32_t>(answers_.size()));
      answers_.push_back({Formula(question.node, !*value), question.world});
      questions_.pop_back();
    }
    return lookup(root, 0);
  }

 private:
  struct Question {
    std::uint32_t node;
    std::uint32_t world;
    std::vector<std::uint32_t> worlds = {};  // For a modality: those still to be looked at,
    int sweeps = 0;                          // first among the near ones, and then among all.
  };

  struct Answer {
    Formula holds;
    std::uint32_t world;
  };

  static std::uint64_t hash_of(std::uint32_t node, std::uint32_t world) {
    return mix(0, std::uint64_t{node} << 32 | world);
  }

  // If the value is not known yet, that becomes the next question.
  std::optional<bool> lookup(Formula f, std::uint32_t world) {
    const Node& node = formulas_[f];
    if (node.kind == Kind::True) return !f.negated();
    if (node.kind == Kind::Atom) {
      return (std::ranges::binary_search(model_.base(), node.atom()) !=
              std::ranges::binary_search(model_.flipped(world), node.atom())) != f.negated();
    }
    const std::uint32_t known = table_.find(hash_of(f.index(), world), [&](std::uint32_t id) {
      return answers_[id].holds.index() == f.index() && answers_[id].world == world;
    });
    if (known != none) return answers_[known].holds == f;
    questions_.push_back({f.index(), world});
    return std::nullopt;
  }

  std::optional<bool> connective(const Node& node, std::uint32_t world) {
    const std::optional<bool> left =
        lookup(node.left.negated_if(node.kind == Kind::Implies), world);
    if (!left) return left;
    if (node.kind == Kind::Iff) return lookup(node.right.negated_if(!*left), world);
    return *left == (node.kind == Kind::And) ? lookup(node.right, world) : left;
  }

  std::optional<bool> modal(const Node& node) {
    Question& question = questions_.back();
    const bool box = node.kind != Kind::Diamond;
    const bool is_far = node.agent != everyone && relations_[node.agent].follows_paths();
    if (question.worlds.empty()) {
      if (question.sweeps++ == (is_far ? 2 : 1)) return box;
      question.worlds = node.agent == everyone ? std::vector<std::uint32_t>(model_.size())
                                               : relations_[node.agent].seen_from(
                                                     question.world, question.sweeps == 2);
      if (node.agent == everyone) std::iota(question.worlds.begin(), question.worlds.end(), 0);
      // A witness is more often further on than back.
      std::ranges::sort(question.worlds);
      work_ += question.worlds.size();
      return std::nullopt;
    }
    const std::uint32_t world = question.worlds.back();
    const std::optional<bool> body =
        is_modal(node.kind) ? lookup(node.left, world) : connective(node, world);
    if (body != box) return body;
    questions_.back().worlds.pop_back();
    return std::nullopt;
  }

  const Formulas& formulas_;
  const Model& model_;
  std::span<const Relation> relations_;
  std::vector<Question> questions_;
  std::vector<Answer> answers_;
  IdTable table_;
  std::size_t work_ = 0;
};

}  // namespace

std::optional<std::vector<bool>> evaluate_pointwise(const Formulas& formulas,
                                                    std::span<const Formula> roots,
                                                    const Model& model,
                                                    std::span<const Relation> relations,
                                                    std::size_t most_steps, Monitor& monitor) {
  most_steps = std::min(most_steps, 8 * (formulas.size() + model.size() + model.edges().size()));
  Pointwise evaluator(formulas, model, relations);
  std::vector<bool> values;
  for (const Formula root : roots) {
    const std::optional<bool> value = evaluator.in_actual(root, most_steps, monitor);
    if (!value) return std::nullopt;
    values.push_back(*value);
  }
  return values;
}

}  // namespace s5
